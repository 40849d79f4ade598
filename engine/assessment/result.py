"""One result, as users and JSON see it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from ..arrays import Floats, Ints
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


def _numbers(column: Floats) -> list[float | None]:
    return [number if math.isfinite(number) else None for number in column.tolist()]


def results(rows: Rows, declared: Mapping[str, Value], chosen: Ints) -> Iterator[Result]:
    """The chosen rows as objects. This is the only loop over results, so it is done on demand."""
    part, factor = rows.take(chosen), rows.quantity.factor
    values = {
        name: _numbers(column / declared[name].quantity.factor)
        for name, column in part.values.items()
        if not declared[name].working
    }
    hidden = part.unchecked & (part.status != ERROR) & (part.status != NOT_ASSESSED)
    notes = {text: mask.tolist() for text, mask in {**part.notes, OTHER_CASE: hidden}.items()}
    columns = zip(
        chosen.tolist(),
        part.element.tolist(),
        part.case,
        part.status.tolist(),
        *map(_numbers, (part.demand / factor, part.capacity / factor, part.utilisation)),
        strict=True,
    )
    for n, (index, element, case, status, demand, capacity, utilisation) in enumerate(columns):
        name, kind, section, panel, side, at = rows.places[element]
        yield Result(
            criterion=rows.criterion,
            check=rows.check,
            element=name,
            kind=kind,
            section=section,
            panel=panel,
            side=side,
            position=at and (at[0] / 1e3, at[1] / 1e3),
            load_case=case,
            status=STATUSES[status],
            demand=demand,
            capacity=capacity,
            unit=rows.quantity.unit,
            utilisation=utilisation,
            margin=None if utilisation is None else 1 - utilisation,
            values={key: v for key, column in values.items() if (v := column[n]) is not None},
            notes=tuple(text for text, mask in notes.items() if mask[n]),
            _rows=rows,
            _index=index,
        )
