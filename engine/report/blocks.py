"""What chapters are made of. Templates see only these and other plain data.

Any text may be `Markup`; all other text is escaped.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from ..assessment.result import Result
from . import text

IN_INPUT = "the attached input holds them all."
IN_RESULTS = "the attached results hold them all."


class Head(NamedTuple):
    """A column of a table."""

    title: str
    width: float = 1.0
    """Relative to the other columns."""
    numeric: bool = False


@dataclass(frozen=True)
class Grid:
    """A table."""

    heads: Sequence[Head]
    rows: Sequence[Sequence[str]]
    caption: str = ""
    note: str = ""

    @property
    def short(self) -> bool:
        """It is kept on one page, which then leaves no large gap."""
        breaks = (max(cell.count("<br>") for cell in row) for row in self.rows)
        return len(self.rows) <= 6 and len(self.rows) + sum(breaks) <= 8

    @property
    def shares(self) -> list[str]:
        total = sum(head.width for head in self.heads)
        return [f"{100 * head.width / total:.1f}%" for head in self.heads]


class Key(NamedTuple):
    """An entry of a legend."""

    swatch: Markup
    label: str


@dataclass(frozen=True)
class Figure:
    svg: Markup
    title: str
    caption: str = ""
    keys: Sequence[Key] = ()
    half: bool = False
    """It shares the page's width with another."""

    @property
    def height(self) -> float:
        """Of the drawing alone, in points."""
        return float(str(self.svg).partition(' height="')[2].partition("pt")[0])


def badge(status: str) -> Markup:
    """A status as a word, so that it does not rest on colour."""
    return Markup('<span class="status {}">{}</span>').format(status, status.replace("-", " "))


def with_aside(main: str, aside: str) -> Markup:
    """A cell with a second, quieter line."""
    return Markup("{}<small>{}</small>").format(main, aside) if aside else Markup.escape(main)


def where(result: Result) -> str:
    """The element's name, with room to break after each part."""
    if result.section is None or result.panel is None:
        return result.element
    last = result.element.removeprefix(f"{result.section}/{result.panel}/")
    return f"{result.section} / {result.panel} / {last}"


def left_over(shown: int, total: int, noun: str, rest: str) -> str:
    """The note under a table that was cut short."""
    return f"{shown:,} of {text.counted(total, noun)} are shown: {rest}" * (total > shown)


def lines(entries: Sequence[str], most: int = 8) -> Markup:
    """A cell of several lines."""
    more = [f"and {len(entries) - most:,} more"] * (len(entries) > most)
    return Markup("<br>").join([*entries[:most], *more]) or Markup(text.NOTHING)
