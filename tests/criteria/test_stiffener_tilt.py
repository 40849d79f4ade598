"""Ring frames and longitudinals. Expected values are worked by hand or are closed forms."""

import dataclasses
import math

import numpy as np
import pytest
import yaml
from pytest import approx

from hullcheck.criteria.ring_frames import Framing, shear_function
from hullcheck.criteria.stiffener_tilt import longitudinals, paper, refined, tripping
from hullcheck.engine import assess, from_dict, load
from tests.cylinders import cylinder, results
from tests.helpers import CASES, assert_worked, box, one, select

PSI = 6.894757293e-3
FRAME = Framing(R=3000, h=25, Lf=600, d=250, t=12, w=120, tf=20, inside=True, E=206e3, nu=0.3)
PROFILES = ["T 250x12+120x20", "FB 220x20"]
SIDES = ["inside", "outside"]


def ring(pressure="1 MPa", settings=None, **changes):
    return results("stiffener-tilt", cylinder(pressure, **changes), settings)


def test_the_model_cylinder_fails_with_the_refined_stresses_of_its_file():
    flange = one(assess(load(CASES / "ring-tilt.yaml")), check="flange")
    assert flange.status == "fail"
    assert flange.values["web_bending_stress"] == approx(10180 * PSI, rel=0.02)
    assert flange.values["flange_tilt_stress"] == approx(2710 * PSI, rel=0.02)
    assert flange.values["tilt_limit"] == 0


@pytest.mark.parametrize("inside", [True, False])
@pytest.mark.parametrize("flange", [{}, {"w": 0, "tf": 0}])
def test_every_solution_becomes_the_first_under_light_load_on_a_stiff_wide_shell(inside, flange):
    f = dataclasses.replace(FRAME, R=3e6, h=2e4, inside=inside, **flange)
    F = np.array(1e-3)
    first = paper.first_approximation(f, F, 0.05)
    assert refined.moments(f, refined.modes(f), F, 0.05) == approx(first, rel=0.01, abs=1e-12)


def test_a_flat_bar_follows_eq_28_and_buckles_as_a_cantilever():
    f = dataclasses.replace(FRAME, w=0, tf=0)
    assert paper.first_approximation(f, np.array(100.0), 0.05) == approx((625 * 3000 / 3300, 0))
    assert paper.buckling_root(f) == approx(math.pi / 2)
    # Greenhill's column under its own weight: q d³ = 7.837 EI.
    wide = dataclasses.replace(f, R=3e7, h=2e4)
    thrust = refined.modes(wide).critical[0] * paper.shares(wide)[0]
    assert thrust * f.d**2 / paper.web_rigidity(f) == approx(7.837, rel=1e-3)


@pytest.mark.parametrize("F", [2000.0, -2000.0, -50000.0])
def test_the_refined_solution_has_converged(F):
    coarse, fine = (
        refined.moments(FRAME, refined.modes(FRAME, terms), np.array(F), 1.0)
        for terms in (refined.TERMS, 2 * refined.TERMS)
    )
    assert coarse == approx(fine, rel=1e-5)


def test_the_second_approximation_has_its_pole_at_eq_49():
    Fcr = paper.critical_line_load(FRAME)
    M0 = paper.second_approximation(FRAME, Fcr * np.array([0, 0.999, 0.9999, 1.001]), 1.0).M0
    assert M0[0] == 0
    assert M0[2] / M0[1] == approx(10, rel=0.01)
    assert np.isnan(M0[3])


def test_long_bays_and_slender_pulled_webs_do_not_overflow():
    assert shear_function(5000) == 1
    assert shear_function(1e-6) == approx(5e-7)
    assert shear_function(2) == approx((math.cosh(2) - math.cos(2)) / (math.sinh(2) + math.sin(2)))
    assert np.isfinite(paper.second_approximation(FRAME, np.array(-1e10), 0.05)).all()


def test_eq_35_takes_the_worse_face():
    for hoop, radial, bending in np.random.default_rng(1).uniform(-300, 300, (50, 3)):
        faces = [radial + bending, radial - bending]
        worse = max(math.sqrt(hoop**2 + s**2 - hoop * s) for s in faces)
        assert paper.web_equivalent_stress(hoop, radial, abs(bending)) == approx(worse)


