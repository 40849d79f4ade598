"""The rows under a header, read a column at a time. Each fault is logged at its cell."""

import difflib
import functools
import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np

from ..arrays import Floats
from ..ship.numbers import unit_size
from .layout import Column, Heading, Layout, plain, split_unit, tidy_unit
from .numerals import EMPTY, Notation, is_usual
from .sheet import Broken, Log, NumberedRows, Origin, Row, Sheet, is_blank, some, text_of

MOST_FAULTS = 20
"""Reported for one column."""
REFUSED = math.inf
"""Stands among numbers for a cell whose fault is logged. An empty cell is NaN."""

T = TypeVar("T")


class Table:
    def __init__(
        self, sheet: Sheet, index: int, headings: list[Heading], layout: Layout, log: Log
    ) -> None:
        self.sheet, self.layout, self.log = sheet, layout, log
        self.decimal: str | None = None
        """The decimal mark, if the user has named it."""
        every = sheet.rows()
        self.header_row, self._header = every[index]
        self._cells: dict[int, list[Any]] = {}
        self._faults: Counter[str | None] = Counter()
        self._warn_of_rows_above(every[:index])
        if with_units := _with_units(headings, every[index + 1 : index + 2]):
            headings, index = with_units, index + 1
        self.headings = headings
        self.rows = self._data(every[index + 1 :], [self._header, every[index][1]])
        self.columns = self._choose(headings)
        self._check_widths()

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, key: str) -> bool:
        return key in self.columns

    def origin(self, row: int | None = None, key: str | None = None) -> Origin:
        """Of a row counted from 0, or else of the header."""
        number = self.header_row if row is None else self.rows[row][0]
        if heading := self.columns.get(key or ""):
            return self.sheet.origin(number, heading.position, heading.text)
        return self.sheet.origin(number)

    def fault(self, row: int | None, key: str | None, message: str) -> None:
        self._faults[key] += 1
        if self._faults[key] == MOST_FAULTS:
            message += ". Further faults of this column are not listed"
        if self._faults[key] <= MOST_FAULTS:
            self.log.problems.append(self.origin(row, key).problem(message))

    @property
    def is_sound(self) -> bool:
        return not self._faults

    def row_numbers(self, rows: Sequence[int]) -> str:
        return f"row{'s' * (len(rows) > 1)} {some([self.rows[row][0] for row in rows])}"

    def cells(self, key: str) -> list[Any]:
        if key not in self.columns:
            return [""] * len(self.rows)
        n = self.columns[key].position
        if n not in self._cells:
            self._cells[n] = [cells[n] if n < len(cells) else "" for _, cells in self.rows]
        return self._cells[n]

    def texts(self, key: str) -> list[str]:
        """ "" where the cell is empty."""
        if key not in self.columns:
            return [""] * len(self.rows)
        texts, cells = [], self.cells(key)
        for row, cell in enumerate(cells):
            if isinstance(cell, Broken):
                self.fault(row, key, cell.reason)
            text = cell.strip() if type(cell) is str else text_of(cell)
            texts.append("" if text in EMPTY else text)
        return texts

    def parsed(self, key: str, parse: Callable[[str], T]) -> list[T | None]:
        """Each text through a function that may raise ValueError; None if empty or refused."""
        known: dict[str, T | None] = {"": None}
        texts = self.texts(key)
        for row, text in enumerate(texts):
            if text not in known and self._faults[key] < MOST_FAULTS:
                try:
                    known[text] = parse(text)
                except ValueError as error:
                    known[text] = None
                    self.fault(row, key, str(error))
        return list(map(known.get, texts))

    def numbers(self, key: str, cells: Sequence[Any] | None = None) -> Floats:
        """In internal units: NaN where the cell is empty, REFUSED where it is at fault."""
        heading = self.columns.get(key)
        if not (heading and heading.column and (measure := heading.column.measure)):
            return np.full(len(self.rows), np.nan)
        try:
            size = unit_size(heading.unit or measure.quantity.unit, measure.quantity)
        except ValueError as error:
            self.fault(None, key, str(error))
            return np.full(len(self.rows), REFUSED)
        cells = self.cells(key) if cells is None else cells
        with np.errstate(over="ignore"):
            values = self._notation.quickly(cells) * size
        for row in np.flatnonzero(~is_usual(values, measure)).tolist():
            if isinstance(cell := cells[row], str) and cell.strip() in EMPTY:
                continue
            values[row] = REFUSED
            try:
                if self._faults[key] < MOST_FAULTS:
                    values[row] = self._notation.read(cell, measure, heading.unit)
            except ValueError as error:
                self.fault(row, key, str(error))
        if odd := np.flatnonzero(np.isfinite(values) & ~is_usual(values, measure)).tolist():
            usual = f"{measure.low:g} to {measure.high:g} {measure.quantity.unit}".strip()
            self.warn(
                key, f"not within the usual {usual} in {self.row_numbers(odd)}; check the unit"
            )
        return values

    def warn(self, key: str | None, message: str) -> None:
        heading = self.columns.get(key or "")
        column = (heading.position, heading.text) if heading else ()
        self.log.warn(self.sheet.origin(None, *column), message)

    def use(self, heading: Heading, column: Column) -> None:
        """Read that heading's cells as the column, whatever it is called."""
        self.columns[column.key] = heading._replace(
            column=column, unit=tidy_unit(heading.unit, column)
        )

    def report_ignored(self, always: Sequence[Column] = ()) -> None:
        """Warn of the columns that are not read, and refuse those that look meant to be.

        That is any like a column that is absent, or like one of `always`.
        """
        used = {heading.position for heading in self.columns.values()}
        absent = [column for column in self.layout.columns if column.key not in self.columns]
        ignored = [heading for heading in self.headings if heading.position not in used]
        for heading in ignored:
            known = heading.column and heading.column.takes(heading.unit)
            if not known and (meant := _meant(heading, [*absent, *always])):
                origin = self.sheet.origin(self.header_row, heading.position, heading.text)
                advice = f"rename it '{meant.title}' if it is that, or else remove it"
                self._faults[""] += 1
                self.log.problems.append(origin.problem(f"is not a known column: {advice}"))
        if ignored and self.rows:
            self.warn(None, f"columns not read: {some([repr(h.text[:40]) for h in ignored], 12)}")

    @functools.cached_property
    def _notation(self) -> Notation:
        if self.decimal:
            return Notation(self.decimal, self.decimal == ".")
        numeric = [key for key, h in self.columns.items() if h.column and h.column.measure]
        texts = [cell for key in numeric for cell in self.cells(key) if type(cell) is str]
        return Notation.of(texts, self.sheet.delimiter)

    def _choose(self, headings: list[Heading]) -> dict[str, Heading]:
        chosen = {}
        for column in self.layout.columns:
            found = [heading for heading in headings if heading.column is column]
            # A moment in kNm may have one in % beside it, and a Name an ID.
            if column.measure:
                found = [heading for heading in found if column.takes(heading.unit)] or found
            else:
                found = [h for h in found if plain(h.text) == plain(column.title)] or found
            if len(found) > 1 and not column.repeats:
                first, second = found[:2]
                reason = f"may be {column.title}, and so may '{first.text}'; rename or remove one"
                raise self.sheet.origin(self.header_row, second.position, second.text).error(reason)
            if found:
                chosen[column.key] = found[0]
        return chosen

    def _data(self, rows: NumberedRows, headers: list[Row]) -> NumberedRows:
        """Without repeats of the header, and without remarks."""
        remarks = {number for number, cells in rows if _is_comment(cells)}
        # Lines of text at the foot count as remarks only when an empty row sets them apart.
        foot = len(rows)
        while foot and _is_one_text(rows[foot - 1][1]):
            foot -= 1
            if foot and rows[foot][0] > rows[foot - 1][0] + 1:
                remarks.update(number for number, _ in rows[foot:][:100])
        if remarks:
            skipped = f"row{'s' * (len(remarks) > 1)} {some(sorted(remarks))}"
            self.log.warn(self.sheet.origin(), f"{skipped} taken as a remark and not read")
        return [row for row in rows if row[0] not in remarks and row[1] not in headers]

    def _warn_of_rows_above(self, rows: NumberedRows) -> None:
        numeric = re.compile(r"[-+−]?[\d.,]+").fullmatch
        for number, cells in rows:
            if sum(bool(numeric(text_of(cell))) for cell in cells) > 1:
                self.log.warn(self.sheet.origin(number), "is above the header and was not read")

    def _check_widths(self) -> None:
        width, named = len(self._header), {heading.position for heading in self.headings}
        lengths = Counter(len(cells) for _, cells in self.rows)
        if self.sheet.delimiter == "," and max(lengths, default=0) > width:
            for row, (_, cells) in enumerate(self.rows):
                if len(cells) > width and (len(lengths) > 1 or "".join(cells[width:]).strip()):
                    advice = "put quotes round numbers and names that hold a comma"
                    self.fault(row, None, f"has {len(cells)} cells under {width} headers; {advice}")
            return
        for n in sorted(set(range(max(lengths, default=0))) - named):
            if any(n < len(cells) and not is_blank(cells[n]) for _, cells in self.rows):
                self.log.warn(self.sheet.origin(None, n), "has no header and was not read")
                break


