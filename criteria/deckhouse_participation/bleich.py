"""Bleich's formula, as Appendix 4 of SSC-67 gives it. 1 is the house and 2 the hull.

Areas and inertias are transformed to one modulus. e1 and e2 run from each centroid to the deck,
and x is the height above a beam's own centroid. Hogging and tension are positive.
"""

import math
from dataclasses import dataclass

import numpy as np

from hullcheck.engine.plugin import Floats


@dataclass(frozen=True)
class Bleich:
    """The constants of Table III. Stresses are those of a unit moment."""

    A1: float
    I1: float
    e1: float
    A2: float
    I2: float
    e2: float

    @property
    def a(self) -> float:
        return self.e1 + self.e2

    @property
    def a1(self) -> float:
        return self.e1 / self.a

    @property
    def a2(self) -> float:
        return self.e2 / self.a

    @property
    def IA(self) -> float:
        return self.a**2 * self.A1 * self.A2 / (self.A1 + self.A2)

    @property
    def I(self) -> float:  # noqa: E743
        return self.I1 + self.I2 + self.IA

    @property
    def mu(self) -> float:
        return (self.I1 + self.a1 * self.IA) / (self.I2 + self.a2 * self.IA)

    @property
    def J(self) -> float:
        return self.a2 * self.I1 + self.mu * self.a1 * self.I2

    @property
    def c(self) -> float:
        return self.mu / ((1 + self.mu) * self.J)

    @property
    def navier_force(self) -> float:
        """The house's axial force if plane sections stayed plane."""
        return self.IA / (self.a * self.I)

    @property
    def dN(self) -> float:
        """What that force changes by if the house has no vertical support."""
        return -self.c * self.IA / self.a * (self.a1 - self.mu * self.a2)

    def navier_house(self, x: float) -> float:
        return self.navier_force / self.A1 + x / self.I

    def navier_hull(self, x: float) -> float:
        return -self.navier_force / self.A2 + x / self.I

    def correction_house(self, x: float) -> float:
        return self.dN / self.A1 - self.c * x

    def correction_hull(self, x: float) -> float:
        return -self.dN / self.A2 + self.c * self.mu * x

    def u(self, l: float, K: float, E: float) -> float:
        return l / 2 * math.pow(K * (1 + self.mu) / (4 * E * self.J), 0.25)


def deviation_factor(u: float) -> float:
    """Φ at mid-length under a constant moment: 1 with no support, 0 with a rigid one."""
    if u == 0:
        return 1.0
    # The printed fraction divided through by cosh² u, which would overflow.
    sech, tanh = 2 * math.exp(-u) / (1 + math.exp(-2 * u)), math.tanh(u)
    return sech * (math.sin(u) + math.cos(u) * tanh) / (math.sin(u) * math.cos(u) * sech**2 + tanh)


def smeared(x: Floats, stiffness: Floats, l: float) -> float:
    """What point supports add to K: their mean stiffness over their mean spacing."""
    places = len(np.unique(x))
    if places < 2:
        return float(stiffness.sum() / l)
    return float(stiffness.sum() / places / (np.ptp(x) / (places - 1)))
