"""Results in columns, and how a criterion's outcome becomes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Labels, Mask
from ..plugin.declaration import Criterion
from ..plugin.outcome import Outcome
from ..response.batches import UNLOADED
from ..structure.elements import Place
from ..units import Quantity

Status = Literal["pass", "waived", "not-assessed", "error", "fail"]
STATUSES: tuple[Status, ...] = get_args(Status)
PASS, WAIVED, NOT_ASSESSED, ERROR, FAIL = range(5)
"""Codes of the statuses, from the best to the worst."""

NO_LOAD = "The file has no load case: add load_cases."
BAD_NUMBER = "The criterion gave a demand or capacity that is not a finite, positive number."
_JUST_OVER = float(np.nextafter(1, 2))


@dataclass(frozen=True, kw_only=True, eq=False)
class Rows:
    """Results of one check on one set of elements, in internal units, an array entry a row."""

    criterion: str
    check: str
    quantity: Quantity
    places: Sequence[Place]
    element: Ints
    """Index into `places`."""
    case: Labels
    """The load case's name; None where the check does not depend on the load."""
    status: Ints
    demand: Floats
    """NaN where the check was not made, as are capacity and utilisation."""
    capacity: Floats
    utilisation: Floats
    buckled: Mask
    ever_buckled: Mask
    """This load case, or one that the row stands for, is past buckling."""
    unchecked: Mask
    """Some load case of this element is not assessed or in error."""
    values: Mapping[str, Floats]
    notes: Mapping[str, Mask]
    least: frozenset[str] = frozenset()
    """The values of which a governing row keeps the least over the load cases."""

    def __len__(self) -> int:
        return len(self.element)

    def take(self, chosen: Ints) -> "Rows":
        return replace(
            self,
            values={name: column[chosen] for name, column in self.values.items()},
            notes={text: column[chosen] for text, column in self.notes.items()},
            **{name: getattr(self, name)[chosen] for name in _COLUMNS},
        )


_COLUMNS = (
    "element",
    "case",
    "status",
    "demand",
    "capacity",
    "utilisation",
    "buckled",
    "ever_buckled",
    "unchecked",
)


def _severity(status: Ints, utilisation: Floats) -> Floats:
    """Orders rows by status, then by utilisation."""
    u = np.nan_to_num(utilisation)
    return np.where(status == PASS, u, status + 1 + u / (1 + u) / 2)


def _floats(given: ArrayLike) -> Floats:
    return np.asarray(given, dtype=float)


def _present(masks: Mapping[str, ArrayLike]) -> dict[str, Mask]:
    arrays = {text: np.asarray(mask, dtype=bool) for text, mask in masks.items()}
    return {text: mask for text, mask in arrays.items() if mask.any()}


