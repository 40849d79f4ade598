"""What became of each check, what was loosened, and the causes."""

import json
from importlib import metadata

import pytest

from hullcheck.engine import assess, from_dict, to_dict
from hullcheck.engine.comparison import causes
from hullcheck.engine.comparison.comparison import compare
from hullcheck.engine.plugin import (
    Check,
    Criterion,
    Factor,
    Outcome,
    Quantity,
    Settings,
    registry,
    setting,
)
from tests.engine.comparison.revisions import ROW, barge, compared, having, panel, revised

ID = "biaxial-plate-strength"


def plates(*stresses, thickness=10, permissible=None):
    """One plate in tension, whose utilisation is its stress over 0.9 x 235 = 211.5 MPa."""
    loads = [{"name": f"Load {n}", "sigma_x": stress} for n, stress in enumerate(stresses, 1)]
    plate = {"name": "P", "length": 2000, "breadth": 400, "thickness": thickness, "material": "A"}
    ship = {"format": 1, "criteria": [ID], "plates": [plate | {"loads": loads}]}
    return ship | ({"settings": {ID: {"permissible": permissible}}} if permissible else {})


def waived(ship, utilisation):
    waiver = {"criterion": ID, "check": "ultimate", "element": "P", "utilisation": utilisation}
    return ship | {"waivers": [waiver | {"reason": "Carlings", "accepted_by": "Hull"}]}


@pytest.mark.parametrize(
    ("old", "new", "change", "outcome"),
    [
        (200, 220, "new-failure", "worse"),
        (220, 200, "fixed", "no-worse"),
        (100, 120, "worse", "no-worse"),
        (220, 230, "worse", "worse"),
        (220, 220.01, "worse", "worse"),
        (230, 220, "better", "no-worse"),
        (100, 100.01, "same", "no-worse"),
        (220, 220, "same", "no-worse"),
        (220, "31.91 ksi", "same", "no-worse"),
    ],
)
def test_the_words_and_the_outcome(old, new, change, outcome):
    comparison = compared(plates(old), plates(new))
    (check,) = comparison.checks
    assert (check.change, comparison.outcome) == (change, outcome)
    assert check.old_utilisation == pytest.approx(old / 211.5)


def test_an_added_check_that_fails_is_a_new_failure():
    for stress, change in ((100, "added"), (220, "new-failure")):
        new = plates(100)
        new["plates"].append(plates(stress, thickness=14)["plates"][0] | {"name": "Q"})
        assert [check.change for check in compared(plates(100), new).checks] == ["same", change]
    (cause,) = compared(plates(100), new).checks[1].causes
    assert (cause.changes[0].key, cause.effect, cause.fails_alone) == (("plates", "Q"), None, True)


@pytest.mark.parametrize(
    ("old", "new", "text", "change"),
    [
        (plates(220), plates(220, permissible=1), f"{ID}: permissible 0.9 -> 1", "same"),
        (plates(100), plates(100, permissible=1), f"{ID}: permissible 0.9 -> 1", "same"),
        (plates(205), plates(220, permissible=1), f"{ID}: permissible 0.9 -> 1", "worse"),
        (plates(100, 220), plates(100), "Plate P: load Load 2, removed", "same"),
        (plates(220), waived(plates(220), 1.1), f"Waiver of {ID} ultimate, P: added", "same"),
        (plates(230), waived(plates(220), 1.1), f"Waiver of {ID} ultimate, P: added", "same"),
        (waived(plates(220), 1.1), waived(plates(240), 1.2), "utilisation 1.1 -> 1.2", "worse"),
        (plates(220), plates(220) | {"criteria": ["slenderness"]}, f"{ID}: dropped", "removed"),
    ],
)
def test_what_is_loosened_comes_first_and_is_no_improvement(old, new, text, change):
    comparison = compared(old, new)
    first, *others = comparison.changes
    assert first.loosens
    assert text in first.text
    assert not any(other.loosens for other in others)
    assert [check.change for check in comparison.checks if check.criterion == ID] == [change]


def test_a_real_improvement_beside_a_loosened_limit_still_counts():
    assert compared(plates(220), plates(200, permissible=1)).checks[0].change == "fixed"
    (check,) = compared(plates(230), plates(220, permissible=1)).checks
    assert (check.change, check.new_status, check.is_hidden) == ("better", "pass", True)


def test_a_loosened_limit_does_not_hide_a_failure_that_got_worse():
    comparison = compared(plates(240), plates(250, permissible=1))
    assert comparison.checks[0].new_utilisation < comparison.checks[0].old_utilisation
    assert comparison.outcome == "worse"
    assert comparison.checks[0].notes == (
        f"With the old limits and load cases it is {250 / 211.5:.3f}.",
    )


