"""A deckhouse and its hull under load, each as it would be if the other were not there."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Labels, Mask, lock
from ..ship.deckhouse import Deckhouse, Properties
from ..ship.loads import LoadCase
from ..ship.materials import Material
from ..ship.model import Particulars, Ship
from ..structure.deckhouse import Body, DeckhouseStructure, build_deckhouse
from ..structure.elements import Place
from ..structure.section import SectionStructure
from ..structure.walls import walls_with_house
from .girder import girder_loads
from .pieces import at_feet, read
from .state import case_names
from .temperature import Temperatures, plating_temperatures, temperatures_with_house
from .thermal import section_plane

_WAVE_KNOTS = (0.0, 0.4, 0.65, 1.0)
"""Where the wave moment of UR S11 has its kinks, as shares of the rule length."""
_NOT_DRAWN = (
    "The temperatures from `surroundings` need the plating of both house and hull. Draw the house "
    "with `panels` and name a section as its `hull`, or give the temperature `by_height`."
)


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedBody(Body):
    """A beam and the fibres at which its stress is checked: of a hull, those of its deck."""

    height: Floats
    """Of each fibre, above the centroid."""
    fibre_modulus: Floats
    yield_stress: Floats
    thermal_stress: Floats
    """Load case x fibre, while the body is free."""
    free_strain: Floats
    """This and the next are load case x 1: from temperature, at the centroid."""
    free_curvature: Floats

    @property
    def top(self) -> int:
        return int(np.argmax(self.height))

    @property
    def foot(self) -> int:
        return int(np.argmin(self.height))

    def stress(self, fibre: int | Ints, force: Floats, moment: Floats) -> Floats:
        """Under an axial force and a hogging moment of its own."""
        plain = force / self.area + moment * self.height[fibre] / self.inertia
        return np.asarray(plain * self.fibre_modulus[fibre] / self.modulus)


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedDeckhouse:
    """A deckhouse as one element, so its results are load case x 1."""

    places: tuple[Place]
    cases: Labels
    structure: DeckhouseStructure
    house: LoadedBody
    hull: LoadedBody
    notes: Mapping[str, Mask | bool]
    """What a result should say about how the file was read, and for which load cases."""
    not_assessed: Mapping[str, Mask]
    """Why no result can be given, and for which load cases."""
    _particulars: Particulars
    _load_cases: tuple[LoadCase, ...]

    def moment(self, x: Floats) -> Floats:
        """The girder's moment, still-water plus wave, as load case x position."""
        return girder_loads(self._particulars, self._load_cases, x).moment

    @property
    def knots(self) -> Floats:
        """The x between which every load case's moment is linear."""
        curves = [
            c for case in self._load_cases for c in (case.still_water_moment, case.wave_moment)
        ]
        x = [x for curve in curves if not isinstance(curve, str) and curve[1:] for x, _ in curve]
        if any(isinstance(curve, str) for curve in curves):
            x += [share * (self._particulars.length or 0.0) for share in _WAVE_KNOTS]
        return np.unique(np.array(x, dtype=float))


class _Fibres(NamedTuple):
    rows: Floats
    """Height, modulus, yield stress, then the thermal stress of each load case; by fibre."""
    strain: Floats
    curvature: Floats


def load_deckhouse(
    ship: Ship, deckhouse: Deckhouse, load_cases: Sequence[LoadCase]
) -> LoadedDeckhouse:
    built = build_deckhouse(ship, deckhouse)
    house, hull = built.house, built.hull
    level = hull.centroid + hull.lever
    below = above = None
    unknown = np.array([[case.surroundings is not None] for case in load_cases])
    if isinstance(hull.source, SectionStructure) and isinstance(house.source, SectionStructure):
        below, above = temperatures_with_house(
            hull.source, house.source, deckhouse.name, load_cases
        )
        unknown[:] = False
    if isinstance(house.source, Material):
        ends = np.array([level, level + built.height])
        of_house = _given(house, house.source, ends, ends, load_cases)
    else:
        of_house = _drawn(
            house, house.source, None, above or plating_temperatures(house.source, load_cases)
        )
    if isinstance(hull.source, Material):
        assert isinstance(deckhouse.hull, Properties)
        ends = np.array([level - deckhouse.hull.height, level])
        of_hull = _given(hull, hull.source, ends, ends[1:], load_cases)
    else:
        of_hull = _drawn(
            hull, hull.source, built.deck, below or plating_temperatures(hull.source, load_cases)
        )
    return LoadedDeckhouse(
        places=(Place(deckhouse.name, "deckhouse"),),
        cases=case_names(load_cases),
        structure=built,
        house=_loaded(house, of_house),
        hull=_loaded(hull, of_hull),
        notes=dict(_notes(ship, deckhouse, built, load_cases)),
        not_assessed={_NOT_DRAWN: unknown},
        _particulars=ship.particulars,
        _load_cases=tuple(load_cases),
    )


