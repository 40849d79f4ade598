"""The values that biaxial-plate-strength reports, and the steps of its worked calculation."""

from functools import partial

from hullcheck.engine.plugin import Quantity, Step, Value

_STRESS, _SIZE, _NUMBER = Quantity.STRESS, Quantity.SCANTLING, Quantity.NUMBER
_working = partial(Value, working=True)

VALUES = (
    Value("longitudinal_strength", "σ_xu", _STRESS, "Strength along the long side alone"),
    Value("transverse_strength", "σ_yu", _STRESS, "Strength along the short side alone"),
    Value("residual_stress", "σ_r", _STRESS, "Compression left by welding"),
    Value("slenderness", "β", _NUMBER, "Plate slenderness"),
    Value("half_waves", "m", _NUMBER, "Half waves along the long side in the worst mode"),
    Value("buckling_stress", "σ_cr", _STRESS, "Elastic buckling stress less the residual stress"),
    Value("two_flange_strength", "σ_2f", _STRESS, "Strength by eq. 7, for information"),
    _working("breadth", "b", _SIZE, "Short side, or the breadth of an outstand"),
    _working("outstand", "b_o", _SIZE, "Breadth out to the free edge"),
    _working("aspect", "α", _NUMBER, "The other side over b"),
    _working("thickness", "t", _SIZE, "Thickness less corrosion"),
    _working("yield_stress", "σ_Y", _STRESS, "Yield stress"),
    _working("modulus", "E", _STRESS, "Young's modulus"),
    _working("poisson", "ν", _NUMBER, "Poisson's ratio"),
    _working("weld_stress_factor", "g", _NUMBER, "Tension beside a weld over the yield stress"),
    _working("weld_width_factor", "l", _NUMBER, "Width of that band over the thickness"),
    _working("elastic_stress", "σ_E", _STRESS, "Buckling stress of a hinged strip"),
    _working("strength_factor", "f", _NUMBER, "Strength without residual stress, over yield"),
    _working("residual_share", "α_r", _NUMBER, "Share of the residual stress that costs strength"),
    _working("kx0", "k_x0", _NUMBER, "Least buckling coefficient along the long side alone"),
    _working("ky0", "k_y0", _NUMBER, "Buckling coefficient along the short side alone"),
    _working("critical_shear", "τ_E", _STRESS, "Buckling stress in shear alone"),
    _working("compression_x", "σ_x", _STRESS, "Greatest compression along the long side"),
    _working("compression_y", "σ_y", _STRESS, "Greatest compression along the short side"),
    _working("stress_along", "σ_l", _STRESS, "Stress along the ship where von Mises is greatest"),
    _working("stress_across", "σ_g", _STRESS, "Stress along the girth"),
    _working("shear_stress", "τ", _STRESS, "Shear stress"),
    _working("interaction", "η", _NUMBER, "Usage by the interaction curve"),
    _working("von_mises", "σ_v", _STRESS, "Von Mises stress"),
)

_X = "max(compression_x / longitudinal_strength, 0)"
_Y = "max(compression_y / transverse_strength, 0)"
_MIDDLE = "breadth / thickness - 2 * weld_width_factor"


def _strength(name: str, elastic: str, clause: str, yield_stress: str) -> tuple[Step, Step]:
    corrected = f"yield_stress * (1 - yield_stress / (4 * {elastic}))"
    return (
        Step(name, elastic, clause, when=f"{elastic} <= {yield_stress} / 2"),
        Step(name, corrected, "Johnson-Ostenfeld", when=f"{elastic} > {yield_stress} / 2"),
    )


STEPS = (
    Step("slenderness", "breadth / thickness * sqrt(yield_stress / modulus)"),
    Step(
        "elastic_stress",
        "pi**2 * modulus / (12 * (1 - poisson**2)) * (thickness / breadth)**2",
        "eq. 5",
    ),
    Step("strength_factor", "1", "eq. 18", when="slenderness <= 1.25"),
    Step(
        "strength_factor",
        "(2.25 / slenderness - 1.25 / slenderness**2)"
        " * (1 - 0.1 * min(max(slenderness - 1.5, 0), 1))",
        "eq. 18, conclusion 6",
        when="slenderness > 1.25",
    ),
    Step(
        "residual_stress",
        f"yield_stress * min(2 * weld_stress_factor * weld_width_factor / ({_MIDDLE}), 1)",
        "eq. 17",
        when=f"{_MIDDLE} > 0",
    ),
    Step("residual_stress", "yield_stress", when=f"{_MIDDLE} <= 0"),
    Step("residual_share", "min(max((slenderness - 1.47) / 0.74, 0), 1)", "conclusion 2"),
    Step(
        "longitudinal_strength",
        "strength_factor * yield_stress - residual_share * residual_stress",
        "eq. 13",
    ),
    Step("ky0", "(1 + 1 / aspect**2)**2", "eq. 4", when="half_waves > 0"),
    Step(
        "kx0",
        "6 * (1 - poisson) / pi**2 + (1 - poisson**2) / aspect**2",
        "ours",
        when="outstand > 0",
    ),
    Step("ky0", "2 * (1 - poisson) / aspect**2", "ours", when="outstand > 0"),
    # Naming the outstand confines these two to a field that has one.
    *_strength(
        "longitudinal_strength", "kx0 * elastic_stress", "ours", "yield_stress * outstand / breadth"
    ),
    *_strength("transverse_strength", "ky0 * elastic_stress", "eq. 6", "yield_stress"),
    Step(
        "interaction",
        f"(kx0 * {_X} + (aspect / half_waves)**2 * ky0 * {_Y})"
        " / (aspect / half_waves + half_waves / aspect)**2",
        "eq. 4, Fig. 3",
    ),
    Step("interaction", f"{_X} + {_Y}", "ours", when="outstand > 0"),
    Step(
        "von_mises",
        "sqrt(stress_along**2 - stress_along * stress_across + stress_across**2"
        " + 3 * shear_stress**2)",
        "eq. 15",
    ),
    Step("demand", "max(interaction, von_mises / yield_stress)"),
    Step("capacity", "permissible"),
)
