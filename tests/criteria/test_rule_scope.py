import pytest

from hullcheck.criteria import rule_scope
from hullcheck.engine.plugin import Particulars


def ship(**changes):
    usual = {"length": 180, "breadth": 30, "depth": 16, "block_coefficient": 0.8}
    return Particulars(**usual | changes)


def test_material_factor_never_credits_a_grade_not_reached():
    ReH = [188, 235, 314, 314.9, 315, 355, 390, 690]
    k = [1.25, 1, 1, 0.78, 0.78, 0.72, 0.68, 0.68]
    assert rule_scope.material_factor(ReH) == pytest.approx(k)


def test_a_usual_ship_is_in_scope():
    assert not rule_scope.waves_out_of_scope(ship())
    assert not rule_scope.waves_out_of_scope(ship(length=90))
    assert not rule_scope.special_consideration(ship())


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"length": 89}, "under 90"),
        ({"length": 501}, "over 500"),
        ({"breadth": None}, "add breadth"),
    ],
)
def test_out_of_scope(change, words):
    (reason,) = rule_scope.waves_out_of_scope(ship(**change))
    assert words in reason


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"length": 150}, "L/B"),
        ({"depth": 12}, "B/D"),
        ({"length": 500}, "500 m"),
        ({"block_coefficient": 0.55}, "block"),
    ],
)
def test_special_consideration(change, words):
    (note,) = rule_scope.special_consideration(ship(**change))
    assert words in note


def test_an_element_with_any_part_of_another_metal_is_not_steel():
    (where,) = rule_scope.not_steel("UR S35", [206e3, 206e3, 70e3], [206e3, 70e3, 206e3]).values()
    assert where.tolist() == [False, True, True]
