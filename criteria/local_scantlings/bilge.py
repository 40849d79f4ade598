"""What lies next to a rounded bilge: the rule's thickness depends on it."""

from typing import Any, NamedTuple

import numpy as np

from hullcheck.engine.plugin import Context, Floats


class Bilges(NamedTuple):
    radius: Floats
    """The effective radius R_0 + (Δs_1 + Δs_2)/2; NaN for a field that is no rounded bilge."""
    adjacent: dict[int, list[int]]
    """For each rounded bilge, the flat fields whose required thickness it must match."""


def find_bilges(context: Context[Any]) -> Bilges:
    p = context.plates
    bilges = Bilges(np.where(p.shell, p.radius, np.nan), {})
    for bilge in np.flatnonzero(p.shell).tolist():
        structure = context.section.structure
        plating, adjacent = structure.plating, []
        nodes, meeting = np.unique(plating.ends[plating.field == bilge], return_counts=True)
        for node in nodes[meeting == 1]:
            fields = plating.field[np.any(plating.ends == node, axis=1)]
            beside = fields[(fields != bilge) & (fields >= 0)]
            if len(fields) == 2 and len(beside) and node not in structure.feet.node:
                # Nothing supports the turn of the bilge, so this field is the rule's Δs, and the
                # regular plating begins past its longitudinal.
                bilges.radius[bilge] += p.breadth[beside[0]] / 2
                edges = p.longitudinals[beside[0]]
                beside = np.append(beside, context.longitudinals.plates[edges[edges >= 0]])
            adjacent += [i for i in beside.tolist() if i >= 0 and p.wetted[i] and not p.shell[i]]
        bilges.adjacent[bilge] = adjacent
    return bilges
