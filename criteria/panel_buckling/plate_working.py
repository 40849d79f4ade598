"""The values and the worked calculation of the check `plate`."""

from functools import partial

from hullcheck.engine.plugin import Quantity, Step, Value

NUMBER, STRESS, SIZE = Quantity.NUMBER, Quantity.STRESS, Quantity.SCANTLING
working = partial(Value, working=True)

VALUES = (
    Value("compression_x", "σ_x", STRESS, "Compression along the long side or the stiffener"),
    Value("compression_y", "σ_y", STRESS, "Compression across it"),
    Value("shear_stress", "τ", STRESS, "Shear stress"),
    Value("slenderness", "β_p", NUMBER, "Plate slenderness"),
    Value("reduction_x", "C_x", NUMBER, "Ultimate over yield stress, along the long side"),
    Value("reduction_y", "C_y", NUMBER, "Ultimate over yield stress, along the short side"),
    Value("reduction_shear", "C_τ", NUMBER, "Ultimate over yield stress, in shear"),
    working("long_side", "a", SIZE, "Long side"),
    working("short_side", "b", SIZE, "Short side"),
    working("thickness", "t_p", SIZE, "Net plate thickness"),
    working("plate_yield", "R_eH,P", STRESS, "Yield stress of the plate"),
    working("modulus", "E", STRESS, "Young's modulus"),
    working("poisson", "ν", NUMBER, "Poisson's ratio"),
    working("free_side", "i_free", NUMBER, "Free edge: 0 none, 1 a long one, 2 a short one"),
    working("aspect_ratio", "α", NUMBER, "Aspect ratio"),
    working("reference_stress", "σ_E", STRESS, "Elastic reference stress"),
    working("psi_x", "ψ_x", NUMBER, "Lesser over greater edge value of σ_x"),
    working("psi_y", "ψ_y", NUMBER, "Lesser over greater edge value of σ_y"),
    working("F_long", "F_long", NUMBER, "Fixity from the edge stiffeners, by Table 2"),
    working("K_x", "K_x", NUMBER, "Buckling factor for σ_x"),
    working("K_y", "K_y", NUMBER, "Buckling factor for σ_y"),
    working("K_tau", "K_τ", NUMBER, "Buckling factor for shear"),
    working("f1", "f_1", NUMBER, "By Table 3, case 2"),
    working("f2", "f_2", NUMBER, "By Table 3, case 2"),
    working("f3", "f_3", NUMBER, "By Table 3, case 2"),
    working("lambda_x", "λ_x", NUMBER, "Reference slenderness for σ_x"),
    working("lambda_y", "λ_y", NUMBER, "Reference slenderness for σ_y"),
    working("lambda_tau", "λ_τ", NUMBER, "Reference slenderness for shear"),
    working("c_x", "c_x", NUMBER, "c of case 1"),
    working("c_y", "c_y", NUMBER, "c of case 2"),
    working("limit_x", "λ_cx", NUMBER, "Slenderness up to which σ_x reaches yield"),
    working("limit_y", "λ_cy", NUMBER, "Slenderness at which R becomes constant"),
    working("c1", "c_1", NUMBER, "1 - 1/α by method A, 1 by method B"),
    working("R_y", "R", NUMBER, "Plate term of case 2"),
    working("H_y", "H", NUMBER, "Column term of case 2"),
    working("F_y", "F", NUMBER, "Weight of the column term"),
    working("exponent", "e_0", NUMBER, "Interaction exponent"),
    working("B", "B", NUMBER, "Interaction coefficient"),
    working("X", "X", NUMBER, "σ_x over its ultimate value"),
    working("Y", "Y", NUMBER, "σ_y over its ultimate value"),
    working("T", "T", NUMBER, "τ over its ultimate value"),
    working("eta_1", "η_1", NUMBER, "All stresses together"),
    working("eta_2", "η_2", NUMBER, "σ_x with shear"),
    working("eta_3", "η_3", NUMBER, "σ_y with shear"),
    working("flat_utilisation", "η_flat", NUMBER, "Utilisation as a flat panel"),
    working("radius", "R_0", SIZE, "Radius; 0 where the field is assessed as flat"),
    working("length", "d", SIZE, "Side along the ship"),
    working("single_field", "i_single", NUMBER, "1 for a curved field between plane panels"),
    working("curved_reference_stress", "σ_E,c", STRESS, "Reference stress of the curved panel"),
    working("K_ax", "K_ax", NUMBER, "Axial buckling factor"),
    working("K_tg", "K_tg", NUMBER, "Tangential buckling factor"),
    working("K_curved_tau", "K_τ,c", NUMBER, "Shear buckling factor of the curved panel"),
    working("lambda_ax", "λ_ax", NUMBER, "Axial reference slenderness"),
    working("lambda_tg", "λ_tg", NUMBER, "Tangential reference slenderness"),
    working("lambda_curved_tau", "λ_τ,c", NUMBER, "Shear slenderness of the curved panel"),
    working("C_ax", "C_ax", NUMBER, "Axial reduction factor, by Table 4, case 1"),
    working("C_tg", "C_tg", NUMBER, "Tangential reduction factor, by Table 4, case 2"),
    working("C_curved_tau", "C_τ,c", NUMBER, "Shear reduction factor, by Table 4, case 4"),
    working("axial_share", "A", NUMBER, "Axial compression over C_ax R_eH,P"),
    working("tangential_share", "G", NUMBER, "Tangential compression over C_tg R_eH,P"),
    working("shear_share", "T_c", NUMBER, "τ over its ultimate value in the curved panel"),
    working(
        "curved_utilisation",
        "η_curved",
        NUMBER,
        "The root of (A/η)^1.25 - 0.5 A G/η² + (G/η)^1.25 + (T_c/η)² = 1",
    ),
)

