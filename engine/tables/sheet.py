"""Cells in rows, whatever file they came from, and the places that messages point to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..problems import InputError, Problem

MOST_BYTES = 100_000_000
MOST_ROWS = 500_000
MOST_CELLS = 10_000_000
"""In one file, with the empty cells above and to the left of the others."""
HEAD_ROWS = 100
"""The header is looked for in so many rows that are not empty."""

Row = Sequence[Any]
NumberedRows = list[tuple[int, Row]]


class Broken(NamedTuple):
    """A cell that holds no value although it is not empty."""

    reason: str


class Origin(NamedTuple):
    file: str
    row: int | None = None
    place: str | None = None

    def problem(self, message: str) -> Problem:
        return Problem(message, self.file, self.row, self.place)

    def error(self, message: str) -> InputError:
        return InputError([self.problem(message)])

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.file.replace("\\", "/").split("/")[-1], self.place)))


@dataclass(frozen=True, eq=False)
class Sheet:
    """A worksheet, or a text file cut at one delimiter. Rows are read when asked for."""

    file: str
    name: str | None
    head: Callable[[], NumberedRows]
    rows: Callable[[], NumberedRows]
    """Those that are not empty, each with its number."""
    delimiter: str | None = None
    headers: dict[object, Any] = field(default_factory=dict)
    """What was found for each layout: every load case may look through the same workbook."""

    def origin(self, row: int | None = None, column: int | None = None, title: str = "") -> Origin:
        parts = [f"sheet '{self.name}'"] * bool(self.name) + [f"row {row}"] * bool(row)
        if column is not None:
            parts.append(f"column {letters(column)}" + f" ({title[:60]})" * bool(title))
        return Origin(self.file, row, ", ".join(parts) or None)


Book = Sequence[Sheet]


@dataclass
class Log:
    """What reading found wrong, and what it accepted but wants known."""

    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def warn(self, origin: Origin, message: str) -> None:
        self.warnings.append(f"{origin}: {message}.")


def letters(column: int) -> str:
    """The spreadsheet's name for a column counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not cell.strip()


def text_of(cell: object) -> str:
    """A spreadsheet holds the name 101 as the number 101.0."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if isinstance(cell, Broken) else " ".join(str(cell).split())


def some(items: Sequence[object], most: int = 5) -> str:
    more = f" and {len(items) - most:,} more" * (len(items) > most)
    return ", ".join(map(str, items[:most])) + more
