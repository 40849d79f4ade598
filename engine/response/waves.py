"""The wave loads of IACS UR S11.2.2, in N and mm."""

from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats

if TYPE_CHECKING:
    from ..ship.model import Particulars

_M = 1e3
_KN = 1e3
_KNM = 1e6


def wave_coefficient(length: float) -> float:
    """C of S11.2.2.1, for a rule length of 90 to 500 m given in mm."""
    L = length / _M
    return 10.75 - float(max((300 - L) / 100, (L - 350) / 150, 0.0) ** 1.5)


def wave_moment(
    particulars: "Particulars", x: ArrayLike, sense: Literal["hogging", "sagging"]
) -> Floats:
    """M_w of S11.2.2.1 at x. It is negative in sagging, and zero beyond the rule length."""
    C, L, B, Cb = _symbols(particulars)
    M = np.interp(np.asarray(x, dtype=float) / (L * _M), (0, 0.4, 0.65, 1), (0, 1, 1, 0))
    form = {"hogging": 190 * Cb, "sagging": -110 * (Cb + 0.7)}[sense]
    return np.asarray(form * M * C * L**2 * B * 1e-3 * _KNM)


def wave_shear(
    particulars: "Particulars", x: ArrayLike, sense: Literal["positive", "negative"]
) -> Floats:
    """F_w of S11.2.2.2 at x, with its sign."""
    C, L, B, Cb = _symbols(particulars)
    r = 190 * Cb / (110 * (Cb + 0.7))
    sign, aft, forward = {"positive": (1, 0.92 * r, 1.0), "negative": (-1, 0.92, r)}[sense]
    F = np.interp(
        np.asarray(x, dtype=float) / (L * _M),
        (0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1),
        (0, aft, aft, 0.7, 0.7, forward, forward, 0),
    )
    return np.asarray(sign * 30 * F * C * L * B * (Cb + 0.7) * 1e-2 * _KN)


def _symbols(particulars: "Particulars") -> tuple[float, float, float, float]:
    """C, L and B in metres, and the block coefficient with the rule's floor."""
    length, breadth, block = particulars.length, particulars.breadth, particulars.block_coefficient
    if length is None or breadth is None or block is None:
        raise ValueError("UR S11 wave loads need the ship's length, breadth and block_coefficient")
    return wave_coefficient(length), length / _M, breadth / _M, max(block, 0.6)