def _is_one_text(cells: Row) -> bool:
    filled = [cell for cell in cells if not is_blank(cell)]
    return len(filled) == 1 and isinstance(filled[0], str) and any(map(str.isalpha, filled[0]))


def _is_comment(cells: Row) -> bool:
    first = cells[0]
    return type(first) is str and first.startswith(("#", "//")) and _is_one_text(cells)


def _with_units(headings: list[Heading], below: NumberedRows) -> list[Heading] | None:
    """The headings with the units of the row below them, if that row holds nothing else."""
    if not below:
        return None
    cells, found, any_unit = below[0][1], [], False
    for heading in headings:
        text = text_of(cells[heading.position]) if heading.position < len(cells) else ""
        name, bracketed = split_unit(text)
        unit = "" if text == heading.text else text if name else bracketed
        if column := heading.column:
            unit = tidy_unit(unit, column)
            if unit and name and not (column.measure and column.takes(unit)):
                return None
            if unit and heading.unit and plain(unit) != plain(heading.unit):
                return None
            any_unit |= bool(unit and column.measure)
        found.append(heading._replace(unit=heading.unit or unit))
    return found if any_unit else None


def _meant(heading: Heading, absent: list[Column]) -> Column | None:
    name = plain(split_unit(heading.text)[0])
    for column in absent:
        title = plain(column.title)
        jumbled = sorted(name) == sorted(title)
        misspelt = jumbled or difflib.SequenceMatcher(None, name, title).ratio() > 0.86
        if column.like and (misspelt or re.search(column.like, f"{name} {heading.unit}".lower())):
            return column
    return None
