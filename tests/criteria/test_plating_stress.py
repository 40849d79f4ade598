import math

import numpy as np
import pytest
from scipy.optimize import brentq

from hullcheck.engine import assess, load, to_dict
from hullcheck.engine.assessment.worked import work
from tests.criteria.plates import E, box, coaming, plate, results, sigma_E
from tests.helpers import CASES, one, select
from tests.validation.thin_plate import CLAMPED, ThinPlate

ID = "plating-stress"


def combined(*plates, **keys):
    return results(ID, "combined-stress", plates, **keys)


def stability(*plates):
    return results(ID, "stability", plates)


def noted(result, words):
    return any(words in note for note in result.notes)


def test_the_example_gives_the_values_in_its_head():
    assessment = assess(load(CASES / "bottom-plating.yaml"), all_cases=True)
    for name, bending, demand in (("Sagging", 48.56, 150.8), ("Hogging", 65.16, 167.2)):
        result = one(assessment, check="combined-stress", load_case=name)
        assert result.values["bending_stress"] == pytest.approx(bending, rel=0.005)
        assert result.demand == pytest.approx(demand, rel=0.005)


def test_the_short_edge_governs_a_longitudinally_framed_plate():
    (result,) = combined(plate(4200, 840, 18, material="AH32", sigma_x=-190, pressure=220))
    assert result.demand == pytest.approx(190 + 6 * 0.0569 * 0.22 * (840 / 18) ** 2, rel=0.005)
    assert result.utilisation == pytest.approx(1.12, abs=0.01)
    assert result.status == "fail"
    assert noted(result, "short of the first plastic hinge")


def test_the_plastic_hinge_of_a_strip():
    # Without membrane stress the hinge forms at 1.5 x 235 = q/2 x 50²: 282 kPa.
    passing, short, past = combined(*(plate(600, 30000, 12, pressure=q) for q in (180, 280, 284)))
    assert not noted(passing, "hinge")
    assert noted(short, "short of the first plastic hinge")
    assert noted(past, "past the first plastic hinge")


def test_von_mises_takes_shear_and_the_worse_face():
    (result,) = combined(plate(600, 30000, 20, sigma_y=-40, tau=40, pressure=-300))
    x = 0.3 / 2 * 30**2
    y = -40 + 0.3 * x
    assert result.demand == pytest.approx(math.sqrt(x * x - x * y + y * y + 3 * 40**2), rel=0.005)


def test_turning_the_plate_or_the_pressure_changes_nothing():
    rng = np.random.default_rng(4)
    draws = rng.uniform(
        (600, 600, 12, -90, -90, -50, 0), (3e3, 900, 22, 150, 150, 50, 200), (40, 7)
    )
    extra = {"restraint": 0.5}
    straight = [
        plate(a, b, t, extra=extra, sigma_x=x, sigma_y=y, tau=s, pressure=q)
        for a, b, t, x, y, s, q in draws
    ]
    turned = [
        plate(b, a, t, extra=extra, sigma_x=y, sigma_y=x, tau=-s, pressure=-q)
        for a, b, t, x, y, s, q in draws
    ]
    for check in (combined, stability):
        expected = [result.utilisation for result in check(*straight)]
        assert [result.utilisation for result in check(*turned)] == pytest.approx(expected)


def test_eq_18_in_thin_plating():
    a, h, q, applied = 1000, 8, 0.06, -8
    clamped = 4 * sigma_E(h, a)
    c = 3 * 0.91**2 * 0.8 * (q / E) ** 2 * (a / h) ** 8 / 4096
    z = brentq(lambda z: applied / clamped + c / (1 + z) ** 2 - z, 0, 10)
    u = math.pi * math.sqrt(z)
    extra = {"restraint": 0.8}
    (result,) = combined(plate(a, 30 * a, h, extra=extra, sigma_x=applied, pressure=1e3 * q))
    assert result.values["membrane_stress"] == pytest.approx(z * clamped, rel=0.005)
    K = 3 * (u / math.tanh(u) - 1) / u**2
    assert result.values["bending_factor"] == pytest.approx(K, rel=0.005)


