"""One part of a ship assessed again and again, with the criteria as black boxes.

A trial gives a matrix of check x element. An entry is the logarithm of the utilisation, so a
failure is positive, and minus infinity where the check does not apply.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..assessment.assess import assess
from ..assessment.rows import FAIL
from ..ship.model import Ship
from .holds import Estimate, has_holds, without_holds
from .scantlings import Element, Member, Size, Subject, element_of, layout, variant
from .variables import Variable

Design = dict[Variable, Size]

BUCKLED = 5.0
"""Added past buckling, where the utilisation starts again from 1: that is worse than any stress."""
WATCHED = np.log(0.5)
"""A check that was used this far may not drop out of the results."""


class Owner(NamedTuple):
    """Elements that are made of the same variables."""

    own: tuple[Variable, ...]
    elements: Ints


class Trials:
    def __init__(
        self,
        ship: Ship,
        subjects: Sequence[Subject],
        members: Mapping[Element, Member],
        variables: Sequence[Variable],
        checks: Sequence[tuple[str, str]],
        tick: Callable[[float], None],
    ) -> None:
        self.ship, self.subjects, self.variables, self.tick = ship, subjects, variables, tick
        self.drawn: Design = {variable: variable.drawn for variable in variables}
        self.work = 0.0
        """Assessments made, counting one by a few of the criteria as a part."""
        self._layout = layout(variant(ship, subjects, {}))
        self._checks = {check: n for n, check in enumerate(checks)}
        self._elements = {element: n for n, element in enumerate(members)}
        self._criterion = np.array([criterion for criterion, _ in checks])
        self.refused: set[tuple[Variable, Size]] = set()

        of = {scantling: variable for variable in variables for scantling in variable.scantlings}
        self.own, self.near = (
            [tuple(dict.fromkeys(of[s] for s in m[side] if s in of)) for m in members.values()]
            for side in (0, 1)
        )
        alike: dict[tuple[Variable, ...], list[int]] = {}
        for n, member in enumerate(members.values()):
            if member.own and (self.own[n] or self.near[n]):
                alike.setdefault(self.own[n] or self.near[n], []).append(n)
        self.owners = [Owner(own, np.array(elements)) for own, elements in alike.items()]
        self.local: Mask = np.array([bool(member.own) for member in members.values()])
        """False for a whole section or deckhouse."""

        self.criteria = list(dict.fromkeys(self._criterion.tolist()))
        self._estimate: Estimate | None = None
        self._first, self._first_unchecked = self.settle(self.drawn)
        given = (self._first > -np.inf) | self._first_unchecked
        whole = set(self.criteria_of(given)) - set(self.criteria_of(given & self.local))
        self.local_criteria = [id for id in self.criteria if id not in whole]
        self.allowed: Floats = np.zeros_like(self._first)
        """Above zero for what cannot be mended, which may then stay as bad as it was."""

    @property
    def estimated(self) -> bool:
        """Whether `excess` is exact only for the design that was last settled."""
        return self._estimate is not None

    def settle(self, design: Design) -> tuple[Floats, Mask]:
        """Assess in full, and base later estimates on that."""
        ship = self._ship(design)
        full = self._assess(ship, self.criteria)
        if has_holds(ship):
            plain = self._assess(without_holds(ship), self.criteria)
            self._estimate = Estimate(self._criterion, full, plain)
        return full

    def criteria_of(self, entries: Mask) -> list[str]:
        return list(dict.fromkeys(self._criterion[entries.any(axis=1)].tolist()))

    def mass(self, design: Design) -> float:
        return sum(variable.mass(size) for variable, size in design.items())

    def excess(self, design: Design, criteria: Collection[str] | None = None) -> Floats:
        """Zero for what passes. A result that is lost, or no longer checked, does not pass."""
        chosen = self.criteria if criteria is None else criteria
        now, unchecked = self._assess(without_holds(self._ship(design)), chosen)
        if self._estimate:
            now, unchecked = self._estimate.with_holds(now, unchecked, chosen)
        first, run = self._first, np.isin(self._criterion, list(chosen))[:, None]
        dropped = (now == -np.inf) & (first > WATCHED) & ~unchecked
        lost = dropped | (unchecked & ~self._first_unchecked)
        now = np.where(lost & run, np.maximum(np.maximum(now, first), 0) + 1, now)
        return np.asarray(np.maximum(now - self.allowed, 0))

    def give_up(self, design: Design) -> None:
        """Accept what still fails, so that no steel is kept for it in vain."""
        left = self.excess(design)
        self.allowed = np.where(
            left > 0, np.maximum(self.allowed + left, self._first), self.allowed
        )

    def fitting(self, design: Design, changes: Design) -> Design:
        """Those of the changes that leave a valid structure with the same elements."""
        changes = {v: size for v, size in changes.items() if (v, size) not in self.refused}
        if not changes:
            return changes
        try:
            if layout(self._ship(design | changes)) == self._layout:
                return changes
        except ValueError:
            pass
        if len(changes) == 1:
            self.refused |= set(changes.items())
            return {}
        items, half = list(changes.items()), len(changes) // 2
        first = self.fitting(design, dict(items[:half]))
        return first | self.fitting(design | first, dict(items[half:]))

    def _ship(self, design: Design) -> Ship:
        sizes = {s: size for v, size in design.items() if size != v.drawn for s in v.scantlings}
        return variant(self.ship, self.subjects, sizes)

    def _assess(self, ship: Ship, criteria: Collection[str]) -> tuple[Floats, Mask]:
        shape = len(self._checks), len(self._elements)
        severity, unchecked = np.full(shape, -np.inf), np.zeros(shape, dtype=bool)
        columns: dict[int, Ints] = {}
        for rows in assess(ship, only=criteria).rows:
            if id(rows.places) not in columns:
                found = [self._elements.get(element_of(place), -1) for place in rows.places]
                columns[id(rows.places)] = np.array(found)
            column = columns[id(rows.places)][rows.element]
            level = np.log(np.clip(np.nan_to_num(rows.utilisation), 1e-9, np.exp(BUCKLED)))
            level = np.where(
                rows.status == FAIL, level + BUCKLED * rows.ever_buckled, level.clip(max=0)
            )
            at = self._checks[rows.criterion, rows.check], column[column >= 0]
            severity[at] = np.maximum(severity[at], level[column >= 0])
            unchecked[at] |= rows.unchecked[column >= 0]
        self.work += 0.4 + 0.6 * len(criteria) / len(self.criteria)
        self.tick(self.work)
        return severity, unchecked
