"""Shear flow and ultimate strength of the hull girder, against other programs and closed forms."""

import numpy as np
import pytest

from hullcheck.engine.response.shear_flow import unit_shear_flow
from tests.girders import box, run, structure_of
from tests.helpers import one
from tests.validation import box_collapse as fe
from tests.validation.study import Row, Study, study

# Path and thickness, in mm: a double bottom, a double side to port only, and a hatch.
WALLS = {
    "Bottom": ([[-1500, 0], [1500, 0]], 16),
    "Inner bottom": ([[-1500, 500], [1500, 500]], 12),
    "Girder": ([[-200, 0], [-200, 500]], 10),
    "Port side": ([[1500, 0], [1500, 2000]], 14),
    "Inner side": ([[900, 0], [900, 2000]], 10),
    "Starboard side": ([[-1500, 0], [-1500, 2000]], 12),
    "Port deck": ([[1500, 2000], [900, 2000]], 20),
    "Starboard deck": ([[-1500, 2000], [-900, 2000]], 20),
}
PROBES = (
    ("Port side", 1500, 1100),
    ("Port side", 1500, 250),
    ("Inner side", 900, 1100),
    ("Inner side", 900, 250),
    ("Starboard side", -1500, 1100),
    ("Starboard side", -1500, 250),
    ("Girder", -200, 250),
    ("Bottom", -850, 0),
    ("Inner bottom", -850, 500),
    ("Starboard deck", -1200, 2000),
)


def solid_shear_stresses(force):
    shapely = pytest.importorskip("shapely")
    pytest.importorskip("sectionproperties")
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    plates = [
        shapely.LineString(path).buffer(t / 2, cap_style="square") for path, t in WALLS.values()
    ]
    section = Section(Geometry(shapely.union_all(plates)).create_mesh(mesh_sizes=0, min_angle=20))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    found = section.get_stress_at_points([(y, z) for _, y, z in PROBES], vy=force)
    return [np.hypot(*stress[1:]) for stress in found]


def thin_walled_shear_stresses(force):
    """Each probe is the middle of a short segment, whose mean flow is the flow there."""
    panels = []
    for name, (path, t) in WALLS.items():
        start, end = np.array(path, float)
        step = 25 * (end - start) / np.linalg.norm(end - start)
        probes = sorted(np.linalg.norm([y, z] - start) / 25 for n, y, z in PROBES if n == name)
        points = [start, *(start + (at + side) * step for at in probes for side in (-1, 1)), end]
        panels.append({"name": name, "path": (np.array(points) / 1e3).tolist(), "thickness": t})
    s = structure_of(box(symmetric=False) | {"panels": panels})
    flow = unit_shear_flow(s.plating, s.feet, s.stiffeners.modulus, s.plating.thickness).mean
    middles = s.plating.points.mean(axis=1)
    nearest = [np.linalg.norm(middles - [y, z], axis=1).argmin() for _, y, z in PROBES]
    upward = flow @ (s.plating.points[:, 1, 1] - s.plating.points[:, 0, 1])
    return force * np.abs(flow / s.plating.thickness)[nearest], force * upward


@study
def test_shear_flow():
    force = 5e6
    ours, total = thin_walled_shear_stresses(force)
    rows = [
        Row(f"{name} at y = {y} mm, z = {z} mm", reference, stress, "MPa", rel=0.03)
        for (name, y, z), reference, stress in zip(
            PROBES, solid_shear_stresses(force), ours, strict=True
        )
    ]
    assert total == pytest.approx(force)
    worst = max(abs(row.ours / row.reference - 1) for row in rows)
    return Study(
        criterion="hull-girder-shear",
        title="Shear flow in an unsymmetric section of four cells",
        source="The package sectionproperties, which solves the solid section by finite elements",
        text="A section of 3 x 2 m in plates of 10 to 20 mm, with a double bottom, a girder off "
        f"centre, a double side to port only and an open hatch, under {force / 1e3:.0f} kN. The "
        f"stresses are taken at mid-thickness and differ by at most {worst:.1%}; thin-walled "
        "theory ignores the size of the junctions, so 3 % is allowed. The flows sum to "
        f"{total / 1e3:.0f} kN.",
        rows=rows,
        reference="sectionproperties",
    )