def test_a_tightened_limit_and_a_withdrawn_waiver_are_causes_and_not_loosenings():
    for old, new in (
        (plates(200), plates(200, permissible=0.8)),
        (waived(plates(220), 1.1), plates(220)),
    ):
        comparison = compared(old, new)
        (change,), (check,) = comparison.changes, comparison.checks
        assert not change.loosens
        assert check.change == "new-failure"
        assert [(cause.changes, cause.fails_alone) for cause in check.causes] == [((change,), True)]


@pytest.mark.parametrize(("factor", "loosens"), [(1.0, True), (1.3, False)])
def test_the_way_that_a_setting_works_is_found_by_trial(factor, loosens):
    """Here it is the lower value that loosens."""
    old = barge() | {"criteria": ["hull-girder-ultimate"]}
    old["ship"] = {"length": 160, "breadth": 10, "depth": 6, "block_coefficient": 0.8}
    old["load_cases"][0]["wave_moment"] = 10_000
    new = old | {"settings": {"hull-girder-ultimate": {"wave_factor": factor}}}
    comparison = compared(old, new)
    assert [change.loosens for change in comparison.changes] == [loosens]
    assert not having(comparison, "better")


def test_a_dropped_load_case_earns_nothing_even_where_it_cannot_be_put_back():
    old = barge(90_000)
    girder = {"name": "Girder", "path": [[2, 0], [2, 6]], "thickness": 20}
    old["sections"][0]["panels"].append(girder)
    old["load_cases"][0]["pressures"] = {"Girder": 1}
    new = barge()
    del new["load_cases"][0]
    comparison = compared(old, new)
    assert comparison.changes[0].text == "Load case 'Hog': dropped"
    assert any(check.old_status == "fail" for check in comparison.checks)
    assert not having(comparison, "fixed")
    assert not [c for c in having(comparison, "better") if c.old.load_case == "Hog"]


def test_a_failure_that_can_no_longer_be_checked_is_not_fixed():
    comparison = compared(barge(90_000), barge() | {"load_cases": []})
    assert comparison.outcome == "incomplete"
    assert {(c.change, c.new_status) for c in comparison.checks} == {("removed", "not-assessed")}


def test_one_more_longitudinal_leaves_the_others_themselves():
    old = barge() | {"criteria": ["slenderness"]}
    old = revised(
        old, deck={"stiffeners": [ROW | {"count": 8}, {"profile": "FB 300x10", "at": [4500]}]}
    )
    new = revised(old, deck={"name": "Top"})
    new["load_cases"] = old["load_cases"] = []
    panel(new, "Top")["stiffeners"].append({"profile": "FB 120x10", "at": [250]})
    comparison = compared(old, new)
    added = {check.element for check in having(comparison, "added")}
    assert added == {f"Box/Top/longitudinal 1 {side}" for side in ("port", "starboard")}
    assert {check.change for check in comparison.checks} == {"added", "same", "better"}
    # The slender one was the ninth and is the tenth; it is no new failure.
    failing = {
        (c.old_spot.place.element, c.element) for c in comparison.checks if c.new_status == "fail"
    }
    assert ("Box/Deck/longitudinal 9 port", "Box/Top/longitudinal 10 port") in failing
    halves = [check.old_spot.place.element for check in having(comparison, "better")]
    assert halves.count("Box/Deck/plate 1 port") == 2


def test_a_panel_that_moves_or_is_divided_keeps_its_elements():
    raised = revised(barge(), deck={"path": [[5, 7], [0, 7]]}, side={"path": [[5, 0], [5, 7]]})
    divided = revised(
        barge(), deck={"path": [[5, 6], [2.1, 6]], "stiffeners": [ROW | {"count": 5}]}
    )
    inner = {"name": "Inner", "path": [[2.1, 6], [0, 6]]}
    inner["stiffeners"] = [ROW | {"first": 100, "count": 4}]
    divided["sections"][0]["panels"].append(panel(divided, "Deck") | inner)
    for new in (raised, divided):
        comparison = compared(barge(), new)
        assert not having(comparison, "added") + having(comparison, "removed")


def worst_bottom(ship):
    return max(r.utilisation for r in assess(from_dict(ship)).checks if r.panel == "Bottom")


def test_a_thinner_deck_fails_the_bottom_through_the_neutral_axis():
    old = barge(round(20_000 * 0.98 / worst_bottom(barge())))
    deck, side = {"thickness": 7}, {"thickness": 10.5}
    new = revised(old, deck=deck, side=side) | {"ship": {"revision": "B"}}
    check = next(c for c in having(compared(old, new), "new-failure") if "Bottom" in c.element)
    alone = [
        worst_bottom(revised(old, **keys)) - worst_bottom(old)
        for keys in ({"deck": deck}, {"side": side})
    ]
    assert [cause.changes[0].text for cause in check.causes] == [
        "Deck: 10 -> 7 mm",
        "Side: 10 -> 10.5 mm",
    ]
    assert [cause.effect for cause in check.causes] == pytest.approx(alone)
    assert [cause.fails_alone for cause in check.causes] == [True, False]
    assert check.interaction == pytest.approx(worst_bottom(new) - worst_bottom(old) - sum(alone))


