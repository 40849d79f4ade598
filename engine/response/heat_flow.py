"""Steady heat flow through a section, as a network of conductances.

Along a piece of plating with constant films, k t T'' = (h1 + h2) (T - T_e), the equation of a
cooling fin. Its exact solution links the piece's two ends and the two media beside it, so the
result depends on no mesh.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints

BALANCE = 1e-6
"""The most heat that may go unaccounted for, as a share of all that flows."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Strips:
    """Pieces of plating. Their ends and the media on their faces are nodes of the network."""

    ends: Ints
    media: Ints
    films: Floats
    """(n, 2 faces)."""
    absorbed: Floats
    """The sun's heat, a unit area."""
    length: Floats
    conductance: Floats

    @property
    def decay(self) -> Floats:
        """m, by which a disturbance dies out as exp(-m s)."""
        return np.asarray(np.sqrt(self.films.sum(axis=1) / self.conductance))

    def undisturbed(self, T: Floats) -> Floats:
        """T_e, which each strip would have if it conducted nothing along itself."""
        gained = np.sum(self.films * T[self.media], axis=1) + self.absorbed
        return np.asarray(gained / self.films.sum(axis=1))


def fin_conductance(h: Floats, kt: Floats, length: Floats) -> Floats:
    """From the root of a strip to the medium on both its faces."""
    m = np.sqrt(2 * h / kt)
    return np.asarray(kt * m * np.tanh(m * length))


def _sinh_ratio(x: Floats, whole: Floats) -> Floats:
    """sinh x / sinh whole, without overflow."""
    return np.asarray(np.exp(x - whole) * np.expm1(-2 * x) / np.expm1(-2 * whole))


class Network:
    """Nodes whose temperature is NaN in `known` are solved for."""

    def __init__(self, known: Floats) -> None:
        self.known = known
        self.sources = np.zeros(len(known))
        self._links: list[tuple[Ints, Ints, Floats]] = []

    def link(self, a: Ints | int, b: Ints | int, conductance: Floats) -> None:
        shape = conductance.shape
        ends = (np.broadcast_to(node, shape).ravel() for node in (a, b))
        self._links.append((next(ends), next(ends), conductance.ravel()))

    def heat(self, node: Ints, flow: Floats) -> None:
        np.add.at(self.sources, node, flow)

    def add(self, strips: Strips) -> None:
        L, m, H = strips.length, strips.decay, strips.films.sum(axis=1)
        share, g = strips.films / H[:, None], strips.conductance * m
        through = -2 * g * np.exp(-m * L) / np.expm1(-2 * m * L)
        # Each end draws on the breadth c of the strip. The rest passes heat straight across.
        c = np.tanh(m * L / 2) / m
        self.link(strips.ends[:, 0], strips.ends[:, 1], through)
        self.link(strips.media[:, 0], strips.media[:, 1], share.prod(axis=1) * H * (L - 2 * c))
        for end in strips.ends.T:
            self.link(end[:, None], strips.media, strips.films * c[:, None])
            self.heat(end, strips.absorbed * c)
        self.heat(strips.media, share * (strips.absorbed * (L - 2 * c))[:, None])

    def solve(self) -> Floats:
        """The temperature of every node. Raises ArithmeticError if the heat does not balance."""
        from scipy.sparse import coo_array
        from scipy.sparse.linalg import spsolve

        a, b, G = map(np.concatenate, zip(*self._links, strict=True))
        a, b, G = (column[(a != b) & (G > 0)] for column in (a, b, G))
        rows, columns = np.concatenate([a, b, a, b]), np.concatenate([a, b, b, a])
        shape = (len(self.known),) * 2
        K = coo_array((np.concatenate([G, G, -G, -G]), (rows, columns)), shape=shape).tocsr()
        # The air of a compartment that is full touches nothing.
        free = np.flatnonzero(np.isnan(self.known) & (K.diagonal() > 0))
        T = np.nan_to_num(self.known)
        load = (self.sources - K @ T)[free]
        T[free] = spsolve(K[free][:, free].tocsc(), load)
        lost = abs((K @ T - self.sources)[free]).sum()
        if not lost <= BALANCE * abs(load).sum():
            raise ArithmeticError("the heat flow through the section does not balance")
        return T


def follow(strips: Strips, T: Floats, tolerance: float) -> tuple[Ints, Floats, Floats]:
    """Points (strip, share, temperature) between which straight lines are that near the solution.

    They come from halving, so load cases that cut the plating alike have most of them in common.
    """
    T_e, whole = strips.undisturbed(T), strips.decay * strips.length
    excess = T[strips.ends] - T_e[:, None]

    def exact(strip: Ints, share: Floats) -> Floats:
        mL, (first, last) = whole[strip, None], excess[strip].T[..., None]
        waves = first * _sinh_ratio(mL * (1 - share), mL) + last * _sinh_ratio(mL * share, mL)
        return np.asarray(T_e[strip, None] + waves)

    strip, start, width = np.arange(len(whole)), np.zeros(len(whole)), 1.0
    points = [(strip, start, T[strips.ends[:, 0]]), (strip, start + 1, T[strips.ends[:, 1]])]
    steps = np.linspace(0, 1, 9)
    while len(strip) and width > 1e-6:
        values = exact(strip, start[:, None] + width * steps)
        chord = values[:, :1] + steps * (values[:, -1:] - values[:, :1])
        # The greatest gap may lie between two samples.
        coarse = abs(values - chord).max(axis=1) > 0.8 * tolerance
        strip, start, width = strip[coarse], start[coarse], width / 2
        points.append((strip, start + width, values[coarse, len(steps) // 2]))
        strip, start = np.tile(strip, 2), np.concatenate([start, start + width])
    strip, share, values = map(np.concatenate, zip(*points, strict=True))
    return strip, share, values
