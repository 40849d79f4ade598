"""A section as a network of flat strips, and the unknowns that describe one station of it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from hullcheck.engine.plugin import Floats, Ints, Mask

STRAIGHT = 1e-7
"""Radians. Strips that meet at less than this lie in one plane, but for rounding."""


class NoSolution(Exception):
    """The lengthwise solution failed. The message says why."""


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def normal_to(vectors: Floats) -> Floats:
    return np.stack([-vectors[..., 1], vectors[..., 0]], axis=-1)


def components(count: int, links: Ints) -> Ints:
    """A label for each of `count` things, shared by those that the (n, 2) `links` join."""
    graph = sparse.coo_array((np.ones(len(links)), tuple(links.T)), shape=(count, count))
    labels: Ints = connected_components(graph, directed=False)[1]
    return labels


def rows_of(columns: Ints, entries: Floats, width: int) -> sparse.csr_array:
    """A matrix of `width` columns whose row i has entries[i] at columns[i]."""
    rows = np.repeat(np.arange(len(columns)), columns.shape[1])
    matrix = sparse.csr_array((entries.ravel(), (rows, columns.ravel())), (len(columns), width))
    matrix.eliminate_zeros()
    return matrix


@dataclass(frozen=True, kw_only=True, eq=False)
class Strips:
    """Arrays have one entry a strip unless they say otherwise.

    A station's unknowns are u, along the ship, at every node; then v, along the plating, at
    every node; then w, normal to it, at the folds alone, since flat plating does not resist it;
    then the web frame's rotation at the folds.
    """

    nodes: Floats
    """(nodes, 2): y and z."""
    ends: Ints
    """(n, 2): the nodes that a strip joins."""
    modulus: Floats
    poisson: Floats
    expansion: Floats
    effective: Floats
    """The share of the plating that carries stress along the ship. All of it carries the rest."""
    stiffening: Floats
    """E A of the longitudinals smeared over the strip, for each unit of its width."""
    stiffening_expansion: Floats

    @cached_property
    def girth_modulus(self) -> Floats:
        """With no strain along the ship."""
        return self.modulus / (1 - self.effective * self.poisson**2)

    @cached_property
    def width(self) -> Floats:
        width: Floats = np.hypot(*(self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]).T)
        return width

    @cached_property
    def tangent(self) -> Floats:
        return (self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]) / self.width[:, None]

    @cached_property
    def middle(self) -> Floats:
        middle: Floats = self.nodes[self.ends].mean(axis=1)
        return middle

    @cached_property
    def strip_at(self) -> Ints:
        """For each node, one of the strips that end there. Its tangent is the direction of v."""
        strip = np.zeros(len(self.nodes), dtype=int)
        strip[self.ends] = np.arange(len(self.ends))[:, None]
        return strip

    @cached_property
    def fold(self) -> Mask:
        """For each node, whether plating meets there at an angle."""
        angle = cross(self.tangent[self.strip_at[self.ends]], self.tangent[:, None])
        fold = np.zeros(len(self.nodes), dtype=bool)
        fold[self.ends[abs(angle) > STRAIGHT]] = True
        return fold

    @property
    def unknowns(self) -> int:
        return 2 * (len(self.nodes) + int(self.fold.sum()))

    def along(self, nodes: Ints, directions: Floats) -> sparse.csr_array:
        """Takes a station's unknowns to each node's displacement in its (y, z) direction."""
        count, tangent = len(self.nodes), self.tangent[self.strip_at[nodes]]
        columns = np.stack([count + nodes, 2 * count + np.cumsum(self.fold)[nodes] - 1], axis=1)
        shares = (tangent * directions).sum(axis=1), cross(tangent, directions) * self.fold[nodes]
        return rows_of(columns, np.stack(shares, axis=1), self.unknowns)

    def in_plane(self, nodes: Ints) -> sparse.csr_array:
        """Takes a station's unknowns to the y and z displacements of those nodes, in pairs."""
        return self.along(np.repeat(nodes, 2), np.tile(np.eye(2), (len(nodes), 1)))

    def rotation(self, folds: Ints) -> sparse.csr_array:
        """Takes a station's unknowns to the rotations at those nodes."""
        columns = self.unknowns - self.fold.sum() + np.cumsum(self.fold)[folds] - 1
        return rows_of(columns[:, None], np.ones((len(folds), 1)), self.unknowns)

    def edges(self) -> list[sparse.csr_array]:
        """Take a station's unknowns to u at each strip's start and end, and then likewise to v."""
        one = np.ones((len(self.ends), 1))
        u = [rows_of(end[:, None], one, self.unknowns) for end in self.ends.T]
        return u + [self.along(end, self.tangent) for end in self.ends.T]
