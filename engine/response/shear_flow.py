"""Shear flow in a thin-walled section under a vertical force, after IACS UR S11A Annex 1.

Each closed cell is cut, the flow of the open section is summed from its free ends, and a flow
round each cell closes the cuts. The force acts through the shear centre. Longitudinals are
areas at their centroids, fed through their feet.

A section does not say how long an opening or a discontinuous member is, so the flow is found
twice and each segment takes the greater stress: once with all plating as drawn carrying shear,
and once with openings cut through and `effective` scaling the shear stiffness. Either way, the
force that crosses an opening is added to the rest of its panel. Pieces that do not touch pass
no shear to each other: each bends about its own neutral axis, to the same curvature.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..structure.plating import Feet, Plating

_CUT = 1e-6
"""The stiffness left in a cut, so that it still carries a flow that has no other way."""


class Flow(NamedTuple):
    """Per unit force, from each segment's first end toward its second."""

    mean: Floats
    peak: Floats
    """The greatest magnitude along the segment."""


class _Forest(NamedTuple):
    """The plating with one cut in each cell."""

    branches: list[tuple[int, int, int]]
    """Node, parent node and the segment between them, parents first."""
    cuts: Ints
    piece: Ints
    """For each node, the connected piece that it belongs to."""


def unit_shear_stress(plating: Plating, feet: Feet, stiffener_modulus: Floats) -> Floats:
    """The greatest |tau| in each segment for 1 N, on the thickness less half the corrosion.

    It is zero in openings, and NaN throughout where the plating has no web to carry the force.
    """
    thickness = plating.thickness - plating.corrosion / 2
    stiffness = plating.modulus / (2 * (1 + plating.poisson)) * thickness
    share = np.maximum(np.where(plating.opening, 0.0, plating.effective), _CUT)
    bounds = [stiffness] if np.all(share == 1) else [stiffness, stiffness * share]
    rise = plating.points[:, 1, 1] - plating.points[:, 0, 1]
    peak = np.zeros(len(thickness))
    for bound in bounds:
        flow = unit_shear_flow(plating, feet, stiffener_modulus, bound)
        if flow.mean @ rise < 0.5:
            return np.full(len(thickness), np.nan)
        peak = np.maximum(peak, flow.peak + _round_openings(plating, flow))
    return np.where(plating.opening, 0.0, peak / thickness)


def unit_shear_flow(
    plating: Plating, feet: Feet, stiffener_modulus: Floats, shear_stiffness: Floats
) -> Flow:
    """The flow for an upward force of 1 N, where the segments have that G t."""
    start, end = plating.ends.T
    forest = _cut_cells(plating.ends, len(plating.nodes))
    (a, b), stiffener_rate = _force_rates(plating, feet, stiffener_modulus, forest.piece)

    # Along a segment, q(s) = q0 - a s - (b - a) s^2 / 2, with s from 0 to 1.
    # Column 0 is the open section under load, each other a unit flow through one cut.
    cells = np.arange(1, len(forest.cuts) + 1)
    surplus = np.zeros((len(plating.nodes), len(cells) + 1))
    np.add.at(surplus[:, 0], end, -(a + b) / 2)
    np.add.at(surplus[:, 0], feet.node, -stiffener_rate)
    surplus[start[forest.cuts], cells] -= 1
    surplus[end[forest.cuts], cells] += 1
    flows = np.zeros((len(start), len(cells) + 1))
    flows[forest.cuts, cells] = 1
    for node, parent, _ in reversed(forest.branches):
        surplus[parent] += surplus[node]
    child, _, segment = np.array(forest.branches, dtype=int).reshape(-1, 3).T
    flows[segment] = np.where(start[segment] == child, 1, -1)[:, None] * surplus[child]

    q0, loops = flows[:, 0], flows[:, 1:]
    mean_drop = (2 * a + b) / 6
    slip = loops.T * (plating.length / shear_stiffness)
    q0 = q0 - loops @ np.linalg.solve(slip @ loops, slip @ (q0 - mean_drop))

    # The flow turns where the segment crosses the neutral axis.
    turn = np.divide(a, a - b, out=np.zeros_like(a), where=a * b < 0)
    peak = np.abs([q0, q0 - (a + b) / 2, q0 - a * turn / 2]).max(axis=0)
    return Flow(q0 - mean_drop, peak)


def _force_rates(
    plating: Plating, feet: Feet, stiffener_modulus: Floats, piece: Ints
) -> tuple[Floats, Floats]:
    """How fast the axial force grows along the ship in each segment and each longitudinal.

    A segment has two figures: its rate if all of it lay at its first end, and at its second.
    """
    count = len(plating.length)
    plate = plating.modulus * plating.girder_thickness * plating.length
    EA = np.concatenate([plate, stiffener_modulus * feet.girder_area])
    centre = np.concatenate([plating.points.mean(axis=1), feet.centroid])
    owner = piece[np.concatenate([plating.ends[:, 0], feet.node])]
    total = np.maximum(np.bincount(owner, EA), np.finfo(float).tiny)
    axis = np.column_stack([np.bincount(owner, EA * c) / total for c in centre.T])
    lever = centre - axis[owner]
    run = plating.points[:, 1] - plating.points[:, 0]
    EI = (lever.T * EA) @ lever + (run.T * plate) @ run / 12
    gradient = np.linalg.pinv(EI, rcond=1e-12)[:, 1]
    rate = EA * (lever @ gradient)
    spread = plate * (run @ gradient) / 2
    return np.array([rate[:count] - spread, rate[:count] + spread]), rate[count:]


def _cut_cells(ends: Ints, nodes: int) -> _Forest:
    neighbours: list[list[tuple[int, int]]] = [[] for _ in range(nodes)]
    for segment, (i, k) in enumerate(ends.tolist()):
        neighbours[i].append((k, segment))
        neighbours[k].append((i, segment))
    piece = [-1] * nodes
    branches = []
    for root in range(nodes):
        if piece[root] >= 0:
            continue
        piece[root] = root
        reached = [root]
        for parent in reached:
            for node, segment in neighbours[parent]:
                if piece[node] < 0:
                    piece[node] = root
                    branches.append((node, parent, segment))
                    reached.append(node)
    cut = np.ones(len(ends), dtype=bool)
    cut[[segment for _, _, segment in branches]] = False
    return _Forest(branches, np.flatnonzero(cut), np.array(piece))


def _round_openings(plating: Plating, flow: Flow) -> Floats:
    """The flow added to a panel by the force that would have crossed its openings."""
    wall = 2 * plating.panel + (plating.side == "starboard")
    force = np.bincount(wall, plating.opening * np.abs(flow.mean) * plating.length)
    left = np.bincount(wall, ~plating.opening * plating.length)
    added: Floats = np.divide(force, left, out=np.zeros_like(force), where=left > 0)[wall]
    return added
