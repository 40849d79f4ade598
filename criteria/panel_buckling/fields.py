"""Plate fields as the rule's elementary plate panels."""

from typing import Any, NamedTuple

import numpy as np

from hullcheck.engine.plugin import Context, Floats, Ints, Mask, Plates

from .factors import edge_correction
from .plate import FLATTEST_CURVE, Panel


class Fields(NamedTuple):
    """What does not depend on the load."""

    panel: Panel
    unsupported: Mask
    """The field, or a strip of it, has no support along either edge."""
    curved: Ints
    """The fields that Table 4 applies to."""
    single: Mask
    """An arc without longitudinals that meets no other curved plating, as a bilge strake is."""


def idealise(context: Context[Any]) -> Fields:
    p = context.plates
    breadth, unsupported = np.array(p.breadth, dtype=float), p.free_edges > 1
    pierced = p.opening > 0
    single = np.array(p.shell)
    if context.in_section:
        plating = context.section.structure.plating
        for field in np.flatnonzero(p.shell):
            at = plating.field == field
            other_arcs = plating.ends[~at & (plating.radius > 0)]
            single[field] = not np.isin(plating.ends[at], other_arcs).any()
        for field in np.flatnonzero(pierced):
            at = plating.field == field
            breadth[field], held = _strips(
                plating.ends[at], plating.length[at], plating.opening[at]
            )
            unsupported[field] = not held or p.free_edges[field] > 0
    free_edge = (p.free_edges > 0) | pierced
    panel = Panel(
        *(p.length, breadth, p.thickness, p.yield_stress, p.modulus, p.poisson),
        F_long=_edge_correction(context),
        free_edge=free_edge,
    )
    curved = (p.radius > 0) & (p.radius <= FLATTEST_CURVE * p.thickness) & ~free_edge
    return Fields(panel, unsupported, np.flatnonzero(curved), single)


def _strips(ends: Ints, length: Floats, opening: Mask) -> tuple[float, bool]:
    """The widest strip beside a field's openings, and whether each reaches an edge of the field."""
    nodes, meeting = np.unique(ends, return_counts=True)
    left = set(np.flatnonzero(~opening).tolist())
    widths = []
    for node in nodes[meeting == 1]:
        width = 0.0
        while (segment := next((i for i in left if node in ends[i]), None)) is not None:
            left.remove(segment)
            width += length[segment]
            node = ends[segment].sum() - node
        widths.append(width)
    return (max(widths), True) if any(widths) and not left else (float(length.sum()), False)


def _edge_correction(context: Context[Any]) -> Floats:
    """F_long, the mean for the two edges. A junction or a discontinuous bar gives no fixity."""
    p, profile = context.plates, context.longitudinals.net_profile
    F_long = np.ones(p.longitudinals.shape)
    field, edge = np.nonzero(np.append(context.longitudinals.effective, 0)[p.longitudinals])
    at = p.longitudinals[field, edge]
    F_long[field, edge] = edge_correction(
        profile.kind[at], profile.web_thickness[at], p.thickness[field]
    )
    mean: Floats = F_long.mean(axis=1)
    return mean


def mean_reduction(p: Plates, beside: Ints, C: Floats) -> Floats:
    """b_eff1/s: C of the fields `beside` each longitudinal, weighted by the breadth it carries."""
    carried = (p.breadth * np.where(p.free_edges > 0, 1.0, 0.5))[beside] * (beside >= 0)
    share = carried / carried.sum(axis=1, keepdims=True)
    mean: Floats = C[:, beside[:, 0]] * share[:, 0] + C[:, beside[:, 1]] * share[:, 1]
    return mean
