"""Steel temperatures from the surroundings, against hand calculations in W, m and degC."""

import math

import numpy as np
import pytest
from pytest import approx

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.response import heat_flow
from hullcheck.engine.response.deckhouse import load_deckhouse
from hullcheck.engine.response.temperature import plating_temperatures, temperatures_with_house
from hullcheck.engine.structure.section import build_section
from tests.helpers import ROOT, select
from tests.tanks import (
    WHOLE,
    Field,
    double_hull,
    plate,
    structure,
    tank_ship,
    temperatures,
    weather,
)

SUNLIGHT = 0.7 * 900
LINES = 0.005
"""The tolerance of the straight lines, as a share of the range."""
OVERHEAD = {"elevation": 90}


def test_equal_surroundings_give_one_temperature_and_no_stress():
    case = weather(3, air="86 °F", sea="303.15 K", contents={"Cargo": "30 degC"}, stress_free=12)
    assert temperatures(double_hull(case)).values == approx(18)
    results = select(assess(from_dict(double_hull(case)), only=["thermal-stress"]), check="yield")
    assert max(r.demand for r in results) < 1e-6


def test_tables_and_additions_are_summed_with_it():
    case = weather(air=20)
    case["temperature"] |= {"by_height": [[0, 0], [6, 12]], "add": {"Deck": 5}}
    T = temperatures(tank_ship([], case))
    assert (T(5, 3), T(2, 6)) == approx((26, 37))


@pytest.mark.parametrize(("thickness", "resistance"), [(None, 0), (100, 2.5)])
def test_a_wall_between_cargo_and_sea_or_air(thickness, resistance):
    tank = WHOLE | ({"insulation": {"thickness": thickness}} if thickness else {})
    T = temperatures(tank_ship([tank], weather(3, air=20, sea=10, contents={"Tank": 80})))
    h = 1 / (1 / 150 + resistance)
    assert T(2.5, 0) == approx((80 * h + 10 * 500) / (h + 500), abs=0.01)
    assert T(2.5, 6) == approx((80 * h + 20 * 15) / (h + 15), abs=0.01)


def test_the_air_above_a_liquid_is_warmed_by_its_surface():
    # Plating that hardly conducts leaves three films in series: surface, inner face, outer face.
    fills = {"Tank": {"density": 1, "level": 4}}
    ship = tank_ship([WHOLE], weather(None, fills, air=0, contents={"Tank": 80}))
    ship["materials"] = {"Poor": {"yield": 235, "modulus": 206e3, "conductivity": 0.005}}
    ship["sections"][0]["material"] = "Poor"
    flow = 80 / (1 / (10 * 10) + 1 / (14 * 10) + 1 / (14 * 15))
    assert temperatures(ship)(2.5, 6) == approx(flow / (14 * 15), rel=1e-3)


def test_longitudinals_draw_heat_as_fins():
    bars = {"stiffeners": [{"profile": "FB 200x10", "at": [2500]}]}
    case = weather(air=0, contents={"Tank": 100})
    T = temperatures(tank_ship([WHOLE | {"film": 10}], case, deck=bars))
    m = math.sqrt(2 * 10 / 0.5)
    fin, plating = 0.5 * m * math.tanh(0.2 * m), 2 * math.sqrt(25 * 0.5)
    assert T(2.5, 6) == T(-2.5, 6) == approx((100 * fin + 40 * plating) / (fin + plating))


def sunny(sun, extra=()):
    """The inside is held at the air's 0 degC, so a plate in the sun takes its light / 25."""
    case = weather(air=0, sun=sun, contents={"Tank": 0})
    return temperatures(tank_ship([WHOLE | {"film": 10}], case, extra=extra))


@pytest.mark.parametrize(("bearing", "abeam"), [("port", 1), (90, -1), (-30, 0.5), ("ahead", 0)])
def test_the_sun_warms_what_faces_it(bearing, abeam):
    T, full = sunny({"elevation": 30, "bearing": bearing}), SUNLIGHT / 25
    side = full * math.cos(math.radians(30)) * abeam
    expected = full / 2, max(side, 0), max(-side, 0), 0
    assert (T(2.5, 6), T(5, 3), T(-5, 3), T(2.5, 0)) == approx(expected, abs=LINES * full)