def _loaded(body: Body, fibres: _Fibres) -> LoadedBody:
    # Most fibres repeat another: the two sides, and every strip of a level deck.
    _, first = np.unique(fibres.rows.round(6), axis=1, return_index=True)
    rows = fibres.rows[:, first]
    loaded = LoadedBody(
        **vars(body),
        height=rows[0],
        fibre_modulus=rows[1],
        yield_stress=rows[2],
        thermal_stress=rows[3:],
        free_strain=fibres.strain,
        free_curvature=fibres.curvature,
    )
    lock(loaded)
    return loaded


def _given(
    body: Body, material: Material, ends: Floats, checked: Floats, cases: Sequence[LoadCase]
) -> _Fibres:
    """Nothing says where its area lies, so the temperature is taken as straight, base to top."""
    free = np.zeros((len(cases), 2))
    for n, case in enumerate(cases):
        if given := case.temperature:
            free[n] = read(given.by_height, ends) + read(given.by_breadth, np.zeros(2))
    free *= material.expansion
    curvature = np.diff(free) / np.diff(ends)
    rows = np.zeros((3 + len(cases), len(checked)))
    rows[0], rows[1], rows[2] = checked - body.centroid, material.modulus, material.yield_stress
    return _Fibres(rows, free[:, :1] + curvature * (body.centroid - ends[0]), curvature)


def _drawn(
    body: Body, built: SectionStructure, deck: Mask | None, temperatures: Temperatures
) -> _Fibres:
    """The fibres of the deck's plating or, with no `deck`, of all plating and longitudinals."""
    plating, feet, stiffeners = built.plating, built.feet, built.stiffeners
    pieces, temperature = temperatures
    plane = section_plane(built, pieces, temperature)

    def rows(points: Floats, E: Floats, yield_stress: Floats, free_strain: Floats) -> Floats:
        height = built.properties.strain_per_moment(points) * body.modulus * body.inertia
        return np.vstack([height, E, yield_stress, E * (plane.strain(points) - free_strain)])

    checked = (plating.girder_thickness > 0 if deck is None else deck)[pieces.segment]
    segment = pieces.segment[checked]
    parts = [
        rows(
            pieces.points[checked, end],
            plating.modulus[segment],
            plating.yield_stress[segment],
            plating.expansion[segment] * temperature[:, checked, end],
        )
        for end in (0, 1)
    ]
    if deck is None:
        free_strain = stiffeners.expansion * at_feet(built, pieces, temperature)
        for height in (feet.offset, feet.offset + stiffeners.profile.height):
            points = feet.point + height[:, None] * feet.direction
            found = rows(points, stiffeners.modulus, stiffeners.yield_stress, free_strain)
            parts.append(found[:, stiffeners.effective > 0])
    return _Fibres(np.hstack(parts), plane.coefficients[:, :1], plane.coefficients[:, 2:])


def _notes(
    ship: Ship, deckhouse: Deckhouse, built: DeckhouseStructure, cases: Sequence[LoadCase]
) -> Iterator[tuple[str, Mask | bool]]:
    heated = np.array([case.temperature is not None for case in cases], dtype=bool)[:, None]
    for name, body in (("house", deckhouse.house), ("hull", deckhouse.hull)):
        if isinstance(body, Properties):
            yield (
                f"The {name} is given by its properties, so its temperature is taken as straight "
                "from base to top, by `by_height` and `by_breadth` on the centreline alone",
                heated,
            )
            yield (
                f"The {name}'s inertia or shear area is more than its area and height can give: "
                "check them",
                body.inertia > 1.001 * body.greatest_inertia or (body.shear_area or 0) > body.area,
            )
    hull, house = built.hull.source, built.house.source
    weathered = np.array([case.surroundings is not None for case in cases], dtype=bool)[:, None]
    if (
        weathered.any()
        and isinstance(hull, SectionStructure)
        and isinstance(house, SectionStructure)
    ):
        yield (
            "The deck does not close the house, so the hull's warmth hardly reaches it: draw its "
            "sides down to the deck, without a floor of its own",
            weathered & (not walls_with_house(hull, house, deckhouse.name).closes_house),
        )
    for section in ship.sections:
        if section.name == deckhouse.hull:
            yield (
                f"Section '{section.name}' does not lie under the house, but stands for the hull",
                not deckhouse.start <= ship.station(section) <= deckhouse.end,
            )
            top = max(z for panel in section.panels for _, z in panel.path)
            yield (
                f"Section '{section.name}' reaches well above the deck that the house is taken to "
                "stand on: give its top deck the role deck",
                top - built.hull.centroid > 1.4 * built.hull.lever,
            )
