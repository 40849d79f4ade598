import itertools
import math
import random

import numpy as np
import pytest

from tests.engine.ocx.models import Model, Result, tag, value


@pytest.mark.parametrize(
    ("version", "unit"), [("2.8.1", "u1"), ("2.8.6", "u2"), ("3.0.0", "u3"), ("3.1.0", "u2")]
)
def test_barge_comes_out_as_it_is_drawn_by_hand(tmp_path, version, unit):
    result = Result(Model(version, unit).barge(), tmp_path)
    assert result.data["ship"] == {
        "name": "Test ship",
        **{"length": 100, "breadth": 20, "depth": 8, "draught": 5, "block_coefficient": 0.9},
    }
    section = result.section
    assert (section["x"], section["symmetric"], section["web_frame_spacing"]) == (5, True, 2400)
    assert result.panels == {
        "Shell bottom": {
            "name": "Shell bottom",
            "role": "bottom",
            "path": [[0, 0], [9, 0]],
            "strakes": [{"width": 1200, "thickness": 14}, {"thickness": 12}],
            "stiffeners": [{"profile": "T 200x9+90x12", "first": 600, "spacing": 600, "count": 14}],
        },
        "Shell bilge": {
            "name": "Shell bilge",
            "role": "bilge",
            "path": [[9, 0], [10, 1]],
            "radius": 1,
            "thickness": 13,
        },
        "Shell side": {
            "name": "Shell side",
            "role": "side",
            "path": [[10, 1], [10, 8]],
            "thickness": 11,
            "stiffeners": [{"profile": "HP 180x9", "first": 700, "spacing": 700, "count": 9}],
        },
        "Deck": {
            "name": "Deck",
            "role": "deck",
            "path": [[0, 8], [10, 8]],
            "thickness": 13,
            "material": "AH32",
            "stiffeners": [{"profile": "FB 160x14", "first": 625, "spacing": 625, "count": 15}],
        },
        "Centre": {
            "name": "Centre",
            "role": "bulkhead",
            "path": [[0, 0], [0, 8]],
            "thickness": 10,
            "frames": {"spacing": 600},
        },
    }
    assert "Skipped" not in result.notes
    assert "free" not in result.notes


def test_barge_has_its_section_properties(tmp_path):
    section = Result(Model().barge(), tmp_path).properties
    found = section.area, section.neutral_axis, section.inertia
    assert found == pytest.approx((0.9405, 4.060, 11.685), rel=3e-3)


def test_order_of_parts_changes_nothing(tmp_path):
    model = Model().barge()
    expected = Result(model, tmp_path).panels
    random.Random(1).shuffle(model.panels)
    assert Result(model, tmp_path).panels == expected


def surface(model, kind):
    """A tube or a part of one round the line y = 0, z = 3, of radius 3 at x = 0."""
    origin = model.point("Origin", (0, 0, 3))
    if kind == "Cylinder3D":
        sizes = value("Radius", 3000), value("Height", 12000)
        return tag(kind, origin, model.vector("Axis", (1, 0, 0)), *sizes, id="s")
    if kind == "Cone3D":
        sizes = value("BaseRadius", 3000), value("TipRadius", 1800)
        return tag(kind, origin, model.point("Tip", (12, 0, 3)), *sizes, id="s")
    if kind == "ExtrudedSurface":
        base = tag("BaseCurve", model.arc((0, -3, 3), (0, 0, 0), (0, 3, 3)))
        sweep = tag("Sweep", model.vector("Vector3D", (1, 0, 0)), value("SweepLength", 12000))
        return tag(kind, base, sweep, id="s")
    quarter = ((0, -1, 1), (1, -1, math.sqrt(0.5)), (1, 0, 1))
    net = [
        [model.point("ControlPoint", (x, r * y, 3 + r * z), weight=w) for y, z, w in quarter]
        for x, r in ((0, 3), (12, 1.8))
    ]
    points = itertools.chain(*(net if kind == "v first" else zip(*net, strict=True)))
    return tag(
        "NURBSSurface",
        tag("U_NURBSproperties", degree=1, numCtrlPts=2),
        tag("UknotVector", value="0 0 1 1"),
        tag("V_NURBSproperties", degree=2, numCtrlPts=3),
        tag("VknotVector", value="0 0 0 1 1 1"),
        tag("ControlPtList", *points),
        id="s",
    )