def test_the_bending_of_the_longitudinal_adds_but_never_relieves():
    # FB 200x20 on 600 x 12 at χ = 0.7679: area 9529, axis 50.50 from the smooth face, I 39.48e6.
    at_frame = 0.1 * 600 * 2400**2 / 12 * 50.50 / 39.48e6
    extra = {"stiffener": {"profile": "FB 200x20"}}
    for q, sx, added in ((100, 150, at_frame), (-100, -150, -at_frame), (100, -150, 0)):
        bare, carried = combined(
            *(plate(2400, 600, 12, extra=each, sigma_x=sx, pressure=q) for each in (None, extra))
        )
        assert carried.values["membrane_stress"] == pytest.approx(sx + added, rel=0.001)
        assert carried.demand == pytest.approx(bare.demand + abs(added), rel=0.001)


def test_the_longitudinal_compresses_the_plating_at_midspan():
    extra = {"stiffener": {"profile": "FB 200x20"}}
    (result,) = combined(plate(2400, 600, 12, extra=extra, sigma_x=-20, pressure=100))
    at_midspan = -0.1 * 600 * 2400**2 / 24 * 50.50 / 39.48e6
    assert result.values["longitudinal_bending_stress"] == pytest.approx(at_midspan, rel=0.001)


def test_stability_finds_the_worst_mode_in_either_direction():
    draws = np.random.default_rng(2).uniform((400, 400, -150, -150), (3e3, 3e3, 300, 300), (200, 4))
    found = stability(*(plate(a, b, 12, sigma_x=x, sigma_y=y) for a, b, x, y in draws))
    for (a, b, x, y), result in zip(draws, found, strict=True):
        p, q = (np.arange(1, 600)[:, None] / a) ** 2, (np.arange(1, 600) / b) ** 2
        usage = ((-x * p - y * q) / (p + q) ** 2).max() / sigma_E(12, 1)
        assert result.utilisation == pytest.approx(max(usage, 0))


def test_shear_buckles_a_plate():
    critical = (5.34 + 4 / 9) * sigma_E(7, 800)
    alone, together = stability(
        plate(2400, 800, 7, tau=-1.1 * critical),
        plate(2400, 800, 7, tau=0.6 * critical, sigma_x=-0.64 * 4 * sigma_E(7, 800)),
    )
    assert (alone.status, alone.capacity) == ("fail", pytest.approx(critical))
    assert together.utilisation == pytest.approx(1)


@pytest.mark.parametrize("share", [1.01, 4, 4.1, 16, 50])
def test_past_buckling_is_a_failure_against_the_critical_stress(share):
    critical = sigma_E(6, 800)
    (result,) = combined(plate(800, 80000, 6, sigma_x=-share * critical, pressure=1))
    assert result.status == "fail"
    assert (result.demand, result.capacity) == pytest.approx((share * critical, critical), rel=1e-3)
    assert noted(result, "buckling")
    assert "bending_stress" not in result.values


def test_no_load_and_all_tension_are_ordinary_results():
    plates = plate(2400, 800, 12), plate(2400, 800, 12, sigma_x=100, sigma_y=100)
    assert [result.demand for result in combined(*plates)] == pytest.approx([0, 100])
    assert [(r.status, r.utilisation) for r in stability(*plates)] == [("pass", 0)] * 2


def test_tension_beyond_the_table():
    thin = sigma_E(2, 1000)
    found = combined(
        *(
            plate(2e3, 1e3, 2, sigma_x=x * thin, sigma_y=y * thin, pressure=0.1)
            for x, y in ((0, 200), (-25, 200), (200, 0), (400, 0))
        )
    )
    assert [result.status for result in found] == ["pass", "not-assessed", "not-assessed", "fail"]


def test_permissible_scales_the_capacity():
    (result,) = combined(plate(2400, 800, 12), settings={ID: {"permissible": 0.8}})
    assert result.capacity == pytest.approx(188)


def test_a_field_across_the_neutral_axis_is_checked_at_both_ends():
    # A heavy deck plate lifts the axis, so the side's greater stress is the tension at its foot.
    heavy = {"name": "Girder", "role": "girder", "path": [[2.8, 6], [2.8, 5.6]], "thickness": 80}
    assessment = box(ID, heavy, still_water_moment=-90000, pressures={"Side": 150})
    section = to_dict(assessment)["sections"][0]
    top = 90 / section["inertia"] * (6 - section["neutral_axis"])
    foot = 90 / section["inertia"] * section["neutral_axis"]
    assert foot > top
    stable, stress = (
        one(assessment, check=check, panel="Side", side="port")
        for check in ("stability", "combined-stress")
    )
    assert stable.demand == pytest.approx(top, rel=0.01)
    ends = combined(*(plate(600, 6000, 16, sigma_x=s, pressure=150) for s in (-top, foot)))
    assert ends[0].demand > ends[1].demand
    assert stress.demand == pytest.approx(ends[0].demand, rel=0.005)


