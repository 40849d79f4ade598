"""The checks on a ring frame."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import Buckled, Context, Floats, Outcome, Quantity

from ..ring_frames import (
    Framing,
    general_instability,
    loaded_width,
    lobes,
    lowest,
    neutral_axis,
    out_of_roundness,
    unlike_moduli,
)
from . import paper, refined, tripping
from .settings import GREATEST_TILT, TiltSettings

APPROXIMATIONS = {
    "first": paper.first_approximation,
    "simplified": paper.simplified_approximation,
    "second": paper.second_approximation,
}
UNSYMMETRIC = (
    "An angle or bulb ring twists even without tilt, which the method does not cover; "
    "give a T or a flat bar, or assess the frame by finite elements"
)
UNTESTED = (
    "Beyond the range compared with finite elements: R/h of 20 or more, a flange no thicker than "
    "a fifth of the web's height, and tilt up to 10°"
)
THICK_FLANGE = (
    "The flange is thicker than a twelfth of the web's height, so the check includes the lever "
    "from the web to its middle, which eq. 15 leaves out (ours)"
)
PAST_BUCKLING = "The frame is past elastic buckling, so its bending has no finite value"


class WebEnd(NamedTuple):
    """The stresses at one end of the web, and its bending moment for unit tilt."""

    hoop: Floats
    radial: Floats
    moment: Floats


class Ring:
    """A frame under its loads. The stresses from tilt are held for one radian of it."""

    def __init__(self, context: Context[TiltSettings]) -> None:
        self.cylinder = c = context.cylinder
        self.f = f = Framing.of(c)
        self.permissible = context.settings.permissible
        self.limit = self.permissible * c.frame_yield_stress
        self.theta = context.settings.ring_tilt if math.isnan(c.tilt) else c.tilt

        given = ~np.isnan(c.line_load)
        width, refined_width = (
            loaded_width(f, area) for area in (paper.ring_area(f), refined.scaled_area(f))
        )
        self.p = np.where(np.isnan(c.pressure), c.line_load / width, c.pressure)
        self.F = np.where(given, c.line_load, self.p * width)
        self.refined_F = np.where(given, c.line_load, self.p * refined_width)

        modes = refined.modes(f, lever=refined.thick_flange(f))
        self.pole = modes.critical[0] * np.where(given, 1.0, width / refined_width)
        """The refined solution's critical load, on the scale of F."""
        self.moments = refined.moments(f, modes, self.refined_F, 1.0)
        self.tripped = np.isnan(self.moments.M0)
        self.plain = self.moments
        """Of eq. 15 as it stands, without a thick flange's lever."""
        if refined.thick_flange(f):
            standing = np.where(self.tripped, np.nan, self.refined_F)
            self.plain = refined.moments(f, refined.modes(f), standing, 1.0)
        self.flange_hoop = refined.hoop_stress(f, self.refined_F, f.Rf)
        self.ovalling = out_of_roundness(f, c.length, c.out_of_roundness, self.p)
        self.Pn = general_instability(f, c.length).pressure
        self.collapsed = (self.p >= self.Pn) & (c.out_of_roundness > 0)
        self.ends = [
            WebEnd(
                refined.hoop_stress(f, self.refined_F, f.radius(f.root + z)),
                refined.radial_stress(f, self.refined_F, z),
                np.abs(moment),
            )
            for z, moment in zip((0.0, f.d), self.moments, strict=True)
        ]
        self.not_assessed = {UNSYMMETRIC: c.frame_kind in ("angle", "bulb"), **unlike_moduli(c)}
        self.notes = {
            "The file gives no tilt, so the setting ring_tilt is used": math.isnan(c.tilt),
            UNTESTED: 20 * f.h > f.R or 5 * f.tf > f.d or self.theta > math.radians(10),
            THICK_FLANGE: refined.thick_flange(f),
        }

    @cached_property
    def tilt_limit(self) -> Floats:
        f = self.f
        room: list[Floats] = [self.limit - np.abs(self.flange_hoop) - self.ovalling.stress]
        rate = [paper.flange_stress(f, self.moments)]
        for end in self.ends:
            room.append(paper.web_bending_left(end.hoop, end.radial, self.limit))
            rate.append(6 * end.moment / f.t**2)
        limit = np.where(np.greater(room, 0), np.divide(room, rate), 0.0).min(axis=0)
        limit = np.where(self.tripped | self.collapsed, 0.0, limit)
        return np.where(limit <= GREATEST_TILT, limit, np.nan)

    @cached_property
    def values(self) -> dict[str, ArrayLike]:
        """Those that every result on the ring carries."""
        f, F, theta = self.f, self.F, self.theta
        values: dict[str, ArrayLike] = {
            "line_load": np.abs(F),
            "hoop_stress": np.abs(paper.hoop_stress(f, F)),
            "radius": f.R,
            "ring_area": paper.ring_area(f),
            "modulus": f.E,
            "poisson": f.nu,
            "web_height": f.d,
            "web_thickness": f.t,
        }
        if any(self.not_assessed.values()):
            return values
        values["tilt"], values["tilt_limit"] = theta, self.tilt_limit
        values["web_bending_stress"] = theta * paper.web_stress(f, self.plain)
        values["flange_tilt_stress"] = theta * paper.flange_stress(f, self.plain)
        for name, approximation in APPROXIMATIONS.items():
            moments = approximation(f, F, theta)
            values[f"web_bending_stress_{name}"] = paper.web_stress(f, moments)
            values[f"flange_tilt_stress_{name}"] = paper.flange_stress(f, moments)
        return values

    @cached_property
    def stress_inputs(self) -> dict[str, ArrayLike]:
        return self.values | {
            "yield_stress": self.cylinder.frame_yield_stress,
            "refined_line_load": self.refined_F,
            "scaled_area": refined.scaled_area(self.f),
        }

    def buckled(self, where: ArrayLike, overload: Floats) -> Buckled:
        hoop = np.abs(self.flange_hoop)
        return Buckled(where, hoop, hoop / overload, PAST_BUCKLING)


