"""Every branch of the two plate criteria's worked calculations gives the computed number."""

import itertools

import pytest

from hullcheck.engine import assess, load
from hullcheck.engine.assessment.worked import work
from tests.criteria.plates import box, coaming, plate, run
from tests.helpers import CASES, assert_worked


@pytest.mark.parametrize("criterion", ["plating-stress", "biaxial-plate-strength"])
def test_every_step_is_shown_somewhere_and_holds(criterion):
    sizes = [(2400, 800, 12), (700, 1000, 9), (900, 900, 30), (30000, 130, 20)]
    loads = [(0, 0), (120, -20), (-30, 60), (-200, -200)]
    extra = {"restraint": 0.6, "stiffener": {"profile": "HP 200x10"}}
    plates = [
        plate(*size, name=f"P{n}", extra=extra, sigma_x=x, sigma_y=y, tau=x / 5, pressure=60)
        for n, (size, (x, y)) in enumerate(itertools.product(sizes, loads))
    ]
    trough = {"name": "Trough", "role": "other", "path": [[4.1, 0], [5, 0.9]], "radius": 0.9}
    assessments = [
        run(criterion, plates),
        assess(load(CASES / "barge.yaml"), only=[criterion], all_cases=True),
        box(criterion, coaming(300, 20), still_water_moment=-5e4, pressures={"Coaming": 50}),
        box(criterion, coaming(500, 12), still_water_moment=-2e4),
        box(
            criterion, trough | {"thickness": 12}, still_water_moment=5e4, pressures={"Trough": 80}
        ),
    ]

    shown, declared = set(), set()
    for assessment in assessments:
        assert_worked(assessment)
        for result in assessment.checks:
            worked = work(assessment, result)
            declared |= set(worked.check.steps)
            shown |= set(worked.steps)
            names = [step.name for step in worked.steps]
            assert len(names) == len(set(names))
            assert "demand" in names or "buckling" in " ".join(result.notes)
    assert shown == declared
