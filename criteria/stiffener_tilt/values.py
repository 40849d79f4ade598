"""The numbers that the criterion reports."""

from hullcheck.engine.plugin import Quantity as Q
from hullcheck.engine.plugin import Value

_APPROXIMATIONS = (
    ("first", "1", "first approximation, eq. 23 and 24"),
    ("simplified", "s", "simplified formulas, eq. 23a and 24a"),
    ("second", "2", "second approximation, eq. 44 to 47"),
)

_REPORTED = (
    Value("tilt", "θ", Q.ANGLE, "Tilt assessed"),
    Value(
        "tilt_limit",
        "θ_lim",
        Q.ANGLE,
        "Tilt at which flange or web reaches its limit; 0 if it fails upright, absent above 45°",
        least=True,
    ),
    Value("line_load", "F", Q.LINE_LOAD, "Load on the ring: given, or von Sanden and Günther's"),
    Value("hoop_stress", "σ_c", Q.STRESS, "Mean hoop stress in the ring, eq. 33"),
    Value("web_bending_stress", "σ_w", Q.STRESS, "Greatest bending of the web from tilt, refined"),
    Value("flange_tilt_stress", "σ_f", Q.STRESS, "Stress from tilt at the edge of the flange"),
    *(
        Value(f"{name}_{key}", f"{symbol}{mark}", Q.STRESS, f"{part} by the paper's {source}")
        for name, symbol, part in (
            ("web_bending_stress", "σ_w", "Web bending"),
            ("flange_tilt_stress", "σ_f", "Flange tilt stress"),
        )
        for key, mark, source in _APPROXIMATIONS
    ),
    Value(
        "thick_flange_stress",
        "Δσ_f",
        Q.STRESS,
        "Ours: what the lever of a thick flange adds to σ_f in the refined solution",
    ),
    Value("flange_hoop_stress", "σ_cf", Q.STRESS, "Hoop stress at the flange, refined"),
    Value("out_of_roundness_stress", "σ_b", Q.STRESS, "Bending of the ring in its plane"),
    Value("critical_line_load", "F_cr", Q.LINE_LOAD, "Axisymmetric buckling load, eq. 49"),
    Value("axial_stress", "σ_x", Q.STRESS, "Hull-girder and thermal stress, tension positive"),
    Value("column_stress", "σ_E", Q.STRESS, "Euler stress with the effective plating, ends hinged"),
    Value("pressure_bending_stress", "σ_p", Q.STRESS, "In the flange at mid-span"),
)

