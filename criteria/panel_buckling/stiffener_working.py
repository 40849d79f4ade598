"""The values and the worked calculations of the checks on longitudinals."""

from hullcheck.engine.plugin import Quantity, Step, Value

from .plate_working import NUMBER, SIZE, STRESS, working

INERTIA, MODULUS = Quantity.PROFILE_INERTIA, Quantity.PROFILE_MODULUS

VALUES = (
    Value("effective_breadth", "b_eff", SIZE, "Effective breadth of the attached plating"),
    Value("inertia", "I", INERTIA, "Net inertia of the stiffener with that plating"),
    Value("axial_stress", "σ_a", STRESS, "Effective axial compression"),
    Value("torsional_stress", "σ_ET", STRESS, "Elastic torsional buckling stress"),
    Value("load_factor", "γ_c", NUMBER, "Multiple of the in-plane stresses at which σ_c is yield"),
    working("span", "l", SIZE, "Span"),
    working("spacing", "s", SIZE, "Spacing"),
    working("web_height", "h_w", SIZE, "Web height"),
    working("web_thickness", "t_w", SIZE, "Net web thickness"),
    working("flange_width", "b_f", SIZE, "Effective flange width"),
    working("flange_thickness", "t_f", SIZE, "Net flange thickness"),
    working("stiffener_yield", "R_eH,S", STRESS, "Yield stress of the stiffener"),
    working("pressure", "P", Quantity.PRESSURE, "Pressure, positive on the smooth side"),
    working("plate_reduction", "C_m", NUMBER, "Mean C_x of the plating each side; 1 in tension"),
    working("shear_lag", "χ_s", NUMBER, "Effective width coefficient"),
    working("effective_web", "t_w,red", SIZE, "Web thickness, reduced for a flat bar"),
    working("stiffener_area", "A_s", Quantity.PROFILE_AREA, "Net area of the stiffener"),
    working("neutral_axis", "z_n", SIZE, "Neutral axis above the plate's outer face"),
    working("flange_modulus", "Z_S", MODULUS, "Section modulus at the top of the stiffener"),
    working("plate_modulus", "Z_P", MODULUS, "Section modulus at the plate"),
    working("least_inertia", "I_min", INERTIA, "The least inertia that the rule allows"),
    working("average_stress", "σ_x,av", STRESS, "Average compression of plate and stiffener"),
    working("N_x", "N_x", Quantity.LINE_LOAD, "Load along the stiffeners"),
    working("N_y", "N_y", Quantity.LINE_LOAD, "Load across them"),
    working("D_11", "D_11", Quantity.MOMENT, "Bending stiffness along the stiffeners"),
    working("D_22", "D_22", Quantity.MOMENT, "Bending stiffness across them; also D_12 + D_33"),
    working("waves_across", "n", NUMBER, "Half waves across six spacings that buckle first"),
    working("biaxial_utilisation", "η_bi", NUMBER, "1/γ_GEB,bi"),
    working("shear_utilisation", "η_τ", NUMBER, "1/γ_GEB,τ"),
    working("overall_utilisation", "η_GEB", NUMBER, "1/γ_GEB"),
    working("euler_force", "F_E", Quantity.FORCE, "Elastic buckling force"),
    working("global_slenderness", "λ_G", NUMBER, "Global slenderness"),
    working("C_sl", "C_sl", NUMBER, "Deformation reduction factor"),
    working("pressure_moment", "M_1", Quantity.MOMENT, "Moment from the pressure"),
    working("bow_moment", "M_0", Quantity.MOMENT, "Moment from a bow of l/1000, at failure"),
    working("bending_stress", "σ_b", STRESS, "Bending stress at failure"),
    working("polar_inertia", "I_p", INERTIA, "Polar inertia, by Table 5"),
    working("torsion_constant", "I_T", INERTIA, "St Venant's constant, by Table 5"),
    working("warping_constant", "I_ω", Quantity.WARPING_CONSTANT, "Warping constant, by Table 5"),
    working("fixation", "ε", Quantity.PROFILE_AREA, "Degree of fixation"),
    working("torsional_waves", "m_tor", NUMBER, "Half waves that make σ_ET least"),
    working("flange_lever", "e_f", SIZE, "From the plating to the middle of the flange"),
    working("edge_distance", "y_w", SIZE, "From the profile's centroid to its free edge"),
    working("twist_stress", "σ_w0", STRESS, "Warping stress of the initial twist"),
    working("warping_stress", "σ_w", STRESS, "Warping stress at failure"),
    working("failure_stress", "σ_c", STRESS, "Total stress at γ_c, equal to the yield stress"),
)

_WEB, _FLANGE = "web_height * effective_web", "flange_width * flange_thickness"
_PLATE, _AREA = "effective_breadth * thickness", "(spacing * thickness + stiffener_area)"
_K, _R = "(waves_across * span / (6 * spacing))**2", "(D_22 / D_11)"
_SHEAR, _WAVE = "shear_stress * thickness * (span / 2)**2", "(torsional_waves * pi / span)**2"
_SPAN = "span / (sqrt(3) * spacing)"
ULTIMATE = "2.3.4"

