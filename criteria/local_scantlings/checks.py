"""Required beside offered scantlings, for whatever carries pressure."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import Buckled, Context, Floats, Outcome

from ..rule_margin import RuleSettings
from ..rule_scope import not_steel, ship_out_of_scope
from ..stiffener_section import with_effective_flange
from . import formulas
from .bilge import find_bilges

RULE = "KR Pt 15 Ch 6"


def _exhausted(C: Floats, usage: Floats, offered: Floats) -> Buckled:
    return Buckled(
        C <= 0,
        usage * offered,
        offered,
        "The in-plane stress leaves nothing for the pressure, so no scantling will do: the "
        "utilisation is that stress over the one at which this happens",
    )


def check_plates(context: Context[RuleSettings]) -> Iterator[Outcome]:
    p = context.plates
    free, loaded = p.free_edges > 0, p.pressure != 0
    a, b = np.maximum(p.length, p.breadth), np.minimum(p.length, p.breadth)
    b = np.where(free, formulas.free_edge_span(p.length, p.breadth, p.free_edges), b)
    alpha_p = np.where(free, 1.0, formulas.aspect_factor(a, b))
    acceptance = formulas.plate_acceptance(p.dynamic, p.transverse | (p.length < p.breadth) | free)
    Ca = acceptance.coefficient(p.sigma_x, p.yield_stress)
    required = formulas.plate_thickness(alpha_p, b, p.pressure, Ca, p.yield_stress)
    shared = {"offered_thickness": p.thickness, "pressure": p.pressure}
    not_assessed = not_steel(RULE, p.modulus) | ship_out_of_scope(RULE, context.particulars, ())
    # An arc carries pressure as a shell only between supports.
    shell = p.shell & ~free
    yield Outcome(
        "plate-thickness",
        p,
        demand=required,
        capacity=p.thickness,
        values={
            **shared,
            **acceptance._asdict(),
            "required_thickness": required,
            "in_plane_stress": p.sigma_x,
            "yield_share": Ca,
            "yield_stress": p.yield_stress,
            "long_side": np.where(free, np.nan, a),
            "short_side": b,
            "aspect_factor": alpha_p,
        },
        applies=loaded & ~shell,
        not_assessed=not_assessed,
        notes={
            "An edge is free: b is the distance between frames, or √8 times the outstand if that "
            "is less (ours)": free
        },
        buckled=_exhausted(Ca, acceptance.usage(p.sigma_x, p.yield_stress), p.thickness),
    )
    if not np.any(shell):
        return

    bilges = context.once("local-scantlings bilges", lambda: find_bilges(context))
    as_shell = formulas.bilge_thickness(p.pressure, p.length, bilges.radius)
    adjacent = np.zeros(required.shape)
    for bilge, fields in bilges.adjacent.items():
        beside = np.where(Ca[:, fields] > 0, required[:, fields], 0.0)
        adjacent[:, bilge] = beside.max(axis=1, initial=0.0)
    greater = np.maximum(as_shell, adjacent)
    yield Outcome(
        "bilge-thickness",
        p,
        demand=greater,
        capacity=p.thickness,
        values={
            **shared,
            "required_thickness": greater,
            "shell_thickness": as_shell,
            "adjacent_thickness": adjacent,
            "span": p.length,
            "kPa": formulas.KPA,
            "radius": bilges.radius,
        },
        applies=loaded & shell,
        not_assessed=not_assessed,
    )


def check_longitudinals(context: Context[RuleSettings]) -> Iterator[Outcome]:
    g, p = context.longitudinals, context.plates
    P, s, l, tp = g.pressure, g.spacing, g.span, g.plate_thickness
    profile = with_effective_flange(g.net_profile, g.yield_stress)
    b_eff = formulas.attached_breadth(l, s, tp, np.any(g.plates < 0, axis=1))
    beam = profile.with_plate(b_eff, tp)
    offered = np.minimum(beam.flange_modulus, beam.plate_modulus)

    acceptance = formulas.stiffener_acceptance(g.dynamic)
    ratio = beam.plate_modulus / beam.flange_modulus
    ReH = formulas.usable_yield(
        g.yield_stress, g.plate_yield_stress, g.sigma_x, acceptance.beta, ratio
    )
    sigma = formulas.adding_stress(P, g.sigma_x_min, g.sigma_x_max)
    Cs = acceptance.coefficient(sigma, ReH)
    required = formulas.section_modulus(P, s, l, Cs, ReH)
    shared = {"pressure": P, "spacing": s, "span": l}
    plate_moduli = np.where(g.plates >= 0, p.modulus[g.plates], g.modulus[:, None])
    not_assessed = not_steel(RULE, g.modulus, *plate_moduli.T)
    not_assessed |= ship_out_of_scope(RULE, context.particulars, ())
    yield Outcome(
        "stiffener-modulus",
        g,
        demand=required,
        capacity=offered,
        values={
            **shared,
            **acceptance._asdict(),
            "required_modulus": required,
            "offered_modulus": offered,
            "in_plane_stress": sigma,
            "yield_share": Cs,
            "yield_stress": ReH,
            "attached_breadth": b_eff,
            "inertia": beam.inertia,
            "lever": beam.inertia / offered,
        },
        applies=P != 0,
        not_assessed=not_assessed,
        notes={
            "The plate is so much weaker that the stiffener's yield stress counts only in part "
            "(Sec 5, 1.1.4)": ReH < g.yield_stress,
            "The flange is too thin for its width and counts only in part (UR S35 Sec 2, 2.1.1)": (
                profile.flange_width < g.net_profile.flange_width
            ),
        },
        buckled=_exhausted(Cs, acceptance.usage(sigma, ReH), offered),
    )

    l_shr, Ct = formulas.shear_span(l, s), formulas.shear_coefficient(g.dynamic)
    d_shr = formulas.shear_depth(g.profile.height, tp, g.plate_corrosion, g.corrosion)
    tw = formulas.web_thickness(P, s, l_shr, d_shr, Ct, g.yield_stress)
    yield Outcome(
        "web-shear",
        g,
        demand=tw,
        capacity=profile.web_thickness,
        values={
            **shared,
            "required_thickness": tw,
            "offered_thickness": profile.web_thickness,
            "yield_share": Ct,
            "yield_stress": g.yield_stress,
            "shear_span": l_shr,
            "shear_depth": d_shr,
        },
        applies=P != 0,
        not_assessed=not_assessed,
    )
