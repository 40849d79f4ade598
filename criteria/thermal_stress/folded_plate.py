"""A prismatic girder of plates in plane stress, joined at their folds (SSC-152, eq. 11 to 40).

The paper solves for a stress function. Here the unknowns are displacements, which meet its
conditions at a fold (eq. 18 to 20) by themselves and let a bulkhead be joined on like any plate.

The girder is cut into slices along x and strips along the girth s. Each rectangle has the five
stresses of Pian and Sumihara's element: σx linear in s, σs linear in x, and a constant τ. That
is exact in pure bending, so long elements do not lock and the section method is met exactly.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from hullcheck.engine.plugin import Floats

from .band import Band
from .diaphragms import Diaphragm
from .strips import Strips, cross
from .web_frames import WebFrames


class Membrane(NamedTuple):
    """Strains, or forces on a unit width, as slice x strip."""

    x: Floats
    s: Floats
    shear: Floats
    x_rise: Floats
    """How much greater `x` is at the strip's end than at its middle."""
    s_rise: Floats
    """How much greater `s` is at the slice's forward end than at its middle."""


class FoldedPlate:
    """Assembles and factorises the girder once; `solve` then takes any number of loads.

    `thickness` is slice x strip.
    """

    def __init__(
        self,
        strips: Strips,
        stations: Floats,
        thickness: Floats,
        frames: WebFrames,
        diaphragms: Sequence[Diaphragm] = (),
    ) -> None:
        self.strips, self.stations, self.thickness = strips, stations, thickness
        self._diaphragms = diaphragms
        self.middles = (stations[1:] + stations[:-1]) / 2
        length = np.diff(stations)
        area = np.outer(length, strips.width)
        self._weights = np.stack([area, area, area, area / 3, area / 3]).ravel()
        self._strain = _strain_operator(strips, length)
        self._elasticity = self._elastic_law()

        # Each station carries the frames of half the slice on either side.
        shape = (len(stations), len(length))
        self._carried = sparse.diags_array([length / 2] * 2, offsets=[0, -1], shape=shape)
        self._fitting_load = frames.fitting_load
        K = sparse.kron(sparse.diags_array(self._carried.sum(axis=1)), frames.stiffness, "csr")
        weighted = sparse.diags_array(self._weights) @ self._elasticity
        K = K + self._strain.T @ (weighted @ self._strain)
        blocks = [(plate.thickness, plate.stiffness) for plate in diaphragms]
        self._band = Band(K, strips.unknowns, blocks)

    def _elastic_law(self) -> sparse.csr_array:
        """Eq. 34, with the smeared longitudinals stiff along x alone."""
        strips, t = self.strips, self.thickness
        share, nu, k = strips.effective, strips.poisson, strips.stiffening
        Et, C = strips.modulus * t, strips.girth_modulus * t
        along, coupling = share * C + k, share * nu * C
        terms = (along, coupling, C, Et / (2 * (1 + nu)), share * Et + k, C - coupling**2 / along)
        xx, xs, ss, *rest = (sparse.diags_array(term.ravel()) for term in terms)
        return sparse.block_diag([sparse.block_array([[xx, xs], [xs, ss]]), *rest], format="csr")

    def restrained(self, T: Floats, across: Floats, along: Floats) -> Membrane:
        """The compression that would stop every rectangle from expanding.

        `T` is its mean temperature, and the others its rise to the strip's and the slice's end.
        """
        strips = self.strips
        share, nu, k = strips.effective, strips.poisson, strips.stiffening
        C, alpha = strips.girth_modulus * self.thickness, strips.expansion
        stiffeners = k * strips.stiffening_expansion
        x, s = share * C * (1 + nu) * alpha + stiffeners, C * (1 + share * nu) * alpha
        x_rise, s_rise = x - share * nu * s, s - share * nu * C / (share * C + k) * x
        return Membrane(x * T, s * T, np.zeros_like(T), x_rise * across, s_rise * along)

    def solve(self, restrained: Membrane, inside: Floats | None = None) -> tuple[Membrane, float]:
        """The strains once that restraint is let go, and how far they are out of equilibrium.

        `inside` holds the diaphragms' temperatures, as station x triangle.
        """
        held = np.stack(restrained).ravel()
        load = (self._strain.T @ (self._weights * held)).reshape(len(self.stations), -1)
        load += self._carried @ self.plane_sections(restrained).s @ self._fitting_load.T
        if inside is not None:
            for plate in self._diaphragms:
                (at,) = np.nonzero(plate.thickness)
                load[at] += plate.thickness[at, None] * plate.heat_load(inside[at])
        strains = self._strain @ self._band.solve(load.ravel())
        shape = (5, *self.thickness.shape)
        forces = Membrane(*(self._elasticity @ strains - held).reshape(shape))
        # Where the girder expands freely, all its forces are rounding and no measure of error.
        floor = 1e-3 * (abs(restrained.x) @ self.strips.width).max()
        return Membrane(*strains.reshape(shape)), imbalance(self.strips, forces, floor)

    def release(self) -> None:
        """Free the factorisation, which is nearly all the memory. Nothing more can be solved."""
        del self._band

    def plane_sections(self, restrained: Membrane) -> Membrane:
        """The strains by the section method (eq. 9, 10), each slice taken by itself."""
        strips, none = self.strips, np.zeros_like(self.thickness)
        Et = strips.effective * strips.modulus * self.thickness
        nu = strips.effective * strips.poisson
        middle = np.column_stack([np.ones(len(nu)), strips.middle - strips.middle.mean(axis=0)])
        rise = np.column_stack([np.zeros(len(nu)), strips.tangent * strips.width[:, None] / 2])
        shapes = middle[:, :, None] * middle[:, None] + rise[:, :, None] * rise[:, None] / 3
        stiffness = np.tensordot((Et + strips.stiffening) * strips.width, shapes, axes=1)
        force = ((restrained.x - nu * restrained.s) * strips.width) @ middle
        force += (restrained.x_rise * strips.width / 3) @ rise
        plane = np.linalg.solve(stiffness, force[..., None])[..., 0]
        x = plane @ middle.T
        s = restrained.s / (strips.girth_modulus * self.thickness) - nu * x
        return Membrane(x, s, none, plane @ rise.T, none)


