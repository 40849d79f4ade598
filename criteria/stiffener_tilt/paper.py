"""The formulas of Wenk and Kennard, DTMB Report 1073 (1956), under their equation numbers.

F is the line load on the frame, positive inward, and theta its tilt in radians. Moments are per
unit of circumference and have the paper's signs: M0 is positive on an inside frame.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..ring_frames import Framing

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats

CLAMPED_FREE = 1.277
CLAMPED_CLAMPED = 6.97


class Moments(NamedTuple):
    """In the web, at the shell and at the flange."""

    M0: Floats
    Md: Floats


def ring_area(f: Framing) -> float:
    """The frame with the shell that it covers."""
    return f.area + f.b * f.h


def shares(f: Framing) -> tuple[float, float]:
    """δ and β of eq. 29 and 30."""
    return (f.Af + f.Aw) / ring_area(f), f.Aw / ring_area(f)


def web_inertia(f: Framing) -> float:
    """Iw of eq. 14."""
    return f.t**3 / 12


def flange_inertia(f: Framing) -> float:
    """If, about a radial axis."""
    return f.tf * f.w**3 / 12


def web_rigidity(f: Framing) -> float:
    """Es Iw of eq. 12."""
    return f.E / (1 - f.nu**2) * web_inertia(f)


def hoop_stress(f: Framing, F: Floats) -> Floats:
    """Eq. 33, compression positive."""
    return f.R * F / ring_area(f)


def first_approximation(f: Framing, F: Floats, theta: float) -> Moments:
    """Eq. 23 and 24. For a flat bar they become eq. 28."""
    delta, beta = shares(f)
    web, flange = f.Rf**2 * web_inertia(f), (1 - f.nu**2) * f.d * flange_inertia(f)
    scale = f.side * theta * f.d * F / (2 * (web + flange))
    M0 = scale * (2 * (delta - beta / 2) * web + (delta - beta / 3) * flange)
    return Moments(M0, -scale * (delta - 2 * beta / 3) * flange)


def simplified_approximation(f: Framing, F: Floats, theta: float) -> Moments:
    """Eq. 23a and 24a, times δ for an H frame."""
    web, flange = f.Rf**2 * f.t**3, 6 * f.d * flange_inertia(f)
    scale = f.side * theta * f.d * F / (web + 2 * flange) * (shares(f)[0] if f.Ab else 1.0)
    return Moments(scale * (web + flange), -scale * flange)


def second_approximation(f: Framing, F: Floats, theta: float) -> Moments:
    """Eq. 39 with 44 and 45 for a web in compression, 46 and 47 in tension; NaN past buckling."""
    delta, beta = shares(f)
    D, thrust = web_rigidity(f), f.side * F
    md = f.d * np.sqrt(np.abs(F) * (delta - beta / 2) / D)
    # The hyperbolic forms are divided through by cosh md, which overflows.
    pushed = thrust > 0
    sine = np.where(pushed, np.sin(md), np.tanh(md))
    cosine = np.where(pushed, np.cos(md), 1.0)
    versine = np.where(pushed, 2 * np.sin(md / 2) ** 2, np.tanh(md) * np.tanh(md / 2))
    web, flange = md / f.d * f.Rf**2 * web_inertia(f), (1 - f.nu**2) * flange_inertia(f)
    below = np.where(md > 0, flange * sine + web * cosine, 1.0)
    scale = np.sign(thrust) * theta * D * md / f.d / below
    scale = np.where(thrust < critical_line_load(f), scale, np.nan)
    return Moments(scale * (flange * versine + web * sine), -scale * flange * versine)


def buckling_root(f: Framing) -> float:
    """md of eq. 48, which lies between π/2, for a flat bar, and π."""
    web, flange = f.Rf**2 * web_inertia(f), (1 - f.nu**2) * f.d * flange_inertia(f)
    md = math.pi / 2
    for _ in range(40):  # each round cuts the error by π or more
        md = math.pi - math.atan2(web * md, flange)
    return md


def critical_line_load(f: Framing) -> float:
    """Fcr of eq. 49."""
    delta, beta = shares(f)
    return web_rigidity(f) * buckling_root(f) ** 2 / ((delta - beta / 2) * f.d**2)


def web_stress(f: Framing, moments: Moments) -> Floats:
    """Eq. 26."""
    greater: Floats = np.maximum(np.abs(moments.M0), np.abs(moments.Md))
    return 6 * greater / f.t**2


def flange_stress(f: Framing, moments: Moments) -> Floats:
    """Eq. 27; nothing for a flat bar."""
    return np.abs(moments.Md) * (f.w * f.Rf / (2 * flange_inertia(f)) if f.Af else 0.0)


def web_equivalent_stress(hoop: Floats, radial: Floats, bending: Floats) -> Floats:
    """Eq. 35 on the worse face of the web. Hoop and radial stress are positive in compression."""
    stress: Floats = np.sqrt((np.abs(radial - hoop / 2) + bending) ** 2 + 0.75 * hoop**2)
    return stress


def web_bending_left(hoop: Floats, radial: Floats, limit: float) -> Floats:
    """Eq. 35 solved for the bending stress that brings the web to its limit."""
    room = np.sqrt(np.maximum(limit**2 - 0.75 * hoop**2, 0.0))
    left: Floats = np.maximum(room - np.abs(radial - hoop / 2), 0.0)
    return left


def plate_buckling_stress(f: Framing, k: float, slenderness: float) -> float:
    """Of a long strip whose breadth is `slenderness` times its thickness."""
    return k * math.pi**2 * f.E / (12 * (1 - f.nu**2) * slenderness**2)
