"""A deckhouse and the hull under it as two beams, and the stiffness of what joins them."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask, lock
from ..problems import Invalid
from ..ship.deckhouse import Deck, DeckBeams, Deckhouse, PointSupport, Properties, strength_deck
from ..ship.materials import Material
from ..ship.model import Ship
from ..ship.section import Drawing, Section
from .plating import Plating
from .profiles import Profiles
from .section import SectionStructure, build_section, structure_of

FLANGE_SHARE = 0.2
"""The most deck plating that works with a beam, as a share of its span (ours)."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Body:
    """A house or a hull as a beam."""

    source: SectionStructure | Material
    """What was drawn, or the material of a body given by its properties."""
    modulus: float
    area: float
    """This and the inertia are transformed to `modulus`."""
    inertia: float
    shear_stiffness: float
    """G times the shear area; infinite where that is not given."""
    centroid: float
    """z in the ship's axes."""
    lever: float
    """From the centroid to the deck."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DeckhouseStructure:
    house: Body
    hull: Body
    deck: Mask
    """Which segments of a drawn hull are the deck under the house."""
    height: float
    """Of the house."""
    foot_thickness: float
    """Of all the house's sides at the deck together, less corrosion; NaN where not known."""
    foot_yield_stress: float
    cuts: Floats
    """The x of the aft end, the expansion joints and the forward end."""
    foundation: Floats
    """(n, 2): x and the distributed stiffness, linear between the points, constant beyond."""
    points: Floats
    """(n, 2): x and the stiffness of each point support."""
    deck_shear: float
    """Shear flow for unit slip between hull and house; infinite where rigid."""


class _Sides(NamedTuple):
    height: float
    thickness: float
    yield_stress: float


def beam_stiffness(E: float, I: float, B: float, d: float) -> float:
    """Of a simply supported beam of span B, loaded at d from each end (SSC-67, Table IV)."""
    return 12 * E * I / (d**2 * (3 * B - 4 * d))


def bulkhead_stiffness(G: float, h: float, t: float, d: float) -> float:
    """Of two panels h deep and d wide, in shear (SSC-67, Table IV)."""
    return 2 * G * h * t / d


def build_deckhouse(ship: Ship, deckhouse: Deckhouse) -> DeckhouseStructure:
    """Raises `Invalid`, with paths below the deckhouse, for geometry that cannot be assessed."""
    hull, deck, material = _hull(ship, deckhouse)
    house, sides = _house(ship, deckhouse.house, hull.centroid + hull.lever)
    support, G = deckhouse.support, _shear_modulus(material)
    from_beams, deck_shear = 0.0, math.inf
    if support.deck:
        from_beams = sum(_smeared(beams, support.deck, material) for beams in support.beams)
        deck_shear = 2 * G * support.deck.thickness / support.deck.offset
    points = sorted(
        (min(max(point.x, deckhouse.start), deckhouse.end), _stiffness(point, support.deck, G))
        for point in support.points
    )
    structure = DeckhouseStructure(
        house=house,
        hull=hull,
        deck=deck,
        height=sides.height,
        foot_thickness=sides.thickness,
        foot_yield_stress=sides.yield_stress,
        cuts=np.array([deckhouse.start, *sorted(deckhouse.expansion_joints), deckhouse.end]),
        foundation=np.add(support.stiffness, [0, from_beams]),
        points=np.array(points, dtype=float).reshape(-1, 2),
        deck_shear=support.deck_shear or deck_shear,
    )
    lock(structure)
    return structure


