"""Holds and `temperature.along` in the ship file."""

import pytest

from hullcheck.engine import from_dict
from hullcheck.engine.problems import InputError
from tests.criteria.hold_ships import box_panels, holds, ship


def described(spaces=None, along=None):
    cases = [
        {"name": "Hot", "temperature": {"add": {"Deck": 20}, "along": along}},
        {"name": "Cold"},
    ]
    panels = [entry | {"corrosion": 2} for entry in box_panels()]
    return ship(panels, holds(20, 40, 60) if spaces is None else spaces, cases, 80)


def refusal(data):
    with pytest.raises(InputError) as caught:
        from_dict(data)
    (problem,) = caught.value.problems
    return str(problem)


def stepped(*steps):
    return [holds(20, 40)[0] | {"steps": [{"panel": "Deck", "thickness": 12} | s for s in steps]}]


def test_holds_meet_whatever_their_units():
    spaces = [*holds("60 ft", "100 ft"), holds(30.48, 50)[0] | {"name": "No. 2"}]
    first, second = from_dict(described(spaces)).sections[0].holds
    assert (first.end, first.bulkhead_thickness) == pytest.approx((second.start, 14))


@pytest.mark.parametrize(
    ("spaces", "words"),
    [
        (holds(40, 20), "forward of the start"),
        ([*holds(20, 40), holds(35, 50)[0] | {"name": "No. 2"}], "lies inside 'No. 1'"),
        ([*holds(20, 40), *holds(40, 50)], "duplicate name"),
        (holds(*range(32)), "past the limit"),
        (holds(20, 40, bulkhead=0.014), "probably in m"),
        ([{"name": "No. 1", "start": 20, "end": 40}], "bulkhead_thickness"),
        (stepped({"panel": "Dek"}), "did you mean 'Deck'"),
        (stepped({"strake": 2}), "no such strake"),
        (stepped({"thickness": 2}), "leaves nothing"),
        (stepped({"end": 41}), "beyond its hold"),
        (stepped({"start": 30, "end": 25}), "has no length"),
        (stepped({"end": 31}, {"start": 30}), "overlaps another step"),
    ],
)
def test_bad_holds(spaces, words):
    assert words in refusal(described(spaces))


@pytest.mark.parametrize(
    ("along", "words"),
    [
        ({}, "either 'holds' or 'factors'"),
        ({"holds": ["No. 1"], "factors": [[0, 1]]}, "either 'holds' or 'factors'"),
        ({"holds": ["No 2"]}, "did you mean 'No. 2'"),
        ({"factors": [[0, 0], [30, 1.5]]}, "1.5"),
        ({"holds": ["No. 1"], "elsewhere": "Colt"}, "did you mean 'Cold'"),
        ({"holds": ["No. 1"], "elsewhere": "Hot"}, "varies along the ship itself"),
    ],
)
def test_bad_variation(along, words):
    assert words in refusal(described(along=along))


def test_variation_needs_holds():
    assert "no section has 'holds'" in refusal(described([], {"factors": [[0, 0], [30, 1]]}))


def test_a_section_must_list_its_hot_neighbour():
    data = described(along={"holds": ["No. 2"]})
    ahead = [holds(60, 75)[0] | {"name": "No. 3"}]
    data["sections"].append(data["sections"][0] | {"name": "Forward", "x": 70, "holds": ahead})
    assert "list it there too" in refusal(data)
    ahead.append(data["sections"][0]["holds"][1])
    assert len(from_dict(data).sections[1].holds) == 2
