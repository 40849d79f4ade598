"""The incremental-iterative procedure of IACS UR S11A Annex 3, 2.2.1."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints

_POINTS = 32
"""Of a tabulated curve, for each unit of the root of the relative strain."""
_ROOT_MAX = 12
_BALANCE = 1e-6
"""The force left unbalanced, as a share of that which would yield the section."""


class NoEquilibrium(ArithmeticError):
    """No neutral axis balances the section."""


def strain_grid() -> Floats:
    """The relative strains at which curves are tabulated: closest where they bend most."""
    return np.maximum(np.arange(_ROOT_MAX * _POINTS + 2) / _POINTS, 1e-6) ** 2


@dataclass(frozen=True, kw_only=True, eq=False)
class Fibres:
    """The section as areas at points, each of which follows one tabulated curve."""

    area: Floats
    y: Floats
    z: Floats
    curve: Ints
    strength: Floats
    """(curves, strains): stress over Φ, on `strain_grid`. The first entry is the yield stress."""
    yield_strain: Floats
    """One a curve."""

    @property
    def yield_stress(self) -> Floats:
        return np.asarray(self.strength[self.curve, 0])

    @property
    def stiffness(self) -> Floats:
        return self.area * self.yield_stress / self.yield_strain[self.curve]


class Path(NamedTuple):
    """A moment-curvature curve, one entry a step, with hogging positive."""

    curvature: Floats
    moment: Floats
    neutral_axis: Floats
    """Its height on the centreline."""
    slope: Floats
    """Its rise to port; zero in a symmetric section."""

    @property
    def peak(self) -> int:
        return int(np.abs(self.moment).argmax())

    def strain(self, fibres: Fibres) -> Floats:
        """Step x fibre: the strain over the yield strain, tension positive."""
        lever = fibres.z - self.neutral_axis[:, None] - self.slope[:, None] * fibres.y
        return self.curvature[:, None] * lever / fibres.yield_strain[fibres.curve]


def plastic_moment(fibres: Fibres) -> float:
    """With every fibre at yield, about the level axis that halves their force."""
    order = np.argsort(fibres.z)
    force, z = (fibres.area * fibres.yield_stress)[order], fibres.z[order]
    axis = z[np.searchsorted(np.cumsum(force), force.sum() / 2)]
    return float(force @ np.abs(z - axis))


def bend(fibres: Fibres, sense: int) -> Path:
    """Raise the curvature, +1 in hogging and -1 in sagging, until the peak is well behind."""
    section = _Section(fibres)
    lever = np.abs(fibres.z - section.axis)
    first_yield = 1 / np.max(lever / fibres.yield_strain[fibres.curve])
    # The rule's steps up to its χ_F, then longer ones for a section that has not yet peaked.
    shares = np.concatenate([0.01 * np.arange(1, 301), 3 * 1.02 ** np.arange(1, 100)])
    steps = [(0.0, 0.0, section.axis, 0.0)]
    peak = 0.0
    for share in shares.tolist():
        curvature = sense * share * first_yield
        moment = section.balance(curvature)
        steps.append((curvature, moment, section.axis, section.slope))
        if abs(moment) < (0.8 if share < 3 else 0.999) * peak:
            break
        peak = max(peak, abs(moment))
    return Path(*np.array(steps).T)


class _Section:
    """The fibres and their neutral axis, which each step takes over from the one before."""

    def __init__(self, fibres: Fibres) -> None:
        self.fibres = fibres
        self.axis = float(np.average(fibres.z, weights=fibres.stiffness))
        self.slope = 0.0
        self._drift = 0.0
        self._table = fibres.strength.ravel()
        self._rise = np.diff(self._table, append=0.0)
        self._row = fibres.curve * fibres.strength.shape[1]
        self._per_strain = 1 / fibres.yield_strain[fibres.curve]
        self._squash = float(fibres.area @ fibres.yield_stress)
        self._depth = float(np.ptp(fibres.z))
        self._breadth = max(float(np.ptp(fibres.y)), self._depth)
        self._force = np.zeros_like(fibres.area)

    def balance(self, curvature: float) -> float:
        """Move the axis until there is no net force and no sideways moment. Gives the moment."""
        y, z = self.fibres.y, self.fibres.z
        scale, unit = curvature * self._per_strain, np.sign(curvature) / self._squash
        before = self.axis
        self.axis += self._drift

        def sideways(slope: float) -> float:
            level = z - slope * y

            def thrust(axis: float) -> float:
                self._force = self._forces(scale * (level - axis))
                return float(self._force.sum() * unit)

            self.axis = _root(thrust, self.axis, self._depth, _BALANCE)
            return float(self._force @ y * unit / self._breadth)

        self.slope = _root(sideways, self.slope, 1.0, 10 * _BALANCE)
        self._drift = self.axis - before
        return float(self._force @ (z - self.axis))

    def _forces(self, e: Floats) -> Floats:
        at = np.sqrt(np.minimum(np.maximum(-e, 0), _ROOT_MAX**2)) * _POINTS
        below = at.astype(int)
        entry = self._row + below
        strength = self._table[entry] + (at - below) * self._rise[entry]
        force: Floats = self.fibres.area * strength * np.minimum(np.maximum(e, -1), 1)
        return force


def _root(f: Callable[[float], float], x: float, size: float, tolerance: float) -> float:
    """The zero next to x of a function that falls by about 1 over `size`; f is called there last.

    It keeps to the nearest zero because a softening section has others, off the loading path.
    """
    fx = f(x)
    step = fx * size
    low, high = -np.inf, np.inf
    for _ in range(200):
        if abs(fx) <= tolerance:
            return x
        low, high = (x, high) if fx > 0 else (low, x)
        if not low < x + step < high:
            step = (low + high) / 2 - x
        x, previous = x + step, fx
        fx = f(x)
        secant = step * fx / (previous - fx) if previous != fx else np.inf
        onward = secant * fx > 0 and abs(secant) < 4 * abs(step)
        step = secant if onward else 4 * abs(step) * np.sign(fx)
    raise NoEquilibrium