def test_lobar_tripping_of_a_straight_frame_is_that_of_a_bar_on_a_spring():
    f = dataclasses.replace(FRAME, R=3e8)
    warping = 206e3 * 2.88e6 * 260**2
    twisting = 206e3 / 2.6 * tripping.torsion_constant(f)
    bar = (twisting + 2 * math.sqrt(warping * tripping.restraint(f))) / tripping.polar_inertia(f)
    assert tripping.lobar_stress(f, np.geomspace(1e4, 1e7, 5000)).min() == approx(bar, rel=1e-4)


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize("pressure", ["2 MPa", "-3 MPa"])
def test_a_ring_at_its_tilt_limit_is_fully_used(side, profile, pressure):
    def at(tilt):
        frame = {"profile": profile, "side": side, "tilt": f"{tilt} deg"}
        return ring(pressure, frame=frame, out_of_roundness=3)

    found = at(at(1)["flange"].values["tilt_limit"])
    assert max(found["flange"].utilisation, found["web"].utilisation) == approx(1)


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("profile", PROFILES)
def test_no_load_is_an_ordinary_result(side, profile):
    found = ring(0, frame={"profile": profile, "side": side})
    assert {(r.status, r.utilisation) for r in found.values()} == {("pass", 0)}
    assert "tilt_limit" not in found["flange"].values


def test_internal_pressure_trips_an_outside_frame_and_not_an_inside_one():
    inside, outside = (ring("-2 MPa", frame={"side": side}) for side in SIDES)
    assert inside["tripping"].demand == inside["local-buckling"].demand == 0
    assert outside["tripping"].demand == outside["tripping"].values["line_load"] > 0
    assert outside["tripping"].capacity <= outside["tripping"].values["critical_line_load"]


def test_an_outside_frame_trips_as_if_hinged():
    found = ring(frame={"side": "outside"})
    e = (3000 * 137.5 + 2400 * 272.5) / 5400
    stress = 206e3 * (2.88e6 + 36e3) / (5400 * 3000 * e)
    assert found["tripping"].unit == "kN/m"
    assert found["tripping"].capacity == approx(stress * 5700 / 3000)
    assert "lobar-tripping" not in found


def test_local_buckling_takes_the_weaker_strip():
    plate = math.pi**2 * 206e3 / (12 * 0.91)
    for profile, stress in (
        ("T 250x12+120x20", 6.97 * plate * (12 / 250) ** 2),
        ("T 250x12+300x10", 1.277 * plate * (10 / 150) ** 2),
        ("FB 220x20", 1.277 * plate * (20 / 220) ** 2),
    ):
        assert ring(frame={"profile": profile})["local-buckling"].capacity == approx(stress)


def test_a_ring_past_tripping_fails_with_its_load_and_critical_load():
    found = ring("3 MPa", frame={"profile": "T 350x5+80x20"}, out_of_roundness=0)
    for check in ("flange", "web"):
        assert found[check].status == "fail"
        assert "past elastic buckling" in " ".join(found[check].notes)
        assert 1 < found[check].utilisation <= found["tripping"].utilisation * (1 + 1e-9)
        assert "web_bending_stress" not in found[check].values


def test_an_oval_ring_past_general_instability_fails():
    flange = ring("1 MPa", frame={"profile": "FB 60x12"}, length="30 m")["flange"]
    assert flange.status == "fail"
    assert "general instability" in " ".join(flange.notes)


def test_out_of_roundness_is_half_a_percent_unless_given():
    stress = [
        ring(**given)["flange"].values["out_of_roundness_stress"]
        for given in ({}, {"out_of_roundness": 15}, {"out_of_roundness": 5})
    ]
    assert stress[0] == approx(stress[1]) == approx(3 * stress[2])


def test_a_line_load_stands_for_the_pressure_that_gives_it():
    by_pressure = ring()["flange"].values
    given = ring(loads=[{"name": "Given", "line_load": by_pressure["line_load"]}])["flange"].values
    for name in ("hoop_stress", "web_bending_stress_second", "out_of_roundness_stress"):
        assert given[name] == approx(by_pressure[name])


def test_a_ring_without_tilt_takes_the_setting():
    assert ring(frame={"tilt": None})["web"].values["tilt"] == approx(3)
    found = ring(settings={"ring_tilt": "2 deg"}, frame={"tilt": None})["web"]
    assert found.values["tilt"] == approx(2)
    assert "ring_tilt" in found.notes[0]


