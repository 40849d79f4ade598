"""Plates across the section, in plane stress: bulkheads, and the webs of a double hull."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from hullcheck.engine.plugin import Floats, Ints, Labels, Mask

from .strips import Strips, cross, normal_to, rows_of
from .transverse_mesh import TransverseMesh

INNER_FLOOR = ("inner-bottom", "hopper")
INNER_WALL = ("inner-side", "topside")
CORNER = ("bottom", "bilge", "side", "girder", "stringer")


class Diaphragm(NamedTuple):
    """Constant-strain triangles, condensed onto a station's unknowns."""

    thickness: Floats
    """At each station; 0 where there is none."""
    stiffness: Floats
    """For a unit thickness, as is the next."""
    heat_load: Callable[[Floats], Floats]
    """Takes temperatures, as station x triangle of the whole mesh, to forces."""


def double_hull(strips: Strips, mesh: TransverseMesh, role: Labels) -> Mask:
    """The triangles between the shell and the inner hull. `role` is that of each strip."""
    triangle, strip = mesh.walls.T
    space, wall = mesh.space[triangle], role[strip]
    normal = normal_to(strips.tangent[strip])
    facing = (
        normal * np.sign((normal * (mesh.centres[triangle] - strips.middle[strip])).sum(1))[:, None]
    )
    below, outboard = facing[:, 1] < -0.1, facing[:, 0] * np.sign(strips.middle[strip, 0]) > 0.1
    behind = (np.isin(wall, INNER_FLOOR) & below) | (np.isin(wall, INNER_WALL) & outboard)
    # Girders and stringers may shut the corner at the bilge off from the inner hull.
    corner = ~np.isin(mesh.space, space[~np.isin(wall, CORNER)]) & behind.any()
    return np.asarray(np.isin(mesh.space, space[behind]) | corner)


def diaphragm(strips: Strips, mesh: TransverseMesh, plated: Mask, thickness: Floats) -> Diaphragm:
    """Over the triangles that are `plated`, of the same metal as the nearest plating."""
    triangles, nearest, count = mesh.triangles[plated], mesh.nearest[plated], len(mesh.points)
    corners = mesh.points[triangles]
    opposite = np.roll(corners, -2, axis=1) - np.roll(corners, -1, axis=1)
    doubled = cross(opposite[:, 0], opposite[:, 1])
    gradient = normal_to(opposite) / doubled[:, None, None]
    dy, dz = (rows_of(triangles, gradient[..., axis], count) for axis in range(2))
    shift = _displacements(strips, count, np.unique(triangles))
    y, z = shift[0::2], shift[1::2]
    swell, stretch, shear = dy @ y + dz @ z, dy @ y - dz @ z, dz @ y + dy @ z

    EA, nu = strips.modulus[nearest] * abs(doubled) / 2, strips.poisson[nearest]
    bulk, G = (sparse.diags_array(EA / (2 * (1 + sign * nu))) for sign in (-1, 1))
    K = sparse.csr_array(swell.T @ bulk @ swell + stretch.T @ G @ stretch + shear.T @ G @ shear)
    heat = swell.T @ bulk @ sparse.diags_array(2 * strips.expansion[nearest])

    kept = strips.unknowns
    own, coupling = K[kept:, kept:], K[:kept, kept:]
    # A triangle that hangs by one corner would make the equations singular.
    factors = splu(sparse.csc_array(own + sparse.diags_array(1e-14 * own.diagonal())))

    def heat_load(T: Floats) -> Floats:
        load = heat @ T[:, plated].T
        return np.asarray(load[:kept] - coupling @ factors.solve(load[kept:])).T

    condensed = K[:kept, :kept].toarray() - coupling @ factors.solve(coupling.T.toarray())
    return Diaphragm(thickness, condensed, heat_load)


def _displacements(strips: Strips, count: int, used: Ints) -> sparse.csr_array:
    """Takes a station's unknowns, then the diaphragm's own, to its points' y and z, in pairs."""
    on_plating = len(strips.nodes)
    flat, inner = used[used < on_plating], used[used >= on_plating]
    flat = flat[~strips.fold[flat]]
    point = np.concatenate([flat, np.repeat(inner, 2)])
    normal = normal_to(strips.tangent[strips.strip_at[flat]])
    direction = np.vstack([normal, np.tile(np.eye(2), (len(inner), 1))])
    own = rows_of(2 * point[:, None] + np.arange(2), direction, 2 * count).T
    shared = strips.in_plane(np.arange(on_plating))
    shared.resize((2 * count, strips.unknowns))
    return sparse.hstack([shared, own], format="csr")