def _hull(ship: Ship, deckhouse: Deckhouse) -> tuple[Body, Mask, Material]:
    """The hull, its deck and what that is made of."""
    hull, house = deckhouse.hull, deckhouse.house
    if isinstance(hull, Properties):
        material = ship.material(hull.material)
        level = _foot_level(house) if isinstance(house, Drawing) else hull.height
        return _given(hull, material, level - hull.height, level), np.zeros(0, dtype=bool), material

    section = next(section for section in ship.sections if section.name == hull)
    built = structure_of(ship, section)
    plating, deck = built.plating, _deck(section, built.plating)
    if not deck.any():
        raise Invalid([(("hull",), f"the top deck of '{hull}' is not effective; check its panels")])
    level = _foot_level(house) if isinstance(house, Drawing) else plating.points[deck, :, 1].max()
    if level <= built.properties.neutral_axis:
        reason = f"the top deck of '{hull}' is below its neutral axis; check the panels' roles"
        raise Invalid([(("hull",), reason)])
    widest = np.argmax(plating.length * deck)
    return _drawn(built, float(level)), deck, ship.material(str(plating.material[widest]))


def _deck(section: Section, plating: Plating) -> Mask:
    low, _ = strength_deck(section)
    high_up = (plating.points[:, :, 1].min(axis=1) >= low) & (plating.girder_thickness > 0)
    is_deck = np.array([panel.role == "deck" for panel in section.panels])
    return np.asarray(high_up & is_deck[plating.panel] if is_deck.any() else high_up)


def _foot_level(house: Drawing) -> float:
    return min(z for panel in house.panels for _, z in panel.path)


def _house(ship: Ship, house: Drawing | Properties, level: float) -> tuple[Body, _Sides]:
    if isinstance(house, Properties):
        material = ship.material(house.material)
        thickness = (house.shear_area or math.nan) / house.height
        sides = _Sides(house.height, thickness, material.yield_stress)
        return _given(house, material, level, level), sides

    try:
        built = build_section(house, ship.all_materials)
    except Invalid as error:
        raise Invalid((("house", *path), message) for path, message in error.faults) from None
    plating, z = built.plating, built.plating.points[:, :, 1]
    height = float(z.max()) - level
    cut = level + 1e-3 * height
    foot = (z.min(axis=1) <= cut) & (z.max(axis=1) > cut) & (plating.girder_thickness > 0)
    if not foot.any():
        reason = "no effective side reaches the deck; check 'effective' and 'openings'"
        raise Invalid([(("house", "panels"), reason)])
    thickness = float((plating.thickness - plating.corrosion)[foot].sum())
    return _drawn(built, level), _Sides(height, thickness, float(plating.yield_stress[foot].min()))


def _given(body: Properties, material: Material, base: float, level: float) -> Body:
    return Body(
        source=material,
        modulus=material.modulus,
        area=body.area,
        inertia=body.inertia,
        shear_stiffness=_shear_modulus(material) * (body.shear_area or math.inf),
        centroid=base + body.centroid,
        lever=abs(base + body.centroid - level),
    )


def _drawn(built: SectionStructure, level: float) -> Body:
    plating, properties = built.plating, built.properties
    rise = plating.points[:, 1, 1] - plating.points[:, 0, 1]
    G = plating.modulus / (2 * (1 + plating.poisson))
    return Body(
        source=built,
        modulus=properties.modulus,
        area=properties.area,
        # An unsymmetric section is free to bend sideways too, which softens it.
        inertia=properties.inertia - properties.product**2 / properties.inertia_z,
        shear_stiffness=float(np.sum(G * plating.girder_thickness * rise**2 / plating.length)),
        centroid=properties.neutral_axis,
        lever=abs(properties.neutral_axis - level),
    )


def _shear_modulus(material: Material) -> float:
    return material.modulus / (2 * (1 + material.poisson))


def _smeared(beams: DeckBeams, deck: Deck, material: Material) -> float:
    flange = min(beams.spacing, FLANGE_SHARE * deck.breadth)
    beam = Profiles.of([beams.profile]).with_plate(np.array(flange), np.array(deck.thickness))
    I = float(beam.inertia[0])
    return beam_stiffness(material.modulus, I, deck.breadth, deck.offset) / beams.spacing


def _stiffness(point: PointSupport, deck: Deck | None, G: float) -> float:
    if point.bulkhead and deck:
        return bulkhead_stiffness(G, point.bulkhead.height, point.bulkhead.thickness, deck.offset)
    return point.stiffness or 0.0
