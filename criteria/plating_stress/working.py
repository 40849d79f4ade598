"""The values that plating-stress reports, and the steps of its worked calculations."""

from functools import partial

from hullcheck.engine.plugin import Quantity, Step, Value

from .strip import SERIES_BELOW

_STRESS, _SIZE, _NUMBER = Quantity.STRESS, Quantity.SCANTLING, Quantity.NUMBER
_working = partial(Value, working=True)
_RITZ = "over the strip's, from the Ritz solution of the clamped plate or the outstand's bound"

VALUES = (
    Value("membrane_stress", "σ_mx", _STRESS, "Membrane stress along the ship at the worst point"),
    Value("transverse_membrane_stress", "σ_my", _STRESS, "Membrane stress along the girth"),
    Value(
        "longitudinal_bending_stress",
        "σ_2",
        _STRESS,
        "The part of the membrane stress that comes from the bending of the longitudinal",
    ),
    Value("bending_stress", "σ_b", _STRESS, "The greater plate bending stress at that point"),
    Value("bending_factor", "K", _NUMBER, "Bending stress over that of a strip in pure bending"),
    _working("length", "l_x", _SIZE, "Side along the ship"),
    _working("breadth", "l_y", _SIZE, "Side along the girth"),
    _working("span", "a", _SIZE, "Short side"),
    _working("thickness", "h", _SIZE, "Thickness less corrosion"),
    _working("outstand", "b_o", _SIZE, "Breadth out to the free edge"),
    _working("radius", "R", _SIZE, "Radius of the shell"),
    _working("modulus", "E", _STRESS, "Young's modulus"),
    _working("poisson", "ν", _NUMBER, "Poisson's ratio"),
    _working("yield_stress", "σ_Y", _STRESS, "Yield stress"),
    _working("pressure", "q", Quantity.PRESSURE, "Pressure"),
    _working("applied_x", "σ_x", _STRESS, "Applied stress along the ship"),
    _working("applied_y", "σ_y", _STRESS, "Applied stress along the girth"),
    _working("shear_stress", "τ", _STRESS, "Shear stress"),
    _working("elastic_stress", "σ_E", _STRESS, "Buckling stress of a hinged strip"),
    _working("restraint", "r", _NUMBER, "Restraint of the pull of the deflected plating"),
    _working("z", "z", _NUMBER, "λ²/4 of the equivalent strip; solved together with the pull"),
    _working("pull_x", "σ_px", _STRESS, "Pull of the deflected plating along the ship"),
    _working("pull_y", "σ_py", _STRESS, "Pull of the deflected plating along the girth"),
    _working("strip_factor", "K_0", _NUMBER, "Effect of the membrane stress on a strip's bending"),
    _working("bending_span", "a_b", _SIZE, "Span of the strip"),
    _working(
        "point",
        "P",
        _NUMBER,
        "The worst point: 1 the edge at a frame, 2 the edge along the ship, 3 the centre",
    ),
    _working("plate_factor_x", "c_x", _NUMBER, f"Bending along the ship {_RITZ}"),
    _working("plate_factor_y", "c_y", _NUMBER, f"Bending along the girth {_RITZ}"),
    _working("bending_x", "σ_bx", _STRESS, "Plate bending stress along the ship"),
    _working("bending_y", "σ_by", _STRESS, "Plate bending stress along the girth"),
    _working("von_mises_plus", "σ_v1", _STRESS, "Von Mises stress on the face bent in tension"),
    _working("von_mises_minus", "σ_v2", _STRESS, "Von Mises stress on the other face"),
    _working("hoop_stress", "σ_h", _STRESS, "Hoop stress of the shell"),
    _working("longitudinal_pressure", "q_L", Quantity.PRESSURE, "Pressure on the longitudinal"),
    _working("longitudinal_spacing", "s", _SIZE, "Breadth that the longitudinal carries"),
    _working("longitudinal_span", "l_L", _SIZE, "Span of the longitudinal"),
    _working(
        "longitudinal_modulus",
        "Z_p",
        Quantity.PROFILE_MODULUS,
        "Net modulus of the longitudinal at the plating, with the effective breadth of UR S35",
    ),
    _working(
        "moment_factor",
        "c_M",
        _NUMBER,
        "The longitudinal's moment over q s l²: 1/12 at a frame and -1/24 at mid-span, or 0 "
        "where that would relieve the plating",
    ),
    _working("compression_x", "σ_cx", _STRESS, "Greatest compression along the ship"),
    _working("compression_y", "σ_cy", _STRESS, "Compression along the girth"),
    _working("half_waves_x", "m", _NUMBER, "Half waves along the ship in the worst mode"),
    _working("half_waves_y", "n", _NUMBER, "Half waves along the girth in the worst mode"),
    _working("outstand_critical_x", "σ_Ex", _STRESS, "Outstand's buckling stress along the ship"),
    _working("outstand_critical_y", "σ_Ey", _STRESS, "Outstand's buckling stress across it"),
    _working("critical_shear", "τ_E", _STRESS, "Buckling stress in shear alone"),
    _working("direct_usage", "R_c", _NUMBER, "Direct stresses over their critical values"),
    _working("buckling_usage", "η", _NUMBER, "The same with shear"),
)

