"""House and hull as two Timoshenko beams, joined by vertical springs and a shear layer.

The unknowns are N, the house's axial force, m, its moment about the deck, and w, its lift off the
hull. Statics gives the rest from the girder's moment M (1 is the house, 2 the hull):

    M1 = m - e1 N     M2 = M - m - e2 N     V1 = m'     V2 = M' - m'     q = N'     m'' = K w

N and m make the complementary energy least. In that form a rigid part is a compliance of zero and
needs no large number, and the lengths between expansion joints are independent of each other.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints


class SolutionError(Exception):
    """The beams have no solution; the message says why and what to change."""


class Beam(NamedTuple):
    EA: float
    EI: float
    GA: float
    """Infinite where the beam is rigid in shear."""
    e: float
    """From its centroid to the deck."""


class Forces(NamedTuple):
    """Arrays of load case x node."""

    N: Floats
    m: Floats
    w: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class Span:
    """A length of house between its ends or expansion joints."""

    start: float
    end: float
    house: Beam
    hull: Beam
    foundation: Floats
    """(n, 2): x and K, linear between the points and constant beyond them."""
    points: Floats
    """(n, 2): x and stiffness."""
    deck_shear: float
    """Shear flow for unit slip; infinite where rigid."""

    @property
    def length(self) -> float:
        return self.end - self.start

    def K(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, *self.foundation.T))

    @property
    def compliance(self) -> Floats:
        """The mismatch of strain and of curvature at the deck, for unit N and m."""
        (EA1, EI1, _, e1), (EA2, EI2, _, e2) = self.house, self.hull
        cross = e2 / EI2 - e1 / EI1
        return np.array(
            [[1 / EA1 + 1 / EA2 + e1**2 / EI1 + e2**2 / EI2, cross], [cross, 1 / EI1 + 1 / EI2]]
        )

    @property
    def shear_compliance(self) -> float:
        return 1 / self.house.GA + 1 / self.hull.GA

    @property
    def slip_length(self) -> float:
        """How far from an end the shear layer takes to load the house; 0 where it is rigid."""
        reach = 1 / math.sqrt(self.deck_shear * self.compliance[0, 0])
        return reach if reach > 1e-5 * self.length else 0.0


def mesh(span: Span) -> Floats:
    """Nodes at every support and at mid-length, closer toward the ends, where forces build up."""
    l, K = span.length, max(float(span.foundation[:, 1].max()), 1e-30)
    decay = [(4 / (K * span.compliance[1, 1])) ** 0.25, span.slip_length]
    decay.append(math.sqrt(1 / span.shear_compliance / K) if span.shear_compliance else 0.0)
    size = max(0.1 * min(d for d in decay if d > 0), 1e-6 * l)
    graded = [0.0]
    while graded[-1] < l / 2:
        graded.append(graded[-1] + min(size + 0.25 * graded[-1], l / 48))
    half = np.array(graded) * l / 2 / graded[-1]
    plain = np.concatenate([half, l - half[-2::-1]])

    marks = np.concatenate([span.points[:, 0], span.foundation[:, 0]]) - span.start
    # Marks that all but coincide share a node: a sliver of an element would spoil the matrix.
    marks = np.unique(np.append(marks[(marks > 1e-5 * l) & (marks < l - 1e-5 * l)], [0, l / 2, l]))
    marks = marks[np.diff(marks, prepend=-l) > 0.5e-5 * l]
    clear = np.abs(plain - marks[nearest(marks, plain)]) > 0.3 * np.gradient(plain)
    x: Floats = span.start + np.union1d(marks, plain[clear])
    x[-1] = span.end
    return x


def halved(x: Floats) -> Floats:
    return np.insert(x, np.arange(1, len(x)), (x[:-1] + x[1:]) / 2)


def nearest(nodes: Floats, x: Floats) -> Ints:
    return np.searchsorted((nodes[:-1] + nodes[1:]) / 2, x)


def solve(span: Span, x: Floats, M: Floats, strain: Floats, curvature: Floats) -> Forces:
    """Linear elements on the nodes x, with one factorisation for all load cases.

    M is load case x node. `strain` and `curvature` are load case x 1: what the hull would take up
    from its temperature if it were free, less what the house would, at the level of the deck.
    """
    n, h = len(x), np.diff(x)
    mass, slope = _assembled(h / 3, h / 6), _assembled(1 / h, -1 / h)
    springs = mass @ span.K(x)
    np.add.at(springs, nearest(x, span.points[:, 0]), span.points[:, 1])
    if np.count_nonzero(springs) < 2:
        raise SolutionError(
            "A length of the house rests on fewer than two supports, so nothing holds it level: "
            "give `support` a `stiffness` or `beams`, or two `points` under each length"
        )

    F, zero = span.compliance, np.zeros((n, n))
    slip = 1 / span.deck_shear if span.slip_length else 0.0
    matrix = np.block(
        [
            [F[0, 0] * mass + slip * slope, F[0, 1] * mass, zero],
            [F[0, 1] * mass, F[1, 1] * mass + span.shear_compliance * slope, -slope],
            [zero, -slope, -np.diag(springs)],
        ]
    )
    bare = M / span.hull.EI
    loads = np.hstack(
        [
            (span.hull.e * bare + strain) @ mass,
            (bare + curvature) @ mass + M @ slope / span.hull.GA,
            np.zeros_like(M),
        ]
    )

    # Through a rigid shear layer the house takes its force at the very end, as Bleich's does.
    free = np.delete(np.arange(3 * n), [n, 2 * n - 1] + ([0, n - 1] if slip else []))
    scale = 1 / np.sqrt(np.diag(matrix)[: 2 * n])
    scale = np.append(scale, 1 / np.maximum(np.diag(slope) * scale[n:], np.sqrt(springs)))[free]
    answer = np.zeros_like(loads)
    try:
        scaled = matrix[np.ix_(free, free)] * scale * scale[:, None]
        answer[:, free] = np.linalg.solve(scaled, (loads[:, free] * scale).T).T * scale
    except np.linalg.LinAlgError:
        raise SolutionError(
            "The equations of the coupled beams are singular: check the sizes of the supports"
        ) from None
    return Forces(*np.hsplit(answer, 3))


def _assembled(own: Floats, shared: Floats) -> Floats:
    diagonal = np.append(own, 0) + np.insert(own, 0, 0)
    return np.asarray(np.diag(diagonal) + np.diag(shared, 1) + np.diag(shared, -1))
