"""The columns of a kind of table, and how a header is matched to them."""

import functools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, get_args

from ..ship.fields import Measure, Pressure
from ..ship.numbers import unit_size
from ..units import Quantity
from .sheet import Row, text_of

MOST_COLUMNS = 16_384
_GREEK = str.maketrans({"σ": "sigma", "ς": "sigma", "τ": "tau", "δ": "delta", "#": "no"})
_BRACKETED = re.compile(r"(.*?)[\s,]*(?:\[([^\[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\})[\s:*]*")
# Loading computers write t for the tonne-force. A ship file must not, nor may a header say "ton".
_TONNE = re.compile(r"(?i)^(?:t|mt|tonnes?)(?=[\W_]*m?$)")


@dataclass(frozen=True)
class Column:
    key: str
    names: str
    """Separated by commas: its title, then what else the trade calls it."""
    kind: Any = None
    """The ship model's type for its numbers, such as Thickness; None for text."""
    like: str | None = None
    """A pattern for headers that are not known, yet must not be passed over without this column."""
    repeats: bool = False
    """Several headers may mean it; the table's reader chooses."""

    @property
    def title(self) -> str:
        return self.names.partition(",")[0]

    @property
    def measure(self) -> Measure | None:
        return get_args(self.kind)[1] if self.kind else None

    def takes(self, unit: str) -> bool:
        try:
            return not (unit and self.measure) or unit_size(unit, self.measure.quantity) > 0
        except ValueError:
            return False


@dataclass(frozen=True, eq=False)
class Layout:
    what: str
    columns: tuple[Column, ...]
    needs: tuple[str, ...]
    """Keys that the header must have; "a b" asks for either."""

    @functools.cached_property
    def by_name(self) -> dict[str, Column]:
        return {plain(name): column for column in self.columns for name in column.names.split(",")}

    def __getitem__(self, key: str) -> Column:
        return next(column for column in self.columns if column.key == key)


_PRESSURE = Column("", "", Pressure)


class Heading(NamedTuple):
    position: int
    text: str
    column: Column | None
    unit: str


def plain(name: str) -> str:
    """Without case, spaces and punctuation."""
    folded = unicodedata.normalize("NFKC", name).casefold().translate(_GREEK)
    return "".join(filter(str.isalnum, folded))


def read_header(cells: Row, layout: Layout) -> list[Heading]:
    texts = ((n, text_of(cell)) for n, cell in enumerate(cells[:MOST_COLUMNS]))
    return [_heading(n, text, layout) for n, text in texts if text]


def _heading(position: int, text: str, layout: Layout) -> Heading:
    if not any(map(str.isalpha, text[:120])):
        return Heading(position, text, None, "")
    for name, unit, certain in _name_and_unit(text[:120]):
        if column := layout.by_name.get(plain(name.lstrip("# "))):
            unit = tidy_unit(unit, column)
            if not column.measure and _PRESSURE.takes(unit) and unit:
                continue  # "Load [kPa]" is not the load case's name.
            if certain or (column.measure and column.takes(unit)):
                return Heading(position, text, column, unit)
    return Heading(position, text, None, split_unit(text)[1])


def _name_and_unit(text: str) -> Iterator[tuple[str, str, bool]]:
    """The ways to part a header, and whether the second part can only be meant as a unit."""
    name, unit = split_unit(text)
    if "%" not in unit:
        yield text, "", True
    yield name, unit, True
    for gap in re.finditer(r" in |[\s,_/]+", text):
        yield text[: gap.start()], text[gap.end() :], False


def split_unit(text: str) -> tuple[str, str]:
    match = _BRACKETED.fullmatch(text[:120])
    return (match[1], (match[2] or match[3] or match[4] or "").strip()) if match else (text, "")


def tidy_unit(unit: str, column: Column) -> str:
    if column.measure and column.measure.quantity in (Quantity.FORCE, Quantity.MOMENT):
        unit = _TONNE.sub("tf ", unit)
    return unit.strip(" -–")


def missing(headings: list[Heading], layout: Layout) -> list[str]:
    """The titles of the columns that are needed and absent."""
    present = {heading.column.key for heading in headings if heading.column}
    absent = [need.split() for need in layout.needs if present.isdisjoint(need.split())]
    return [" or ".join(layout[key].title for key in keys[:4]) for keys in absent]
