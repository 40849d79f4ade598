"""The rule's limit states as results for plate fields and longitudinals."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from hullcheck.engine.plugin import (
    Buckled,
    Context,
    Factor,
    Floats,
    Mask,
    Outcome,
    setting,
)

from ..flat_plate import unknown_shear
from ..rule_margin import RuleSettings
from ..rule_scope import not_steel
from ..stiffener_section import with_effective_flange
from .fields import Fields, idealise, mean_reduction
from .gradient import gradient
from .plate import Panel, curved_plate, flat_plate
from .stiffener import Failure, StiffenedPanel, Stiffener, stiffened_panel

RULE = "UR S35"


class BucklingSettings(RuleSettings):
    allowable: Factor = setting(
        1.0, "Allowable utilisation, static plus dynamic (KR Rules 2025 Pt 15 Ch 8 Sec 1, 3.3.1)"
    )
    allowable_static: Factor = setting(0.8, "Allowable utilisation, static loads (the same clause)")
    method: Literal["A", "B"] = setting(
        "A", "A: the surrounding structure keeps a field's edges straight. B: they may pull in"
    )

    def allowable_for(self, dynamic: Mask) -> Floats:
        return np.where(dynamic, self.allowable, self.allowable_static)


def check_panels(context: Context[BucklingSettings]) -> Iterator[Outcome]:
    """Plates and longitudinals together, since a longitudinal's plating is reduced by C_x."""
    plates, reduction = _plates(context)
    yield plates
    if len(context.longitudinals.places):
        yield from _longitudinals(context, reduction)


def _plates(context: Context[BucklingSettings]) -> tuple[Outcome, Floats]:
    """The check, and each field's reduction factor for the stress along the ship."""
    p = context.plates
    fields = context.once("panel-buckling fields", lambda: idealise(context))
    panel = fields.panel
    along, psi, enveloped = gradient(context)
    flat = flat_plate(panel, along, psi, -p.sigma_y, p.tau, context.settings.method)
    curved = _curved(context, fields, along)
    eta = flat.flat_utilisation
    C = np.where(panel.length >= panel.breadth, flat.reduction_x, flat.reduction_y)
    radius = np.zeros(len(p.places))
    if curved:
        eta = np.where(curved["curved_utilisation"] < eta, curved["curved_utilisation"], eta)
        C = np.fmax(C, curved["C_ax"])
        radius[fields.curved] = p.radius[fields.curved]
    outcome = Outcome(
        "plate",
        p,
        demand=eta,
        capacity=context.settings.allowable_for(p.dynamic),
        values={
            **flat._asdict(),
            **curved,
            "length": p.length,
            "thickness": p.thickness,
            "plate_yield": p.yield_stress,
            "modulus": p.modulus,
            "poisson": p.poisson,
            "shear_stress": np.abs(p.tau),
            "free_side": panel.free_edge * np.where(panel.length >= panel.breadth, 1.0, 2.0),
            "radius": radius,
            "single_field": np.where(radius > 0, fields.single, np.nan),
        },
        not_assessed={
            **not_steel(RULE, p.modulus),
            **unknown_shear(p.tau),
            "UR S35 has no case for plating with both edges along the ship free: support one "
            "with a longitudinal": fields.unsupported,
        },
        notes={
            "One edge is free: assessed as UP-B, with the greater stress at that edge": (
                p.free_edges > 0
            ),
            "The widest strip beside the opening is assessed as UP-B with a free edge, over the "
            "field's whole length; longitudinals along the opening would support it": p.opening > 0,
            "The temperature is not linear across the field: the compression is a straight line "
            "that bounds the actual one (ours)": enveloped,
        },
    )
    return outcome, np.where(along > 0, C, 1.0)


def _curved(context: Context[BucklingSettings], fields: Fields, along: Floats) -> dict[str, Floats]:
    """The values of 2.2.6, NaN for the flat fields."""
    p, at = context.plates, fields.curved
    if not len(at):
        return {}
    panel = Panel._make(part[at] for part in fields.panel)
    loads = (np.broadcast_to(load, along.shape)[:, at] for load in (along, -p.sigma_y, p.tau))
    values = {}
    for name, part in (
        curved_plate(panel, p.radius[at], fields.single[at], *loads)._asdict().items()
    ):
        values[name] = np.full((*part.shape[:-1], len(p.places)), np.nan)
        values[name][..., at] = part
    return values


