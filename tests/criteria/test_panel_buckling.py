"""The criterion on `plates` entries and on sections."""

import math

import numpy as np
import pytest
import yaml
from pytest import approx

from hullcheck.criteria.panel_buckling import buckling_utilisations
from hullcheck.engine import assess, from_dict
from hullcheck.engine.assessment.worked import work
from tests.helpers import CASES, one, select

PANEL = {"name": "P", "length": 3200, "breadth": 800, "thickness": 14, "material": "AH32"}
TEE = {"stiffener": {"profile": "T 300x10+100x15"}}
LOAD = {"name": "Load", "sigma_x": -150, "sigma_y": -30, "tau": 40, "pressure": 100}
SIGMA_E = math.pi**2 * 206e3 / 10.92


def run(**ship):
    return assess(from_dict({"format": 1, "criteria": ["panel-buckling"], **ship}), all_cases=True)


def entry(load=LOAD, settings=None, **changes):
    plates = [{**PANEL, **TEE, "loads": [{"name": "Load", **load}], **changes}]
    return run(plates=plates, settings={"panel-buckling": settings or {}})


def box(case=None, side=None, deck=None):
    """8 m wide and 4 m deep, in mild steel 12 mm thick, with webs 2.4 m apart."""
    panels = [
        {"name": "Bottom", "role": "bottom", "path": [[0, 0], [4, 0]], "thickness": 12},
        {"name": "Side", "role": "side", "path": [[4, 0], [4, 4]], "thickness": 12, **(side or {})},
        {"name": "Deck", "role": "deck", "path": [[4, 4], [0, 4]], "thickness": 12, **(deck or {})},
    ]
    section = {"name": "Box", "x": 50, "symmetric": True, "web_frame_spacing": 2400}
    return run(
        sections=[{**section, "material": "A", "panels": panels}],
        load_cases=[{"name": "Sagging", "still_water_moment": -10000, **(case or {})}],
    )


def barge(**case):
    ship = yaml.safe_load((CASES / "barge.yaml").read_text())
    ship["load_cases"][0] |= case
    return run(**ship)


def test_the_hand_worked_panel():
    result = entry()
    demands = {r.check: r.demand for r in result.checks}
    expected = {"plate": 0.65523, "overall": 1 / 5.7169}
    expected |= {"stiffener-induced": 0.59309, "plate-induced": 0.61775}
    assert demands == approx(expected, abs=1e-5)
    assert result.verdict == "pass"
    assert one(result, check="plate").values["reduction_x"] == approx(0.81305, abs=1e-5)
    assert one(result, check="stiffener-induced").values["torsional_stress"] == approx(629.47, 1e-5)


def test_method_b():
    assert one(entry(settings={"method": "B"}), check="plate").demand == approx(0.68753, abs=1e-5)


def test_capacities_are_those_of_the_net_scantlings():
    gross = entry(thickness=16, corrosion=2, stiffener={"profile": "T 300x12+100x17"})
    assert [r.demand for r in gross.checks] == approx([r.demand for r in entry().checks])


def test_a_static_load_has_the_lower_allowable():
    assert {r.capacity for r in entry().checks} == {1}
    assert {r.capacity for r in entry({**LOAD, "dynamic": False}).checks} == {0.8}


@pytest.mark.parametrize("length", [3200, 500])
def test_the_array_function_agrees_with_the_criterion(length):
    result = entry(length=length, stiffener={"profile": "FB 200x14"})
    eta = buckling_utilisations(
        **{"length": length, "breadth": 800, "thickness": 14, "yield_stress": 315},
        **{"stiffener": "flat", "web_height": 200, "web_thickness": 14},
        **{key: LOAD[key] for key in ("sigma_x", "sigma_y", "tau", "pressure")},
    )
    assert {r.check.replace("-", "_"): r.demand for r in result.checks} == approx(eta._asdict())


def test_an_unstiffened_plate_has_one_result_and_no_fixity():
    """λ = sqrt(315/(4 x 57.019)) = 1.17521, so C = 1.13 (1/λ - 0.22/λ²) = 0.78153."""
    (result,) = entry({"sigma_x": -150}, stiffener=None).checks
    assert result.demand == approx(150 / (0.78153 * 315), rel=1e-4)


@pytest.mark.parametrize("load", [{}, {"sigma_x": 200}, {"sigma_x": 200, "tau": 1e-9}])
def test_no_load_and_tension_are_ordinary_results(load):
    result = entry(load)
    assert result.verdict == "pass"
    assert one(result, check="plate").demand == approx(load.get("sigma_x", 0) / 315)
    assert one(result, check="stiffener-induced").demand == 0