def test_a_change_that_is_not_valid_alone_is_taken_out_of_the_new_revision():
    new = plates(200) | {"materials": {"Soft": {"yield": 200, "modulus": 206e3}}}
    new["plates"][0]["material"] = "Soft"
    comparison = compared(plates(200), new)
    (cause,) = comparison.checks[0].causes
    assert cause.changes[0].text == "Plate P: material A -> Soft"
    assert cause.effect == pytest.approx(200 / 180 - 200 / 211.5)
    assert "Not valid alone" in comparison.notes[1]


def test_among_hundreds_of_changes_the_cause_is_found_in_few_trials(monkeypatch):
    made, trial = [], causes.trial
    monkeypatch.setattr(causes, "trial", lambda *a, **k: made.append(1) or trial(*a, **k))
    stresses = [100 + n / 10 for n in range(300)]
    raised = [stress + 1 for stress in stresses]
    raised[137] = 220
    comparison = compared(plates(*stresses), plates(*raised))
    assert len(comparison.changes) == 300
    assert len(made) <= causes.MOST_TRIALS
    (change,) = comparison.checks[0].causes[0].changes
    assert change.text == "Plate P: load Load 138, sigma x 113.7 -> 220 MPa"
    assert "group" in comparison.notes[0]


def test_entries_that_each_changed_each_get_their_own_cause():
    def ship(stress):
        entries = [plates(stress + n / 100)["plates"][0] | {"name": f"P{n}"} for n in range(200)]
        return plates(stress) | {"plates": entries}

    for check in compared(ship(200), ship(220)).checks:
        (((change,), effect, _),) = check.causes
        assert change.key[1] == check.element
        assert effect == pytest.approx(20 / 211.5)


def result_of(ship, **options):
    return json.loads(json.dumps(to_dict(assess(from_dict(ship), **options))))


@pytest.mark.parametrize("all_cases", [False, True])
def test_a_saved_result_gives_the_same_checks_and_no_causes(all_cases):
    old = barge(60_000) | {"criteria": ["core"]}
    new = revised(
        old, bottom={"thickness": 8, "name": "Keel", "stiffeners": [ROW | {"spacing": 490}]}
    )
    saved = compare(result_of(old, all_cases=all_cases), from_dict(new))
    assert [c.change for c in saved.checks] == [c.change for c in compared(old, new).checks]
    assert (saved.outcome, saved.changes) == ("worse", [])
    assert not any(check.causes for check in saved.checks)


def test_a_version_that_rose_is_pointed_out_and_earns_nothing():
    saved = result_of(plates(220))
    saved["criteria"][0]["version"] -= 1
    comparison = compare(saved, from_dict(plates(200)))
    assert "version 0 -> 1" in comparison.changes[0].text
    assert comparison.checks[0].change == "same"


@pytest.mark.parametrize(
    "new", [plates(100, 220, permissible=1), plates(100), waived(plates(100, 220), 1.1)]
)
def test_a_saved_result_shows_what_was_loosened(new):
    comparison = compare(result_of(plates(100, 220)), from_dict(new))
    assert [change.loosens for change in comparison.changes] == [True]
    assert comparison.checks[0].change == "same"


class OwnSettings(Settings):
    safety: Factor = setting(1.5, "Divides the yield stress")


def own_check(context):
    p = context.plates
    yield Outcome("c", p, demand=abs(p.sigma_x), capacity=p.yield_stress / context.settings.safety)


OWN = Criterion(
    **dict.fromkeys(("id", "title", "source", "description", "validity"), "own"),
    version=1,
    settings=OwnSettings,
    checks=(Check(id="c", title="C", quantity=Quantity.STRESS, clause=""),),
    values=(),
    on_plates=own_check,
)


def test_a_third_partys_setting_is_found_to_loosen(monkeypatch):
    entry = metadata.EntryPoint("own", "builtins:own_criterion", registry.GROUP)
    known = registry._entry_points() | {"own": [entry]}
    monkeypatch.setattr("builtins.own_criterion", OWN, raising=False)
    monkeypatch.setattr(registry, "_entry_points", lambda: known)
    old = plates(200) | {"criteria": ["own"]}
    comparison = compared(old, old | {"settings": {"own": {"safety": 1.1}}})
    assert [(c.text, c.loosens) for c in comparison.changes] == [("own: safety 1.5 -> 1.1", True)]
    assert [(c.old_status, c.new_status, c.change) for c in comparison.checks] == [
        ("fail", "pass", "same")
    ]
