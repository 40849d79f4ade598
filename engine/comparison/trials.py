"""Assessments of ships that lie between the two revisions."""

from collections.abc import Collection, Set

from ..assessment.assess import assess
from ..plugin import registry
from ..reading.cross_checks import cross_faults
from ..ship.model import Ship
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


def trial(
    blend: Blend, chosen: Set[int], spots: Collection[Spot], everything: Readings
) -> Readings | None:
    """The results at those spots of the new revision; None if those changes make no valid ship.

    `everything` is the new revision's results, among which the elements are matched.
    """
    try:
        ship = blend.given(chosen)
        if any(cross_faults(ship)):
            return None
        found = readings(assess(narrowed(ship, spots)))
    except (ValueError, LookupError, ArithmeticError):
        # The engine takes a ship to have passed the reader, so it may stop at any of these.
        return None
    criteria = {spot.criterion for spot in found}
    places = list(dict.fromkeys(s.place for s in everything if s.criterion in criteria))
    matches = match(places_of(found), places)
    there = {s: Spot(s.criterion, s.check, matches[s.place]) for s in spots if s.place in matches}
    return {spot: found[other] for spot, other in there.items() if other in found}