_SPAN = Step("span", "min(length, breadth)")
_ELASTIC = Step(
    "elastic_stress", "pi**2 * modulus / (12 * (1 - poisson**2)) * (thickness / span)**2"
)
_RATIO = "(span**2 / (length * breadth))"
_PULL = (
    "3 * elastic_stress * (1 - poisson**2)**2 * restraint * (pressure / modulus)**2"
    " * (span / thickness)**8 / (1024 * (1 + z)**2)"
)
_IN_STRIP = "strip_factor * abs(pressure) / 2 * (bending_span / thickness)**2"
_HOOP = "pressure * radius / thickness"
_WAVES_X, _WAVES_Y = "(half_waves_x * span / length)**2", "(half_waves_y * span / breadth)**2"


def _von_mises(sign: str) -> str:
    x, y = f"(membrane_stress {sign} bending_x)", f"(transverse_membrane_stress {sign} bending_y)"
    return f"sqrt({x}**2 - {x} * {y} + {y}**2 + 3 * shear_stress**2)"


COMBINED_STEPS = (
    _SPAN,
    _ELASTIC,
    Step("pull_x", _PULL, "eq. 18", when="length <= breadth"),
    Step("pull_y", _PULL, "eq. 18", when="length > breadth"),
    Step(
        "z",
        "((applied_x + pull_x) * (span / length)**2 + (applied_y + pull_y) * (span / breadth)**2)"
        f" / (4 * elastic_stress) + 2 / 3 * {_RATIO}**2 + {_RATIO}**4",
        "eq. 18; the terms in the long side are ours",
    ),
    Step(
        "strip_factor",
        "3 * (pi * sqrt(z) * coth(pi * sqrt(z)) - 1) / (pi**2 * z)",
        "Table I",
        when=f"z >= {SERIES_BELOW}",
    ),
    Step(
        "strip_factor",
        "3 * (pi * sqrt(-z) * cot(pi * sqrt(-z)) - 1) / (pi**2 * z)",
        "Table II",
        when=f"z <= -{SERIES_BELOW}",
    ),
    Step("strip_factor", "1 - pi**2 * z / 15", "series", when=f"abs(z) < {SERIES_BELOW}"),
    Step("strip_factor", "1 / (1 - buckling_usage / 3)", "ours", when="outstand > 0"),
    Step("bending_span", "min(length, sqrt(6) * outstand)", "ours"),
    Step("bending_x", f"plate_factor_x * {_IN_STRIP}"),
    Step("bending_y", f"plate_factor_y * {_IN_STRIP}"),
    Step("bending_factor", "strip_factor * max(abs(plate_factor_x), abs(plate_factor_y))"),
    Step("bending_stress", "max(abs(bending_x), abs(bending_y))"),
    Step(
        "longitudinal_bending_stress",
        "moment_factor * longitudinal_pressure * longitudinal_spacing * longitudinal_span**2"
        " / longitudinal_modulus",
        "clamped beam",
    ),
    Step("membrane_stress", "applied_x + pull_x + longitudinal_bending_stress"),
    Step("hoop_stress", f"-{_HOOP}", when="hoop_stress * pressure <= 0"),
    Step("hoop_stress", _HOOP, when="hoop_stress * pressure > 0"),
    Step("transverse_membrane_stress", "applied_y + pull_y"),
    Step("transverse_membrane_stress", "applied_y + hoop_stress"),
    Step("von_mises_plus", _von_mises("+")),
    Step("von_mises_minus", _von_mises("-")),
    Step(
        "demand",
        "max(abs(membrane_stress) + abs(bending_x),"
        " abs(transverse_membrane_stress) + abs(bending_y), von_mises_plus, von_mises_minus)",
    ),
    Step("capacity", "permissible * yield_stress"),
)

_OUTSTAND = "elastic_stress * (span / outstand)**2"
STABILITY_STEPS = (
    _SPAN,
    _ELASTIC,
    Step(
        "direct_usage",
        f"max(0, (compression_x * {_WAVES_X} + compression_y * {_WAVES_Y})"
        f" / (elastic_stress * ({_WAVES_X} + {_WAVES_Y})**2))",
        "SSC-217, eq. 4",
    ),
    Step(
        "outstand_critical_x",
        f"(6 * (1 - poisson) / pi**2 + (1 - poisson**2) * (outstand / length)**2) * {_OUTSTAND}",
        "ours",
    ),
    Step(
        "outstand_critical_y", f"2 * (1 - poisson) * (outstand / length)**2 * {_OUTSTAND}", "ours"
    ),
    Step(
        "direct_usage",
        "max(compression_x / outstand_critical_x, 0) + max(compression_y / outstand_critical_y, 0)",
        "ours",
    ),
    Step("critical_shear", f"(5.34 + 4 * {_RATIO}**2) * elastic_stress", when="half_waves_x > 0"),
    Step(
        "critical_shear",
        f"(0.6 + 4 * (outstand / length)**2) * {_OUTSTAND}",
        "UR S35, Table 3, case 18",
    ),
    Step(
        "buckling_usage",
        "(direct_usage + sqrt(direct_usage**2 + 4 * (shear_stress / critical_shear)**2)) / 2",
        "ours",
    ),
    Step("demand", "max(compression_x, compression_y, shear_stress)"),
    Step(
        "capacity",
        "max(compression_x, compression_y, shear_stress) / buckling_usage",
        when="buckling_usage > 0",
    ),
    Step("capacity", "elastic_stress", when="buckling_usage <= 0"),
)
