"""Each gauging must name one place that exists, with a thickness that it could have."""

from collections.abc import Iterator

import numpy as np

from ..problems import unknown
from ..ship.gaugings import Gauging
from ..ship.model import Ship
from ..ship.section import Section
from ..structure.gauged import FLANGED, find_longitudinals, strake_segments
from ..structure.section import SectionStructure, build_section
from .messages import Fault

MOST_OVER_DESIGN = 1.5
"""Plate is rolled and renewed a little over its nominal thickness. More is another plate."""


def gauging_faults(ship: Ship) -> Iterator[Fault]:
    built: dict[str, SectionStructure] = {}
    for index, gauging in enumerate(ship.gaugings):
        named = [section for section in ship.sections if gauging.section in (None, section.name)]
        having = [section for section in named if gauging.panel in _panels(section)]
        if not having:
            panels = (name for section in named for name in _panels(section))
            yield ("gaugings", index, "panel"), unknown("panel", gauging.panel, panels)
        elif len(having) > 1:
            names = " and ".join(f"'{section.name}'" for section in having[:2])
            yield ("gaugings", index), f"add the section: {names} both have '{gauging.panel}'"
        else:
            if (name := having[0].name) not in built:
                built[name] = build_section(having[0], ship.all_materials)
            for key, message in _place_faults(built[name], gauging):
                yield ("gaugings", index, key), message


def _panels(section: Section) -> list[str]:
    return [panel.name for panel in section.panels]


def _place_faults(structure: SectionStructure, gauging: Gauging) -> Iterator[tuple[str, str]]:
    panel = next(each for each in structure.definition.panels if each.name == gauging.panel)
    if number := gauging.longitudinal:
        what, profile = f"longitudinal {number}", structure.stiffeners.profile
        found = find_longitudinals(structure.stiffeners, panel.name, number)
        if not found:
            count = sum(len(group.positions) for group in panel.stiffeners)
            why = f"it has {count}" if number > count else "it would lie in an opening"
            yield "longitudinal", f"'{panel.name}' has no {what}: {why}"
            return
        sides, index = list(found), next(iter(found.values()))
        design = {"thickness": profile.web_thickness[index]}
        if profile.kind[index] in FLANGED:
            design["flange"] = profile.flange_thickness[index]
        elif gauging.flange:
            yield "flange", f"{what} of '{panel.name}' has no flange to measure; give its web only"
    else:
        count, number = len(panel.thicknesses), gauging.strake or 1
        if number > count or (count > 1 and not gauging.strake):
            yield "strake", f"give a strake from 1 to {count}, counted along '{panel.name}'"
            return
        what, design = f"strake {number}", {"thickness": panel.thicknesses[number - 1]}
        segments = strake_segments(structure.definition, structure.plating, panel.name, number)
        sides = np.unique(structure.plating.side[segments]).tolist()
    what += f" of '{panel.name}'"
    if not sides:
        yield "strake", f"{what} lies in an opening, or is too narrow to be modelled"
    elif len(sides) > 1 and not gauging.side:
        yield "side", f"add the side ({', '.join(sides)} or both): {what} is on each"
    elif not any(map(gauging.reaches, sides)):
        yield "side", f"{what} is not found at '{gauging.side}'; write {' or '.join(sides)}"
    for key, gross in design.items():
        if (reading := getattr(gauging, key) or 0) > MOST_OVER_DESIGN * gross:
            found_and_drawn = f"{reading:g} mm was measured where {what} is {gross:g} mm by design"
            yield key, f"{found_and_drawn}; check the place, or change the design if it was renewed"
