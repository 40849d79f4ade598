"""The overall panel and the failure of its stiffeners: IACS UR S35, Sec 5, 2.1 and 2.3.

Stiffeners are continuous and fixed at both ends. Compression is positive, and so is pressure
on the side away from the stiffener. The results' fields are named as they are reported.
A stress multiplier γ is infinite without load, so the work is done in η = 1/γ.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .. import stiffener_section as rule

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, Mask, Profiles

PANEL_WIDTH = 6
"""L_B2, in stiffener spacings."""


class Stiffener(NamedTuple):
    """A net profile on its plating."""

    profile: Profiles
    l: Floats
    s: Floats
    tp: Floats
    ReH_S: Floats
    ReH_P: Floats
    E: Floats
    nu: Floats


class Section(NamedTuple):
    plate_reduction: Floats
    shear_lag: Floats
    effective_breadth: Floats
    effective_web: Floats
    stiffener_area: Floats
    neutral_axis: Floats
    inertia: Floats
    flange_modulus: Floats
    plate_modulus: Floats


def effective_section(stiffener: Stiffener, Cx: Floats, sx: Floats) -> Section:
    """2.3.2 and 2.3.5. Cx is the mean reduction factor of the plating on both sides."""
    profile, l, s, tp, *_ = stiffener
    Cx = np.where(sx > 0, Cx, 1.0)
    chi = rule.effective_breadth_factor(rule.effective_length(l), s)
    b_eff = np.minimum(Cx, chi) * s
    if np.any(profile.kind == "flat"):
        tw = rule.reduced_web_thickness(profile, s, Cx * s)
        # The rule's reduction leaves nothing of a bar that is very deep for its spacing.
        profile = replace(profile, web_thickness=np.where(tw > 0, tw, np.nan))
    _, axis, I, Z_flange, Z_plate = profile.with_plate(b_eff, tp)
    return Section(Cx, chi, b_eff, profile.web_thickness, profile.area, axis, I, Z_flange, Z_plate)


class Overall(NamedTuple):
    average_stress: Floats
    N_x: Floats
    N_y: Floats
    D_11: Floats
    D_22: Floats
    waves_across: Floats
    biaxial_utilisation: Floats
    shear_utilisation: Floats
    overall_utilisation: Floats
    least_inertia: Floats


def overall_panel(
    stiffener: Stiffener, section: Section, sx: Floats, sy: Floats, tau: Floats
) -> Overall:
    """2.1 with sy uniform. The rule's D12 + D33 comes to D22, which stands for it here."""
    _, l, s, tp, _, _, E, nu = stiffener
    As = section.stiffener_area
    area = s * tp + As
    sy = np.maximum(sy, 0.0)
    average = np.maximum(sx - nu * sy * As / area, 0.0)
    Nx, Ny = average * area / s, sy * tp
    D11, D22 = E * section.inertia / s, E * tp**3 / (12 * (1 - nu**2))
    biaxial, n = biaxial_buckling(Nx, Ny, D11, D22, l, PANEL_WIDTH * s)
    shear = np.abs(tau) * tp / critical_shear_flow(D11, D22, l)
    eta = (biaxial + np.sqrt(biaxial**2 + 4 * shear**2)) / 2
    return Overall(average, Nx, Ny, D11, D22, n, biaxial, shear, eta, s * tp**3 / 12)


def biaxial_buckling(
    Nx: Floats, Ny: Floats, D11: Floats, D22: Floats, l: Floats, width: Floats
) -> tuple[Floats, Floats]:
    """1/γ_GEB,bi of 2.1.2, and the number of half waves across the panel that governs."""

    def eta(n: Floats) -> Floats:
        k = (n * l / width) ** 2
        return (l / np.pi) ** 2 * (Nx + k * Ny) / (D11 + D22 * k * (2 + k))

    if not np.any(Ny):
        return eta(np.ones(())), np.ones(())
    # eta has one peak in k, at the root of a quadratic; the best whole n lies next to it.
    excess = np.maximum(D11 / D22 * Ny - 2 * Nx, 0.0)
    peak = excess / np.maximum(Nx + np.sqrt(Nx**2 + Ny * excess), 1e-300)
    n = np.maximum(np.floor(np.sqrt(peak) * width / l), 1.0)
    below, above = eta(n), eta(n + 1)
    return np.maximum(below, above), n + (above > below)


def critical_shear_flow(D11: Floats, D22: Floats, l: Floats) -> Floats:
    """γ_GEB,τ N_xy of 2.1.3."""
    r = D22 / D11
    stiff = D11 * np.sqrt(np.sqrt(r)) * (8.125 + 5.64 * np.sqrt(r) - 0.6 * r)
    if np.any(r > 1):
        stiff = np.where(r > 1, np.sqrt(2 * D11 * D22) * (8.3 + 1.525 / r - 0.493 / r**2), stiff)
    flow: Floats = stiff / (l / 2) ** 2
    return flow


class Column(NamedTuple):
    """What both modes of failure share."""

    axial_stress: Floats
    euler_force: Floats
    global_slenderness: Floats
    C_sl: Floats
    pressure_moment: Floats


