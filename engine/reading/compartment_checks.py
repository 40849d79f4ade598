"""Faults that show only when compartments, plating and load cases are seen together."""

from collections.abc import Iterator, Sequence

from ..problems import Invalid, KeyPath, unknown
from ..ship.loads import LoadCase
from ..ship.model import Ship
from ..ship.section import Drawing
from ..structure.compartments import Tank, panel_names, tanks_of
from ..structure.section import SectionStructure, build_section

Faults = Iterator[tuple[KeyPath, str]]


def compartment_faults(ship: Ship) -> Faults:
    tanks: list[Tank] = []
    sound = True
    for index, section in enumerate(ship.sections):
        if not section.compartments:
            continue
        structure = build_section(section, ship.all_materials)
        try:
            tanks += tanks_of(structure)
            faults = list(_insulation_faults(structure))
        except Invalid as invalid:
            faults, sound = invalid.faults, False
        yield from ((("sections", index, *path), message) for path, message in faults)
    houses = [each.name for each in ship.deckhouses if isinstance(each.house, Drawing)]
    for index, case in enumerate(ship.load_cases):
        faults = list(_sea_faults(case))
        if sound:
            faults += [*_fill_faults(case, tanks), *_contents_faults(case, tanks, houses)]
        yield from ((("load_cases", index, *path), message) for path, message in faults)


def _insulation_faults(structure: SectionStructure) -> Faults:
    tanks = {tank.definition.name: tank for tank in tanks_of(structure)}
    for index, tank in enumerate(tanks.values()):
        insulation = tank.definition.insulation
        touched = panel_names(structure, tank.faces)
        for position, name in enumerate(insulation.panels if insulation else ()):
            if name not in touched:
                reason = f"'{name}' is not in this compartment; choose from {', '.join(touched)}"
                yield ("compartments", index, "insulation", "panels", position), reason


def _sea_faults(case: LoadCase) -> Faults:
    if weather := case.surroundings:
        key = ("temperature", "surroundings")
        if case.draught and weather.sea is None:
            yield key, "add 'sea', its temperature: this load case has a draught"
        elif case.draught is None and weather.sea is not None:
            yield (*key, "sea"), "acts on nothing without 'draught' in this load case; add it"


def _naming_faults(name: str, before: Sequence[str], tanks: Sequence[Tank]) -> Iterator[str]:
    named = [tank for tank in tanks if tank.answers_to(name)]
    if twice := [other for other in before if any(tank.answers_to(other) for tank in named)]:
        yield f"'{name}' is given already, as '{twice[0]}'; name each side, or the whole, once"
    elif not named:
        stem, _, side = name.rpartition(" ")
        if side.casefold() in ("port", "starboard") and any(t.answers_to(stem) for t in tanks):
            yield f"'{stem}' is one space, not a mirrored pair; leave out '{side}'"
        elif not tanks:
            yield f"unknown compartment '{name}'; describe it under a section's 'compartments'"
        else:
            known = [each for tank in tanks for each in (tank.definition.name, tank.name)]
            yield unknown("compartment", name, known)


def _fill_faults(case: LoadCase, tanks: Sequence[Tank]) -> Faults:
    names = [fill.compartment for fill in case.fills]
    for index, fill in enumerate(case.fills):
        if faults := list(_naming_faults(fill.compartment, names[:index], tanks)):
            yield ("fills", index), faults[0]
            continue
        filled = [tank for tank in tanks if tank.answers_to(fill.compartment)]
        bottom = min(tank.bottom for tank in filled)
        if fill.level is not None and fill.level <= bottom:
            reason = f"is not above the compartment's bottom, at z = {bottom / 1e3:g} m"
            yield ("fills", index, "level"), f"{reason}; measure it from the baseline"
        # Left out, it would be taken as air, and ballast water holds the steel far more firmly.
        if weather := case.surroundings:
            unsaid = [t for t in filled if not any(map(t.answers_to, weather.contents))]
            if unsaid:
                name = fill.compartment if len(unsaid) == len(filled) else unsaid[0].name
                reason = f"'{name}' is filled in this load case; add its temperature to 'contents'"
                yield ("temperature", "surroundings"), reason
    if case.vertical_acceleration and not case.fills:
        yield ("vertical_acceleration",), "acts on 'fills' alone, and this load case has none"


def _contents_faults(case: LoadCase, tanks: Sequence[Tank], houses: Sequence[str]) -> Faults:
    names = list(case.surroundings.contents) if case.surroundings else []
    for index, name in enumerate(names):
        for message in () if name in houses else _naming_faults(name, names[:index], tanks):
            yield ("temperature", "surroundings", "contents", name), message