@pytest.mark.parametrize(
    ("kind", "fore"),
    [
        *[("Cylinder3D", 3), ("ExtrudedSurface", 3), ("Cone3D", 1.8)],
        *[("v first", 1.8), ("u first", 1.8), (None, 1.8)],
    ],
)
def test_a_curved_plate_follows_its_surface_or_else_its_edges(tmp_path, kind, fore):
    model = Model()
    rims = [
        [(x, r * math.sin(a), 3 - r * math.cos(a)) for a in np.radians([0, 45, 90])]
        for x, r in ((0, 3), (12, fore))
    ]
    edges = [model.arc(*rim) for rim in rims] + [model.line(rims[0][k], rims[1][k]) for k in (0, 2)]
    if kind:
        model.extra.append(tag("ReferenceSurfaces", surface(model, kind)))
    reference = tag("UnboundedGeometry", tag("SurfaceRef", localRef="s"))
    model.panel("Bilge", "SHELL", [model.plate("".join(edges), 10)], more=reference)
    model.panel("Deck", "DECK", [model.strip((-3, 3), (3, 3))])
    result = Result(model, tmp_path)
    radius = 3 + (fore - 3) * 5 / 12
    bilge = result.panels["Bilge"]
    assert np.ravel(bilge["path"]) == pytest.approx([0, 3 - radius, radius, 3], abs=2e-3)
    assert bilge["radius"] == pytest.approx(radius, abs=3e-3)
    assert ("from its ends" in result.notes) == (kind is None)


@pytest.mark.parametrize("with_surface", [True, False])
def test_a_whole_tube(tmp_path, with_surface):
    model = Model()
    normal, size = model.vector("Normal", (1, 0, 0)), value("Diameter", 6000)
    rims = [tag("Circle3D", model.point("Center", (x, 0, 3)), normal, size) for x in (0, 12)]
    geometry = tag("UnboundedGeometry", surface(model, "Cylinder3D")) * with_surface
    model.panel("Tube", "SHELL", [model.plate("".join(rims), 10)], more=geometry)
    section = Result(model, tmp_path).properties
    found = section.area, section.neutral_axis, section.inertia
    assert found == pytest.approx((2 * math.pi * 3 * 0.01, 3, math.pi * 27 * 0.01), rel=3e-3)


@pytest.mark.parametrize("inner_edges", [0, 1, 2])
def test_a_shell_that_is_one_plate(tmp_path, inner_edges):
    model = Model()
    girth = [(-10, 8), (-10, 0), (10, 0), (10, 8)]
    outline = [(0, *p) for p in girth] + [(12, *p) for p in girth[::-1]]
    sides = [model.line(a, b) for a, b in itertools.pairwise([*outline, outline[0]])]
    sides += [model.line((0, *p), (12, *p)) for p in girth[1 : 1 + inner_edges]]
    faces = (
        tag(
            "Plane3D", tag("FaceBoundaryCurve", model.polygon((0, *a), (0, *b), (12, *b), (12, *a)))
        )
        for a, b in itertools.pairwise(girth)
    )
    model.extra.append(tag("ReferenceSurfaces", tag("SurfaceCollection", *faces, id="hull")))
    reference = tag("UnboundedGeometry", tag("SurfaceRef", localRef="hull"))
    model.panel("Hull", "SHELL", [model.plate("".join(sides), 10)], more=reference)
    assert {name: panel["path"] for name, panel in Result(model, tmp_path).panels.items()} == {
        "Hull bottom": [[0, 0], [10, 0]],
        "Hull side": [[10, 0], [10, 8]],
    }


