"""Our solution of the paper's eq. 15, without its simplifications.

The web is an annular plate on a rotational spring, which is the shell, and hoop stress varies as
1/r. With φ the elastic slope of the web and T the hoop thrust in the frame beyond radius r, the
potential per radian is

    1/2 ∫ D (φ'² + 2 ν φ' φ/r + φ²/r²) r dr  +  1/2 K r0 φ0²  +  1/2 E If φd²/Rf
        ∓ ∫ T (θ φ + φ²/2) dr

It is made stationary over polynomials. One eigenproblem gives the buckling modes, and the answer
to any load is a sum over them.

Eq. 15 ends at the near face of the flange. With `lever`, the last integral runs on to its middle.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..ring_frames import Framing
from .paper import Moments, flange_inertia, web_rigidity

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats

TERMS = 14


class Modes(NamedTuple):
    """The axisymmetric buckling modes of a frame, lowest first."""

    critical: Floats
    """Line loads."""
    M0: Floats
    Md: Floats
    """Each mode's end moments for unit tilt, at half its critical load."""


def scaled_area(f: Framing) -> float:
    """The frame and the shell that it covers, each fibre weighted by R/r."""
    faying = f.Ab * f.R / f.radius(f.root - f.tb / 2)
    return area_beyond(f, 0.0) + faying + f.b * f.h


def area_beyond(f: Framing, z: float) -> float:
    """The part of `scaled_area` that lies more than z up the web."""
    web = f.t * abs(math.log(f.radius(f.root + z) / f.radius(f.root + f.d)))
    return f.R * (web + f.Af / f.Rf)


def hoop_stress(f: Framing, F: Floats, r: float) -> Floats:
    """At radius r, compression positive."""
    return F * f.R**2 / (scaled_area(f) * r)


def radial_stress(f: Framing, F: Floats, z: float) -> Floats:
    """At z up the web, compression positive."""
    thrust = F * f.R * area_beyond(f, z) / scaled_area(f)
    return f.side * thrust / (f.radius(f.root + z) * f.t)


def root_spring(f: Framing) -> float:
    """4 D k: the shell on both sides of the frame, per unit of circumference."""
    return 4 * f.E * f.h**3 / (12 * (1 - f.nu**2)) * f.k


def thick_flange(f: Framing) -> bool:
    """Ours: where eq. 15 is more than about 6 % low on the flange for want of its lever."""
    return 12 * f.tf > f.d


def modes(f: Framing, terms: int = TERMS, *, lever: bool = False) -> Modes:
    from numpy.polynomial import legendre

    x, weights = legendre.leggauss(terms + 4)
    z, dz = (x + 1) * f.d / 2, weights * f.d / 2
    r = f.radius(f.root) - f.side * z
    shape = legendre.legvander(x, terms - 1)
    slope = legendre.legvander(x, terms - 2) @ legendre.legder(np.eye(terms)) * 2 / f.d
    at_root, at_flange = legendre.legvander([-1.0, 1.0], terms - 1)

    radial, hoop = -f.side * slope, shape / r[:, None]
    D = (web_rigidity(f) * r * dz)[:, None]
    stiffness = radial.T @ (D * (radial + f.nu * hoop)) + hoop.T @ (D * (hoop + f.nu * radial))
    flange = f.E * flange_inertia(f) / f.Rf
    stiffness += root_spring(f) * f.R * np.outer(at_root, at_root)
    stiffness += flange * np.outer(at_flange, at_flange)

    thrust = f.R / scaled_area(f) * np.array([area_beyond(f, height) for height in z]) * dz
    if lever:
        shape = np.vstack([shape, at_flange])
        thrust = np.append(thrust, f.R / scaled_area(f) * area_beyond(f, f.d) * f.tf / 2)
    inverse = np.linalg.inv(np.linalg.cholesky(shape.T @ (thrust[:, None] * shape)))
    critical, vectors = np.linalg.eigh(inverse @ stiffness @ inverse.T)
    vectors = inverse.T @ vectors
    amplitudes = vectors * (thrust @ shape @ vectors)
    # The springs' moments converge much faster than the curvature of the polynomials.
    return Modes(
        critical,
        root_spring(f) * f.R / f.radius(f.root) * at_root @ amplitudes,
        -flange / f.Rf * at_flange @ amplitudes,
    )


def moments(f: Framing, found: Modes, F: Floats, theta: float) -> Moments:
    """NaN past buckling."""
    thrust = f.side * np.where(f.side * F < found.critical[0], F, np.nan)[..., None]
    growth = theta * thrust / (found.critical - thrust)
    return Moments(growth @ found.M0, growth @ found.Md)
