"""Text tables: CSV, TSV and their kin."""

import csv
import functools
import io
import itertools
import re
from collections.abc import Iterator

from .sheet import HEAD_ROWS, MOST_CELLS, MOST_ROWS, Book, NumberedRows, Origin, Row, Sheet

DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?=\n)', re.IGNORECASE)


def read_delimited(text: str, file: str) -> Book:
    """A sheet for each delimiter that the file may have. The header then shows which it is."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    delimiters = [mark for mark in DELIMITERS if mark in text] or [","]
    if (declared := _DECLARED.match(text)) and declared[1] != '"':
        delimiters, text = [declared[1]], text[declared.end() :]
    if text.count("\n") > 2 * MOST_ROWS:
        raise _too_long(file)
    if max(map(text.count, delimiters)) > MOST_CELLS:
        raise Origin(file).error(f"is past the limit of {MOST_CELLS:,} cells; remove some columns")
    return [
        Sheet(
            file,
            None,
            head=functools.partial(_head, text, mark),
            rows=functools.cache(functools.partial(_rows, text, mark, file)),
            delimiter=mark,
        )
        for mark in delimiters
    ]


def _too_long(file: str) -> Exception:
    return Origin(file).error(f"is past the limit of {MOST_ROWS:,} rows; split it")


def _records(text: str, delimiter: str) -> Iterator[tuple[int, Row]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise _OpenQuote(line) from None


class _OpenQuote(Exception):
    """Carries the line. The reader fails only on a cell of more than 128 kB."""


def _head(text: str, delimiter: str) -> NumberedRows:
    rows: NumberedRows = []
    try:
        rows.extend(itertools.islice(_records(text[:1_000_000], delimiter), HEAD_ROWS))
    except _OpenQuote:
        return rows  # Reported if this proves to be the file's delimiter.
    return rows


def _rows(text: str, delimiter: str, file: str) -> NumberedRows:
    try:
        if text.count("\n") > MOST_ROWS and sum(1 for _ in _records(text, delimiter)) > MOST_ROWS:
            raise _too_long(file)
        rows = list(_records(text, delimiter))
        for line, cells in rows if '"' in text else ():
            if any("\n" in cell and _holds_a_row(cell, delimiter, len(cells)) for cell in cells):
                raise _OpenQuote(line)
    except _OpenQuote as quote:
        (line,) = quote.args
        reason = 'a quote (") opens here and takes in the rows below it; close or remove it'
        raise Origin(file, line, f"row {line}").error(reason) from None
    return rows


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    """A remark may run over lines, but not over one that is cut into as many cells as a row."""
    return cell.partition("\n")[2].count(delimiter) >= max(width - 1, 2)
