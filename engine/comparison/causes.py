"""Which change moved a check, found by assessing the changes one at a time."""

import itertools
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..ship.model import Ship
from ..structure.elements import Place
from .blend import Blend
from .bundles import Bundle, can_reach, gathered, joined, reaching, rounds, units
from .change import Change
from .checks import STILL, Cause, CheckChange, movers
from .readings import Readings, Spot
from .trials import neighbours, resting_on_holds, trial

MOST_TRIALS = 48
LEAST_TRIALS = 8
MOST_WORK = 20_000_000
"""Checks x load cases over all the trials. A count, so that every machine finds the same causes."""
RESULT_WORK = 30
"""Keeping a result costs about as much as that many load cases."""
MOST_MOVERS = 12
"""Groups of alike checks that are explained, beside new, worsened and fixed failures."""


class Measured(NamedTuple):
    """The results without some changes, and with them."""

    bundle: Bundle
    before: Readings
    after: Readings
    alone: bool

    def cause(self, spot: Spot) -> Cause | None:
        before, after = self.before.get(spot), self.after.get(spot)
        if after is None or after.utilisation is None:
            return None
        tips = after.status == "fail" and not (before and before.status == "fail")
        effect = None
        if before is not None and before.utilisation is not None:
            effect = after.utilisation - before.utilisation
            if abs(effect) < STILL / 10 and not tips:
                return None
        return Cause(self.bundle, effect, tips and self.alone)


@dataclass
class Search:
    blend: Blend
    news: Readings
    spots: list[Spot]
    holds: bool
    base: Readings = field(default_factory=dict)
    """The old revision's results."""
    made: int = 0
    measured: list[Measured] = field(default_factory=list)
    invalid: list[Bundle] = field(default_factory=list)

    @cached_property
    def places(self) -> list[Place]:
        return neighbours(self.spots, self.news)

    @cached_property
    def houses(self) -> bool:
        return any(spot.place.kind == "deckhouse" for spot in self.spots)

    def run(self, chosen: Set[int]) -> Readings | None:
        if chosen and chosen == self.blend.numbers:
            return self.news
        self.made += 1
        return trial(self.blend, chosen, self.spots, self.places, holds=self.holds)

    def measure(self, bundle: Bundle) -> Measured | None:
        """On the old revision; or, where they are not valid alone, taken out of the new one."""
        numbers = {change.number for change in bundle}
        if (after := self.run(numbers)) is not None:
            return Measured(bundle, self.base, after, alone=True)
        if (before := self.run(self.blend.numbers - numbers)) is not None:
            return Measured(bundle, before, self.news, alone=False)
        return None

    def influence(self, measured: Measured) -> float:
        causes = filter(None, map(measured.cause, self.spots))
        return max((1.0 if c.effect is None else abs(c.effect) for c in causes), default=0.0)

    def start(self, bundles: Sequence[Bundle], budget: int) -> None:
        invalid, waiting = [], list(bundles)
        while waiting:
            found = self.measure(bundle := waiting.pop(0))
            parts, room = units(bundle), budget - self.made - len(waiting)
            if not (found and found.alone) and 1 < len(parts) <= room:
                # One that is not valid alone must not decide for the others.
                waiting += parts
            elif found:
                self.measured.append(found)
            else:
                invalid.append(bundle)
        if len(invalid) > 1 and (found := self.measure(joined(invalid))):
            self.measured.append(found)
        else:
            self.invalid = invalid

    def refine(self, budget: int, whole: Set[Bundle]) -> None:
        """Divide the bundles that matter most, for as long as trials are left."""
        settled = set(whole)
        influence: dict[Bundle, float] = {}
        while (left := budget - self.made) >= 2:
            divisible = [m for m in self.measured if m.bundle not in settled]
            influence |= {
                m.bundle: self.influence(m) for m in divisible if m.bundle not in influence
            }
            most = max(divisible, key=lambda m: influence[m.bundle], default=None)
            if most is None or not influence[most.bundle]:
                return
            settled.add(most.bundle)
            if len(parts := rounds(most.bundle, self.houses)) == 1:
                continue
            parts = parts if len(parts) <= min(left, 6) else gathered(parts, min(left, 3))
            found = list(itertools.takewhile(bool, map(self.measure, parts)))
            if len(found) == len(parts):
                self.measured = [m for m in self.measured if m is not most]
                self.measured += filter(None, found)


