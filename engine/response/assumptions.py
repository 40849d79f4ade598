"""The loads, and what was assumed in working them out, in a reader's words and units."""

import math
from collections.abc import Iterable, Iterator

from ..output.numbers import figures, measured
from ..ship.compartments import Fill
from ..ship.loads import ZERO, Curve, LoadCase, OnPanel, Temperature
from ..ship.model import Ship
from ..ship.section import Drawing, Section
from ..ship.surroundings import BEARINGS, FREEZING_FAHRENHEIT, Sun, Surroundings
from ..structure.compartments import panel_names, tanks_of
from ..structure.section import structure_of
from ..units import GRAVITY, SEA_DENSITY, Quantity, System

MOST_POINTS = 8
"""Of a table that is printed whole."""


def describe_load_case(case: LoadCase, system: System) -> list[str]:
    """One line for each load. The first says whether the case is static."""
    lines = ["Static plus dynamic" if case.is_dynamic else "Static"]
    for label, load, quantity in (
        ("Still-water moment", case.still_water_moment, Quantity.MOMENT),
        ("Wave moment", case.wave_moment, Quantity.MOMENT),
        ("Still-water shear", case.still_water_shear, Quantity.FORCE),
        ("Wave shear", case.wave_shear, Quantity.FORCE),
    ):
        if isinstance(load, str):
            lines.append(f"{label}: {load}, by UR S11")
        elif load != ZERO:
            lines.append(f"{label}: {_curve(load, quantity, 'x', system)}")
    if case.draught is not None:
        moved = "raised" if case.wave_head > 0 else "lowered"
        wave = f", with the waterline {moved} by {_length(abs(case.wave_head), system)}"
        lines.append(f"Draught: {_length(case.draught, system)}{wave * bool(case.wave_head)}")
    lines += [_fill(fill, system) for fill in case.fills]
    if case.vertical_acceleration:
        lines.append(f"Vertical acceleration: {figures(case.vertical_acceleration)} g")
    lines += [
        f"Pressure on {_panel(load)}: {_curve(load.value, Quantity.PRESSURE, 'z', system)}"
        for load in case.pressures
    ]
    return [*lines, *(_temperature(case.temperature, system) if case.temperature else ())]


def load_assumptions(ship: Ship, system: System) -> list[str]:
    """Sentences on how loads become pressures and temperatures: those that bear on this ship."""
    cases = ship.load_cases
    if not (ship.sections or ship.deckhouses):
        return []
    lines = list(_pressure_assumptions(ship, system))
    if any(case.temperature for case in cases):
        lines.append(
            "A longitudinal has the temperature of the plating at its foot, and a plate has one "
            "temperature through its thickness."
        )
    if weathers := [case.surroundings for case in cases if case.surroundings]:
        lines += _heat_assumptions(ship, weathers, system)
    return [*lines, *(line for s in ship.sections for line in _compartments(ship, s, system))]


def _length(value: float, system: System) -> str:
    return measured(value, Quantity.LENGTH, system)


def _degrees(celsius: float, system: System) -> str:
    if system == "us":
        return f"{round(celsius * 1.8 + FREEZING_FAHRENHEIT, 1):g} °F"
    return f"{round(celsius, 1):g} °C"


def _curve(curve: Curve, quantity: Quantity, axis: str, system: System) -> str:
    def point(at: float, value: float) -> str:
        return f"{measured(value, quantity, system)} at {axis} = {_length(at, system)}"

    if len(curve) == 1:
        return measured(curve[0][1], quantity, system)
    if len(curve) <= MOST_POINTS:
        return "; ".join(point(*each) for each in curve)
    least, greatest = (pick(curve, key=lambda each: each[1]) for pick in (min, max))
    return f"a table of {len(curve)} points, from {point(*least)} to {point(*greatest)}"