def test_a_turn_that_bulges_inward_stays_a_polyline(tmp_path):
    model = Model().box()
    middle = (10 - math.sqrt(2), math.sqrt(2))
    model.panel("Cove", "LONGITUDINAL", [model.curved((8, 0), middle, (10, 2))])
    cove = Result(model, tmp_path).panels["Cove"]
    assert "radius" not in cove
    assert [math.dist(p, (10, 0)) for p in cove["path"]] == pytest.approx(
        [2] * len(cove["path"]), abs=1e-3
    )
    assert sum(map(math.dist, cove["path"], cove["path"][1:])) == pytest.approx(math.pi, rel=1e-3)


def test_a_notch_parts_a_plate(tmp_path):
    model = Model().box()
    outline = [(0, -10), (12, -10), (12, -4), (3, -4), (3, 4), (12, 4), (12, 10), (0, 10)]
    model.panel("Tween", "DECK", [model.plate(model.polygon(*((*p, 5) for p in outline)), 8)])
    result = Result(model, tmp_path)
    assert result.panels["Tween"]["path"] == [[4, 5], [10, 5]]
    assert result.panels["Tween"]["wetted"] is False
    assert "is free; check that it should be (Tween)" in result.notes


def test_openings_are_deducted(tmp_path):
    model = Model()
    model.shapes.append(tag("Hole2D", tag("ParametricCircle", value("Diameter", 1000)), id="o"))
    oval = tag("SymmetricalHole", value("Height", 400), value("Width", 2000))
    model.shapes.append(tag("Hole2D", oval, id="oval"))
    axes = model.vector("PrimaryAxis", (1, 0, 0)), model.vector("SecondaryAxis", (0, 1, 0))
    holes = [
        tag(
            "Hole2DContour",
            tag("HoleRef", localRef=shape),
            tag("Transformation", model.point("Origin", (x, y, 8)), *axes),
        )
        for shape, x, y in (("o", 5.3, 4), ("oval", 5.5, 7), ("o", 9, -2))
    ]
    holes.append(tag("InnerContour", model.polygon((4, -6, 8), (6, -6, 8), (6, -5, 8), (4, -5, 8))))
    result = Result(model.box(more=tag("CutBy", *holes)), tmp_path)
    assert result.section["symmetric"] is False
    assert result.panels["Deck"]["openings"] == [
        {"at": 4500, "width": 1000},
        {"at": 14000, "width": 800},
        {"at": 17000, "width": 400},
    ]
    assert "forward or aft of the section are not deducted (Deck)" in result.notes


def test_a_hatch_across_the_centreline(tmp_path):
    model = Model()
    hatch = model.polygon((4, -3, 8), (6, -3, 8), (6, 3, 8), (4, 3, 8))
    result = Result(model.box(more=tag("CutBy", tag("InnerContour", hatch))), tmp_path)
    assert result.section["symmetric"]
    assert result.properties.area == pytest.approx((56 - 6) * 0.01)


@pytest.mark.parametrize("difference", [{"bar": "HP180X9"}, {"material": "A36"}, {"web": (0, 1)}])
def test_one_unlike_stiffener_makes_a_section_unsymmetric(tmp_path, difference):
    model = Model()
    bars = [model.longitudinal((2, 8), (0, -1))]
    bars.append(model.longitudinal((-2, 8), **({"web": (0, -1)} | difference)))
    result = Result(model.box(stiffeners=bars), tmp_path)
    assert result.section["symmetric"] is False
    assert [group["at"] for group in result.panels["Deck"]["stiffeners"]] == [[8000], [12000]]


@pytest.mark.parametrize("side", [1, -1])
def test_half_a_ship_is_mirrored(tmp_path, side):
    model = Model()
    corners = [(0, 0), (10 * side, 0), (10 * side, 8), (0, 8), (0, 0)]
    for name, ends in zip("BSDC", itertools.pairwise(corners), strict=True):
        model.panel(name, "UNDEFINED: Miscellaneous", [model.strip(*ends)])
    for x in (2, 6):
        model.web(x, y=(0, 10 * side))
    result = Result(model, tmp_path)
    assert "the other mirrors it" in result.notes
    assert [p["role"] for p in result.panels.values()] == ["bottom", "side", "deck", "bulkhead"]
    assert result.section["web_frame_spacing"] == 4000
    assert result.properties.area == pytest.approx(0.64)


