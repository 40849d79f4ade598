import math

import pytest

from tests.engine.ocx.models import Model, Result, tag

FLANGED = {"Height": 250, "Width": 90, "WebThickness": 10, "FlangeThickness": 15}


def deck_with(model, places, bar="FB160X14", **options):
    bars = [model.longitudinal((y, 8), (0, -1), bar) for y in places]
    return model.box(stiffeners=bars, **options)


@pytest.mark.parametrize(
    ("name", "shape", "sizes", "profile", "note"),
    [
        ("250X10 + 90X15 (L)", "LBar", FLANGED, "L 250x90x10x15", None),
        ("250X10X90X15 TW", "TBar", FLANGED, "T 250x10+90x15", None),
        ("T 235x10+90x15", "TBar", FLANGED, "T 235x10+90x15", None),
        ("Type 7", "TBar", FLANGED, "T 250x10+90x15", "its web alone"),
        ("FB200X15", "FlatBar", {"Height": 200, "Width": 20}, "FB 200x20", "measures FB 200x20"),
        ("HEA", "IBar", FLANGED, None, "HEA is not a flat bar"),
        ("Pipe", "Tube", {"Diameter": 100}, None, "Pipe is not a flat bar"),
        ("Tiny", "FlatBar", {"Height": 0.2, "Width": 0.01}, None, "implausible sizes"),
    ],
)
def test_profiles(tmp_path, name, shape, sizes, profile, note):
    model = Model()
    model.bar(name, shape, **sizes)
    result = Result(deck_with(model, [0], name), tmp_path)
    expected = [{"profile": profile, "at": [0]}] if profile else None
    assert result.panels["Deck"].get("stiffeners") == expected
    assert note in result.notes if note else name not in result.notes


@pytest.mark.parametrize(
    ("name", "stress", "options", "expected", "note"),
    [
        ("Steel", 355, {"grade": "D36"}, 355, None),
        ("NV EH40", 390, {"grade": "A"}, 390, None),
        ("HT36", 2304563, {}, 355, "yield 2304563 is not used"),
        ("Mild", 207, {"grade": "A"}, 207, "the lower is used"),
        ("Mild", 355, {"grade": "A"}, 235, "the lower is used"),
        ("S460", 460, {}, 460, "of hull steel"),
        ("Unknown", math.nan, {}, 235, "no grade or yield"),
        ("5083", 125, {"modulus": 70e3, "density": 2660, "grade": "A"}, 125, "welded"),
    ],
)
def test_materials(tmp_path, name, stress, options, expected, note):
    model = Model()
    model.material(name, stress, **options)
    result = Result(model.box(material=name), tmp_path)
    material = result.ship.material(result.panels["Deck"].get("material", "A"))
    assert (material.yield_stress, material.modulus) == (expected, options.get("modulus", 206e3))
    assert note in result.notes if note else "Implausible" not in result.notes


def test_rows_of_stiffeners(tmp_path):
    places = [-9.99, -9, -8.3, -7.6, -6.9, -5, 1, 1.8, 2.6, 10]
    assert Result(deck_with(Model(), places), tmp_path).panels["Deck"]["stiffeners"] == [
        {"profile": "FB 160x14", "first": 1000, "spacing": 700, "count": 4},
        {"profile": "FB 160x14", "first": 11000, "spacing": 800, "count": 3},
        {"profile": "FB 160x14", "at": ["10 mm", 5000, 20000]},
    ]


def test_side_and_tilt(tmp_path):
    model = Model()
    leaning = math.sin(math.radians(4)), math.cos(math.radians(4))
    result = Result(model.box(stiffeners=[model.longitudinal((3, 8), leaning)]), tmp_path)
    assert result.panels["Deck"]["stiffeners"] == [
        {"profile": "FB 160x14", "at": [13000], "tilt": 4, "toward": "up"}
    ]


