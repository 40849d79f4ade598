"""How pressure bends a plate field, in the ship's axes: x along the ship, y along the girth."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Mask

from .. import flat_plate
from . import clamped_plate, strip

OUTSTAND_AT_FRAME = 1.2
"""The moment at a frame rises toward a free edge, by up to this factor on the strip's."""


class Field(NamedTuple):
    """Plate fields, (n,), and their loads, load case x n."""

    length: Floats
    breadth: Floats
    thickness: Floats
    modulus: Floats
    poisson: Floats
    restraint: Floats
    outstand: Mask
    shell: Mask
    pressure: Floats
    sigma_x: Floats
    sigma_y: Floats
    buckling_usage: Floats


class Bending(NamedTuple):
    span: Floats
    z: Floats
    strip_factor: Floats
    factors: tuple[tuple[Floats, Floats], ...]
    """Bending along x and along y over the strip's: at the frame, at the side, at the centre."""
    pull: Floats
    """The membrane stress that eq. 18 adds along the short side."""
    beyond_table: Mask
    """The tension is so far off the table that the bending may be underestimated."""


def outstand_span(length: Floats, breadth: Floats) -> Floats:
    """The span of the clamped strip that has the lesser moment of the two ways to carry the load.

    They are q length²/12 from frame to frame, and q breadth²/2 as a cantilever.
    """
    span: Floats = np.minimum(length, 6**0.5 * breadth)
    return span


def outstand_amplification(buckling_usage: Floats) -> Floats:
    """Clamped, an outstand buckles at about three times its hinged load, or more."""
    return 1 / (1 - buckling_usage / 3)


def bending(f: Field) -> Bending:
    span = np.minimum(f.length, f.breadth)
    g = (span / np.maximum(f.length, f.breadth)) ** 2
    long_in_x = f.length > f.breadth
    sigma_E = flat_plate.elastic_stress(f.modulus, f.poisson, f.thickness, span)

    # Elsewhere the result is set aside; taking no load there keeps clear of the poles.
    clamped = ~(f.outstand | f.shell)
    per_stress = np.where(clamped & (f.buckling_usage <= 1), -1 / sigma_E, 0.0)
    k_long = per_stress * np.where(long_in_x, f.sigma_x, f.sigma_y)
    k_short = per_stress * np.where(long_in_x, f.sigma_y, f.sigma_x)
    z = clamped_plate.equivalent_z(g, k_long, k_short)

    pull = np.zeros_like(z)
    held = np.flatnonzero(clamped & (f.restraint > 0))
    inputs = (z, f.restraint, f.pressure, f.modulus, f.poisson, span, f.thickness)
    pull[:, held] = strip.pull(*(each[..., held] for each in inputs))
    z += pull

    (long_edge, short_edge, across, along), beyond = clamped_plate.plate_factors(
        g, k_long, k_short - 4 * pull
    )
    # With the tension across the short side and little compression, the last factors hold.
    beyond &= (k_long < k_short - 4 * pull) | (k_long > 1)
    frame, side = (
        np.where(long_in_x, *pair) for pair in ((short_edge, long_edge), (long_edge, short_edge))
    )
    xx, yy = (np.where(long_in_x, *pair) for pair in ((along, across), (across, along)))
    K = strip.bending_factor(z)

    if not clamped.all():
        frame[:, f.outstand], side[:, f.outstand] = OUTSTAND_AT_FRAME, 1.0
        frame[:, f.shell] = side[:, f.shell] = xx[:, ~clamped] = yy[:, ~clamped] = 0.0
        K[:, f.outstand] = outstand_amplification(np.minimum(f.buckling_usage[:, f.outstand], 1))
        z[:, ~clamped] = np.nan
        span = np.where(f.outstand, outstand_span(f.length, f.breadth), span)

    nu = f.poisson
    factors = ((frame, nu * frame), (nu * side, side), (xx + nu * yy, yy + nu * xx))
    return Bending(span, z, K, factors, 4 * sigma_E * pull, beyond)
