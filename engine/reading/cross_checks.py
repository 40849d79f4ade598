"""Faults that lie between the parts of a ship file."""

from collections.abc import Iterator

from ..problems import Invalid
from ..ship.deckhouse import deckhouse_problems
from ..ship.holds import hold_problems
from ..ship.loads import LoadCase, OnPanel
from ..ship.model import Ship
from ..ship.section import Drawing
from ..structure.deckhouse import build_deckhouse
from ..structure.section import build_section
from .compartment_checks import compartment_faults
from .gauging_checks import gauging_faults
from .messages import Fault

WAVE_LENGTHS = (90e3, 500e3)
"""The rule lengths for which UR S11 gives wave loads."""


def cross_faults(ship: Ship) -> Iterator[Fault]:
    for index, case in enumerate(ship.load_cases):
        for path, message in _load_case_faults(ship, case):
            yield ("load_cases", index, *path), message
    yield from _station_faults(ship)
    yield from gauging_faults(ship)
    yield from compartment_faults(ship)
    yield from hold_problems(ship.sections, ship.load_cases)
    yield from list(deckhouse_problems(ship)) or _house_geometry_faults(ship)


def _load_case_faults(ship: Ship, case: LoadCase) -> Iterator[Fault]:
    particulars = ship.particulars
    needed = [k for k in ("length", "breadth", "block_coefficient") if not getattr(particulars, k)]
    for key in ("wave_moment", "wave_shear"):
        if not isinstance(getattr(case, key), str):
            continue
        if needed:
            yield (key,), f"the UR S11 value needs {', '.join(needed)} under 'ship'; add them"
        elif not WAVE_LENGTHS[0] * (1 - 1e-6) <= (particulars.length or 0) <= WAVE_LENGTHS[1]:
            yield (key,), "UR S11 gives wave loads for lengths of 90 to 500 m; give a value instead"
    if case.wave_head and case.draught is None:
        yield ("wave_head",), "raises the waterline, so it needs 'draught' in this load case"
    for index, pressure in enumerate(case.pressures):
        if not _reaches_plating(ship, pressure):
            yield ("pressures", index), _unreached(pressure)
    for index, change in enumerate(case.temperature.add if case.temperature else ()):
        if not (_reaches_plating(ship, change) or _reaches_house(ship, change)):
            yield ("temperature", "add", index), _unreached(change)


def _reaches_plating(ship: Ship, load: OnPanel) -> bool:
    for section in ship.sections:
        names = [panel.name for panel in section.panels]
        if load.section in (None, section.name) and load.panel in names:
            if load.side is None:
                return True
            plating = build_section(section, ship.all_materials).plating
            if load.side in plating.side[plating.panel == names.index(load.panel)]:
                return True
    return False


def _reaches_house(ship: Ship, load: OnPanel) -> bool:
    drawn = [each.house for each in ship.deckhouses if isinstance(each.house, Drawing)]
    return any(panel.name == load.panel for house in drawn for panel in house.panels)


def _house_geometry_faults(ship: Ship) -> Iterator[Fault]:
    for index, deckhouse in enumerate(ship.deckhouses):
        try:
            build_deckhouse(ship, deckhouse)
        except Invalid as invalid:
            yield from ((("deckhouses", index, *path), text) for path, text in invalid.faults)


def _unreached(load: OnPanel) -> str:
    where = "".join(
        (
            f" on the {load.side} side" * bool(load.side),
            f" in '{load.section}'" * bool(load.section),
        )
    )
    return f"acts on nothing: no section has a panel '{load.panel}'{where}"


def _station_faults(ship: Ship) -> Iterator[Fault]:
    length = ship.particulars.length
    waves = [(case.wave_moment, case.wave_shear) for case in ship.load_cases]
    by_rule = any(isinstance(wave, str) for pair in waves for wave in pair)
    curves = [(case.still_water_moment, case.still_water_shear) for case in ship.load_cases]
    varying = any(
        not isinstance(curve, str) and len(curve) > 1 for pair in waves + curves for curve in pair
    )
    for index, section in enumerate(ship.sections):
        if section.x is None and not length and varying:
            yield ("sections", index), "add 'x': the loads vary along the ship"
        elif section.x is not None and length and by_rule and not 0 <= section.x <= length:
            reason = f"lies outside the rule length; x runs from 0 aft to {length / 1e3:g} m"
            yield ("sections", index, "x"), reason
