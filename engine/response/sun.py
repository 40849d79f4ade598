"""The plating that the sun reaches. The ship is endless, so shadows are those of the section."""

import functools

import numpy as np

from ..arrays import Floats, Mask
from ..structure.cells import OUTSIDE, in_chunks
from ..structure.walls import Walls

SLIVER = 1e-3
"""mm. Light or shade that is narrower than this is rounding."""


@functools.lru_cache(maxsize=64)
def sunlit(walls: Walls, direction: tuple[float, float]) -> Floats:
    """(n, 2): where each stretch in the sun starts and ends, measured as `Pieces.stations`."""
    if (size := np.hypot(*direction)) < 1e-9:
        return np.zeros((0, 2))
    toward = np.array(direction) / size
    outer = np.flatnonzero((walls.cell == OUTSIDE).any(axis=1))
    ends = walls.nodes[walls.ends[outer]]
    across, height = ends @ [toward[1], -toward[0]], ends @ toward
    broad = abs(across[:, 1] - across[:, 0]) > SLIVER
    if not broad.any():
        return np.zeros((0, 2))
    outer, across, height = outer[broad], across[broad], height[broad]
    width, rise = np.diff(across)[:, 0], np.diff(height)[:, 0]

    # Segments do not cross, so between two of their ends one of them is nearest the sun throughout.
    edges = np.unique(across)
    bands = np.column_stack([edges[:-1], edges[1:]])[np.diff(edges) > SLIVER]
    found = []
    for some in in_chunks(bands, len(outer)):
        share = (some.mean(axis=1, keepdims=True) - across[:, 0]) / width
        met = (share > 0) & (share < 1)
        first = np.where(met, height[:, 0] + share * rise, -np.inf).argmax(axis=1)
        lit = np.sort((some - across[first, :1]) / width[first, None], axis=1).clip(0, 1)
        found.append((2 * outer[first, None] + lit)[met.any(axis=1)])
    stretches = np.concatenate(found)
    stretches = stretches[np.argsort(stretches[:, 0])]
    gap = stretches[1:, 0] - stretches[:-1, 1] > 1e-6
    return np.column_stack([stretches[np.append(True, gap), 0], stretches[np.append(gap, True), 1]])


def in_sun(stretches: Floats, stations: Floats) -> Mask:
    return np.asarray(np.searchsorted(stretches.ravel(), stations) % 2 == 1)
