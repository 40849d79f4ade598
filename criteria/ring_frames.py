"""A cylinder with equal, evenly spaced ring frames: what its two criteria share.

Equation numbers are those of Annex 1 to the Korean Register's rules for underwater vehicles
(2025). Everything is in N and mm, and external pressure is positive.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, LoadedCylinder

MOST_LOBES = 2000


@dataclass(frozen=True, kw_only=True)
class Framing:
    """A shell and its frame, in the symbols of DTMB Report 1073."""

    R: float
    """To the middle of the shell."""
    h: float
    """The shell's thickness."""
    Lf: float
    """The frame spacing."""
    d: float
    t: float
    """The web is d by t."""
    w: float = 0.0
    tf: float = 0.0
    """The flange is w by tf; a flat bar has none."""
    wb: float = 0.0
    tb: float = 0.0
    """The faying flange of an H frame is wb by tb."""
    inside: bool
    E: float
    nu: float

    @classmethod
    def of(cls, cylinder: LoadedCylinder) -> Framing:
        return cls(
            R=cylinder.radius,
            h=cylinder.thickness,
            Lf=cylinder.frame_spacing,
            d=cylinder.web_height,
            t=cylinder.web_thickness,
            w=cylinder.flange_width,
            tf=cylinder.flange_thickness,
            wb=cylinder.faying_width,
            tb=cylinder.faying_thickness,
            inside=cylinder.inside,
            E=cylinder.modulus,
            nu=cylinder.poisson,
        )

    @property
    def side(self) -> int:
        """+1 inside and -1 outside: the sign of the thrust in the web under external pressure."""
        return 1 if self.inside else -1

    @property
    def b(self) -> float:
        """The width of the frame on the shell."""
        return self.wb or self.t

    @property
    def Af(self) -> float:
        return self.w * self.tf

    @property
    def Aw(self) -> float:
        return self.d * self.t

    @property
    def Ab(self) -> float:
        return self.wb * self.tb

    @property
    def area(self) -> float:
        """Of the frame without any shell."""
        return self.Af + self.Aw + self.Ab

    @property
    def root(self) -> float:
        """From the middle of the shell to the root of the web."""
        return self.h / 2 + self.tb

    @property
    def tip(self) -> float:
        """From the middle of the shell to the frame's farthest face."""
        return self.root + self.d + self.tf

    @property
    def Rf(self) -> float:
        """To the middle of the flange, or the edge of a flat bar."""
        return self.radius(self.tip - self.tf / 2)

    @property
    def e(self) -> float:
        """From the middle of the shell to the frame's centroid."""
        return sum(area * height for area, height, _ in self._parts) / self.area

    @property
    def inertia(self) -> float:
        """Of the frame alone, for bending in its plane."""
        return sum(a * ((z - self.e) ** 2 + depth**2 / 12) for a, z, depth in self._parts)

    @property
    def k(self) -> float:
        """The rate at which bending dies away along the shell, eq. 14."""
        return math.sqrt(math.sqrt(3 * (1 - self.nu**2)) / (self.R * self.h))

    @property
    def _parts(self) -> tuple[tuple[float, float, float], ...]:
        return (
            (self.Ab, self.root - self.tb / 2, self.tb),
            (self.Aw, self.root + self.d / 2, self.d),
            (self.Af, self.tip - self.tf / 2, self.tf),
        )

    def radius(self, height: float) -> float:
        """Of a point that far up the frame from the middle of the shell."""
        return self.R - self.side * height


def unlike_moduli(cylinder: LoadedCylinder) -> dict[str, bool]:
    """For an outcome's `not_assessed`. Grades of one metal differ by less than is allowed here."""
    reason = "The method needs frame and shell of one modulus; give them the same kind of metal"
    return {reason: not math.isclose(cylinder.frame_modulus, cylinder.modulus, rel_tol=0.05)}


def shear_function(x: float) -> float:
    """N = (cosh x - cos x)/(sinh x + sin x), in a form that cannot overflow."""
    q = math.exp(-x)
    return (math.expm1(-x) ** 2 + 4 * q * math.sin(x / 2) ** 2) / (
        2 * q * math.sin(x) - math.expm1(-2 * x)
    )


def loaded_width(f: Framing, A: float) -> float:
    """F/p of von Sanden and Günther, for a ring of area A with the shell that it covers."""
    N = shear_function(f.k * (f.Lf - f.b))
    return (f.b + (1 - f.nu / 2) * 2 * N / f.k) / (1 + 2 * N * f.h / (f.k * A))


def effective_length(f: Framing) -> float:
    """Le of eq. 45: the shell that bends with a frame."""
    return min(math.sqrt(2 * f.R * f.h) + f.b, f.Lf)


def effective_inertia(f: Framing) -> float:
    """Ie of eq. 44."""
    Le = effective_length(f)
    return f.area * f.e**2 / (1 + f.area / (Le * f.h)) + f.inertia + Le * f.h**3 / 12


def neutral_axis(f: Framing) -> float:
    """From the middle of the shell to the centroid of the frame with its effective shell."""
    return f.area * f.e / (f.area + effective_length(f) * f.h)


def bryant_pressure(f: Framing, L: float, n: Floats) -> Floats:
    """Eq. 39-43: elastic collapse of shell and frames in n lobes, between bulkheads L apart."""
    m = math.pi * f.R / L
    shell = f.E * f.h / f.R * m**4 / ((n**2 - 1 + m**2 / 2) * (n**2 + m**2) ** 2)
    pressure: Floats = shell + (n**2 - 1) * f.E * effective_inertia(f) / (f.R**3 * f.Lf)
    return pressure


class Mode(NamedTuple):
    """An elastic buckling pressure and its number of lobes."""

    pressure: float
    lobes: int


def lobes() -> Floats:
    return np.arange(2.0, MOST_LOBES)


def lowest(pressures: Floats) -> Mode:
    """Of pressures worked out for `lobes()`."""
    at = int(np.argmin(pressures))
    return Mode(float(pressures[at]), at + 2)


def general_instability(f: Framing, L: float) -> Mode:
    return lowest(bryant_pressure(f, L, lobes()))


def kendrick_stress(f: Framing, w0: float, mode: Mode, p: Floats) -> Floats:
    """Eq. 36: bending at the frame's farthest face from out-of-roundness w0, for p below Pn."""
    axis = neutral_axis(f)
    rounded = f.E * (f.tip - axis) * w0 * (mode.lobes**2 - 1) / f.radius(axis) ** 2
    stress: Floats = rounded * np.abs(p / (mode.pressure - p)) if w0 else np.zeros_like(p)
    return stress


class Ovalling(NamedTuple):
    """Bending from out-of-roundness, and the mode that gives it."""

    stress: Floats
    pressure: Floats
    lobes: Floats


def out_of_roundness(f: Framing, L: float, w0: float, p: Floats) -> Ovalling:
    """In the lowest mode; where that has two lobes, in three if they give more (3.2 (1))."""
    first = second = general_instability(f, L)
    if first.lobes == 2:
        second = Mode(float(bryant_pressure(f, L, np.array(3.0))), 3)
    a, b = (kendrick_stress(f, w0, mode, p) for mode in (first, second))
    return Ovalling(
        np.maximum(a, b),
        np.where(b > a, second.pressure, first.pressure),
        np.where(b > a, float(second.lobes), float(first.lobes)),
    )
