"""A deckhouse from the ship file to two beams and their supports."""

import re

import numpy as np
import pytest
import yaml

from hullcheck.engine import assess, from_dict
from hullcheck.engine.problems import InputError
from hullcheck.engine.structure.deckhouse import build_deckhouse
from tests.deckhouses import DRAWN, HOUSE, HULL, ID, SECTION, ship
from tests.helpers import ROOT, one

WALL, TOP = DRAWN["panels"]
DECK = {"breadth": 20, "offset": 2, "thickness": 10}


def built(**keys):
    read = from_dict(ship(**keys))
    return build_deckhouse(read, read.deckhouses[0])


def results(tree):
    return assess(from_dict(tree), only=[ID]).checks


def test_drawings_give_the_results_of_their_properties_worked_by_hand():
    hull = {"area": 0.8 + 0.36, "inertia": 0.8 * 6**2 + 0.36 * 12**2 / 12, "centroid": 6}
    hull |= {"height": 12, "shear_area": 0.36, "material": "A"}
    house = {"area": 0.048 + 0.096, "inertia": 0.048 * (3**2 / 12 + 1) + 0.096 * 0.5**2}
    house |= {"centroid": 2.5, "height": 3, "shear_area": 0.048, "material": "5083-H116"}
    expected = results(ship(hull=hull, house=house))
    for keys in ((hull, DRAWN), ("Box", house), ("Box", DRAWN)):
        for found, wanted in zip(results(ship(hull=keys[0], house=keys[1])), expected, strict=True):
            assert found.demand == pytest.approx(wanted.demand)
            assert found.values == pytest.approx(wanted.values)


def test_corrosion_counts_half_in_the_beam_and_whole_at_the_foot():
    strakes = [{"width": 1000, "thickness": 12}, {"thickness": 8}]
    wall = {"name": "Wall", "path": WALL["path"], "strakes": strakes, "corrosion": 2}
    wall["openings"] = [{"at": 2000, "width": 800}]
    structure = built(hull="Box", house=DRAWN | {"panels": [wall, TOP]})
    sides = 2 * (1000 * 11 + 1200 * 7)
    assert structure.foot_thickness == 2 * 10
    assert structure.house.area == pytest.approx(sides + 16_000 * 6)
    assert structure.house.shear_stiffness == pytest.approx(70e3 / 2.66 * sides)


def test_scantlings_give_the_stiffnesses_worked_by_hand():
    beams = [{"profile": "FB 400x20", "spacing": 800}]
    points = [{"x": 30, "bulkhead": {"thickness": 8, "height": 2.5}}, {"x": 25, "stiffness": 5e4}]
    table = [[24, 1], [96, 3]]
    structure = built(support={"stiffness": table, "deck": DECK, "beams": beams, "points": points})
    inertia = 20 * 400**3 / 12 + 800 * 10**3 / 12 + 8000 / 2 * 205**2
    K, G = 12 * 206e3 * inertia / (2000**2 * (60_000 - 8000)) / 800, 206e3 / 2.6
    assert structure.foundation == pytest.approx(np.array([[24e3, 1 + K], [96e3, 3 + K]]))
    assert structure.points == pytest.approx(np.array([[25e3, 5e4], [30e3, G * 2500 * 8 / 1000]]))
    assert structure.deck_shear == pytest.approx(G * 10 / 1000)
    assert built(support={"deck": DECK, "beams": beams, "deck_shear": 50}).deck_shear == 50


def test_a_cambered_deck_is_checked_at_its_crown():
    bottom, side, deck = SECTION["panels"]
    cambered = SECTION | {"panels": [bottom, side, deck | {"path": [[10, 12], [0, 12.4]]}]}
    house = DRAWN | {"panels": [WALL | {"path": [[8, 12.08], [8, 15]]}, TOP]}
    read = from_dict(ship(hull="Box", house=house) | {"sections": [cambered]})
    hull = build_deckhouse(read, read.deckhouses[0]).hull
    assert hull.centroid + hull.lever == pytest.approx(12_080)
    crown = 400e9 * (12_400 - hull.centroid) / hull.inertia
    assert one(assess(read, only=[ID]), check="deck-stress").demand == pytest.approx(crown)


def test_a_temperature_reaches_a_panel_of_the_house():
    sun = {"name": "Sun", "temperature": {"add": {"Top": 30}}}
    result = results(ship(sun, hull="Box", house=DRAWN))[0]
    assert 5 < abs(result.values["thermal_stress"]) < 70e3 * 2.3e-5 * 30


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"end": 24}, "forward of 'start'"),
        ({"hull": "Bx"}, "did you mean 'Box'"),
        ({"hull": HULL | {"centroid": 13}}, "below 'height'"),
        ({"hull": HULL | {"inertia": 3000}}, "at most 57.5 m4"),
        ({"house": HOUSE | {"material": "5083"}}, "did you mean '5083-H116'"),
        ({"house": HOUSE | {"area": 0}}, "greater than zero"),
        ({"expansion_joints": [96]}, "not between the house's ends"),
        ({"expansion_joints": [50, "50000 mm"]}, "share one place"),
        ({"support": {"stiffness": 0}}, "nothing holds the house"),
        ({"support": {"stiffness": -1}}, "must not be negative"),
        ({"support": {"stiffness": 1, "points": [{"x": 5, "stiffness": 1e5}]}}, "not under"),
        ({"support": {"stiffness": 1, "points": [{"x": 50}]}}, "either 'stiffness' or 'bulkhead'"),
        ({"support": {"beams": [{"profile": "FB 200x10", "spacing": 600}]}}, "add 'deck"),
        ({"support": {"stiffness": 1, "deck": DECK | {"offset": 10}}}, "no room for the house"),
        (
            {"hull": "Box", "house": {k: v for k, v in DRAWN.items() if k != "symmetric"}},
            "add 'symmetric: true'",
        ),
        ({"house": DRAWN | {"panels": [TOP]}}, "has no height"),
        ({"house": DRAWN | {"panels": [WALL | {"effective": 0}, TOP]}}, "house.panels"),
        ({"house": DRAWN | {"panels": [WALL, TOP, TOP | {"name": "Again"}]}}, "overlap"),
        (
            {"hull": "Box", "house": DRAWN | {"panels": [WALL | {"path": [[8, 0], [8, 3]]}]}},
            "not on the top deck of 'Box'",
        ),
    ],
)
def test_bad_input_is_refused_with_its_cause(keys, message):
    with pytest.raises(InputError, match=re.escape(message)):
        from_dict(ship(**keys))


@pytest.mark.parametrize(
    ("keys", "note"),
    [
        ({"hull": HULL | {"inertia": 60}}, "more than its area and height can give"),
        ({"hull": "Box", "start": 61, "end": 119}, "does not lie under the house"),
    ],
)
def test_doubtful_input_is_noted(keys, note):
    assert all(note in " ".join(result.notes) for result in results(ship(**keys)))


def test_the_example_in_the_docs_passes():
    text = (ROOT / "docs" / "deckhouses.md").read_text(encoding="utf-8")
    example = yaml.safe_load(re.search("```yaml\n(.*?)```", text, re.DOTALL)[1])
    assert assess(from_dict(example)).verdict == "pass"
