"""The box is 18 x 10 m in 15 mm plate: I = 2 (0.27 x 25 + 0.015 x 1000 / 12) = 16 m4."""

import numpy as np
import pytest
from pytest import approx

from hullcheck.criteria.hull_girder_bending.moduli import minimum_inertia, minimum_modulus
from hullcheck.engine import assess
from hullcheck.engine.assessment.worked import figures
from hullcheck.engine.plugin import wave_coefficient
from tests.girders import SHIP, box, run, ship_of
from tests.helpers import one, select

C = 10.75 - 2**1.5
HOG, SAG = 0.19 * C * 1e4 * 18 * 0.8, -0.11 * C * 1e4 * 18 * 1.5
Z = 3.2
BARS = [{"profile": "T 600x12+200x20", "first": 800, "spacing": 800, "count": 10}]
LOADED = {"still_water_moment": 200000, "wave_moment": "hogging"}


def bending(section, *cases, **more):
    return run("hull-girder-bending", section, *cases, **more)


@pytest.mark.parametrize(
    ("L", "B", "Cb", "modulus"), [(200e3, 32e3, 0.8, 18.72), (320e3, 58e3, 0.8095, 96.3761)]
)
def test_minimum_modulus(L, B, Cb, modulus):
    assert minimum_modulus(wave_coefficient(L), L, B, Cb, 1) / 1e9 == approx(modulus, rel=1e-6)


def test_minimum_inertia():
    assert minimum_inertia(9.75, 200e3, 32e3, 0.8) / 1e12 == approx(112.32)


def test_a_box_by_hand():
    results = bending(box(), LOADED)
    for where in ("deck", "keel"):
        stress = one(results, check=f"{where}-stress")
        assert (stress.demand, stress.capacity) == approx(((200000 + HOG) / Z / 1e3, 175), 1e-5)
        assert stress.values["permissible_hogging"] == approx(175e3 * Z - HOG, 1e-5)
        assert stress.values["permissible_sagging"] == approx(-175e3 * Z - SAG, 1e-5)
        assert not stress.notes
        modulus = one(results, check=f"{where}-modulus")
        assert (modulus.demand, modulus.capacity) == approx((C * 0.18 * 1.5, Z), 1e-5)
    inertia = one(results, check="inertia")
    assert (inertia.demand, inertia.capacity) == approx((3 * C * 0.18 * 1.5, 16), 1e-5)
    assert results.verdict == "pass"


@pytest.mark.parametrize("sense", ["hogging", "sagging"])
def test_the_permissible_moment_uses_the_section_fully(sense):
    section = box(Deck={"thickness": 12}, Bottom={"material": "AH36"})
    limit = one(bending(section, LOADED), check="deck-stress").values[f"permissible_{sense}"]
    results = bending(section, {"still_water_moment": limit})
    assert one(results, check="deck-stress").utilisation == approx(1)


def test_scantlings_are_gross():
    worn = box(**{name: {"corrosion": 3} for name in ("Bottom", "Side", "Deck")})
    assert one(bending(worn, LOADED), check="deck-modulus").capacity == approx(Z, 1e-5)


@pytest.mark.parametrize("wave", [{}, {"wave_moment": 1000}, {"wave_moment": "sagging"}])
def test_a_load_case_cannot_leave_out_the_rules_wave(wave):
    stress = one(bending(box(), {"still_water_moment": 400000, **wave}), check="deck-stress")
    assert stress.status == "fail"
    assert stress.values["wave_moment"] == approx(HOG)
    assert any("wave moment of UR S11" in note for note in stress.notes)


def test_a_greater_wave_than_the_rules_is_kept():
    results = bending(box(), {"still_water_moment": 0, "wave_moment": -500000})
    assert one(results, check="keel-stress").values["moment"] == approx(-500000)


def test_a_harbour_case_has_no_wave_and_is_not_enough_alone():
    harbour = {"name": "Harbour", "still_water_moment": 400000, "dynamic": False}
    stress = one(bending(box(), LOADED, harbour), check="deck-stress", load_case="Harbour")
    assert stress.demand == approx(125, 1e-5)
    assert any("without the rule's wave" in note for note in stress.notes)
    assert one(bending(box(), harbour), check="deck-stress").status == "not-assessed"


@pytest.mark.parametrize("cases", [(), ({"draught": 5},)])
def test_without_moments_only_the_minima_are_checked(cases):
    results = bending(box(), *cases)
    assert "add still_water_moment" in one(results, check="deck-stress").notes[0]
    assert one(results, check="inertia").status == "pass"
    assert results.verdict == "incomplete"


def test_high_tensile_steel_must_reach_far_enough_down():
    def deck(mild):
        strakes = [{"width": mild, "thickness": 15}, {"thickness": 15, "material": "AH36"}]
        section = box(Deck={"material": "AH36"}, Side={"strakes": strakes})
        return one(bending(section, LOADED), check="deck-stress")

    assert deck(8000).capacity == approx(175 / 0.72)
    assert (deck(9000).capacity, deck(9000).values["lever"]) == approx((175, 4))
    assert any("Side" in note for note in deck(9000).notes)


