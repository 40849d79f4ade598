"""Every result as a row of a spreadsheet, in the units of the JSON."""

import csv
import io
from collections.abc import Iterator

from ..assessment.assessment import Assessment

Cell = str | float | None

_BEFORE = ("criterion", "check", "element", "kind", "section", "panel", "side")
_AFTER = ("load_case", "status", "demand", "capacity", "unit", "utilisation", "margin")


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
