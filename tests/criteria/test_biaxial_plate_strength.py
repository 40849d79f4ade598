import math

import numpy as np
import pytest

from hullcheck.engine import assess, load
from hullcheck.engine.assessment.worked import figures
from tests.criteria.plates import E, box, coaming, plate, results, run, sigma_E
from tests.helpers import CASES, one, select

ID = "biaxial-plate-strength"
KSI = 6.894757


def ultimate(*plates, **keys):
    return results(ID, "ultimate", plates, **keys)


def test_the_example_gives_the_values_in_its_head():
    result = one(assess(load(CASES / "biaxial-plate.yaml")))
    assert result.values["longitudinal_strength"] == pytest.approx(28.38 * KSI, rel=0.005)
    assert result.values["transverse_strength"] == pytest.approx(12.78 * KSI, rel=0.005)
    assert result.demand == pytest.approx(1.309, rel=0.005)
    assert (result.status, result.capacity) == ("fail", 0.9)


def test_a_slender_plate_by_hand():
    (result,) = ultimate(plate(2400, 800, 10, sigma_x=-50))
    beta, residual = 80 * math.sqrt(235 / E), 8.75 * 235 / 73
    strength = 0.9 * (2.25 / beta - 1.25 / beta**2) * 235 - residual
    elastic, flanges = 4 * sigma_E(10, 800), 1.252 / beta
    assert result.demand == pytest.approx(50 / strength)
    assert result.values == pytest.approx(
        {
            "longitudinal_strength": strength,
            "transverse_strength": (10 / 9) ** 2 * elastic / 4,
            "residual_stress": residual,
            "slenderness": beta,
            "half_waves": 3,
            "buckling_stress": elastic - residual,
            "two_flange_strength": 8 / 9 * (235 / 8 + flanges * 235 + (1 - flanges) * elastic),
        }
    )


def test_the_usage_is_the_greatest_over_all_modes():
    draws = np.random.default_rng(3).uniform((800, 8, 0, 0), (9000, 14, 150, 30), (100, 4))
    found = ultimate(*(plate(a, 800, t, sigma_x=-x, sigma_y=-y) for a, t, x, y in draws))
    for (a, _, x, y), result in zip(draws, found, strict=True):
        ratio = a / 800 / np.arange(1, 60)
        km = (ratio + 1 / ratio) ** 2
        along = km.min() * x / result.values["longitudinal_strength"]
        across = (1 + (800 / a) ** 2) ** 2 * y / result.values["transverse_strength"]
        usages = (along + ratio**2 * across) / km
        assert result.demand == pytest.approx(usages.max())
        assert result.values["half_waves"] == usages.argmax() + 1


def test_a_transversely_framed_plate_takes_the_stress_across_its_short_side():
    along, across = ultimate(plate(2400, 800, 12, sigma_y=-40), plate(800, 2400, 12, sigma_x=-40))
    assert across.demand == pytest.approx(40 / ((10 / 9) ** 2 * sigma_E(12, 800)))
    assert along.demand == pytest.approx(across.demand)


def test_tension_and_shear_count_in_von_mises_alone():
    unloaded, bare, pulled, yielding = ultimate(
        plate(2400, 800, 10),
        plate(2400, 800, 10, sigma_x=-90),
        plate(2400, 800, 10, sigma_x=-90, sigma_y=20, tau=10),
        plate(2400, 800, 10, sigma_x=200, sigma_y=100, tau=-30),
    )
    assert (unloaded.status, unloaded.demand) == ("pass", 0)
    assert pulled.demand == bare.demand
    assert yielding.demand == pytest.approx(math.sqrt(30000 + 2700) / 235)


def test_a_plate_without_welding_takes_the_setting():
    own = [None, "none", "light", {"g": 1.1, "l": 5}]
    plates = [plate(2400, 800, 10, extra=each and {"welding": each}) for each in own]
    found = ultimate(*plates, settings={ID: {"welding": "heavy"}})
    expected = 235 * np.array([14 / 66, 0, 8.75 / 73, 11 / 70])
    assert [result.values["residual_stress"] for result in found] == pytest.approx(expected)


def test_residual_stress_stops_at_yield_and_costs_a_stocky_plate_nothing():
    for result in ultimate(*(plate(900, b, 20, sigma_x=-100) for b in (100, 140, 200))):
        assert result.values["residual_stress"] == result.values["longitudinal_strength"] == 235


def test_no_strength_left_is_outside_the_method():
    (result,) = ultimate(plate(2400, 800, 10, extra={"welding": {"g": 2, "l": 20}}, sigma_x=-10))
    assert result.status == "not-assessed"


@pytest.mark.parametrize(
    ("words", "within", "beyond"),
    [
        ("b/t", plate(2700, 900, 10), plate(2700, 910, 10)),
        ("b/t", plate(2700, 300, 10), plate(2700, 290, 10)),
        ("pressure", plate(2400, 500, 10, pressure=206), plate(2400, 500, 10, pressure=-208)),
        ("panel-buckling", plate(2400, 800, 10, tau=50), plate(2400, 800, 10, tau=-51)),
        ("steel", plate(2400, 500, 10), plate(2400, 500, 10, material="5083-H116")),
    ],
)
def test_use_beyond_the_tests_gets_a_note(words, within, beyond):
    plain, noted = ultimate(within, beyond)
    assert not plain.notes
    assert [words in note for note in noted.notes] == [True]


def test_free_edges():
    loose = {"name": "Shelf", "role": "other", "path": [[1, 3], [2, 3]], "thickness": 20}
    assessment = box(ID, coaming(300, 20), loose, still_water_moment=-50000)
    result = one(assessment, panel="Coaming", side="port")
    elastic = (0.4255 + 0.91 / 64) * sigma_E(20, 300)
    strength = 235 * (1 - 235 / (4 * elastic))
    assert result.values["longitudinal_strength"] == pytest.approx(strength, rel=0.001)
    assert result.status == "pass"
    assert one(assessment, panel="Shelf", side="port").status == "not-assessed"


def test_a_curved_bilge_gets_no_result():
    assessment = assess(load(CASES / "barge.yaml"), only=[ID])
    assert select(assessment, panel="Bottom")
    assert not select(assessment, panel="Bilge")


@pytest.mark.parametrize("stresses", [(-90, -20, 0), (150, -30, 40)])
def test_the_chart_shows_the_curve_that_the_check_uses(stresses):
    x, y, tau = stresses
    assessment = run(ID, [plate(2400, 800, 14, sigma_x=x, sigma_y=y, tau=tau)])
    (chart,) = figures(assessment, one(assessment))
    collapse, permissible, point = chart.series
    assert (list(point.x), list(point.y)) == ([-x], [-y])
    for curve, usage in ((collapse, 1), (permissible, 0.9)):
        on_curve = list(zip(curve.x, curve.y, strict=True))[::15]
        found = ultimate(
            *(plate(2400, 800, 14, sigma_x=-x, sigma_y=-y, tau=tau) for x, y in on_curve)
        )
        assert [result.demand for result in found] == pytest.approx([usage] * len(found))