def test_a_mild_steel_longitudinal_governs_a_high_tensile_deck():
    bar = {"stiffeners": [{"profile": "FB 100x10", "at": [4000], "material": "A"}]}
    assert one(bending(box(material="AH36", Deck=bar), LOADED), check="deck-stress").capacity == 175


@pytest.mark.parametrize("top", [10.1, 12])
def test_a_coaming_takes_the_lever_of_s5_if_that_is_greater(top):
    coaming = {"role": "coaming", "path": [[4.5, 10], [4.5, top]]}
    section = box(Deck={"path": [[9, 10], [4.5, 10]]}, Coaming=coaming)
    values = one(bending(section, LOADED), check="deck-modulus").values
    height = top - 10
    axis = (10 * 5 + 4.5 * 10 + height * (10 + height / 2)) / (9 + 10 + 4.5 + height)
    assert values["lever"] == approx(max(10 - axis, (top - axis) * 0.95), 1e-3)


def test_camber_and_a_discontinuous_coaming_do_not_lengthen_the_lever():
    coaming = {"role": "coaming", "path": [[0, 10.3], [0, 12]], "effective": 0}
    section = box(Deck={"path": [[9, 10], [0, 10.3]]}, Coaming=coaming)
    values = one(bending(section, LOADED), check="deck-modulus").values
    assert values["lever"] + values["neutral_axis"] == approx(10)


def test_outside_the_midship_region():
    results = bending(box(x=20), {"still_water_moment": 100000}, end_stress=125)
    stress = one(results, check="deck-stress")
    assert (stress.values["wave_moment"], stress.capacity) == approx((HOG / 2, 150))
    assert any("S11.3.2" in note for note in stress.notes)
    assert not select(results, check="inertia")


def test_a_ship_in_service_needs_nine_tenths():
    modulus = one(bending(box(), LOADED, in_service=True), check="keel-modulus")
    assert modulus.demand == approx(0.9 * C * 0.18 * 1.5)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"still_water_moment": [[0, 0], [35, 90000], [100, 0]]}, "greater elsewhere"),
        (LOADED | {"temperature": {"add": {"Deck": 30}}}, "Thermal stress is not included"),
    ],
)
def test_what_the_check_leaves_out_is_noted(case, words):
    assert any(words in note for note in one(bending(box(), case), check="deck-stress").notes)


@pytest.mark.parametrize(
    ("section", "ship"),
    [
        (box(), SHIP | {"length": 80}),
        (box(), {}),
        (box(Deck={"material": "5083-H116"}), SHIP),
        (box() | {"panels": [box()["panels"][0] | {"stiffeners": BARS}]}, SHIP),
    ],
)
def test_nothing_passes_outside_the_rules_scope(section, ship):
    results = bending(section, {"still_water_moment": 1000}, ship=ship)
    assert [result.status for result in results.checks] == ["not-assessed"] * 5


def test_an_unsymmetric_section_bends_sideways_too():
    section = box(symmetric=False)
    section["panels"] = [{"name": "L", "path": [[9, 0], [0, 0], [0, 9]], "thickness": 15}]
    # An equal angle: I = 5 a^3 t / 24, the product is -a^3 t / 8, and the free tip governs.
    inertia, tilt = 5 * 9**3 * 0.015 / 24, -0.6
    lever = 6.75 - tilt * -2.25
    modulus = one(bending(section, LOADED), check="deck-modulus")
    assert modulus.capacity == approx(inertia * (1 - tilt**2) / lever)


def test_the_chart_shows_the_moments_along_the_ship_against_the_permissible():
    arch = {"still_water_moment": [[0, 0], [47, 250000], [100, 0]]}
    results = bending(box(), arch, {"still_water_moment": -50000})
    (chart,) = figures(results, results.worst(check="deck-stress")[0])
    series = {line.label: np.asarray(line.y) / 1e6 for line in chart.series}
    assert series["Case 1"].max() == approx(250000)
    assert series["Least at sea"].max() == approx(-50000)
    assert series["Permissible, hogging"].min() == approx(175e3 * Z - HOG, 1e-5)
    assert series["Permissible, sagging"][0] == approx(-175e3 * Z, 1e-5)


def test_a_file_with_no_midship_section_says_that_the_minima_are_unchecked():
    def said(*stations):
        sections = [box(x=x, name=f"At {x}") for x in stations]
        ship = ship_of(None, LOADED, sections=sections, criteria=["hull-girder-bending"])
        results = assess(ship)
        texts = [text for _, text in results.remarks], *(r.notes for r in results.checks)
        return {"minimum modulus and inertia (UR S7" in " ".join(each) for each in texts}

    assert said(20, 85) == {True}
    assert said(20, 70) == {False}
