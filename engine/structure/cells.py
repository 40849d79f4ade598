"""The closed cells of a network of plating.

A segment has two faces: 0 on its stiffened side, toward which its normal points, and 1 behind.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask
from .junctions import cross
from .network import components

OUTSIDE = -1
FACING = np.array([1.0, -1.0])
"""By face: the normal times this points away from the plate."""
_CHUNK = 1_000_000


@dataclass(frozen=True, eq=False)
class Cells:
    of_face: Ints
    """(segments, 2 faces): the cell that the face looks into, or OUTSIDE."""
    rims: tuple[Floats, ...]
    """For each cell, the polygon round it. It takes in any structure that stands free inside."""
    areas: Floats
    """Of those polygons."""

    def at(self, point: Floats) -> int:
        around = [n for n, rim in enumerate(self.rims) if inside(rim, point[None])[0]]
        return min(around, key=lambda n: self.areas[n], default=OUTSIDE)


def inside(polygon: Floats, points: Floats) -> Mask:
    """By the even-odd rule."""
    a, b = polygon, np.roll(polygon, -1, axis=0)
    found = []
    for some in in_chunks(points, len(polygon)):
        level = (a[:, 1] > some[:, 1:]) != (b[:, 1] > some[:, 1:])
        beyond = (cross(b - a, some[:, None] - a) > 0) == (b[:, 1] > a[:, 1])
        found.append(np.count_nonzero(level & beyond, axis=1) % 2 == 1)
    return np.concatenate(found)


def in_chunks(rows: Floats, columns: int) -> list[Floats]:
    """So that an array of rows x columns stays small."""
    return np.array_split(rows, len(rows) * columns // _CHUNK + 1)


def find_cells(nodes: Floats, ends: Ints, normal: Floats) -> Cells:
    """Walks round each cell with the cell on the left, turning as far left as the plating lets."""
    # Half-edge 2 n runs along segment n, and 2 n + 1 runs back.
    tail, head = ends.ravel(), ends[:, ::-1].ravel()
    along = nodes[head] - nodes[tail]
    order = np.lexsort((np.arctan2(along[:, 1], along[:, 0]), tail))
    first = np.flatnonzero(np.diff(tail[order], prepend=-1))
    before = np.arange(len(order)) - 1
    before[first] = np.append(first[1:], len(order)) - 1
    following = np.empty_like(order)
    following[order ^ 1] = order[before]

    walks: list[Floats] = []
    walk_of, successor = np.full(len(order), -1), following.tolist()
    for start in range(len(order)):
        if walk_of[start] < 0:
            walk = [start]
            while successor[walk[-1]] != start:
                walk.append(successor[walk[-1]])
            walk_of[walk] = len(walks)
            walks.append(nodes[tail[walk]])
    areas = np.bincount(walk_of, cross(nodes[tail], nodes[head]) / 2)
    closed = areas > 1e-9 * np.ptp(nodes, axis=0).max() ** 2
    cell = np.where(closed, np.cumsum(closed) - 1, OUTSIDE)

    # The other walks go round the outside of a part, which may stand free in another's cell.
    part = np.empty(len(walks), dtype=int)
    part[walk_of] = components(len(nodes), ends.tolist())[tail]
    for n in np.flatnonzero(~closed):
        others = np.flatnonzero(closed & (part != part[n]))
        if around := [m for m in others if inside(walks[m], walks[n][:1])[0]]:
            cell[n] = cell[min(around, key=lambda m: areas[m])]

    left_right = cell[walk_of].reshape(-1, 2)
    normal_is_left = cross(along[::2], normal) > 0
    of_face = np.where(normal_is_left[:, None], left_right, left_right[:, ::-1])
    return Cells(of_face, tuple(walks[n] for n in np.flatnonzero(closed)), areas[closed])
