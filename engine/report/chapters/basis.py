"""The basis: particulars, materials, load cases, criteria, settings and assumptions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...assessment.assessment import Assessment
from ...assessment.runner import Run
from ...output.explain import setting_text
from ...plugin.settings import list_settings
from ...response.assumptions import describe_load_case, load_assumptions
from ...response.girder import girder_loads
from ...ship.loads import LoadCase
from ...ship.model import Ship
from ...ship.section import Drawing, Section
from ...units import Quantity, System
from .. import text
from ..blocks import IN_INPUT, Grid, Head, left_over, lines, with_aside
from .conventions import NOT_COVERED, conventions

MOST_CASES, MOST_MATERIALS, MOST_ASSUMPTIONS = 16, 20, 60


@dataclass(frozen=True, kw_only=True)
class Basis:
    particulars: Grid
    materials: Grid
    load_cases: list[Grid]
    criteria: Grid
    settings: Grid
    conventions: list[str]
    assumptions: list[tuple[str, list[str]]]
    """By criterion."""
    not_covered: tuple[str, ...] = NOT_COVERED


def basis(assessment: Assessment, drawn: list[Section], system: System) -> Basis:
    ship, cases = assessment.ship, _cases_shown(assessment)
    runs = [run for run in assessment.runs.values() if isinstance(run, Run) and run.rows]
    return Basis(
        particulars=_particulars(ship, system),
        materials=_materials(ship, system),
        load_cases=[
            _load_cases(ship, cases, system),
            *(_girder_loads(ship, section, cases, system) for section in drawn),
        ],
        criteria=_criteria(assessment),
        settings=_settings(runs, system),
        conventions=[*conventions(ship), *load_assumptions(ship, system)[:MOST_ASSUMPTIONS]],
        assumptions=[
            (run.criterion.title, list(run.criterion.assumptions))
            for run in runs
            if run.criterion.assumptions
        ],
    )


def _particulars(ship: Ship, system: System) -> Grid:
    given = ship.particulars
    known = [
        (Head(name, numeric=True), text.measured(value, quantity, system))
        for name, value, quantity in (
            ("Rule length", given.length, Quantity.LENGTH),
            ("Breadth", given.breadth, Quantity.LENGTH),
            ("Depth", given.depth, Quantity.LENGTH),
            ("Scantling draught", given.draught, Quantity.LENGTH),
            ("Block coefficient", given.block_coefficient, Quantity.NUMBER),
        )
        if value is not None
    ]
    row = [value for _, value in known]
    return Grid([head for head, _ in known], [row] * bool(row), "Particulars")


def _drawn_materials(drawing: Drawing) -> Iterator[str | None]:
    for panel in drawing.panels:
        own = panel.material or drawing.material
        yield from (strake.material or own for strake in panel.strakes)
        yield from (group.material or own for group in panel.stiffeners)
        yield None if panel.strakes else own


def _materials_used(ship: Ship) -> Iterator[str | None]:
    for section in ship.sections:
        yield from _drawn_materials(section)
    for plate in ship.plates:
        yield from (plate.material, plate.stiffener.material if plate.stiffener else None)
    for cylinder in ship.cylinders:
        yield from (cylinder.material, cylinder.frame.material)
    for body in (body for each in ship.deckhouses for body in (each.hull, each.house)):
        if not isinstance(body, str):
            yield from _drawn_materials(body) if isinstance(body, Drawing) else [body.material]


def _materials(ship: Ship, system: System) -> Grid:
    names = [name for name in dict.fromkeys(_materials_used(ship)) if name]
    columns = (
        ("Yield stress", "yield_stress", Quantity.STRESS),
        ("Modulus", "modulus", Quantity.STRESS),
        ("Poisson's ratio", "poisson", Quantity.NUMBER),
        ("Expansion", "expansion", Quantity.EXPANSION),
        ("Density", "mass_density", Quantity.DENSITY),
    )
    rows = [
        [
            name + " (built in)" * (name not in ship.materials),
            *(text.number(getattr(ship.material(name), key), q, system) for _, key, q in columns),
        ]
        for name in names[:MOST_MATERIALS]
    ]
    heads = [Head(text.heading(title, q, system), numeric=True) for title, _, q in columns]
    welded = any(n not in ship.materials and not ship.material(n).is_steel for n in names)
    note = "Built-in aluminium is taken at its welded strength. " * welded
    note += left_over(len(rows), len(names), "material", IN_INPUT)
    return Grid([Head("Material", 1.3), *heads], rows, "Materials", note)


def _cases_shown(assessment: Assessment) -> list[LoadCase]:
    """All of them, or those that give the highest utilisations, in the file's order."""
    cases = assessment.ship.load_cases
    if len(cases) <= MOST_CASES:
        return list(cases)
    highest: dict[str | None, float] = {}
    for rows in assessment.rows:
        for row in np.argsort(-np.nan_to_num(rows.utilisation))[:200]:
            own = float(np.nan_to_num(rows.utilisation[row]))
            highest[rows.case[row]] = max(highest.get(rows.case[row], 0), own)
    chosen = sorted(filter(None, highest), key=lambda name: -highest[name])[:MOST_CASES]
    return [case for case in cases if case.name in chosen] or list(cases[:MOST_CASES])


