"""Thermal stress by the section method of SSC-152, eq. 9 and 10.

A free girder takes up the plane that best fits the free thermal strain; the rest is stress.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..structure.properties import GAUSS, join, line_fibres, stiffener_fibres
from ..structure.section import SectionStructure
from .pieces import Pieces, at_feet


class Plane(NamedTuple):
    """Strain e0 + ky y + kz z, for each load case."""

    coefficients: Floats
    origin: Floats

    def strain(self, points: Floats) -> Floats:
        """Load case x the points' own shape."""
        e0, slopes = self.coefficients[:, :1], self.coefficients[:, 1:]
        flat = e0 + slopes @ (points - self.origin).reshape(-1, 2).T
        return np.asarray(flat.reshape(len(e0), *points.shape[:-1]))


def fitted_plane(stiffness: Floats, points: Floats, free_strain: Floats) -> Plane:
    """The plane at which the force and both moments of E (strain - free strain) vanish.

    `stiffness` is E A of each lump, `points` its y and z, `free_strain` load case x lump.
    """
    origin = stiffness @ points / stiffness.sum()
    offsets = points - origin
    weighted = stiffness[:, None] * offsets
    # A section that is one straight plate has no stiffness about one axis, and no load on it.
    flexibility = np.linalg.pinv(offsets.T @ weighted, rcond=1e-12)
    e0 = free_strain @ stiffness / stiffness.sum()
    return Plane(np.column_stack([e0, free_strain @ weighted @ flexibility]), origin)


def section_plane(structure: SectionStructure, pieces: Pieces, temperature: Floats) -> Plane:
    """Exact where the temperature is linear along each piece."""
    plating, stiffeners = structure.plating, structure.stiffeners
    stiffness = (plating.modulus * plating.girder_thickness)[pieces.segment] * pieces.length
    fibres = join(
        line_fibres(pieces.points, stiffness), stiffener_fibres(structure.feet, stiffeners)
    )
    at_gauss = temperature[..., :1] + GAUSS * (temperature[..., 1:] - temperature[..., :1])
    plates = (at_gauss * plating.expansion[pieces.segment, None]).reshape(len(temperature), -1)
    longitudinals = at_feet(structure, pieces, temperature) * stiffeners.expansion
    return fitted_plane(*fibres, np.hstack([plates, np.repeat(longitudinals, 2, axis=1)]))
