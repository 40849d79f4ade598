import copy
import io

import numpy as np
import pytest
from rich.console import Console

from hullcheck.engine import assess, from_dict, load, to_dict
from hullcheck.engine.output import terminal
from hullcheck.engine.sizing.change import size_text
from hullcheck.engine.sizing.remedy import remedies
from tests.engine.sizing.ships import girder, strip
from tests.helpers import CASES, select


def remedy(data, **keys):
    assessment = assess(from_dict(data))
    return remedies(assessment, select(assessment, status="fail", **keys)[:1])[0]


def test_a_strip_needs_the_thickness_found_by_hand():
    found = remedy(strip())
    assert found.text() == "P: 8 -> 14.5 mm clears it (0.99)."
    assert found.text("us") == "P: 0.315 -> 0.5709 in clears it (0.99)."
    assert found.utilisation == pytest.approx((14.44 / 14.5) ** 2, rel=2e-3)


def test_steps_are_whole_half_millimetres_and_corrosion_is_added():
    assert remedy(strip(13.3, corrosion=1.2)).changes[0].new == 16


def test_only_the_failing_strake_is_changed():
    # Fields of 500 mm need 5 mm; the second strake begins at a longitudinal.
    strakes = [{"width": 2000, "thickness": 10}, {"thickness": 3}]
    data = girder(0, ["slenderness"], deck={"thickness": None, "strakes": strakes})
    assert remedy(data).text() == "Box/Deck, strake 2: 3 -> 5 mm clears it (1.00)."


def test_a_whole_section_names_the_panel_and_the_least_thickness():
    data = girder(80_000, ["hull-girder-bending"], bottom={"thickness": 14})
    (change,) = remedy(data, check="deck-stress").changes
    assert change.what == "Box/Deck"
    for less, status in ((0, "pass"), (0.5, "fail")):
        data["sections"][0]["panels"][2]["thickness"] = change.new - less
        assert select(assess(from_dict(data)), check="deck-stress")[0].status == status


def test_it_says_when_no_panel_would_do():
    found = remedy(girder(900_000, ["hull-girder-bending"]), check="deck-stress")
    assert not found.clears
    assert (
        found.text()
        == "Cannot be cleared by the plating of any one panel (tried up to three times as thick)."
    )


@pytest.mark.parametrize("profile", ["FB 80x8", "HP 80x6", "T 60x6+40x6", "L 60x40x6x6"])
def test_a_profile_clears_it_and_keeps_its_kind_and_proportions(profile):
    data = girder(50_000, ["local-scantlings", "slenderness"], profile)
    data["load_cases"][0]["draught"] = 14
    keys = {"check": "stiffener-modulus", "panel": "Bottom"}
    (change,) = remedy(data, **keys).changes
    assert change.new.kind == change.old.kind
    mended = copy.deepcopy(data)
    mended["sections"][0]["panels"][0]["stiffeners"][0]["profile"] = size_text(change.new)
    after = assess(from_dict(mended))
    assert 0.75 < max(r.utilisation for r in select(after, **keys)) <= 1
    assert not select(after, criterion="slenderness", status="fail")


def test_a_ring_is_mended_by_its_frame():
    assessment = assess(load(CASES / "ring-tilt.yaml"))
    found = remedies(assessment, assessment.checks)
    assert len(found) == assessment.count("fail") > 0
    assert {r.changes[0].what for r in found} == {"Model cylinder, frame"}


@pytest.mark.parametrize(
    "escape",
    [
        lambda t: {"applies": t < 10},
        lambda t: {"not_assessed": {"Too thick": t >= 10}},
        lambda t: {"errors": {"No solution": t >= 10}},
    ],
)
def test_a_check_that_drops_out_is_not_cleared(third_party, escape):
    third_party(lambda p: {"demand": 12, "capacity": p.thickness} | escape(p.thickness))
    found = remedy(strip() | {"criteria": ["trial"]})
    assert found.text() == "Cannot be cleared by this element alone (tried up to 24 mm)."


def test_the_least_is_found_where_bisection_would_miss_it(third_party):
    def outcome(p):
        return {"demand": np.where((p.thickness == 10.5) | (p.thickness > 14), 1, 3), "capacity": 2}

    third_party(outcome)
    assert remedy(strip() | {"criteria": ["trial"]}).changes[0].new == 10.5


def test_a_waiver_does_not_count_as_clearing():
    waiver = {"criterion": "plating-stress", "check": "combined-stress", "element": "P"}
    waiver |= {"utilisation": 1.5, "reason": "Trial", "accepted_by": "Office"}
    assert remedy(strip() | {"waivers": [waiver]}).changes[0].new == 14.5


def test_worn_plating_is_renewed():
    data = girder(0, ["slenderness"])
    data["gaugings"] = [{"panel": "Deck", "side": "both", "thickness": 4}]
    assert remedy(data).text() == "Box/Deck: renewed at 10 mm clears it (0.50)."


def test_remedies_are_given_only_on_request():
    assessment = assess(from_dict(strip()))
    assert not any("remedy" in check for check in to_dict(assessment)["checks"])
    (given,) = [c["remedy"] for c in to_dict(assessment, remedies=True)["checks"] if "remedy" in c]
    assert given["changes"] == [{"what": "P", "old": 8, "new": 14.5}]
    for asked in (False, True):
        console = Console(file=io.StringIO(), width=160)
        terminal.show(assessment, console, remedies=asked)
        assert ("8 -> 14.5 mm" in console.file.getvalue()) == asked


def test_only_the_first_findings_along_the_holds_get_a_remedy(monkeypatch):
    monkeypatch.setattr("hullcheck.engine.sizing.remedy.MOST_SLOW_TRIALS", 1)
    data = girder(200_000)
    data["load_cases"][0]["temperature"] = {"add": {"Deck": 30}, "along": {"holds": ["B"]}}
    ends = {"A": (30, 44), "B": (44, 56), "C": (56, 70)}
    data["sections"][0]["holds"] = [
        {"name": name, "start": a, "end": b, "bulkhead_thickness": 10}
        for name, (a, b) in ends.items()
    ]
    worst = assess(from_dict(data)).worst(check="yield-lengthwise")[0]
    data["settings"] = {"thermal-stress": {"permissible": 0.99 * worst.demand / 235}}
    assessment = assess(from_dict(data))
    lengthwise = select(assessment, status="fail", check="yield-lengthwise")[:2]
    first, second = remedies(assessment, lengthwise)
    assert first.clears
    assert (second.sought, second.clears, second.utilisation) == (False, False, None)
    assert second.text().startswith("Not sought")
    assert second.to_dict() == {"changes": [], "utilisation": None, "text": second.text()}
