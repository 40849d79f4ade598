"""Waivers, mostly on a box whose deck has one field too wide for its thickness."""

import json

import pytest
import yaml

from hullcheck.engine import InputError, assess, from_dict, to_dict
from tests.helpers import box, one, select

SIGNED = {"reason": "To be renewed\nat the next docking", "accepted_by": "Hull department"}
FIELD = {"criterion": "slenderness", "check": "plate", "section": "Box", "panel": "Deck"}
WAIVER = FIELD | {"position": [4.45, 6], "utilisation": 1.15} | SIGNED


def ship(*waivers, at=(1100, 2000, 2900, 3800, 4700), thickness=10, **keys):
    """Only the deck's outer field is wider than 100 t: 1100 / (100 x 10) = 1.1, on each side."""
    bars = {"profile": "FB 100x10"}
    close = {"stiffeners": [bars | {"first": 500, "spacing": 500, "count": 9}]}
    deck = {"thickness": thickness, "stiffeners": [bars | {"at": list(at)}]}
    side = {"stiffeners": [bars | {"first": 500, "spacing": 500, "count": 11}]}
    data = box(bottom=close, side=side, deck=deck) | {"criteria": ["slenderness"]}
    return data | {"ship": {"length": 100}, "waivers": list(waivers)} | keys


def check(*waivers, **keys):
    return assess(from_dict(ship(*waivers, **keys)))


def waived(assessment):
    return [r.element for r in select(assessment, status="waived")]


def test_a_waiver_reaches_one_side_unless_it_names_both():
    assessment = check(WAIVER)
    assert waived(assessment) == ["Box/Deck/plate 1 port"]
    assert (assessment.verdict, one(assessment, status="fail").side) == ("fail", "starboard")
    both = check(WAIVER | {"both_sides": True})
    assert (both.verdict, len(waived(both))) == ("pass", 2)
    row = one(both, status="waived", side="port")
    assert row.utilisation == pytest.approx(1.1)
    assert row.notes == ("Waived up to 1.15 by Hull department: To be renewed at the next docking",)


def test_beyond_the_accepted_figure_it_fails_again():
    assessment = check(WAIVER | {"both_sides": True}, thickness=9.5)
    (use,) = assessment.waivers
    assert (assessment.verdict, use.state, waived(assessment)) == ("fail", "exceeded", [])
    assert "1.158 is beyond the 1.15" in use.detail


def test_a_passing_row_stays_a_pass():
    assessment = check(WAIVER, thickness=12)
    assert (assessment.waivers[0].state, waived(assessment)) == ("not-needed", [])


@pytest.mark.parametrize(
    "position",
    [
        "4.45, 6.00",
        "(4.45, 6.00)",
        "y 4.45, z 6.00 m",
        "y = 4.45 m, z = 6 m",
        "y 14.6 z 19.7 ft",
        "(14.60, 19.69) ft",
        "4,45; 6,00",
        ["4450 mm", "6010 mm"],
        [4.9, 6],
    ],
)
def test_a_position_as_printed(position):
    assert waived(check(WAIVER | {"position": position})) == ["Box/Deck/plate 1 port"]


def test_one_more_longitudinal_elsewhere_does_not_move_it():
    wide = WAIVER | {"position": [2.55, 6]}
    before = check(wide, at=(950, 1900, 3000, 3900, 4700))
    after = check(wide, at=(400, 950, 1900, 3000, 3900, 4700))
    assert waived(before) == ["Box/Deck/plate 3 port"]
    assert waived(after) == ["Box/Deck/plate 4 port"]


def test_a_split_field_keeps_it_only_in_the_part_that_holds_the_point():
    waiver = WAIVER | {"position": [4.45, 6], "utilisation": 3}
    assessment = check(waiver, at=(1100, 2200, 3100, 4000, 4700))
    assert waived(assessment) == ["Box/Deck/plate 1 port"]
    assert select(assessment, status="fail", element="Box/Deck/plate 2 port")
    on_it = check(waiver | {"position": [3.9, 6]}, at=(1100, 2200, 3100, 4000, 4700))
    assert waived(on_it) == []
    assert "on the support between" in on_it.waivers[0].detail


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"position": [4.45, 5.5]}, "no plating of 'Deck'"),
        ({"panel": "Side"}, "no plating of 'Side'"),
        ({"check": "plates"}, "did you mean 'plate'"),
        ({"check": "web"}, "no longitudinal of 'Deck'"),
        ({"check": "flange", "position": [3.9, 6]}, "no result for such a place"),
        ({"criterion": "iacs"}, "is a set"),
        ({"criterion": "panel-buckling"}, "does not select"),
        ({"kind": "longitudinal"}, "no result for such a longitudinal"),
        ({"panel": None, "position": None}, "add 'panel' and 'position'"),
        (
            {"section": None, "panel": None, "position": None, "element": "Box/Deck/plate 1 port"},
            "section: Box, panel: Deck, position: [4.45, 6]",
        ),
    ],
)
def test_one_that_matches_nothing_is_reported(change, words):
    assessment = check(WAIVER | change)
    assert (assessment.waivers[0].state, waived(assessment)) == ("unmatched", [])
    assert "matches nothing" in assessment.warnings[0]
    assert words in assessment.warnings[0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"position": None}, "add 'position'"),
        ({"panel": None}, "add 'panel'"),
        ({"section": None}, "add the place"),
        ({"element": "P"}, "either 'element'"),
        ({"utilisation": 0.9}, "above 1"),
        ({"position": "amidships"}, "expected y and z"),
        ({"panel": "Dek"}, "did you mean 'Deck'"),
        ({"reason": " "}, "reason"),
        ({"side": "port"}, "the sign of y"),
        ({"place": {"panel": "Deck"}}, "beside 'check'"),
    ],
)
def test_bad_waivers_are_refused(change, words):
    with pytest.raises(InputError, match=words):
        from_dict(ship(WAIVER | change))


