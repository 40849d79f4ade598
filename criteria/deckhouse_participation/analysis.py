"""From a loaded deckhouse to the stresses along it, and the worst of them in each load case."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, LoadedDeckhouse, Mask

from .beams import Beam, Forces, Span, nearest
from .bleich import Bleich, deviation_factor, smeared
from .solution import Loads, Solution, force_change, hull_deflection, solve_span


class Peak(NamedTuple):
    """Where the stress is the greatest share of yield. Each array is load case x 1."""

    share: Floats
    station: Ints
    fibre: Ints


def first_greatest(values: Floats) -> Ints:
    """The index in each row, as a column. Rounding must not choose between two equal peaks."""
    greatest = values.max(axis=1, keepdims=True)
    return np.asarray(np.argmax(values >= greatest * (1 - 1e-9), axis=1, keepdims=True))


def spans(deckhouse: LoadedDeckhouse, factor: float) -> list[Span]:
    """The lengths between expansion joints, with the vertical supports `factor` times as stiff."""
    built = deckhouse.structure
    house, hull = (
        Beam(b.modulus * b.area, b.modulus * b.inertia, b.shear_stiffness, b.lever)
        for b in (built.house, built.hull)
    )
    x, stiffness = built.points.T
    under = (x >= built.cuts[:-1, None]) & (x <= built.cuts[1:, None])
    # A support at a joint carries the ends of two lengths, and gives half its stiffness to each.
    points = np.column_stack([x, factor * stiffness / under.sum(axis=0)])
    return [
        Span(
            start=float(start),
            end=float(end),
            house=house,
            hull=hull,
            foundation=built.foundation * [1, factor],
            points=points[own],
            deck_shear=built.deck_shear,
        )
        for start, end, own in zip(built.cuts[:-1], built.cuts[1:], under, strict=True)
    ]


def smeared_stiffness(span: Span) -> float:
    """The one K that Bleich's formula has room for."""
    x = np.union1d([span.start, span.end], np.clip(span.foundation[:, 0], span.start, span.end))
    mean = float(np.trapezoid(span.K(x), x)) / span.length
    return mean + smeared(span.points[:, 0], span.points[:, 1], span.length)


