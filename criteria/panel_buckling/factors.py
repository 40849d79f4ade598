"""Buckling factors K and reduction factors C: IACS UR S35, Sec 5, Tables 2 to 4.

The x axis lies along a panel's long side, alpha is long side over short side, and psi is the
lesser edge stress over the greater, compression positive.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, Labels, Mask

ROOT_3 = 3**0.5
EDGE_RESTRAINT = {"flat": 0.1, "bulb": 0.3, "angle": 0.4, "tee": 0.3}
"""c of Table 2."""


def reference_stress(E: Floats, nu: Floats, tp: Floats, b: Floats) -> Floats:
    """σ_E."""
    return np.pi**2 * E / (12 * (1 - nu**2)) * (tp / b) ** 2


def reference_slenderness(ReH: Floats, K: Floats, sigma_E: Floats) -> Floats:
    """λ of 2.2.2."""
    return np.sqrt(ReH / (K * sigma_E))


def edge_correction(kind: Labels, tw: Floats, tp: Floats) -> Floats:
    """F_long of Table 2, beside a stiffener that is fixed at both ends."""
    c = np.select([kind == name for name in EDGE_RESTRAINT], [*EDGE_RESTRAINT.values()])
    F_long: Floats = 1 + c * np.minimum(tw / tp, 1.0) ** 3
    return F_long


def curve_constants(psi: Floats) -> tuple[Floats, Floats]:
    """c and λ_c of cases 1 and 2."""
    c = np.minimum(1.25 - 0.12 * psi, 1.25)
    return c, c / 2 * (1 + np.sqrt(1 - 0.88 / c))


def case_1_factor(psi: Floats, F_long: Floats) -> Floats:
    """K_x: stress on the short edges, all edges simply supported."""
    K = 8.4 / (np.maximum(psi, 0.0) + 1.1)
    if np.any(psi < 0):
        reversing = np.where(psi > -1, 7.63 - psi * (6.26 - 10 * psi), 5.975 * (1 - psi) ** 2)
        K = np.where(psi < 0, reversing, K)
    return F_long * K


def case_1_reduction(lam: Floats, c: Floats, lam_c: Floats) -> Floats:
    """C_x."""
    return np.where(lam <= lam_c, 1.0, c * (1 / lam - 0.22 / lam**2))


class Case2(NamedTuple):
    K: Floats
    f1: Floats
    f2: Floats
    f3: Floats


def case_2_factor(psi: Floats, alpha: Floats) -> Case2:
    """K_y: stress on the long edges, all edges simply supported, with F_tran = 1."""
    pos = np.maximum(psi, 0.0)
    long = np.minimum(0.6 * (1 - 6 * pos / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha**2)
    f1 = np.where(alpha <= 6, (1 - pos) * (alpha - 1), long)
    K = 2 * (1 + 1 / alpha**2) ** 2 / (1 + pos + (1 - pos) / 100 * (2.4 / alpha**2 + 6.9 * f1))
    case = Case2(np.asarray(K), f1, np.zeros(f1.shape), np.zeros(f1.shape))
    if np.any(psi < 0):
        psi, alpha = np.broadcast_arrays(psi, alpha)
        at = psi < 0
        for whole, part in zip(case, _case_2_reversing(psi[at], alpha[at]), strict=True):
            whole[at] = part
    return case


def _case_2_reversing(psi: Floats, alpha: Floats) -> Case2:
    """Case 2 for psi < 0. The rule's ranges of alpha are written as ranges of its beta."""
    beta, omega = (1 - psi) / alpha, np.minimum(alpha, 3.0)
    f4 = (1.5 - np.minimum(alpha, 1.5)) ** 2
    f5 = 9 / 16 * (1 + np.maximum(psi, -1.0)) ** 2
    f1 = np.select(
        [beta < 1 / 6, beta <= 1 / 3, beta <= 2 / 3, (beta <= 1) & (alpha > 1.5), beta <= 1],
        [
            np.minimum(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta**2),
            1 / beta - 1,
            1 / beta - (2 - omega * beta) ** 4 - 9 * (omega * beta - 1) * (2 / 3 - beta),
            2 * (1 / beta - 16 * (1 - omega / 3) ** 4) * (1 / beta - 1),
            2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1),
        ],
    )
    f2 = np.select(
        [beta <= 2 / 3, (beta <= 1) & (alpha > 1.5), beta <= 1, beta <= 4 / 3],
        [
            0.0,
            3 * beta - 2,
            # A square panel never takes this branch, but must not divide by zero in it.
            psi * (1 - 16 * f4**2) / np.minimum(1 - alpha, -1e-300),
            1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f4**2,
        ],
    )
    # S35 prints a minus before the last bracket of the first f3. UR S11A has this product,
    # which alone keeps K continuous and positive.
    f3 = np.select(
        [beta <= 1, beta <= 4 / 3],
        [0.0, 3 * f4 * (beta - 1) * (f4 / 1.81 - (alpha - 1) / 1.31)],
        f5 * (f5 / 1.81 + (1 + 3 * psi) / 5.24),
    )
    moderate = 200 * (1 + beta**2) ** 2 / (100 + 2.4 * beta**2 + 6.9 * f1 + 23 * f2)
    return Case2(np.where(beta <= 4 / 3, moderate, 5.972 * beta**2) / (1 - f3), f1, f2, f3)


