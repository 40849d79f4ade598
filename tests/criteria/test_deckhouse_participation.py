import math

import numpy as np
import pytest

from hullcheck.criteria.deckhouse_participation import solution
from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.assessment.worked import figures, work
from tests.deckhouses import DRAWN, HOUSE, HULL, ID, SECTION, STEEL_HOUSE, ship
from tests.helpers import CASES, ROOT, assert_worked, one, select

PSI = 0.00689475729
CHECKS = ("house-stress", "deck-stress", "connection-shear")
BARE_DECK = 400e3 * (13 - 5.4) / 30 / 1e3
RIGID = {"stiffness": "1e7 MPa"}


def run(*cases, **keys):
    return assess(from_dict(ship(*cases, **keys)), only=[ID], all_cases=True)


def demands(assessment, **keys):
    return [one(assessment, check=check, **keys).demand for check in CHECKS]


def table(assessment, id):
    (found,) = (t for t in assessment.runs[ID].tables.values() if t.id == id)
    return {column.name: column.entries for column in found.columns}


def without_shear(body):
    return {key: value for key, value in body.items() if key != "shear_area"}


@pytest.mark.parametrize(
    ("name", "bleich", "coupled"), [("Test 2", 2407, 2256), ("Test 4", 6536, 7739)]
)
def test_the_case_file_gives_the_values_in_its_head(name, bleich, coupled):
    assessment = assess(load(CASES / "deckhouse.yaml"))
    values = one(assessment, element=name, check="house-stress", kind="deckhouse").values
    found = [values[f"{key}_top_stress"] / PSI for key in ("navier", "bleich", "midlength")]
    assert found == pytest.approx([6469, bleich, coupled], rel=0.002)
    assert assessment.verdict == "pass"


def test_the_deck_has_no_relief_at_the_ends_of_the_house():
    for support in ({"stiffness": 20}, {"stiffness": 20, "deck_shear": 700}):
        result = one(run(support=support), check="deck-stress")
        assert result.demand == pytest.approx(BARE_DECK)
        assert result.capacity == pytest.approx(0.75 * 235)
        assert result.values["station"] == 24


def test_an_aluminium_house_held_rigidly_is_the_transformed_section():
    n = 70 / 206
    axis = (1.4 * 5.4 + n * 0.3 * 16.8) / (1.4 + n * 0.3)
    inertia = 30 + 1.4 * (5.4 - axis) ** 2 + n * (0.9 + 0.3 * (16.8 - axis) ** 2)
    result = one(run(support=RIGID, house=without_shear(HOUSE)), check="house-stress")
    top = n * 400 * (18.6 - axis) / inertia
    assert result.values["navier_top_stress"] == pytest.approx(top)
    assert result.values["midlength_top_stress"] == pytest.approx(top, rel=1e-4)
    assert result.values["efficiency"] == pytest.approx(1, rel=1e-4)
    assert result.capacity == pytest.approx(0.75 * 125)
    assert_worked(run(support={"stiffness": "1e12 MPa"}))


def test_connection_shear_is_the_force_one_height_from_the_end_over_the_shear_area():
    # With no support to speak of, m = 0 and the shear layer gives N = N0 (1 - cosh / cosh).
    EA1, EI1, EA2, EI2 = 70e3 * 0.3e6, 70e3 * 0.9e12, 206e3 * 1.4e6, 206e3 * 30e12
    compliance = 1 / EA1 + 1 / EA2 + 3800**2 / EI1 + 7600**2 / EI2
    rate = math.sqrt(700 * compliance)
    N = 400e9 * 7600 / EI2 / compliance * (1 - math.cosh(rate * 30_400) / math.cosh(rate * 36e3))
    result = one(run(support={"stiffness": "1e-7 MPa", "deck_shear": 700}), check=CHECKS[2])
    assert result.demand == pytest.approx(N / 0.07e6, rel=1e-3)
    assert result.capacity == pytest.approx(0.75 * 125 / math.sqrt(3))
    assert result.values["station"] == pytest.approx(24 + 5.6 / 2)


def test_connection_shear_is_not_assessed_without_a_shear_area():
    assessment = run(house=without_shear(HOUSE))
    (result,) = select(assessment, status="not-assessed")
    assert result.check == "connection-shear"
    assert "shear_area" in result.notes[0]
    assert assessment.verdict == "incomplete"