def test_pressure_that_alone_brings_yield_fails_with_its_reason():
    result = one(entry({"pressure": -900}), check="stiffener-induced")
    assert result.status == "fail"
    assert any("pressure alone" in note for note in result.notes)


def test_past_overall_buckling_every_stiffener_mode_fails():
    result = entry({"sigma_x": -150}, length=6000, stiffener={"profile": "FB 100x10"})
    overall = one(result, check="overall")
    assert overall.status == "fail"
    for mode in ("stiffener-induced", "plate-induced"):
        assert one(result, check=mode).demand > overall.demand


def test_a_stiffener_weaker_than_its_plating_fails():
    result = entry({"sigma_x": -1}, thickness=40, stiffener={"profile": "FB 20x5"})
    assert one(result, check="overall").status == "fail"


def test_a_flat_bar_beyond_the_rule_s_formula_is_not_assessed():
    result = entry({"sigma_x": -50}, thickness=6, stiffener={"profile": "FB 600x30"})
    assert {r.status for r in result.checks if r.check != "plate"} == {"not-assessed"}


def test_aluminium_is_not_assessed():
    assert {r.status for r in entry(material="5083-H116").checks} == {"not-assessed"}
    mixed = entry(material="5083-H116", stiffener={**TEE["stiffener"], "material": "A"})
    assert {r.status for r in mixed.checks} == {"not-assessed"}


def test_a_web_in_pure_bending_has_the_gradient_s_capacity():
    """With frames 5 m apart, the side is case 1 at psi = -1: K = 23.9 and c = 1.25."""
    side = one(box(side={"web_frame_spacing": 5000}), panel="Side", side="port")
    lam = math.sqrt(235 / (23.9 * SIGMA_E * (12 / 4000) ** 2))
    stress = 1e10 * 2000 / (2 * 8000 * 12 * 2000**2 + 2 * 12 * 4000**3 / 12)
    assert side.values["compression_x"] == approx(stress, rel=1e-4)
    assert side.demand == approx(stress / (235 * 1.25 * (1 / lam - 0.22 / lam**2)), rel=1e-3)


def test_transverse_framing_turns_the_hull_girder_stress_into_sigma_y():
    """alpha 5, psi -1: beta 0.4, f1 1.6104, K 2.41372, λ 1.52450, F 0.07528, H 0.90219."""
    side = one(box(side={"frames": {"spacing": 800}}), panel="Side", side="port")
    assert side.values["compression_x"] == 0
    assert side.values["compression_y"] > 0
    assert side.values["reduction_y"] == approx(0.69954, abs=1e-5)


FRAMED = {"frames": {"spacing": 800}}


def heated_side(*by_height):
    result = box({"temperature": {"by_height": by_height}}, FRAMED)
    return result, one(result, panel="Side", side="port")


def test_a_linear_temperature_changes_nothing():
    _, warm = heated_side([0, 10], [4, 50])
    assert warm.demand == approx(one(box(side=FRAMED), element=warm.element).demand)
    assert not warm.notes


@pytest.mark.parametrize("rise", [-60, -10, 2, 10, 60])
def test_the_line_taken_at_a_temperature_kink_bounds_the_compression(rise):
    """The peak at mid-depth is symmetric: it only stretches the box, by its mean over the area."""
    result, side = heated_side([1, 0], [2, rise], [3, 0])
    z = np.linspace(0, 4, 9)
    bending = 1e10 * 1000 * (z - 2) / (2 * 8000 * 12 * 2000**2 + 2 * 12 * 4000**3 / 12)
    actual = bending + 206e3 * 1.2e-5 * (np.interp(z, [1, 2, 3], [0, rise, 0]) - rise * 2 / 24)
    numbers = work(result, side).numbers
    line = numbers["compression_y"] * np.interp(z, [0, 4], [numbers["psi_y"], 1])
    assert np.all(line >= actual - 1e-3)
    assert line.mean() <= actual.max() + 1e-3
    assert (numbers["psi_y"] < 0) == (rise == 2)
    assert any("not linear" in note for note in side.notes)


def test_a_strip_beside_an_opening_has_uniform_stress():
    result = box(side={"openings": [{"at": 2000, "width": 1000}]})
    assert work(result, one(result, panel="Side", side="port")).numbers["psi_x"] == 1


def test_a_free_edge_is_no_support():
    deck = one(box(deck={"path": [[4, 4], [3.4, 4]]}), panel="Deck", side="port")
    lam2 = 235 / ((0.425 + (600 / 2400) ** 2) * SIGMA_E * (12 / 600) ** 2)
    assert deck.values["reduction_x"] == approx(1 / (lam2 + 0.51))
    assert any("free" in note for note in deck.notes)


