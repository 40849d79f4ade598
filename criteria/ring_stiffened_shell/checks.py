"""The checks, their worked steps and the numbers that they report."""

from hullcheck.engine.plugin import Check, Step, Value
from hullcheck.engine.plugin import Quantity as Q

_RULE = "KR Underwater Vehicles (2025), Annex 1"
_PRESSURE = Step("governing_pressure", "ratio * pressure", "Table 1.5.3")
_YIELD = Step("capacity", "yield_stress / factor", "Table 1.5.4")
_D = "(cosh(u) * sinh(u) / u + cos(v) * sin(v) / v)"
_BENDING = "sqrt(3 / (1 - poisson**2))"
_S0 = "-governing_pressure * radius / thickness"
_FUNCTIONS = (
    ("F1", f"4 * (cosh(u)**2 - cos(v)**2) / (theta**2 * {_D})", "eq. 3a"),
    ("F2", f"(cosh(u) * sin(v) / v + sinh(u) * cos(v) / u) / {_D}", "eq. 3b"),
    ("F3", f"{_BENDING} * (cos(v) * sin(v) / v - cosh(u) * sinh(u) / u) / {_D}", "eq. 3c"),
    ("F4", f"{_BENDING} * (cosh(u) * sin(v) / v - sinh(u) * cos(v) / u) / {_D}", "eq. 3d"),
)

SHELL_YIELD = Check(
    id="shell-yield",
    title="Stress in the shell, at mid-bay and at the frames",
    quantity=Q.STRESS,
    clause=f"{_RULE}, 2.2 and 2.3",
    advice="Thicken the shell or use a stronger steel.",
    steps=(
        _PRESSURE,
        Step(
            "symmetric_pressure",
            "2 * modulus * thickness**2 / (radius**2 * sqrt(3 * (1 - poisson**2)))",
            "eq. 12",
        ),
        Step(
            "theta",
            "(frame_spacing - frame_width)"
            " * sqrt(sqrt(3 * (1 - poisson**2)) / (radius * thickness))",
            "eq. 5 and 14",
        ),
        Step("u", "theta / 2 * sqrt(1 - governing_pressure / symmetric_pressure)", "eq. 8"),
        Step("v", "theta / 2 * sqrt(1 + governing_pressure / symmetric_pressure)", "eq. 9"),
        # Beyond this a calculator overflows.
        *(Step(*function, when="u < 100") for function in _FUNCTIONS),
        Step(
            "a",
            "(1 - poisson / 2) * modified_area"
            " / (modified_area + (frame_width + (frame_spacing - frame_width) * F1) * thickness)",
            "eq. 10",
        ),
        Step("axial_stress", f"{_S0} * (0.5 + face * a * F4)", "eq. 2a", when="at_frame < 1"),
        Step(
            "hoop_stress",
            f"{_S0} * (1 - a * F2 + face * poisson * a * F4)",
            "eq. 2b",
            when="at_frame < 1",
        ),
        Step("axial_stress", f"{_S0} * (0.5 + face * a * F3)", "eq. 2c", when="at_frame > 0"),
        Step(
            "hoop_stress",
            f"{_S0} * (1 - a + face * poisson * a * F3)",
            "eq. 2d",
            when="at_frame > 0",
        ),
        Step(
            "demand", "sqrt(axial_stress**2 + hoop_stress**2 - axial_stress * hoop_stress)", "eq. 1"
        ),
        _YIELD,
    ),
)

FRAME_YIELD = Check(
    id="frame-yield",
    title="Stress in the frame, with out-of-roundness",
    quantity=Q.STRESS,
    clause=f"{_RULE}, 3.2 (1) and (2)",
    advice="Deepen the frames, shorten the length between bulkheads, or build the hull rounder.",
    steps=(
        _PRESSURE,
        Step(
            "frame_stress",
            "abs(governing_pressure) * radius**2 * (1 - poisson / 2)"
            " / (least_radius * (thickness + modified_area / working_length))",
            "eq. 35",
        ),
        Step(
            "out_of_roundness_stress",
            "modulus * extreme_fibre * out_of_roundness * (lobes**2 - 1) / axis_radius**2"
            " * abs(governing_pressure) / (mode_pressure - governing_pressure)",
            "eq. 36",
        ),
        Step(
            "demand", "frame_stress + bending_factor / factor * out_of_roundness_stress", "eq. 38"
        ),
        _YIELD,
    ),
)


