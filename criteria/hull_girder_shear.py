"""Hull-girder shear stress to IACS UR S11.4, by direct calculation of the shear flow."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullcheck.engine.plugin import (
    Check,
    Column,
    Context,
    Criterion,
    Floats,
    Ints,
    Labels,
    Outcome,
    Place,
    Quantity,
    SectionStructure,
    Step,
    Table,
    Value,
    unit_shear_stress,
)

from . import hull_girder_loads as loads
from .flat_plate import NO_WEB
from .rule_margin import RuleSettings, with_margin
from .rule_scope import (
    heated_cargo,
    material_factor,
    not_steel,
    special_consideration,
    waves_out_of_scope,
)

PERMISSIBLE = 110.0
"""MPa, for k = 1."""


@dataclass(frozen=True)
class Fields:
    """The plate fields without the engine's stresses, which this rule does not use."""

    places: Sequence[Place]
    cases: Labels


def gross_unit_stress(structure: SectionStructure) -> Floats:
    """The greatest shear stress in each plating segment for 1 N, with no corrosion deducted."""
    plating, bars = structure.plating, structure.stiffeners
    return unit_shear_stress(
        replace(plating, corrosion=np.zeros_like(plating.corrosion)),
        replace(structure.feet, girder_area=bars.profile.area * bars.effective),
        bars.modulus,
    )


def worst_segments(field: Ints, severity: Floats) -> Ints:
    """For each plate field in turn, its segment of greatest severity."""
    order = np.lexsort((-severity, field))
    fields, first = np.unique(field[order], return_index=True)
    return order[first[fields >= 0]]


def check_section(context: Context[RuleSettings]) -> Iterator[Outcome | Table]:
    section, particulars = context.section, context.particulars
    plating, fields = section.structure.plating, section.structure.fields
    if reasons := waves_out_of_scope(particulars) or loads.missing_loads(section, "shear"):
        yield Outcome("shear-stress", section, demand=np.nan, capacity=np.nan, not_assessed=reasons)
        return
    unit = gross_unit_stress(section.structure)
    if np.isnan(unit).any():
        no_web = {NO_WEB: True}
        yield Outcome("shear-stress", section, demand=np.nan, capacity=np.nan, not_assessed=no_web)
        return

    k = material_factor(plating.yield_stress)
    worst = worst_segments(plating.field, unit * k)
    unit, k, thickness = unit[worst], k[worst], plating.thickness[worst]
    wave = loads.worst_waves(section, particulars, "shear")
    force = section.still_water_shear + wave.load
    ship = loads.ship_values(particulars)
    full_wave = 0.3 * ship["wave_coefficient"] * ship["length"] * ship["breadth"]
    full_wave *= (ship["block"] + 0.7) * loads.KILOPASCAL
    other_metal = not_steel("UR S11", fields.modulus, plating.modulus[worst])
    yield Outcome(
        "shear-stress",
        Fields(fields.places, section.cases),
        demand=np.abs(force) * unit,
        capacity=PERMISSIBLE / k,
        values={
            **ship,
            "rule_pressure": loads.KILOPASCAL,
            "distribution": wave.rule / full_wave,
            "rule_wave": wave.rule,
            "still_water_shear": section.still_water_shear,
            "wave_shear": wave.load,
            "shear_force": force,
            "shear_flow": np.abs(force) * unit * thickness,
            "thickness": thickness,
            "material_factor": k,
            "mild_steel_limit": PERMISSIBLE,
        },
        not_assessed=other_metal,
        notes=loads.load_notes(section, "shear", wave)
        | special_consideration(particulars)
        | heated_cargo(section),
    )
    if not any(np.any(where) for where in other_metal.values()):
        yield permissible_forces(context, float(PERMISSIBLE / np.max(unit * k)))


def permissible_forces(context: Context[RuleSettings], capacity: float) -> Table:
    section, senses = context.section, np.array([1, -1])
    wave = np.array([loads.rule_wave(context.particulars, section.x, "shear", s) for s in senses])
    return Table(
        "permissible-shear",
        "Permissible still-water shear force at sea",
        section.places[0].element,
        (
            Column("sense", None, ["positive", "negative"]),
            Column("capacity", Quantity.FORCE, senses * capacity),
            Column("wave_shear", Quantity.FORCE, wave),
            Column("still_water_shear", Quantity.FORCE, senses * capacity - wave),
        ),
    )


_WAVE = "0.3 * distribution * wave_coefficient * length * breadth * (block + 0.7) * rule_pressure"

_RULE = Criterion(
    id="hull-girder-shear",
    title="Hull-girder shear",
    version=1,
    source="IACS UR S11 (Rev.10, 2020), S11.2.2.2 and S11.4; UR S4 (Rev.4, 2017); shear flow "
    "after UR S11A (2015), Annex 1",
    description="The still-water and wave shear forces are carried through the section as a shear "
    "flow, the direct calculation that S11.4.1 admits. Each plate field is checked in the strake "
    "that comes nearest to its permissible stress, 110/k. A table gives the permissible "
    "still-water shear forces.\n\n"
    "The section may be open or have any number of cells, and need not be symmetric. Where it has "
    "openings or partly effective members, the flow is found twice, with them carrying shear and "
    "with them cut, and each plate takes the greater stress. The force that crosses an opening is "
    "added to the rest of its panel. Pieces that do not touch bend each about its own axis.",
    validity="Steel ships of 90 to 500 m in unrestricted service, other than container ships and "
    "ships built to the Common Structural Rules.",
    settings=RuleSettings,
    checks=(
        Check(
            id="shear-stress",
            title="Hull-girder shear stress",
            quantity=Quantity.STRESS,
            clause="UR S11 Rev.10, S11.4.1",
            steps=(
                Step("rule_wave", _WAVE, "S11.2.2.2"),
                Step("shear_force", "still_water_shear + wave_shear", "S11.4.2"),
                Step("demand", "shear_flow / thickness"),
                Step("capacity", "mild_steel_limit / material_factor", "S11.4.1"),
            ),
            advice="Thicken the strake or raise its grade, or add a longitudinal bulkhead.",
        ),
    ),
    values=(
        *loads.SHIP_VALUES,
        Value("distribution", "f_F", Quantity.NUMBER, "F1, or -F2, of S11 Figs 3, 4", working=True),
        Value("rule_wave", "F_rule", Quantity.FORCE, "Wave shear force of UR S11", working=True),
        Value("still_water_shear", "F_s", Quantity.FORCE, "Still-water shear force"),
        Value("wave_shear", "F_w", Quantity.FORCE, "The rule's, or the load case's if greater"),
        Value("shear_force", "F", Quantity.FORCE, "Total shear force"),
        Value("shear_flow", "q", Quantity.LINE_LOAD, "From the section's shear flow under F"),
        Value("thickness", "t", Quantity.SCANTLING, "Gross thickness of the strake"),
        Value("material_factor", "k", Quantity.NUMBER, "Material factor of UR S4"),
        Value("mild_steel_limit", "τ_0", Quantity.STRESS, "Permissible at k = 1", working=True),
    ),
    assumptions=(
        loads.WAVE_ASSUMPTION,
        "Hull-girder shear is checked on gross scantlings, for a vertical force through the shear "
        "centre. Torsion, thermal shear and the corrections for local loads that S11.4.2 and "
        "S11.4.3 leave to each society are not included.",
    ),
    needs="a section",
    on_section=check_section,
)
CRITERION = with_margin(_RULE)
