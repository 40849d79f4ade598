"""Effective breadth and torsional buckling of a stiffener: IACS UR S35, Sec 5, 2.3.

Everything is in N and mm, so the rule's powers of ten are gone. Pass net profiles.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, Profiles

MILD_STEEL = 235.0
"""The yield stress for which the slenderness coefficients are given."""
FLANGE_COEFFICIENT = 12.0
"""C_f of Sec 2, Table 1."""


def effective_length(l: Floats, fixed_ends: int = 2) -> Floats:
    """l_eff of 2.3.5, with two ends fixed, one or none."""
    share: float = (1.0, 0.75, 3**-0.5)[fixed_ends]
    return l * share


def effective_breadth_factor(l_eff: Floats, s: Floats) -> Floats:
    """χ_s of 2.3.5: the share of the spacing that shear lag leaves effective."""
    ratio = l_eff / s
    return np.where(ratio >= 1, np.minimum(1.12 / (1 + 1.75 / ratio**1.6), 1.0), 0.407 * ratio)


def reduced_web_thickness(profile: Profiles, s: Floats, b_eff1: Floats) -> Floats:
    """t_w,red of 2.3.2 for a flat bar, and t_w for any other profile."""
    loss = 2 * np.pi**2 / 3 * (profile.web_height / s) ** 2 * (profile.kind == "flat")
    tw_red: Floats = profile.web_thickness * (1 - loss * (1 - b_eff1 / s))
    return tw_red


def flange_outstand(profile: Profiles) -> Floats:
    """b_f-out of Sec 2, from the middle of the web; 0 for a flat bar or a bulb."""
    bf, tw = profile.flange_width, profile.web_thickness
    return np.select([profile.kind == "tee", profile.kind == "angle"], [bf / 2, bf - tw / 2], 0.0)


def with_effective_flange(profile: Profiles, ReH: Floats) -> Profiles:
    """Sec 2, 2.1.1: a flange counts for strength only as far out as its thickness allows."""
    allowed = FLANGE_COEFFICIENT * profile.flange_thickness * np.sqrt(MILD_STEEL / ReH)
    excess = np.maximum(flange_outstand(profile) - allowed, 0.0)
    sides = np.where(profile.kind == "tee", 2, 1)
    return replace(profile, flange_width=profile.flange_width - sides * excess)


def flange_lever(profile: Profiles) -> Floats:
    """e_f: from the plate's face to the middle of the flange, or to the top of a flat bar."""
    return profile.web_height + profile.flange_thickness / 2


def free_edge_distance(profile: Profiles) -> Floats:
    """y_w of 2.3.4: sideways from the profile's centroid to the free edge of its flange."""
    tw, bf = profile.web_thickness, profile.flange_width
    angle = bf - (profile.web_area * tw + profile.flange_area * bf) / (2 * profile.area)
    return np.select([profile.kind == "flat", profile.kind == "tee"], [tw / 2, bf / 2], angle)


def polar_inertia(profile: Profiles) -> Floats:
    """I_p of Table 5, about the foot of the web."""
    web = profile.web_area * profile.web_height**2 / 3
    return web + profile.flange_area * flange_lever(profile) ** 2


def torsion_constant(profile: Profiles) -> Floats:
    """St Venant's I_T of Table 5, multiplied out so that a flat bar's absent flange gives 0."""
    hw, tw = profile.web_height, profile.web_thickness
    bf, tf = profile.flange_width, profile.flange_thickness
    return (tw**3 * (hw - 0.63 * tw) + tf**3 * (bf - 0.63 * tf)) / 3


def warping_constant(profile: Profiles) -> Floats:
    """I_ω of Table 5, about the foot of the web."""
    Aw, Af, ef = profile.web_area, profile.flange_area, flange_lever(profile)
    tw, bf = profile.web_thickness, profile.flange_width
    sideways = (Af * bf**2 + Aw * tw**2) / 3 - (Af * bf + Aw * tw) ** 2 / (4 * (Af + Aw))
    return np.select(
        [profile.kind == "flat", profile.kind == "tee"],
        [Aw**3 / 36, Af * bf**2 * ef**2 / 12],
        (Af**3 + Aw**3) / 36 + ef**2 * sideways,
    )


def degree_of_fixation(profile: Profiles, b: Floats, tp: Floats) -> Floats:
    """ε of 2.3.4, in mm2: the rotational spring of plate and web, per unit length, over E."""
    web = 2 * profile.web_height / profile.web_thickness**3
    return 1 / (3 * b / tp**3 + np.where(profile.kind == "flat", 0.0, web))


class Torsion(NamedTuple):
    """What resists the tripping of a stiffener on its plating."""

    Ip: Floats
    It: Floats
    Iw: Floats
    epsilon: Floats

    @classmethod
    def of(cls, profile: Profiles, b: Floats, tp: Floats) -> Torsion:
        """For a profile on plate fields of breadth b and thickness tp."""
        return cls(
            polar_inertia(profile),
            torsion_constant(profile),
            warping_constant(profile),
            degree_of_fixation(profile, b, tp),
        )


def torsional_stress(
    torsion: Torsion, l: Floats, m: Floats | int, E: Floats | float, nu: Floats | float
) -> Floats:
    """σ_ET of 2.3.4 for m half waves between tripping supports l apart."""
    Ip, It, Iw, epsilon = torsion
    k2 = (m * np.pi / l) ** 2
    sigma_ET: Floats = E / Ip * (k2 * Iw + It / (2 * (1 + nu)) + epsilon / k2)
    return sigma_ET


def half_waves(torsion: Torsion, l: Floats) -> Floats:
    """m_tor: the whole number that makes σ_ET least.

    σ_ET varies as m² + K/m², so m is no worse than m + 1 once m (m + 1) reaches the root of K.
    """
    root_K = (l / np.pi) ** 2 * np.sqrt(torsion.epsilon / torsion.Iw)
    m: Floats = np.maximum(np.ceil(np.sqrt(0.25 + root_K) - 0.5), 1.0)
    return m


def least_torsional_stress(
    torsion: Torsion, l: Floats, E: Floats | float, nu: Floats | float
) -> tuple[Floats, Floats]:
    """The least σ_ET, and its number of half waves."""
    m = half_waves(torsion, l)
    return torsional_stress(torsion, l, m, E, nu), m
