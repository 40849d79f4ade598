"""The checks and their worked steps. A result shows the steps of a ring or of a longitudinal."""

from hullcheck.engine.plugin import Check, Quantity, Step

_YIELD = Step("capacity", "permissible * yield_stress", "eq. 32")
_WAVE_STRESS = Step(
    "wave_stress",
    "modulus / polar_inertia * ((half_waves * pi / span)**2 * warping_constant"
    " + torsion_constant / (2 * (1 + poisson)) + (span / (half_waves * pi))**2 * fixation)",
    "UR S35, Sec 5, 2.3.4",
)

FLANGE = Check(
    id="flange",
    title="Stress at the edge of the flange",
    quantity=Quantity.STRESS,
    clause="DTMB Report 1073, eq. 31 and 32; ours for longitudinals",
    advice="Set a tolerance below tilt_limit, thicken the web, or use a heavier stiffener.",
    steps=(
        Step(
            "flange_hoop_stress",
            "abs(refined_line_load) * radius**2 / (scaled_area * flange_radius)",
            "eq. 33, varying as 1/r",
        ),
        Step(
            "out_of_roundness_stress",
            "modulus * extreme_fibre * out_of_roundness * (lobes**2 - 1) / axis_radius**2"
            " * abs(pressure) / (overall_pressure - pressure)",
            "KR Underwater Vehicles, Annex 1, eq. 36",
        ),
        Step(
            "flange_tilt_stress",
            "flange_width * flange_radius * flange_moment / (2 * flange_inertia)",
            "eq. 27",
        ),
        Step(
            "demand",
            "flange_hoop_stress + out_of_roundness_stress + flange_tilt_stress"
            " + thick_flange_stress",
            "eq. 31; the last term is ours",
        ),
        Step("pressure_bending_stress", "pressure * spacing * span**2 / (24 * section_modulus)"),
        _WAVE_STRESS,
        Step(
            "flange_tilt_stress",
            "modulus * free_edge * flange_lever * tilt / half_waves * (half_waves * pi / span)**2"
            " * compression / (wave_stress - compression)",
            "ours",
        ),
        Step(
            "demand",
            "max(abs(axial_stress + pressure_bending_stress) + flange_tilt_stress,"
            " abs(axial_stress - 2 * pressure_bending_stress))",
            "ours: at mid-span and at the support",
        ),
        _YIELD,
    ),
)

WEB = Check(
    id="web",
    title="Equivalent stress in the web of a ring",
    quantity=Quantity.STRESS,
    clause="DTMB Report 1073, eq. 35",
    advice="Set a tolerance below tilt_limit, or use a thicker or lower web.",
    steps=(
        Step(
            "web_hoop_stress",
            "refined_line_load * radius**2 / (scaled_area * web_radius)",
            "eq. 33, varying as 1/r",
        ),
        Step(
            "web_radial_stress",
            "side * refined_line_load * radius * area_beyond"
            " / (scaled_area * web_radius * web_thickness)",
            "eq. 34",
        ),
        Step("web_end_stress", "6 * web_moment / web_thickness**2", "eq. 26"),
        Step(
            "demand",
            "sqrt((abs(web_radial_stress - web_hoop_stress / 2) + web_end_stress)**2"
            " + 0.75 * web_hoop_stress**2)",
            "eq. 35, on the worse face",
        ),
        _YIELD,
    ),
)

TRIPPING = Check(
    id="tripping",
    title="Elastic tripping",
    quantity=Quantity.STRESS,
    clause="DTMB Report 1073, eq. 49; outside rings, KR Underwater Vehicles (2025), Annex 1, "
    "eq. 53; longitudinals, IACS UR S35 (Corr.1), Sec 5, 2.3.4",
    advice="Widen the flange, use a thicker or lower web, or shorten a longitudinal's span.",
    steps=(
        Step(
            "critical_line_load",
            "modulus * web_thickness**3 * buckling_root**2"
            " / (12 * (1 - poisson**2) * (delta - beta / 2) * web_height**2)",
            "eq. 49",
        ),
        Step(
            "hinged_stress",
            "modulus * lateral_inertia / (frame_area * radius * frame_centroid)",
            "KR eq. 53",
            when="flange_area > 0",
        ),
        Step(
            "hinged_stress",
            "modulus / (2 * (1 + poisson)) * (web_thickness / web_height)**2",
            "ours, for a flat bar",
            when="flange_area <= 0",
        ),
        _WAVE_STRESS,
        Step("demand", "tripping_load"),
        Step("demand", "compression"),
        Step("capacity", "permissible * min(critical_line_load, refined_critical_line_load)"),
        Step("capacity", "permissible * hinged_stress * ring_area / radius", "eq. 33"),
        Step("capacity", "permissible * wave_stress"),
    ),
)

LOBAR_TRIPPING = Check(
    id="lobar-tripping",
    title="Elastic tripping of an inside ring in waves",
    quantity=Quantity.STRESS,
    clause="Ours: IACS UR S35 (Corr.1), Sec 5, 2.3.4, extended to a curved stiffener",
    advice="Widen the flange, or use a thicker or lower web.",
    steps=(
        Step(
            "lobar_stress",
            "(restraint * flange_radius**2"
            " + modulus * flange_inertia * (1 + lobes**2 * flange_lever / flange_radius)**2"
            " + modulus / (2 * (1 + poisson)) * torsion_constant * lobes**2)"
            " / (lobes**2 * polar_inertia + flange_radius * first_moment)",
            "ours",
        ),
        Step("demand", "max(refined_line_load, 0) * radius**2 / (scaled_area * flange_radius)"),
        Step("capacity", "permissible * lobar_stress"),
    ),
)

LOCAL_BUCKLING = Check(
    id="local-buckling",
    title="Elastic buckling of a ring's web or flange",
    quantity=Quantity.STRESS,
    clause="DTMB Report 1073, First principles, with eq. 33",
    advice="Thicken the web or the flange, whichever is the more slender.",
    steps=(
        Step("demand", "radius * inward_load / ring_area", "eq. 33"),
        Step(
            "capacity",
            "permissible * buckling_factor * pi**2 * modulus / (12 * (1 - poisson**2))"
            " * (strip_thickness / strip_breadth)**2",
        ),
    ),
)

CHECKS = (FLANGE, WEB, TRIPPING, LOBAR_TRIPPING, LOCAL_BUCKLING)
