"""The hull girder's properties against a mesh of the section's real outline."""

import numpy as np
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry, Material
from shapely import LineString, Polygon, affinity, box, get_parts, union_all

from hullcheck.engine import assess, from_dict, to_dict
from tests.validation.study import Row, Study, study

STEEL, ALUMINIUM = 206e3, 70e3
B, D, R, DOUBLE_BOTTOM = 8000, 9000, 1500, 1600
"""mm, B to the side."""


def bars(profile, *at, **more):
    return {"stiffeners": [{"profile": profile, "at": list(at), **more}]}


def ship():
    keel = [{"width": 1000, "thickness": 18}, {"thickness": 14}]
    side = [{"width": 6000, "thickness": 13}, {"thickness": 20, "material": "AH36"}]
    panels = [
        ("bottom", [[0, 0], [6.5, 0]], {"strakes": keel} | bars("T 300x10+120x16", 2e3, 4e3, 6e3)),
        ("bilge", [[6.5, 0], [8, 1.5]], {"thickness": 15, "radius": 1.5}),
        ("side", [[8, 1.5], [8, 9]], {"strakes": side} | bars("L 250x90x10x15", 2e3, 4e3, 7e3)),
        ("inner-bottom", [[0, 1.6], [8, 1.6]], {"thickness": 12}),
        ("girder", [[0, 0], [0, 1.6]], {"thickness": 14}),
        ("deck", [[8, 9], [0, 9]], {"thickness": 16} | bars("FB 200x16", 1e3, 3e3, 6e3, 8e3)),
        ("other", [[4, 9], [4, 11], [0, 11]], {"thickness": 10, "material": "Alloy"}),
    ]
    drawn = [{"name": role, "role": role, "path": path} | more for role, path, more in panels]
    section = {"name": "Midship", "symmetric": True, "web_frame_spacing": 3000, "material": "A"}
    alloy = {"yield": 125, "modulus": ALUMINIUM, "poisson": 0.33, "expansion": 2.4e-5}
    return {"format": 1, "materials": {"Alloy": alloy}, "sections": [section | {"panels": drawn}]}


def strip(thickness, *points):
    return LineString(points).buffer(thickness / 2, cap_style="flat", join_style="mitre")


def outline():
    """The port half in steel and in aluminium, with metal that overlaps counted once."""
    turn = np.linspace(0, np.pi / 2, 46)
    arc = np.column_stack([np.sin(turn), -np.cos(turn)])
    centre = np.array([B - R, R])
    steel = [
        strip(18, (0, 0), (1000, 0)),
        strip(14, (1000, 0), (B - R, 0)),
        Polygon(np.round(np.vstack([arc * (R + 7.5), arc[::-1] * (R - 7.5)]) + centre, 3)),
        strip(13, (B, R), (B, 7500)),
        strip(20, (B, 7500), (B, D + 8)),
        strip(12, (0, DOUBLE_BOTTOM), (B, DOUBLE_BOTTOM)),
        strip(14, (0, 0), (0, DOUBLE_BOTTOM)),
        strip(16, (0, D), (B, D)),
    ]
    for y in (2000, 4000, 6000):
        steel += [strip(10, (y, 7), (y, 307)), strip(120, (y, 307), (y, 323))]
    for z, face in ((3500, B - 6.5), (5500, B - 6.5), (8500, B - 10)):
        steel += [box(face - 250, z - 5, face, z + 5), box(face - 250, z - 85, face - 235, z + 5)]
    steel += [strip(16, (y, D - 8), (y, D - 208)) for y in (7000, 5000, 2000, 0)]
    return union_all(steel), strip(10, (4000, D + 8), (4000, 11000), (0, 11000))


def meshed():
    """E A, the neutral axis, and E I about it."""
    parts = []
    for half, E in zip(outline(), (STEEL, ALUMINIUM), strict=True):
        whole = union_all([half, affinity.scale(half, -1, 1, origin=(0, 0))])
        material = Material(str(E), E, 0.3, 1, 1, "grey")
        parts += [Geometry(polygon, material) for polygon in get_parts(whole)]
    # Without a limit on its angles the mesh is small, and these integrals are exact on any mesh.
    section = Section(sum(parts[1:], parts[0]).create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    return section.get_ea(), section.get_c()[1], section.get_eic()[0]


@study
def test_a_stiffened_section_of_two_metals():
    EA, axis, EI = meshed()
    area, axis, inertia = EA / STEEL / 1e6, axis / 1e3, EI / STEEL / 1e12
    (ours,) = to_dict(assess(from_dict(ship() | {"criteria": ["slenderness"]})))["sections"]
    references = {
        "area": (area, "m2"),
        "neutral_axis": (axis, "m"),
        "inertia": (inertia, "m4"),
        "deck_modulus": (inertia / (D / 1e3 - axis), "m3"),
        "bottom_modulus": (inertia / axis, "m3"),
    }
    return Study(
        criterion="hull-girder-bending",
        title="Section properties",
        source="The package sectionproperties, six-node triangles",
        reference="sectionproperties",
        text="A 16 x 9 m section with a double bottom, a round bilge, strakes, longitudinals of "
        "three kinds and an aluminium trunk, transformed to steel. The reference is meshed from "
        "the outline of the metal. Ours takes plating as its mid-line, so it counts a little metal "
        "twice at each junction. The aim is 0.3 %.",
        rows=[
            Row(name.replace("_", " "), reference, ours[name], unit, rel=0.003)
            for name, (reference, unit) in references.items()
        ],
    )
