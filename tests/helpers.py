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


def box(*, load_cases=(), extra=(), **panels):
    """A ship file's content: a box 10 m wide and 6 m deep in 10 mm plate, drawn by its half.

    Keywords (bottom, side, deck) change a panel's keys, and a key set to None is removed.
    """
    paths = {"bottom": [[0, 0], [5, 0]], "side": [[5, 0], [5, 6]], "deck": [[5, 6], [0, 6]]}
    drawn = [
        {"name": role.title(), "role": role, "path": path, "thickness": 10} | panels.get(role, {})
        for role, path in paths.items()
    ]
    drawn = [{k: v for k, v in panel.items() if v is not None} for panel in (*drawn, *extra)]
    section = {"name": "Box", "symmetric": True, "web_frame_spacing": 2000, "material": "A"}
    return {"format": 1, "sections": [section | {"panels": drawn}], "load_cases": list(load_cases)}
