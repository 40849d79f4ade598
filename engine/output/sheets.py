"""Every result as a row of a spreadsheet, in the units of the JSON."""

import csv
import io
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..assessment.assessment import Assessment
from ..assessment.rows import STATUSES
from .json_file import program_version

Cell = str | float | None

_BEFORE = ("criterion", "check", "element", "kind", "section", "panel", "side")
_AFTER = ("load_case", "status", "demand", "capacity", "unit", "utilisation", "margin")
MOST_ROWS = 1_048_575
"""What a worksheet holds under its header. Further results go on further sheets."""
_WIDTHS = {"criterion": 24, "check": 20, "element": 42, "load_case": 24, "notes": 40, "panel": 16}
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def result_rows(assessment: Assessment) -> Iterator[list[Cell]]:
    """The header, then a row a result. Each named value has a column."""
    columns: dict[str, dict[str, str]] = {}
    for rows in assessment.rows:
        declared = assessment.declared_values(rows.criterion)
        for value in (declared[name] for name in rows.values if not declared[name].working):
            unit = f" [{value.quantity.unit}]" * bool(value.quantity.unit)
            columns.setdefault(value.name + unit, {})[rows.criterion] = value.name
    yield [*_BEFORE, "y [m]", "z [m]", *_AFTER, "notes", *columns]
    names = {id: [c.get(id, "") for c in columns.values()] for id in assessment.runs}
    for result in assessment.each_result():
        yield [
            *(getattr(result, key) for key in _BEFORE),
            *(result.position or (None, None)),
            *(getattr(result, key) for key in _AFTER),
            " ".join(result.notes),
            *map(result.values.get, names[result.criterion]),
        ]


def to_csv(assessment: Assessment) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in result_rows(assessment))
    # The byte-order mark is what makes a spreadsheet read the names as UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: Cell) -> Cell:
    """A spreadsheet would run text that starts like a formula; an apostrophe keeps it text."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell


def to_xlsx(assessment: Assessment) -> bytes:
    """The results, with filters and a frozen header, and a sheet with the verdict."""
    from openpyxl import Workbook

    book, rows = Workbook(write_only=True), result_rows(assessment)
    header, total = [str(name) for name in next(rows)], assessment.count()
    for n, start in enumerate(range(0, total or 1, MOST_ROWS)):
        sheet = book.create_sheet("Results" + f" {n + 1}" * (n > 0))
        _dress(sheet, header, min(MOST_ROWS, total - start))
        _fill(sheet, header, itertools.islice(rows, MOST_ROWS))
    sheet = book.create_sheet("Summary")
    for column, width in zip("ABCDEFG", (26, 22, 12, 12, 14, 12, 12), strict=True):
        sheet.column_dimensions[column].width = width
    _fill(sheet, ["verdict", assessment.verdict], _summary(assessment))
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _summary(assessment: Assessment) -> Iterator[Sequence[Cell]]:
    ship = assessment.ship.particulars
    yield ["ship", ship.name]
    yield ["revision", ship.revision]
    yield ["program", f"hullcheck {program_version()}"]
    yield from (["left out", id] for id in assessment.left_out)
    yield from (["waiver", str(use)] for use in assessment.waivers)
    yield from (["warning", text] for text in assessment.warnings)
    yield []
    yield ["criterion", "worst utilisation", *STATUSES]
    for id in assessment.runs:
        worst = next((result.utilisation for result in assessment.worst(criterion=id)), None)
        yield [id, worst, *(assessment.count(status, id) for status in STATUSES)]


def _dress(sheet: Any, header: Sequence[str], count: int) -> None:
    from openpyxl.formatting.rule import CellIsRule
    from openpyxl.styles import PatternFill
    from openpyxl.utils import get_column_letter

    letters = {name: get_column_letter(n) for n, name in enumerate(header, 1)}
    for name, letter in letters.items():
        sheet.column_dimensions[letter].width = _WIDTHS.get(name, max(12, len(name) + 4))
    sheet.freeze_panes = "D2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{count + 1}"
    statuses = f"{letters['status']}2:{letters['status']}{count + 2}"
    for status, colour in (("fail", "F8C9C4"), ("not-assessed", "F7D774"), ("error", "F7D774")):
        rule = CellIsRule("equal", [f'"{status}"'], fill=PatternFill(bgColor=colour))  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(statuses, rule)


def _fill(sheet: Any, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    def as_text(text: str, font: Font | None = None) -> object:
        cell = WriteOnlyCell(sheet, _CONTROL.sub(" ", text))
        # Left to itself, openpyxl makes a formula of =1+1 and an error of #N/A.
        cell.data_type = "s"
        if font:
            cell.font = font
        else:
            cell.quotePrefix = text.startswith(("=", "+", "-", "@"))
        return cell

    def guarded(cell: Cell) -> object:
        if not isinstance(cell, str):
            return cell
        return as_text(cell) if cell[:1] in "=+-@#" or not cell.isprintable() else cell

    sheet.append([as_text(name, Font(bold=True)) for name in header])
    for row in rows:
        sheet.append([None if cell is None or cell == "" else guarded(cell) for cell in row])