def test_roles_of_inner_plating(tmp_path):
    model = Model().box()
    drawn = {
        "inner-bottom": ((0, 1.5), (7, 1.5)),
        "hopper": ((7, 1.5), (10, 3.5)),
        "girder": ((7, 0), (7, 1.5)),
        "inner-side": ((9, 2.833), (9, 6.667)),
        "topside": ((7, 8), (10, 6)),
        "stringer": ((9, 5), (10, 5)),
    }
    for role, ends in drawn.items():
        model.panel(role, "LONGITUDINAL", [model.strip(*ends)])
    panels = Result(model, tmp_path).panels
    assert [panels[role]["role"] for role in drawn] == list(drawn)


def test_gaps_close_and_doubled_plating_counts_once(tmp_path):
    model = Model().box()
    model.panel("Wall", "LONGITUDINAL: Bulkhead", [model.strip((0, 0.02), (0, 7.97))])
    model.panel("Again", "DECK", [model.strip((-2, 8), (2, 8), 12)])
    result = Result(model, tmp_path)
    assert result.panels["Wall"]["path"] == [[0, 0], [0, 8]]
    assert "lies in other plating (Again)" in result.notes
    assert result.properties.area == pytest.approx(0.64)


@pytest.mark.parametrize(("x", "thickness"), [("5", 9), ("6", 11), ("12", 11), ("0", 9)])
def test_a_cut_on_a_butt_takes_one_plate(tmp_path, x, thickness):
    model = Model().box()
    plates = [model.strip((0, 0), (0, 8), t, x=ends) for t, ends in ((9, (0, 6)), (11, (6, 12)))]
    model.panel("Wall", "LONGITUDINAL", plates)
    result = Result(model, tmp_path, x)
    assert result.panels["Wall"]["thickness"] == thickness
    assert result.section["web_frame_spacing"] == 3000
    assert ("on a frame or a butt" in result.notes) == (x != "5")


def test_an_insert_plate_fills_its_hole(tmp_path):
    model = Model().box()
    seat = model.polygon((4, 0, 3), (6, 0, 3), (6, 0, 5), (4, 0, 5))
    plates = [model.strip((0, 0), (0, 8)), model.plate(seat, 20)]
    model.panel("Wall", "LONGITUDINAL", plates, more=tag("CutBy", tag("InnerContour", seat)))
    wall = Result(model, tmp_path).panels["Wall"]
    assert "openings" not in wall
    assert wall["strakes"] == [
        {"width": 3000, "thickness": 10},
        {"width": 2000, "thickness": 20},
        {"thickness": 10},
    ]


def test_an_insert_plate_may_be_a_panel_of_its_own(tmp_path):
    model = Model()
    seat = model.polygon((4, -1, 8), (6, -1, 8), (6, 1, 8), (4, 1, 8))
    model.panel("Insert", "DECK", [model.plate(seat, 20)])
    bars = [model.longitudinal((0, 8), (0, -1))]
    model.box(stiffeners=bars, more=tag("CutBy", tag("InnerContour", seat)))
    area = Result(model, tmp_path).properties.area
    assert area == pytest.approx(0.56 + 2 * 0.01 + 0.16 * 0.014)


@pytest.mark.parametrize(("girth", "width"), [(0, 1000), (4844, 1000), (9688, 2000)])
def test_an_ellipse_whose_diameters_may_be_radii(tmp_path, girth, width):
    model = Model()
    ellipse = tag(
        "Ellipse3D",
        value("CurveLength", girth),
        model.point("Center", (5, 4, 8)),
        *(value("MajorDiameter", 2000), value("MinorDiameter", 1000)),
        *(model.vector("MajorAxis", (1, 0, 0)), model.vector("MinorAxis", (0, 1, 0))),
    )
    deck = Result(model.box(more=tag("CutBy", tag("InnerContour", ellipse))), tmp_path).panels[
        "Deck"
    ]
    assert deck["openings"] == [{"at": 14000, "width": width}]