def _buckling_limit(clause: str) -> tuple[Step, ...]:
    return (
        Step(
            "inelastic_pressure",
            "yield_pressure * (1 - yield_pressure / (4 * elastic_pressure))",
            "ours",
            when="elastic_pressure > yield_pressure / 2",
        ),
        Step(
            "inelastic_pressure", "elastic_pressure", when="elastic_pressure <= yield_pressure / 2"
        ),
        Step("demand", "max(pressure, 0)"),
        Step("capacity", "elastic_pressure / (ratio * factor)", clause, when="condition < 2"),
        Step("capacity", "inelastic_pressure / ratio", clause, when="condition > 1"),
    )


INTERFRAME_BUCKLING = Check(
    id="interframe-buckling",
    title="Buckling of the shell between frames",
    quantity=Q.PRESSURE,
    clause=f"{_RULE}, 2.4 and 2.5",
    advice="Thicken the shell or set the frames closer.",
    steps=(
        Step("wave", "pi * radius / frame_spacing", "eq. 19"),
        Step(
            "elastic_pressure",
            "modulus * thickness / radius * (1 / (lobes**2 / wave**2 + 1)**2"
            " + thickness**2 * (lobes**2 - 1 + wave**2)**2 / (12 * radius**2 * (1 - poisson**2)))"
            " / (lobes**2 - 1 + wave**2 / 2)",
            "eq. 17 and 18",
        ),
        *_buckling_limit("eq. 20"),
    ),
)

GENERAL_INSTABILITY = Check(
    id="general-instability",
    title="Collapse of shell and frames between bulkheads",
    quantity=Q.PRESSURE,
    clause=f"{_RULE}, 3.2 (3) and (4)",
    advice="Deepen the frames, or shorten the length with a bulkhead or a deep frame.",
    steps=(
        Step("wave", "pi * radius / length", "eq. 41"),
        Step(
            "effective_length",
            "min(sqrt(2 * radius * thickness) + frame_width, frame_spacing)",
            "eq. 45",
        ),
        Step(
            "effective_inertia",
            "frame_area * frame_centroid**2 / (1 + frame_area / (effective_length * thickness))"
            " + frame_inertia + effective_length * thickness**3 / 12",
            "eq. 44",
        ),
        Step(
            "elastic_pressure",
            "modulus * thickness / radius * wave**4"
            " / ((lobes**2 - 1 + wave**2 / 2) * (lobes**2 + wave**2)**2)"
            " + (lobes**2 - 1) * modulus * effective_inertia / (radius**3 * frame_spacing)",
            "eq. 39 to 43",
        ),
        *_buckling_limit("eq. 46"),
    ),
)

CHECKS = (SHELL_YIELD, FRAME_YIELD, INTERFRAME_BUCKLING, GENERAL_INSTABILITY)

_REPORTED = (
    Value("elastic_pressure", "P_n", Q.PRESSURE, "Elastic buckling pressure of the perfect hull"),
    Value("inelastic_pressure", "P_c", Q.PRESSURE, "That pressure corrected for yield; ours"),
    Value("lobes", "n", Q.NUMBER, "Waves round the cylinder"),
    Value(
        "yield_pressure",
        "P_y",
        Q.PRESSURE,
        "At which the mean hoop stress reaches yield: at mid-bay, or in the frame for general "
        "instability",
    ),
    Value("governing_pressure", "P", Q.PRESSURE, "The nominal, test or collapse pressure"),
    Value("axial_stress", "σ_x", Q.STRESS, "In the shell at its worst point, tension positive"),
    Value("hoop_stress", "σ_φ", Q.STRESS, "In the shell at that point"),
    Value("frame_stress", "σ_f", Q.STRESS, "Hoop stress at the frame's least radius"),
    Value("out_of_roundness_stress", "σ_fb", Q.STRESS, "Bending of the frame in its plane"),
)

