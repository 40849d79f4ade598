"""A section and its holds, idealised as a folded plate. None of this depends on the load."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from hullcheck.engine.plugin import Floats, Hold, Ints, Labels, SectionStructure

from . import slices
from .band import check_size
from .diaphragms import Diaphragm, diaphragm, double_hull
from .folded_plate import FoldedPlate
from .strips import NoSolution, Strips, components
from .transverse_mesh import TransverseMesh, mesh_section
from .web_frames import WebFrames, web_frames

RUN_OUT = 3.0
"""How far the model goes on beyond the holds, in the greater of breadth and depth."""
GHOST = 1e-6
"""The share that an opening keeps in the hull girder, so that the equations stay regular."""


@dataclass(frozen=True, kw_only=True, eq=False)
class HullModel:
    holds: Sequence[Hold]
    girder: FoldedPlate
    mesh: TransverseMesh
    bulkheads: Floats
    """Their x."""
    segment: Ints
    """For each strip, the segment of the plating that it is a part of."""
    cuts: Floats
    """Where the strips start and the last ends, as a segment's index plus a share of its length."""
    thickness: Floats
    """For each strip, without the holds' steps."""
    foot_strip: Ints
    """For each longitudinal, a strip of its panel that ends at its foot."""
    foot_end: Ints
    """0 where the foot is that strip's start, 1 where it is its end."""
    bounds: list[float]
    """The holds' ends, in order."""


def build_model(
    structure: SectionStructure,
    holds: Sequence[Hold],
    ship_length: float | None,
    kinks: Iterable[float],
    frame_depth: float,
    refinement: float,
) -> HullModel:
    """`kinks` are the x at which some temperature's gradient along the ship changes."""
    plating = structure.plating
    breadth, depth = np.ptp(plating.nodes, axis=0)
    size = max(breadth, depth)
    step = (breadth + depth) / 2 / refinement
    parts = np.ceil(plating.length / (step / 24) - 1e-6).clip(1).astype(int)
    segment = np.repeat(np.arange(len(parts)), parts)
    first = np.cumsum(parts) - parts
    share = (np.arange(len(segment)) - first[segment]) / parts[segment]
    strips, foot_strip, foot_end = _strips(structure, segment, share)

    least = min(step / 60, float(structure.fields.length.min()) / 2 / refinement)
    bounds = slices.distinct([x for hold in holds for x in (hold.start, hold.end)], least / 100)
    aft = max(bounds[0] - RUN_OUT * size, min(bounds[0], 0.0))
    forward = min(bounds[-1] + RUN_OUT * size, max(bounds[-1], ship_length or np.inf))
    stepped = [x for hold in holds for entry in hold.steps for x in hold.extent_of(entry)]
    breaks = [*bounds, *stepped, *(x for x in kinks if aft < x < forward)]
    x = slices.stations(breaks, (aft, forward), max(least, step / 200), step / 6)
    check_size(len(x), strips.unknowns, strips.unknowns)

    gross = _stepped_thickness(structure, holds, (x[1:] + x[:-1]) / 2)
    thickness = (gross - plating.corrosion / 2)[:, segment]
    mesh = mesh_section(strips, step / 20)
    role = np.array([panel.role for panel in structure.definition.panels])[plating.panel[segment]]
    bulkheads = _bulkheads(holds, x)
    across, frames = _transverse(structure, holds, strips, mesh, role, x, frame_depth * depth)
    return HullModel(
        holds=holds,
        girder=FoldedPlate(strips, x, thickness, frames, across),
        mesh=mesh,
        bulkheads=x[bulkheads > 0],
        segment=segment,
        cuts=np.append(segment + share, len(parts)),
        thickness=(plating.thickness - plating.corrosion / 2)[segment],
        foot_strip=foot_strip,
        foot_end=foot_end,
        bounds=bounds,
    )


