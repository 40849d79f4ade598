"""The check `yield`, against hand calculations."""

import pytest

from hullcheck.engine import assess, from_dict, load
from tests.criteria.hold_ships import panel, ship
from tests.helpers import CASES, assert_worked, one, select

E_ALPHA = 206_000 * 1.2e-5
SQUARE = [
    panel("Bottom", "bottom", [[0, 0], [5, 0]], 10),
    panel("Side", "side", [[5, 0], [5, 10]], 10),
    panel("Deck", "deck", [[5, 10], [0, 10]], 10),
]


def square(case, **settings):
    return assess(from_dict(ship(SQUARE, [], [{"name": "Case"} | case], 100, **settings)))


@pytest.mark.parametrize("change", [40, -40])
def test_deck_of_a_square_box(change):
    # The deck is a quarter of the area and 3/8 of the inertia, so it keeps 1 - 1/4 - 3/8 of E α T.
    assessment = square({"still_water_moment": 2e5, "temperature": {"add": {"Deck": change}}})
    thermal, hull_girder = -3 / 8 * E_ALPHA * change, 2e11 * 5000 / (2 / 3 * 10 * 10_000**3)
    deck = one(assessment, panel="Deck")
    assert deck.values == pytest.approx(
        {
            "thermal_stress": thermal,
            "peak_thermal_stress": thermal,
            "hull_girder_stress": hull_girder,
            "temperature": change,
        },
        rel=1e-4,
    )
    assert deck.demand == pytest.approx(abs(thermal + hull_girder), rel=1e-4)
    assert deck.capacity == pytest.approx(0.9 * 315)
    assert_worked(assessment)


def test_permissible_factor_decides_the_verdict():
    case = {"temperature": {"add": {"Deck": 100}}}
    peak = 5 / 8 * E_ALPHA * 100  # at the top of the side
    assert square(case, permissible=1.01 * peak / 315).verdict == "pass"
    assert square(case, permissible=0.99 * peak / 315).verdict == "fail"


def test_no_rows_without_a_temperature():
    assert not square({"still_water_moment": 2e5}).checks


def test_barge():
    assessment = assess(load(CASES / "barge.yaml"), only=["thermal-stress"], all_cases=True)
    assert {(r.check, r.load_case) for r in assessment.checks} == {("yield", "Sagging in the sun")}
    assert select(assessment, kind="longitudinal")
    for name, expected in {"Side": 42.1, "Deck": -11.3, "Bottom": -7.6}.items():
        peaks = [
            r.values["peak_thermal_stress"] for r in select(assessment, panel=name, kind="plate")
        ]
        assert max(peaks, key=abs) == pytest.approx(expected, abs=0.2)