def _load_cases(ship: Ship, cases: list[LoadCase], system: System) -> Grid:
    rows = []
    for case in cases:
        kind, *loads = describe_load_case(case, system)
        signed = [re.sub(r"(?<= )-(?=\d)", "−", line) for line in loads]
        rows.append([with_aside(case.name, kind), lines(signed or ["No load"], 16)])
    rest = f"those that govern the worst results; {IN_INPUT}"
    note = left_over(len(cases), len(ship.load_cases), "load case", rest)
    return Grid((Head("Load case"), Head("As given", 3.6)), rows, "Load cases", note)


def _girder_loads(ship: Ship, section: Section, cases: list[LoadCase], system: System) -> Grid:
    x = ship.station(section)
    loads = girder_loads(ship.particulars, cases, x)
    columns = (
        ("Still-water moment", loads.still_water_moment, Quantity.MOMENT),
        ("Wave moment", loads.wave_moment, Quantity.MOMENT),
        ("Total moment", loads.moment, Quantity.MOMENT),
        ("Still-water shear", loads.still_water_shear, Quantity.FORCE),
        ("Wave shear", loads.wave_shear, Quantity.FORCE),
        ("Total shear", loads.shear, Quantity.FORCE),
    )
    heads = [Head(text.heading(title, q, system), numeric=True) for title, _, q in columns]
    rows = [
        [case.name, *(text.number(values[n, 0], q, system) for _, values, q in columns)]
        for n, case in enumerate(cases)
    ]
    at = text.measured(x, Quantity.LENGTH, system)
    return Grid(
        [Head("Load case", 1.8), *heads], rows, f"Hull-girder loads at {section.name}, x = " + at
    )


def _criteria(assessment: Assessment) -> Grid:
    rows = [
        [with_aside(run.criterion.title, id), str(run.criterion.version), run.criterion.source]
        if isinstance(run, Run)
        else [id, text.NOTHING, "It could not be loaded."]
        for id, run in assessment.runs.items()
    ]
    heads = (Head("Criterion", 3.4), Head("Version", 0.85), Head("Source", 6))
    return Grid(heads, rows, "Criteria")


def _settings(runs: list[Run], system: System) -> Grid:
    rows = [
        [
            run.criterion.id,
            setting.name,
            text.shortened(setting_text(setting, system), 200),
            "the file" if setting.given else "ours" if setting.ours else "default",
            text.prose(setting.meaning),
        ]
        for run in runs
        for setting in list_settings(run.settings)
    ]
    return Grid(
        (
            Head("Criterion", 2.05),
            Head("Setting", 2.3),
            Head("Value", 0.9),
            Head("Origin", 0.75),
            Head("Meaning", 4.4),
        ),
        rows,
        "Limits and settings",
        "“Ours”, here and beside a formula, marks a choice of hullcheck's where the source gives "
        "none. “The file” marks a value set in the input.",
    )