def _strips(structure: SectionStructure, segment: Ints, share: Floats) -> tuple[Strips, Ints, Ints]:
    """Each strip starts at `share` of its segment. Also returns where the longitudinals stand."""
    plating, feet, stiffeners = structure.plating, structure.feet, structure.stiffeners
    start, end = plating.ends[segment].T
    inside = share > 0
    a, b = plating.nodes[start[inside]], plating.nodes[end[inside]]
    nodes = np.vstack([plating.nodes, a + share[inside, None] * (b - a)])
    start = np.where(inside, len(plating.nodes) + np.cumsum(inside) - 1, start)
    end = np.where(np.roll(inside, -1), np.roll(start, -1), end)
    ends = np.stack([start, end], axis=1)
    if components(len(nodes), ends)[ends].any():
        raise NoSolution("the section's plating is in separate parts; join their ends")

    foot_end = (plating.ends[feet.segment, 1] == feet.node).astype(int)
    foot_strip = np.searchsorted(segment, feet.segment + foot_end) - foot_end
    # A longitudinal is spread evenly over the strips of its own panel that meet at its foot.
    panel = plating.panel[segment]
    touches = (start == feet.node[:, None]) | (end == feet.node[:, None])
    beside = sparse.csr_array(touches & (panel == panel[foot_strip, None]), dtype=float)
    width = np.hypot(*(nodes[end] - nodes[start]).T)
    EA = stiffeners.modulus * feet.girder_area / (beside @ width)
    stiffening = beside.T @ EA
    strips = Strips(
        nodes=nodes,
        ends=ends,
        modulus=plating.modulus[segment],
        poisson=plating.poisson[segment],
        expansion=plating.expansion[segment],
        effective=np.where(plating.opening, 0.0, plating.effective).clip(GHOST)[segment],
        stiffening=stiffening,
        stiffening_expansion=beside.T @ (EA * stiffeners.expansion) / stiffening.clip(1e-300),
    )
    return strips, foot_strip, foot_end


def _stepped_thickness(structure: SectionStructure, holds: Sequence[Hold], x: Floats) -> Floats:
    """Gross, as x x segment."""
    plating, names = structure.plating, [panel.name for panel in structure.definition.panels]
    gross = np.tile(plating.thickness, (len(x), 1))
    for hold in holds:
        for step in hold.steps:
            start, end = hold.extent_of(step)
            plate = plating.panel == names.index(step.panel)
            if step.strake:
                plate &= plating.strake == step.strake - 1
            gross[np.ix_((start < x) & (x < end), plate)] = step.thickness
    return gross


def _bulkheads(holds: Sequence[Hold], x: Floats) -> Floats:
    """Their thickness at each station."""
    thickness = np.zeros(len(x))
    for hold in holds:
        at = [abs(x - end).argmin() for end in (hold.start, hold.end)]
        thickness[at] = np.maximum(thickness[at], hold.bulkhead_thickness)
    return thickness


def _transverse(
    structure: SectionStructure,
    holds: Sequence[Hold],
    strips: Strips,
    mesh: TransverseMesh,
    role: Labels,
    x: Floats,
    depth: float,
) -> tuple[list[Diaphragm], WebFrames]:
    """Bulkheads, and the frames smeared along the ship: plate in a double hull, else beams."""
    plating, across = structure.plating, []
    if (bulkheads := _bulkheads(holds, x)).any():
        if not len(mesh.space):
            raise NoSolution("the section has no space for a bulkhead; set bulkhead_thickness to 0")
        across.append(diaphragm(strips, mesh, mesh.space >= 0, bulkheads))

    spacing = structure.definition.web_frame_spacing or structure.fields.length.max()
    mean = float(np.average(plating.thickness, weights=plating.length))
    webs = np.array([mean if hold.web_thickness is None else hold.web_thickness for hold in holds])
    middles = (x[1:] + x[:-1]) / 2
    nearest = np.argmin([np.maximum(h.start - middles, middles - h.end) for h in holds], axis=0)
    if (plated := double_hull(strips, mesh, role)).any():
        smeared = np.convolve(webs[nearest] * np.diff(x) / spacing, [0.5, 0.5])
        across.append(diaphragm(strips, mesh, plated, smeared))
    beam = np.ones(len(strips.ends))
    beam[mesh.walls[plated[mesh.walls[:, 0]], 1]] = 1e-3

    # The plating is the flange of a beam's web, which therefore bends about its foot.
    Et = beam * mean * np.average(plating.modulus, weights=plating.length) / spacing
    return across, web_frames(strips, Et * depth**3 / 3, Et * depth / (2 * (1 + strips.poisson)))