def test_a_coaming_is_an_outstand():
    assessment = box(ID, coaming(300, 20), still_water_moment=-50000, pressures={"Coaming": 50})
    stable, stress = (
        one(assessment, check=check, panel="Coaming", side="port")
        for check in ("stability", "combined-stress")
    )
    assert stable.capacity == pytest.approx((0.4255 + 0.91 / 64) * sigma_E(20, 300), rel=0.001)
    cantilever = 3 * 0.05 * 15**2
    assert cantilever < stress.values["bending_stress"] < 1.3 * cantilever
    assert (stable.status, stress.status) == ("pass", "pass")
    assert noted(stable, "outstand")

    slender = box(ID, coaming(800, 10), still_water_moment=-50000)
    assert {result.status for result in select(slender, panel="Coaming")} == {"fail"}


def test_two_free_edges_are_not_assessed():
    loose = {"name": "Shelf", "role": "other", "path": [[1, 3], [2, 3]], "thickness": 20}
    found = select(box(ID, loose, still_water_moment=1000), panel="Shelf")
    assert {result.status for result in found} == {"not-assessed"}


def test_an_opening_gets_a_note():
    assessment = box(ID, side={"openings": [{"at": 3000, "width": 400}]}, still_water_moment=1e4)
    assert {r.panel for r in assessment.checks if noted(r, "opening")} == {"Side"}


def test_a_bilge_is_a_shell():
    assessment = assess(load(CASES / "barge.yaml"), only=[ID], all_cases=True)
    result = one(assessment, panel="Bilge", side="port", load_case="Sagging in the sun")
    assert result.check == "combined-stress"
    x, y = result.values["membrane_stress"], -1.025 * 9.81 * 5 / 13
    assert result.values["transverse_membrane_stress"] == pytest.approx(y, rel=0.001)
    assert result.demand == pytest.approx(math.sqrt(x * x - x * y + y * y), rel=0.001)
    assert result.values["bending_stress"] == 0


def test_a_field_takes_the_longitudinal_with_the_greater_pressure():
    bars = [{"profile": "FB 120x10", "first": 600, "spacing": 600, "count": 9}]
    side = {"frames": None, "stiffeners": bars}
    found = []
    for path in ([[5, 0], [5, 6]], [[5, 6], [5, 0]]):
        assessment = box(ID, side=side | {"path": path}, draught=6)
        fields = select(assessment, check="combined-stress")
        (field,) = [r for r in fields if r.position == pytest.approx((5, 2.7))]
        found.append(1e3 * work(assessment, field).numbers["longitudinal_pressure"])
    assert found == pytest.approx([1.025 * 9.81 * 3.6] * 2, rel=1e-3)


@pytest.mark.parametrize("aspect", [1, 4])
@pytest.mark.parametrize(
    ("sx", "sy", "tau", "q", "least"),
    [
        (-220, 0, 0, 150, 0.99),
        (-60, 90, 0, 200, 0.99),
        (150, -40, 30, 80, 0.99),
        (0, 0, 53, 31, 0.95),
    ],
)
def test_no_point_of_the_plate_is_much_above_the_demand(aspect, sx, sy, tau, q, least):
    reference, grid = ThinPlate(aspect, CLAMPED, terms=(21, 11)), np.linspace(0, 0.5, 61)
    at = grid, grid, -sx / sigma_E(16, 800), -sy / sigma_E(16, 800)
    bx, by, twist = 6e-3 * q * 50**2 * np.array([*reference.moments(*at), reference.twist(*at)])
    x, y = np.array([sx + bx, sx - bx]), np.array([sy + by, sy - by])
    von_mises = np.sqrt(x * x - x * y + y * y + 3 * (tau + abs(twist)) ** 2)
    load = {"sigma_x": sx, "sigma_y": sy, "tau": tau, "pressure": q}
    (result,) = combined(plate(800 * aspect, 800, 16, **load))
    assert least < result.demand / np.abs([x, y, von_mises]).max() < 1.01
