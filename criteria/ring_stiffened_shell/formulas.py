"""Shell stress and buckling between frames, numbered as in Annex 1 of the KR rules.

Stresses are positive in tension and pressure is positive outside.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..ring_frames import Framing, shear_function

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats

BAR = 0.1
LEAST_NOMINAL_PRESSURE = 5 * BAR
TOLERANCE = 0.005
"""On out-of-roundness, as a share of the radius."""


class Bay(NamedTuple):
    """Pulos and Salerno's functions of a bay under one pressure."""

    u: Floats
    v: Floats
    F1: Floats
    F2: Floats
    F3: Floats
    F4: Floats
    a: Floats
    """C10: the share of the free shell's deflection that a frame prevents."""


def modified_area(f: Framing) -> float:
    """Eq. 4, with the radius of the frame's own centroid."""
    return f.area * (f.R / f.radius(f.e)) ** 2


def symmetric_pressure(f: Framing) -> float:
    """P* of eq. 12, at which a long shell buckles into axisymmetric pleats."""
    return 2 * f.E * f.h**2 / (f.R**2 * math.sqrt(3 * (1 - f.nu**2)))


def pulos_salerno(f: Framing, p: Floats) -> Bay:
    """Eq. 3 to 10 over the clear length of a bay; NaN where the pressure reaches P*.

    F4 has Pulos and Salerno's minus sign. Everything is divided by cosh² u, which overflows.
    """
    L, A = f.Lf - f.b, modified_area(f)
    gamma = np.where(np.abs(p) < symmetric_pressure(f), p / symmetric_pressure(f), np.nan)
    theta = f.k * L
    u, v = theta * np.sqrt(1 - gamma) / 2, theta * np.sqrt(1 + gamma) / 2
    sech = 2 * np.exp(-u) / (1 + np.exp(-2 * u))
    hyperbolic, sine, cosine = np.tanh(u) / u, sech * np.sin(v) / v, sech * np.cos(v)
    D = hyperbolic + cosine * sine
    bending = math.sqrt(3 / (1 - f.nu**2))
    F1 = 4 * (1 - cosine**2) / (theta**2 * D)
    F2 = (sine + hyperbolic * cosine) / D
    F3 = bending * (cosine * sine - hyperbolic) / D
    F4 = bending * (sine - hyperbolic * cosine) / D
    return Bay(u, v, F1, F2, F3, F4, (1 - f.nu / 2) * A / (A + (f.b + L * F1) * f.h))


def shell_stresses(
    f: Framing, p: Floats, bay: Bay, at_frame: bool, face: int
) -> tuple[Floats, Floats]:
    """Axial and hoop stress, eq. 2. `face` is 1 outside, -1 inside and 0 at mid-thickness."""
    s0 = -p * f.R / f.h
    bending = face * bay.a * (bay.F3 if at_frame else bay.F4)
    relief = bay.a if at_frame else bay.a * bay.F2
    return s0 * (0.5 + bending), s0 * (1 - relief + f.nu * bending)


def stress_intensity(axial: Floats, hoop: Floats) -> Floats:
    """Eq. 1."""
    return np.sqrt(axial**2 + hoop**2 - axial * hoop)


def shell_yield_pressure(f: Framing, yield_stress: float) -> float:
    """At which the mean hoop stress at mid-bay reaches yield, by von Sanden and Günther."""
    bay = pulos_salerno(f, np.array(0.0))
    return float(yield_stress * f.h / (f.R * (1 - bay.a * bay.F2)))


def least_radius(f: Framing) -> float:
    """Of the frame, where its hoop stress is greatest."""
    return f.radius(f.tip if f.inside else f.h / 2)


def working_length(f: Framing) -> float:
    """b + 2N/α of eq. 35: the length of shell that a frame relieves."""
    return f.b + 2 * shear_function(f.k * (f.Lf - f.b)) / f.k


def frame_stress_per_pressure(f: Framing) -> float:
    """Eq. 35, compression positive."""
    thickness = f.h + modified_area(f) / working_length(f)
    return f.R**2 * (1 - f.nu / 2) / (least_radius(f) * thickness)


def von_mises_pressure(f: Framing, n: Floats) -> Floats:
    """Eq. 17 to 19: elastic buckling between frames in n lobes."""
    m2 = (math.pi * f.R / f.Lf) ** 2
    bending = f.h**2 * (n**2 - 1 + m2) ** 2 / (12 * f.R**2 * (1 - f.nu**2))
    beta: Floats = ((n**2 / m2 + 1) ** -2 + bending) / (n**2 - 1 + m2 / 2)
    return f.E * f.h / f.R * beta


def inelastic_pressure(elastic: float, at_yield: float) -> float:
    """Johnson and Ostenfeld's parabola: ours, in place of the rule's reduced moduli."""
    return elastic if elastic <= at_yield / 2 else at_yield * (1 - at_yield / (4 * elastic))


def proof_ratio(nominal: Floats) -> Floats:
    """S1 of Table 1.5.3: the test pressure over the nominal."""
    return np.maximum(1.1 + 3 * BAR / np.maximum(nominal, LEAST_NOMINAL_PRESSURE), 1.2)


def collapse_ratio(nominal: Floats) -> Floats:
    """S2 of Table 1.5.3: the collapse pressure over the nominal."""
    return np.maximum(1.6 + 8 * BAR / np.maximum(nominal, LEAST_NOMINAL_PRESSURE), 1.73)
