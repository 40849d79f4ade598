"""The least change of one scantling that clears one failure, proven by assessing again."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..assessment.result import Result
from ..assessment.rows import ERROR, FAIL, NOT_ASSESSED, PASS
from ..output.numbers import utilisation as figure
from ..ship.model import Ship
from ..ship.profiles import Profile
from ..units import System
from .change import Change, size_text
from .holds import has_holds, without_holds
from .options import Option, options, subjects_by_name, subjects_of
from .scantlings import Element, Scantling, Size, Subject, element_of, inventory, layout, variant

SCOPE = (
    "Each remedy is one change, proven by assessing that check again in every load case with the "
    "new section properties. It applies to the whole strake or group, on both sides. Not tried: "
    "other spacings, grades or kinds of profile, several changes together, and the effect on "
    "other checks. hullcheck size finds a design that passes them all."
)
NOT_SOUGHT = "Not sought, as each trial solves the holds again; hullcheck size takes this on."
LOW_RUNGS, BULB_RUNGS = 4, 8
MOST_SLOW_TRIALS = 8
"""With the holds, for one section. After these, no further remedy is begun."""
Sizes = dict[Scantling, Size]


@dataclass(frozen=True)
class Remedy:
    """What would clear a failure. Without `changes`, nothing that was tried does."""

    result: Result
    changes: tuple[Change, ...] = ()
    utilisation: float | None = None
    """With the changes, in the load case that then governs."""
    in_vain: tuple[tuple[str, Size | None], ...] = ()
    """What could not clear it, with the heaviest size that was tried."""
    sought: bool = True

    @property
    def clears(self) -> bool:
        return bool(self.changes)

    def text(self, system: System = "si") -> str:
        if not self.sought:
            return NOT_SOUGHT
        tried = [
            what + (f" (tried up to {size_text(most, system)})" if most else "")
            for what, most in self.in_vain
        ]
        cannot = f"Cannot be cleared by {' or by '.join(tried)}." if tried else ""
        if not self.changes:
            return cannot or "Nothing here is drawn, so there is no scantling to change."
        changes = "; ".join(change.text(system) for change in self.changes)
        return f"{cannot} {changes} clears it ({figure(self.utilisation)}).".strip()

    def to_dict(self) -> dict[str, Any]:
        def plain(size: Size) -> float | str:
            return size_text(size) if isinstance(size, Profile) else size

        changes = [{"what": c.what, "old": plain(c.old), "new": plain(c.new)} for c in self.changes]
        return {"changes": changes, "utilisation": self.utilisation, "text": self.text()}


# The terminal, the JSON and a report of one assessment ask for the same remedies.
_known: WeakKeyDictionary[Assessment, dict[tuple[int, int], Remedy]] = WeakKeyDictionary()


def remedies(assessment: Assessment, results: Iterable[Result]) -> list[Remedy]:
    """One for each of the results that fails, in their order."""
    failing = {(id(r._rows), r._index): r for r in results if r.status == "fail"}
    known = _known.setdefault(assessment, {})
    ship = assessment.ship.model_copy(update={"waivers": ()})
    named = subjects_by_name(ship)
    alike: dict[tuple[tuple[Subject, ...], str], list[Result]] = {}
    for key, result in failing.items():
        if key not in known:
            subjects = subjects_of(ship, named, result)
            alike.setdefault((subjects, result.criterion), []).append(result)
    for (subjects, criterion), group in alike.items():
        quick = _Trials(without_holds(ship), subjects, criterion, group)
        slow = _Trials(ship, subjects, criterion, group)
        found = [inventory(ship, subject) for subject in subjects]
        holds = has_holds(variant(ship, subjects, {}))
        for result in group:
            trials = slow if holds and not quick.gives(result) else quick
            remedy = Remedy(result, sought=False)
            if trials is quick or len(slow.made) < MOST_SLOW_TRIALS:
                remedy = _remedy(result, options(ship, found, _element(result)), trials)
            known[id(result._rows), result._index] = remedy
    return [known[key] for key in failing]


def _element(result: Result) -> Element:
    return result.kind, result.section, result.element


class _Case(NamedTuple):
    status: int
    utilisation: float


class _Trials:
    """Assessments of one subject by one criterion, kept for the results that share a scantling."""

    def __init__(
        self, ship: Ship, subjects: Sequence[Subject], criterion: str, results: Sequence[Result]
    ) -> None:
        self.ship, self.subjects, self.criterion = ship, subjects, criterion
        self.wanted = {(result.check, _element(result)) for result in results}
        self.layout = layout(variant(ship, subjects, {}))
        self.made: dict[object, dict[tuple[str, Element], dict[str | None, _Case]]] = {}

    def gives(self, result: Result) -> bool:
        """Whether the ship as it is drawn has this very result."""
        cases = self._cases({}).get((result.check, _element(result)), {})
        case = cases.get(result.load_case)
        return case is not None and math.isclose(case.utilisation, result.utilisation or 0.0)

    def cleared(self, result: Result, sizes: Sizes) -> float | None:
        """The new utilisation, if the result now passes and no load case has dropped out."""
        key = result.check, _element(result)
        before, after = self._cases({}).get(key, {}), self._cases(sizes).get(key, {})
        failed = [result.load_case, *(n for n, case in before.items() if case.status == FAIL)]
        if any(name not in after or after[name].status != PASS for name in failed):
            return None
        unmade = {name for name, case in before.items() if case.status in (ERROR, NOT_ASSESSED)}
        if any(
            c.status == FAIL or (c.status != PASS and n not in unmade) for n, c in after.items()
        ):
            return None
        return max(case.utilisation for case in after.values() if case.status == PASS)

    def _cases(self, sizes: Sizes) -> dict[tuple[str, Element], dict[str | None, _Case]]:
        if (key := tuple(sizes.items())) in self.made:
            return self.made[key]
        found = self.made[key] = {}
        try:
            trial = variant(self.ship, self.subjects, sizes)
            if layout(trial) != self.layout:
                return found
        except ValueError:
            return found
        for rows in assess(trial, only=[self.criterion], all_cases=True).rows:
            wanted = [(rows.check, element_of(place)) in self.wanted for place in rows.places]
            for n in np.flatnonzero(np.array(wanted)[rows.element]).tolist():
                cases = found.setdefault((rows.check, element_of(rows.places[rows.element[n]])), {})
                cases[rows.case[n]] = _Case(int(rows.status[n]), float(rows.utilisation[n]))
        return found


def _remedy(result: Result, choices: Iterable[Option], trials: _Trials) -> Remedy:
    in_vain: list[tuple[str, Size | None]] = []
    for option in choices:
        sizes = _lightest(option.ladders, lambda rung: trials.cleared(result, rung) is not None)
        if sizes:
            changes = tuple(Change(s.label, s.size, size) for s, size in sizes.items())
            return Remedy(result, changes, trials.cleared(result, sizes), tuple(in_vain))
        in_vain.append((option.what, option.most))
    return Remedy(result, in_vain=tuple(in_vain))


def _added(sizes: Sizes) -> float:
    return sum(s.mass(size) - s.mass(s.size) for s, size in sizes.items())


def _lightest(ladders: Iterable[Sequence[Sizes]], clears: Callable[[Sizes], bool]) -> Sizes | None:
    """Bisects each ladder, which shows that the rung below fails, then looks for a lower one."""
    best: Sequence[Sizes] = ()
    for number, ladder in enumerate(ladders):
        rungs = [rung for rung in ladder if not best or _added(rung) < _added(best[-1])]
        top = len(rungs) - 1
        # Most remedies are small. A later ladder is worth a search only if its top clears.
        early = [n for n in (0, 1, 3, 7, 15, 31, 63) if n < top and number == 0]
        probes = early + [top] * bool(rungs)
        low = -1
        for high in probes:
            if clears(rungs[high]):
                while high - low > 1:
                    middle = (low + high) // 2
                    low, high = (low, middle) if clears(rungs[middle]) else (middle, high)
                best = rungs[: high + 1]
                break
            low = high
    if best and (first := next(iter(best[-1]))).role:
        # A drawn section is built anew for each trial. Bulb flats are not in order of strength.
        bulb = isinstance(first.size, Profile) and first.size.kind == "bulb"
        best = [*best[:LOW_RUNGS], *best[-BULB_RUNGS if bulb else -1 :]]
    return next((rung for rung in best if clears(rung)), None)
