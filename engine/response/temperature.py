"""The plating's change of temperature."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..ship.loads import LoadCase
from ..structure.section import SectionStructure
from .pieces import Pieces, cut, reached, read


def plating_temperatures(
    structure: SectionStructure, cases: Sequence[LoadCase], longest: float | None = None
) -> tuple[Pieces, Floats]:
    """The plating cut at every kink, and the temperatures as load case x piece x end."""
    given = {n: case.temperature for n, case in enumerate(cases) if case.temperature}
    heights = [z for t in given.values() for z, _ in t.by_height]
    breadths = [y for t in given.values() for y, _ in t.by_breadth]
    pieces = cut(structure.plating, heights, breadths, longest)
    y, z = np.moveaxis(pieces.points, -1, 0)
    change = np.zeros((len(cases), *y.shape))
    for n, temperature in given.items():
        change[n] = read(temperature.by_height, z) + read(temperature.by_breadth, y)
        for load in temperature.add:
            change[n, reached(load, structure, pieces)] += load.value
    return pieces, change
