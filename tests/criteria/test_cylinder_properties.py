"""What must hold for any cylinder, tried on a seeded spread of them."""

import numpy as np
import pytest

from hullcheck.engine import assess, from_dict
from hullcheck.engine.assessment.worked import work
from tests.helpers import assert_worked


def random_cylinder(seed, scale=1.0):
    rng = np.random.default_rng(seed)
    R = scale * 10 ** rng.uniform(2, 4)
    h, d = R / rng.uniform(15, 400), R / rng.uniform(6, 40)
    t, w = d / rng.uniform(5, 60), d * rng.uniform(0.3, 1)
    spacing = w + R * 10 ** rng.uniform(-1.5, 1)
    profile = rng.choice([f"FB {d}x{t} mm", f"T {d}x{t}+{w}x{1.4 * t} mm"])
    frame = {"profile": str(profile), "side": str(rng.choice(["inside", "outside"]))}
    if rng.random() < 0.3:
        frame["faying_flange"] = {"width": f"{w} mm", "thickness": f"{t} mm"}
    hoop_stresses = (-100, 0, 5, 20, 80, 150, 600)
    return {
        "name": f"Hull {seed}",
        "radius": f"{R} mm",
        "thickness": f"{h} mm",
        "length": f"{spacing * rng.uniform(1, 20)} mm",
        "frame_spacing": f"{spacing} mm",
        "out_of_roundness": f"{R * rng.choice([0, 0.002, 0.005])} mm",
        "material": "AH36",
        "frame": frame,
        "loads": [{"name": str(s), "pressure": f"{s * h / R} MPa"} for s in hoop_stresses],
    }


def assessed(scale=1.0):
    cylinders = [random_cylinder(seed, scale) for seed in range(30)]
    criteria = ["stiffener-tilt", "ring-stiffened-shell"]
    ship = from_dict({"format": 1, "criteria": criteria, "cylinders": cylinders})
    return assess(ship, all_cases=True)


@pytest.fixture(scope="module")
def assessment():
    return assessed()


def test_every_check_is_made(assessment):
    assert {result.status for result in assessment.checks} == {"pass", "fail"}


def test_the_steps_of_every_branch_give_the_computed_numbers(assessment):
    assert_worked(assessment, most=len(assessment.checks) + 1)
    for result in assessment.checks:
        if not any("past" in note for note in result.notes):
            assert {"demand", "capacity"} <= {step.name for step in work(assessment, result).steps}


def test_size_alone_changes_nothing(assessment):
    larger = [result.utilisation for result in assessed(scale=2).checks]
    assert larger == pytest.approx([result.utilisation for result in assessment.checks], rel=1e-6)


def test_more_pressure_never_mends_a_failure(assessment):
    failed = set()
    for result in sorted(assessment.checks, key=lambda result: float(result.load_case)):
        key = result.element, result.check
        assert result.status == "fail" or key not in failed
        if result.status == "fail" and float(result.load_case) > 0:
            failed.add(key)
    assert failed