@pytest.mark.parametrize(
    "frame", [{"profile": "L 250x90x10x15"}, {"profile": "HP 200x10"}, {"material": "5083-H116"}]
)
def test_a_ring_outside_the_method_is_not_assessed(frame):
    found = ring(frame=frame)
    assert {found[check].status for check in ("flange", "web", "tripping")} == {"not-assessed"}


def test_a_ring_beyond_the_tested_range_is_noted():
    assert not ring()["web"].notes
    assert "Beyond the range" in ring(frame={"tilt": 12})["web"].notes[0]


def longitudinal(*loads, profile="T 300x10+100x15", **stiffener):
    plate = {"name": "Deck", "length": 3200, "breadth": 800, "thickness": 14, "material": "AH32"}
    plate["stiffener"] = {"profile": profile, **stiffener}
    plate["loads"] = [{"name": f"Load {i}", **given} for i, given in enumerate(loads)]
    ship = from_dict({"format": 1, "criteria": ["stiffener-tilt"], "plates": [plate]})
    return {result.check: result for result in assess(ship).checks}


def torsional_stress(m):
    Ip, Iw = 3000 * 300**2 / 3 + 1500 * 307.5**2, 100**3 * 15 * 307.5**2 / 12
    It = (1000 * (300 - 6.3) + 3375 * (100 - 9.45)) / 3
    k2 = (m * math.pi / 3200) ** 2
    return 206e3 / Ip * (k2 * Iw + It / 2.6 + 1 / (3 * 800 / 14**3 + 0.6) / k2)


def test_a_longitudinal_by_hand():
    found = longitudinal({"sigma_x": -150})
    tilt = 0.001 * 3200 / 300
    stress = max(
        206e3 * 50 * 307.5 * tilt * m * (math.pi / 3200) ** 2 * 150 / (torsional_stress(m) - 150)
        for m in range(1, 30)
    )
    assert found["flange"].values["tilt"] == approx(math.degrees(tilt))
    assert found["flange"].values["flange_tilt_stress"] == approx(stress)
    assert (found["flange"].demand, found["flange"].capacity) == approx((150 + stress, 315))
    assert (found["tripping"].demand, found["tripping"].capacity) == approx((150, 629.47), rel=1e-5)


def test_pressure_pulls_the_flange_at_mid_span_and_pushes_it_at_the_support():
    breadth = 614.29
    areas, heights = np.array([14 * breadth, 3000, 1500]), np.array([7, 164, 321.5])
    Z = 17713.5e4 / (329 - areas @ heights / areas.sum())
    mid_span = 0.1 * 800 * 3200**2 / 24 / Z
    for sigma_x, demand in ((200, 200 + mid_span), (-20, 20 + 2 * mid_span)):
        found = longitudinal({"sigma_x": sigma_x, "pressure": 100})["flange"]
        assert found.demand == approx(demand, rel=1e-4)


def test_tension_leaves_tilt_harmless():
    found = longitudinal({"sigma_x": 200}, tilt=10)
    assert (found["flange"].demand, found["tripping"].demand) == (200, 0)
    assert "tilt_limit" not in found["flange"].values


def test_the_worst_wave_is_found_without_a_search():
    rng = np.random.default_rng(2)
    waves = longitudinals.Waves(*10 ** rng.uniform([[-2], [0], [0]], [[3], [3], [5]], (3, 500)))
    m = np.arange(1.0, 1000)[:, None]
    sET = waves.a * m**2 + waves.b + waves.c / m**2
    sc = rng.uniform(0, 1, 500) * sET.min(axis=0)
    reserve, worst = longitudinals.worst_wave(waves, sc)
    assert reserve == approx(((sET - sc) / m).min(axis=0))
    assert (worst == ((sET - sc) / m).argmin(axis=0) + 1).all()


@pytest.mark.parametrize("profile", ["T 300x10+100x15", "FB 200x16", "HP 240x11", "L 250x90x10x15"])
def test_a_longitudinal_at_its_tilt_limit_is_fully_used(profile):
    given = {"sigma_x": -200, "pressure": -20}
    limit = longitudinal(given, profile=profile)["flange"].values["tilt_limit"]
    found = longitudinal(given, profile=profile, tilt=f"{limit} deg")
    assert found["flange"].utilisation == approx(1)