class Case2Reduction(NamedTuple):
    C: Floats
    R: Floats
    F: Floats
    H: Floats


def case_2_reduction(
    lam: Floats, K: Floats, c: Floats, lam_c: Floats, c1: Floats
) -> Case2Reduction:
    """C_y, which lies between the plate curve R and the column curve H."""
    R = np.where(lam < lam_c, lam * (1 - lam / c), 0.22)
    F = np.maximum(c1 * (1 - (K / 0.91 - 1) / np.clip(lam**2 - 0.5, 1.0, 3.0)), 0.0)
    T = lam + 14 / (15 * lam) + 1 / 3
    H = np.maximum(lam - 2 * lam / (c * (T + np.sqrt(T**2 - 4))), R)
    return Case2Reduction(c * (1 / lam - (R + F**2 * (H - R)) / lam**2), R, F, H)


def case_4_factor(psi: Floats, alpha: Floats) -> Floats:
    """K_x: a long edge free, with the greater stress at that edge."""
    K: Floats = (0.425 + 1 / alpha**2) * (3 - np.maximum(psi, -1.0)) / 2
    return K


def case_7_factor(psi: Floats, alpha: Floats) -> Floats:
    """K_y: a short edge free, with the greater stress at that edge."""
    K: Floats = (0.425 + alpha**2) * (3 - np.maximum(psi, -1.0)) / (2 * alpha**2)
    return K


def free_edge_reduction(lam: Floats) -> Floats:
    """C of cases 3 to 8 for the model UP-B, whose edges may pull in."""
    return np.minimum(1 / (lam**2 + 0.51), 1.0)


def shear_factor(alpha: Floats, long_edge_free: Mask, short_edge_free: Mask) -> Floats:
    """K_τ of cases 15, 18 and 19."""
    K = ROOT_3 * (np.where(long_edge_free, 0.6, 5.34) + 4 / alpha**2)
    return np.where(short_edge_free, 8.0, K)


def shear_reduction(lam: Floats) -> Floats:
    """C_τ of cases 15 to 19."""
    C: Floats = np.minimum(0.84 / lam, 1.0)
    return C


def curved_factors(d: Floats, R: Floats, tp: Floats) -> tuple[Floats, Floats, Floats]:
    """K of Table 4, cases 1, 2 and 4: axial, tangential and shear. d lies along the axis."""
    z, u = d**2 / (R * tp), d / R * np.sqrt(tp / R)
    return (
        np.where(u <= 0.5, 1 + 2 * z / 3, np.maximum(0.267 * z * (3 - u), 0.4 * z)),
        np.where(
            u <= 1.63, z**0.5 + 3 / z**0.175, 0.3 * (d / R) ** 2 + 2.25 * (R**2 / d / tp) ** 2
        ),
        ROOT_3 * np.where(u <= 8.7, np.sqrt(28.3 + 0.67 * z**1.5), 0.28 * z * np.sqrt(tp / R)),
    )


def curved_axial_reduction(lam: Floats, single: Mask) -> Floats:
    """C_ax. A `single` curved field is bounded by plane panels, as a bilge strake is."""
    general = np.select(
        [lam <= 0.25, lam <= 1, lam <= 1.5], [1.0, 1.233 - 0.933 * lam, 0.3 / lam**3], 0.2 / lam**2
    )
    return np.where(single, np.minimum(0.65 / lam**2, 1.0), general)


def curved_shear_reduction(lam: Floats) -> Floats:
    """C_τ of Table 4."""
    return np.select([lam <= 0.4, lam <= 1.2], [1.0, 1.274 - 0.686 * lam], 0.65 / lam**2)


def curved_tangential_reduction(lam: Floats, single: Mask) -> Floats:
    """C_tg."""
    return np.where(single, np.minimum(0.8 / lam**2, 1.0), curved_shear_reduction(lam))
