import math

import numpy as np
import pytest

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.structure.section import build_section
from tests.helpers import CASES, box


def structure_of(data):
    ship = from_dict(data)
    return build_section(ship.sections[0], ship.all_materials)


def fields(structure, panel, key="breadth"):
    found = zip(structure.fields.places, getattr(structure.fields, key), strict=True)
    return {place.element.split("/")[-1]: value for place, value in found if place.panel == panel}


def flats(*at, **more):
    return [{"profile": "FB 100x10", "at": list(at), **more}]


def test_box_by_hand():
    properties = structure_of(box()).properties
    assert properties.area == pytest.approx(32_000 * 10)
    assert properties.neutral_axis == pytest.approx(3000)
    assert properties.inertia == pytest.approx(2 * 1e5 * 3000**2 + 2 * 10 * 6000**3 / 12)
    assert properties.deck_modulus == pytest.approx(properties.inertia / 3000)
    assert properties.mass_per_length == pytest.approx(320_000 * 7.85e-9)


def test_barge_as_its_head_says():
    ship = load(CASES / "barge.yaml")
    properties = build_section(ship.sections[0], ship.all_materials).properties
    found = properties.area / 1e6, properties.neutral_axis / 1e3, properties.inertia / 1e12
    assert found == pytest.approx((0.9405, 4.060, 11.685), rel=0.003)


def test_a_mirrored_half_is_the_whole_section():
    half = structure_of(box(bottom={"stiffeners": flats(0, 2000)}))
    data = box(
        bottom={"path": [[-5, 0], [5, 0]], "stiffeners": flats(3000, 5000, 7000)},
        deck={"path": [[5, 6], [-5, 6]]},
        extra=[{"name": "Other", "role": "side", "path": [[-5, 6], [-5, 0]], "thickness": 10}],
    )
    data["sections"][0]["symmetric"] = False
    whole = structure_of(data)
    assert vars(half.properties) == pytest.approx(vars(whole.properties), abs=1)
    assert sorted(half.fields.breadth) == pytest.approx(sorted(whole.fields.breadth))
    assert [p.side for p in half.stiffeners.places] == ["centre", "port", "starboard"]


def test_the_centreline_and_seams_support_nothing():
    strakes = [{"width": 1500, "thickness": 14}, {"thickness": 9, "material": "AH36"}]
    bottom = {"thickness": None, "strakes": strakes, "stiffeners": flats(400, 3000)}
    structure = structure_of(box(bottom=bottom))
    assert fields(structure, "Bottom") == pytest.approx(
        {"plate 1 centre": 800}
        | {f"plate {n} {s}": b for n, b in ((2, 2600), (3, 2000)) for s in ("port", "starboard")}
    )
    assert fields(structure, "Bottom", "thickness")["plate 2 port"] == 9
    assert fields(structure, "Bottom", "yield_stress")["plate 2 port"] == 235
    assert fields(structure, "Bottom", "yield_stress")["plate 3 port"] == 355


@pytest.mark.parametrize(("degrees", "count"), [(0, 1), (29, 1), (30, 2), (45, 2)])
def test_a_butt_between_panels_supports_from_thirty_degrees(degrees, count):
    y = 5 - 2 * math.tan(math.radians(degrees))
    upper = {"name": "Upper", "role": "side", "path": [[5, 4], [y, 6]], "thickness": 10}
    data = box(side={"path": [[5, 0], [5, 4]]}, deck={"path": [[y, 6], [0, 6]]}, extra=[upper])
    structure = structure_of(data)
    assert np.count_nonzero(structure.fields.role == "side") == 2 * count


def test_an_end_drawn_to_the_face_and_a_crossing_are_junctions():
    girder = {"name": "Girder", "path": [[2, 0.005], [2, 5.995]], "thickness": 10}
    flat = {"name": "Flat", "path": [[0, 1], [5, 1]], "thickness": 10}
    structure = structure_of(box(extra=[girder, flat]))
    assert not structure.fields.free_edges.any()
    assert sorted(fields(structure, "Girder").values()) == pytest.approx([995, 995, 4995, 4995])
    assert sorted(fields(structure, "Flat").values()) == pytest.approx([3000, 3000, 4000])