def judge(criterion: Criterion[Any], outcome: Outcome, all_cases: bool) -> Rows:
    """Give each result its status, and keep every load case or only each element's worst."""
    checks = {check.id: check for check in criterion.checks}
    declared = {value.name: value for value in criterion.values}
    for strange in (outcome.values.keys() - declared.keys()) | ({outcome.check} - checks.keys()):
        raise ValueError(f"it gave '{strange}', which it does not declare")

    cases, places = outcome.elements.cases, outcome.elements.places
    demand, capacity = _floats(outcome.demand), _floats(outcome.capacity)
    applies = np.asarray(outcome.applies, dtype=bool)
    masks = (*outcome.not_assessed.values(), *outcome.errors.values())
    past = outcome.buckled.where if outcome.buckled else False
    by_load = any(np.ndim(part) > 1 for part in (demand, capacity, applies, past, *masks))
    shape = (len(cases) if by_load else 1, len(places))
    missing, errors = _present(outcome.not_assessed), _present(outcome.errors)
    notes, buckled = _present(outcome.notes), np.asarray(past, dtype=bool)
    if by_load and cases[0, 0] == UNLOADED:
        missing, notes, by_load = {NO_LOAD: np.array(True)}, {}, False
    if outcome.buckled and buckled.any():
        demand = np.where(buckled, _floats(outcome.buckled.load), demand)
        capacity = np.where(buckled, _floats(outcome.buckled.critical), capacity)
        notes[outcome.buckled.reason] = buckled

    utilisation = np.broadcast_to(demand / capacity, shape)
    if buckled.any():
        utilisation = np.where(buckled, np.maximum(utilisation, _JUST_OVER), utilisation)
    status = (utilisation > 1).astype(np.int8) * np.int8(FAIL)
    bad = ~((demand >= 0) & (capacity > 0) & (capacity < np.inf) & (utilisation < np.inf))
    for code, reasons in ((ERROR, {"": bad}), (ERROR, errors), (NOT_ASSESSED, missing)):
        for mask in reasons.values():
            np.copyto(status, code, where=mask)
    unchecked = ((status == ERROR) | (status == NOT_ASSESSED)) & applies
    applies = np.broadcast_to(applies, shape)
    if all_cases:
        element, case = applies.T.nonzero()
    else:
        score = (
            _severity(status, np.where(unchecked, 0, utilisation))
            if unchecked.any()
            else utilisation
        )
        element = np.flatnonzero(applies.any(axis=0))
        case = np.where(applies, score, -1).argmax(axis=0)[element]

    def pick(array: Any) -> Any:
        array = np.asarray(array)
        if not by_load and array.ndim > 1:
            array = array[:1]
        return np.broadcast_to(array, shape)[case, element]

    values = {name: pick(_floats(value)) for name, value in outcome.values.items()}
    least = frozenset(name for name in values if declared[name].least and not all_cases)
    for name in least:
        every = np.where(applies, _floats(outcome.values[name]), np.nan)
        values[name] = np.fmin.reduce(every, axis=0)[element]
    status, made = pick(status), ~pick(unchecked)
    reasons = {text: pick(mask) for text, mask in missing.items()}
    reasons |= {text: pick(mask) & (status == ERROR) for text, mask in errors.items()}
    reasons[BAD_NUMBER] = (status == ERROR) & ~np.any([*reasons.values(), made], axis=0)
    ever_buckled = np.zeros(len(element), dtype=bool)
    if buckled.any():
        ever_buckled = (buckled & applies & ~unchecked).any(axis=0)[element]
    return Rows(
        criterion=criterion.id,
        check=outcome.check,
        quantity=outcome.quantity or checks[outcome.check].quantity,
        places=places,
        element=element,
        case=pick(cases if by_load else None),
        status=status,
        demand=np.where(made, pick(demand) + 0.0, np.nan),
        capacity=np.where(made, pick(capacity), np.nan),
        utilisation=np.where(made, pick(utilisation) + 0.0, np.nan),
        buckled=pick(buckled) & made,
        ever_buckled=pick(buckled) & made if all_cases else ever_buckled,
        unchecked=~made if all_cases else unchecked.any(axis=0)[element],
        values=values,
        notes=_present(reasons | {text: pick(mask) for text, mask in notes.items()}),
        least=least,
    )


def error_rows(criterion: str, places: Sequence[Place], reason: str) -> Rows:
    """For a criterion that could not run on these elements at all."""
    count = len(places)
    none, everywhere = np.full(count, np.nan), np.ones(count, dtype=bool)
    return Rows(
        criterion=criterion,
        check="all",
        quantity=Quantity.NUMBER,
        places=places,
        element=np.arange(count),
        case=np.full(count, None),
        status=np.full(count, ERROR),
        demand=none,
        capacity=none,
        utilisation=none,
        buckled=~everywhere,
        ever_buckled=~everywhere,
        unchecked=everywhere,
        values={},
        notes={reason: everywhere},
    )


def merge(parts: Sequence[Rows], all_cases: bool) -> Rows:
    """Rows of one check on the same elements as one set, with the worst of any that coincide."""
    if len(parts) == 1:
        return parts[0]

    def joined(key: str, absent: Any) -> dict[str, Any]:
        tables = [(getattr(part, key), len(part)) for part in parts]
        names = dict.fromkeys(name for table, _ in tables for name in table)
        return {n: np.concatenate([t.get(n, np.full(k, absent)) for t, k in tables]) for n in names}

    columns: dict[str, Any] = {n: np.concatenate([getattr(p, n) for p in parts]) for n in _COLUMNS}
    rows = replace(
        parts[0],
        values=joined("values", np.nan),
        notes=joined("notes", False),
        least=frozenset().union(*(part.least for part in parts)),
        **columns,
    )
    key = rows.element
    if all_cases:
        rank = {name: n for n, name in enumerate(dict.fromkeys(rows.case))}
        key = key * len(rank) + np.fromiter(map(rank.__getitem__, rows.case), int, len(rows))
    order = np.lexsort((-np.nan_to_num(rows.utilisation), -rows.status, key))
    starts = np.flatnonzero(np.diff(key[order], prepend=-1))
    worst = rows.take(order[starts])
    least = {name: np.fmin.reduceat(rows.values[name][order], starts) for name in rows.least}
    unchecked, ever_buckled = (
        np.logical_or.reduceat(mask[order], starts) for mask in (rows.unchecked, rows.ever_buckled)
    )
    values = {**worst.values, **least}
    return replace(worst, values=values, unchecked=unchecked, ever_buckled=ever_buckled)
