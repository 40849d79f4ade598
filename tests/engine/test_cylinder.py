"""Cylinders that cannot be built are refused."""

import pytest

from hullcheck.engine import InputError, from_dict
from tests.cylinders import cylinder, results


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"radius": "20 mm"}, "thickness", "radius of 20 mm"),
        ({"radius": "280 mm"}, "frame.profile", "282.5 mm inward"),
        ({"frame_spacing": 120}, "frame_spacing", "would touch"),
        ({"length": 0.5}, "frame_spacing", "exceeds the length"),
        ({"out_of_roundness": "3 m"}, "out_of_roundness", "radius"),
        ({"corrosion": 12}, "corrosion", "leaves nothing"),
        ({"frame": {"faying_flange": {"width": 11, "thickness": 9}}}, "width", "web's 12 mm"),
        ({"loads": [{"name": "A"}]}, "loads", "add 'pressure'"),
        ({"loads": [{"name": "A", "pressure": 1, "line_load": -1}]}, "line_load", "one sign"),
        ({"loads": [{"name": "A", "pressure": 1}] * 2}, "name", "duplicate"),
    ],
)
def test_impossible_cylinder(changes, key, words):
    with pytest.raises(InputError) as raised:
        from_dict({"format": 1, "cylinders": [cylinder(**changes)]})
    (problem,) = raised.value.problems
    assert key in problem.key
    assert words in problem.message


@pytest.mark.parametrize("criterion", ["stiffener-tilt", "ring-stiffened-shell"])
def test_corrosion_comes_off_every_part(criterion):
    def frame(profile, thickness):
        return {"profile": profile, "faying_flange": {"width": 100, "thickness": thickness}}

    gross = cylinder(thickness=26, corrosion=1, frame=frame("T 250x13+120x21", 11))
    net = cylinder(frame=frame("T 250x12+120x20", 10))
    for a, b in zip(
        results(criterion, gross).values(), results(criterion, net).values(), strict=True
    ):
        assert a.utilisation == pytest.approx(b.utilisation)
