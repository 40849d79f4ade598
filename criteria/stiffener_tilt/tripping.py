"""Tripping of a ring frame in waves round the cylinder, which the paper leaves out."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..ring_frames import Framing
from .paper import flange_inertia, web_rigidity

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats


def lateral_inertia(f: Framing) -> float:
    """Of web and flange, about a radial axis."""
    return flange_inertia(f) + f.d * f.t**3 / 12


def hinged_stress(f: Framing) -> float:
    """The hoop stress that turns over a flanged frame hinged to the shell: KR Annex 1, eq. 53."""
    return f.E * lateral_inertia(f) / (f.area * f.R * f.e)


def hinged_bar_stress(f: Framing) -> float:
    """The hoop stress that twists a flat bar hinged to the shell."""
    return f.E / (2 * (1 + f.nu)) * (f.t / f.d) ** 2


def lever(f: Framing) -> float:
    """From the root of the web to the middle of the flange."""
    return f.d + f.tf / 2


def torsion_constant(f: Framing) -> float:
    """Of thin strips, with the flange's ends taken off as in UR S35."""
    return (f.d * f.t**3 + max(f.w - 0.63 * f.tf, 0.0) * f.tf**3) / 3


def polar_inertia(f: Framing) -> float:
    """About the root of the web."""
    return f.Aw * f.d**2 / 3 + f.Af * lever(f) ** 2 + flange_inertia(f)


def first_moment(f: Framing) -> float:
    """About the root of the web."""
    return f.Aw * f.d / 2 + f.Af * lever(f)


def restraint(f: Framing) -> float:
    """Moment per radian and unit length: the web as a cantilever, in series with the shell.

    The shell's part is that of UR S35, Sec 5, 2.3.4.
    """
    return 1 / (lever(f) / (3 * web_rigidity(f)) + 3 * f.Lf / (f.E * f.h**3))


def lobar_stress(f: Framing, n: Floats) -> Floats:
    """Ours: the hoop stress that trips an inside frame in n waves, turning about its root.

    It is the energy balance behind σ_ET of UR S35, with the frame's curvature added.
    """
    r = f.Rf
    bending = f.E * flange_inertia(f) * (1 + n**2 * lever(f) / r) ** 2
    twisting = f.E / (2 * (1 + f.nu)) * torsion_constant(f) * n**2
    resisting: Floats = restraint(f) * r**2 + bending + twisting
    return resisting / (n**2 * polar_inertia(f) + r * first_moment(f))
