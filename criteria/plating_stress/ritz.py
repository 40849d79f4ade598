"""A clamped plate under pressure and in-plane loads, solved by Ritz's method.

The short side b runs along y. kx and ky are compressions over π² D/(b² h), kx along the long side.
The criterion reads these solutions from a table; see `clamped_plate`.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, legendre

from hullcheck.engine.plugin import Floats


class _Shapes(NamedTuple):
    """Symmetric clamped shapes over one side: their integrals, and their curvatures."""

    area: Floats
    squares: Floats
    slopes: Floats
    curvatures: Floats
    sampled: Floats
    """At points from one end to the middle, closest near the end."""
    middle_curvature: Floats
    end_curvature: Floats


@cache
def _shapes(side: float, count: int) -> _Shapes:
    # Twice-integrated Legendre polynomials have no value or slope at either end.
    shapes = [
        Legendre.basis(2 * i + 2, domain=(0, side)).integ(2, lbnd=0) * (4 * i + 5) ** 0.5
        for i in range(count)
    ]
    points, weights = legendre.leggauss(2 * count + 3)
    x, weights = (points + 1) * side / 2, weights * side / 2
    w, slope, curvature = (np.array([s.deriv(n)(x) for s in shapes]) for n in range(3))
    return _Shapes(
        w @ weights,
        w * weights @ w.T,
        slope * weights @ slope.T,
        curvature * weights @ curvature.T,
        np.array([s(side / 2 * np.linspace(0, 1, 200) ** 2) for s in shapes]).T,
        np.array([s.deriv(2)(side / 2) for s in shapes]),
        np.array([s.deriv(2)(0.0) for s in shapes]),
    )


def curvatures(aspect: float, kx: Floats, ky: Floats) -> Floats:
    """(loads, 5): curvatures over q b²/(12 D), which is that at the end of a clamped strip.

    They are the greatest across the long edge and across the short edge; those along the short
    and along the long side at the centre; and that across the long edge at its middle. At an edge
    they are also the ratio of moments.
    """
    x, y = _shapes(aspect, 10 + round(6 * aspect**0.5)), _shapes(1.0, 10)
    bending = (
        np.kron(x.curvatures, y.squares)
        + 2 * np.kron(x.slopes, y.slopes)
        + np.kron(x.squares, y.curvatures)
    )
    along, across = np.pi**2 * np.kron(x.slopes, y.squares), np.pi**2 * np.kron(x.squares, y.slopes)
    pressure = 12 * np.kron(x.area, y.area)
    w = np.array(
        [
            np.linalg.solve(bending - a * along - b * across, pressure)
            for a, b in zip(kx, ky, strict=True)
        ]
    )
    long_edge = w @ np.kron(x.sampled, y.end_curvature).T
    return np.column_stack(
        [
            long_edge.max(axis=1),
            (w @ np.kron(x.end_curvature, y.sampled).T).max(axis=1),
            w @ -np.kron(x.sampled[-1], y.middle_curvature),
            w @ -np.kron(x.middle_curvature, y.sampled[-1]),
            long_edge[:, -1],
        ]
    )
