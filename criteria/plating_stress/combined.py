"""Membrane and bending stress together, at the worst of three points of each plate field."""

from typing import Any, NamedTuple

import numpy as np

from hullcheck.engine.plugin import Context, Floats, Ints, Mask

from .. import flat_plate
from . import strip
from .bending import Field, bending
from .carriers import Carriers, carriers, secondary

_OUTER_PLATING = ("bottom", "bilge", "side", "deck")


class Combined(NamedTuple):
    demand: Floats
    hinged: Mask
    """Some point has reached its plastic hinge."""
    beyond_table: Mask
    values: dict[str, Floats]


def surface_stress(
    sx: Floats, sy: Floats, tau: Floats, bx: Floats, by: Floats
) -> tuple[Floats, Floats]:
    """The greatest of |σx|, |σy| and von Mises on the faces s ± b; and von Mises² of s alone."""
    membrane = sx * (sx - sy) + sy**2 + 3 * tau**2
    mixed = bx * (2 * sx - sy) + by * (2 * sy - sx)
    von_mises = np.sqrt(membrane + bx * (bx - by) + by**2 + np.abs(mixed))
    direct = np.maximum(np.abs(sx) + np.abs(bx), np.abs(sy) + np.abs(by))
    return np.maximum(direct, von_mises), membrane


def hoop_stress(q: Floats, R: Floats, h: Floats, convex: Mask, sigma_x: Floats) -> Floats:
    """q R/h, with the sign that von Mises makes worse unless the smooth side is known convex."""
    hoop = q * R / h
    return np.where(convex, -hoop, -np.copysign(hoop, sigma_x))


def combined_stress(context: Context[Any], buckling_usage: Floats) -> Combined:
    """With the stress along the ship at each end of its range in turn, taken as uniform.

    The end of greater magnitude is not always the worse: compression amplifies the bending.
    """
    p, stiffeners = context.plates, context.longitudinals
    carried = context.once("plating-stress carriers", lambda: carriers(p, stiffeners))
    worst = _at_three_points(context, carried, buckling_usage, p.sigma_x_min, slice(None))
    varying = np.flatnonzero((p.sigma_x_max != p.sigma_x_min).any(axis=0))
    if varying.size:
        other = _at_three_points(context, carried, buckling_usage, p.sigma_x_max, varying)
        worse = other.demand > worst.demand[:, varying]
        worst.hinged[:, varying] |= other.hinged
        worst.beyond_table[:, varying] |= other.beyond_table
        worst.demand[:, varying] = np.maximum(worst.demand[:, varying], other.demand)
        for name, value in worst.values.items():
            if value.ndim == 2:
                value[:, varying] = np.where(worse, other.values[name], value[:, varying])
    return worst


def _at_three_points(
    context: Context[Any], carried: Carriers, usage: Floats, sigma_x: Floats, fields: Ints | slice
) -> Combined:
    p = context.plates
    # A section's restraint is the girder's, so it acts only on plating that spans along the ship.
    restraint = np.where(context.in_section & (p.length > p.breadth), 0.0, p.restraint)
    sizes = (p.length, p.breadth, p.thickness, p.modulus, p.poisson, restraint)
    whole = (*sizes, p.free_edges > 0, p.shell, p.pressure, sigma_x, p.sigma_y, usage)
    f = Field._make(each[..., fields] for each in whole)
    c = Carriers._make(each[..., fields] for each in carried)
    tau, yield_stress, radius = p.tau[:, fields], p.yield_stress[fields], p.radius[fields]

    bent = bending(f)
    long_in_x = f.length > f.breadth
    pull_x, pull_y = bent.pull * ~long_in_x, bent.pull * long_in_x
    sx, sy = f.sigma_x + pull_x, f.sigma_y + pull_y
    hoop = np.full_like(sy, np.nan)
    if f.shell.any():
        convex = np.isin(p.role[fields], _OUTER_PLATING)
        curved: Any = (f.pressure, radius, f.thickness, convex, sx)
        hoop[:, f.shell] = hoop_stress(*(each[..., f.shell] for each in curved))
        sy[:, f.shell] += hoop[:, f.shell]

    on_longitudinal: Floats = np.zeros((2, *sx.shape))
    if c.compliance.any():
        on_longitudinal = np.array([context.longitudinals.pressure[:, at] for at in c.longitudinal])
    stress_per_moment = on_longitudinal * c.compliance[:, None]
    at_frame = secondary(c.at_frame, sx, stress_per_moment)
    at_midspan = secondary(c.at_midspan, sx, stress_per_moment)
    in_strip = strip.bending_stress(bent.strip_factor, f.pressure, bent.span, f.thickness)

    demands, hinged = [], np.zeros(sx.shape, dtype=bool)
    for (cx, cy), added in zip(bent.factors, (at_frame, at_midspan, at_midspan), strict=True):
        bx, by = cx * in_strip, cy * in_strip
        demand, membrane = surface_stress(sx + added.stress, sy, tau, bx, by)
        hinged |= np.maximum(bx, by) >= strip.hinge_stress(membrane, yield_stress)
        demands.append(demand)

    demand = np.maximum(np.maximum(demands[0], demands[1]), demands[2])
    frame_governs, side_governs = demands[0] == demand, demands[1] == demand
    cx, cy = (
        np.where(frame_governs, frame, np.where(side_governs, side, centre))
        for frame, side, centre in zip(*bent.factors, strict=True)
    )
    stress, moment, second = (
        np.where(frame_governs, *pair) for pair in zip(at_frame, at_midspan, strict=True)
    )
    q, s, l, Z = (
        np.where(second, both[1], both[0])
        for both in (on_longitudinal, c.spacing, c.span, c.modulus)
    )
    factor = np.maximum(np.abs(cx), np.abs(cy))
    mx, bx, by = sx + stress, cx * in_strip, cy * in_strip
    flat = np.where(f.shell, np.nan, 1.0)
    values = {
        "membrane_stress": mx,
        "transverse_membrane_stress": sy,
        "longitudinal_bending_stress": stress + 0.0,
        "bending_stress": factor * in_strip,
        "bending_factor": factor * bent.strip_factor * flat,
        "point": np.where(frame_governs, 1.0, 3.0 - side_governs) * flat,
        "applied_x": f.sigma_x.copy(),
        "restraint": f.restraint,
        "bending_span": bent.span * flat,
        "z": bent.z,
        "pull_x": pull_x,
        "pull_y": pull_y * flat,
        "strip_factor": bent.strip_factor * flat,
        "plate_factor_x": cx * flat,
        "plate_factor_y": cy * flat,
        "bending_x": bx,
        "bending_y": by,
        "von_mises_plus": flat_plate.von_mises(mx + bx, sy + by, tau),
        "von_mises_minus": flat_plate.von_mises(mx - bx, sy - by, tau),
        "radius": np.where(f.shell, radius, np.nan),
        "hoop_stress": hoop,
        "moment_factor": np.where(c.compliance[0] > 0, moment, np.nan),
        "longitudinal_pressure": np.where(c.compliance[0] > 0, q, np.nan),
        "longitudinal_spacing": s,
        "longitudinal_span": l,
        "longitudinal_modulus": Z,
    }
    return Combined(demand, hinged, bent.beyond_table & (f.pressure != 0), values)
