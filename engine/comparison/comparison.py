"""Two revisions compared."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..ship.model import Ship
from ..units import Quantity
from . import saved_changes
from .causes import find_causes
from .change import Change
from .checks import WORDS, CheckChange, Word, compare_checks
from .differences import differences
from .loosening import fairness, mark_loosenings
from .matching import match, renames_by_position
from .readings import places_of
from .renames import Renames
from .revision import Revision, assessed, saved

Outcome = Literal["worse", "incomplete", "no-worse"]

PROPERTIES = {
    "mass_per_length": Quantity.MASS_PER_LENGTH,
    "deck_modulus": Quantity.SECTION_MODULUS,
    "bottom_modulus": Quantity.SECTION_MODULUS,
    "neutral_axis": Quantity.LENGTH,
    "inertia": Quantity.INERTIA,
}
NO_CAUSES = (
    "The old revision is a saved result: changes to the structure and the loads are not known, "
    "and no causes are given."
)


class SectionChange(NamedTuple):
    """A section as the result files of the two revisions give it; None where one lacks it."""

    name: str
    old: Mapping[str, Any] | None
    new: Mapping[str, Any] | None


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """Only `outcome`, `changes`, `checks`, `notes` and `to_dict` are public."""

    old: Revision
    new: Revision
    changes: list[Change]
    """Those that loosen first."""
    checks: list[CheckChange]
    notes: tuple[str, ...]
    """How the causes were found."""
    renames: Renames

    @cached_property
    def outcome(self) -> Outcome:
        if any(check.is_regression for check in self.checks):
            return "worse"
        results = self.new.readings.values()
        return "incomplete" if not results or any(r.partial for r in results) else "no-worse"

    @cached_property
    def counts(self) -> dict[Word, int]:
        found = Counter(check.change for check in self.checks)
        return {word: found[word] for word in WORDS}

    @cached_property
    def sections(self) -> list[SectionChange]:
        olds = {
            self.renames.new_name(("sections",), s["name"]): s for s in self.old.head["sections"]
        }
        news = {section["name"]: section for section in self.new.head["sections"]}
        return [SectionChange(n, olds.get(n), news.get(n)) for n in dict.fromkeys([*news, *olds])]

    def to_dict(self) -> dict[str, Any]:
        """The comparison as its JSON file holds it."""
        numbers = {change: n for n, change in enumerate(self.changes)}
        return {
            "format": 1,
            "outcome": self.outcome,
            "program_version": self.new.head["program_version"],
            "old": _described(self.old),
            "new": _described(self.new),
            "counts": self.counts,
            "notes": list(self.notes),
            "sections": [
                {"name": name, "old": _properties(old), "new": _properties(new)}
                for name, old, new in self.sections
            ],
            "changes": [change.to_dict() for change in self.changes],
            "checks": [check.to_dict(numbers) for check in self.checks],
        }

    def __repr__(self) -> str:
        return f"<Comparison: {self.outcome}, {len(self.changes)} changes>"


def _described(revision: Revision) -> dict[str, Any]:
    head = revision.head
    return {**head["ship"], "verdict": head["verdict"], "inputs": head["inputs"]}


def _properties(section: Mapping[str, Any] | None) -> dict[str, Any] | None:
    return None if section is None else {key: section[key] for key in PROPERTIES}


def compare(old: Ship | Mapping[str, Any], new: Ship) -> Comparison:
    """Assess both revisions and compare them. `old` may be a result as `to_dict` gives it."""
    before = assessed(assess(old)) if isinstance(old, Ship) else saved(old)
    return compare_revisions(before, assess(new))


def compare_revisions(old: Revision, assessment: Assessment) -> Comparison:
    new, ship = assessed(assessment), assessment.ship
    if old.ship is None:
        return _with_saved(old, new, assessment)
    found = differences(old.ship, ship)
    changes = mark_loosenings(found.changes, found.blend, assessment)
    matches = match(places_of(old.readings), places_of(new.readings), found.renames)
    fair = fairness(changes, found.blend, found.exact, ship, new.readings)
    checks = list(compare_checks(old.readings, new.readings, matches, fair))
    notes = find_causes(checks, changes, found.blend, ship, new.readings)
    return Comparison(old, new, changes, checks, tuple(notes), found.renames)


def _with_saved(old: Revision, new: Revision, assessment: Assessment) -> Comparison:
    ship, places = assessment.ship, (places_of(old.readings), places_of(new.readings))
    before, doubts = saved_changes.as_it_was(old, ship)
    found = differences(before, ship)
    changes = mark_loosenings(found.changes, found.blend, assessment)
    doubts += saved_changes.new_versions(old, new)
    dropped = list(saved_changes.dropped_cases(old, assessment))
    fair = fairness(changes, found.blend, found.exact, ship, new.readings)
    fair = fair._replace(
        doubted_criteria=fair.doubted_criteria | {change.key[1] for change in doubts},
        doubted_cases=frozenset(change.key[1] for change in dropped),
    )
    renames = renames_by_position(*places)
    checks = list(compare_checks(old.readings, new.readings, match(*places, renames), fair))
    changes = [*doubts, *dropped, *saved_changes.new_waivers(checks), *changes]
    return Comparison(old, new, changes, checks, (NO_CAUSES,), renames)
