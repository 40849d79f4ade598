"""Bending of a clamped plate of any aspect ratio under pressure and in-plane loads.

The plate's curvatures are written as Klitchieff's K, taken at an equivalent z, times factors that
vary slowly. `tabulate` works the factors out and `plate_factors` interpolates them.

kx and ky are compressions over σ_E of the short side b, kx along the long side a; g is (b/a)².
"""

from functools import cache
from importlib.resources import files

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Mask

TABLE = "clamped_plate.csv"
FACTORS = 5
UNIT = 1000
"""The table holds thousandths."""

# The loads that leave a plate stable fill an unbounded region with a curved border, so the table
# is laid out by kx - ky, which runs along the border, and by the reserve, the distance from it.
# Both are spaced ever wider toward strong tension, where the factors hardly change.
ASPECTS = np.array(
    [
        *(1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.85, 2, 2.15, 2.3, 2.45, 2.6, 2.8, 3),
        *(3.25, 3.5, 4, 4.5, 5, 6, 7, 8, 10, 14, 20, np.inf),
    ]
)
DIFFERENCES, _DIFFERENCE_SCALE, _DIFFERENCE_STEP = 31, 4.0, 0.28
_FINEST_DIFFERENCE = 5.0
"""Near here, buckling passes from one wave to several and the factors change fastest."""
RESERVES, _RESERVE_SCALE, _RESERVE_STEP = 10, 1.0, 0.55


def equivalent_z(g: Floats, kx: Floats, ky: Floats) -> Floats:
    """The z of a strip as stiff as the plate is in the shape (1 - cos)(1 - cos). Ours.

    It becomes the strip's own z as the plate grows long, and exceeds -1 while the plate is stable.
    """
    return 2 * g / 3 + g**2 - (ky + g * kx) / 4


def _border(g: Floats, difference: Floats) -> Floats:
    """The greater of kx and ky along a smooth curve that encloses every stable load.

    It is the buckling curve of the hinged plate for waves of any length that fits, plus the most
    that a whole number of waves can add.
    """
    excess = np.maximum(difference, -g * difference)
    waves = np.maximum(np.sqrt(excess), 1 + g)
    return waves + excess / waves + 1


def tabulated_loads(g: Floats) -> tuple[Floats, Floats]:
    """kx and ky at the table's points for one aspect ratio: difference x reserve."""
    steps = np.arange(DIFFERENCES)[:, None] - DIFFERENCES // 2
    difference = _FINEST_DIFFERENCE + _DIFFERENCE_SCALE * np.sinh(_DIFFERENCE_STEP * steps)
    reserve = _RESERVE_SCALE * np.expm1(_RESERVE_STEP * np.arange(RESERVES))
    greater = _border(g, difference) - reserve
    return greater + np.minimum(difference, 0), greater - np.maximum(difference, 0)


@cache
def table() -> Floats:
    """The curvatures of `ritz.curvatures` over K: factor x aspect x difference x reserve.

    The file has a line for each aspect and difference, with the factors for each reserve in turn.
    """
    lines = files(__package__).joinpath(TABLE).read_text(encoding="utf-8").splitlines()
    factors = np.loadtxt(lines, delimiter=",").reshape(-1, DIFFERENCES, RESERVES, FACTORS) / UNIT
    return np.ascontiguousarray(np.moveaxis(factors, -1, 0))


def _cell(position: Floats, points: int) -> tuple[Ints, Floats]:
    """The table's point below a position on one of its axes, and the share of the way on."""
    position = np.fmin(np.fmax(position, 0), points - 1)
    index = np.minimum(position.astype(np.intp), points - 2)
    return index, position - index


def plate_factors(g: Floats, kx: Floats, ky: Floats) -> tuple[Floats, Mask]:
    """The factors on a leading axis, and where the tension is beyond the table's last ones.

    They are for the long edge, the short edge, and across and along at the centre.
    """
    difference = kx - ky
    reserve = np.maximum(_border(g, difference) - np.maximum(kx, ky), 0)
    along = np.arcsinh((difference - _FINEST_DIFFERENCE) / _DIFFERENCE_SCALE) / _DIFFERENCE_STEP
    inward = np.log1p(reserve / _RESERVE_SCALE) / _RESERVE_STEP
    i, u = _cell(np.interp(-g, -1 / ASPECTS**2, np.arange(len(ASPECTS))), len(ASPECTS))
    j, v = _cell(along + DIFFERENCES // 2, DIFFERENCES)
    k, w = _cell(inward, RESERVES)

    first = (i * DIFFERENCES + j) * RESERVES + k
    columns = table().reshape(FACTORS, -1)
    factors = np.zeros((FACTORS, *first.shape))
    for aspect, by_aspect in ((0, 1 - u), (DIFFERENCES * RESERVES, u)):
        for step, weight in ((aspect, by_aspect * (1 - v)), (aspect + RESERVES, by_aspect * v)):
            for corner, share in ((step, weight * (1 - w)), (step + 1, weight * w)):
                # One factor at a time is several times quicker than a short last axis.
                for factor, column in zip(factors, columns, strict=True):
                    factor += column[corner:].take(first) * share
    beyond = (np.abs(along) > DIFFERENCES // 2) | (inward > RESERVES - 1)
    # Compression along the plate makes the long edge bend most toward its ends. Without any, its
    # peak is within 0.4 % of its middle (3 % under great cross tension), which is the strip's.
    middle = factors[4]
    factors[0] = middle + (factors[0] - middle) * np.clip(kx, 0, 1)
    return factors[:4], beyond