CASE_1, CASE_2, LIMIT = "Table 3, case 1", "Table 3, case 2", "2.2.1"
_HELD, _BETA = "free_side == 0", "((1 - psi_y) / aspect_ratio)"
_Z, _U = "(length**2 / (radius * thickness))", "length / radius * sqrt(thickness / radius)"
_T = "(lambda_y + 14 / (15 * lambda_y) + 1 / 3)"


def _reference(name: str, side: str) -> Step:
    return Step(name, f"pi**2 * modulus / (12 * (1 - poisson**2)) * (thickness / {side})**2")


def _slenderness(name: str, K: str, sigma_E: str = "reference_stress") -> Step:
    return Step(name, f"sqrt(plate_yield / ({K} * {sigma_E}))", "2.2.2")


def _curve(axis: str, clause: str) -> tuple[Step, Step]:
    return (
        Step(f"c_{axis}", f"min(1.25 - 0.12 * psi_{axis}, 1.25)", clause, when=_HELD),
        Step(
            f"limit_{axis}", f"c_{axis} / 2 * (1 + sqrt(1 - 0.88 / c_{axis}))", clause, when=_HELD
        ),
    )


def _free(axis: str, side: int, clause: str) -> tuple[Step, Step]:
    name, other = f"reduction_{axis}", f"free_side == {3 - side}"
    return (
        Step(name, f"min(1 / (lambda_{axis}**2 + 0.51), 1)", clause, when=f"free_side == {side}"),
        Step(name, "min(1 / (max(lambda_x, lambda_y)**2 + 0.51), 1)", "ours", when=other),
    )


_FACTORS = (
    Step("K_x", "F_long * 8.4 / (psi_x + 1.1)", CASE_1, when="free_side != 1 and psi_x >= 0"),
    Step(
        "K_x",
        "F_long * (7.63 - psi_x * (6.26 - 10 * psi_x))",
        CASE_1,
        when="free_side != 1 and -1 < psi_x < 0",
    ),
    Step("K_x", "F_long * 5.975 * (1 - psi_x)**2", CASE_1, when="free_side != 1 and psi_x <= -1"),
    Step(
        "K_x",
        "(0.425 + 1 / aspect_ratio**2) * (3 - max(psi_x, -1)) / 2",
        "Table 3, case 4",
        when="free_side == 1",
    ),
    Step(
        "K_y",
        "2 * (1 + 1 / aspect_ratio**2)**2"
        " / (1 + psi_y + (1 - psi_y) / 100 * (2.4 / aspect_ratio**2 + 6.9 * f1))",
        CASE_2,
        when="free_side != 2 and psi_y >= 0",
    ),
    Step(
        "K_y",
        f"200 * (1 + {_BETA}**2)**2 / ((1 - f3) * (100 + 2.4 * {_BETA}**2 + 6.9 * f1 + 23 * f2))",
        CASE_2,
        when=f"free_side != 2 and psi_y < 0 and {_BETA} <= 4 / 3",
    ),
    Step(
        "K_y", f"5.972 * {_BETA}**2 / (1 - f3)", CASE_2, when=f"free_side != 2 and {_BETA} > 4 / 3"
    ),
    Step(
        "K_y",
        "(0.425 + aspect_ratio**2) * (3 - max(psi_y, -1)) / (2 * aspect_ratio**2)",
        "Table 3, case 7",
        when="free_side == 2",
    ),
    Step("K_tau", "sqrt(3) * (5.34 + 4 / aspect_ratio**2)", "Table 3, case 15", when=_HELD),
    Step(
        "K_tau", "sqrt(3) * (0.6 + 4 / aspect_ratio**2)", "Table 3, case 18", when="free_side == 1"
    ),
    Step("K_tau", "8", "Table 3, case 19", when="free_side == 2"),
    *(_slenderness(f"lambda_{axis}", f"K_{axis}") for axis in ("x", "y", "tau")),
)

