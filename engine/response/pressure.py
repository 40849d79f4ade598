"""Sea pressure and given pressure on the plating, summed by sign."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..ship.loads import LoadCase
from ..structure.section import SectionStructure
from ..units import GRAVITY, SEA_DENSITY
from .pieces import Pieces, cut, reached, read


def plating_pressures(
    structure: SectionStructure, cases: Sequence[LoadCase]
) -> tuple[Pieces, Floats]:
    """The plating cut at every kink, and the pressures as load case x piece x end."""
    waterline = np.array([-np.inf if c.waterline is None else c.waterline for c in cases])
    tables = [z for case in cases for load in case.pressures for z, _ in load.value]
    pieces = cut(structure.plating, [*waterline[np.isfinite(waterline)], *tables])
    z = pieces.points[..., 1]
    head = np.maximum(waterline[:, None, None] - z, 0)
    pressure = head * (SEA_DENSITY * GRAVITY * structure.plating.seaward[pieces.segment, None])
    for n, case in enumerate(cases):
        for load in case.pressures:
            hit = reached(load, structure, pieces)
            pressure[n, hit] += read(load.value, z[hit])
    return pieces, pressure
