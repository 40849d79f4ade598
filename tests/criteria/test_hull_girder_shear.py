"""The box is 18 x 10 m in 15 mm plate: I = 16 m4, and S = 0.8625 m3 for each side at mid-depth."""

import pytest
from pytest import approx

from tests.girders import SHIP, box, run, table
from tests.helpers import one, select

WAVE = 0.3 * 0.7 * (10.75 - 2**1.5) * 100 * 18 * 1.5
PER_KN = 0.8625 / (16 * 0.015) / 1e3


def shear(section, *cases, **more):
    return run("hull-girder-shear", section, *cases, **more)


def side(results):
    return one(results, panel="Side", side="port")


@pytest.mark.parametrize("sign", [1, -1])
def test_the_side_shell_formula_of_s11_with_the_rules_wave_added(sign):
    result = side(shear(box(), {"still_water_shear": sign * 9000}))
    assert result.values["shear_force"] == approx(sign * (9000 + WAVE))
    assert (result.demand, result.capacity) == approx(((9000 + WAVE) * PER_KN, 110), 1e-5)


def test_scantlings_are_gross():
    result = side(shear(box(Side={"corrosion": 4}), {"wave_shear": "positive"}))
    assert result.demand == approx(WAVE * PER_KN, 1e-5)
    assert any("taken as zero" in note for note in result.notes)


def test_each_strake_has_its_own_material_factor():
    strakes = [
        {"width": 2000, "thickness": 15, "material": "A"},
        {"thickness": 15, "material": "AH36"},
    ]
    result = side(shear(box(Side={"strakes": strakes}), {"wave_shear": "positive"}))
    first_moment = 9 * 0.015 * 5 + 2 * 0.015 * 4
    assert result.demand == approx(WAVE * PER_KN * first_moment / 0.8625, 1e-5)
    assert result.capacity == 110


def test_the_permissible_force_uses_the_section_fully():
    limit = 110 / PER_KN - WAVE
    results = shear(box(), {"still_water_shear": limit})
    assert side(results).utilisation == approx(1, 1e-5)
    assert table(results, "permissible-shear")["still_water_shear"] == approx([limit, -limit], 1e-5)


def test_aluminium_plating_is_not_assessed():
    results = shear(box(Deck={"material": "5083-H116"}), {"wave_shear": "positive"})
    assert {result.status for result in select(results, panel="Deck")} == {"not-assessed"}
    assert side(results).status == "pass"


@pytest.mark.parametrize(
    ("section", "case", "ship", "words"),
    [
        (box(), {"still_water_moment": 1000}, SHIP, "add still_water_shear"),
        (box(), {"still_water_shear": 10}, SHIP | {"length": 60}, "under 90 m"),
        (box() | {"panels": box()["panels"][::2]}, {"still_water_shear": 10}, SHIP, "no web"),
    ],
)
def test_a_check_that_cannot_be_made_says_why_once(section, case, ship, words):
    result = one(shear(section, case, ship=ship))
    assert result.status == "not-assessed"
    assert words in result.notes[0]
