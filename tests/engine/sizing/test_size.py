import numpy as np
import pytest
import yaml

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.sizing.size import size
from hullcheck.engine.structure.profiles import Profiles
from tests.engine.sizing.ships import PARTICULARS, girder, save, strip
from tests.helpers import CASES, ROOT


@pytest.fixture
def sized(tmp_path):
    def sized(data, **options):
        return size(save(tmp_path, data), tmp_path / "out.yaml", **options)

    return sized


def new(sizing):
    return {change.what: change.new for change in sizing.changes}


def test_a_strip_gets_the_thickness_found_by_hand_from_either_side(sized):
    up = sized(strip(5))
    assert (new(up), up.assessment.verdict) == ({"P": 14.5}, "pass")
    assert up.weights[0][1:3] == pytest.approx([0.7 * 7 * t * 7.85e-3 for t in (5, 14.5)])
    assert new(sized(strip(30))) == {}
    assert new(sized(strip(30), reduce=True)) == {"P": 14.5}


def test_no_strake_of_a_sized_girder_can_lose_a_step(sized, tmp_path):
    sizing = sized(girder(40_000, ["core", "iacs"]))
    assert sizing.assessment.verdict == "pass"
    assert sizing.weights[0].after > sizing.weights[0].before
    grown = 0
    for index in range(3):
        data = yaml.safe_load((tmp_path / "out.yaml").read_text())
        panel = data["sections"][0]["panels"][index]
        assert panel["thickness"] >= 10
        if panel["thickness"] > 10:
            grown, panel["thickness"] = grown + 1, panel["thickness"] - 0.5
            assert assess(from_dict(data)).verdict == "fail"
    assert grown


def test_girder_steel_goes_to_the_flanges(sized):
    # With the wave moment of UR S11, each flange needs M / 175 D less a sixth of the sides' area.
    M = (130_000 + 190 * 7.922 * 100**2 * 10 * 0.7e-3) * 1e6
    sizing = sized(girder(130_000, ["hull-girder-bending"]))
    sides = 2 * (6000 * 10 + 11 * 1440)
    least = (2 * (M / 175 / 6000 - sides / 6) + sides) * 7.85e-6
    assert sizing.assessment.verdict == "pass"
    assert sizing.weights[0].after == pytest.approx(least, rel=0.03)


def test_reducing_stops_at_the_rule_minimums(sized):
    thick = {"thickness": 20, "corrosion": 1}
    data = girder(1000, profile="T 300x14+120x20", bottom=thick, side=thick, deck=thick)
    data["load_cases"][0]["temperature"] = {"add": {"Deck": 1}}
    found = new(sized(data, reduce=True))
    # Net, at 100 m: keel 7.5 + 3, side 4.5 + 2, stiffeners 4.5 + 0.7. The deck spans 100 x 10 mm.
    assert [found[f"Box/{name}"] for name in ("Bottom", "Side", "Deck")] == [11.5, 7.5, 11]
    bar = found["Box/Deck, longitudinals"]
    assert bar.thinnest == 6.5
    # I / A must be 0.81 x 2^2 cm2, with 0.8 x 750 x 19 mm of plating on the innermost.
    beam = Profiles.of([bar]).less(1).with_plate(600, 19)
    assert 324 <= beam.inertia / beam.area < 400


@pytest.mark.parametrize("profile", ["FB 200x20", "HP 300x13", "T 300x14+150x20", "L 300x90x13x17"])
def test_reducing_keeps_the_slenderness_limits_unasked(sized, profile):
    wide = {"profile": profile, "first": 1000, "spacing": 1000, "count": 5}
    deck = {"thickness": 20, "material": "AH36", "stiffeners": [wide]}
    data = girder(1000, profile=profile, deck=deck)
    data["load_cases"][0]["temperature"] = {"add": {"Deck": 1}}
    sizing = sized(data, reduce=True)
    assert sizing.weights[0].after < sizing.weights[0].before
    assert assess(sizing.assessment.ship, only=["slenderness"]).verdict == "pass"