_SECTION = (
    Step("shear_lag", f"min(1.12 / (1 + 1.75 / ({_SPAN})**1.6), 1)", "2.3.5", when=f"{_SPAN} >= 1"),
    Step("shear_lag", f"0.407 * {_SPAN}", "2.3.5", when=f"{_SPAN} < 1"),
    Step("effective_breadth", "min(plate_reduction, shear_lag) * spacing", "2.3.5"),
    Step(
        "effective_web",
        "web_thickness * (1 - 2 * pi**2 / 3 * (web_height / spacing)**2 * (1 - plate_reduction))",
        "2.3.2",
        when="flange_width == 0",
    ),
    Step("stiffener_area", f"{_WEB} + {_FLANGE}"),
    Step(
        "neutral_axis",
        f"thickness + ({_WEB} * web_height / 2 + {_FLANGE} * (web_height + flange_thickness / 2)"
        f" - effective_breadth * thickness**2 / 2) / ({_PLATE} + stiffener_area)",
    ),
    Step(
        "inertia",
        "(effective_breadth * thickness**3 + effective_web * web_height**3"
        " + flange_width * ((web_height + flange_thickness)**3 - web_height**3)) / 3"
        f" - ({_PLATE} + stiffener_area) * (neutral_axis - thickness)**2",
    ),
)

_OVERALL = (
    *_SECTION,
    Step(
        "average_stress",
        f"max(compression_x - poisson * compression_y * stiffener_area / {_AREA}, 0)",
        "2.1.2",
    ),
    Step("N_x", f"average_stress * {_AREA} / spacing", "2.1.2"),
    Step("N_y", "compression_y * thickness", "2.1.2"),
    Step("D_11", "modulus * inertia / spacing", "2.1.2"),
    Step("D_22", "modulus * thickness**3 / (12 * (1 - poisson**2))", "2.1.2"),
    Step(
        "biaxial_utilisation",
        f"(span / pi)**2 * (N_x + {_K} * N_y) / (D_11 + D_22 * {_K} * (2 + {_K}))",
        "2.1.2",
    ),
    Step(
        "shear_utilisation",
        f"{_SHEAR} / (D_11 * {_R}**0.25 * (8.125 + 5.64 * sqrt({_R}) - 0.6 * {_R}))",
        "2.1.3",
        when="D_11 >= D_22",
    ),
    Step(
        "shear_utilisation",
        f"{_SHEAR} / (sqrt(2 * D_11 * D_22) * (8.3 + 1.525 / {_R} - 0.493 / {_R}**2))",
        "2.1.3",
        when="D_11 < D_22",
    ),
    Step(
        "overall_utilisation",
        "(biaxial_utilisation + sqrt(biaxial_utilisation**2 + 4 * shear_utilisation**2)) / 2",
        "2.1.4",
    ),
)

_COLUMN = (
    *_OVERALL,
    Step(
        "axial_stress",
        f"compression_x * {_AREA} / (plate_reduction * spacing * thickness + stiffener_area)",
        ULTIMATE,
    ),
    Step("euler_force", "(pi / span)**2 * modulus * inertia", ULTIMATE),
    Step(
        "global_slenderness",
        "sqrt(min(plate_yield, stiffener_yield) * overall_utilisation / sqrt(average_stress**2"
        " + compression_y**2 - average_stress * compression_y + 3 * shear_stress**2))",
        ULTIMATE,
        when="overall_utilisation > 0",
    ),
    Step("C_sl", "1 - global_slenderness**4 / 12", ULTIMATE, when="global_slenderness <= 1.56"),
    Step("C_sl", "3 / global_slenderness**4", ULTIMATE, when="global_slenderness > 1.56"),
    Step("pressure_moment", "pressure * spacing * span**2 / 24", ULTIMATE),
    Step(
        "bow_moment",
        "euler_force * C_sl * span / 1000 * load_factor * overall_utilisation"
        " / (1 - load_factor * overall_utilisation)",
        ULTIMATE,
    ),
)

_TRIPPING = (
    Step("fixation", "thickness**3 / (3 * spacing)", ULTIMATE, when="flange_width == 0"),
    Step(
        "fixation",
        "1 / (3 * spacing / thickness**3 + 2 * web_height / web_thickness**3)",
        ULTIMATE,
        when="flange_width > 0",
    ),
    Step(
        "torsional_stress",
        f"modulus / polar_inertia * ({_WAVE} * warping_constant"
        f" + torsion_constant / (2 * (1 + poisson)) + fixation / {_WAVE})",
        ULTIMATE,
    ),
    Step(
        "twist_stress",
        "modulus * edge_distance * flange_lever * span / (10000 * torsional_waves * web_height)"
        f" * {_WAVE}",
        ULTIMATE,
    ),
    Step(
        "warping_stress",
        "twist_stress * (1 / (1 - load_factor * max(axial_stress, 0) / torsional_stress) - 1)",
        ULTIMATE,
    ),
)

OVERALL = (
    *_OVERALL,
    Step("least_inertia", "spacing * thickness**3 / 12", ULTIMATE),
    Step("demand", "overall_utilisation", "2.1.1"),
)
STIFFENER_INDUCED = (
    *_COLUMN,
    Step("flange_modulus", "inertia / (thickness + web_height + flange_thickness - neutral_axis)"),
    Step("bending_stress", "(bow_moment - pressure_moment) / flange_modulus", ULTIMATE),
    *_TRIPPING,
    Step(
        "failure_stress", "load_factor * axial_stress + bending_stress + warping_stress", ULTIMATE
    ),
    Step("demand", "1 / load_factor", ULTIMATE),
)
PLATE_INDUCED = (
    *_COLUMN,
    Step("plate_modulus", "inertia / neutral_axis"),
    Step("bending_stress", "(bow_moment + pressure_moment) / plate_modulus", ULTIMATE),
    Step("failure_stress", "load_factor * axial_stress + bending_stress", ULTIMATE),
    Step("demand", "1 / load_factor", ULTIMATE),
)
