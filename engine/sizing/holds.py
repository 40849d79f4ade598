"""Solving a section along its holds takes seconds, which a search cannot spend on each trial."""

from collections.abc import Collection

import numpy as np

from ..arrays import Floats, Labels, Mask
from ..ship.model import Ship

CAUTION = 0.005
"""Added to an estimated utilisation once it moves, so that the full solution tends to agree."""


def has_holds(ship: Ship) -> bool:
    return any(section.holds for section in ship.sections)


def without_holds(ship: Ship) -> Ship:
    if not has_holds(ship):
        return ship
    sections = tuple(section.model_copy(update={"holds": ()}) for section in ship.sections)
    return ship.model_copy(update={"sections": sections})


class Estimate:
    """The checks that need the holds, from one full assessment and any number without them.

    Each is taken to move as the same criterion's utilisation of that element does without holds.
    Arguments are matrices of check x element, as `trials` gives them.
    """

    def __init__(
        self, criterion: Labels, full: tuple[Floats, Mask], plain: tuple[Floats, Mask]
    ) -> None:
        self._criterion, self._full, self._plain = criterion, full, plain[0]
        differs = ~np.isclose(full[0], plain[0], rtol=0, atol=1e-9) | (full[1] != plain[1])
        self._checks = np.flatnonzero(differs.any(axis=1)).tolist()

    def with_holds(
        self, level: Floats, unchecked: Mask, criteria: Collection[str]
    ) -> tuple[Floats, Mask]:
        estimate, unchecked = level.copy(), unchecked.copy()
        for n in (n for n in self._checks if self._criterion[n] in criteria):
            kin, full = self._criterion == self._criterion[n], self._full[0][n]
            moved = np.exp(level[kin].max(axis=0)) - np.exp(self._plain[kin].max(axis=0))
            guess = np.log(np.maximum(np.exp(full) + moved + CAUTION, 1e-9))
            estimate[n] = np.where((abs(moved) < 1e-12) | (full == -np.inf), full, guess)
            unchecked[n] = self._full[1][n]
        return estimate, unchecked
