"""A validation study is both a test and a part of docs/validation.md."""

import functools
import shutil
from dataclasses import dataclass

import pytest

STUDIES = []


@dataclass(frozen=True)
class Row:
    """One comparison. It must agree within `rel` of the reference or within `abs`.

    With neither, the row is reported and the study's own assertions judge it.
    """

    label: str
    reference: float
    ours: float
    unit: str = ""
    rel: float | None = None
    abs: float | None = None


@dataclass(frozen=True, kw_only=True)
class Study:
    criterion: str
    title: str
    source: str
    text: str
    """What was modelled, why the tolerance is what it is, and what the comparison shows."""
    rows: list[Row]
    reference: str = "Published"
    """The heading of the reference column: Published, Measured, CalculiX, Closed form."""
    plot: bool = False
    """Plot ours against the reference; all rows then have one unit."""
    misprints: tuple[str, ...] = ()
    """Each with its evidence."""


def study(build):
    """Turn a function that returns a Study into a test of its rows, and list it for the docs."""
    cached = functools.cache(build)
    STUDIES.append(cached)

    def test():
        rows = cached().rows
        assert rows
        for row in rows:
            if row.rel is not None or row.abs is not None:
                expected = pytest.approx(row.reference, rel=row.rel or 0, abs=row.abs or 0)
                assert row.ours == expected, row.label

    return test


def has_calculix():
    return shutil.which("ccx") is not None
