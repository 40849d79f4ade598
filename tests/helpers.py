"""What the tests share."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
DATA = ROOT / "tests" / "data"


def select(assessment, **keys):
    """The results with those attributes."""
    return [r for r in assessment.checks if all(getattr(r, k) == v for k, v in keys.items())]


def one(assessment, **keys):
    (result,) = select(assessment, **keys)
    return result