def test_expansion_joints_make_separate_houses_that_share_a_support():
    def support(*points):
        points = [{"x": x, "stiffness": k} for x, k in points]
        return {"stiffness": 20, "deck_shear": 700, "points": points}

    cut = run(expansion_joints=[48], support=support((48, 4e5)))
    aft, forward = (
        run(end=48, support=support((48, 2e5))),
        run(start=48, support=support((48, 2e5))),
    )
    assert demands(cut) == pytest.approx(np.maximum(demands(aft), demands(forward)))
    assert cut.checks[0].values["u"] == pytest.approx(forward.checks[0].values["u"])
    along = table(cut, "along-length")
    assert along["House force"][along["x"] == 48e3] == pytest.approx(0)
    assert demands(cut)[0] < demands(run(support=support((48, 4e5))))[0]


def test_the_deck_at_a_joint_is_bare_and_a_peak_between_nodes_is_not_missed():
    peaked = {"name": "Peak", "still_water_moment": [[0, 0], [51.234, 400e3], [120, 0]]}
    assert demands(run(peaked, expansion_joints=[51.234]))[1] == pytest.approx(BARE_DECK)
    light = HOUSE | {"area": "1 mm2", "inertia": "1e6 mm4", "shear_area": "0.1 mm2"}
    assert demands(run(peaked, house=light))[1] == pytest.approx(BARE_DECK, rel=1e-5)


def test_a_ship_turned_end_for_end_has_the_same_stresses():
    def facing(at):
        moment = sorted([at(x), M] for x, M in ((0, 0), (41, 3e5), (77, -1e5), (120, 0)))
        support = {
            "stiffness": sorted([at(x), K] for x, K in ((30, 2), (70, 90))),
            "deck_shear": 700,
            "points": [{"x": at(35), "stiffness": 5e5}],
        }
        case = {"name": "Uneven", "still_water_moment": moment}
        return demands(run(case, support=support, expansion_joints=[at(80)]))

    assert facing(lambda x: x) == pytest.approx(facing(lambda x: 120 - x), rel=1e-6)


def test_load_cases_are_linear_and_do_not_disturb_each_other():
    hog = {"name": "Hog", "still_water_moment": 400e3}
    sag = {"name": "Sag", "still_water_moment": -150e3, "wave_moment": -50e3}
    spike = {"name": "Spike", "still_water_moment": [[50.1, 0], [50.7, 4e5], [51.3, 0]]}
    together = run(hog, sag, spike, {"name": "Nothing"})
    alone = np.array(demands(run(hog)))
    assert demands(together, load_case="Hog") == pytest.approx(alone, rel=1e-9)
    assert demands(together, load_case="Sag") == pytest.approx(alone / 2, rel=1e-9)
    assert demands(together, load_case="Nothing") == [0, 0, 0]
    assert "efficiency" not in one(together, load_case="Nothing", check=CHECKS[0]).values


def test_a_warm_aluminium_house_on_a_steel_hull_is_a_bimetal_strip():
    EA1, EI1, EA2, EI2, a = 70e3 * 0.3e6, 70e3 * 0.9e12, 206e3 * 1.4e6, 206e3 * 30e12, 11_400
    N = -(2.3e-5 - 1.2e-5) * 30 / (1 / EA1 + 1 / EA2 + a**2 / (EI1 + EI2))
    warm = {"name": "Warm", "temperature": {"by_height": [[0, 30]]}}
    assessment = run(warm, support=RIGID, house=without_shear(HOUSE), hull=without_shear(HULL))
    along = table(assessment, "along-length")
    top = 70e3 * (N / EA1 - N * a / (EI1 + EI2) * 1800)
    assert np.interp(60e3, along["x"], along["House top"]) == pytest.approx(top, rel=1e-4)
    assert "taken as straight" in one(assessment, check="house-stress").notes[0]


@pytest.mark.parametrize(
    ("house", "hull"), [(STEEL_HOUSE, HULL), (DRAWN | {"material": "A"}, "Box")]
)
def test_a_straight_temperature_stresses_nothing_in_one_material(house, hull):
    warm = {"name": "Warm", "temperature": {"by_height": [[0, -10], [20, 50]]}}
    assert demands(run(warm, house=house, hull=hull)) == pytest.approx([0, 0, 0], abs=1e-6)


