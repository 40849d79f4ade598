"""Klitchieff's clamped strip of span a and thickness h, under pressure q and a membrane stress.

z is the paper's λ²/4: the membrane stress over that which buckles the clamped strip, with
tension positive.
"""

import numpy as np

from hullcheck.engine.plugin import Floats

SERIES_BELOW = 1e-4
"""The |z| under which the closed forms of K lose more digits than the series does."""


def bending_factor(z: Floats) -> Floats:
    """K of Tables I and II: the moment at the frame over q a²/12, for z > -1."""
    u = np.pi * np.sqrt(np.maximum(np.abs(z), SERIES_BELOW))
    tension = z > 0
    tangent = np.tanh(u)
    np.tan(u, out=tangent, where=~tension)
    closed_form = 3 * np.abs(u / tangent - 1) / u**2
    return np.where(np.abs(z) < SERIES_BELOW, 1 - np.pi**2 * z / 15, closed_form)


def bending_stress(K: Floats | float, q: Floats, a: Floats, h: Floats) -> Floats:
    return K * np.abs(q) * ((a / h) ** 2 / 2)


def pull(z0: Floats, r: Floats, q: Floats, E: Floats, nu: Floats, a: Floats, h: Floats) -> Floats:
    """The second term of eq. 18: what the stretching of the deflected strip adds to z0 > -1."""
    c = q**2 * (3 * (1 - nu**2) ** 2 * r * (a / h) ** 8 / (4096 * E**2))
    # Both are upper bounds, and the lesser is within a factor of 2.2 of the root for any c and
    # z0, so a fixed number of Newton's steps converges to rounding.
    added = np.minimum(c / (1 + z0) ** 2, np.cbrt(c))
    for _ in range(5):
        stiffness = 1 + z0 + added
        term = c / stiffness**2
        added = added - (added - term) / (1 + 2 * term / stiffness)
    return added


def hinge_stress(membrane_squared: Floats, yield_stress: Floats) -> Floats:
    """The elastic bending stress at which a rectangular section becomes a plastic hinge."""
    return 1.5 * (yield_stress - membrane_squared / yield_stress)