def check_flange(ring: Ring) -> Outcome:
    f, c = ring.f, ring.cylinder
    tilt_stress = ring.theta * paper.flange_stress(f, ring.moments)
    bending = np.where(ring.collapsed, np.nan, ring.ovalling.stress)
    values: dict[str, ArrayLike] = {
        **ring.stress_inputs,
        "flange_hoop_stress": np.abs(ring.flange_hoop),
        "out_of_roundness_stress": bending,
        "flange_radius": f.Rf,
        "thick_flange_stress": tilt_stress - ring.theta * paper.flange_stress(f, ring.plain),
    }
    if f.Af:
        values["flange_width"], values["flange_inertia"] = f.w, paper.flange_inertia(f)
        values["flange_moment"] = ring.theta * np.abs(ring.plain.Md)
    if c.out_of_roundness:
        values["out_of_roundness"], values["pressure"] = c.out_of_roundness, ring.p
        values["overall_pressure"], values["lobes"] = ring.ovalling.pressure, ring.ovalling.lobes
        values["extreme_fibre"] = f.tip - neutral_axis(f)
        values["axis_radius"] = f.radius(neutral_axis(f))
    overload = np.maximum(f.side * ring.F / ring.pole, ring.collapsed * ring.p / ring.Pn)
    unstable = "The pressure is past the cylinder's general instability; see ring-stiffened-shell"
    return Outcome(
        "flange",
        c.ring,
        demand=np.abs(ring.flange_hoop) + bending + tilt_stress,
        capacity=ring.limit,
        values=values,
        not_assessed=ring.not_assessed,
        notes={**ring.notes, unstable: ring.p >= ring.Pn},
        buckled=ring.buckled(ring.tripped | ring.collapsed, overload),
    )


def check_web(ring: Ring) -> Outcome:
    f = ring.f
    root, top = (
        paper.web_equivalent_stress(end.hoop, end.radial, 6 * ring.theta * end.moment / f.t**2)
        for end in ring.ends
    )
    at_top = top > root
    end = WebEnd(*np.where(at_top, ring.ends[1], ring.ends[0]))
    return Outcome(
        "web",
        ring.cylinder.ring,
        demand=np.maximum(root, top),
        capacity=ring.limit,
        values={
            **ring.stress_inputs,
            "web_radius": f.radius(f.root) - f.side * f.d * at_top,
            "area_beyond": np.where(at_top, *(refined.area_beyond(f, z) for z in (f.d, 0.0))),
            "side": f.side,
            "web_hoop_stress": end.hoop,
            "web_radial_stress": end.radial,
            "web_moment": ring.theta * end.moment,
            "web_end_stress": 6 * ring.theta * end.moment / f.t**2,
        },
        not_assessed=ring.not_assessed,
        notes=ring.notes,
        buckled=ring.buckled(ring.tripped, f.side * ring.F / ring.pole),
    )


