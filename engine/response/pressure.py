"""The pressure of the sea, of what fills the compartments, and that given, summed by sign."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..ship.compartments import Fill
from ..ship.loads import LoadCase
from ..structure.cells import FACING
from ..structure.compartments import Tank, tanks_of
from ..structure.section import SectionStructure
from ..units import GRAVITY, SEA_DENSITY
from .pieces import Pieces, cut, reached, read

OVERHANG = 0.1
"""Bulk cargo presses on plating that leans over it by a slope of up to this, as on a wall."""


def bulk_coefficient(cos_alpha: Floats, psi: float) -> Floats:
    """K_C, on plating at alpha to the horizontal, of cargo whose angle of repose is psi."""
    K_C = cos_alpha**2 + (1 - np.sin(psi)) * (1 - cos_alpha**2)
    return np.where(cos_alpha < -OVERHANG, 0.0, K_C)


def plating_pressures(
    structure: SectionStructure, cases: Sequence[LoadCase]
) -> tuple[Pieces, Floats]:
    """The plating cut at every kink, and the pressures as load case x piece x end."""
    waterline = np.array([-np.inf if c.waterline is None else c.waterline for c in cases])
    tables = [z for case in cases for load in case.pressures for z, _ in load.value]
    levels = [fill.level for case in cases for fill in case.fills if fill.level is not None]
    pieces = cut(structure.plating, [*waterline[np.isfinite(waterline)], *tables, *levels])
    z = pieces.points[..., 1]
    head = np.maximum(waterline[:, None, None] - z, 0)
    pressure = head * (SEA_DENSITY * GRAVITY * structure.plating.seaward[pieces.segment, None])
    filled: dict[Fill, Floats] = {}
    for n, case in enumerate(cases):
        for load in case.pressures:
            hit = reached(load, structure, pieces)
            pressure[n, hit] += read(load.value, z[hit])
        for fill in case.fills:
            if fill not in filled:
                filled[fill] = _fill_pressure(structure, pieces, fill)
            static, per_g = filled[fill]
            pressure[n] += static + case.vertical_acceleration * per_g
    return pieces, pressure


def _fill_pressure(structure: SectionStructure, pieces: Pieces, fill: Fill) -> Floats:
    """The static pressure, and that of an upward acceleration of 1 g."""
    total, z = np.zeros((2, len(pieces.segment), 2)), pieces.points[..., 1]
    for tank in tanks_of(structure):
        if tank.answers_to(fill.compartment):
            # +1 where the tank is on the smooth side; 0 where it is on both, or on neither.
            sign = -(tank.faces @ FACING)[pieces.segment, None]
            weight = sign * fill.density * GRAVITY
            if fill.angle_of_repose:
                upward = -sign * structure.plating.normal[pieces.segment, 1:]
                weight = weight * bulk_coefficient(upward, fill.angle_of_repose)
            surface = _surface(tank, fill)
            total[0] += weight * np.maximum(surface - z, 0) + sign * fill.vapour_pressure
            top = surface if fill.angle_of_repose else min(surface, tank.top)
            total[1] += weight * np.maximum(top - z, 0)
    return total


def _surface(tank: Tank, fill: Fill) -> float:
    return tank.top + fill.air_pipe_head if fill.level is None else fill.level
