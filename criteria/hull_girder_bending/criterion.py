"""The declaration of hull-girder-bending."""

from hullcheck.engine.plugin import Check, Criterion, Quantity, Step, Value

from .. import hull_girder_loads as loads
from ..rule_margin import with_margin
from .checks import BendingSettings, check_section, figures

_MODULUS = (
    Step("lever", "abs(height - neutral_axis)", "S5"),
    Step("lever", "(trunk_height - neutral_axis) * (0.9 + 0.2 * trunk_offset / breadth)", "S5"),
    Step("section_modulus", "inertia / lever", "S5"),
)
_FORM = "breadth * (block + 0.7)"


def _stress(where: str, flange: str) -> Check:
    return Check(
        id=f"{where}-stress",
        title=f"Hull-girder bending stress at the {where}",
        quantity=Quantity.STRESS,
        clause="UR S11 Rev.10, S11.3.1.1",
        steps=(
            *loads.MOMENT_STEPS,
            Step("moment", "still_water_moment + wave_moment", "S11.3.1.1"),
            *_MODULUS,
            Step("demand", "abs(moment) / section_modulus", "S11.3.1.1"),
            Step("capacity", "mild_steel_limit / material_factor", "S11.3.1.1"),
        ),
        advice=f"Add area to the {flange} or raise its grade, or lower the still-water moment.",
    )


def _modulus(where: str, flange: str) -> Check:
    minimum = f"1e-6 * service_factor * wave_coefficient * length**2 * {_FORM} * material_factor"
    return Check(
        id=f"{where}-modulus",
        title=f"Minimum section modulus at the {where}",
        quantity=Quantity.SECTION_MODULUS,
        clause="UR S7 Rev.4, S7.1",
        steps=(*_MODULUS, Step("demand", minimum, "S7.1"), Step("capacity", "section_modulus")),
        advice=f"Add area to the {flange}, or raise its grade.",
    )


_INERTIA = Check(
    id="inertia",
    title="Minimum moment of inertia",
    quantity=Quantity.INERTIA,
    clause="UR S11 Rev.10, S11.3.1.2",
    steps=(
        Step("demand", f"3e-8 * wave_coefficient * length**3 * {_FORM}", "S11.3.1.2"),
        Step("capacity", "inertia"),
    ),
    advice="Add area to the deck and bottom, or deepen the hull; a higher grade does not help.",
)

_RULE = Criterion(
    id="hull-girder-bending",
    title="Hull-girder bending",
    version=1,
    source="IACS UR S11 (Rev.10, 2020), S11.2.2.1 and S11.3; UR S7 (Rev.4, 2010); UR S5 (Rev.1, "
    "Corr.1, 2019); UR S4 (Rev.4, 2017)",
    description="The stress from the still-water and wave moments is held to 175/k at the deck and "
    "at the keel, and the still-water moments that would just reach it are reported, hogging and "
    "sagging. Within 0.4 L amidships the section also needs the minimum modulus and inertia; "
    "a file with no section there is not checked for them, and its results say so.\n\n"
    "The deck modulus is taken to the deck line at side, which is the ship's depth or the top of "
    "the side plating if that is higher. Coamings and trunks above it count with the lever of "
    "UR S5; give those that are not continuous `effective: 0`.\n\n"
    "k is 1, 0.78, 0.72 and 0.68 for yield stresses of 235, 315, 355 and 390 MPa. Ours: a steel "
    "between two grades takes the weaker one's k, and each check is made where lever times k is "
    "greatest, so mild steel close under a high-tensile deck can govern.",
    validity="Steel ships of 90 to 500 m in unrestricted service, other than container ships and "
    "ships built to the Common Structural Rules. Large deck openings, large flare and unusual "
    "designs call for special consideration, which the file does not show.",
    settings=BendingSettings,
    checks=(
        _stress("deck", "deck"),
        _stress("keel", "bottom"),
        _modulus("deck", "deck"),
        _modulus("keel", "bottom"),
        _INERTIA,
    ),
    values=(
        *loads.MOMENT_VALUES,
        Value("moment", "M", Quantity.MOMENT, "Total moment, hogging positive"),
        Value("inertia", "I", Quantity.INERTIA, "Of the gross section"),
        Value("neutral_axis", "z_n", Quantity.LENGTH, "Of the gross section, at the point checked"),
        Value("height", "z", Quantity.LENGTH, "Of the point checked", working=True),
        Value("trunk_height", "z_t", Quantity.LENGTH, "Top of the coaming or trunk", working=True),
        Value("trunk_offset", "x_t", Quantity.LENGTH, "Its distance off centre", working=True),
        Value("lever", "y", Quantity.LENGTH, "Distance from the neutral axis, as UR S5 takes it"),
        Value("section_modulus", "Z", Quantity.SECTION_MODULUS, "Gross section modulus"),
        Value("material_factor", "k", Quantity.NUMBER, "Material factor of UR S4"),
        Value("mild_steel_limit", "σ_0", Quantity.STRESS, "Permissible at k = 1", working=True),
        Value("service_factor", "f_s", Quantity.NUMBER, "1 if new, 0.9 in service", working=True),
        Value("permissible_hogging", "M_hog", Quantity.MOMENT, "Permissible still-water moment"),
        Value("permissible_sagging", "M_sag", Quantity.MOMENT, "The same in sagging, negative"),
    ),
    assumptions=(
        loads.WAVE_ASSUMPTION,
        "UR S11 and S7 are applied to gross scantlings, in vertical bending and "
        "without thermal stress. Only the sections drawn are checked.",
    ),
    needs="a section",
    on_section=check_section,
    figures=figures,
)
CRITERION = with_margin(_RULE)
