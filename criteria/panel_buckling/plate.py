"""The limit states of flat and curved plate panels: IACS UR S35, Sec 5, 2.2.

Compression is positive, as in the rule. The results' fields are named as they are reported.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from . import factors

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, Mask

Method = Literal["A", "B"]
FLATTEST_CURVE = 2500
"""R/t_p beyond which a curved panel counts as flat."""


class Panel(NamedTuple):
    """An elementary plate panel in the ship's axes, with its net thickness."""

    length: Floats
    breadth: Floats
    tp: Floats
    ReH: Floats
    E: Floats
    nu: Floats
    F_long: Floats
    """From the supports that run along the ship."""
    free_edge: Mask
    """One of the two edges that run along the ship is free."""


class Flat(NamedTuple):
    long_side: Floats
    short_side: Floats
    aspect_ratio: Floats
    reference_stress: Floats
    compression_x: Floats
    compression_y: Floats
    psi_x: Floats
    psi_y: Floats
    F_long: Floats
    K_x: Floats
    lambda_x: Floats
    c_x: Floats
    limit_x: Floats
    reduction_x: Floats
    f1: Floats
    f2: Floats
    f3: Floats
    K_y: Floats
    lambda_y: Floats
    c_y: Floats
    limit_y: Floats
    c1: Floats
    R_y: Floats
    F_y: Floats
    H_y: Floats
    reduction_y: Floats
    K_tau: Floats
    lambda_tau: Floats
    reduction_shear: Floats
    slenderness: Floats
    exponent: Floats
    B: Floats
    X: Floats
    Y: Floats
    T: Floats
    eta_1: Floats
    eta_2: Floats
    eta_3: Floats
    flat_utilisation: Floats


def flat_plate(
    panel: Panel, along: Floats, psi: Floats, across: Floats, tau: Floats, method: Method
) -> Flat:
    """2.2.1, for a stress along the ship with the edge ratio psi, and a uniform one across it."""
    length, breadth, tp, ReH, E, nu, F_long, free_edge = panel
    lengthwise = length >= breadth
    a, b = np.maximum(length, breadth), np.minimum(length, breadth)
    alpha = a / b
    sigma_E = factors.reference_stress(E, nu, tp, b)
    sx, sy = np.where(lengthwise, along, across), np.where(lengthwise, across, along)
    # Most panels lie lengthwise, and case 2 then does not depend on the load.
    psi_x, psi_y = psi, np.ones(())
    if not np.all(lengthwise):
        psi_x, psi_y = np.where(lengthwise, psi, 1.0), np.where(lengthwise, 1.0, psi)
        F_long = np.where(lengthwise, F_long, 1.0)
    long_free, short_free = free_edge & lengthwise, free_edge & ~lengthwise

    Kx = factors.case_1_factor(psi_x, F_long)
    Ky, f1, f2, f3 = factors.case_2_factor(psi_y, alpha)
    if np.any(free_edge):
        Kx = np.where(long_free, factors.case_4_factor(psi_x, alpha), Kx)
        Ky = np.where(short_free, factors.case_7_factor(psi_y, alpha), Ky)
    Kt = factors.shear_factor(alpha, long_free, short_free)
    lam_x, lam_y, lam_t = (factors.reference_slenderness(ReH, K, sigma_E) for K in (Kx, Ky, Kt))

    c1 = 1 - 1 / alpha if method == "A" else np.ones(())
    curve_x, curve_y = factors.curve_constants(psi_x), factors.curve_constants(psi_y)
    Cx = factors.case_1_reduction(lam_x, *curve_x)
    Cy, R, F, H = factors.case_2_reduction(lam_y, Ky, *curve_y, c1)
    Ct = factors.shear_reduction(lam_t)
    if np.any(free_edge):
        # The rule has no case for a stress on the free edge: it gets the lesser factor.
        free_x, free_y = factors.free_edge_reduction(lam_x), factors.free_edge_reduction(lam_y)
        lesser = np.minimum(free_x, free_y)
        Cx = np.select([long_free, short_free], [free_x, lesser], Cx)
        Cy = np.select([short_free, long_free], [free_y, lesser], Cy)

    beta_p = b / tp * np.sqrt(ReH / E)
    e = 2 / np.sqrt(np.sqrt(beta_p))
    B = 0.7 - 0.3 * beta_p / alpha**2
    X, Y = np.maximum(sx, 0.0) / (Cx * ReH), np.maximum(sy, 0.0) / (Cy * ReH)
    T = factors.ROOT_3 * np.abs(tau) / (Ct * ReH)
    Xe, Ye, Te, root = X**e, Y**e, T**e, 1 / e
    eta_1 = np.where(
        (sx >= 0) & (sy >= 0),
        (Xe - B * np.sqrt(Xe * Ye) + Ye + Te) ** root,
        np.sqrt(sx**2 - sx * sy + sy**2 + 3 * tau**2) / ReH,
    )
    # Under tension X or Y is 0, which makes these the rule's fourth equation.
    eta_2, eta_3 = (Xe + Te) ** root, (Ye + Te) ** root
    eta = np.maximum(eta_1, np.maximum(eta_2, eta_3))
    return Flat(
        *(a, b, alpha, sigma_E, sx, sy, psi_x, psi_y, F_long, Kx, lam_x, *curve_x, Cx),
        *(f1, f2, f3, Ky, lam_y, *curve_y, c1, R, F, H, Cy, Kt, lam_t, Ct),
        *(beta_p, e, B, X, Y, T, eta_1, eta_2, eta_3, eta),
    )


