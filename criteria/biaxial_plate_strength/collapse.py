"""The strengths of plate fields, and the share of them that a load uses."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Mask, Plates, Welding

from .. import flat_plate
from . import strength


class Strengths(NamedTuple):
    """One entry a field. The plate's x is its long side, or the free edge of an outstand."""

    along_ship: Mask
    """The plate's x is the ship's."""
    outstand: Mask
    aspect: Floats
    yield_stress: Floats
    sxu: Floats
    syu: Floats
    kx0: Floats
    ky0: Floats


def strengths(p: Plates, welding: Welding) -> tuple[Strengths, dict[str, Floats]]:
    """With the values that lead to them."""
    outstand = p.free_edges > 0
    along_ship = outstand | (p.length >= p.breadth)
    a, b = np.where(along_ship, (p.length, p.breadth), (p.breadth, p.length))
    g, l = np.where(np.isnan(p.welding), (welding.g, welding.l), p.welding).T
    sY, aspect, b_over_t = p.yield_stress, a / b, b / p.thickness

    sE = flat_plate.elastic_stress(p.modulus, p.poisson, p.thickness, b)
    beta = strength.slenderness(b_over_t, sY, p.modulus)
    f = strength.flat_plate_factor(beta) * strength.design_reduction(beta)
    sr = strength.residual_stress(b_over_t, g, l, sY)
    share = strength.residual_share(beta)

    free_x, free_y, free_shear = flat_plate.outstand_coefficients(aspect, p.poisson)
    kx0 = np.where(outstand, free_x, strength.longitudinal_coefficient(aspect))
    ky0 = np.where(outstand, free_y, strength.transverse_coefficient(aspect))
    sxu = np.where(outstand, strength.johnson_ostenfeld(kx0 * sE, sY), f * sY - share * sr)
    syu = strength.johnson_ostenfeld(ky0 * sE, sY)
    k_tau = np.where(outstand, free_shear, flat_plate.shear_coefficient(aspect))

    supported_only = {
        "residual_stress": sr,
        "buckling_stress": 4 * sE - sr,
        "two_flange_strength": strength.two_flange_strength(beta, sE, sY),
        "weld_stress_factor": g,
        "weld_width_factor": l,
        "strength_factor": f,
        "residual_share": share,
    }
    values = {name: np.where(outstand, np.nan, value) for name, value in supported_only.items()} | {
        "longitudinal_strength": sxu,
        "transverse_strength": syu,
        "slenderness": beta,
        "aspect": aspect,
        "breadth": b,
        "outstand": np.where(outstand, b, np.nan),
        "thickness": p.thickness,
        "yield_stress": sY,
        "modulus": p.modulus,
        "poisson": p.poisson,
        "elastic_stress": sE,
        "kx0": kx0,
        "ky0": ky0,
        "critical_shear": k_tau * sE,
    }
    return Strengths(along_ship, outstand, aspect, sY, sxu, syu, kx0, ky0), values


def interaction(s: Strengths, sx: Floats, sy: Floats) -> tuple[Floats, Floats]:
    """Eq. 4 scaled to the two strengths (Fig. 3), and its half waves. Tension counts as zero."""
    x, y = np.maximum(sx, 0) / s.sxu, np.maximum(sy, 0) / s.syu
    usage, half_waves = flat_plate.buckling_usage(s.kx0 * x, s.ky0 * y, s.aspect)
    return np.where(s.outstand, x + y, usage), np.where(s.outstand, np.nan, half_waves)


def compressions(s: Strengths, p: Plates) -> tuple[Floats, Floats]:
    """The greatest in each field, along the plate's x and y."""
    along, across = -p.sigma_x_min, -p.sigma_y
    return np.where(s.along_ship, along, across), np.where(s.along_ship, across, along)