def test_a_free_short_edge():
    framed = {"path": [[4, 4], [2.8, 4]], "frames": {"spacing": 600}}
    deck = one(box(deck=framed), panel="Deck", side="port")
    lam2 = 235 / ((0.425 + 4) / 4 * SIGMA_E * (12 / 600) ** 2)
    assert deck.values["reduction_y"] == approx(1 / (lam2 + 0.51))


def test_an_opening_leaves_its_widest_strip_with_a_free_edge():
    bars = {"stiffeners": [{"profile": "FB 150x12", "at": [1500, 3000]}]}
    result = box(deck={**bars, "openings": [{"at": 600, "width": 400}]})
    (deck,) = [r for r in select(result, panel="Deck", side="port") if "opening" in str(r.notes)]
    lam2 = 235 / ((0.425 + (700 / 2400) ** 2) * SIGMA_E * (12 / 700) ** 2)
    assert deck.values["reduction_x"] == approx(1 / (lam2 + 0.51))


def test_plating_between_two_openings_is_not_assessed():
    bars = {"stiffeners": [{"profile": "FB 150x12", "at": [3000]}]}
    holes = [{"at": 600, "width": 300}, {"at": 1600, "width": 300}]
    result = box(deck={**bars, "openings": holes})
    assert select(result, panel="Deck", side="port", check="plate", status="not-assessed")


def test_the_barge_s_bilge_is_a_single_curved_field():
    """z = 443.08, K = 296.38, σ_E = 5.4627 and λ = 0.381, so C_ax = 1."""
    bilge = one(barge(), panel="Bilge", side="port", load_case="Hogging")
    assert bilge.demand == approx(114.96 / 235, rel=0.003)


def test_a_round_hull_does_not_get_the_curve_of_a_bilge():
    """z = 240, K = 161 and σ_E = 4.6546, so λ = 0.55999 and C_ax = 1.233 - 0.933 λ."""
    arc = {"role": "other", "radius": 2, "thickness": 12}
    panels = [
        {**arc, "name": "Lower", "path": [[0, 0], [2, 2]]},
        {**arc, "name": "Upper", "path": [[2, 2], [0, 4]]},
    ]
    section = {"name": "Tube", "x": 50, "symmetric": True, "web_frame_spacing": 2400}
    result = run(
        sections=[{**section, "material": "A", "panels": panels}],
        load_cases=[{"name": "Sagging", "still_water_moment": -10000}],
    )
    top = one(result, panel="Upper")
    assert top.demand == approx(top.values["compression_y"] / (0.71053 * 235), rel=1e-4)


def test_the_barge_is_assessed_throughout_and_alike_on_both_sides():
    result = barge(still_water_shear=3000)
    assert {r.status for r in result.checks} <= {"pass", "fail"}
    port, starboard = ([r.demand for r in select(result, side=s)] for s in ("port", "starboard"))
    assert sorted(port) == approx(sorted(starboard))
    bottom = select(result, panel="Bottom", check="plate", load_case="Hogging")
    assert max(r.values["shear_stress"] for r in bottom) > 0


def test_a_longitudinal_amid_equal_fields_is_its_plates_entry():
    result = barge()
    at = {"panel": "Bottom", "side": "port", "load_case": "Hogging"}
    middle = {r.check: r for r in select(result, **at) if "longitudinal 8 " in r.element}
    load = {"sigma_x": -middle["overall"].values["compression_x"], "pressure": 7 * 1.025 * 9.81}
    sizes = {"length": 2400, "breadth": 600, "thickness": 12, "material": "A"}
    alone = entry(load, **sizes, stiffener={"profile": "T 200x9+90x12"})
    assert len(middle) == 3
    for check, r in middle.items():
        assert r.demand == approx(one(alone, check=check).demand, rel=1e-6)


def test_a_bar_left_out_of_the_girder_must_still_hold_its_plating():
    bars = {"profile": "FB 40x6", "first": 400, "spacing": 400, "count": 9, "effective": 0}
    found = box({"still_water_moment": -30000}, deck={"stiffeners": [bars]})
    overall = select(found, panel="Deck", check="overall")[0]
    # The bare box: I = 2 x 0.096 x 2² + 2 x 0.012 x 4³/12 = 0.896 m4.
    assert overall.values["compression_x"] == approx(30 * 2 / 0.896)
    assert overall.status == "fail"
    assert work(found, select(found, panel="Deck", check="plate")[3]).numbers["F_long"] == 1