def test_what_was_not_checked_is_not_reduced(sized):
    sizing = sized(girder(0, ["plating-stress"]) | {"load_cases": []}, reduce=True)
    assert new(sizing) == {}
    assert sizing.assessment.verdict == "incomplete"
    assert "a check on them could not be made" in sizing.notes[0]


def test_a_third_party_criterion_with_a_plateau(sized, third_party):
    third_party(lambda p: {"demand": np.where(p.thickness < 11.2, 3, 1), "capacity": 2})
    assert new(sized(strip() | {"criteria": ["trial"]})) == {"P": 11.5}


@pytest.mark.parametrize(
    "outcome",
    [
        lambda p: {"demand": 3 + 0 * p.thickness, "capacity": 2},
        lambda p: {"demand": 500, "capacity": p.thickness},
        lambda p: {"demand": 12, "capacity": p.thickness, "applies": p.thickness < 10},
        lambda p: {"demand": 12, "capacity": p.thickness, "not_assessed": {"x": p.thickness > 9}},
    ],
)
def test_no_steel_is_spent_on_what_cannot_be_mended(sized, third_party, outcome):
    third_party(outcome)
    sizing = sized(strip() | {"criteria": ["trial"]})
    assert (new(sizing), sizing.assessment.verdict) == ({}, "fail")


def test_a_waiver_is_kept_but_never_spent(sized):
    waiver = {"criterion": "plating-stress", "check": "combined-stress", "element": "P"}
    waivers = {"waivers": [waiver | {"utilisation": 2, "reason": "Trial", "accepted_by": "Office"}]}
    assert new(sized(strip(13) | waivers, reduce=True)) == {}
    assert new(sized(strip(20) | waivers, reduce=True)) == {"P": 14.5}


def test_a_cylinder(tmp_path):
    sizing = size(CASES / "ring-tilt.yaml", tmp_path / "out.yaml")
    assert sizing.assessment.verdict == "pass"
    assert "in, side: inside" in (tmp_path / "out.yaml").read_text()


def test_the_starter_ship_is_made_lighter_and_still_passes(tmp_path):
    told = []
    options = {"reduce": True, "progress": lambda *done: told.append(done)}
    sizing = size(ROOT / "examples" / "starter.yaml", tmp_path / "out.yaml", **options)
    assert assess(load(tmp_path / "out.yaml")).verdict == "pass"
    assert sizing.weights[0].after < sizing.weights[0].before
    assert "Midship/Bilge" not in new(sizing)
    assert told == sorted(told) != []


def test_the_holds_are_solved_for_the_design_that_is_written(sized):
    data = girder(120_000)
    data["load_cases"][0]["temperature"] = {"add": {"Deck": 30}, "along": {"holds": ["B"]}}
    hold = {"bulkhead_thickness": 10}
    ends = {"A": (30, 44), "B": (44, 56), "C": (56, 70)}
    holds = [hold | {"name": name, "start": a, "end": b} for name, (a, b) in ends.items()]
    data["sections"][0]["holds"] = holds
    sizing = sized(data, reduce=True)
    assert sizing.changes
    assert sizing.assessment.verdict == "pass"
    assert sizing.assessment.worst(check="yield-lengthwise")[0].utilisation > 0.9


def test_the_command(run, tmp_path):
    before = save(tmp_path, strip() | {"ship": PARTICULARS}).read_bytes()
    status, printed = run("size", "ship.yaml", "-o", "out.yaml")
    assert status == 0
    assert "P: 8 -> 14.5 mm" in printed
    assert "Weight of Plates: 0.3077 t -> 0.5577 t (+81.2 %)" in printed
    for output, words in (
        ("out.yaml", "--force"),
        ("ship.yaml", "never written over"),
        ("out.pdf", ".yaml"),
        ("missing/out.yaml", "folder"),
    ):
        status, printed = run("size", "ship.yaml", "-o", output)
        assert (status, words in printed) == (2, True)
    assert (tmp_path / "ship.yaml").read_bytes() == before
    save(tmp_path, strip(pressure=4000))
    status, printed = run("size", "ship.yaml", "-o", "out.yaml", "--force")
    assert (status, "Could not mend the 1 failure" in printed) == (1, True)
