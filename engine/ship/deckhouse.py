"""A deckhouse, the hull under it and what supports the one on the other."""

import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Discriminator, Field, Tag, model_validator

from ..problems import KeyPath, refuse
from ..units import Quantity
from .fields import (
    IN_ORDER,
    OR_CONSTANT,
    Dimension,
    Measure,
    Model,
    Name,
    Spacing,
    Station,
    Thickness,
)
from .profiles import Profile
from .references import MaterialName, SectionName
from .section import Drawing, Faults, Section

if TYPE_CHECKING:
    from .model import Ship

MOST_POINTS = 200
SAME_PLACE = 1e-6
"""Positions that differ by less than this share of the house's length count as one."""
ON_DECK = 0.03
"""How far a drawn house's foot may lie from the deck, as a share of the hull's depth."""

Area = Annotated[float, Measure(Quantity.AREA, 1e-3, 50, "positive")]
Rise = Annotated[float, Measure(Quantity.LENGTH, 0.05, 100, "positive", most=1e3)]
Foundation = Annotated[float, Measure(Quantity.STRESS, 1e-4, 1e5, "not negative")]


class Properties(Model):
    """A hull or a house given as a beam."""

    area: Area
    """m2."""
    inertia: Annotated[float, Measure(Quantity.INERTIA, 1e-4, 1e4, "positive")]
    """m4, about its own centroid."""
    centroid: Rise
    """m above its own base."""
    height: Rise
    """m. A hull's is to the deck on which the house stands."""
    shear_area: Area | None = None
    """m2 of vertical plating. Without it the beam is rigid in shear."""
    material: MaterialName

    @property
    def greatest_inertia(self) -> float:
        """With all the area at the top and the base."""
        return self.area * self.centroid * (self.height - self.centroid)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.centroid >= self.height:
            refuse([(("centroid",), "must be below 'height': measure it from this body's base")])
        # A slip of units is far past the bound; a bulwark or a coaming may be a little past it.
        if self.inertia > 10 * self.greatest_inertia:
            most = f"{self.greatest_inertia / Quantity.INERTIA.factor:.3g} m4"
            refuse([(("inertia",), f"this area and height can give at most {most}; check units")])
        return self


class Deck(Model):
    """The deck that carries the house."""

    breadth: Dimension
    """m between the hull's sides, where the beams are supported."""
    offset: Rise
    """m from the hull's side to the house's side."""
    thickness: Thickness

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.offset >= self.breadth / 2:
            refuse([(("offset",), "leaves no room for the house: it must be under half 'breadth'")])
        return self


class DeckBeams(Model):
    profile: Profile
    spacing: Spacing


class Bulkhead(Model):
    """A transverse bulkhead, or a pair of partial ones, under the two sides of the house."""

    thickness: Thickness
    height: Rise
    """m down from the deck."""


class PointSupport(Model):
    x: Station
    stiffness: Annotated[float, Measure(Quantity.LINE_LOAD, 10, 1e10, "positive")] | None = None
    """kN/m, both sides together."""
    bulkhead: Bulkhead | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (self.stiffness is None) == (self.bulkhead is None):
            raise ValueError("give either 'stiffness' or 'bulkhead'")
        return self


class Support(Model):
    """Stiffnesses are for both sides of the house together, and add up."""

    stiffness: Annotated[
        tuple[tuple[Station, Foundation], ...], Field(max_length=MOST_POINTS), IN_ORDER, OR_CONSTANT
    ] = ((0.0, 0.0),)
    """MPa, or [[x, MPa], ...]: vertical force a unit length for unit deflection."""
    deck_shear: Annotated[float, Measure(Quantity.STRESS, 1, 1e7, "positive")] | None = None
    """MPa: shear flow for unit slip between hull and house. By default from `deck`, else rigid."""
    deck: Deck | None = None
    beams: Annotated[tuple[DeckBeams, ...], Field(max_length=20)] = ()
    points: Annotated[tuple[PointSupport, ...], Field(max_length=MOST_POINTS)] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.deck is None and (self.beams or any(point.bulkhead for point in self.points)):
            raise ValueError(
                "add 'deck: {breadth, offset, thickness}': beams and bulkheads need it"
            )
        if not (self.beams or len(self.points) > 1 or any(K for _, K in self.stiffness)):
            raise ValueError(
                "nothing holds the house: give a 'stiffness' above zero, 'beams' or two 'points'"
            )
        return self


