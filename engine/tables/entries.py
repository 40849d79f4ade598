"""Rows as the entries of a ship file, which remember the cells that they came from."""

import math
from collections.abc import Iterator
from typing import Any

from ..problems import KeyPath
from ..ship.fields import Measure
from .layout import plain
from .sheet import Origin
from .table import REFUSED, Table

REFUSED_CELL = "(refused cell)"
"""Stands in a tree for a cell whose fault is logged, so that its key is not reported missing."""

_TRUTH = dict.fromkeys(("yes", "y", "true", "1", "x", "wahr", "vrai", "ja"), True)
_TRUTH |= dict.fromkeys(("no", "n", "false", "0", "falsch", "faux", "nein"), False)


class Entry(dict[str, Any]):
    """Keys and values for the ship model to validate."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.origins: dict[str | int, Origin] = {}

    def put(self, key: str, value: Any, origin: Origin) -> None:
        self[key], self.origins[key] = value, origin

    def locate(self, path: KeyPath) -> Origin:
        return self.origins.get(path[0], self.origin) if path else self.origin


class Record:
    """One row of a table, by column key. Numbers are in internal units; empty cells are absent."""

    def __init__(self, table: Table, row: int, values: dict[str, Any]) -> None:
        self.table, self.row, self.values = table, row, values

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def get(self, key: str) -> Any:
        return self.values.get(key)

    def origin(self, key: str | None = None) -> Origin:
        return self.table.origin(self.row, key)

    def fault(self, key: str | None, message: str) -> None:
        self.table.fault(self.row, key, message)

    def written(self, key: str) -> Any:
        """The cell as a ship file would have it."""
        value, measure = self.values[key], self.table.layout[key].measure
        return written(value, measure) if measure and isinstance(value, float) else value

    def entry(self, *keys: str, **renamed: str) -> Entry:
        """Those columns under their own keys, and others as entry key = column key."""
        entry = Entry(self.origin())
        for key, column in ({key: key for key in keys} | renamed).items():
            entry.origins[key] = self.origin(column)
            if column in self:
                entry[key] = self.written(column)
        return entry


def written(value: float, measure: Measure) -> str:
    """With the internal unit, so that it is read back to the last bit."""
    unit = next((name for name, size in measure.quantity.factors.items() if size == 1), "")
    return REFUSED_CELL if value == REFUSED else f"{value!r} {unit}".strip()


def records(table: Table, **given: list[Any]) -> Iterator[Record]:
    """`given` holds columns that the caller has read in its own way."""
    columns = {
        key: table.numbers(key).tolist() if table.layout[key].measure else table.texts(key)
        for key in table.columns
        if key not in given
    } | given
    for row, cells in enumerate(zip(*columns.values(), strict=True)):
        filled = {key: cell for key, cell in zip(columns, cells, strict=True) if _filled(cell)}
        yield Record(table, row, filled)


def _filled(cell: object) -> bool:
    return not (cell is None or cell == "" or (isinstance(cell, float) and math.isnan(cell)))


def truth(text: str) -> bool:
    if (value := _TRUTH.get(plain(text))) is None:
        raise ValueError(f"'{text[:40]}' is neither yes nor no")
    return value


def with_unit(table: Table, key: str, text: str) -> str:
    """A profile or a list of positions, with the unit of its header unless it names one."""
    unit = table.columns[key].unit
    known = unit in ("cm", "m", "in", "ft")
    return f"{text} {unit}" if known and not text.endswith(("m", "in", "ft")) else text
