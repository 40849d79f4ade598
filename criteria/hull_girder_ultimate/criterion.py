"""The acceptance criterion of IACS UR S11A.5."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import (
    Chart,
    Check,
    Context,
    Criterion,
    Factor,
    Floats,
    Focus,
    Outcome,
    Quantity,
    Step,
    Table,
    Value,
    setting,
)

from .. import hull_girder_loads as loads
from ..rule_margin import RuleSettings, with_margin
from ..rule_scope import (
    Reasons,
    girder_not_steel,
    heated_cargo,
    special_consideration,
    waves_out_of_scope,
)
from .collapse import SENSES, Collapse, chart, collapse, curve_table, failure_table
from .smith import NoEquilibrium

REQUIRED_FROM = 150e3
"""The rule length from which S11A.5.1 asks for the check."""


class UltimateSettings(RuleSettings):
    still_water_factor: Factor = setting(1.0, "γ_s, on the still-water moment")
    wave_factor: Factor = setting(1.2, "γ_w, on the wave moment")
    capacity_factor: Factor = setting(1.05, "γ_M, on the ultimate moment")
    double_bottom_hogging: Factor = setting(1.15, "γ_DB in hogging, for double-bottom bending")
    double_bottom_sagging: Factor = setting(1.0, "γ_DB in sagging")

    def resistance_factor(self, sense: str) -> float:
        hogging, sagging = self.double_bottom_hogging, self.double_bottom_sagging
        return self.capacity_factor * (hogging if sense == "hogging" else sagging)


Here = Context[UltimateSettings]


def check_section(context: Here) -> Iterator[Outcome | Table]:
    section = context.section
    structure = section.structure
    if reasons := girder_not_steel("UR S11A", structure) or _no_depth(context):
        for sense in SENSES:
            yield Outcome(sense, section, demand=np.nan, capacity=np.nan, not_assessed=reasons)
        return
    try:
        both = _collapse(context)
    except NoEquilibrium:
        errors = {"No neutral axis balances the section: check how it is drawn": True}
        for sense in SENSES:
            yield Outcome(sense, section, demand=np.nan, capacity=np.nan, errors=errors)
        return
    for sense, one in both.items():
        yield _outcome(context, sense, one)
    yield curve_table(section.places[0].element, both)
    yield failure_table(section.places[0].element, both)


def figures(context: Here, focus: Focus) -> Iterator[Chart]:
    wave = loads.waves(context.section, context.particulars, "moment", SENSES[focus.check])
    demand = _demand(context, focus.check, wave).max()
    required = float(demand * context.settings.resistance_factor(focus.check))
    yield chart(focus.check, _collapse(context)[focus.check], required)


def _collapse(context: Here) -> dict[str, Collapse]:
    return context.once("collapse", lambda: collapse(context.section.structure))


def _no_depth(context: Here) -> Reasons:
    plating = context.section.structure.plating
    z = plating.points[plating.girder_thickness > 0, :, 1]
    flat = z.size == 0 or np.ptp(z) <= plating.thickness.max()
    return {"The section's plating has no depth: draw the whole girder": True} if flat else {}


def _no_loads(context: Here) -> Reasons:
    return waves_out_of_scope(context.particulars) or loads.missing_loads(context.section, "moment")


def _demand(context: Here, sense: str, wave: loads.Waves) -> Floats:
    settings = context.settings
    moment = settings.still_water_factor * context.section.still_water_moment
    moment = moment + settings.wave_factor * wave.load
    return np.asarray(np.maximum(SENSES[sense] * moment, 0.0))


def _outcome(context: Here, sense: str, one: Collapse) -> Outcome:
    section, particulars = context.section, context.particulars
    peak = one.path.peak
    values: dict[str, ArrayLike] = {
        "ultimate_moment": one.ultimate_moment,
        "plastic_moment": one.plastic_moment,
        "curvature": abs(one.path.curvature[peak]),
        "neutral_axis": one.path.neutral_axis[peak],
    }
    notes: Reasons = {f"First to fail: {f.element}, by {f.mode}": True for f in one.failures[:1]}
    notes["The section is not symmetric, so its neutral axis is left free to tilt"] = bool(
        one.path.slope[peak]
    )
    demand: ArrayLike = np.nan
    if not (reasons := _no_loads(context)):
        wave = loads.waves(section, particulars, "moment", SENSES[sense])
        demand = _demand(context, sense, wave)
        values |= loads.moment_values(section, particulars, wave)
        notes |= loads.load_notes(section, "moment", wave) | heated_cargo(section)
        notes |= special_consideration(particulars)
        short = (particulars.length or 0) < REQUIRED_FROM
        notes["UR S11A.5.1 asks for this check only from a length of 150 m"] = short
    return Outcome(
        sense,
        section,
        demand=demand,
        capacity=one.ultimate_moment / context.settings.resistance_factor(sense),
        values=values,
        not_assessed=reasons,
        notes=notes,
    )


def _check(sense: str, sign: str, flange: str) -> Check:
    moment = "still_water_factor * still_water_moment + wave_factor * wave_moment"
    capacity = f"ultimate_moment / (capacity_factor * double_bottom_{sense})"
    return Check(
        id=sense,
        title=f"Ultimate strength in {sense}",
        quantity=Quantity.MOMENT,
        clause="UR S11A (2015), S11A.5.4 and Annex 3",
        steps=(
            *loads.MOMENT_STEPS,
            Step("demand", f"max({sign}({moment}), 0)", "S11A.5.2"),
            Step("capacity", capacity, "S11A.5.4"),
        ),
        advice=f"Strengthen the elements that fail first, usually in the {flange}: thicker "
        "plating, closer or larger longitudinals, or closer web frames.",
    )


_RULE = Criterion(
    id="hull-girder-ultimate",
    title="Hull-girder ultimate strength",
    version=1,
    source="IACS UR S11A (2015), S11A.5 and Annex 3, with the wave moments of UR S11 (Rev.10)",
    description="The section is divided into stiffener elements, plate elements and hard corners. "
    "Each follows the least of its load-end shortening curves: yield, beam-column, torsional, web "
    "and plate buckling. The curvature is raised in steps, the neutral axis is moved until the "
    "forces balance, and the peak moment is the ultimate moment. Tables give the curve and the "
    "elements that fail first, also where the check itself cannot be made for want of loads.\n\n"
    "Where the rule is silent, these are ours. Plating between two junctions with no longitudinal "
    "is a hard corner only up to 40 thicknesses wide, and otherwise follows the curve of attached "
    "plating. A bilge is a hard corner up to a radius of 200 thicknesses, and otherwise a flat "
    "plate. Plating with a free edge buckles as a flat bar's web does, beyond 10 thicknesses from "
    "its support. The curve of a transversely framed plate, which as printed can turn negative at "
    "small strains, is held at its value for β_E = 1. Tall elements are summed in slices. The "
    "neutral axis of an unsymmetric section is free to tilt.",
    validity="Steel ships of 90 to 500 m, intact, in vertical bending between two web frames. The "
    "rule is written for container ships of 150 m and more, whose own wave moments (S11A.2.3) are "
    "not built in: give them as `wave_moment`.",
    settings=UltimateSettings,
    checks=(_check("hogging", "", "bottom"), _check("sagging", "-", "deck")),
    values=(
        *loads.MOMENT_VALUES,
        Value("ultimate_moment", "M_U", Quantity.MOMENT, "Peak of the moment-curvature curve"),
        Value("plastic_moment", "M_P", Quantity.MOMENT, "With the whole section at yield"),
        Value("curvature", "χ_U", Quantity.CURVATURE, "Curvature at the peak"),
        Value("neutral_axis", "z_NA", Quantity.LENGTH, "Neutral axis at the peak"),
    ),
    assumptions=(
        loads.WAVE_ASSUMPTION,
        "Ultimate strength is found with half the corrosion deducted, without shear, lateral "
        "pressure or thermal stress. Web frames are taken to hold. The still-water moment is the "
        "load case's; the rule means the permissible one.",
    ),
    needs="a section",
    on_section=check_section,
    figures=figures,
)
CRITERION = with_margin(_RULE)