def test_a_stiffener_on_the_centreline_bulkhead_counts_once(tmp_path):
    model = Model().box()
    bars = [model.longitudinal((0, 2), (1, 0)), model.longitudinal((0, 5), (-1, 0))]
    model.panel("Wall", "LONGITUDINAL", [model.strip((0, 0), (0, 8))], bars)
    assert Result(model, tmp_path).properties.area == pytest.approx(0.64 + 2 * 0.16 * 0.014)


def test_spans_come_from_the_members_that_reach_the_plating(tmp_path):
    model = deck_with(Model(), [-8, 0, 8], webs=(0, 12))
    for x in (4, 6):
        model.web(x, z=(0, 1.5))
    for y in ((-10, -7), (7, 10)):
        model.web(8, y=y, z=(6, 8))
    model.web(4.5, z=(7, 8), function="BRACKET")
    result = Result(model, tmp_path)
    assert result.section["web_frame_spacing"] == 12000
    assert result.panels["Bottom"]["web_frame_spacing"] == 2000
    assert result.panels["Deck"]["stiffeners"] == [
        {"profile": "FB 160x14", "at": [0]},
        {"profile": "FB 160x14", "at": [8000], "span": 8000},
    ]


def test_a_web_frame_does_not_support_what_passes_through_its_opening(tmp_path):
    model = Model().box(webs=(0, 12))
    model.panel("Wall", "LONGITUDINAL", [model.strip((0, 0), (0, 8))])
    opening = model.polygon((6, -9, 1), (6, 9, 1), (6, 9, 7), (6, -9, 7))
    model.web(6, more=tag("CutBy", tag("InnerContour", opening)))
    result = Result(model, tmp_path)
    assert result.section["web_frame_spacing"] == 6000
    assert result.panels["Wall"]["web_frame_spacing"] == 12000


@pytest.mark.parametrize(("beam", "span"), [("Deep", 4000), ("HP180X9", 12000)])
def test_only_a_deep_beam_carries_longitudinals(tmp_path, beam, span):
    model = Model()
    model.bar("Deep", "TBar", **FLANGED)
    bars = [model.stiffener((x, -10, 8), (x, 10, 8), (0, 0, -1), beam) for x in (4, 8)]
    bars.append(model.longitudinal((0, 8), (0, -1)))
    result = Result(model.box(webs=(0, 12), stiffeners=bars), tmp_path)
    assert result.panels["Deck"].get("web_frame_spacing", 12000) == span


@pytest.mark.parametrize(("webs", "span"), [((), 12000), ((4,), 8000), ((6, 12), 6000)])
def test_a_missing_support_is_said(tmp_path, webs, span):
    result = Result(Model().box(webs=webs), tmp_path)
    assert result.section["web_frame_spacing"] == span
    assert "no web frame on one side or both" in result.notes


def test_implausible_particulars_are_left_out(tmp_path):
    model = Model().box()
    model.particulars = {"RuleLength": 0, "Lpp": 98, "MouldedBreadth": "NaN", "MouldedDepth": 8}
    model.particulars["ScantlingDraught"] = 25
    result = Result(model, tmp_path)
    expected = {"name": "Test ship", "length": 98, "depth": 8, "block_coefficient": 0.9}
    assert result.data["ship"] == expected
    for words in ("draught of 25 m is left out", "(breadth)", "between perpendiculars"):
        assert words in result.notes


def test_what_is_left_out_is_named(tmp_path):
    model = Model().box()
    model.panel("Cover", "HATCH_COVER", [model.strip((-3, 9), (3, 9))])
    model.panel("Foil", "DECK", [model.strip((-10, 4), (10, 4), thickness=0.01)])
    model.panel("Adrift", "DECK", [], [model.longitudinal((0, 6), (0, 1))])
    model.panel("Torn", "DECK", [model.plate(model.line((0, 0, 3), (12, 0, 3)), 10)])
    result = Result(model, tmp_path)
    assert set(result.panels) == {"Bottom", "Side", "Deck"}
    for words in ("girder (Cover)", "0.01 mm is implausible", "stands on no plate", "not closed"):
        assert words in result.notes