def _panel(load: OnPanel) -> str:
    where = ", ".join(filter(None, (load.section, load.side)))
    return load.panel + f" ({where})" * bool(where)


def _fill(fill: Fill, system: System) -> str:
    what = "dry bulk" if fill.angle_of_repose else "liquid"
    parts = [
        f"{what} of {measured(fill.density, Quantity.DENSITY, system)}",
        "full" if fill.level is None else f"up to z = {_length(fill.level, system)}",
    ]
    for label, value, quantity in (
        ("air-pipe head", fill.air_pipe_head, Quantity.LENGTH),
        ("vapour pressure", fill.vapour_pressure, Quantity.PRESSURE),
        ("angle of repose", fill.angle_of_repose, Quantity.ANGLE),
    ):
        if value:
            parts.append(f"{label} {measured(value, quantity, system)}")
    return f"{fill.compartment}: {', '.join(parts)}"


def _temperature(temperature: Temperature, system: System) -> Iterator[str]:
    if weather := temperature.surroundings:
        known = [("air", weather.air), ("sea", weather.sea), *weather.contents.items()]
        listed = ", ".join(f"{name} {_degrees(T, system)}" for name, T in known if T is not None)
        yield f"Temperatures: {listed}; free of stress at {_degrees(weather.stress_free, system)}"
        if weather.sun:
            yield _sun(weather.sun, system)
    for word, axis, curve in (
        ("height", "z", temperature.by_height),
        ("breadth", "y", temperature.by_breadth),
    ):
        if curve != ZERO:
            table = _curve(curve, Quantity.TEMPERATURE, axis, system)
            yield f"Temperature change by {word}: {table}"
    for load in temperature.add:
        change = measured(load.value, Quantity.TEMPERATURE, system)
        yield f"Temperature change of {_panel(load)}: {change}"
    if along := temperature.along:
        where = f"in {', '.join(along.holds)}"
        if along.factors:
            where = f"by the factor {_curve(along.factors, Quantity.NUMBER, 'x', system)}"
        rest = "the same weather and empty compartments" if weather else "no change"
        rest = f"that of '{along.elsewhere}'" if along.elsewhere else rest
        yield f"Along the ship the temperature holds {where}; elsewhere, {rest}"


def _sun(sun: Sun, system: System) -> str:
    place = "overhead"
    if sun.bearing is not None:
        degrees = round(math.degrees(sun.bearing), 1) % 360
        words = {angle: word for word, angle in BEARINGS.items()}
        bearing = f"from {words[int(degrees)]}" if degrees in words else f"bearing {degrees:g} deg"
        place = f"{measured(sun.elevation, Quantity.ANGLE, system)} high, {bearing}"
    flux = measured(sun.flux, Quantity.HEAT_FLUX, system)
    return f"Sun: {place}, {flux}, absorptivity {figures(sun.absorptivity)}"


def _pressure_assumptions(ship: Ship, system: System) -> Iterator[str]:
    cases = ship.load_cases
    fills = [fill for case in cases for fill in case.fills]
    if any(case.draught is not None for case in cases):
        yield (
            f"The sea weighs {measured(SEA_DENSITY, Quantity.DENSITY, system)}, with g = "
            f"{_length(GRAVITY, system)}/s². Its pressure is hydrostatic below the waterline, "
            "which a wave head moves; it is not a rule's wave pressure."
        )
    if fills:
        yield (
            "The pressures on a plate's two faces are summed by sign. The ship is upright, and "
            "there is no sloshing and no horizontal acceleration. A vertical acceleration acts on "
            "the contents up to the top of their compartment. Openings are taken as closed. "
            "Filling a compartment does not change the hull girder's moment or shear force."
        )
    if any(fill.angle_of_repose for fill in fills):
        yield (
            "Dry bulk cargo has a level surface. It presses as a liquid would, times cos²α + "
            "(1 − sin ψ) sin²α, where α is the plating's slope and ψ the angle of repose (Korean "
            "Register, Guidance Part 7, Annex 7-10), and not at all on plating that overhangs it. "
            "Its friction along the plating is left out."
        )