_WORKING = (
    ("pressure", "P_N", Q.PRESSURE, "Nominal diving pressure"),
    ("condition", "i", Q.NUMBER, "Governing condition: 0 nominal, 1 test, 2 collapse"),
    ("ratio", "S_P", Q.NUMBER, "Pressure of the governing condition over the nominal"),
    ("factor", "S", Q.NUMBER, "Safety factor in the governing condition"),
    ("bending_factor", "S_k", Q.NUMBER, "Safety factor on bending in the governing condition"),
    ("radius", "R", Q.SCANTLING, "Radius to the middle of the shell"),
    ("thickness", "s", Q.SCANTLING, "Thickness of the shell, less corrosion"),
    ("length", "L", Q.SCANTLING, "Length between bulkheads"),
    ("frame_spacing", "L_1", Q.SCANTLING, "Frame spacing"),
    ("frame_width", "b", Q.SCANTLING, "Width of the frame on the shell"),
    ("modulus", "E", Q.STRESS, "Young's modulus"),
    ("poisson", "ν", Q.NUMBER, "Poisson's ratio"),
    ("yield_stress", "k", Q.STRESS, "Yield stress"),
    ("modified_area", "A", Q.PROFILE_AREA, "Frame area times (R/its centroid's radius)², eq. 4"),
    ("symmetric_pressure", "P_s", Q.PRESSURE, "Axisymmetric buckling pressure of a long shell"),
    ("theta", "C_5", Q.NUMBER, "Slenderness of the bay"),
    ("u", "C_8", Q.NUMBER, "Argument of the hyperbolic functions"),
    ("v", "C_9", Q.NUMBER, "Argument of the circular functions"),
    ("F1", "F_1", Q.NUMBER, "Share of the bay that works with the frame"),
    ("F2", "F_2", Q.NUMBER, "Share of the frame's relief that reaches mid-bay"),
    ("F3", "F_3", Q.NUMBER, "Bending at the frame"),
    ("F4", "F_4", Q.NUMBER, "Bending at mid-bay"),
    ("a", "C_10", Q.NUMBER, "Relief of the shell's hoop stress at the frame"),
    ("at_frame", "x", Q.NUMBER, "Worst point: 1 at the frame, 0 at mid-bay"),
    ("face", "j", Q.NUMBER, "Worst point: 1 outside, -1 inside, 0 at mid-thickness"),
    ("least_radius", "R_1", Q.SCANTLING, "The frame's least radius"),
    ("working_length", "L_w", Q.SCANTLING, "Shell relieved by a frame, b + 2N/α of eq. 35"),
    ("out_of_roundness", "w_0", Q.SCANTLING, "Out-of-roundness"),
    ("mode_pressure", "P_n1", Q.PRESSURE, "General instability pressure in n waves, eq. 43"),
    ("extreme_fibre", "e_2", Q.SCANTLING, "From the neutral axis of frame and shell to the top"),
    ("axis_radius", "R_0", Q.SCANTLING, "Radius of that neutral axis"),
    ("wave", "λ", Q.NUMBER, "Axial wave number"),
    ("frame_area", "A_1", Q.PROFILE_AREA, "Area of the frame"),
    ("frame_centroid", "e", Q.SCANTLING, "From the middle of the shell to the frame's centroid"),
    ("frame_inertia", "I_1", Q.PROFILE_INERTIA, "Of the frame alone"),
    ("effective_length", "L_e", Q.SCANTLING, "Shell that bends with a frame"),
    ("effective_inertia", "I_e", Q.PROFILE_INERTIA, "Of the frame with that shell"),
)

VALUES = (*_REPORTED, *(Value(*row, working=True) for row in _WORKING))
