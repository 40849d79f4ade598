"""What the tests share."""

from pathlib import Path

import pytest

from hullcheck.engine.assessment.worked import work
from hullcheck.engine.plugin.formula import evaluate

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
DATA = ROOT / "tests" / "data"


def select(assessment, **keys):
    """The results with those attributes."""
    return [r for r in assessment.checks if all(getattr(r, k) == v for k, v in keys.items())]


def one(assessment, **keys):
    (result,) = select(assessment, **keys)
    return result


def assert_worked(assessment, most=300):
    """Every step shown for the results (an even sample of `most`) gives the computed value."""
    results = assessment.checks
    for result in results[:: len(results) // most + 1]:
        if (worked := work(assessment, result)) is None:
            continue
        for system in ("si", "us"):
            numbers = {
                name: number / worked.terms[name].quantity.consistent(system)[1]
                for name, number in worked.numbers.items()
            }
            for step in worked.steps:
                expected = pytest.approx(numbers[step.name], rel=1e-6, abs=1e-9)
                assert evaluate(step.formula, numbers) == expected, (result, step, system)
