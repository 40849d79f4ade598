"""The coupled beams along a whole house, refined until they converge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from hullcheck.engine.plugin import Floats, Mask

from .beams import Forces, SolutionError, Span, halved, mesh, solve

TOLERANCE = 0.005
"""On the estimated error of the house's strain, as a share of its greatest."""
MOST_NODES = 900


@dataclass(frozen=True, kw_only=True, eq=False)
class Loads:
    moment: Callable[[Floats], Floats]
    """The girder's moment at those x, as load case x place."""
    knots: Floats
    """Where a moment may have a peak."""
    strain: Floats
    """This and the next are load case x 1: free thermal mismatch, hull less house, at the deck."""
    curvature: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class Solution:
    """One span's forces, as load case x station.

    The first and last stations lie just outside the house, where the hull is bare.
    """

    span: Span
    x: Floats
    M: Floats
    bending: Forces
    """From the girder's moment."""
    thermal: Forces
    converged: Mask
    """Load case x 1."""

    @property
    def total(self) -> Forces:
        return Forces(*(a + b for a, b in zip(self.bending, self.thermal, strict=True)))


def solve_span(span: Span, loads: Loads) -> Solution:
    nodes, forces, settled = _refined(span, loads)
    knots = loads.knots[(loads.knots > span.start) & (loads.knots < span.end)]
    x = np.concatenate([nodes[:1], np.union1d(nodes, knots), nodes[-1:]])
    M, (N, m, w) = loads.moment(x), (between(nodes, force, x) for force in forces)
    N[:, [0, -1]] = 0.0
    # A kink of the moment between two nodes shears the hull there, and not the house.
    w[: len(M)] -= (M - between(nodes, loads.moment(nodes), x)) / span.hull.GA
    bending, thermal = (Forces(*part) for part in np.split(np.array([N, m, w]), 2, axis=1))
    converged = np.logical_and(*np.split(settled, 2))
    return Solution(span=span, x=x, M=M, bending=bending, thermal=thermal, converged=converged)


def _refined(span: Span, loads: Loads) -> tuple[Floats, Forces, Mask]:
    """Halve the mesh until two solutions agree. Their difference gives the error, and removes it.

    Each load case keeps its first good answer, so that it does not depend on the other cases.
    """
    x = mesh(span)
    if 2 * len(x) > MOST_NODES:
        raise SolutionError(
            "The house has too many point supports or steps of stiffness to solve: "
            "give those that are closely spaced as a `stiffness` or as `beams`"
        )
    best = coarse = _solve_both(span, x, loads)
    settled = np.zeros((len(coarse.N), 1), dtype=bool)
    while not settled.all() and 2 * len(x) <= MOST_NODES:
        finer = halved(x)
        fine = _solve_both(span, finer, loads)
        error = Forces(*((f[:, ::2] - c) / 3 for f, c in zip(fine, coarse, strict=True)))
        best = Forces(
            *(
                np.where(settled, between(x, kept, finer), f + between(x, e, finer))
                for kept, f, e in zip(best, fine, error, strict=True)
            )
        )
        settled |= _peak_strain(span, error) <= TOLERANCE * _peak_strain(span, fine)
        x, coarse = finer, fine
    return x, best, settled


def _solve_both(span: Span, x: Floats, loads: Loads) -> Forces:
    """Bending above temperature: they are kept apart so that a reviewer can see each."""
    M, none = loads.moment(x), np.zeros_like(loads.strain)
    strain, curvature = np.vstack([none, loads.strain]), np.vstack([none, loads.curvature])
    return solve(span, x, np.vstack([M, np.zeros_like(M)]), strain, curvature)


def _peak_strain(span: Span, forces: Forces) -> Floats:
    EA, EI, _, e = span.house
    strain = np.abs(forces.N) / EA + np.abs(forces.m - e * forces.N) * e / EI
    return np.asarray(strain.max(axis=1, keepdims=True))


def between(x: Floats, values: Floats, at: Floats) -> Floats:
    """Interpolate every row of `values` along x, which rises strictly."""
    i = np.clip(np.searchsorted(x, at, side="right") - 1, 0, len(x) - 2)
    share = (at - x[i]) / (x[i + 1] - x[i])
    return np.asarray(values[:, i] * (1 - share) + values[:, i + 1] * share)


def force_change(solution: Solution, reach: float) -> Floats:
    """How much N changes over the length `reach` around each station.

    Near an end that length starts at the end, outside which N is zero.
    """
    span, x, N = solution.span, solution.x[1:-1], solution.total.N[:, 1:-1]
    aft = np.clip(solution.x - reach / 2, span.start, span.end - reach)
    at_start, at_end = solution.x - reach / 2 <= span.start, solution.x + reach / 2 >= span.end
    return between(x, N, aft + reach) * ~at_end - between(x, N, aft) * ~at_start


def hull_deflection(solutions: Sequence[Solution], free_curvature: Floats) -> Floats:
    """Upward from the straight line through the hull at the house's two ends."""
    hull = solutions[0].span.hull
    x = np.concatenate([s.x for s in solutions])
    about_deck = np.hstack([s.M - s.total.m for s in solutions])
    own = about_deck - hull.e * np.hstack([s.total.N for s in solutions])
    z = about_deck / hull.GA - _integral(x, _integral(x, own / hull.EI + free_curvature))
    return z - between(x[[0, -1]], z[:, [0, -1]], x)


def _integral(x: Floats, y: Floats) -> Floats:
    areas = (y[:, 1:] + y[:, :-1]) / 2 * np.diff(x)
    return np.insert(np.cumsum(areas, axis=1), 0, 0.0, axis=1)
