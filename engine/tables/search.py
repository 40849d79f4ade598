"""Finds a table in a book: its sheet, its delimiter and its header row."""

from typing import NamedTuple

from ..problems import unknown
from .layout import Heading, Layout, missing, plain, read_header
from .sheet import HEAD_ROWS, Book, Log, Sheet, some
from .table import Table


class Found(NamedTuple):
    """The row of a sheet that is most like a layout's header."""

    sheet: Sheet
    place: int
    """Among the rows that are not empty."""
    headings: list[Heading]
    absent: list[str]

    @property
    def keys(self) -> set[str]:
        return {heading.column.key for heading in self.headings if heading.column}

    @property
    def likeness(self) -> tuple[bool, int]:
        return not self.absent, len(self.keys)


def header_in(sheet: Sheet, layout: Layout) -> Found:
    if layout not in sheet.headers:
        sheet.headers[layout] = _header_in(sheet, layout)
    found: Found = sheet.headers[layout]
    return found


def _header_in(sheet: Sheet, layout: Layout) -> Found:
    best = Found(sheet, 0, [], missing([], layout))
    for index, (_, cells) in enumerate(sheet.head()):
        headings = read_header(cells, layout)
        found = Found(sheet, index, headings, missing(headings, layout))
        if not found.absent:
            return found
        best = max(best, found, key=lambda each: each.likeness)
    return best


def tables_in(book: Book, layout: Layout) -> list[Found]:
    """One for each sheet that has the layout's header."""
    whole = [found for sheet in book if not (found := header_in(sheet, layout)).absent]
    if whole and whole[0].sheet.delimiter:
        return [max(whole, key=lambda found: found.likeness)]
    return whole


def sheet_named(book: Book, name: str | None) -> Book:
    """The whole book if no name is given."""
    if name is None or not book:
        return book
    origin = book[0].origin()._replace(place=None)
    if book[0].delimiter:
        raise origin.error("is text and has no sheets; remove 'sheet'")
    exact = [sheet for sheet in book if sheet.name == name]
    if sheets := exact or [sheet for sheet in book if plain(sheet.name or "") == plain(name)]:
        return sheets
    raise origin.error(unknown("sheet", name, (sheet.name or "" for sheet in book)))


def find_table(book: Book, layout: Layout, log: Log) -> Table:
    """The book's one table of that layout, which must have rows."""
    chosen = only(book, layout, tables_in(book, layout))
    # One misspelt header would otherwise drop all the rows of a sheet in silence.
    for other in (header_in(sheet, layout) for sheet in book if not sheet.delimiter):
        if other.absent and len(other.keys) >= 4 and len(chosen.keys - other.keys) <= 2:
            lacking = "; ".join(other.absent)
            reason = f"not read: it looks like {layout.what}, but has no column for {lacking}"
            log.warn(other.sheet.origin(), reason)
    return open_table(chosen, layout, log)


def open_table(found: Found, layout: Layout, log: Log, *, may_be_empty: bool = False) -> Table:
    table = Table(found.sheet, found.place, found.headings, layout, log)
    if not table.rows and not may_be_empty:
        raise table.origin().error(f"has a header but no rows of {layout.what}")
    return table


def only(book: Book, layout: Layout, candidates: list[Found]) -> Found:
    filled = [found for found in candidates if len(found.sheet.head()) > found.place + 1]
    if len(filled) > 1:
        names = some([f"'{found.sheet.name}'" for found in filled])
        advice = "keep one, or name it in a ship file: {file: ..., sheet: ...}"
        origin = filled[0].sheet.origin()._replace(place=None)
        raise origin.error(f"sheets {names} each hold {layout.what}; {advice}")
    if candidates:
        return (filled or candidates)[0]
    nearest = max((header_in(sheet, layout) for sheet in book), key=lambda found: found.likeness)
    lacking = "; ".join(nearest.absent)
    if len(nearest.keys) < min(2, len(layout.needs) - 1) or not nearest.keys:
        origin = nearest.sheet.origin()._replace(place=None)
        reason = f"has no header of {layout.what} in its first {HEAD_ROWS} rows"
        raise origin.error(f"{reason}; it needs the columns {'; '.join(missing([], layout))}")
    strange = some([f"'{h.text[:40]}'" for h in nearest.headings if not h.column])
    advice = f"add it, or rename one of {strange}" if strange else "add it"
    origin = nearest.sheet.origin(nearest.sheet.head()[nearest.place][0])
    raise origin.error(f"a table of {layout.what} needs a column for {lacking}; {advice}")