HOT = {"name": "Hot", "still_water_moment": 250000, "temperature": {"add": {"Deck": 5}}}


def test_the_position_tells_a_field_from_a_longitudinal():
    waiver = WAIVER | {"criterion": "thermal-stress", "check": "yield", "utilisation": 2}
    keys = {"criteria": ["thermal-stress"], "load_cases": [HOT]}
    assert waived(check(waiver, **keys)) == ["Box/Deck/plate 1 port"]
    foot = waiver | {"position": [3.9, 6]}
    assert waived(check(foot, **keys)) == ["Box/Deck/longitudinal 1 port"]
    assert check(foot | {"kind": "plate"}, **keys).waivers[0].state == "unmatched"


def test_a_figure_within_the_waiver_is_not_shown_as_beyond_it():
    (use,) = check(WAIVER | {"utilisation": 1.1579}, thickness=9.5).waivers
    assert use.detail.startswith("1.15789 is within the 1.1579 accepted")


def test_a_whole_section_needs_no_position():
    whole = {"criterion": "hull-girder-bending", "check": "deck-stress", "section": "Box"}
    whole |= SIGNED | {"utilisation": 3}
    particulars = {"length": 100, "breadth": 10, "depth": 6, "block_coefficient": 0.7}
    case = HOT | {"wave_moment": 1000}
    keys = {"criteria": ["hull-girder-bending"], "load_cases": [case], "ship": particulars}
    assert one(check(whole, **keys), status="waived").check == "deck-stress"
    placed = check(whole | {"panel": "Deck", "position": [4, 6]}, **keys)
    assert "leave out 'panel'" in placed.waivers[0].detail


def entry(*loads, accepted=5):
    plate = {"name": "P", "length": 700, "breadth": 7000, "thickness": 12, "material": "A"}
    loads = [load | {"name": f"Load {n}"} for n, load in enumerate(loads)]
    waiver = {"criterion": "plating-stress", "check": "combined-stress", "element": "P"}
    return from_dict(
        {
            "format": 1,
            "criteria": ["plating-stress"],
            "plates": [plate | {"loads": loads}, plate | {"name": "Q", "loads": loads}],
            "waivers": [waiver | SIGNED | {"utilisation": accepted}],
        }
    )


def test_every_load_case_is_held_to_the_figure():
    # q b^2 / 2 t^2 is 255 and 340 MPa: 1.09 and 1.45 of the yield stress.
    ship = entry({"pressure": 150}, {"pressure": 200}, accepted=1.3)
    assert waived(assess(ship)) == []
    assert one(assess(ship, all_cases=True), status="waived").load_case == "Load 0"
    assert waived(assess(entry({"pressure": 150}))) == ["P"]


def test_a_buckled_case_is_not_hidden_behind_a_waived_one():
    # The strip buckles at 186,000 x (12 / 700)^2 = 55 MPa.
    assessment = assess(entry({"pressure": 200}, {"pressure": 10, "sigma_x": -60}))
    row = one(assessment, element="P", check="combined-stress")
    assert (row.load_case, row.status) == ("Load 0", "fail")
    assert "past buckling" in assessment.waivers[0].detail


def test_a_case_that_was_not_checked_keeps_the_verdict_incomplete(monkeypatch):
    from hullcheck.engine.assessment import runner

    def judge(criterion, outcome, all_cases, real=runner.judge):
        missing = {"No data": outcome.elements.cases == "B"}
        demand = outcome.demand + 0 * outcome.elements.sigma_x
        changed = type(outcome)(**vars(outcome) | {"not_assessed": missing, "demand": demand})
        return real(criterion, changed, all_cases)

    monkeypatch.setattr(runner, "judge", judge)
    cases = [{"name": "A"}, {"name": "B"}]
    assessment = check(WAIVER | {"both_sides": True}, load_cases=cases)
    assert (len(waived(assessment)), assessment.verdict) == (2, "incomplete")


def test_leaving_the_criterion_out_is_no_mismatch():
    assessment = assess(from_dict(ship(WAIVER)), only=["plating-stress"])
    assert assessment.waivers[0].state == "not-checked"


def test_waivers_are_named_with_the_verdict(run, tmp_path):
    data = ship(WAIVER | {"both_sides": True}, WAIVER | {"position": [0, 3]})
    (tmp_path / "ship.yaml").write_text(yaml.safe_dump(data))
    status, printed = run("check", "ship.yaml", "-o", "out.json")
    assert status == 0
    assert "Box/Deck at y ±4.45, z 6 m: 1.10" in printed
    assert "2 waived. Waivers: 1 applied, 1 unmatched" in printed
    assert "matches nothing" in printed
    listed = json.loads((tmp_path / "out.json").read_text())["waivers"]
    assert listed == to_dict(assess(from_dict(data)))["waivers"]
    assert [(w["state"], len(w["matched"])) for w in listed] == [("applied", 2), ("unmatched", 0)]
    assert listed[0]["position"] == [4.45, 6]
