"""Which changes are assessed in one trial."""

import itertools
from collections.abc import Hashable, Sequence, Set

from ..structure.elements import Place
from .change import SUBJECTS, Change

Bundle = tuple[Change, ...]


def joined(bundles: Sequence[Bundle]) -> Bundle:
    return tuple(itertools.chain.from_iterable(bundles))


def subject_of(change: Change, houses: bool) -> str | None:
    """The section or entry to which it is confined, if any. A section may carry a deckhouse."""
    top = change.key[0]
    return change.key[1] if top in SUBJECTS and not (houses and top == "sections") else None


def reaching(bundle: Bundle, place: Place) -> Bundle:
    house, name = place.kind == "deckhouse", place.section or place.element
    return tuple(change for change in bundle if subject_of(change, house) in (None, name))


def can_reach(change: Change, subjects: Set[str]) -> bool:
    """`subjects` holds the criteria, kinds, sections and entries of some checks."""
    title = change.key[0] == "report" or change.key in (("ship", "name"), ("ship", "revision"))
    if change.number < 0 or title:
        return False
    if change.key[0] in ("criteria", "settings"):
        return change.key[1] in subjects
    return (subject := subject_of(change, "deckhouse" in subjects)) is None or subject in subjects


def units(changes: Sequence[Change]) -> list[Bundle]:
    """Each change alone, but a section's outline as one: a deck raised alone leaves it open."""
    found: dict[Hashable, list[Change]] = {}
    for change in changes:
        outline = change.panel and change.key[-1] in ("path", "radius")
        found.setdefault(change.section if outline else change, []).append(change)
    return [tuple(unit) for unit in found.values()]


def rounds(changes: Sequence[Change], houses: bool) -> list[Bundle]:
    """Sections and entries do not act on each other, so one trial takes a unit of each."""
    own: dict[str | None, list[Bundle]] = {}
    for unit in units(changes):
        own.setdefault(subject_of(unit[0], houses), []).append(unit)
    shared = own.pop(None, [])
    return [*map(joined, itertools.zip_longest(*own.values(), fillvalue=())), *shared]


def gathered(bundles: Sequence[Bundle], most: int) -> list[Bundle]:
    """By panel or load case, else by section, else evenly; in 2 to `most` bundles."""
    for depth in (4, 2):
        owners: dict[tuple[str, ...], list[Bundle]] = {}
        for bundle in bundles:
            owners.setdefault(bundle[0].key[: depth if bundle[0].panel else 2], []).append(bundle)
        if 1 < len(owners) <= most:
            return [joined(owned) for owned in owners.values()]
    size = -(-len(bundles) // most)
    return [joined(bundles[n : n + size]) for n in range(0, len(bundles), size)]
