"""Triangles that fill a section, and the spaces into which its plating parts them."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay, KDTree

from hullcheck.engine.plugin import Floats, Ints, Mask

from .strips import Strips, components, cross


@dataclass(frozen=True, kw_only=True, eq=False)
class TransverseMesh:
    """Arrays have one entry a triangle unless they say otherwise."""

    points: Floats
    """(points, 2): the strips' nodes, then points between them."""
    triangles: Ints
    centres: Floats
    nearest: Ints
    """The nearest strip."""
    space: Ints
    """Which of the spaces between the plating it lies in."""
    walls: Ints
    """(n, 2): a triangle, and a strip that bounds its space there."""
    lining: sparse.csr_array
    """Takes a value of each strip to its mean round each space."""


def mesh_section(strips: Strips, spacing: float) -> TransverseMesh:
    points = np.vstack([strips.nodes, _grid(strips, spacing)])
    triangles = _triangulate(points)
    triangles = triangles[_within(strips, points[triangles].mean(axis=1))]
    centres = points[triangles].mean(axis=1)
    nearest = KDTree(strips.middle).query(centres)[1]
    space, walls = _spaces(strips, triangles, centres)
    (bare,) = np.nonzero(~np.isin(space, space[walls[:, 0]]))
    walls = np.vstack([walls, np.stack([bare, nearest[bare]], axis=1)])
    lined, strip = space[walls[:, 0]], walls[:, 1]
    share = strips.width[strip] / np.bincount(lined, strips.width[strip])[lined]
    shape = (space.max(initial=-1) + 1, len(strips.ends))
    return TransverseMesh(
        points=points,
        triangles=triangles,
        centres=centres,
        nearest=nearest,
        space=space,
        walls=walls,
        lining=sparse.csr_array((share, (lined, strip)), shape),
    )


def _grid(strips: Strips, spacing: float) -> Floats:
    """Points in staggered rows, symmetric about the section's middle and clear of the plating."""
    low, high = strips.nodes.min(axis=0), strips.nodes.max(axis=0)
    across, up = np.ceil((high - low) / spacing).astype(int)
    column, row = np.mgrid[-across : across + 1, -up : up + 1].reshape(2, -1)
    points = (low + high) / 2 + np.stack([column / 2, row * 0.866], axis=1) * spacing
    points = points[((column + row) % 2 == 0) & (points < high).all(1) & (points > low).all(1)]
    clear = KDTree(np.vstack([strips.nodes, strips.middle])).query(points)[0] > 0.6 * spacing
    kept: Floats = points[clear]
    return kept


def _triangulate(points: Floats) -> Ints:
    centred = points - (points.min(axis=0) + points.max(axis=0)) / 2
    centred /= abs(centred).max()
    # The corners of a rectangle tie. A slight shear settles that alike to port and starboard.
    centred[:, 1] += 1e-5 * abs(centred[:, 0])
    # Far corners keep straight plating off the convex hull, where it would give slivers.
    far = 10.0 * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    triangles: Ints = Delaunay(np.vstack([centred, far])).simplices
    triangles = triangles[(triangles < len(points)).all(axis=1)]
    a, b, c = centred[triangles.T]
    sound: Ints = triangles[abs(cross(b - a, c - a)) > 1e-4 * ((b - a) ** 2).sum(axis=1)]
    return sound


def _within(strips: Strips, points: Floats) -> Mask:
    """Where there is plating below and to both sides: closed cells, and holds open at the top."""
    a, b = strips.nodes[strips.ends.T]
    side = cross(b - a, points[:, None] - a)
    level, plumb = (
        (a[:, axis] > points[:, axis, None]) != (b[:, axis] > points[:, axis, None])
        for axis in (1, 0)
    )
    to_port = side * (b - a)[:, 1] > 0
    below = side * (b - a)[:, 0] > 0
    walls = np.stack([level & to_port, level & ~to_port, plumb & below])
    within: Mask = np.asarray(walls.any(axis=2).all(axis=0))
    return within


def _spaces(strips: Strips, triangles: Ints, centres: Floats) -> tuple[Ints, Ints]:
    size = max(triangles.max(initial=0), strips.ends.max()) + 1

    def key(pairs: Ints) -> Ints:
        keys: Ints = pairs.min(axis=-1).astype(np.int64) * size + pairs.max(axis=-1)
        return keys

    edge = key(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=-1)).ravel()
    order = np.argsort(edge)
    edge, owner = edge[order], order // 3
    plated = np.isin(edge, wall := key(strips.ends))
    shared = (edge[1:] == edge[:-1]) & ~plated[1:]
    links = np.stack([owner[:-1], owner[1:]], axis=1)[shared]
    # In a sharp corner a strip may cut across triangles. It still parts the spaces beside it.
    a, b = strips.nodes[strips.ends[~np.isin(wall, edge)].T]
    p, q = centres[links.T][:, :, None]
    cut = (cross(b - a, p - a) * cross(b - a, q - a) <= 0) & (
        cross(q - p, a - p) * cross(q - p, b - p) <= 0
    )
    space = components(len(triangles), links[~cut.any(axis=1)])

    by_key = np.argsort(wall)
    strip = by_key[np.searchsorted(wall, edge[plated], sorter=by_key)]
    return space, np.stack([owner[plated], strip], axis=1)
