"""The changes that ask less of the structure, and the new design held to what was asked before."""

from collections.abc import Sequence, Set

import numpy as np

from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..plugin import registry
from ..ship.model import Ship
from .blend import Blend
from .change import SUBJECTS, Change
from .checks import Fairness
from .readings import Readings
from .trials import neighbours, trial

_MOST_RESULTS = 2_000_000
"""Up to which a limit is tried on every load case, and not only on those that govern."""


def _is_dropped_case(change: Change) -> bool:
    listed = change.key[-2:-1] == ("loads",) or change.key[:-1] == ("load_cases",)
    return change.action == "removed" and listed


def _is_plain_loosening(change: Change) -> bool:
    if change.key[0] == "waivers":
        raised = change.key[-1] == "utilisation" and change.new > change.old
        return change.action == "added" or raised
    if change.key[-1] == "dynamic" and change.new is True:
        # The rules' limits for static plus dynamic loads are the less strict.
        return True
    unassessed = len(change.key) == 2 and change.key[0] in ("criteria", *SUBJECTS)
    return _is_dropped_case(change) or (unassessed and change.action == "removed")


def _lowers(before: Assessment, after: Assessment) -> bool:
    """Whether any utilisation of the same structure falls, or ceases to be worked out."""
    if after.count() != before.count() or len(after.rows) != len(before.rows):
        return after.count() < before.count()
    return any(
        len(a) != len(b) or (np.nan_to_num(b.utilisation) < a.utilisation * (1 - 1e-9)).any()
        for a, b in zip(before.rows, after.rows, strict=True)
    )


def _loosens_limit(change: Change, blend: Blend, others: Set[int], new: Assessment) -> bool:
    """By trial, since only the criterion knows which way its setting works."""
    id, ship = change.key[1], new.ship
    if isinstance(registry.find(id), registry.Broken) or id not in new.runs:
        return False
    every = new.count(criterion=id) * len(ship.load_cases) <= _MOST_RESULTS
    # A setting may be valid, or matter, only with the others as they were or as they are.
    for beside in dict.fromkeys((frozenset(others), frozenset())):
        try:
            both = [blend.given(chosen).settings for chosen in (beside, beside | {change.number})]
        except ValueError:
            continue
        ships = (ship.model_copy(update={"settings": each, "waivers": ()}) for each in both)
        if _lowers(*(assess(each, only=id, all_cases=every) for each in ships)):
            return True
    return False


def mark_loosenings(changes: Sequence[Change], blend: Blend, new: Assessment) -> list[Change]:
    """The changes, with those that loosen marked and put first."""
    settings = [c for c in changes if c.key[0] == "settings" and c.number >= 0]

    def loosens(change: Change) -> bool:
        if change not in settings:
            return change.action != "renamed" and _is_plain_loosening(change)
        others = {c.number for c in settings if c.key[1] == change.key[1] and c is not change}
        return _loosens_limit(change, blend, others, new)

    marked = [change.loosening() if loosens(change) else change for change in changes]
    return sorted(marked, key=lambda change: not change.loosens)


def _moves_utilisations(change: Change) -> bool:
    eased = change.key[0] == "settings" or change.key[-1] == "dynamic"
    return change.loosens and change.number >= 0 and (eased or _is_dropped_case(change))


def fairness(
    changes: Sequence[Change], blend: Blend, exact: bool, new: Ship, news: Readings
) -> Fairness:
    withheld = [change for change in changes if _moves_utilisations(change)]
    if exact and not withheld:
        return Fairness({})
    limits = {change.key[1] for change in withheld if change.key[0] == "settings"}
    only_limits = exact and all(change.key[0] == "settings" for change in withheld)
    spots = [spot for spot in news if spot.criterion in limits or not only_limits]
    chosen = blend.numbers - {change.number for change in withheld}
    held = trial(blend, chosen, spots, neighbours(spots, news))
    if held is not None:
        found = {spot: held[spot].utilisation if spot in held else None for spot in spots}
        return Fairness({s: u for s, u in found.items() if withheld or u is not None}, not exact)
    # A dropped load case may act on a panel that is gone too.
    if any(change.key[-1] == "dynamic" for change in withheld):
        limits = set(registry.expand(new.criteria))
    cases = {change.key[-1] for change in withheld if _is_dropped_case(change)}
    return Fairness({}, not exact, frozenset(limits), frozenset(cases))