def beam_column(
    stiffener: Stiffener,
    section: Section,
    overall: Overall,
    sx: Floats,
    sy: Floats,
    tau: Floats,
    p: Floats,
) -> Column:
    """σ_a, F_E, λ_G, C_sl and M_1 of 2.3.4. M_1 is signed for plate-induced failure."""
    _, l, s, tp, ReH_S, ReH_P, E, _ = stiffener
    As, average = section.stiffener_area, overall.average_stress
    sigma_a = sx * (s * tp + As) / (section.plate_reduction * s * tp + As)
    sy = np.maximum(sy, 0.0)
    equivalent = np.maximum(np.sqrt(average**2 + sy**2 - average * sy + 3 * tau**2), 1e-300)
    lam2 = np.minimum(ReH_P, ReH_S) * overall.overall_utilisation / equivalent
    Csl = np.where(lam2 <= 1.56**2, 1 - lam2**2 / 12, 3 / np.maximum(lam2, 1.0) ** 2)
    FE = (np.pi / l) ** 2 * E * section.inertia
    return Column(sigma_a, FE, np.sqrt(lam2), Csl, p * s * l**2 / 24)


class Tripping(NamedTuple):
    polar_inertia: Floats
    torsion_constant: Floats
    warping_constant: Floats
    fixation: Floats
    torsional_waves: Floats
    torsional_stress: Floats
    flange_lever: Floats
    edge_distance: Floats
    twist_stress: Floats


def tripping(stiffener: Stiffener) -> Tripping:
    """σ_ET of 2.3.4, and the factor of σ_w that does not depend on the load."""
    profile, l, s, tp, _, _, E, nu = stiffener
    torsion = rule.Torsion.of(profile, s, tp)
    sigma_ET, m = rule.least_torsional_stress(torsion, l, E, nu)
    ef, yw = rule.flange_lever(profile), rule.free_edge_distance(profile)
    twist = 1e-4 * l / (m * profile.web_height)
    return Tripping(*torsion, m, sigma_ET, ef, yw, E * yw * ef * twist * (m * np.pi / l) ** 2)


class Failure(NamedTuple):
    eta: Floats
    """1/γ_c; infinite where the pressure alone brings yield."""
    pressure_stress: Floats
    """M_1/Z, compression positive."""
    checked: Mask
    """False where the fibre is in tension at γ = 1, so that the rule asks for no check."""


class StiffenedPanel(NamedTuple):
    section: Section
    overall: Overall
    column: Column
    torsion: Tripping
    at_flange: Failure
    """Stiffener-induced failure."""
    at_plate: Failure
    """Plate-induced failure, at the plate's outer face."""


def stiffened_panel(
    stiffener: Stiffener, Cx: Floats, sx: Floats, sy: Floats, tau: Floats, p: Floats
) -> StiffenedPanel:
    """Every mode but that of the plate, whose mean reduction factor is Cx."""
    section = effective_section(stiffener, Cx, sx)
    overall = overall_panel(stiffener, section, sx, sy, tau)
    column = beam_column(stiffener, section, overall, sx, sy, tau, p)
    torsion = tripping(stiffener)
    sigma_a, M1, eta_G = column.axial_stress, column.pressure_moment, overall.overall_utilisation
    bow = column.euler_force * column.C_sl * (stiffener.l / 1000)

    Z, eta_T = section.flange_modulus, np.maximum(sigma_a, 0.0) / torsion.torsional_stress
    SI = _failure(stiffener.ReH_S, -M1 / Z, sigma_a, bow / Z, eta_G, torsion.twist_stress, eta_T)
    Z, none = section.plate_modulus, np.zeros(())
    PI = _failure(stiffener.ReH_P, M1 / Z, sigma_a, bow / Z, eta_G, none, none)
    return StiffenedPanel(section, overall, column, torsion, SI, PI)


def _failure(
    ReH: Floats,
    pressure: Floats,
    sigma_a: Floats,
    bow: Floats,
    eta_G: Floats,
    twist: Floats,
    eta_T: Floats,
) -> Failure:
    """Solve σ_a/η + bow η_G/(η - η_G) + twist η_T/(η - η_T) = ReH - pressure.

    That is the rule's γσ_a + σ_b + σ_w = ReH. Its preconditions put η above both poles, where
    the only root is the greatest root of a cubic, or of a quadratic without twist.
    """
    yielded = pressure >= ReH
    left = np.where(yielded, ReH, ReH - pressure)
    u, v, w = sigma_a / left, bow * eta_G / left, twist * eta_T / left
    eta = _greatest_of_two(eta_G + u + v, u * eta_G)
    if np.any(eta_T):
        pairs = eta_G * eta_T + u * (eta_G + eta_T) + v * eta_T + w * eta_G
        twisted = _greatest_of_three(eta_G + eta_T + u + v + w, pairs, u * eta_G * eta_T)
        eta = np.where(eta_T > 0, twisted, eta)

    past_pole = np.maximum(eta_G, eta_T) >= 1
    at_one = (
        sigma_a
        + pressure
        + bow * eta_G / np.where(past_pole, 1.0, 1 - eta_G)
        + twist * eta_T / np.where(past_pole, 1.0, 1 - eta_T)
    )
    checked = ~(at_one <= 0) | past_pole
    return Failure(np.where(checked, np.where(yielded, np.inf, eta), 0.0), pressure, checked)


def _greatest_of_two(total: Floats, product: Floats) -> Floats:
    """The greater of two real numbers with that sum and product, without cancellation."""
    far = (np.abs(total) + np.sqrt(np.maximum(total**2 - 4 * product, 0.0))) / 2
    root: Floats = np.where(total < 0, np.abs(product) / np.maximum(far, 1e-300), far)
    return root


def _greatest_of_three(total: Floats, pairs: Floats, product: Floats) -> Floats:
    """The greatest of three real numbers, from their symmetric sums (Viète)."""
    mean = total / 3
    spread = np.sqrt(np.maximum(mean**2 - pairs / 3, 1e-200))
    skew = (mean * (mean**2 - pairs / 2) + product / 2) / (spread**2 * spread)
    root: Floats = mean + 2 * spread * np.cos(np.arccos(np.clip(skew, -1.0, 1.0)) / 3)
    return root
