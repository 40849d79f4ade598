"""One result, as users and JSON see it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from itertools import compress, repeat
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..plugin.declaration import Value
from ..structure.elements import Kind
from .rows import ERROR, NOT_ASSESSED, STATUSES, Rows, Status

OTHER_CASE = "Another load case could not be checked here; --all-cases shows why."


@dataclass(frozen=True, slots=True)
class Result:
    """One check of one element under one load case, in the units of the JSON."""

    criterion: str
    check: str
    element: str
    kind: Kind
    section: str | None
    panel: str | None
    side: str | None
    position: tuple[float, float] | None
    load_case: str | None
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None
    margin: float | None
    values: dict[str, float]
    notes: tuple[str, ...]
    _rows: Rows = field(repr=False, compare=False)
    _index: int = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        entry = {key: getattr(self, key) for key in _KEYS}
        return entry | {
            "position": self.position and list(self.position),
            "notes": list(self.notes),
        }


_KEYS = [each.name for each in fields(Result) if not each.name.startswith("_")]


def results(rows: Rows, declared: Mapping[str, Value], chosen: Ints) -> Iterator[Result]:
    return map(Result, *_columns(rows, declared, chosen), repeat(rows), chosen.tolist())


def entries(rows: Rows, declared: Mapping[str, Value], chosen: Ints) -> Iterator[dict[str, Any]]:
    """The same keys and values without the objects, for files of very many results."""
    return _dicts(_KEYS, _columns(rows, declared, chosen))


def _columns(rows: Rows, declared: Mapping[str, Value], chosen: Ints) -> list[Iterable[Any]]:
    """In the order of a result's fields. Only this loops over results, so it is done on demand."""
    part, factor = rows.take(chosen), rows.quantity.factor
    *names, positions = zip(*map(rows.places.__getitem__, part.element.tolist()), strict=True)
    hidden = part.unchecked & (part.status != ERROR) & (part.status != NOT_ASSESSED)
    values = {
        name: column / declared[name].quantity.factor
        for name, column in part.values.items()
        if not declared[name].working
    }
    return [
        [rows.criterion] * len(part),
        [rows.check] * len(part),
        *names,
        [at and (at[0] / 1e3, at[1] / 1e3) for at in positions],
        part.case.tolist(),
        [STATUSES[status] for status in part.status.tolist()],
        _numbers(part.demand / factor),
        _numbers(part.capacity / factor),
        [rows.quantity.unit] * len(part),
        _numbers(part.utilisation),
        _numbers(1 - part.utilisation),
        _values(values, len(part)),
        _notes({**part.notes, OTHER_CASE: hidden}),
    ]


def _dicts(keys: Sequence[str], columns: Iterable[Iterable[Any]]) -> Iterator[dict[str, Any]]:
    return map(dict, map(zip, repeat(keys), zip(*columns, strict=True)))


def _numbers(column: Floats) -> list[float | None]:
    return list(np.where(np.isfinite(column), column, np.array(None)).tolist())


def _values(values: Mapping[str, Floats], count: int) -> list[dict[str, float]]:
    found = list(_dicts(list(values), (column.tolist() for column in values.values())))
    for name, column in values.items():
        for index in np.flatnonzero(~np.isfinite(column)).tolist():
            del found[index][name]
    return found or [{} for _ in range(count)]


def _notes(notes: Mapping[str, Mask]) -> Iterator[tuple[str, ...]]:
    flags = zip(*(mask.tolist() for mask in notes.values()), strict=True)
    return map(tuple, map(compress, repeat(list(notes)), flags))