def _longitudinals(context: Context[BucklingSettings], reduction: Floats) -> Iterator[Outcome]:
    g = context.longitudinals
    profile = with_effective_flange(g.net_profile, g.yield_stress)
    stiffener = Stiffener(
        *(profile, g.span, g.spacing, g.plate_thickness),
        *(g.yield_stress, g.plate_yield_stress, g.modulus, g.poisson),
    )
    C = mean_reduction(context.plates, g.plates, reduction)
    sx, sy = -g.sigma_x_foot, -g.sigma_y
    idle = g.effective == 0
    if idle.any():
        # It takes no stress from the girder, but has to hold the compressed plating straight.
        beside = np.where(g.plates < 0, g.plates[:, :1], g.plates)
        sx = np.where(idle, -context.plates.sigma_x_min[:, beside].min(axis=2), sx)
    panel = stiffened_panel(stiffener, C, sx, sy, g.tau, g.pressure)
    section, overall = panel.section, panel.overall
    values = {
        **section._asdict(),
        **overall._asdict(),
        "span": g.span,
        "spacing": g.spacing,
        "thickness": g.plate_thickness,
        "web_height": profile.web_height,
        "web_thickness": profile.web_thickness,
        "flange_width": profile.flange_width,
        "flange_thickness": profile.flange_thickness,
        "modulus": g.modulus,
        "poisson": g.poisson,
        "compression_x": sx,
        "compression_y": np.maximum(sy, 0.0),
        "shear_stress": np.abs(g.tau),
    }
    plate_moduli = np.where(g.plates >= 0, context.plates.modulus[g.plates], g.modulus[:, None])
    not_assessed = {
        **not_steel(RULE, g.modulus, *plate_moduli.T),
        **unknown_shear(g.tau),
        "UR S35 Sec 5, 2.3.2 leaves no effective web of a flat bar this deep for its spacing: "
        "use a flanged profile or thicker plating": ~(section.effective_web > 0),
    }
    notes = {
        "The flange is too thin for its width and counts only in part (UR S35 Sec 2, 2.1.1)": (
            profile.flange_width < g.net_profile.flange_width
        ),
        "UR S35 is written for stiffeners on a panel's long edges; here the span is shorter than "
        "the spacing": g.span < g.spacing,
        "Left out of the hull girder, so checked under its plating's stress, as if continuous: "
        "sniped ends would weaken it, and need a check of their own": idle & (sx > 0),
    }
    allowable = context.settings.allowable_for(g.dynamic)
    eta, shortfall = overall.overall_utilisation, overall.least_inertia / section.inertia
    yield Outcome(
        "overall",
        g,
        demand=eta,
        capacity=allowable,
        values=values,
        not_assessed=not_assessed,
        notes=notes,
        buckled=Buckled(
            shortfall > np.maximum(eta / allowable, 1.0),
            shortfall,
            1.0,
            "The stiffener is less stiff than its plating: the demand is s t³/12 over its inertia",
        ),
    )

    values = values | panel.column._asdict()
    values |= {"pressure": g.pressure, "plate_yield": g.plate_yield_stress}
    values |= {"stiffener_yield": g.yield_stress}
    for check, failure, ReH, at_flange in (
        ("stiffener-induced", panel.at_flange, g.yield_stress, True),
        ("plate-induced", panel.at_plate, g.plate_yield_stress, False),
    ):
        yield Outcome(
            check,
            g,
            demand=failure.eta,
            capacity=allowable,
            values=values | _at_failure(panel, failure, g.span, at_flange),
            not_assessed=not_assessed,
            notes={**notes, "No compression at this fibre: nothing to buckle": ~failure.checked},
            buckled=Buckled(
                np.isinf(failure.eta),
                failure.pressure_stress / ReH,
                np.minimum(allowable, 1.0),
                "The pressure alone brings yield: the demand is its bending stress over the yield "
                "stress",
            ),
        )


def _at_failure(
    panel: StiffenedPanel, failure: Failure, l: Floats, at_flange: bool
) -> dict[str, Floats]:
    """The terms of the interaction formula at γ_c, from which a reviewer can confirm γ_c."""
    column, torsion = panel.column, panel.torsion
    gamma = np.where((failure.eta > 0) & np.isfinite(failure.eta), 1 / failure.eta, np.nan)
    # Where the root lies at a pole to within rounding, the terms have no digits worth showing.
    near = gamma * panel.overall.overall_utilisation
    M0 = column.euler_force * column.C_sl * (l / 1000) * near / (1 - near)
    M0 = np.where(near < 1 - 1e-7, M0, np.nan)
    Z = panel.section.flange_modulus if at_flange else panel.section.plate_modulus
    bending = M0 / Z + failure.pressure_stress
    values = {"load_factor": gamma, "bow_moment": M0, "bending_stress": bending}
    total = gamma * column.axial_stress + bending
    if at_flange:
        share = gamma * np.maximum(column.axial_stress, 0.0) / torsion.torsional_stress
        warping = torsion.twist_stress * share / (1 - share)
        values |= {**torsion._asdict(), "warping_stress": warping}
        total = total + warping
    return values | {"failure_stress": total}