@dataclass(frozen=True, eq=False)
class Analysis:
    """The spans put end to end. Arrays are load case x station."""

    deckhouse: LoadedDeckhouse
    solutions: tuple[Solution, ...]

    @classmethod
    def of(cls, deckhouse: LoadedDeckhouse, factor: float = 1.0) -> "Analysis":
        house, hull = deckhouse.house, deckhouse.hull
        loads = Loads(
            moment=deckhouse.moment,
            knots=deckhouse.knots,
            strain=(hull.free_strain + hull.lever * hull.free_curvature)
            - (house.free_strain - house.lever * house.free_curvature),
            curvature=hull.free_curvature - house.free_curvature,
        )
        return cls(deckhouse, tuple(solve_span(s, loads) for s in spans(deckhouse, factor)))

    @cached_property
    def x(self) -> Floats:
        return np.concatenate([s.x for s in self.solutions])

    @cached_property
    def M(self) -> Floats:
        return np.hstack([s.M for s in self.solutions])

    @cached_property
    def bending(self) -> Forces:
        return Forces(*map(np.hstack, zip(*(s.bending for s in self.solutions), strict=True)))

    @cached_property
    def total(self) -> Forces:
        return Forces(*map(np.hstack, zip(*(s.total for s in self.solutions), strict=True)))

    @property
    def converged(self) -> Mask:
        return np.asarray(np.all([s.converged for s in self.solutions], axis=0))

    @cached_property
    def longest(self) -> Span:
        # Rounded, so that the first of equal lengths is taken whatever the units were.
        return max((s.span for s in self.solutions), key=lambda span: round(span.length, 3))

    @cached_property
    def middle(self) -> int:
        """The station at the middle of the longest span."""
        return int(nearest(self.x, np.array([self.longest.start + self.longest.length / 2]))[0])

    @cached_property
    def bleich(self) -> Bleich:
        house, hull = self.deckhouse.house, self.deckhouse.hull
        n = house.modulus / hull.modulus
        return Bleich(
            n * house.area, n * house.inertia, house.lever, hull.area, hull.inertia, hull.lever
        )

    def house_stress(self, fibre: int) -> Floats:
        house, (N, m, _) = self.deckhouse.house, self.total
        return house.stress(fibre, N, m - house.lever * N) + house.thermal_stress[:, [fibre]]

    def deck_stress(self, fibre: int) -> Floats:
        hull, (N, m, _) = self.deckhouse.hull, self.total
        return hull.stress(fibre, -N, self.M - m - hull.lever * N) + hull.thermal_stress[:, [fibre]]

    @cached_property
    def house_peak(self) -> Peak:
        return self._peak(in_house=True)

    @cached_property
    def deck_peak(self) -> Peak:
        return self._peak(in_house=False)

    def _peak(self, *, in_house: bool) -> Peak:
        bodies = self.deckhouse
        stress = self.house_stress if in_house else self.deck_stress
        shares, stations = [], []
        for fibre, limit in enumerate((bodies.house if in_house else bodies.hull).yield_stress):
            share = np.abs(stress(fibre)) / limit
            shares.append(share.max(axis=1))
            stations.append(first_greatest(share)[:, 0])
        worst = first_greatest(np.transpose(shares))
        station = np.take_along_axis(np.transpose(stations), worst, axis=1)
        return Peak(np.max(shares, axis=0)[:, None], station, worst)

    @cached_property
    def reach(self) -> Floats:
        """The length over which the connection's shear is averaged, for each station."""
        height = self.deckhouse.structure.height
        return np.concatenate(
            [np.full(len(s.x), min(height, s.span.length / 2)) for s in self.solutions]
        )

    @cached_property
    def transfer(self) -> Floats:
        """The force that the house takes up over that length."""
        height = self.deckhouse.structure.height
        return np.hstack([force_change(s, min(height, s.span.length / 2)) for s in self.solutions])

    def middle_of_reach(self, station: Ints) -> Floats:
        """The x of the middle of that length, which stays inside the station's span."""
        ends = [np.tile((s.span.start, s.span.end), (len(s.x), 1)) for s in self.solutions]
        start, end = np.vstack(ends).T
        return np.clip(self.x, start + self.reach / 2, end - self.reach / 2)[station]

    @property
    def connection_shear(self) -> Floats:
        """NaN where the thickness of the house sides is not known."""
        return self.transfer / (self.reach * self.deckhouse.structure.foot_thickness)

    @property
    def deflections(self) -> tuple[Floats, Floats]:
        """Of house and hull."""
        hull = hull_deflection(self.solutions, self.deckhouse.hull.free_curvature)
        return hull + self.total.w, hull

    @property
    def navier_top(self) -> Floats:
        """The stress at the house top if hull and house were one beam."""
        house = self.deckhouse.house
        n = house.fibre_modulus[house.top] / self.deckhouse.hull.modulus
        return np.asarray(n * self.M * self.bleich.navier_house(house.height[house.top]))

    def midlength(self) -> dict[str, Floats | float]:
        """The three theories side by side, for the girder's moment alone."""
        house, hull = self.deckhouse.house, self.deckhouse.hull
        bleich, span, at = self.bleich, self.longest, [self.middle]
        M, N, m = self.M[:, at], self.bending.N[:, at], self.bending.m[:, at]
        K = smeared_stiffness(span)
        u = bleich.u(span.length, K, hull.modulus)
        phi = deviation_factor(u)
        x = float(house.height[house.top])
        n = float(house.fibre_modulus[house.top]) / hull.modulus
        navier, correction = self.navier_top[:, at], n * M * bleich.correction_house(x)
        return {
            "navier_top_stress": navier,
            "bleich_top_stress": navier + phi * correction,
            "deviation_factor": phi,
            "u": u,
            "midlength_top_stress": house.stress(house.top, N, m - house.lever * N),
            "efficiency": N / np.where(M == 0, np.nan, M * bleich.navier_force),
            "foundation_stiffness": K,
            "correction": correction,
            "M_mid": M,
            "l": span.length,
            "x_top": x,
            "n_top": n,
        }