def check_tripping(ring: Ring) -> Outcome:
    """Axisymmetric where the web is pushed; by the hinged frame where it is pulled inward."""
    f, F = ring.f, ring.F
    hinged = (F >= 0) & (not f.inside)
    stress = tripping.hinged_stress(f) if f.Af else tripping.hinged_bar_stress(f)
    Fcr = paper.critical_line_load(f)
    critical = np.where(hinged, stress * paper.ring_area(f) / f.R, np.minimum(Fcr, ring.pole))
    thrust = np.maximum(F, 0.0) if f.inside else np.abs(F)
    delta, beta = paper.shares(f)
    pushed = {"critical_line_load": Fcr, "refined_critical_line_load": ring.pole}
    pushed |= {"delta": delta, "beta": beta, "buckling_root": paper.buckling_root(f)}
    pulled = {"hinged_stress": stress, "flange_area": f.Af, "frame_area": f.area}
    pulled |= {"frame_centroid": f.e, "lateral_inertia": tripping.lateral_inertia(f)}
    note = "An outside frame can only trip in waves; it is taken as hinged, which errs low"
    return Outcome(
        "tripping",
        ring.cylinder.ring,
        quantity=Quantity.LINE_LOAD,
        demand=thrust,
        capacity=ring.permissible * critical,
        values=ring.values
        | {name: np.where(hinged, np.nan, value) for name, value in pushed.items()}
        | {name: np.where(hinged, value, np.nan) for name, value in pulled.items()}
        | {"tripping_load": thrust},
        not_assessed=ring.not_assessed,
        notes={note: hinged},
    )


def check_lobar_tripping(ring: Ring) -> Outcome:
    f = ring.f
    stress, waves = lowest(tripping.lobar_stress(f, lobes()))
    return Outcome(
        "lobar-tripping",
        ring.cylinder.ring,
        demand=np.maximum(ring.flange_hoop, 0.0),
        capacity=ring.permissible * stress,
        values=ring.stress_inputs
        | {
            "lobes": waves,
            "flange_radius": f.Rf,
            "flange_inertia": paper.flange_inertia(f),
            "flange_lever": tripping.lever(f),
            "torsion_constant": tripping.torsion_constant(f),
            "polar_inertia": tripping.polar_inertia(f),
            "first_moment": tripping.first_moment(f),
            "restraint": tripping.restraint(f),
            "lobar_stress": stress,
        },
        not_assessed=ring.not_assessed,
    )


def check_local_buckling(ring: Ring) -> Outcome:
    f = ring.f
    strips = [(paper.CLAMPED_CLAMPED if f.Af else paper.CLAMPED_FREE, f.d, f.t)]
    if f.Af:
        outstand = f.w / 2 if ring.cylinder.frame_kind == "tee" else f.w
        strips.append((paper.CLAMPED_FREE, outstand, f.tf))
    k, breadth, thickness = min(strips, key=lambda s: s[0] * (s[2] / s[1]) ** 2)
    return Outcome(
        "local-buckling",
        ring.cylinder.ring,
        demand=np.maximum(paper.hoop_stress(f, ring.F), 0.0),
        capacity=ring.permissible * paper.plate_buckling_stress(f, k, breadth / thickness),
        values=ring.values
        | {
            "inward_load": np.maximum(ring.F, 0.0),
            "buckling_factor": k,
            "strip_breadth": breadth,
            "strip_thickness": thickness,
        },
        not_assessed=unlike_moduli(ring.cylinder),
    )


def check_ring(context: Context[TiltSettings]) -> Iterator[Outcome]:
    ring = Ring(context)
    yield check_flange(ring)
    yield check_web(ring)
    yield check_tripping(ring)
    if ring.f.inside:
        yield check_lobar_tripping(ring)
    yield check_local_buckling(ring)
