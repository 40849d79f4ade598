"""Proportions, against hand calculations."""

import pytest
import yaml
from pytest import approx

from hullcheck.engine import assess, from_dict
from tests.helpers import CASES, one, select

HIGH_TENSILE = (315 / 235) ** 0.5


def run(**ship):
    return assess(from_dict({"format": 1, "criteria": ["slenderness"], **ship}), all_cases=True)


def entry(profile, **changes):
    plate = {"name": "P", "length": 3200, "breadth": 800, "thickness": 14, "material": "AH32"}
    loads = [{"name": "One"}, {"name": "Two"}]
    return run(plates=[{**plate, "stiffener": {"profile": profile}, "loads": loads, **changes}])


def barge(*panels):
    ship = yaml.safe_load((CASES / "barge.yaml").read_text())
    ship["sections"][0]["panels"] += panels
    return ship


@pytest.mark.parametrize(
    ("profile", "web", "flange", "width"),
    [
        ("T 300x10+100x15", 300 / 75, 50 / 12, 60),
        ("L 250x90x10x15", 235 / 75, 85 / 12, 47),
        ("HP 200x10", 200 / 45, None, None),
        ("FB 200x10", 200 / 22, None, None),
    ],
)
def test_required_sizes(profile, web, flange, width):
    expected = {"plate": 8 * HIGH_TENSILE, "web": web * HIGH_TENSILE}
    if flange:
        expected |= {"flange": flange * HIGH_TENSILE, "flange-width": width}
    results = entry(profile).checks
    assert len(results) == len(expected)
    assert {r.check: r.demand for r in results} == approx(expected)


def test_the_offered_sizes_are_net():
    result = entry("FB 200x12", corrosion=2)
    assert {r.check: (r.capacity, r.status) for r in result.checks} == {
        "plate": (12, "pass"),
        "web": (10, "fail"),
    }


def test_sizes_just_at_the_limit_pass():
    assert entry("T 303x10+60.6x15", material="A", thickness=8).verdict == "pass"
    assert entry("T 300x10+59x15").verdict == "fail"


def test_the_short_side_counts_and_the_bilge_is_exempt():
    result = run(**barge())
    assert one(result, panel="Centre bulkhead").demand == approx(6)
    assert not select(result, panel="Bilge")


def test_a_free_edge_and_other_structure():
    coaming = {"name": "Coaming", "role": "coaming", "thickness": 12}
    low = run(**barge({**coaming, "path": [[5.3, 8], [5.3, 8.33]]}))
    assert one(low, panel="Coaming", side="port").demand == approx(330 / 22)
    stayed = run(**barge({**coaming, "path": [[5.3, 8], [5.3, 9]], "frames": {"spacing": 750}}))
    assert one(stayed, panel="Coaming", side="port").demand == approx(750 / 125)


def test_outside_the_rules():
    assert {r.status for r in entry("FB 100x10", material="5083-H116").checks} == {"not-assessed"}
    ship = barge()
    ship["ship"]["length"] = 80
    del ship["load_cases"]
    result = run(**ship)
    assert {r.status for r in select(result, check="plate")} == {"not-assessed"}
    assert {r.status for r in select(result, check="web")} == {"pass"}