_REDUCTIONS = (
    *_curve("x", CASE_1),
    Step("reduction_x", "1", CASE_1, when=f"{_HELD} and lambda_x <= limit_x"),
    Step(
        "reduction_x",
        "c_x * (1 / lambda_x - 0.22 / lambda_x**2)",
        CASE_1,
        when=f"{_HELD} and lambda_x > limit_x",
    ),
    *_free("x", 1, "Table 3, case 4"),
    *_curve("y", CASE_2),
    Step("R_y", "lambda_y * (1 - lambda_y / c_y)", CASE_2, when=f"{_HELD} and lambda_y < limit_y"),
    Step("R_y", "0.22", CASE_2, when=f"{_HELD} and lambda_y >= limit_y"),
    Step(
        "F_y",
        "max(c1 * (1 - (K_y / 0.91 - 1) / min(max(lambda_y**2 - 0.5, 1), 3)), 0)",
        CASE_2,
        when=_HELD,
    ),
    Step(
        "H_y",
        f"max(lambda_y - 2 * lambda_y / (c_y * ({_T} + sqrt({_T}**2 - 4))), R_y)",
        CASE_2,
        when=_HELD,
    ),
    Step(
        "reduction_y",
        "c_y * (1 / lambda_y - (R_y + F_y**2 * (H_y - R_y)) / lambda_y**2)",
        CASE_2,
        when=_HELD,
    ),
    *_free("y", 2, "Table 3, case 7"),
    Step("reduction_shear", "min(0.84 / lambda_tau, 1)", "Table 3"),
)

_INTERACTION = (
    Step("slenderness", "short_side / thickness * sqrt(plate_yield / modulus)", LIMIT),
    Step("exponent", "2 / slenderness**0.25", "Table 1"),
    Step("B", "0.7 - 0.3 * slenderness / aspect_ratio**2", "Table 1"),
    Step("X", "max(compression_x, 0) / (reduction_x * plate_yield)", "2.2.3"),
    Step("Y", "max(compression_y, 0) / (reduction_y * plate_yield)", "2.2.3"),
    Step("T", "sqrt(3) * shear_stress / (reduction_shear * plate_yield)", "2.2.3"),
    Step(
        "eta_1",
        "(X**exponent - B * (X * Y)**(exponent / 2) + Y**exponent + T**exponent)**(1 / exponent)",
        LIMIT,
        when="min(compression_x, compression_y) >= 0",
    ),
    Step(
        "eta_1",
        "sqrt(compression_x**2 - compression_x * compression_y + compression_y**2"
        " + 3 * shear_stress**2) / plate_yield",
        LIMIT,
        when="min(compression_x, compression_y) < 0",
    ),
    Step("eta_2", "(X**exponent + T**exponent)**(1 / exponent)", LIMIT),
    Step("eta_3", "(Y**exponent + T**exponent)**(1 / exponent)", LIMIT),
    Step("flat_utilisation", "max(eta_1, eta_2, eta_3)", LIMIT),
)

_CURVED = (
    _reference("curved_reference_stress", "length"),
    Step("K_ax", f"1 + 2 / 3 * {_Z}", "Table 4", when=f"radius > 0 and {_U} <= 0.5"),
    Step(
        "K_ax", f"{_Z} * max(0.267 * (3 - {_U}), 0.4)", "Table 4", when=f"radius > 0 and {_U} > 0.5"
    ),
    Step("K_tg", f"sqrt({_Z}) + 3 / {_Z}**0.175", "Table 4", when=f"radius > 0 and {_U} <= 1.63"),
    Step(
        "K_tg",
        "0.3 * (length / radius)**2 + 2.25 * (radius**2 / (length * thickness))**2",
        "Table 4",
        when=f"radius > 0 and {_U} > 1.63",
    ),
    Step(
        "K_curved_tau",
        f"sqrt(3) * sqrt(28.3 + 0.67 * {_Z}**1.5)",
        "Table 4",
        when=f"radius > 0 and {_U} <= 8.7",
    ),
    Step(
        "K_curved_tau",
        "sqrt(3) * 0.28 * length**2 / (radius * sqrt(radius * thickness))",
        "Table 4",
        when=f"radius > 0 and {_U} > 8.7",
    ),
    *(
        _slenderness(f"lambda_{kind}", f"K_{kind}", "curved_reference_stress")
        for kind in ("ax", "tg", "curved_tau")
    ),
    Step("C_ax", "min(0.65 / lambda_ax**2, 1)", "Table 4", when="single_field == 1"),
    Step("C_tg", "min(0.8 / lambda_tg**2, 1)", "Table 4", when="single_field == 1"),
    Step("shear_share", "sqrt(3) * shear_stress / (C_curved_tau * plate_yield)", "2.2.6"),
)

STEPS = (
    Step("aspect_ratio", "long_side / short_side"),
    _reference("reference_stress", "short_side"),
    *_FACTORS,
    *_REDUCTIONS,
    *_INTERACTION,
    *_CURVED,
    Step("demand", "flat_utilisation", LIMIT, when="radius == 0"),
    Step("demand", "min(flat_utilisation, curved_utilisation)", "2.2.6"),
)
