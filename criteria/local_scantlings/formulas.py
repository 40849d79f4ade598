"""Scantlings required under lateral pressure, in N and mm.

The formulas are those of KR Rules 2025 Pt 15, Ch 6 Sec 4 and 5 and Ch 3 Sec 7. The coefficients
are those of Pt 12 Tables 8.2.4 to 8.2.6, which for stiffeners ask more than Pt 15's own.
"""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Mask

KPA = 1e-3
"""The rules' unit of pressure, on which their constants depend."""


class Acceptance(NamedTuple):
    """A permissible bending stress over yield: beta - alpha |σ|/ReH, but at most `most`."""

    beta: Floats
    alpha: Floats
    most: Floats

    def coefficient(self, sigma: Floats, ReH: Floats) -> Floats:
        """C_a or C_s."""
        return np.minimum(self.beta - self.alpha * np.abs(sigma) / ReH, self.most)

    def usage(self, sigma: Floats, ReH: Floats) -> Floats:
        """The in-plane stress over that which leaves nothing for bending."""
        return self.alpha * np.abs(sigma) / (self.beta * ReH)


def plate_acceptance(dynamic: Mask, transverse: Mask) -> Acceptance:
    return Acceptance(
        np.where(dynamic, 1.05, 0.9), np.where(transverse, 1.0, 0.5), np.where(dynamic, 0.95, 0.8)
    )


def stiffener_acceptance(dynamic: Mask) -> Acceptance:
    return Acceptance(np.where(dynamic, 1.0, 0.85), np.ones(()), np.where(dynamic, 0.9, 0.75))


def shear_coefficient(dynamic: Mask) -> Floats:
    """C_t."""
    return np.where(dynamic, 0.9, 0.75)


def aspect_factor(a: Floats, b: Floats) -> Floats:
    """α_p."""
    return np.minimum(1.2 - b / (2.1 * a), 1.0)


def plate_thickness(alpha_p: Floats, b: Floats, P: Floats, Ca: Floats, ReH: Floats) -> Floats:
    """Sec 4, 1.1.1."""
    return 0.0158 * alpha_p * b * np.sqrt(np.abs(P) / KPA / (Ca * ReH))


def free_edge_span(length: Floats, breadth: Floats, free_edges: Ints) -> Floats:
    """Ours: the b at which 1.1.1 holds for plating with a free edge.

    1.1.1 is the plastic collapse of a clamped strip, whose moment is P b²/16. The plating is at
    least as strong as such strips between its frames, and as cantilevers, with P b²/2.
    """
    return np.where(free_edges == 1, np.minimum(length, 8**0.5 * breadth), length)


def bilge_thickness(P: Floats, s_b: Floats, R: Floats) -> Floats:
    """Sec 4, 2.2.2 b, for rounded bilge plating without longitudinals."""
    return 6.45e-4 * (np.abs(P) / KPA * s_b) ** 0.4 * R**0.6


def adding_stress(P: Floats, sigma_min: Floats, sigma_max: Floats) -> Floats:
    """The in-plane stress that adds to the bending stress in the flange at the supports.

    Pressure on the plate's smooth side compresses the flange there, and the other way stretches it.
    """
    return np.where(P > 0, np.minimum(sigma_min, 0.0), np.maximum(sigma_max, 0.0))


def section_modulus(P: Floats, s: Floats, l: Floats, Cs: Floats, ReH: Floats) -> Floats:
    """Sec 5, 1.1.2, with the f_bdg = 12 of a horizontal stiffener with fixed ends."""
    return np.abs(P) * s * l**2 / (12 * Cs * ReH)


def usable_yield(
    ReH_S: Floats, ReH_P: Floats, sigma: Floats, beta: Floats, modulus_ratio: Floats
) -> Floats:
    """Sec 5, 1.1.4: how much of a stiffener's yield stress a much weaker plate lets count.

    `modulus_ratio` is Z at the plate over Z at the flange.
    """
    taken = np.maximum(np.abs(sigma), 0.4 * ReH_P) / beta
    limit = np.clip((ReH_P - taken) * modulus_ratio + taken, ReH_P, ReH_S)
    return np.where(ReH_S > 1.35 * ReH_P, limit, ReH_S)


def shear_span(l: Floats, s: Floats) -> Floats:
    """Ch 3 Sec 7, 1.1.3. The floor, for a span shorter than the spacing, is ours."""
    return np.maximum(l - s / 2, l / 2)


def shear_depth(h: Floats, tp: Floats, tc_plate: Floats, tc_stiffener: Floats) -> Floats:
    """Ch 3 Sec 7, 1.4.3, from the gross height and the net plate thickness."""
    return h + tp + (tc_plate - tc_stiffener) / 2


def web_thickness(
    P: Floats, s: Floats, l_shr: Floats, d_shr: Floats, Ct: Floats, ReH: Floats
) -> Floats:
    """Sec 5, 1.1.1, with the f_shr = 0.5 of a horizontal stiffener."""
    tw: Floats = 0.5 * np.abs(P) * s * l_shr / (d_shr * Ct * ReH / 3**0.5)
    return tw


def attached_breadth(l: Floats, s: Floats, tp: Floats, one_sided: Mask) -> Floats:
    """Ch 3 Sec 7, 1.3.1. s is the breadth carried, so is already halved where one-sided."""
    b_eff = np.minimum(np.where(one_sided, 0.1, 0.2) * l, s)
    return np.where(tp < 8, np.minimum(b_eff, 600.0), b_eff)