def _drawn_or_not(given: object) -> str:
    drawn = isinstance(given, Drawing) or (isinstance(given, dict) and "panels" in given)
    return "<drawn>" if drawn else "<properties>"


def _named_or_not(given: object) -> str:
    return "<properties>" if isinstance(given, dict | Properties) else "<name>"


class Deckhouse(Model):
    name: Name
    start: Station
    """m; the aft end."""
    end: Station
    house: Annotated[
        Annotated[Drawing, Tag("<drawn>")] | Annotated[Properties, Tag("<properties>")],
        Discriminator(_drawn_or_not),
    ]
    """Its properties, or `panels` drawn like a section's."""
    hull: Annotated[
        Annotated[SectionName, Tag("<name>")] | Annotated[Properties, Tag("<properties>")],
        Discriminator(_named_or_not),
    ]
    """Its properties without the house, or the name of a section."""
    support: Support
    expansion_joints: Annotated[tuple[Station, ...], Field(max_length=20)] = ()
    """The x at which the house is cut through down to the deck."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        refuse(self._faults())
        return self

    def _faults(self) -> Faults:
        if self.end <= self.start:
            yield ("end",), "must be forward of 'start', that is, greater"
            return
        slack = SAME_PLACE * (self.end - self.start)
        extent = f"the house runs from x = {self.start / 1e3:g} to {self.end / 1e3:g} m"
        for index, point in enumerate(self.support.points):
            if not self.start - slack <= point.x <= self.end + slack:
                yield ("support", "points", index, "x"), f"is not under the house: {extent}"
        for index, x in enumerate(self.expansion_joints):
            if not self.start + slack < x < self.end - slack:
                yield ("expansion_joints", index), f"is not between the house's ends: {extent}"
        if any(b - a <= slack for a, b in itertools.pairwise(sorted(self.expansion_joints))):
            yield ("expansion_joints",), "two joints share one place; remove one"
        if isinstance(self.house, Drawing) and _top(self.house) <= _base(self.house):
            yield ("house", "panels"), "the house has no height: draw its sides too"


def _base(drawing: Drawing) -> float:
    return min(z for panel in drawing.panels for _, z in panel.path)


def _top(drawing: Drawing) -> float:
    return max(z for panel in drawing.panels for _, z in panel.path)


def strength_deck(section: Section) -> tuple[float, float]:
    """The least and greatest z at which a house may stand: the top deck, with its camber."""
    decks = [[z for _, z in panel.path] for panel in section.panels if panel.role == "deck"]
    highest = max(decks, key=max, default=[_top(section)])
    slack = ON_DECK * (_top(section) - _base(section))
    return min(highest) - slack, max(highest) + slack


def deckhouse_problems(ship: "Ship") -> Iterator[tuple[KeyPath, str]]:
    """Faults that show only when a deckhouse is seen with the rest of the file."""
    sections = {section.name: section for section in ship.sections}
    for index, deckhouse in enumerate(ship.deckhouses):
        house, hull = deckhouse.house, deckhouse.hull
        if isinstance(house, Drawing) and isinstance(hull, str) and hull in sections:
            low, high = strength_deck(sections[hull])
            if not low <= _base(house) <= high:
                yield (
                    ("deckhouses", index, "house", "panels"),
                    f"the house's foot, at z = {_base(house) / 1e3:g} m, is not on the top deck of "
                    f"'{hull}', near z = {(low + high) / 2e3:.3g} m; draw it in the ship's axes, "
                    "and leave it out of the section",
                )
            one_side = all(y >= 0 for panel in house.panels for y, _ in panel.path)
            if sections[hull].symmetric and one_side and "symmetric" not in house.model_fields_set:
                reason = (
                    "only y >= 0 is drawn: add 'symmetric: true', or false if that is all of it"
                )
                yield ("deckhouses", index, "house"), reason