def _to_explain(checks: Sequence[CheckChange], most_movers: int) -> list[CheckChange]:
    failures = [c for c in checks if c.is_regression or c.change == "fixed" or c.is_hidden]
    moved = itertools.chain.from_iterable(movers(checks)[:most_movers])
    return [c for c in dict.fromkeys([*failures, *moved]) if c.new_utilisation is not None]


def find_causes(
    checks: Sequence[CheckChange],
    changes: Sequence[Change],
    blend: Blend,
    ship: Ship,
    news: Readings,
) -> list[str]:
    """Give the checks that matter their causes. Returns what was done, in sentences."""
    if not (wanted := _to_explain(checks, MOST_MOVERS)):
        return []
    slow = resting_on_holds(ship, [check.spot for check in wanted], news)
    said = []
    for holds, explained in (
        (False, [check for check in wanted if check.spot not in slow]),
        (True, [check for check in _to_explain(checks, 1) if check.spot in slow]),
    ):
        if explained:
            search = Search(blend, news, [check.spot for check in explained], holds)
            count = _trace(search, explained, changes, len(ship.load_cases))
            said += [("Along the holds: " * holds) + text for text in _account(search, count)]
    return said


def _trace(
    search: Search, explained: Sequence[CheckChange], changes: Sequence[Change], cases: int
) -> int:
    """Returns the number of changes that could reach those checks."""
    subjects = {
        name
        for criterion, _, place in search.spots
        for name in (criterion, place.kind, place.section or place.element)
    }
    each = rounds([c for c in changes if can_reach(c, subjects)], search.houses)
    work = (cases + RESULT_WORK) * sum(
        criterion in subjects and (place.section or place.element) in subjects
        for criterion, _, place in search.news
    )
    budget = max(LEAST_TRIALS, min(MOST_TRIALS, MOST_WORK // work) * (not search.holds))
    olds = {check.spot: check.old for check in explained if check.old}
    renames = tuple(change for change in changes if change.action == "renamed")
    search.base = (search.run(frozenset()) if renames else None) or olds
    search.start(each if len(each) <= budget else gathered(each, budget // 2), budget)
    search.refine(budget, set(each))
    # A load that names a panel reaches it no longer if only the panel was renamed.
    renaming = Measured(renames, olds, search.base, alone=True)
    for check in explained:
        causes = list(filter(None, (found.cause(check.spot) for found in search.measured)))
        if (cause := renaming.cause(check.spot)) and abs(cause.effect or 1) >= STILL:
            causes.append(cause)
        causes = [
            cause._replace(changes=reaching(cause.changes, check.spot.place)) for cause in causes
        ]
        causes = [cause for cause in causes if cause.changes]
        check.causes = tuple(sorted(causes, key=lambda cause: _weight(cause, check)))
        if check.old_utilisation is not None and check.new_utilisation is not None:
            total = sum(cause.effect or 0.0 for cause in causes)
            check.interaction = check.new_utilisation - check.old_utilisation - total
    return len(joined(each))


def _weight(cause: Cause, check: CheckChange) -> tuple[bool, float]:
    """Those that moved the check the way that it went come first, the largest first."""
    if cause.effect is None:
        return False, -float("inf")
    way = (check.new_utilisation or 0.0) - (check.old_utilisation or 0.0)
    return cause.effect * way < 0, -abs(cause.effect)


def _is_group(bundle: Bundle, houses: bool) -> bool:
    return len(rounds(bundle, houses)) > 1 or len(units(bundle)) < len(bundle)


def _account(search: Search, count: int) -> Iterator[str]:
    together = [m for m in search.measured if _is_group(m.bundle, search.houses)]
    if not count:
        return
    if together:
        yield (
            f"Of {count} changes, {sum(len(m.bundle) for m in together)} were assessed in "
            f"{len(together)} group{'s' * (len(together) > 1)} and the others one at a time."
        )
    else:
        yield "The changes were assessed one at a time, each on the old revision."
    if last := sum(len(m.bundle) for m in search.measured if not m.alone):
        yield f"Not valid alone, and so taken out of the new revision instead: {last}."
    if search.invalid:
        left = len(joined(search.invalid))
        yield f"Not valid alone or when left out, and so counted as interaction: {left}."
