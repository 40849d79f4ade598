"""Elastic buckling of a plate field with hinged edges, or with one edge free."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Plates

from .. import flat_plate


class Stability(NamedTuple):
    usage: Floats
    """The stresses over those, in the same proportion, that buckle the field."""
    load: Floats
    """The greatest of the two compressions and the shear."""
    critical: Floats
    values: dict[str, Floats]


def with_shear(direct: Floats, shear: Floats) -> Floats:
    """The usage at which the two shares of their own critical loads give R + R_τ² = 1."""
    return (direct + np.sqrt(direct**2 + 4 * shear**2)) / 2


def elastic_buckling(p: Plates) -> Stability:
    span = np.minimum(p.length, p.breadth)
    sigma_E = flat_plate.elastic_stress(p.modulus, p.poisson, p.thickness, span)
    across_breadth = sigma_E * (span / p.breadth) ** 2
    aspect = p.length / p.breadth
    sx, sy, tau = -p.sigma_x_min, -p.sigma_y, np.abs(p.tau)

    # The plate wrinkles along its greater compression, which need not follow the long side.
    along = sx >= sy
    greater, lesser = np.maximum(sx, sy), np.minimum(sx, sy)
    unit = np.where(along, across_breadth, across_breadth / aspect**2)
    direct, waves = flat_plate.buckling_usage(
        greater / unit, lesser / unit, np.where(along, aspect, 1 / aspect)
    )
    direct = np.maximum(direct, 0)
    tau_E = flat_plate.shear_coefficient(np.maximum(aspect, 1 / aspect)) * sigma_E
    m, n = np.where(along, waves, 1.0), np.where(along, 1.0, waves)

    outstand = p.free_edges > 0
    kx, ky, k_tau = flat_plate.outstand_coefficients(aspect, p.poisson)
    critical_x, critical_y = (np.where(outstand, k * across_breadth, np.nan) for k in (kx, ky))
    if outstand.any():
        summed = np.maximum(sx, 0) / critical_x + np.maximum(sy, 0) / critical_y
        direct = np.where(outstand, summed, direct)
        tau_E = np.where(outstand, k_tau * across_breadth, tau_E)
        m, n = np.where(outstand, np.nan, m), np.where(outstand, np.nan, n)

    usage = with_shear(direct, tau / tau_E)
    load = np.maximum(greater, tau)
    values = {
        "length": p.length,
        "breadth": p.breadth,
        "thickness": p.thickness,
        "modulus": p.modulus,
        "poisson": p.poisson,
        "span": span,
        "outstand": np.where(outstand, p.breadth, np.nan),
        "elastic_stress": sigma_E,
        "compression_x": sx,
        "compression_y": sy,
        "shear_stress": tau,
        "half_waves_x": m,
        "half_waves_y": n,
        "outstand_critical_x": critical_x,
        "outstand_critical_y": critical_y,
        "critical_shear": tau_E,
        "direct_usage": direct,
        "buckling_usage": usage,
    }
    return Stability(usage, load, np.where(usage > 0, load / usage, sigma_E), values)
