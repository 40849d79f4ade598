"""The load-end shortening curves of IACS UR S11A Annex 3, 2.3, in N and mm.

`e` is the shortening over the element's yield strain, and is positive. Each curve is given
without its edge function Φ = min(e, 1), by which the caller multiplies it.
"""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Profiles

from ..stiffener_section import flange_lever, polar_inertia, torsion_constant, warping_constant


class StiffenerElement(NamedTuple):
    """A longitudinal and its plating, less half the corrosion."""

    profile: Profiles
    s: Floats
    tp: Floats
    l: Floats
    Rp: Floats
    Rs: Floats
    E: Floats

    def mean(self, plate: Floats, stiffener: Floats) -> Floats:
        """The mean over the element of a stress in its plating and one in its stiffener."""
        Ap, As = self.s * self.tp, self.profile.area
        return (Ap * plate + As * stiffener) / (Ap + As)


def slenderness(s: Floats, t: Floats, R: Floats, E: Floats, e: Floats) -> Floats:
    """β_E of 2.3.3, and β_w of 2.3.5."""
    return s / t * np.sqrt(e * R / E)


def effective_share(beta: Floats) -> Floats:
    """b_E / s of 2.3.3, and h_we / h_w of 2.3.5."""
    beta = np.maximum(beta, 1.25)
    return 2.25 / beta - 1.25 / beta**2


def critical_stress(sigma_E: Floats, R: Floats, e: Floats) -> Floats:
    """σ_C1, σ_C2 and σ_C4: an elastic buckling stress corrected for yield."""
    return np.where(sigma_E <= R * e / 2, sigma_E / e, R * (1 - R * e / (4 * sigma_E)))


def plating_stress(s: Floats, t: Floats, R: Floats, E: Floats, e: Floats) -> Floats:
    """σ_CP of 2.3.4: a long plate supported on both edges."""
    return R * effective_share(slenderness(s, t, R, E, e))


def tripping_stress(element: StiffenerElement) -> Floats:
    """σ_ET of Annex 2, 4.4.4, whose I_ω of an angle and degree of fixation are not UR S35's."""
    p, s, tp, l, _, _, E = element
    Aw, Af = p.web_area, p.flange_area
    angle = Af * (flange_lever(p) * p.flange_width) ** 2 / 12 * (Af + 2.6 * Aw) / (Af + Aw)
    Iw = np.where(np.isin(p.kind, ("angle", "bulb")), angle, warping_constant(p))
    flexibility = 0.75 * s / tp**3 + p.web_height / p.web_thickness**3
    fixation = 1 + (l / np.pi) ** 2 / np.sqrt(Iw * flexibility)
    return E / polar_inertia(p) * (fixation * np.pi**2 * Iw / l**2 + 0.385 * torsion_constant(p))


def beam_column(element: StiffenerElement, e: Floats) -> Floats:
    """σ_CR1 of 2.3.3."""
    profile, s, tp, l, Rp, Rs, E = element
    beta, As = slenderness(s, tp, Rp, E, e), profile.area
    bE1 = s / np.maximum(beta, 1)
    AE = As + effective_share(beta) * s * tp
    beam = profile.with_plate(bE1, tp)
    lpE, lsE = beam.neutral_axis, tp + profile.height - beam.neutral_axis
    ReHB = (Rp * bE1 * tp * lpE + Rs * As * lsE) / (bE1 * tp * lpE + As * lsE)
    sigma_E1 = np.pi**2 * E * beam.inertia / (AE * l**2)
    return critical_stress(sigma_E1, ReHB, e) * AE / (As + s * tp)


def torsional(element: StiffenerElement, e: Floats) -> Floats:
    """σ_CR2 of 2.3.4."""
    _, s, tp, _, Rp, Rs, E = element
    sigma_C2 = critical_stress(tripping_stress(element), Rs, e)
    return element.mean(plating_stress(s, tp, Rp, E, e), sigma_C2)


def flanged_web(element: StiffenerElement, e: Floats) -> Floats:
    """σ_CR3 of 2.3.5."""
    p, s, tp, _, Rp, Rs, E = element
    web = plating_stress(p.web_height, p.web_thickness, Rs, E, e)
    stiffener = (p.web_area * web + p.flange_area * Rs) / p.area
    return element.mean(plating_stress(s, tp, Rp, E, e), stiffener)


def outstand_stress(h: Floats, t: Floats) -> Floats:
    """σ_E4 of 2.3.6."""
    return 160000 * (t / h) ** 2


def flat_bar_web(element: StiffenerElement, e: Floats) -> Floats:
    """σ_CR4 of 2.3.6."""
    p, s, tp, _, Rp, Rs, E = element
    sigma_C4 = critical_stress(outstand_stress(p.web_height, p.web_thickness), Rs, e)
    return element.mean(plating_stress(s, tp, Rp, E, e), sigma_C4)


def wide_plate(s: Floats, l: Floats, t: Floats, R: Floats, E: Floats, e: Floats) -> Floats:
    """σ_CR5 of 2.3.7: a plate loaded on its long side l."""

    def share(beta: Floats | float) -> Floats:
        return s / l * (2.25 / beta - 1.25 / beta**2) + 0.1 * (1 - s / l) * (1 + 1 / beta**2) ** 2

    # As printed, the share of a nearly square plate turns negative at small strains.
    # Ours: below β_E = 1 it is no less than it is there.
    beta = slenderness(s, t, R, E, e)
    return R * np.minimum(np.maximum(share(beta), share(np.maximum(beta, 1))), 1)


def free_edged_plate(
    a: Floats, b: Floats, t: Floats, R: Floats, E: Floats, one_edge_held: Floats, e: Floats
) -> Floats:
    """Ours: a strut between frames a apart, helped by σ_E4 where one edge is held."""
    strut = np.pi**2 * E / (12 * (1 - 0.3**2)) * (t / a) ** 2
    return critical_stress(strut + one_edge_held * outstand_stress(b, t), R, e)
