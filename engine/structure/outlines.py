"""The faces of the plating that look into an outline."""

import numpy as np

from ..arrays import Floats
from .cells import FACING, in_chunks, inside
from .junctions import cross
from .section import SectionStructure

SLACK = 0.01
"""How far an outline may stray from the plating, as a share of the section's breadth or depth."""
_PROBES = np.linspace(0.05, 0.95, 7)


def slack_of(structure: SectionStructure) -> float:
    return SLACK * float(np.ptp(structure.plating.nodes, axis=0).max())


def share_within(structure: SectionStructure, outline: Floats, reach: float) -> Floats:
    """(segments, 2 faces): the share of each face before which a point lies inside the outline.

    The point stands off by `reach`, so the outline need not follow the plating exactly, but never
    by more than halfway to the plating opposite.
    """
    plating = structure.plating
    start, along = plating.points[:, 0], plating.points[:, 1] - plating.points[:, 0]
    taken = np.zeros((len(start), 2, len(_PROBES)), dtype=bool)
    segment, face, probe = np.indices(taken.shape).reshape(3, -1)
    on_plate = start[segment] + _PROBES[probe, None] * along[segment]
    away = plating.normal[segment] * FACING[face, None]
    near = np.flatnonzero(
        np.any([inside(outline, on_plate + s * reach * away) for s in (0.01, 0.5, 1)], axis=0)
    )
    clear = _clearance(start, along, on_plate[near], away[near], 2 * reach)
    off = np.minimum(reach, clear / 2)[:, None]
    taken.reshape(-1)[near] = inside(outline, on_plate[near] + off * away[near])
    # An outline that goes round the bilge by its corner does not mean the sea beyond it.
    shell = np.array([panel.role != "deck" for panel in structure.definition.panels])
    taken[(plating.seaward * shell[plating.panel])[:, None] * FACING < 0] = False
    return np.asarray(taken.mean(axis=2))


def _clearance(
    start: Floats, along: Floats, points: Floats, directions: Floats, most: float
) -> Floats:
    """How far each ray runs before it meets one of the lines, if that is within `most`."""
    low, high = np.minimum(start, start + along) - most, np.maximum(start, start + along) + most
    found = []
    for rays in in_chunks(np.hstack([points, directions]), len(start)):
        # Rays come in the order of the plating, so those of one chunk lie close together.
        origins = rays[:, :2]
        around = origins.min(axis=0, initial=np.inf), origins.max(axis=0, initial=-np.inf)
        near = ((high >= around[0]) & (low <= around[1])).all(axis=1)
        between, direction = start[near] - origins[:, None], rays[:, None, 2:]
        turn = cross(direction, along[near])
        turn[abs(turn) < 1e-9] = np.nan
        distance, share = cross(between, along[near]) / turn, cross(between, direction) / turn
        met = (distance > 1e-3) & (share >= 0) & (share <= 1)
        found.append(np.where(met, distance, np.inf).min(axis=1, initial=np.inf))
    return np.concatenate(found)