def test_the_tilt_limit_is_the_least_of_all_load_cases():
    governing = longitudinal({"sigma_x": 300}, {"sigma_x": -150})["flange"]
    alone = longitudinal({"sigma_x": -150})["flange"]
    assert governing.load_case == "Load 0"
    assert governing.values["tilt_limit"] == approx(alone.values["tilt_limit"])


def test_a_longitudinal_past_tripping_fails_with_its_stress_and_critical_stress():
    found = longitudinal({"sigma_x": -200}, profile="FB 400x8", tilt=0)
    assert found["flange"].status == found["tripping"].status == "fail"
    assert (found["flange"].demand, found["flange"].capacity) == (200, found["tripping"].capacity)
    assert found["flange"].values["tilt_limit"] == 0


def test_a_section_s_longitudinals_carry_its_thermal_stress():
    def deck(ship):
        found = assess(from_dict(ship), only=["stiffener-tilt"], all_cases=True)
        keys = {"check": "flange", "load_case": "Sagging in the sun"}
        return select(found, panel="Deck", **keys)[0].values

    ship = yaml.safe_load((CASES / "barge.yaml").read_text())
    sunny = deck(ship)
    del ship["load_cases"][1]["temperature"]
    shaded = deck(ship)
    assert sunny["tilt"] == approx(1)
    assert sunny["axial_stress"] < shaded["axial_stress"] - 5 < 0
    assert sunny["flange_tilt_stress"] > shaded["flange_tilt_stress"] > 0


def test_the_steps_of_longitudinals_give_the_computed_numbers():
    assert_worked(assess(load(CASES / "barge.yaml"), only=["stiffener-tilt"], all_cases=True))


def test_a_thick_flange_adds_its_lever_to_the_demand():
    assert ring()["flange"].values["thick_flange_stress"] == 0
    flange = ring(frame={"profile": "T 150x15+120x30"}, out_of_roundness=0)["flange"]
    parts = [flange.values[f"{n}_stress"] for n in ("flange_hoop", "flange_tilt", "thick_flange")]
    assert flange.demand == approx(sum(parts))
    assert parts[2] > 0.1 * parts[1]
    assert "twelfth" in " ".join(flange.notes)


def test_the_lever_of_a_flange_by_statics():
    # Nearly straight, the web alone carries the moment of each part's load about its root.
    f = dataclasses.replace(FRAME, R=3e7, h=2e4)
    plain, levered = (
        refined.moments(f, refined.modes(f, lever=lever), np.array(1e-3), 0.05).M0
        for lever in (False, True)
    )
    assert levered / plain == approx((3000 * 125 + 2400 * 260) / (3000 * 125 + 2400 * 250), 1e-3)


def test_a_longitudinal_past_its_euler_stress_fails():
    # FB 60x10 on 800 x 14 at χ = 0.7679: the two areas are 8600 and 600, 37 mm apart.
    inertia = 8600 * 14**2 / 12 + 600 * 60**2 / 12 + 8600 * 600 / 9200 * 37**2
    euler = math.pi**2 * 206e3 * inertia / (11800 * 3200**2)
    below, past = (longitudinal({"sigma_x": -n * euler}, profile="FB 60x10") for n in (0.9, 1.1))
    assert below["flange"].status == past["tripping"].status == "pass"
    assert (past["flange"].status, past["flange"].capacity) == ("fail", approx(euler, rel=1e-3))
    assert "as a column" in " ".join(past["flange"].notes)


def test_the_lesser_axial_stress_governs_where_the_bending_opposes_it():
    bottom = {"stiffeners": [{"profile": "FB 300x20", "at": [0]}]}
    case = {"name": "Sagging", "still_water_moment": -5000, "pressures": {"Bottom": 30}}
    found = assess(from_dict(box(bottom=bottom, load_cases=[case])), only=["stiffener-tilt"])
    flange = one(found, check="flange")
    axis = (0.32 * 3 + 0.006 * 0.155) / 0.326
    inertia = 2.16 + 0.32 * (3 - axis) ** 2 + 0.006 * (axis - 0.155) ** 2
    at_top = 5 * (axis - 0.305) / inertia
    bending = flange.values["pressure_bending_stress"]
    assert flange.demand == approx(2 * bending - at_top, rel=1e-4)
    assert_worked(found)
