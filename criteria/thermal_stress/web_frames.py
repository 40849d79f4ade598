"""Web frames, which hold the section's shape but let its girth grow.

Plates hinged at their folds can distort the section freely, and with many folds that would
relieve almost any thermal stress. The frames are beams along the plating, from fold to fold.
Their own temperature is not known, so they are taken to be free of stress in the shape that best
fits the girth strains of the section method. A temperature that is the same all along the ship
then loads them nowhere, and the solution tends to that method's.
"""

from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse

from hullcheck.engine.plugin import Floats, Ints

from .strips import Strips, components, normal_to, rows_of


class WebFrames(NamedTuple):
    """On a station's unknowns, for each unit of the ship's length."""

    stiffness: sparse.csr_array
    fitting_load: sparse.csr_array
    """Takes the strips' girth strains to the forces that bend the frames to fit them."""


def members(strips: Strips) -> tuple[Ints, sparse.csr_array]:
    """The flat runs of plating, leaving out those with a free edge.

    Returns the two folds of each, and what takes the strips' girth strains to their extensions.
    """
    count = len(strips.ends)
    strip, node = np.repeat(np.arange(count), 2), strips.ends.ravel()
    at_fold = strips.fold[node]
    run = components(count, np.stack([strip, strips.strip_at[node]], axis=1)[~at_fold])
    ending, node = run[strip[at_fold]], node[at_fold]
    closed = np.bincount(ending, minlength=run.max() + 1) == 2
    ends = node[closed[ending]][np.argsort(ending[closed[ending]], kind="stable")]
    widths = sparse.csr_array((strips.width, (run, np.arange(count))))
    return ends.reshape(-1, 2), widths[np.flatnonzero(closed)]


def web_frames(strips: Strips, EI: Floats, GA: Floats) -> WebFrames:
    """Timoshenko beams with that stiffness on each strip, for each unit of the ship's length."""
    ends, extension = members(strips)
    if not len(ends):
        none = sparse.csr_array((strips.unknowns, strips.unknowns))
        return WebFrames(none, sparse.csr_array((strips.unknowns, len(strips.ends))))
    folds, ends = np.unique(ends, return_inverse=True)
    points, ends = strips.nodes[folds], ends.reshape(-1, 2)
    chord = points[ends[:, 1]] - points[ends[:, 0]]
    length = np.hypot(*chord.T)
    EI, GA = extension @ EI / length, extension @ GA / length
    tangent = chord / length[:, None]
    # The frame's own unknowns: y and z of each fold, then its rotation times `reach`.
    size, reach = 3 * len(folds), length.mean()

    def relative(direction: Floats) -> sparse.csr_array:
        columns = (2 * ends[:, :, None] + np.arange(2)).reshape(-1, 4)
        return rows_of(columns, np.hstack([-direction, direction]), size)

    def rotations(start: float, end: float) -> sparse.csr_array:
        return rows_of(points.size + ends, np.tile([start, end], (len(ends), 1)) / reach, size)

    sway = rotations(0.5, 0.5) - relative(normal_to(tangent) / length[:, None])
    bow = rotations(-1.0, 1.0)
    against_sway = sparse.diags_array(1 / (length / (12 * EI) + 1 / (GA * length)))
    K = sway.T @ against_sway @ sway + bow.T @ sparse.diags_array(EI / length) @ bow

    stretch = relative(tangent).toarray()
    held = np.vstack([np.eye(2, size), np.eye(1, size, size - 1)])
    distortions = linalg.null_space(np.vstack([stretch, held]))
    forces, any_fit = K @ distortions, np.linalg.pinv(stretch)
    best_fit = any_fit - distortions @ np.linalg.solve(distortions.T @ forces, forces.T @ any_fit)
    place = sparse.vstack([strips.in_plane(folds), reach * strips.rotation(folds)], format="csr")
    return WebFrames(place.T @ K @ place, place.T @ sparse.csr_array(K @ best_fit) @ extension)