class Curved(NamedTuple):
    curved_reference_stress: Floats
    K_ax: Floats
    K_tg: Floats
    K_curved_tau: Floats
    lambda_ax: Floats
    lambda_tg: Floats
    lambda_curved_tau: Floats
    C_ax: Floats
    C_tg: Floats
    C_curved_tau: Floats
    axial_share: Floats
    tangential_share: Floats
    shear_share: Floats
    curved_utilisation: Floats


def curved_plate(
    panel: Panel, R: Floats, single: Mask, axial: Floats, tangential: Floats, tau: Floats
) -> Curved:
    """2.2.6, for a cylinder whose axis runs along the ship."""
    ReH = panel.ReH
    sigma_E = factors.reference_stress(panel.E, panel.nu, panel.tp, panel.length)
    K = factors.curved_factors(panel.length, R, panel.tp)
    lam_ax, lam_tg, lam_t = (factors.reference_slenderness(ReH, k, sigma_E) for k in K)
    Cax = factors.curved_axial_reduction(lam_ax, single)
    Ctg = factors.curved_tangential_reduction(lam_tg, single)
    Ct = factors.curved_shear_reduction(lam_t)
    A, G = np.maximum(axial, 0.0) / (Cax * ReH), np.maximum(tangential, 0.0) / (Ctg * ReH)
    T = factors.ROOT_3 * np.abs(tau) / (Ct * ReH)
    eta = curved_interaction(A, G, T)
    return Curved(sigma_E, *K, lam_ax, lam_tg, lam_t, Cax, Ctg, Ct, A, G, T, eta)


def curved_interaction(A: Floats, G: Floats, T: Floats) -> Floats:
    """η = 1/γ where (γA)^1.25 - 0.5 γ²AG + (γG)^1.25 + (γT)² = 1.

    In η that is η² - Pη^0.75 - S = 0, which is convex: Newton's method falls to the greatest
    root from any start above it, here to rounding in five steps.
    """
    P, S = A**1.25 + G**1.25, T**2 - 0.5 * A * G
    start = P**0.8 + T
    eta = np.where(start == 0, 1.0, start)
    for _ in range(6):
        power = P * eta**0.75
        eta = eta - (eta**2 - power - S) / (2 * eta - 0.75 * power / eta)
    return np.where(start == 0, 0.0, eta)
