"""XLSX workbooks.

calamine reads the values. It trusts the file's sizes, and gives a formula that failed or was
never calculated as an empty cell, so each sheet's XML is looked over first.
"""

import functools
import io
import itertools
import re
import zipfile
import zlib
from collections import Counter
from typing import Any

from .sheet import (
    HEAD_ROWS,
    MOST_CELLS,
    MOST_ROWS,
    Book,
    Broken,
    NumberedRows,
    Origin,
    Sheet,
    is_blank,
)

MOST_UNPACKED = 250_000_000
MOST_PARTS = 2000

_TAG = rb"<(?:\w{1,20}:)?"
_AT = rb"""c\s[^<>]*?\br\s*=\s*["']([A-Za-z]{1,9})(\d{1,20})["']"""
_FILLED = re.compile(_TAG + _AT + rb"[^<>]*(?<!/)>")
_UNPLACED = re.compile(_TAG + rb"""c(?=[\s>/])(?![^<>]*\br\s*=\s*["'][A-Za-z]{1,9}\d{1,20}["'])""")
# The same for cells as nearly every program writes them, which is much quicker to search.
_USUAL_FILLED = re.compile(rb'<c r="([A-Z]{1,9})(\d{1,20})"[^<>]*+(?<!/)>')
_UNUSUAL = re.compile(rb'<c(?=[\s>/])(?! r="[A-Z]{1,9}\d{1,20}")'), re.compile(rb":c[\s>/]")
_ROW = re.compile(_TAG + rb"""row(?=[\s>/])(?:[^<>]*?\br\s*=\s*["'](\d{1,20}))?""")
_CELL = re.compile(_TAG + rb"c(?=[\s>/])")
_WHOLE_CELL = re.compile(rb"<c\s([^<>]*)(?<!/)>((?:[^<]|<(?!/?c[\s>]))*+)</c>")
_SHARED = re.compile(rb"""t\s*=\s*["']s["'][^<>]*>\s*""" + _TAG + rb"v>\s*(\d{1,12})")
_UNSAVED = "holds a formula with no saved result; open the workbook in a spreadsheet and save it"


def read_workbook(content: bytes, file: str) -> Book:
    workbook = _Workbook(content, file)
    sheets = []
    for name in workbook.paths:
        rows = functools.cache(functools.partial(workbook.rows, name))
        sheets.append(Sheet(file, name, functools.partial(_head, rows), rows))
    return sheets


def _head(rows: Any) -> NumberedRows:
    return list(rows()[:HEAD_ROWS])


class _Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.origin, self.cells, self.text = Origin(file), 0, 0
        self.parts = _unpack(content, self.origin)
        self.paths = self._sheet_paths()
        strings = self.parts.get("xl/sharedstrings.xml", b"")
        starts = [match.start() for match in re.finditer(_TAG + rb"si[\s>/]", strings)]
        self.lengths = [b - a for a, b in itertools.pairwise([*starts, len(strings)])]
        # Packed anew, so that calamine is given nothing but what was measured.
        with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
            for path, part in self.parts.items():
                archive.writestr(path.replace("sharedstrings", "sharedStrings"), part)
        self.packed = packed

    def _sheet_paths(self) -> dict[str, str]:
        from defusedxml import ElementTree

        try:
            links = ElementTree.fromstring(self.parts["xl/_rels/workbook.xml.rels"])
            targets = {link.attrib["Id"]: link.attrib["Target"].lower() for link in links}
            paths = {}
            for sheet in ElementTree.fromstring(self.parts["xl/workbook.xml"]).iterfind(
                "*/{*}sheet"
            ):
                (target,) = (targets[v] for key, v in sheet.items() if key.endswith("}id"))
                paths[sheet.attrib["name"]] = "xl/" + target.lstrip("/").removeprefix("xl/")
            return {name: p for name, p in paths.items() if b"sheetData" in self.parts[p]}
        except (LookupError, SyntaxError, ValueError):
            raise _damaged(self.origin) from None

    def rows(self, name: str) -> NumberedRows:
        xml = self.parts[self.paths[name]]
        self._admit(xml, self.origin._replace(place=f"sheet '{name}'"))
        grid, merged = self._values(name, b"mergeCell" in xml)
        for (row, column), cell in _broken_cells(xml).items():
            grid += [[] for _ in range(row + 1 - len(grid))]
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = cell
        filled = [not all(map(is_blank, cells)) for cells in grid]
        if sum(min(end[0], len(grid)) - start[0] for start, end in merged) > MOST_CELLS:
            raise _damaged(self.origin)
        # A cell merged down over several rows belongs to each of them.
        for (top, column), (bottom, _) in merged:
            for cells in grid[top + 1 : bottom + 1]:
                if column < min(len(cells), len(grid[top])):
                    cells[column] = grid[top][column]
        return [(number, cells) for number, cells in enumerate(grid, 1) if filled[number - 1]]

    def _admit(self, xml: bytes, origin: Origin) -> None:
        rows, columns = _extent(xml)
        self.cells += rows * columns
        if rows > MOST_ROWS:
            raise origin.error(f"reaches row {rows:,}, past the limit of {MOST_ROWS:,} rows")
        if self.cells > MOST_CELLS:
            extent = f"its {rows:,} rows of {columns:,} columns"
            raise origin.error(f"{extent} take the workbook past the limit of {MOST_CELLS:,} cells")
        # Each use of a shared text is copied.
        longest = max(self.lengths, default=0)
        if self.text + longest * rows * columns <= MOST_UNPACKED:
            self.text += longest * rows * columns
            return
        uses = Counter(int(match[1]) for match in _SHARED.finditer(xml))
        self.text += sum(self.lengths[n] * k for n, k in uses.items() if n < len(self.lengths))
        if self.text > 2 * MOST_UNPACKED:
            raise _too_large(origin)

    def _values(self, name: str, has_merged: bool) -> tuple[list[list[Any]], list[Any]]:
        try:
            sheet = self._opened.get_sheet_by_name(name)
            merged = (sheet.merged_cell_ranges or []) if has_merged else []
            return (sheet.to_python(skip_empty_area=False) if sheet.end else []), merged
        except KeyboardInterrupt:
            raise
        except BaseException:  # A panic in calamine is not an Exception.
            raise _damaged(self.origin) from None

    @functools.cached_property
    def _opened(self) -> Any:
        from python_calamine import CalamineWorkbook

        self.packed.seek(0)
        with self.packed:
            return CalamineWorkbook.from_filelike(self.packed)


