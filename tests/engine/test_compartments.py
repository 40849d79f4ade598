"""Compartments, and the pressure of what fills them, against hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from hullcheck.engine import InputError, assess, from_dict, load
from hullcheck.engine.response.assumptions import describe_load_case, load_assumptions
from hullcheck.engine.response.pressure import plating_pressures
from hullcheck.engine.structure.compartments import cells_of, compartment_warnings, tanks_of
from tests.helpers import ROOT, select
from tests.tanks import (
    BALLAST,
    BULKHEAD,
    CARGO,
    INNER_BOTTOM,
    INNER_SIDE,
    WHOLE,
    double_hull,
    plate,
    pressures,
    structure,
    tank_ship,
    weather,
)

G = 9.81
HATCH = {"path": [[5, 6], [3, 6]]}
HOLD = [[0, 0], [5, 0], [5, 6], [0, 6]]


def refusal(ship):
    with pytest.raises(InputError) as caught:
        from_dict(ship)
    return str(caught.value)


def test_the_cells_of_a_double_hull():
    built = structure(from_dict(double_hull()))
    assert sorted(cells_of(built).areas / 1e6) == approx([4, 4, 6, 6, 20, 20])
    girths = {t.name: built.plating.length @ t.boundary / 1e3 for t in tanks_of(built)}
    # The ballast tank's two cells have 10 and 14 m round them, and share 1 m.
    assert girths == approx(
        {"Cargo port": 18, "Cargo starboard": 18, "Ballast port": 22, "Ballast starboard": 22}
    )


def test_a_cell_across_the_centreline_is_one_tank():
    (tank,) = tanks_of(structure(from_dict(tank_ship([WHOLE]))))
    assert (tank.name, tank.bottom, tank.top) == ("Tank", 0, 6000)


def test_liquid_presses_from_its_own_side():
    p = pressures(double_hull({"fills": {"Cargo": {"density": 0.9, "level": 5}}}))
    assert p(2, 1) == p(-2, 1) == approx(0.9 * G * 4)
    assert p(4, 2.5) == approx(0.9 * G * 2.5)
    assert p(4, 5.5) == p(2, 6) == p(0, 3) == p(5, 3) == p(4, 0.5) == 0


def test_ballast_cargo_sea_and_given_pressure_are_summed_by_sign():
    fills = {"Cargo": {"density": 0.9}, "Ballast": {"density": 1.025, "air_pipe_head": 0.76}}
    p = pressures(double_hull({"draught": 4, "fills": fills, "pressures": {"Inner bottom": 7}}))
    assert (p(2, 0), p(5, 2)) == approx([1.025 * G * (4 - 6.76)] * 2)
    assert p(2, 1) == approx(0.9 * G * 5 - 1.025 * G * 5.76 + 7)
    assert p(4.5, 6) == approx(-1.025 * G * 0.76)
    assert p(4, 0.5) == 0


def test_one_side_alone():
    p = pressures(double_hull({"fills": {"cargo  Starboard": 1.0}}))
    assert (p(-2, 1), p(2, 1), abs(p(0, 2))) == approx((G * 5, 0, G * 4))


@pytest.mark.parametrize("acceleration", [0.5, "0.5 g", "4.905 m/s²"])
def test_acceleration_acts_on_the_contents_but_not_on_the_air_pipe(acceleration):
    fill = {"density": 1, "air_pipe_head": 2, "vapour_pressure": 25}
    ship = double_hull({"fills": {"Cargo": fill}, "vertical_acceleration": acceleration})
    p = pressures(ship)
    assert p(2, 1) == approx(G * 7 + 0.5 * G * 5 + 25)
    assert p(2, 6) == approx(-(G * 2 + 25))
    assert from_dict(ship).load_cases[0].is_dynamic


def test_dry_bulk_on_a_floor_a_hopper_a_wall_and_an_overhang():
    extra = [plate("Hopper", "hopper", [3, 0], [5, 2]), plate("Top", "topside", [5, 4], [3, 6])]
    ore = {"density": 2, "level": 5, "angle_of_repose": 30}
    p = pressures(tank_ship([WHOLE], {"fills": {"Tank": ore}}, extra=extra))
    assert -p(1, 0) == approx(2 * G * 5)
    assert p(4, 1) == p(-4, 1) == approx(2 * G * 4 * 0.75)
    assert -p(5, 3) == approx(2 * G * 2 * 0.5)
    assert p(4.5, 4.5) == 0


@pytest.mark.parametrize("seed", range(5))
def test_the_plating_carries_the_weight_of_the_liquid(seed):
    rng = np.random.default_rng(seed)
    foot, knuckle, level = rng.uniform(1, 4), rng.uniform(1, 3), rng.uniform(3, 6)
    path = [[foot, 0], [5, knuckle]][:: rng.choice([1, -1])]
    case = {"fills": {"Tank": {"density": 1, "level": level}}}
    tank = {"name": "Tank", "at": [0.5, 4]}
    ship = from_dict(tank_ship([tank], case, extra=[plate("Hopper", "hopper", *path)]))
    pieces, p = plating_pressures(structure(ship), ship.load_cases)
    force = (p[0].mean(axis=1) * pieces.length) @ structure(ship).plating.normal[pieces.segment]
    assert force == approx([0, -G * (10 * level - (5 - foot) * knuckle)], abs=1e-9)


def test_a_trunk_that_stands_free_in_a_tank_is_pressed_from_outside():
    trunk = plate("Trunk", "other", [0, 1], [1, 1], [1, 2], [0, 2])
    p = pressures(tank_ship([WHOLE], {"fills": {"Tank": 1}}, extra=[trunk]))
    assert (p(0.5, 1), p(0.5, 2)) == approx((G * 5, G * 4))


@pytest.mark.parametrize("stray", [0, 0.06, -0.06])
def test_an_outline_takes_an_open_hold_even_if_it_is_drawn_roughly(stray):
    outline = [[0, -stray], [5 + stray, -stray], [5 + stray, 6 + stray], [0, 6 + stray]]
    case = {"fills": {"Hold": {"density": 1, "level": 7}}}
    p = pressures(tank_ship([{"name": "Hold", "outline": outline}], case, deck=HATCH))
    assert (p(2, 0), p(-5, 2), p(4, 6)) == approx((-G * 7, -G * 5, -G))


def test_an_outline_follows_an_arc_by_its_corner():
    bilge = plate("Bilge", "bilge", [4, 0], [5, 1], radius=1)
    shell = {"bottom": {"path": [[0, 0], [4, 0]]}, "side": {"path": [[5, 1], [5, 6]]}}
    hold = {"name": "Hold", "outline": HOLD}
    ship = from_dict(tank_ship([hold], extra=[bilge], deck=HATCH, **shell))
    built = structure(ship)
    assert built.plating.length @ tanks_of(built)[0].boundary == approx(11e3 + 500 * math.pi)


def test_an_outline_and_a_point_give_the_same_tank():
    case = {"fills": {"Cargo port": 0.9}}
    outlined = {"name": "Cargo", "outline": [[0, 1], [4, 1], [4, 6], [0, 6]]}
    by_outline = pressures(double_hull(case, compartments=[outlined, BALLAST]))
    assert by_outline.values == approx(pressures(double_hull(case)).values)


def test_the_criteria_see_the_pressure():
    bars = {"stiffeners": [{"profile": "FB 150x12", "first": 500, "spacing": 500, "count": 7}]}
    extra = [INNER_BOTTOM | bars, INNER_SIDE]
    ship = tank_ship([CARGO], {"fills": {"Cargo": 0.9}}, extra=extra)
    ship["criteria"] = ["local-scantlings"]
    ship["ship"] = {"length": 100}
    results = select(assess(from_dict(ship)), panel="Inner bottom", check="plate-thickness")
    assert [r.values["pressure"] for r in results] == approx([0.9 * G * 5] * 15)


@pytest.mark.parametrize(
    ("compartments", "message"),
    [
        ([{"name": "A", "at": [7, 3]}], "lies in no closed cell"),
        ([{"name": "A", "at": [4, 3]}], "lies on the plating of 'Inner side'"),
        ([CARGO, {"name": "B", "at": [1, 5]}], "picks a cell that belongs to 'Cargo'"),
        ([CARGO, {"name": "B", "outline": HOLD}], "overlaps 'Cargo' along"),
        ([CARGO, CARGO], "duplicate name"),
        ([CARGO, BALLAST | {"name": "Cargo port"}], "cannot be told from 'Cargo port'"),
        ([{"name": "A"}], "give either 'at'"),
        ([{"name": "A", "outline": [[1, 2], [2, 2]]}], "at least three"),
        ([{"name": "A", "outline": [[1, 2], [2, 2], [2, 3]]}], "touches no plating"),
        ([{"name": "A", "outline": [[0, 1], [4, 1], [4, 3], [0, 3]]}], "partway across a plate"),
        (
            [CARGO | {"insulation": {"thickness": 50, "panels": ["Side"]}}],
            "not in this compartment",
        ),
    ],
)
def test_compartments_that_are_refused(compartments, message):
    assert message in refusal(double_hull(compartments=compartments))


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"fills": {"Crago": 1}}, "did you mean 'Cargo'"),
        ({"fills": {"Cargo": 1, "Cargo port": 1}}, "is given already"),
        ({"fills": {"Cargo": 1025}}, "outside the range"),
        ({"fills": {"Cargo": {"density": 1, "level": 0.5}}}, "measure it from the baseline"),
        ({"fills": {"Cargo": {"density": 1, "level": 5, "air_pipe_head": 1}}}, "full compartment"),
        ({"fills": {"Cargo": 1}, "vertical_acceleration": 3.5}, "not m/s2"),
        ({"vertical_acceleration": 0.3}, "acts on 'fills' alone"),
        (weather(3, air=10), "add 'sea'"),
        (weather(air=10, sea=5), "without 'draught'"),
        (weather(air=293), "a bare number is in degC"),
        (weather(air="20 K"), "not a change"),
        (weather(air=10, contents={"Oil": 60}), "unknown compartment 'Oil'"),
        (weather(None, {"Cargo": 1}, air=9, contents={"Cargo port": 60}), "'Cargo starboard' is"),
        (weather(air=10, sun={"elevation": 30}), "add 'bearing'"),
        (weather(air=10, sun={"elevation": 30, "bearing": "prot"}), "did you mean 'port'"),
    ],
)
def test_loads_that_are_refused(case, message):
    assert message in refusal(double_hull(case))


def test_a_tank_without_a_centre_bulkhead_has_no_sides():
    assert "is one space" in refusal(tank_ship([WHOLE], {"fills": {"Tank port": 1}}))


def test_a_manhole_into_an_unnamed_cell_is_pointed_out():
    extra = [INNER_BOTTOM, BULKHEAD, INNER_SIDE | {"openings": [{"at": 500, "width": 400}]}]

    def warnings(*compartments):
        return compartment_warnings(structure(from_dict(tank_ship(compartments, extra=extra))))

    (warning,) = warnings({"name": "Ballast", "at": [2, 0.5]})
    assert "stops at an opening in 'Inner side'" in warning
    assert warnings(BALLAST) == []


@pytest.mark.parametrize("deck", [{}, HATCH])
@pytest.mark.parametrize(
    ("bottom", "side", "top", "message"),
    [
        (1, 4, 6, None),
        (0, 5, 6, None),
        (0.4, 4, 6, "both faces of 'Inner bottom'"),
        (1, 4, 7, "both faces of 'Deck'"),
        (1.3, 4, 6, "stops short of 'Inner bottom'"),
    ],
)
def test_an_outline_that_misses_its_plating_is_pointed_out(deck, bottom, side, top, message):
    hold = {"name": "Hold", "outline": [[0, bottom], [side, bottom], [side, top], [0, top]]}
    wall = INNER_SIDE | {"path": [[4, 0], [4, 0.4], [4, 1.3], [4, 6]]}
    ship = from_dict(tank_ship([hold], extra=[INNER_BOTTOM, wall], deck=deck))
    warnings = " ".join(compartment_warnings(structure(ship)))
    if side == 5 and deck:
        message = "both faces of 'Inner bottom', 'Inner side'"
    assert message in warnings if message else not warnings


def test_a_tank_top_that_is_wetted_by_its_role_is_pointed_out():
    def warnings(**keys):
        top = plate("Tank top", "deck", [0, 1], [5, 1], **keys)
        ship = from_dict(tank_ship([{"name": "Ballast", "at": [2, 0.5]}], extra=[top]))
        return " ".join(assess(ship, only=["thermal-stress"]).warnings)

    assert "'Tank top', whose role makes it wetted" in warnings()
    assert "Tank top" not in warnings(wetted=False)


def test_every_load_is_put_into_words():
    case = load(ROOT / "examples" / "tanker.yaml").load_cases[-1]
    assert describe_load_case(case, "us")[2:] == [
        "Draught: 26.25 ft",
        "Cargo port: liquid of 63.99 lb/ft³, full",
        "Ballast starboard: liquid of 63.99 lb/ft³, full",
        "Temperatures: air 95 °F, sea 77 °F, Cargo port 86 °F, Ballast starboard 77 °F; "
        "free of stress at 59 °F",
        "Sun: 60 deg high, from port, 285.3 Btu/h ft², absorptivity 0.7",
    ]


def test_defaults_are_printed_as_ours_and_given_values_are_not():
    lined = CARGO | {"insulation": {"thickness": 80}}
    case = weather(air=10, films={"air": 25}, sun={"elevation": 90, "flux": 800})
    text = " ".join(load_assumptions(from_dict(double_hull(case, compartments=[lined])), "si"))
    for expected in (
        "open air 25 W/m²K, sea 500 W/m²K (ours)",
        "50 W/mK (ours) for A",
        "beam of 800 W/m², with an absorptivity of 0.7 (ours)",
        "bounded by Deck, Inner bottom, Inner side, Bulkhead",
        "insulation 80 mm thick, of 0.04 W/mK (ours)",
    ):
        assert expected in text
