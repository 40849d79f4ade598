"""The equations and conclusions of SSC-217. x is along the long side; compression is positive."""

import numpy as np

from hullcheck.engine.plugin import Floats

from .. import flat_plate


def slenderness(b_over_t: Floats, sY: Floats, E: Floats) -> Floats:
    """β, which is 1/F of eq. 18."""
    return b_over_t * np.sqrt(sY / E)


def flat_plate_factor(beta: Floats) -> Floats:
    """Eq. 18: the strength of a flat plate without residual stress, over yield."""
    return np.where(beta <= 1.25, 1.0, 2.25 / beta - 1.25 / beta**2)


def design_reduction(beta: Floats) -> Floats:
    """Conclusion 6: what is left of eq. 18, which lies above the later tests."""
    return np.interp(beta, (1.5, 2.5), (1.0, 0.9))


def residual_stress(b_over_t: Floats, g: Floats, l: Floats, sY: Floats) -> Floats:
    """Eq. 17: the compression that balances two bands, l t wide, at g times yield."""
    middle = b_over_t - 2 * l
    return sY * np.where(middle > 0, np.minimum(2 * g * l / np.where(middle > 0, middle, 1), 1), 1)


def residual_share(beta: Floats) -> Floats:
    """α of eq. 13, by conclusion 2: from none at b/t 40 to all at 60 in the steel tested."""
    return np.interp(beta, (1.47, 2.21), (0.0, 1.0))


def johnson_ostenfeld(elastic: Floats, sY: Floats) -> Floats:
    return np.where(elastic <= sY / 2, elastic, sY * (1 - sY / (4 * elastic)))


def longitudinal_coefficient(aspect: Floats) -> Floats:
    """kx of eq. 4 without transverse stress, in the weakest mode."""
    usage, _ = flat_plate.buckling_usage(np.ones_like(aspect), np.zeros_like(aspect), aspect)
    return 1 / usage


def transverse_coefficient(aspect: Floats) -> Floats:
    """ky of eq. 4 without longitudinal stress."""
    return (1 + 1 / aspect**2) ** 2


def two_flange_strength(beta: Floats, sE: Floats, sY: Floats, s: float = 8) -> Floats:
    """Eq. 7 and 8, with the Johnson-Ostenfeld correction in place of Fig. 2."""
    flanges = np.minimum(2 * 0.626 / beta, 1)
    buckling = johnson_ostenfeld(4 * sE, sY) / sY
    share: Floats = s / (s + 1) * (1 / s + flanges + (1 - flanges) * buckling)
    return share * sY