def test_a_near_miss_is_a_free_edge_with_a_warning():
    data = box(extra=[{"name": "Girder", "path": [[2, 0], [2, 5.95]], "thickness": 10}])
    structure = structure_of(data)
    assert set(fields(structure, "Girder", "free_edges").values()) == {1}
    assert fields(structure, "Deck") == {"plate 1 centre": 10_000}
    assert "'Girder' nearly meets 'Deck' (gap 50 mm)" in assess(from_dict(data)).warnings[0]


def test_an_arc_bulges_outward_and_is_a_field_of_its_own():
    for path in ([[4, 0], [5, 1]], [[5, 1], [4, 0]]):
        bilge = {"name": "Bilge", "role": "bilge", "path": path, "radius": 1, "thickness": 10}
        data = box(
            bottom={"path": [[0, 0], [4, 0]]}, side={"path": [[5, 1], [5, 6]]}, extra=[bilge]
        )
        structure = structure_of(data)
        place = next(p for p in structure.fields.places if p.panel == "Bilge")
        assert place.position == pytest.approx((4000 + 707.1, 1000 - 707.1), abs=1)
        assert fields(structure, "Bilge")["plate 1 port"] == pytest.approx(500 * math.pi)
        assert structure.fields.shell.sum() == 2


def test_camber_is_no_shell_and_its_crown_no_support():
    structure = structure_of(box(deck={"path": [[5, 6], [0, 6.2]], "radius": 62.6}))
    assert list(fields(structure, "Deck")) == ["plate 1 centre"]
    assert not structure.fields.shell.any()


def test_corrosion_effective_share_openings_and_aluminium():
    def area(**deck):
        return structure_of(box(deck=deck)).properties.area - 220_000

    assert area(corrosion=2) == pytest.approx(90_000)
    assert area(effective=0.25) == pytest.approx(25_000)
    assert area(openings=[{"at": 2000, "width": 600}]) == pytest.approx(88_000)
    assert area(material="5083-H116") == pytest.approx(100_000 * 70 / 206)
    assert area(corrosion=2, stiffeners=flats(1000)) == pytest.approx(90_000 + 2 * 900)
    assert fields(structure_of(box(deck={"corrosion": 2})), "Deck", "thickness") == {
        "plate 1 centre": 8
    }


def test_a_hatch_leaves_free_edges_and_cuts_its_longitudinals():
    deck = {"openings": [{"at": 5000, "width": 8000}], "stiffeners": flats(500, 3000)}
    structure = structure_of(box(deck=deck))
    assert set(fields(structure, "Deck").values()) == {500}
    assert fields(structure, "Deck", "free_edges")["plate 2 port"] == 1
    assert structure.stiffeners.spacing.tolist() == [750, 750]
    assert "lie in an opening" in assess(from_dict(box(deck=deck))).warnings[0]


def test_stiffeners_stand_on_the_face_that_they_point_from():
    structure = structure_of(
        box(side={"stiffeners": flats(1000)}, deck={"stiffeners": flats(1000, toward="up")})
    )
    expected = [[4945, 1000], [-4945, 1000], [4000, 6055], [-4000, 6055]]
    assert structure.feet.centroid == pytest.approx(np.array(expected))


def test_transverse_frames_set_the_length_along_the_ship():
    structure = structure_of(box(side={"frames": {"spacing": 600}}))
    assert set(fields(structure, "Side", "length").values()) == {600}
    assert set(fields(structure, "Deck", "length").values()) == {2000}


def test_restraint_is_the_ratio_of_the_moduli_without_and_with_the_plating():
    without = structure_of(box(bottom={"effective": 0})).properties
    whole = structure_of(box())
    ratio = without.bottom_modulus / whole.properties.bottom_modulus
    assert fields(whole, "Bottom", "restraint")["plate 1 centre"] == pytest.approx(ratio)


def test_the_order_and_direction_of_panels_change_nothing():
    ship = load(CASES / "barge.yaml")
    section, rng = ship.sections[0], np.random.default_rng(1)
    panels = [
        p if p.stiffeners else p.model_copy(update={"path": p.path[::-1]}) for p in section.panels
    ]
    shuffled = section.model_copy(update={"panels": tuple(panels[n] for n in rng.permutation(5))})
    a, b = (build_section(each, ship.all_materials) for each in (section, shuffled))
    assert vars(a.properties) == pytest.approx(vars(b.properties))
    assert sorted(p.element for p in a.fields.places) == sorted(p.element for p in b.fields.places)
