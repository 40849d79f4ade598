import numpy as np
import pytest

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.response import batches as module
from hullcheck.engine.response.batches import batches
from hullcheck.engine.response.thermal import section_plane
from tests.helpers import CASES, box, select


def respond(case, **panels):
    return next(batches(from_dict(box(load_cases=[{"name": "Case", **case}], **panels))))


def on(elements, key, panel, side=None):
    chosen = [p.panel == panel and side in (None, p.side) for p in elements.places]
    return getattr(elements, key)[:, chosen]


def test_barge_as_its_head_says():
    batch = next(batches(load(CASES / "barge.yaml")))
    assert batch.section.wave_moment.ravel() / 1e6 == pytest.approx([270_918, -278_839], rel=0.003)
    for panel, expected in (("Bottom", [-114.96, 114.24]), ("Deck", [111.59, -110.89])):
        found = on(batch.plates, "hull_girder_stress", panel)[:, 0]
        assert found == pytest.approx(expected, rel=0.003)
    results = assess(batch.ship, only="thermal-stress")
    for panel, expected in (("Side", 42.1), ("Deck", -11.3), ("Bottom", -7.6)):
        peaks = [
            r.values["peak_thermal_stress"] for r in select(results, panel=panel, kind="plate")
        ]
        assert max(peaks, key=abs) == pytest.approx(expected, abs=0.2)


def test_hogging_stretches_the_deck_and_a_field_has_both_extremes():
    plates = respond({"still_water_moment": 72_000}).plates
    assert on(plates, "sigma_x", "Deck") == pytest.approx(100)
    assert on(plates, "sigma_x_min", "Side") == pytest.approx(-100)
    assert on(plates, "sigma_x_max", "Side") == pytest.approx(100)


def test_aluminium_takes_stress_in_proportion_to_its_modulus():
    bar = {"profile": "FB 100x10", "at": [1000], "material": "6082-T6"}
    batch = respond({"still_water_moment": 50_000}, deck={"stiffeners": [bar]})
    in_deck = on(batch.plates, "sigma_x", "Deck")[0, 0]
    assert batch.longitudinals.sigma_x == pytest.approx(in_deck * 70 / 206, rel=0.002)


def test_an_unsymmetric_section_carries_no_sideways_moment():
    data = box(load_cases=[{"name": "Case", "still_water_moment": 1000}])
    data["sections"][0] |= {"symmetric": False, "panels": data["sections"][0]["panels"][:2]}
    structure = next(batches(from_dict(data))).section.structure
    ends = structure.plating.points
    points = np.stack([ends[:, 0], ends.mean(axis=1), ends[:, 1]], axis=1)
    force = 206e3 * structure.properties.strain_per_moment(points)
    force *= 10 * structure.plating.length[:, None] * np.array([1, 4, 1]) / 6
    resultants = [force.sum() * 1e3, (force * points[..., 0]).sum(), (force * points[..., 1]).sum()]
    assert resultants == pytest.approx([0, 0, 1], abs=1e-9)


def test_a_plane_of_temperature_gives_no_stress():
    plane = {"by_height": [[0, -10], [6, 50]], "by_breadth": [[-5, 0], [5, 30]]}
    assert respond({"temperature": plane}).plates.peak_thermal_stress == pytest.approx(0, abs=1e-9)


def test_a_hot_deck_by_hand():
    # sigma = E alpha T (Ad/A + Ad c^2/I - 1)
    expected = 206e3 * 1.2e-5 * 20 * (0.1 / 0.32 + 0.1 * 9 / 2.16 - 1)
    plates = respond({"temperature": {"add": {"Deck": 20}}}).plates
    assert on(plates, "sigma_x", "Deck") == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(3))
