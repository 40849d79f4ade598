"""Shares out a section's plating among the elements of IACS UR S11A Annex 3, 2.2.2."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Mask, Plating, SectionStructure

CORNER_REACH = 20
"""Plate thicknesses, into a transversely stiffened panel."""
OUTSTAND_REACH = 10
"""Ours: plate thicknesses, into a panel with a free edge."""
STURDY_ARC = 200
"""Ours: the greatest radius over thickness at which a bilge is a hard corner."""


class Pieces(NamedTuple):
    """Parts of plating segments, each in one element."""

    segment: Ints
    start: Floats
    """With `end`, a share of the segment from its first end."""
    end: Floats
    longitudinal: Ints
    """The longitudinal whose attached plating it is, or -1."""
    hard: Mask
    """In a hard corner. What is neither that nor attached is a plate element."""


class _Chains(NamedTuple):
    """The segments of each plate field in order."""

    offset: Floats
    """For each segment, the girth from its field's first edge to its own nearer end."""
    forward: Mask
    """Its first end is that nearer end."""
    edges: Ints
    """(fields, 2): the node at each edge."""
    breadth: Floats


def net_thickness(plating: Plating) -> Floats:
    return plating.thickness - plating.corrosion / 2


def field_thickness(structure: SectionStructure) -> Floats:
    """The mean net thickness of each plate field."""
    plating = structure.plating
    inside = plating.field >= 0
    field, length = plating.field[inside], plating.length[inside]
    return np.bincount(field, length * net_thickness(plating)[inside]) / np.bincount(field, length)


def divide(structure: SectionStructure) -> Pieces:
    """Cut each field into what each of its edges takes, and the plate element in between."""
    plating = structure.plating
    chains = _chains(plating, len(structure.fields.places))
    holder = _longitudinal_at_edges(structure, chains)
    reach = _reach(structure, chains, holder)

    segment = np.flatnonzero((plating.field >= 0) & (plating.girder_thickness > 0))
    field = plating.field[segment]
    limits = np.column_stack([0 * chains.breadth, reach[:, 0], -reach[:, 1], 0 * chains.breadth])
    limits[:, 2:] += chains.breadth[:, None]
    cuts = (limits[field] - chains.offset[segment, None]) / plating.length[segment, None]
    cuts = np.clip(cuts, 0, 1)
    cuts = np.where(chains.forward[segment, None], cuts, 1 - cuts)
    start, end = np.minimum(cuts[:, :-1], cuts[:, 1:]), np.maximum(cuts[:, :-1], cuts[:, 1:])
    owner = np.insert(holder[field], 1, -1, axis=1)
    row, part = np.nonzero(end - start > 1e-9)
    hard = (owner[row, part] < 0) & (part != 1)
    return Pieces(segment[row], start[row, part], end[row, part], owner[row, part], hard)


def _longitudinal_at_edges(structure: SectionStructure, chains: _Chains) -> Ints:
    """(fields, 2), in the order of the chains' edges; -1 where there is none."""
    beside = structure.fields.longitudinals
    foot = np.append(structure.feet.node, -1)[beside]
    at_edge = np.where(foot[:, None, :] == chains.edges[:, :, None], beside[:, None, :], -1)
    return np.asarray(at_edge.max(axis=2))


def _reach(structure: SectionStructure, chains: _Chains, holder: Ints) -> Floats:
    """(fields, 2): how far the element at each edge reaches into the field."""
    fields, plating = structure.fields, structure.plating
    b, t, stiffened = chains.breadth, field_thickness(structure), holder >= 0
    corner = np.minimum(CORNER_REACH * t, b / 2)
    sturdy = (fields.shell & (fields.radius <= STURDY_ARC * t)) | (b <= 2 * CORNER_REACH * t)
    # Between two junctions there is no stiffener spacing for the rule to take half of, and half
    # the breadth would make a hard corner of a plate however slender.
    reach = np.select([sturdy, b > fields.length, stiffened.any(axis=1)], [b / 2, corner, b / 2])
    reach = np.column_stack([reach, reach])

    # A longitudinal beside a transversely stiffened panel takes as much of it as of the other.
    lengthwise = (fields.free_edges == 0) & (fields.breadth <= fields.length)
    spacing = np.append(fields.breadth * lengthwise, 0.0)[structure.stiffeners.plates].max(axis=1)
    half = np.append(spacing, 0.0)[holder] / 2
    widened = (half > 0) & (b > fields.length)[:, None]
    reach = np.where(widened, np.minimum(half, b[:, None] / 2), reach)

    solid = np.bincount(plating.ends[~plating.opening].ravel(), minlength=len(plating.nodes))
    held = stiffened | (solid[chains.edges] > 1)
    one_free = (fields.free_edges == 1) & (held.sum(axis=1) == 1)
    outstand = held * (one_free * np.minimum(OUTSTAND_REACH * t, b))[:, None]
    return np.where(fields.free_edges[:, None] > 0, outstand, reach)


def _chains(plating: Plating, count: int) -> _Chains:
    ends, lengths = plating.ends.tolist(), plating.length.tolist()
    meeting: list[dict[int, list[int]]] = [defaultdict(list) for _ in range(count)]
    for segment, field in enumerate(plating.field.tolist()):
        for node in ends[segment] if field >= 0 else ():
            meeting[field][node].append(segment)
    offset, forward = np.zeros(len(ends)), np.ones(len(ends), dtype=bool)
    edges, breadth = np.zeros((count, 2), dtype=int), np.zeros(count)
    for field, at in enumerate(meeting):
        left = {segment for segments in at.values() for segment in segments}
        node = edges[field, 0] = min(at, key=lambda node: len(at[node]))
        girth = 0.0
        while left:
            segment = next((s for s in at[node] if s in left), min(left))
            left.remove(segment)
            first, second = ends[segment]
            offset[segment], forward[segment] = girth, first == node
            node = second if first == node else first
            girth += lengths[segment]
        edges[field, 1], breadth[field] = node, girth
    return _Chains(offset, forward, edges, breadth)
