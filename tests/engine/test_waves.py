import numpy as np
import pytest

from hullcheck.engine.response.waves import wave_coefficient, wave_moment, wave_shear
from hullcheck.engine.ship.model import Particulars

SHIP = Particulars(length=200, breadth=32, block_coefficient=0.8)
L, KN, KNM = 200e3, 1e3, 1e6


@pytest.mark.parametrize(
    ("length", "C"), [(90, 7.70681), (200, 9.75), (300, 10.75), (325, 10.75), (500, 9.75)]
)
def test_wave_coefficient(length, C):
    assert wave_coefficient(length * 1e3) == pytest.approx(C, abs=1e-5)


@pytest.mark.parametrize(("sense", "amidships"), [("hogging", 1896960), ("sagging", -2059200)])
def test_wave_moment_along_the_ship(sense, amidships):
    x = np.array([-0.1, 0, 0.2, 0.4, 0.65, 0.825, 1, 1.1]) * L
    shape = np.array([0, 0, 0.5, 1, 1, 0.5, 0, 0])
    assert wave_moment(SHIP, x, sense) / KNM == pytest.approx(amidships * shape)


def test_wave_shear_along_the_ship():
    x, r = np.array([0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1]) * L, 0.92121
    F1 = np.array([0, 0.92 * r, 0.92 * r, 0.7, 0.7, 1, 1, 0])
    F2 = np.array([0, 0.92, 0.92, 0.7, 0.7, r, r, 0])
    assert wave_shear(SHIP, x, "positive") / KN == pytest.approx(28080 * F1, rel=1e-5)
    assert wave_shear(SHIP, x, "negative") / KN == pytest.approx(-28080 * F2, rel=1e-5)


def test_block_coefficient_is_at_least_0_6():
    fine = Particulars(length=200, breadth=32, block_coefficient=0.5)
    assert wave_moment(fine, L / 2, "hogging") / KNM == pytest.approx(1896960 * 0.6 / 0.8)


def test_missing_particulars_are_named():
    with pytest.raises(ValueError, match="block_coefficient"):
        wave_moment(Particulars(length=200), 0, "hogging")
