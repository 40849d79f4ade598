"""What each gauged place has lost, and the margin that it has left."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ..ship.gaugings import Gauging
from ..ship.model import Ship
from ..ship.section import Section
from ..structure.gauged import find_longitudinals, strake_segments
from ..structure.section import SectionStructure, build_section, structure_of
from .assessment import Assessment
from .result import Result
from .rows import Rows

Part = Literal["strake", "web", "flange"]


@dataclass(frozen=True)
class GaugedPlace:
    """A strake, or a longitudinal's web or flange, on one side. Thicknesses are in mm."""

    section: str
    panel: str
    side: str
    part: Part
    number: int
    """Of the strake or the longitudinal."""
    design: float
    """Gross."""
    corrosion: float
    """The design's allowance."""
    measured: float
    """The least of the readings."""
    readings: int
    worst: Result | None
    """Of the elements that it is part of: by status, then utilisation. None if none was checked."""

    @property
    def diminution(self) -> float:
        """Negative where more than the design's thickness was measured."""
        return self.design - self.measured

    def to_dict(self) -> dict[str, Any]:
        own = {key: value for key, value in vars(self).items() if key != "worst"}
        lost = {"diminution": self.diminution, "diminution_share": self.diminution / self.design}
        keys = ("status", "utilisation", "margin", "criterion", "check", "element", "load_case")
        return own | lost | {key: getattr(self.worst, key, None) for key in keys}


def gauged_places(assessment: Assessment) -> list[GaugedPlace]:
    """By section, in the order in which the places were first gauged."""
    ship = assessment.ship
    worst = _worst_rows(assessment) if ship.gaugings else {}
    found = []
    for section in ship.sections:
        for (panel, side, part, number), place in _places(ship, section).items():
            ranked = [worst[element] for element in place.elements if element in worst]
            result = None
            if ranked:
                _, rows, index = max(ranked, key=lambda entry: entry[0])
                (result,) = assessment.results(rows, np.array([index]))
            sizes = place.design, place.corrosion, min(place.readings), len(place.readings)
            found.append(GaugedPlace(section.name, panel, side, part, number, *sizes, result))
    return found


@dataclass
class _Place:
    design: float
    corrosion: float
    elements: list[str]
    readings: list[float]


_Key = tuple[str, str, Part, int]


def _places(ship: Ship, section: Section) -> dict[_Key, _Place]:
    design, gauged = build_section(section, ship.all_materials), structure_of(ship, section)
    places: dict[_Key, _Place] = {}
    for gauging in ship.gaugings_of(section):
        find = _longitudinals if gauging.longitudinal else _strakes
        for key, place in find(design, gauged, gauging):
            if places.setdefault(key, place) is not place:
                places[key].readings += place.readings
    return places


def _strakes(
    design: SectionStructure, gauged: SectionStructure, gauging: Gauging
) -> Iterator[tuple[_Key, _Place]]:
    plating, number = design.plating, gauging.strake or 1
    strake = strake_segments(design.definition, plating, gauging.panel, number)
    for side in filter(gauging.reaches, np.unique(plating.side[strake]).tolist()):
        own = np.flatnonzero(strake & (plating.side == side))
        fields = np.unique(gauged.plating.field[own])
        elements = [gauged.fields.places[n].element for n in fields[fields >= 0]]
        sizes = float(plating.thickness[own[0]]), float(plating.corrosion[own[0]])
        if gauging.thickness:
            place = _Place(*sizes, elements, [gauging.thickness])
            yield (gauging.panel, side, "strake", number), place


def _longitudinals(
    design: SectionStructure, gauged: SectionStructure, gauging: Gauging
) -> Iterator[tuple[_Key, _Place]]:
    bars, number = design.stiffeners, gauging.longitudinal or 0
    for side, index in find_longitudinals(bars, gauging.panel, number).items():
        parts: dict[Part, tuple[float | None, float]] = {
            "web": (gauging.thickness, float(bars.profile.web_thickness[index])),
            "flange": (gauging.flange, float(bars.profile.flange_thickness[index])),
        }
        elements = [gauged.stiffeners.places[index].element]
        for part, (reading, gross) in parts.items():
            if reading and gauging.reaches(side):
                place = _Place(gross, float(bars.corrosion[index]), elements, [reading])
                yield (gauging.panel, side, part, number), place


def _worst_rows(assessment: Assessment) -> dict[str, tuple[tuple[int, float], Rows, int]]:
    """For each element of a section, the rank and the place of its worst result."""
    worst: dict[str, tuple[tuple[int, float], Rows, int]] = {}
    for rows in (rows for rows in assessment.rows if rows.places[0].section):
        utilisation = np.nan_to_num(rows.utilisation)
        order = np.lexsort((-utilisation, -rows.status, rows.element))
        for index in order[np.flatnonzero(np.diff(rows.element[order], prepend=-1))].tolist():
            rank = int(rows.status[index]), float(utilisation[index])
            element = rows.places[rows.element[index]].element
            if element not in worst or rank > worst[element][0]:
                worst[element] = rank, rows, index
    return worst
