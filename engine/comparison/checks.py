"""What became of each check."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, get_args

from ..assessment.rows import Status
from .change import Change
from .matching import Matches
from .readings import Reading, Readings, Spot

Word = Literal["new-failure", "fixed", "worse", "better", "same", "added", "removed"]
WORDS: tuple[Word, ...] = get_args(Word)

STILL = 0.0005
"""A utilisation that moves by less is the same."""
STILL_FAILING = 1e-6
"""A failure has no such room, or it could be made worse in many small steps."""
ROUNDING = 0.02
"""The greatest share of a utilisation that is put down to rounded conversions."""

LOOSENED = "With the old limits and load cases it is {:.3f}."
HIDDEN = "It would fail with the old limits and load cases."
UNKNOWN = "Lower, but that may be because less is asked or the method changed."
UNCHECKED = "It can no longer be checked."
WAIVED = "Waived, not mended."


class Cause(NamedTuple):
    changes: tuple[Change, ...]
    """One, or those that were assessed together."""
    effect: float | None
    """On the utilisation; None where the check does not exist without them."""
    fails_alone: bool = False


@dataclass(slots=True, eq=False)
class CheckChange:
    """One check of one element in both revisions. Only the keys of the JSON are public."""

    spot: Spot
    """In the new revision, where it is there."""
    old_spot: Spot | None
    old: Reading | None
    new: Reading | None
    change: Word
    movement: float = 0.0
    """Of the utilisation, with no credit for what was loosened."""
    notes: tuple[str, ...] = ()
    causes: tuple[Cause, ...] = ()
    interaction: float | None = None

    @property
    def criterion(self) -> str:
        return self.spot.criterion

    @property
    def check(self) -> str:
        return self.spot.check

    @property
    def element(self) -> str:
        return self.spot.place.element

    @property
    def old_status(self) -> Status | None:
        return self.old.status if self.old else None

    @property
    def new_status(self) -> Status | None:
        return self.new.status if self.new else None

    @property
    def old_utilisation(self) -> float | None:
        return self.old.utilisation if self.old else None

    @property
    def new_utilisation(self) -> float | None:
        return self.new.utilisation if self.new else None

    @property
    def is_regression(self) -> bool:
        return self.new_status == "fail" and self.change in ("new-failure", "worse")

    @property
    def is_hidden(self) -> bool:
        """A failure that is not mended, and yet no longer counts as one."""
        gone = self.old_status == "fail" and self.new_status != "fail" and self.change != "fixed"
        return gone or HIDDEN in self.notes or WAIVED in self.notes

    def to_dict(self, numbers: dict[Change, int]) -> dict[str, Any]:
        place = self.spot.place
        return {
            "criterion": self.criterion,
            "check": self.check,
            **place._asdict(),
            "position": place.position and [part / 1e3 for part in place.position],
            "change": self.change,
            "old_element": self.old_spot.place.element if self.old_spot else None,
            "old_load_case": self.old.load_case if self.old else None,
            "new_load_case": self.new.load_case if self.new else None,
            "old_status": self.old_status,
            "new_status": self.new_status,
            "old_utilisation": self.old_utilisation,
            "new_utilisation": self.new_utilisation,
            "causes": [
                {
                    "changes": [numbers[change] for change in cause.changes],
                    "text": "; ".join(change.text for change in cause.changes[:3])
                    + f"; and {len(cause.changes) - 3} more" * (len(cause.changes) > 3),
                    "effect": cause.effect,
                    "fails_alone": cause.fails_alone,
                }
                for cause in self.causes
            ],
            "interaction": self.interaction,
            "notes": list(self.notes),
        }


class Fairness(NamedTuple):
    """What keeps a revision from credit that it has not earned, and from blame for rounding."""

    held: dict[Spot, float | None]
    """Utilisations of the new design, held to the old limits and load cases, where that differs."""
    rounded: bool = False
    doubted_criteria: frozenset[str] = frozenset()
    """Those for which `held` could not be worked out, as for the load cases below."""
    doubted_cases: frozenset[str] = frozenset()


def _judged(
    spot: Spot, old: Reading, new: Reading, before: float, after: float, fairness: Fairness
) -> tuple[float, list[str]]:
    """The utilisation by which the new revision is judged, and why it is not the actual one."""
    held = fairness.held.get(spot, after)
    doubted = spot.criterion in fairness.doubted_criteria or old.load_case in fairness.doubted_cases
    if held is None or doubted or new.partial > old.partial:
        return max(before, after), [UNKNOWN] * (after < before - STILL)
    if fairness.rounded and abs(after - held) <= ROUNDING * held and after > held:
        return held, []
    if held <= after:
        return after, []
    if held > 1 >= after:
        return held, [HIDDEN]
    eased = held - after > max(STILL, ROUNDING * held * fairness.rounded)
    return held, [LOOSENED.format(held)] * eased


def _compared(
    spot: Spot, old: Reading | None, new: Reading, fairness: Fairness
) -> tuple[Word, float, list[str]]:
    before, after = old.utilisation if old else None, new.utilisation
    waived = [WAIVED] * (new.status == "waived" and not (old and old.status == "waived"))
    if after is None:
        gone = before is not None
        return "removed" if gone else "same" if old else "added", 0.0, [UNCHECKED] * gone
    if old is None or before is None:
        return "new-failure" if new.status == "fail" else "added", 0.0, waived
    judged, notes = _judged(spot, old, new, before, after, fairness)
    movement = judged - before
    word: Word = "same"
    if new.status == "fail" and old.status != "fail":
        word = "new-failure"
    elif before > 1 >= judged and new.status == "pass":
        word = "fixed"
    elif movement > (STILL_FAILING if judged > 1 else STILL):
        word = "worse"
    elif movement < -STILL and not waived:
        word = "better"
    return word, movement, notes + waived


def compare_checks(
    olds: Readings, news: Readings, matches: Matches, fairness: Fairness
) -> Iterator[CheckChange]:
    """In the new revision's order, then those that it lacks."""
    used = set()
    for spot, new in news.items():
        before = spot._replace(place=matches[spot.place]) if spot.place in matches else None
        old = olds.get(before) if before else None
        used.add(before)
        word, movement, notes = _compared(spot, old, new, fairness)
        yield CheckChange(spot, before if old else None, old, new, word, movement, tuple(notes))
    for spot, old in olds.items():
        if spot not in used:
            yield CheckChange(spot, spot, old, None, "removed")


def alike(checks: Sequence[CheckChange]) -> list[list[CheckChange]]:
    """In the order given, those of one check on one panel together: they usually move alike."""
    groups: dict[tuple[object, ...], list[CheckChange]] = {}
    for each in checks:
        place = each.spot.place
        key = each.criterion, each.check, each.change, place.section, place.panel or place.element
        groups.setdefault(key, []).append(each)
    return list(groups.values())


def by_utilisation(checks: Sequence[CheckChange]) -> list[CheckChange]:
    # Rounded, so that port and starboard keep their order.
    return sorted(checks, key=lambda c: -round(c.new_utilisation or c.old_utilisation or 0.0, 9))


def movers(checks: Sequence[CheckChange]) -> list[list[CheckChange]]:
    """Those worse or better that have no heading of their own, the largest movement first."""
    moved = [c for c in checks if c.change in ("worse", "better")]
    moved = [c for c in moved if not (c.is_regression or c.is_hidden)]
    return alike(sorted(moved, key=lambda c: -round(abs(c.movement), 9)))
