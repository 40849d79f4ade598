"""Plate thickness, stiffener modulus and web shear under sea and tank pressure."""

from functools import partial

from hullcheck.engine.plugin import Check, Criterion, Quantity, Step, Value

from ..rule_margin import RuleSettings, with_margin
from .checks import check_longitudinals, check_plates

NUMBER, SIZE, STRESS = Quantity.NUMBER, Quantity.SCANTLING, Quantity.STRESS
MODULUS = Quantity.PROFILE_MODULUS
KR = "KR Rules 2025 Pt 15 Ch 6"

_working = partial(Value, working=True)
_PERMISSIBLE = "min(beta - alpha * abs(in_plane_stress) / yield_stress, most)"
_THICKNESS = (Step("demand", "required_thickness"), Step("capacity", "offered_thickness"))

_RULE = Criterion(
    id="local-scantlings",
    title="Local scantlings under pressure",
    version=1,
    source=(
        "Korean Register, Rules for the Classification of Steel Ships (2025): Pt 15 Ch 6 Sec 4 and "
        "5, with the coefficients of Pt 12 Tables 8.2.4 to 8.2.6"
    ),
    description="""\
The net plate thickness, section modulus and web thickness that the pressure requires, beside
those offered. Plating and longitudinals that carry no pressure get no result.

The permissible bending stress falls as the stress along the ship rises, and is lower for a
static load case than for one that is static plus dynamic. For a longitudinal, that stress counts
only where it adds to the bending of the flange at the supports: compression with pressure on the
plate's smooth side, or tension with pressure on the stiffened side.

A rounded bilge without longitudinals is checked as a shell, and must also be as thick as the
bottom and side plating next to it have to be.""",
    validity="""\
Steel ships of 90 m or more. No IACS Unified Requirement covers local scantlings, and societies'
coefficients differ. Minimum thicknesses, transverse frames, web frames, slamming, sloshing,
flooding, tank testing, and grab and wheel loads are not assessed.""",
    settings=RuleSettings,
    checks=(
        Check(
            id="plate-thickness",
            title="Plate thickness",
            quantity=SIZE,
            clause=f"{KR} Sec 4, 1.1.1",
            steps=(
                Step("aspect_factor", "min(1.2 - short_side / (2.1 * long_side), 1)"),
                Step("yield_share", _PERMISSIBLE, "Table 1"),
                Step(
                    "required_thickness",
                    "0.0158 * aspect_factor * short_side"
                    " * sqrt(1000 * abs(pressure) / (yield_share * yield_stress))",
                    "1.1.1",
                ),
                *_THICKNESS,
            ),
            advice="Thicken the plate, bring its stiffeners closer, or use a stronger steel.",
        ),
        Check(
            id="bilge-thickness",
            title="Thickness of a rounded bilge",
            quantity=SIZE,
            clause=f"{KR} Sec 4, 2.2.2",
            steps=(
                Step(
                    "shell_thickness",
                    "0.000645 * radius * (abs(pressure) / kPa * span / radius)**0.4",
                    "2.2.2 b",
                ),
                Step("required_thickness", "max(shell_thickness, adjacent_thickness)", "2.2.2 a"),
                *_THICKNESS,
            ),
            advice="Thicken the bilge, add brackets, or bring longitudinals up to its turns.",
        ),
        Check(
            id="stiffener-modulus",
            title="Section modulus of a longitudinal",
            quantity=MODULUS,
            clause=f"{KR} Sec 5, 1.1.2, with C_s from Pt 12 Table 8.2.5",
            steps=(
                Step("yield_share", _PERMISSIBLE, "Pt 12 Table 8.2.5"),
                Step(
                    "required_modulus",
                    "abs(pressure) * spacing * span**2 / (12 * yield_share * yield_stress)",
                    "1.1.2",
                ),
                Step("offered_modulus", "inertia / lever"),
                Step("demand", "required_modulus"),
                Step("capacity", "offered_modulus"),
            ),
            advice="Use a deeper profile, a heavier flange or a shorter span.",
        ),
        Check(
            id="web-shear",
            title="Web thickness of a longitudinal",
            quantity=SIZE,
            clause=f"{KR} Sec 5, 1.1.1",
            steps=(
                Step("shear_span", "max(span - spacing / 2, span / 2)", "Ch 3 Sec 7, 1.1.3"),
                Step(
                    "required_thickness",
                    "0.5 * abs(pressure) * spacing * shear_span"
                    " / (shear_depth * yield_share * yield_stress / sqrt(3))",
                    "1.1.1",
                ),
                *_THICKNESS,
            ),
            advice="Use a thicker or a deeper web.",
        ),
    ),
    values=(
        Value("required_thickness", "t_req", SIZE, "Required net thickness"),
        Value("offered_thickness", "t_off", SIZE, "Offered net thickness"),
        Value("required_modulus", "Z_req", MODULUS, "Required net section modulus"),
        Value("offered_modulus", "Z_off", MODULUS, "Offered net section modulus, with its plating"),
        Value("pressure", "P", Quantity.PRESSURE, "Pressure, positive on the smooth side"),
        Value("in_plane_stress", "σ_hg", STRESS, "The stress along the ship that counts"),
        Value("yield_share", "C", NUMBER, "Permissible share of yield: C_a, C_s or C_t"),
        _working("yield_stress", "R_eH", STRESS, "Yield stress"),
        _working("beta", "β", NUMBER, "Coefficient of the acceptance set"),
        _working("alpha", "α", NUMBER, "Weight of the stress along the ship"),
        _working("most", "C_max", NUMBER, "Greatest permissible share"),
        _working("long_side", "a", SIZE, "Long side"),
        _working("short_side", "b", SIZE, "Short side"),
        _working("aspect_factor", "α_p", NUMBER, "Correction for the aspect ratio"),
        _working("kPa", "P_0", Quantity.PRESSURE, "1 kPa, the formula's unit of pressure"),
        _working("radius", "R", SIZE, "Bilge radius plus half the flat up to each longitudinal"),
        _working("shell_thickness", "t_shell", SIZE, "Required of the bilge as a shell"),
        _working("adjacent_thickness", "t_adj", SIZE, "Required of the plating next to it"),
        _working("spacing", "s", SIZE, "Spacing"),
        _working("span", "l", SIZE, "Distance between transverse supports"),
        _working("attached_breadth", "b_eff", SIZE, "Attached plating, by Ch 3 Sec 7, 1.3.1"),
        _working("inertia", "I", Quantity.PROFILE_INERTIA, "Net inertia with that plating"),
        _working("lever", "e", SIZE, "From the neutral axis to the farthest fibre"),
        _working("shear_span", "l_shr", SIZE, "Effective shear span"),
        _working("shear_depth", "d_shr", SIZE, "Effective shear depth, by Ch 3 Sec 7, 1.4.3"),
    ),
    assumptions=(
        "The formulas and coefficients were written for large gas carriers and tankers. Their use "
        "for other ships of 90 m or more is ours. The pressures are those of the load cases, not "
        "the rules' design load sets.",
        "Scantlings are less all their corrosion. Longitudinals are continuous, square to their "
        "plating and fixed at both ends, and no bracket shortens their span.",
        "An element's greatest pressure and its worst stress along the ship, thermal stress "
        "included, act together (ours).",
    ),
    needs="pressure on a section or on plates",
    on_plates=check_plates,
    on_longitudinals=check_longitudinals,
)
CRITERION = with_margin(_RULE)