def ultimate_moment(section, sense):
    return one(run("hull-girder-ultimate", section, ship={}), check=sense).values["ultimate_moment"]


@study
def test_plastic_moment():
    # The force in 1 m of 50 mm plate at yield, kN, for mild steel and for AH36.
    mild, high = 235 * 50, 355 * 50
    bars = {"stiffeners": [{"profile": "FB 200x50", "first": 250, "spacing": 500, "count": 4}]}
    sections = {
        "Box of 1 x 1 m": (box(1, 1, 50), mild * (1 + 2 / 4)),
        "Box of 1 x 1 m, deck of AH36": (
            box(1, 1, 50, Deck={"material": "AH36"}),
            mild * (z := 0.5 + (high - mild) / mild / 4)
            + high * (1 - z)
            + mild * (z**2 + (1 - z) ** 2),
        ),
        "Box of 4 x 1 m, with 16 flat bars": (
            box(4, 1, 50, Deck=bars, Bottom=bars, web_frame_spacing=500),
            mild * (4 + 2 / 4 + 16 * 0.2 * (0.5 - 0.125)),
        ),
    }
    rows = [
        Row(f"{name}, {sense}", plastic, ultimate_moment(section, sense), "kNm", rel=0.01)
        for name, (section, plastic) in sections.items()
        for sense in ("hogging", "sagging")
    ]
    return Study(
        criterion="hull-girder-ultimate",
        title="Stocky sections reach their plastic moment",
        source="The plastic moment: the whole section at yield, with no net force",
        text="Boxes in 50 mm plate, too stocky to buckle. The ultimate moment must come within "
        "1 % of the plastic moment. The beam-column curve takes a little from any longitudinal, "
        "so the stiffened box has its frames only 500 mm apart.",
        rows=rows,
        reference="Closed form",
    )


@study
def test_collapse_of_a_stiffened_box():
    def bars(first):
        profile = f"FB {fe.WEB_HEIGHT:g}x{fe.WEB:g}"
        return {"stiffeners": [{"profile": profile, "at": [first, first + fe.SPACING]}]}

    section = box(
        *(fe.BREADTH / 1e3, fe.DEPTH / 1e3, fe.PLATE),
        material="AH32",
        web_frame_spacing=fe.SPAN,
        Bottom=bars(fe.SPACING / 2),
        Side=bars(fe.SPACING),
        Deck=bars(fe.SPACING),
    )
    moments = fe.moments() / 1e6
    assert moments[-1] < moments.max(), "the model must pass its peak"
    values = one(run("hull-girder-ultimate", section, ship={}), check="sagging").values
    ours, reference = values["ultimate_moment"], moments.max()
    return Study(
        criterion="hull-girder-ultimate",
        title="Collapse of a stiffened box in sagging",
        source="CalculiX, with large deflections and perfectly plastic steel",
        text=f"A box of {fe.BREADTH / 1e3:g} x {fe.DEPTH / 1e3:g} m in {fe.PLATE:g} mm plate of "
        f"{fe.YIELD:g} MPa, with flat bars {fe.WEB_HEIGHT:g} x {fe.WEB:g} mm at {fe.SPACING:g} mm "
        f"and web frames {fe.SPAN:g} mm apart, modelled in 20-node bricks over two half frame "
        "spaces. The plating starts out of flat by 1/200 of the spacing, and the deck's bars "
        "bowed and tilted by 1/1000 of their span; there is no residual stress. The incremental "
        f"method gives {abs(ours / reference - 1):.1%} {'more' if ours > reference else 'less'} "
        f"than CalculiX, which reaches {reference / values['plastic_moment']:.0%} of the plastic "
        "moment. The rule's curves stand for typical imperfections, not for these, so the "
        "tolerance is the 5 % of its factor γ_M. The mesh is coarse, which errs on the strong "
        "side.",
        rows=[Row("Ultimate moment", reference, ours, "kNm", rel=0.05)],
        reference="CalculiX",
    )