def test_a_wall_casts_its_shadow_on_the_deck():
    T = sunny({"elevation": 45, "bearing": "port"}, [plate("Wall", "other", [0, 6], [0, 9])])
    lit = SUNLIGHT / 25 / math.sqrt(2)
    assert (T(-1.5, 6), T(-4, 6), T(2.5, 6)) == approx((0, lit, lit), abs=LINES * lit)
    assert T(-3, 6) == approx(lit / 2, rel=1e-5)


def test_the_sun_shines_into_an_open_hold_but_not_a_covered_one():
    hatch, case = {"path": [[5, 6], [3, 6]]}, weather(air=0, sun=OVERHEAD)
    T = temperatures(tank_ship([], case, deck=hatch))
    assert (T(1, 0), T(4.5, 0)) == approx((SUNLIGHT / 30, 0), abs=LINES * SUNLIGHT / 30)
    hold = {"name": "Hold", "outline": [[0, 0], [5, 0], [5, 6], [0, 6]]}
    case = weather(air=0, sun={"elevation": 50, "bearing": "port"})
    covered, decked = (temperatures(tank_ship([hold], case, deck=deck)) for deck in (hatch, {}))
    assert (covered(1, 0), covered(-1, 0)) == approx([decked(1, 0)] * 2, rel=1e-3)


def test_the_sun_from_the_other_side_gives_the_mirror_image():
    def case(side):
        sun = {"elevation": 35, "bearing": side}
        return weather(2.2, air=20, sea=8, sun=sun, contents={f"Cargo {side}": 70})

    T = temperatures(double_hull(case("port"), case("starboard")))
    for y, z in T.pieces.points[::7, 0] / 1e3:
        assert T(y, z, 0) == approx(T(-y, z, 1), abs=1e-6)


def test_a_section_drawn_whole_is_as_its_mirrored_half():
    sun = {"elevation": 35, "bearing": 120}
    fills = {"Cargo port": {"density": 1, "level": 4.4}}
    half = double_hull(weather(2.2, fills, air=20, sea=8, sun=sun, contents={"Cargo port": 70}))
    (section,) = half["sections"]
    others = [
        panel
        | {"name": f"Other {panel['name']}", "path": [[-y, z] for y, z in panel["path"][::-1]]}
        for panel in section["panels"]
        if panel["name"] != "Bulkhead"
    ]
    drawn = {"symmetric": False, "panels": section["panels"] + others}
    drawn["compartments"] = [{"name": "Cargo port", "at": [2, 3]}]
    mirrored, whole = temperatures(half), temperatures(half | {"sections": [section | drawn]})
    for y, z in mirrored.pieces.points[::7, 0] / 1e3:
        assert whole(y, z) == approx(mirrored(y, z), abs=1e-6)


def test_a_result_does_not_depend_on_the_other_load_cases_or_on_the_cutting():
    ship = load(ROOT / "examples" / "tanker.yaml")
    together = Field(*plating_temperatures(structure(ship), ship.load_cases, longest=170))
    for n, case in enumerate(ship.load_cases[3:], 3):
        pieces, alone = plating_temperatures(structure(ship), [case])
        stations = together.pieces.stations
        expected = np.interp(stations, pieces.stations.ravel(), alone.ravel())
        assert together.values[n] == approx(expected, abs=1e-6)


def test_a_solution_that_does_not_balance_is_not_used(monkeypatch):
    monkeypatch.setattr(heat_flow, "BALANCE", -1)
    with pytest.raises(ArithmeticError, match="does not balance"):
        temperatures(double_hull(weather(air=21.5, contents={"Cargo": 47})))


