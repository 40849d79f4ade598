"""Required scantlings under pressure, against hand calculations."""

import pytest
import yaml
from pytest import approx

from hullcheck.engine import assess, from_dict
from tests.helpers import CASES, one, select

PANEL = {"name": "P", "length": 3200, "breadth": 800, "thickness": 14, "material": "AH32"}
SEA = 7 * 1.025 * 9.81
"""kPa on the barge's bottom, hogging."""


def run(**ship):
    ship = {"format": 1, "criteria": ["local-scantlings"], **ship}
    return assess(from_dict(ship), all_cases=True)


def entry(load=None, profile="T 300x10+100x15", stiffener=None, **changes):
    loads = [{"name": "Load", "sigma_x": -150, "pressure": 200, **(load or {})}]
    stiffener = {"profile": profile, **(stiffener or {})}
    return run(plates=[{**PANEL, "stiffener": stiffener, "loads": loads, **changes}])


def barge():
    return yaml.safe_load((CASES / "barge.yaml").read_text())


def test_the_hand_worked_panel():
    result = entry()
    plate, web = one(result, check="plate-thickness"), one(result, check="web-shear")
    assert (plate.demand, plate.capacity) == approx((11.178, 14), abs=1e-3)
    assert plate.values["yield_share"] == approx(0.81190, abs=1e-5)
    assert (web.demand, web.capacity) == approx((4.160, 10), abs=1e-3)
    modulus = one(result, check="stiffener-modulus")
    assert modulus.values["yield_share"] == approx(0.52381, abs=1e-5)
    assert modulus.demand == approx(827.47e-6, rel=1e-5)
    # With 640 mm of plate the axis is 77.041 mm up and I is 17895.6 cm4.
    assert modulus.capacity == approx(17895.6e-8 / (0.329 - 0.077041), rel=1e-4)
    assert (plate.status, web.status, modulus.status) == ("pass", "pass", "fail")


def test_a_bulb_flat_is_its_equivalent_angle():
    bulb = entry(profile="HP 200x10")
    angle = entry(profile="L 200x37.85x10x19.74")
    assert [r.utilisation for r in bulb.checks] == approx(
        [r.utilisation for r in angle.checks], rel=2e-4
    )


@pytest.mark.parametrize(
    ("sigma", "pressure", "dynamic", "Ca", "Cs"),
    [
        (-157.5, 200, True, 0.8, 0.5),
        (157.5, -200, True, 0.8, 0.5),
        (157.5, 200, True, 0.8, 0.9),
        (-157.5, -200, True, 0.8, 0.9),
        (0, 200, True, 0.95, 0.9),
        (-157.5, 200, False, 0.65, 0.35),
        (0, 200, False, 0.8, 0.75),
    ],
)
def test_permissible_stresses(sigma, pressure, dynamic, Ca, Cs):
    result = entry({"sigma_x": sigma, "pressure": pressure, "dynamic": dynamic})
    assert {r.check: r.values["yield_share"] for r in result.checks} == approx(
        {"plate-thickness": Ca, "stiffener-modulus": Cs, "web-shear": 0.9 if dynamic else 0.75}
    )


def test_transverse_framing_and_aspect_ratio():
    plate = one(entry({"sigma_x": -157.5}, length=800, breadth=1000), check="plate-thickness")
    assert plate.demand == approx(0.0158 * (1.2 - 0.8 / 2.1) * 800 * (200 / (0.55 * 315)) ** 0.5)


def test_scantlings_are_net():
    gross = entry(profile="T 300x12+100x17", thickness=16, corrosion=2)
    assert [r.capacity for r in gross.checks] == approx([r.capacity for r in entry().checks])
    assert one(gross, check="web-shear").demand == approx(4.160 * 329 / 331, abs=1e-3)


def test_no_pressure_gives_no_result():
    assert not entry({"pressure": 0}).checks
    assert not select(run(**barge()), panel="Deck")


@pytest.mark.parametrize("sigma", [-315, -700])
def test_a_stress_that_leaves_nothing_for_the_pressure_fails(sigma):
    result = entry({"sigma_x": sigma, "pressure": 0.01})
    modulus = one(result, check="stiffener-modulus")
    assert modulus.status == "fail"
    assert any("leaves nothing" in note for note in modulus.notes)
    assert one(result, check="plate-thickness").status == ("fail" if sigma == -700 else "pass")


def test_a_much_weaker_plate_limits_the_stiffener_s_yield():
    """Z at the plate is 251.959/77.041 times that at the flange: 220 + 15 x 3.2705 MPa count."""
    result = entry({"sigma_x": -220}, material="A", stiffener={"material": "AH36"})
    Cs = one(result, check="stiffener-modulus").values["yield_share"]
    assert Cs == approx(1 - 220 / 269.057, rel=1e-4)


def test_aluminium_and_short_ships_are_not_assessed():
    assert {r.status for r in entry(material="5083-H116").checks} == {"not-assessed"}
    ship = barge()
    ship["ship"]["length"] = 80
    for case in ship["load_cases"]:
        case["wave_moment"] = 0
    assert {r.status for r in run(**ship).checks} == {"not-assessed"}


def test_the_bilge_is_as_thick_as_a_shell_and_as_its_neighbours():
    ship = barge()
    result = run(**ship)
    at = {"side": "port", "load_case": "Hogging"}
    bilge = one(result, panel="Bilge", **at)
    assert bilge.check == "bilge-thickness"
    # The nearest longitudinals stand 600 and 700 mm from the turns of the bilge.
    as_shell = 6.45e-4 * (SEA * 2400) ** 0.4 * (1000 + 650) ** 0.6
    bottom = 0.0158 * 600 * (SEA / (1.05 * 235 - 0.5 * 114.96)) ** 0.5
    assert bottom < as_shell
    assert bilge.demand == approx(as_shell, rel=1e-3)

    ship["sections"][0]["panels"][2]["stiffeners"] = [{"profile": "HP 180x9", "at": [200, 1700]}]
    result = run(**ship)
    side = one(result, element="Midship/Side/plate 2 port", load_case="Hogging")
    assert one(result, panel="Bilge", **at).demand == side.demand


def test_plating_with_a_free_edge_is_a_cantilever():
    ship = barge()
    shelf = {"name": "Shelf", "role": "stringer", "path": [[10, 4.5], [9.7, 4.5]], "thickness": 10}
    ship["sections"][0]["panels"].append(shelf)
    ship["load_cases"] = [{"name": "Cargo", "still_water_moment": 0, "wave_moment": 1}]
    ship["load_cases"][0]["pressures"] = {"Shelf": 50}
    result = one(run(**ship), panel="Shelf", side="port")
    # Its plastic moment, 0.95 ReH t²/4, equals P b²/2. The rule rounds its constant by 0.07 %.
    assert result.demand == approx(300 * (2 * 0.05 / (0.95 * 235)) ** 0.5, rel=1e-3)
