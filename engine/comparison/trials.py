"""Assessments of ships that lie between the two revisions."""

from collections.abc import Collection, Sequence, Set

from ..assessment.assess import assess
from ..plugin import registry
from ..reading.cross_checks import cross_faults
from ..ship.model import Ship
from ..structure.elements import Place
from .blend import Blend
from .matching import match
from .readings import Readings, Spot, places_of, readings


def narrowed(ship: Ship, spots: Collection[Spot]) -> Ship:
    """Without the criteria, sections and entries that those checks do not rest on."""
    criteria = {spot.criterion for spot in spots}
    names = {spot.place.section or spot.place.element for spot in spots}
    entries = {
        key: tuple(entry for entry in getattr(ship, key) if entry.name in names)
        for key in ("plates", "cylinders", "deckhouses")
    }
    names |= {house.hull for house in entries["deckhouses"] if isinstance(house.hull, str)}
    sections = tuple(section for section in ship.sections if section.name in names)
    kept = {None, *(section.name for section in sections)}
    return ship.model_copy(
        update={
            "sections": sections,
            "criteria": tuple(id for id in registry.expand(ship.criteria) if id in criteria),
            "waivers": tuple(waiver for waiver in ship.waivers if waiver.section in kept),
            **entries,
        }
    )


def _without_holds(ship: Ship) -> Ship:
    sections = tuple(section.model_copy(update={"holds": ()}) for section in ship.sections)
    return ship.model_copy(update={"sections": sections})


def resting_on_holds(ship: Ship, spots: Collection[Spot], results: Readings) -> set[Spot]:
    """Those that need the solution along the holds, which takes longer than all else together."""
    if not any(section.holds for section in ship.sections):
        return set()
    without = readings(assess(_without_holds(narrowed(ship, spots))))
    return {spot for spot in spots if without.get(spot) != results[spot]}


def neighbours(spots: Collection[Spot], results: Readings) -> list[Place]:
    """The elements among which those of the spots have to be told apart."""
    criteria = {spot.criterion for spot in spots}
    names = {spot.place.section or spot.place.element for spot in spots}
    near = (place for criterion, _, place in results if criterion in criteria)
    return [place for place in dict.fromkeys(near) if (place.section or place.element) in names]


def trial(
    blend: Blend,
    chosen: Set[int],
    spots: Collection[Spot],
    places: Sequence[Place],
    *,
    holds: bool = True,
) -> Readings | None:
    """The results at those spots of the new revision; None if those changes make no valid ship.

    `places` are those that `neighbours` gives for the spots.
    """
    try:
        ship = blend.given(chosen)
        if any(cross_faults(ship)):
            return None
        found = readings(assess(narrowed(ship if holds else _without_holds(ship), spots)))
    except (ValueError, LookupError, ArithmeticError):
        # The engine takes a ship to have passed the reader, so it may stop at any of these.
        return None
    matches = match(places_of(found), places)
    there = {s: Spot(s.criterion, s.check, matches[s.place]) for s in spots if s.place in matches}
    return {spot: found[other] for spot, other in there.items() if other in found}