def test_thermal_stress_is_in_equilibrium_across_kinks(seed):
    rng = np.random.default_rng(seed)
    temperature = {
        key: np.column_stack([np.sort(rng.uniform(low, 5, 4)), rng.uniform(-30, 60, 4)]).tolist()
        for key, low in (("by_height", 0), ("by_breadth", -5))
    }
    girder = respond({"temperature": temperature}, deck={"material": "5083-H116"}).section
    plating, plane = (
        girder.structure.plating,
        section_plane(girder.structure, *girder.plating_temperatures()),
    )
    fine, change = girder.plating_temperatures(longest=5)
    middle, at = fine.points.mean(axis=1), fine.segment
    stress = plating.modulus[at] * (
        plane.strain(middle) - plating.expansion[at] * change.mean(axis=2)
    )
    force = stress[0] * fine.length
    assert [force.sum(), *(force @ middle / 5000)] == pytest.approx(
        [0] * 3, abs=1e-5 * abs(force).sum()
    )


def test_pressures_sum_by_sign():
    case = {"draught": 3, "wave_head": 1, "pressures": {"Bottom": -15}}
    plates = respond(case).plates
    assert on(plates, "pressure", "Bottom") * 1e3 == pytest.approx(1.025 * 9.81 * 4 - 15)
    assert on(plates, "pressure", "Side") * 1e3 == pytest.approx(1.025 * 9.81 * 4)
    assert on(plates, "pressure", "Deck") == 0


def test_the_sea_on_the_stiffened_side_is_negative():
    bars = [
        {"profile": "FB 100x10", "at": [at], "toward": way}
        for at, way in ((1000, "up"), (2000, "down"))
    ]
    batch = respond({"draught": 7}, deck={"stiffeners": bars})
    head = 1.025 * 9.81e-3
    assert on(batch.plates, "pressure", "Deck") == pytest.approx(-head)
    assert batch.longitudinals.pressure[0] == pytest.approx([-head, -head, head, head])


def test_a_pressure_peak_inside_a_field_and_on_one_side():
    peak = {"panel": "Side", "side": "starboard", "value": [[0, 0], [2, 80], [6, 0]]}
    plates = respond({"pressures": [peak]}).plates
    assert on(plates, "pressure", "Side", "starboard") == pytest.approx(0.08)
    assert on(plates, "pressure", "Side", "port") == 0


def test_dry_outer_plating_is_warned_of():
    inner = {"name": "Inner", "role": "inner-bottom", "path": [[0, 1], [5, 1]], "thickness": 10}
    data = box(load_cases=[{"name": "Case", "draught": 3}], bottom={"role": "other"}, extra=[inner])
    (warning,) = assess(from_dict(data)).warnings
    assert "no sea pressure: 'Bottom'." in warning


@pytest.mark.parametrize("all_cases", [False, True])
def test_results_do_not_depend_on_the_batch_size(monkeypatch, all_cases):
    ship = load(CASES / "barge.yaml")
    whole = assess(ship, only=["core", "iacs"], all_cases=all_cases).checks
    monkeypatch.setattr(module, "BATCH_SIZE", 1)
    parts = assess(ship, only=["core", "iacs"], all_cases=all_cases).checks

    def table(results):
        return {(r.criterion, r.check, r.element, r.load_case): r.utilisation for r in results}

    assert len(parts) == len(whole)
    assert table(parts) == pytest.approx(table(whole))


def test_a_response_that_cannot_be_found_gives_errors(monkeypatch):
    def unbalanced(*_):
        raise ArithmeticError("the heat does not balance")

    monkeypatch.setattr("hullcheck.engine.response.state.plating_temperatures", unbalanced)
    assessment = assess(load(CASES / "barge.yaml"))
    assert assessment.count("error") == assessment.count() > 0
    assert "does not balance" in assessment.checks[0].notes[0]


def test_a_whole_section_gets_the_stresses_of_its_parts(monkeypatch):
    ship = load(CASES / "barge.yaml")
    whole = next(batches(ship))
    expected = whole.plates.sigma_x, whole.longitudinals.sigma_x_top
    monkeypatch.setattr(module, "BATCH_SIZE", 1)
    joined = next(batches(ship))
    assert joined.plates.cases.ravel().tolist() == ["Hogging", "Sagging in the sun"]
    assert joined.plates.sigma_x == pytest.approx(expected[0])
    assert joined.longitudinals.sigma_x_top == pytest.approx(expected[1])