def test_the_bare_deck_has_the_stress_that_the_other_criteria_see():
    side = {"panel": "Side", "side": "port", "value": -40}
    case = {"name": "Cold side", "still_water_moment": 400e3, "temperature": {"add": [side]}}
    lopsided = {"name": "Shelf", "path": [[10, 3], [4, 3]], "thickness": 30}
    mirrored = [
        panel | {"name": f"{panel['name']} starboard", "path": [[-y, z] for y, z in panel["path"]]}
        for panel in SECTION["panels"]
    ]
    unsymmetric = SECTION | {
        "symmetric": False,
        "panels": [*SECTION["panels"], *mirrored, lopsided],
    }
    for section in (SECTION, unsymmetric):
        light = HOUSE | {"area": "1 mm2", "inertia": "1e6 mm4", "shear_area": "0.1 mm2"}
        tree = ship(case, hull="Box", house=light) | {"sections": [section]}
        assessment = assess(from_dict(tree), only=[ID, "thermal-stress"])
        plates = select(assessment, criterion="thermal-stress", check="yield", kind="plate")
        deck = max(r.demand for r in plates if r.panel.startswith("Deck"))
        result = one(assessment, check="deck-stress")
        assert result.demand == pytest.approx(deck, rel=1e-4)
        assert abs(result.values["thermal_stress"]) > 1


def test_the_weakest_material_of_a_drawn_house_governs():
    side, top = DRAWN["panels"]
    mixed = DRAWN | {"panels": [side | {"material": "6082-T6"}, top]}
    assessment = run(house=mixed, hull="Box")
    assert one(assessment, check="house-stress").capacity == pytest.approx(0.75 * 115)
    assert one(assessment, check=CHECKS[2]).capacity == pytest.approx(0.75 * 115 / math.sqrt(3))


def test_a_pass_that_hangs_on_the_stiffness_says_so():
    support = {"stiffness": 1, "deck_shear": 700}
    given = run(support=support)
    moves = table(given, "support-stiffness")
    assert moves["Stiffness factor"] == pytest.approx([1 / 6, 1 / 2, 1, 2, 6])
    stiffer = one(run(support=support | {"stiffness": 6}), check=CHECKS[2])
    assert moves["Utilisation, connection-shear"][-1] == pytest.approx(stiffer.utilisation)

    limit = 0.75 * one(given, check=CHECKS[2]).utilisation * 1.001
    tree = ship(support=support) | {"settings": {ID: {"permissible": limit}}}
    result = one(assess(from_dict(tree)), criterion=ID, check=CHECKS[2])
    assert result.status == "pass"
    assert [note for note in result.notes if "6 times stiffer" in note]
    assert not one(given, check=CHECKS[2]).notes


def test_an_overloaded_house_fails_and_a_short_one_is_noted():
    assessment = run({"name": "Heavy", "still_water_moment": 2e6}, start=50, end=70)
    assert assessment.verdict == "fail"
    assert all("shorter than any" in result.notes[0] for result in assessment.checks)


def test_a_length_that_nothing_holds_is_an_error():
    points = [{"x": x, "stiffness": 1e5} for x in (24, 40, 96)]
    assessment = run(support={"points": points}, expansion_joints=[60])
    assert [result.status for result in assessment.checks] == ["error"] * 3
    assert "fewer than two supports" in assessment.checks[0].notes[0]


def test_a_solution_that_does_not_converge_is_an_error(monkeypatch):
    monkeypatch.setattr(solution, "TOLERANCE", 1e-12)
    monkeypatch.setattr(solution, "MOST_NODES", 250)
    assessment = run()
    assert [result.status for result in assessment.checks] == ["error"] * 3
    assert "did not converge" in assessment.checks[0].notes[0]


def test_without_a_load_case_nothing_passes():
    assessment = assess(from_dict(ship() | {"load_cases": []}), only=[ID])
    assert {result.status for result in assessment.checks} == {"not-assessed"}
    assert not assessment.runs[ID].tables


def test_the_ferry_passes_and_its_results_can_be_worked_and_drawn():
    ferry = load(ROOT / "examples" / "ferry.yaml")
    assert assess(ferry).verdict == "pass"
    assessment = assess(ferry, only=[ID], all_cases=True)
    assert_worked(assessment)
    for result in assessment.checks:
        worked = work(assessment, result)
        assert worked.steps == list(worked.check.steps)
        curves = [s for chart in figures(assessment, result) for s in chart.series]
        assert all(np.isfinite(s.y).all() and len(s.x) == len(s.y) for s in curves)
        if result.check != "house-stress":
            assert np.abs(curves[0].y).max() == pytest.approx(result.demand, rel=1e-3)