def imbalance(strips: Strips, forces: Membrane, floor: float = 0.0) -> float:
    """The greatest of the six resultants on any slice, which should all vanish.

    It is given as a share of the greatest sum of magnitudes over a slice, or of `floor`.
    """
    arm = strips.middle - strips.middle.mean(axis=0)
    reach = abs(strips.nodes - strips.middle.mean(axis=0)).max()
    axial, shear = forces.x * strips.width, forces.shear * strips.width
    moments = axial @ arm + (forces.x_rise * strips.width**2 / 6) @ strips.tangent
    torque = shear @ cross(arm, strips.tangent)
    resultants = [axial.sum(axis=1), shear @ strips.tangent, moments / reach, torque / reach]
    scale = max((abs(axial) + abs(shear)).sum(axis=1).max(), floor)
    return float(abs(np.column_stack(resultants)).max() / scale) if scale else 0.0


def _strain_operator(strips: Strips, length: Floats) -> sparse.csr_array:
    """Takes the unknowns to the five strains of `Membrane`, one after the other."""
    u0, u1, v0, v1 = strips.edges()
    d_ds, d_dx = sparse.diags_array(1 / strips.width), sparse.diags_array(1 / length)
    aft, forward = (sparse.eye_array(len(length), len(length) + 1, k=k) for k in range(2))
    mean, rise, slope = (forward + aft) / 2, (forward - aft) / 2, d_dx @ (forward - aft)

    def product(along: sparse.csr_array, across: sparse.csr_array) -> sparse.csr_array:
        return sparse.kron(along, across, format="csr")

    strains = Membrane(
        x=product(slope, (u0 + u1) / 2),
        s=product(mean, d_ds @ (v1 - v0)),
        shear=product(mean, d_ds @ (u1 - u0)) + product(slope, (v0 + v1) / 2),
        x_rise=product(slope, (u1 - u0) / 2),
        s_rise=product(rise, d_ds @ (v1 - v0)),
    )
    return sparse.vstack(strains, format="csr")
