"""Every branch of the worked calculations of the three local class-rule criteria."""

import itertools

import numpy as np
import pytest
import yaml
from pytest import approx

from hullcheck.engine import assess, from_dict
from hullcheck.engine.assessment.worked import work
from tests.helpers import CASES, assert_worked

PROFILES = ["FB 20x5", "FB 120x12", "T 300x10+100x15", "L 250x90x10x15", "HP 200x10"]


def entries():
    rng = np.random.default_rng(4)
    keys = ("sigma_x", "sigma_y", "tau", "pressure")
    for n, (profile, length, t) in enumerate(itertools.product(PROFILES, (600, 4000), (8, 30))):
        loads = rng.uniform([-200, -60, -60, -150], [80, 30, 60, 150], (3, 4)).tolist()
        yield {
            **{"name": str(n), "length": length, "breadth": 800, "thickness": t, "material": "A"},
            "stiffener": {"profile": profile},
            "loads": [dict(zip(keys, x, strict=True), name=str(x)) for x in loads],
        }


def awkward_section(name, span, frames, radius):
    """Webs across the neutral axis, free edges both ways, and a bilge."""
    bars = {"stiffeners": [{"profile": "FB 150x12", "at": [800]}]}
    framed = {"frames": {"spacing": frames}}
    panels = [
        {"name": "Bottom", "role": "bottom", "path": [[0, 0], [4 - radius, 0]], **bars},
        {
            "name": "Bilge",
            "role": "bilge",
            "path": [[4 - radius, 0], [4, radius]],
            "radius": radius,
        },
        {"name": "Side", "role": "side", "path": [[4, radius], [4, 4]]},
        {"name": "Deck", "role": "deck", "path": [[4, 4], [0, 4]], **bars},
        {"name": "Shelf", "role": "stringer", "path": [[4, 3], [3.6, 3]]},
        {"name": "Web", "role": "bulkhead", "path": [[1.5, 0], [1.5, 4]], **framed},
        {"name": "Girder", "role": "girder", "path": [[2, 4], [2, 1.5]], **framed},
    ]
    section = {"name": name, "x": 50, "symmetric": True, "web_frame_spacing": span, "material": "A"}
    return {**section, "panels": [{**panel, "thickness": 12} for panel in panels]}


@pytest.mark.parametrize("criterion", ["panel-buckling", "local-scantlings", "slenderness"])
def test_each_step_is_shown_somewhere_and_gives_the_computed_value(criterion):
    ship = yaml.safe_load((CASES / "barge.yaml").read_text())
    ship["sections"] = [awkward_section("A", 4500, 700, 1), awkward_section("B", 20000, 3500, 0.3)]
    ship["load_cases"] = [
        {
            "name": str(sign),
            "still_water_moment": sign * 1e4,
            "still_water_shear": 500,
            "draught": 3,
        }
        for sign in (1, -1)
    ]
    ship |= {"criteria": [criterion], "plates": list(entries())}
    assessment = assess(from_dict(ship), all_cases=True)
    assert {result.status for result in assessment.checks} <= {"pass", "fail"}

    declared, shown = set(), set()
    for result in assessment.checks:
        worked = work(assessment, result)
        declared |= set(worked.check.steps)
        shown |= set(worked.steps)
        assert len({step.name for step in worked.steps}) == len(worked.steps)
        if "failure_stress" in worked.numbers:
            assert worked.numbers["failure_stress"] == approx(235, rel=1e-6)
    assert not declared - shown
    assert_worked(assessment, most=10_000)