def _either(values: Iterable[tuple[float, bool]], quantity: Quantity, system: System) -> str:
    """Each value, with whether the file gave it."""
    shown = (measured(v, quantity, system) + " (ours)" * (not given) for v, given in values)
    return " or ".join(dict.fromkeys(shown))


def _heat_assumptions(ship: Ship, weathers: list[Surroundings], system: System) -> Iterator[str]:
    yield (
        "Plating temperatures are the steady state of the section, by a method of ours: conduction "
        "along the gross plating, a film on each face, and longitudinals as fins. The air in each "
        "closed cell, and above a liquid, has one temperature, from its own heat balance. The sea "
        "stands at the draught. No heat flows along the ship or through web frames."
    )
    films = []
    for key, label in (
        ("air", "open air"),
        ("sea", "sea"),
        ("liquid", "contents"),
        ("void", "enclosed air"),
    ):
        values = ((getattr(w.films, key), key in w.films.model_fields_set) for w in weathers)
        films.append(f"{label} {_either(values, Quantity.FILM, system)}")
    yield f"Film coefficients, with radiation: {', '.join(films)}."
    drawn = [*ship.sections, *(each.house for each in ship.deckhouses)]
    used = {
        part.material or panel.material or drawing.material
        for drawing in drawn
        if isinstance(drawing, Drawing)
        for panel in drawing.panels
        for part in panel.strakes or (panel,)
    }
    names: dict[str, list[str]] = {}
    for name, material in ship.all_materials.items():
        if name in used:
            value = material.thermal_conductivity, material.conductivity is not None
            names.setdefault(_either([value], Quantity.CONDUCTIVITY, system), []).append(name)
    if names:
        listed = "; ".join(f"{value} for {', '.join(group)}" for value, group in names.items())
        yield f"Thermal conductivity: {listed}."
    if unstated := [w for w in weathers if "stress_free" not in w.model_fields_set]:
        T = _degrees(unstated[0].stress_free, system)
        yield f"Where a load case does not say, the structure is free of stress at {T} (ours)."
    if suns := [weather.sun for weather in weathers if weather.sun]:
        flux, share = (
            _either(((getattr(s, key), key in s.model_fields_set) for s in suns), quantity, system)
            for key, quantity in (("flux", Quantity.HEAT_FLUX), ("absorptivity", Quantity.NUMBER))
        )
        yield (
            f"The sun is a direct beam of {flux}, with an absorptivity of {share}. Plating casts "
            "shadows; light from the sky and the sea is left out."
            + " A deckhouse shades the deck in its own checks, not in the section's."
            * bool(ship.deckhouses)
        )


def _compartments(ship: Ship, section: Section, system: System) -> Iterator[str]:
    """What each was found to be, so that a reader can see a cell that is missing."""
    structure = structure_of(ship, section)
    for tank in tanks_of(structure):
        if tank.side == "starboard":
            continue
        given = tank.definition
        parts = [
            f"z = {_length(tank.bottom, system)} to {_length(tank.top, system)}",
            f"bounded by {', '.join(panel_names(structure, tank.boundary)) or 'no plating'}",
        ]
        if given.film:
            parts.append(f"film coefficient {measured(given.film, Quantity.FILM, system)}")
        if lining := given.insulation:
            k = lining.conductivity, "conductivity" in lining.model_fields_set
            parts.append(
                f"insulation {measured(lining.thickness, Quantity.SCANTLING, system)} thick, of "
                f"{_either([k], Quantity.CONDUCTIVITY, system)}, on "
                f"{', '.join(lining.panels) or 'its boundary'}"
            )
        sides = ", port and starboard" * bool(tank.side)
        yield f"Compartment {given.name} of {section.name}{sides}: {'; '.join(parts)}."
