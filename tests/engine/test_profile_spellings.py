import csv

import pytest

from hullcheck.engine.ship.profile_spellings import read_profile
from tests.helpers import DATA

with (DATA / "profile-spellings.csv").open(encoding="utf-8") as table:
    SPELLINGS = list(csv.DictReader(table))


@pytest.mark.parametrize("row", SPELLINGS, ids=lambda row: row["spelling"])
@pytest.mark.parametrize("case", [str, str.lower, str.upper])
def test_spellings_of_design_programs(row, case):
    h, tw, bf, tf = (float(row[key] or 0) for key in ("h", "tw", "bf", "tf"))
    web = h - tf if row["kind"] == "angle" else h
    assert read_profile(case(row["spelling"])) == (row["kind"], web, tw, bf, tf)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("T 400x11+150x20", ("tee", 400, 11, 150, 20)),
        ("  t 400 * 11,5 + 150 × 20 MM ", ("tee", 400, 11.5, 150, 20)),
        ("FB 6x0,375 in", ("flat", 152.4, 9.525, 0, 0)),
        ("FB 0.5x.05in", ("flat", 12.7, 1.27, 0, 0)),
        ("L 25x9x1x1.5 cm", ("angle", 235, 10, 90, 15)),
        ("0.2x0.01 m HP", ("bulb", 200, 10, 0, 0)),
        ("150x10 F.B mm", ("flat", 150, 10, 0, 0)),
        ("FB 10x1 mm", ("flat", 10, 1, 0, 0)),
    ],
)
def test_units_commas_and_signs(text, expected):
    kind, *sizes = read_profile(text)
    assert kind == expected[0]
    assert sizes == pytest.approx(expected[1:])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "not a profile name"),
        ("FB 150x-12", "not a profile name"),
        ("FB 150x12 mm in", "not a profile name"),
        ("FB " + "9" * 400 + "x12 mm", "not a profile name"),
        ("FB -150x12", "negative"),
        ("200x10", "which kind"),
        ("450x10x150x15", "which kind"),
        ("Z 200x10", "unknown kind"),
        ("HP 200x10 FB", "unknown kind"),
        ("FB 1,250x12", "1250 or 1.250"),
        ("T 400x150x11x20", "rolled tee"),
        ("L 8x6x1/2 in", "fraction"),
        ("FB 150x0", "zero"),
        ("T 400x11", "four sizes"),
        ("HP 200x10x3", "two sizes"),
        ("FB 12x150", "right order"),
        ("FB 0.15x0.012", "put the unit"),
        ("T 12x0.5+6x0.75", "put the unit"),
    ],
)
def test_refusals_say_why_and_how(text, reason):
    with pytest.raises(ValueError, match=f"{reason}.*write it like"):
        read_profile(text)
