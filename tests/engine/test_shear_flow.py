import numpy as np
import pytest
from pytest import approx

from hullcheck.engine.response.section import load_elements, load_girder
from hullcheck.engine.response.shear_flow import unit_shear_flow, unit_shear_stress
from tests.girders import box, in_full, ship_of, stiffened_box, structure_of


def peaks(section):
    """The greatest unit shear stress in each panel."""
    s = structure_of(section)
    stress = unit_shear_stress(s.plating, s.feet, s.stiffeners.modulus)
    return {p["name"]: stress[s.plating.panel == n].max() for n, p in enumerate(section["panels"])}


def flow_of(structure):
    plating = structure.plating
    stiffness = plating.modulus * plating.thickness
    return unit_shear_flow(plating, structure.feet, structure.stiffeners.modulus, stiffness)


def resultant(structure):
    points = structure.plating.points
    return flow_of(structure).mean @ (points[:, 1] - points[:, 0])


def test_a_box():
    assert peaks(box(20, 10, 10)) == approx(
        {"Bottom": 4.2857e-6, "Deck": 4.2857e-6, "Side": 5.3571e-6}, 1e-4
    )


def test_half_the_corrosion_is_deducted():
    worn = box(20, 10, 12, **{name: {"corrosion": 4} for name in ("Bottom", "Side", "Deck")})
    assert peaks(worn)["Side"] == approx(5.3571e-6, 1e-4)


def test_an_open_section():
    section = box(20, 10, 10)
    del section["panels"][2]
    axis, inertia = 2500, 2e5 * 2500**2 + 2 * (1e5 * 2500**2 + 10 * 1e12 / 12)
    assert peaks(section)["Side"] == approx((1e4 - axis) ** 2 / 2 / inertia)


def test_an_aluminium_deck_counts_by_its_modulus():
    mixed = box(20, 10, 10, Deck={"material": "5083-H116", "thickness": 30})
    ratio = structure_of(mixed).plating.modulus.min() / 206e3
    steel = box(20, 10, 10, Deck={"thickness": 30 * ratio})
    assert peaks(mixed)["Side"] == approx(peaks(steel)["Side"])


@pytest.mark.parametrize("seed", range(5))
def test_the_flow_of_any_cells_sums_to_the_force_and_has_no_sideways_part(seed):
    rng = np.random.default_rng(seed)
    section = in_full(box())
    y, z = rng.uniform(-8, 8, 3).round(1), rng.uniform(1, 9)
    paths = [[[at, 0], [at, 10]] for at in set(y)] + [[[-9, z], [y[0], z]], [[9, 10], [7, 12]]]
    section["panels"] += [
        {"name": f"Wall {n}", "path": path, "thickness": rng.uniform(8, 25)}
        | {"material": str(rng.choice(["A", "5083-H116"]))}
        for n, path in enumerate(paths)
    ]
    assert resultant(structure_of(section)) == approx([0, 1], abs=1e-6)


def test_longitudinals_take_their_part():
    s = structure_of(stiffened_box())
    lever = s.feet.centroid[:, 1] - s.properties.neutral_axis
    above = s.plating.points[:, :, 1].clip(s.properties.neutral_axis) - s.properties.neutral_axis
    width = np.where(
        np.ptp(s.plating.points[:, :, 1], axis=1) > 0, np.ptp(above, axis=1), s.plating.length
    )
    first_moment = 15 * width @ above.mean(axis=1) + s.feet.girder_area @ lever.clip(0)
    assert flow_of(s).peak.max() == approx(first_moment / s.properties.inertia / 2, 1e-3)
    assert resultant(s)[1] == approx(1, 0.01)


def test_the_direction_of_drawing_does_not_matter():
    section = box(Wall={"path": [[4, 0], [4, 10]]})
    backward = section | {"panels": [p | {"path": p["path"][::-1]} for p in section["panels"]]}
    assert peaks(backward) == approx(peaks(section))
    assert peaks(in_full(section))["Wall S"] == approx(peaks(section)["Wall"])


def test_windows_load_the_rest_of_the_side():
    solid, pierced = peaks(box()), peaks(box(Side={"openings": [{"at": 5000, "width": 4000}]}))
    assert pierced["Side"] > 0.5 / (6000 * 15) > solid["Side"]


def test_an_opening_in_a_bulkhead_never_relieves_it_or_the_side():
    wall = {"path": [[0, 0], [0, 10]]}
    pierced = peaks(box(Wall=wall | {"openings": [{"at": 5000, "width": 1000}]}))
    assert pierced["Wall"] > peaks(box(Wall=wall))["Wall"]
    assert pierced["Side"] == approx(peaks(box())["Side"], 0.1)


def test_a_discontinuous_bulkhead_is_stressed_but_not_relied_on():
    found = peaks(box(Wall={"path": [[0, 0], [0, 10]], "effective": 0}))
    assert found["Side"] == approx(peaks(box())["Side"], 1e-4)
    assert found["Wall"] > found["Side"] / 2


def test_a_loose_deck_changes_nothing():
    found = peaks(box(Loose={"path": [[0, 12], [5, 12]]}))
    assert found == approx(peaks(box()) | {"Loose": 0}, abs=1e-12)


def test_flanges_with_no_web_give_no_number():
    section = box()
    del section["panels"][1]
    assert np.isnan(list(peaks(section).values())).all()


def test_every_criterion_sees_the_shear():
    ship = ship_of(box(20, 10, 10), {"still_water_shear": -10000})
    plates, _ = load_elements(load_girder(ship, ship.sections[0], ship.load_cases))
    assert plates.tau.max() == approx(53.571, 1e-4)
