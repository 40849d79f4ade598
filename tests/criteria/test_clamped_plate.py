"""The plate theory behind plating-stress, against an independent solution."""

import numpy as np
import pytest
from scipy.optimize import brentq

from hullcheck.criteria import flat_plate
from hullcheck.criteria.plating_stress import bending, clamped_plate, stability, strip, tabulate
from tests.validation.thin_plate import CLAMPED, FREE, HINGED, ThinPlate

TO_MIDDLE = np.linspace(0, 0.5, 81)


def moments(aspect, kx, ky):
    """Over q b²: long edge, short edge, and across and along at the centre."""
    g, kx, ky = np.array([1 / aspect**2]), np.array([kx], float), np.array([ky], float)
    factors, _ = clamped_plate.plate_factors(g, kx, ky)
    K = strip.bending_factor(clamped_plate.equivalent_z(g, kx, ky))
    long, short, across, along = (factors * K / 12)[:, 0]
    return long, short, across + 0.3 * along, along + 0.3 * across


def hinged_usage(aspect, kx, ky):
    p, q = (np.arange(1, 400)[:, None] / aspect) ** 2, np.arange(1, 40) ** 2
    return ((kx * p + ky * q) / (p + q) ** 2).max()


@pytest.mark.parametrize(
    ("aspect", "kx", "ky", "short", "long"),
    [
        (1, 0, 0, 0.0513, 0.0513),
        (1.4, 0, 0, 0.0568, 0.0726),
        (2, 0, 0, 0.0570, 0.0829),
        (5, 0, 0, 0.0569, 0.0833),
        (1, 4, 0, 0.0649, 0.0788),
        (1.4, -8, 0, 0.0487, 0.0485),
        (2, 4, 0, 0.0568, 0.0959),
        (3, 0, 1.23, 0.0690, 0.1074),
    ],
)
def test_edge_moments(aspect, kx, ky, short, long):
    assert moments(aspect, kx, ky)[:2] == pytest.approx((long, short), rel=0.01)


@pytest.mark.parametrize("aspect", [1.04, 1.27, 1.56, 1.93, 2.29, 2.92, 3.7, 6.4])
def test_between_the_tabulated_points(aspect):
    """In every direction of loading, from a tension of 50 σ_E to the buckling load itself."""
    reference = ThinPlate(aspect, CLAMPED, terms=(25, 17))
    rng = np.random.default_rng(round(100 * aspect))
    for angle in np.linspace(0, 2 * np.pi, 13)[1:] + rng.uniform(0, 0.5):
        direction = np.array([np.cos(angle), np.sin(angle)])
        furthest = 1 / max(hinged_usage(aspect, *direction), 1 / 50)
        for kx, ky in np.outer([furthest, furthest * rng.uniform()], direction):
            mx, my = reference.moments(TO_MIDDLE, TO_MIDDLE, kx, ky)
            ours = moments(aspect, kx, ky)
            assert ours[:2] == pytest.approx((my[:, 0].max(), mx[0].max()), rel=0.03)
            assert ours[2:] == pytest.approx((-my[-1, -1], -mx[-1, -1]), abs=0.03 * my[-1, 0])


@pytest.mark.parametrize("aspect", [1.04, 1.56, 2.92])
@pytest.mark.parametrize(("kx", "ky"), [(-100, -100), (-100, 0), (0, -100), (-100, 3), (8, -100)])
def test_strong_tension(aspect, kx, ky):
    reference = ThinPlate(aspect, CLAMPED, terms=(29, 19))
    mx, my = reference.moments(TO_MIDDLE, TO_MIDDLE, kx, ky)
    assert moments(aspect, kx, ky)[:2] == pytest.approx((my[:, 0].max(), mx[0].max()), rel=0.03)


@pytest.mark.parametrize("aspect", [5.5, 9, 17, 60, 1000])
@pytest.mark.parametrize("ky", [1, 0.4, 0.01, -0.7, -3, -25, -400])
def test_a_long_plate_is_the_strip(aspect, ky):
    u = np.pi / 2 * np.sqrt(-ky + 0j)
    K = (3 * (u / np.tanh(u) - 1) / u**2).real
    assert moments(aspect, 0, ky)[0] == pytest.approx(K / 12, rel=0.005)


