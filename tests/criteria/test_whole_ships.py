"""What must hold of every criterion at once, on random ships and on odd ones."""

import functools

import pytest
from pytest import approx

from hullcheck.engine import assess, from_dict
from tests.criteria.random_ships import both_halves, random_ship, reversed_paths
from tests.girders import structure_of
from tests.helpers import assert_worked, box, one, select

SEEDS = range(5)


@functools.cache
def assessed(seed):
    return assess(from_dict(random_ship(seed)))


def by_place(assessment, mirror=1):
    """Utilisations by check and position, or -1 where the check was not made."""
    found = {}
    for r in assessment.checks:
        y, z = r.position or (0, 0)
        key = r.criterion, r.check, round(mirror * y + 1e-6, 3), round(z + 1e-6, 3)
        found[key] = max(found.get(key, -1), -1 if r.utilisation is None else r.utilisation)
    return found


@pytest.mark.parametrize("seed", SEEDS)
def test_every_result_is_worked_and_the_same_on_both_sides(seed):
    assert not select(assessed(seed), status="error")
    assert_worked(assessed(seed), most=30)
    assert by_place(assessed(seed), mirror=-1) == approx(by_place(assessed(seed)), abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("redraw", [reversed_paths, both_halves])
def test_the_way_of_drawing_changes_nothing(seed, redraw):
    # Drawn in full, the bars on one face of the keelson skew the section a little.
    found = by_place(assess(from_dict(redraw(random_ship(seed)))))
    assert found == approx(by_place(assessed(seed)), rel=0.01, abs=0.002)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_turns_a_failure_into_a_pass(seed):
    ship, failed = random_ship(seed), []
    (case,) = ship["load_cases"]
    del case["draught"], case["temperature"]
    for _ in range(2):
        found = select(assess(from_dict(ship)), status="fail")
        # More hogging rightly relieves the check in sagging.
        failed.append({(r.criterion, r.check, r.element) for r in found if r.kind != "section"})
        case["still_water_moment"] *= 1.5
        case["still_water_shear"] *= 1.5
        case["pressures"] = {name: 1.5 * q for name, q in case["pressures"].items()}
    assert failed[0]
    assert failed[0] <= failed[1]


def test_shear_with_no_web_to_carry_it_is_not_assessed():
    bars = {"stiffeners": [{"profile": "FB 200x14", "at": [500, 1000, 5000]}]}
    ship = box(bottom=bars, deck=bars, load_cases=[{"name": "Shear", "still_water_shear": 100}])
    del ship["sections"][0]["panels"][1]
    ship["criteria"] = ["plating-stress", "biaxial-plate-strength", "panel-buckling"]
    found = assess(from_dict(ship)).checks
    assert {r.status for r in found} == {"not-assessed"}
    assert all("no web" in " ".join(r.notes) for r in found)


def test_a_longitudinal_on_a_butt_carries_the_pressure_of_either_panel():
    deck = {"path": [[5, 6], [2, 6]], "stiffeners": [{"profile": "FB 200x14", "at": [3000]}]}
    cover = {"name": "Cover", "role": "deck", "path": [[2, 6], [0, 6]], "thickness": 10}
    ship = box(deck=deck, extra=[cover], load_cases=[{"name": "Cargo", "pressures": {"Cover": 40}}])
    found = assess(from_dict(ship | {"criteria": ["local-scantlings"]}))
    assert one(found, check="stiffener-modulus", side="port").values["pressure"] == approx(40)


def test_a_bottom_drawn_as_two_panels_does_not_restrain_itself():
    framed = {"frames": {"spacing": 800}}
    keel = {"name": "Keel", "role": "bottom", "path": [[0, 0], [2, 0]], "thickness": 10} | framed
    split = box(bottom=framed | {"path": [[2, 0], [5, 0]]}, extra=[keel])
    # Without the bottom: A = 0.22 m2, its axis 4.364 m up and I = 0.8509 m4.
    expected = 1 / (1 + 0.1 * (1 / 0.22 + 4.364**2 / 0.8509))
    for ship in (box(bottom=framed), split):
        fields = structure_of(ship["sections"][0]).fields
        assert fields.restraint[fields.role == "bottom"] == approx([expected], rel=1e-3)


def test_a_wall_is_not_carried_by_a_longitudinal_of_the_plating_that_it_meets():
    bottom = {"stiffeners": [{"profile": "FB 200x14", "at": [2000], "toward": "down"}]}
    wall = {"name": "Wall", "role": "bulkhead", "path": [[2, 0], [2, 6]], "thickness": 10}
    fields = structure_of(box(bottom=bottom, extra=[wall])["sections"][0]).fields
    assert ((fields.longitudinals >= 0).any(axis=1) == (fields.role == "bottom")).all()