def lengthwise(*cases):
    ship = double_hull(*cases)
    ship["sections"][0] |= {
        "x": 30,
        "holds": [
            {"name": name, "start": x, "end": x + 12, "bulkhead_thickness": 10}
            for name, x in (("Aft", 12), ("Middle", 24), ("Forward", 36))
        ],
    }
    results = assess(from_dict(ship), only=["thermal-stress"], all_cases=True)
    return [
        np.array([r.demand for r in select(results, check="yield-lengthwise", load_case=name)])
        for name in (case["name"] for case in ship["load_cases"])
    ]


def test_beyond_a_hot_hold_the_weather_is_the_same_and_the_tanks_are_empty():
    def case(draught=3, along=None, **contents):
        fills = dict.fromkeys(contents, 0.9)
        given = weather(draught, fills, air=25, sea=10, sun=OVERHEAD, contents=contents)
        given["temperature"] |= {"along": along} if along else {}
        return given

    hot = {"holds": ["Middle"]}
    sun, implied, named, all_hot, deeper = lengthwise(
        case(),
        case(along=hot, Cargo=70),
        case(along=hot | {"elsewhere": "Case 0"}, Cargo=70),
        case(Cargo=70),
        case(draught=5),
    )
    assert implied == approx(named, abs=1e-6)
    for a, b in ((implied, sun), (implied, all_hot), (sun, deeper)):
        assert abs(a - b).max() > 1


HOUSE = [plate("Wall", "side", [2, 6], [2, 9]), plate("Roof", "deck", [2, 9], [0, 9])]


def with_house(*cases, house=None, panels=HOUSE):
    ship = tank_ship([WHOLE], *cases)
    drawn = {"symmetric": True, "web_frame_spacing": 2000, "material": "A", "panels": panels}
    entry = {"name": "House", "start": 0, "end": 30, "hull": "Box", "support": {"stiffness": 5}}
    return from_dict(ship | {"deckhouses": [entry | {"house": house or drawn}]})


def hull_and_house(ship):
    house = build_section(ship.deckhouses[0].house, ship.all_materials)
    both = temperatures_with_house(structure(ship), house, "House", ship.load_cases)
    return [Field(*each) for each in both]


def test_a_house_and_its_hull_are_solved_as_one_section():
    case = weather(3, air=5, sea=9, contents={"Tank": 60}, sun={"elevation": 40, "bearing": 270})
    hull, house = hull_and_house(with_house(case))
    whole = temperatures(tank_ship([WHOLE], case, extra=HOUSE))
    for part, y, z in ((hull, 1, 6), (hull, -3, 6), (hull, 5, 4), (house, 2, 6.1), (house, -1, 9)):
        assert part(y, z) == approx(whole(y, z), abs=1e-6)
    assert house(2, 6) == approx(hull(2, 6))


@pytest.mark.parametrize("floor", [[], [plate("Floor", "other", [0, 6], [2, 6])]])
def test_a_house_that_the_deck_does_not_close_is_noted(floor):
    ship = with_house(weather(air=5, contents={"Tank": 60}), panels=HOUSE + floor)
    notes = load_deckhouse(ship, ship.deckhouses[0], ship.load_cases).notes
    (noted,) = (where for text, where in notes.items() if "does not close" in text)
    assert noted.item() == bool(floor)


def test_a_heated_house():
    _, house = hull_and_house(with_house(weather(air=-5, contents={"House": 20})))
    assert house(0.5, 9) == approx((20 * 10 - 5 * 15) / 25, abs=LINES * 10)


def test_a_house_given_by_its_properties_is_not_assessed_in_surroundings():
    beam = {"area": 0.1, "inertia": 0.1, "centroid": 2, "height": 3, "material": "A"}
    ship = with_house({"still_water_moment": 1000}, weather(air=30, sun=OVERHEAD), house=beam)
    (where,) = load_deckhouse(ship, ship.deckhouses[0], ship.load_cases).not_assessed.values()
    assert where.ravel().tolist() == [False, True]
    assessment = assess(ship, only=["deckhouse-participation"], all_cases=True)
    assert {r.status for r in select(assessment, load_case="Case 1")} == {"not-assessed"}
    assert assessment.verdict == "incomplete"