@pytest.mark.parametrize("index", [0, 10, -1])
def test_the_table_is_what_its_generator_writes(index):
    solved = np.moveaxis(tabulate.factors(clamped_plate.ASPECTS[index]), -1, 0)
    table = clamped_plate.table()
    assert table.shape[1] == len(clamped_plate.ASPECTS)
    np.testing.assert_allclose(table[:, index], solved, atol=0.6 / clamped_plate.UNIT)


def test_the_series_meets_the_closed_forms():
    z = strip.SERIES_BELOW * np.array([-1.0001, -0.9999, 0, 0.9999, 1.0001])
    K = strip.bending_factor(z)
    assert K[2] == 1
    assert K[[0, 4]] == pytest.approx(K[[1, 3]], abs=1e-7)


@pytest.mark.parametrize("z0", [-0.6, 0, 0.2, 30])
@pytest.mark.parametrize("slenderness", [10, 60, 90, 120, 200, 1000])
def test_the_pull_solves_eq_18(z0, slenderness):
    c = 3 * 0.91**2 * 0.7 * (0.1 / 206e3) ** 2 * float(slenderness) ** 8 / 4096
    root = brentq(lambda x: x - c / (1 + z0 + x) ** 2, 0, 1e4, xtol=1e-30)
    ours = strip.pull(*np.array([z0, 0.7, 0.1, 206e3, 0.3, slenderness, 1]))
    assert ours == pytest.approx(root, rel=1e-10)


@pytest.mark.parametrize("aspect", [1, 1.2, 1.5, 2.5])
def test_the_shear_interaction(aspect):
    """The classical 5.34 + 4/aspect² is itself nearly 2 % high around an aspect of 1.2."""
    reference = ThinPlate(aspect, HINGED, terms=(14, 10))
    for kx, ky, ks in np.random.default_rng(1).uniform((-2, -1, 0), (4, 2, 8), (20, 3)):
        direct = max(hinged_usage(aspect, kx, ky), 0)
        ours = stability.with_shear(direct, ks / flat_plate.shear_coefficient(aspect))
        assert ours > 0.98 * reference.usage(kx, ky, ks)


@pytest.mark.parametrize(("nu", "shear_limit"), [(0.3, 1), (0.33, 1.01)])
@pytest.mark.parametrize("aspect", [0.2, 0.6, 1, 1.5, 2.5, 4, 12])
def test_an_outstand_errs_on_the_safe_side(aspect, nu, shear_limit):
    hinged = ThinPlate(aspect, HINGED, FREE, nu)
    kx, ky, k_tau = flat_plate.outstand_coefficients(aspect, nu)
    assert 0.88 < hinged.usage(kx=kx) < 1
    assert 0.8 < hinged.usage(ks=k_tau) < shear_limit
    assert hinged.usage(ky=ky) < 1
    assert hinged.usage(kx=kx / 2, ks=k_tau / 2**0.5) < shear_limit

    # The last 5 % of the edge is left out: the moment is singular where it meets the free edge.
    clamped, along = ThinPlate(aspect, CLAMPED, FREE, nu, (20, 18)), np.linspace(0, 0.95, 39)
    in_strip = bending.outstand_span(aspect, 1.0) ** 2 / 12
    for x, y in ((0, 0), (0.5, 0), (1, 0), (0, 1), (0.5, 0.5)):
        mx, my = clamped.moments(along, along, x * kx, y * ky)
        bound = in_strip * bending.outstand_amplification(x + y)
        assert abs(mx).max() < bending.OUTSTAND_AT_FRAME * bound
        assert abs(my).max() < 1.005 * bound


@pytest.mark.parametrize(
    ("aspect", "kx", "ky", "over_middle"), [(3, 4, 0, 1.1), (4, 2, 0, 1.03), (6, 8, -10, 1.25)]
)
def test_a_compressed_long_edge_is_taken_at_its_peak(aspect, kx, ky, over_middle):
    edge = ThinPlate(aspect, CLAMPED, terms=(29, 13)).moments(TO_MIDDLE, TO_MIDDLE[:1], kx, ky)[1]
    assert edge.max() > over_middle * edge[-1, 0]
    assert moments(aspect, kx, ky)[0] == pytest.approx(edge.max(), rel=0.01)
