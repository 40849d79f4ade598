"""A validation study is both a test and a part of docs/validation.md."""

import functools
import re
import shutil
from dataclasses import dataclass

import pytest

from tests.helpers import ROOT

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
        assert_documented(cached())

    return test


def assert_documented(found):
    """The chapter holds this study, with figures that differ by no more than machines do."""
    from tests.validation.chapter import section

    stale = f"docs/validation.md is out of date for '{found.title}': run make docs"
    chapter = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    parts = [
        p.strip() for p in re.split(r"\n(?=##)", chapter) if p.startswith(f"### {found.title}\n")
    ]
    assert len(parts) == 1, stale
    printed, fresh = (
        re.split(r"([-+]?\d[\d,]*\.?\d*)", text) for text in (parts[0], section(found))
    )
    assert printed[::2] == fresh[::2], stale
    for old, new in zip(printed[1::2], fresh[1::2], strict=True):
        last_digit = 1.01 * 10.0 ** -max(len(text.partition(".")[2]) for text in (old, new))
        old, new = (float(text.replace(",", "")) for text in (old, new))
        assert old == pytest.approx(new, rel=1e-3, abs=last_digit), stale


def has_calculix():
    return shutil.which("ccx") is not None