def _damaged(origin: Origin) -> Exception:
    return origin.error("is not an XLSX workbook, or is damaged; save it again as .xlsx or .csv")


def _too_large(origin: Origin) -> Exception:
    limit = f"{MOST_UNPACKED // 10**6} MB in {MOST_PARTS} parts"
    return origin.error(f"unpacks past the limit of {limit}; save the sheet that matters as CSV")


def _unpack(content: bytes, origin: Origin) -> dict[str, bytes]:
    """The XML parts, by their names in lower case."""
    if content.count(b"PK\x01\x02") > 10 * MOST_PARTS:
        raise _too_large(origin)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = [p for p in archive.infolist() if p.filename.endswith((".xml", ".rels"))]
            if len(parts) <= MOST_PARTS and sum(p.file_size for p in parts) <= MOST_UNPACKED:
                if any(p.compress_type not in (0, zipfile.ZIP_DEFLATED) for p in parts):
                    raise zipfile.BadZipFile("no spreadsheet packs its parts that way")
                # Reading by size keeps a part that understates its own from filling the memory.
                return {
                    p.filename.lower().replace("\\", "/"): archive.open(p).read(p.file_size + 1)
                    for p in parts
                }
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        raise _damaged(origin) from None
    raise _too_large(origin)


def _column(name: bytes) -> int:
    return functools.reduce(lambda number, letter: 26 * number + letter - 64, name.upper(), 0)


def _extent(xml: bytes) -> tuple[int, int]:
    """The last row and column that hold anything, or more where cells do not say their place."""
    rows = columns = start = 0
    usual = not any(pattern.search(xml) for pattern in _UNUSUAL)
    while start < len(xml) and rows <= MOST_ROWS:
        end = xml.find(b"<", start + 2_000_000) % (len(xml) + 1)
        if cells := (_USUAL_FILLED if usual else _FILLED).findall(xml, start, end):
            names, numbers = map(set, zip(*cells, strict=True))
            rows, columns = max(rows, *map(int, numbers)), max(columns, *map(_column, names))
        start = end
    if rows > MOST_ROWS or usual or not _UNPLACED.search(xml):
        return rows, columns
    row = widest = start = 0
    for match in _ROW.finditer(xml):
        row = int(match[1] or row + 1)
        rows, widest = max(rows, row), max(widest, _count_cells(xml, start, match.start()))
        start = match.start()
        if rows > MOST_ROWS:
            break
    return rows, columns + max(widest, _count_cells(xml, start, len(xml)))


def _count_cells(xml: bytes, start: int, end: int) -> int:
    return sum(1 for _ in itertools.islice(_CELL.finditer(xml, start, end), MOST_CELLS + 1))


def _broken_cells(xml: bytes) -> dict[tuple[int, int], Broken]:
    """By row and column, counted from 0."""
    if not any(mark in xml for mark in (b't="e"', b"<f", b":f")):
        return {}
    if prefix := re.search(rb"<(\w{1,20}:)sheetData", xml):
        xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
    broken = {}
    for match in _WHOLE_CELL.finditer(xml) if re.search(rb't="e"|<f[\s>/]', xml) else ():
        attributes, content = match.groups()
        failed = b't="e"' in attributes
        if not failed and (b"<f" not in content or b't="str"' in attributes):
            continue
        value = re.search(rb"<v>([^<]{1,20})", content)
        at = re.search(rb'\br="([A-Z]{1,9})([1-9]\d{0,19})"', attributes)
        if at and (failed or not value):
            shown = f"holds the error {value[1].decode('ascii', 'replace')}" if value else ""
            reason = f"{shown}; mend its formula" if shown else _UNSAVED
            broken[int(at[2]) - 1, _column(at[1]) - 1] = Broken(reason)
    return broken
