"""What the criteria share about a flat plate. Compression is positive here.

Equation numbers are those of SSC-217.
"""

import numpy as np

from hullcheck.engine.plugin import Floats, Mask, Plates

NO_WEB = "The section has no web to carry a shear force: draw its sides"


def elastic_stress(E: Floats, nu: Floats, t: Floats, b: Floats) -> Floats:
    """σ_E of eq. 5 and 6: the buckling stress of a hinged strip of span b."""
    return np.pi**2 * E * (t / b) ** 2 / (12 * (1 - nu**2))


def buckling_usage(kx: Floats, ky: Floats, aspect: Floats) -> tuple[Floats, Floats]:
    """Eq. 4 as a share of the critical load, and the half waves m along x that make it greatest.

    kx and ky are the stresses over σ_E, and there is one half wave along y. The share is zero
    or less where the stresses cannot buckle the plate.
    """
    # Over a continuous m there is one peak, so only the two whole numbers beside it can govern.
    peak = np.maximum(kx - 2 * ky, 0) / np.where(kx > 1e-12, kx, np.inf)
    m = np.maximum(np.floor(aspect * np.sqrt(peak)), 1)
    p, q = (m / aspect) ** 2, ((m + 1) / aspect) ** 2
    fewer, more = (kx * p + ky) / (p + 1) ** 2, (kx * q + ky) / (q + 1) ** 2
    return np.maximum(fewer, more), m + (more > np.maximum(fewer, 0))


def shear_coefficient(aspect: Floats) -> Floats:
    """The buckling stress in shear over σ_E, with all edges hinged. `aspect` is 1 or more."""
    return 5.34 + 4 / aspect**2


def outstand_coefficients(aspect: Floats, nu: Floats) -> tuple[Floats, Floats, Floats]:
    """kx, ky and k_τ of a plate hinged on three edges and free on the fourth, which runs along x.

    `aspect` is the length of the free edge over the outstand b. kx and ky lie below the exact
    values at any aspect, which the usual 0.425 + 1/aspect² does not. k_τ is from UR S35, Table 3,
    case 18: below the exact value for steel, and up to 1 % above it for aluminium.
    """
    kx = 6 * (1 - nu) / np.pi**2 + (1 - nu**2) / aspect**2
    return kx, 2 * (1 - nu) / aspect**2, 0.6 + 4 / aspect**2


def von_mises(sx: Floats, sy: Floats, tau: Floats | float) -> Floats:
    """Eq. 15 in plane stress, with shear."""
    return np.sqrt(sx * (sx - sy) + sy**2 + 3 * tau**2)


def unknown_shear(tau: Floats) -> dict[str, Mask]:
    """For an outcome's `not_assessed`."""
    return {NO_WEB: np.isnan(tau)}


def scope_notes(p: Plates) -> dict[str, Mask]:
    """Where a field is not the whole plate on four supports that the papers treat."""
    return {
        "One edge is free. The source has no such case: the treatment as an outstand is ours.": (
            p.free_edges == 1
        ),
        "The field has an opening but is taken as whole, so the stress round the opening and the "
        "loss of strength need a check of their own.": p.opening > 0,
    }