_WORKING = (
    ("modulus", "E", Q.STRESS, "Young's modulus"),
    ("poisson", "ν", Q.NUMBER, "Poisson's ratio"),
    ("yield_stress", "σ_y", Q.STRESS, "Yield stress of the stiffener"),
    ("pressure", "p", Q.PRESSURE, "Pressure; on a ring without one, that which gives its load"),
    ("radius", "R", Q.SCANTLING, "Radius to the middle of the shell"),
    ("web_height", "d", Q.SCANTLING, "Height of the web"),
    ("web_thickness", "t", Q.SCANTLING, "Thickness of the web"),
    ("flange_width", "w", Q.SCANTLING, "Width of the flange"),
    ("flange_area", "A_f", Q.PROFILE_AREA, "Area of the flange"),
    ("flange_radius", "R_f", Q.SCANTLING, "Radius of the flange, or of a flat bar's edge"),
    ("flange_inertia", "I_f", Q.PROFILE_INERTIA, "Of the flange about a radial axis"),
    ("flange_lever", "e_f", Q.SCANTLING, "From the root of the web to the middle of the flange"),
    ("ring_area", "A", Q.PROFILE_AREA, "Frame and the shell that it covers"),
    ("scaled_area", "A_r", Q.PROFILE_AREA, "Frame and covered shell, each fibre times R/r"),
    ("refined_line_load", "F_r", Q.LINE_LOAD, "Line load with the scaled area, inward positive"),
    ("flange_moment", "M_d", Q.FORCE, "Moment per length at the flange, from the refined solution"),
    ("out_of_roundness", "w_0", Q.SCANTLING, "Out-of-roundness"),
    ("lobes", "n", Q.NUMBER, "Waves round the cylinder"),
    ("overall_pressure", "P_n", Q.PRESSURE, "Bryant's general instability pressure in n waves"),
    ("extreme_fibre", "c", Q.SCANTLING, "From the neutral axis of frame and shell to the top"),
    ("axis_radius", "R_0", Q.SCANTLING, "Radius of that neutral axis"),
    ("side", "j", Q.NUMBER, "1 for a frame inside the shell, -1 outside"),
    ("web_radius", "r", Q.SCANTLING, "Radius of the worse end of the web"),
    ("area_beyond", "A_z", Q.PROFILE_AREA, "The part of the scaled area beyond that end"),
    ("web_moment", "M", Q.FORCE, "Moment per length at that end, from the refined solution"),
    ("web_end_stress", "σ_M", Q.STRESS, "Bending stress at that end"),
    ("web_hoop_stress", "σ_cw", Q.STRESS, "Hoop stress at that end, compression positive"),
    ("web_radial_stress", "σ_r", Q.STRESS, "Radial stress at that end, compression positive"),
    ("tripping_load", "F_t", Q.LINE_LOAD, "The line load, where it acts so as to trip the frame"),
    ("delta", "δ", Q.NUMBER, "Share of web and flange in the ring's area, eq. 29"),
    ("beta", "β", Q.NUMBER, "Share of the web in the ring's area, eq. 30"),
    ("buckling_root", "md", Q.NUMBER, "Root of eq. 48"),
    ("refined_critical_line_load", "F_cr,r", Q.LINE_LOAD, "Pole of the refined solution"),
    ("frame_area", "A_1", Q.PROFILE_AREA, "Area of the frame alone"),
    ("frame_centroid", "e", Q.SCANTLING, "From the middle of the shell to the frame's centroid"),
    ("lateral_inertia", "I_z", Q.PROFILE_INERTIA, "Of web and flange about a radial axis"),
    ("hinged_stress", "σ_t", Q.STRESS, "Hoop stress that trips a frame hinged to the shell"),
    ("first_moment", "S", Q.PROFILE_MODULUS, "Of web and flange about the root of the web"),
    ("restraint", "k_φ", Q.FORCE, "Moment per length and radian from web and shell in series"),
    ("lobar_stress", "σ_n", Q.STRESS, "Hoop stress that trips the frame in n waves"),
    ("inward_load", "F_in", Q.LINE_LOAD, "The line load, where it acts inward"),
    ("buckling_factor", "k", Q.NUMBER, "6.97 with both edges clamped, 1.277 with one free"),
    ("strip_breadth", "b_s", Q.SCANTLING, "Of the web or flange outstand, whichever is weaker"),
    ("strip_thickness", "t_s", Q.SCANTLING, "Thickness of that strip"),
    ("span", "l", Q.SCANTLING, "Span"),
    ("spacing", "s", Q.SCANTLING, "Breadth of plating carried"),
    ("section_modulus", "Z", Q.PROFILE_MODULUS, "At the flange, with the effective plating"),
    ("free_edge", "y_w", Q.SCANTLING, "From the profile's centroid to the flange's free edge"),
    ("polar_inertia", "I_p", Q.PROFILE_INERTIA, "Polar inertia about the root of the web"),
    ("torsion_constant", "I_T", Q.PROFILE_INERTIA, "St Venant's torsion constant"),
    ("warping_constant", "I_ω", Q.WARPING_CONSTANT, "Warping constant about the root of the web"),
    ("fixation", "ε", Q.PROFILE_AREA, "Degree of fixation by plate and web"),
    ("compression", "σ_a", Q.STRESS, "Greatest axial compression in the stiffener"),
    ("half_waves", "m", Q.NUMBER, "The worst number of half waves in the span"),
    ("wave_stress", "σ_ET", Q.STRESS, "Torsional buckling stress in m half waves"),
)

VALUES = (*_REPORTED, *(Value(*row, working=True) for row in _WORKING))
