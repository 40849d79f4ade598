"""The pressure hull's checks. Expected values are worked by hand or are the rule's own."""

import dataclasses
import math

import numpy as np
import pytest
from pytest import approx

from hullcheck.criteria import ring_frames
from hullcheck.criteria.ring_stiffened_shell import formulas
from hullcheck.engine import assess, load
from tests.cylinders import cylinder, results
from tests.helpers import ROOT

FRAME = ring_frames.Framing(
    R=3000, h=25, Lf=600, d=250, t=12, w=120, tf=20, inside=True, E=206e3, nu=0.3
)
BUCKLING = ("interframe-buckling", "general-instability")


def hull(pressure="1 MPa", settings=None, **changes):
    return results("ring-stiffened-shell", cylinder(pressure, **changes), settings)


def test_von_mises_pressure_is_near_windenburg_and_trilling():
    values = hull()["interframe-buckling"].values
    assert (values["elastic_pressure"], values["lobes"]) == approx((8316, 15), rel=1e-4)
    slender = 25 / 6000
    simple = 2.42 * 206e3 * slender**2.5 / (0.91**0.75 * (0.1 - 0.45 * math.sqrt(slender)))
    assert simple == approx(8.451, rel=1e-4)
    assert values["elastic_pressure"] == approx(1000 * simple, rel=0.02)


def test_a_long_hull_buckles_as_a_ring():
    mode = ring_frames.general_instability(FRAME, 1e7)
    ring = 3 * 206e3 * ring_frames.effective_inertia(FRAME) / (3000**3 * 600)
    assert mode == approx((ring, 2))


def test_the_ratios_are_those_of_the_rule_s_table():
    nominal = np.array([0, 5, 10, 20, 30, 40, 50, 60, 100]) / 10
    assert formulas.proof_ratio(nominal) == approx([1.7, 1.7, 1.4, 1.25, 1.2, 1.2, 1.2, 1.2, 1.2])
    assert formulas.collapse_ratio(nominal) == approx(
        [3.2, 3.2, 2.4, 2, 1.87, 1.8, 1.76, 1.73, 1.73], abs=0.005
    )


@pytest.mark.parametrize("check", BUCKLING)
@pytest.mark.parametrize(
    ("pressure", "factor"), [("3 bar", 1.7 * 2.2), ("10 bar", 3.08), ("20 bar", 3)]
)
def test_an_elastic_pressure_is_never_the_capacity(check, pressure, factor):
    found = hull(pressure, thickness=10, frame={"profile": "FB 80x10"})[check]
    assert found.capacity == approx(found.values["elastic_pressure"] / factor)


def test_a_stocky_shell_is_held_to_its_yield_pressure():
    found = hull("20 bar", thickness=40, material="A")["interframe-buckling"]
    elastic, at_yield = found.values["elastic_pressure"], found.values["yield_pressure"]
    assert found.capacity == approx(at_yield * (1 - at_yield / (4 * elastic)) / 2)
    assert "The collapse pressure governs" in found.notes


def test_a_shell_with_slight_frames_has_the_boiler_stresses():
    found = hull("20 bar", frame={"profile": "FB 0.01x0.01 mm"})["shell-yield"]
    assert found.demand == approx(math.sqrt(0.75) * 4 * 3000 / 25, rel=1e-4)
    assert (found.capacity, found.values["governing_pressure"]) == approx((355, 4000))


def test_a_rigid_frame_on_a_long_bay_clamps_the_shell():
    f, p = dataclasses.replace(FRAME, Lf=1e6, w=1e9), np.array(1e-6)
    axial, hoop = formulas.shell_stresses(f, p, formulas.pulos_salerno(f, p), True, -1)
    assert axial / (-120 * p) == approx(0.5 + 0.85 * math.sqrt(3 / 0.91), rel=1e-5)
    assert hoop == approx(0.3 * axial, rel=1e-5)


def test_the_frame_by_hand():
    found = hull("20 bar")["frame-yield"]
    e, Le = (3000 * 137.5 + 2400 * 272.5) / 5400, math.sqrt(150000) + 12
    axis = 5400 * e / (5400 + 25 * Le)
    Ie = 25 * Le * (axis**2 + 25**2 / 12) + 3000 * ((137.5 - axis) ** 2 + 250**2 / 12)
    Ie += 2400 * ((272.5 - axis) ** 2 + 20**2 / 12)
    m = math.pi / 3
    Pn = 206e3 * (m**4 / (120 * (8 + m**2 / 2) * (9 + m**2) ** 2) + 8 * Ie / (3000**3 * 600))
    bending = 206e3 * (282.5 - axis) * 15 * 8 / (3000 - axis) ** 2 * 2 / (Pn - 2)
    k = 2.73**0.25 / math.sqrt(75000)
    N = (math.cosh(588 * k) - math.cos(588 * k)) / (math.sinh(588 * k) + math.sin(588 * k))
    A = 5400 * (3000 / (3000 - e)) ** 2
    hoop = 2 * 3000**2 * 0.85 / (2717.5 * (25 + A / (12 + 2 * N / k)))
    assert "The nominal pressure governs" in found.notes
    assert found.utilisation == approx((1.7 * hoop + 3 * bending) / 355)


def test_two_lobes_are_also_checked_as_three():
    p = np.array([0.01, 0.99]) * ring_frames.general_instability(FRAME, 15000).pressure
    assert ring_frames.general_instability(FRAME, 15000).lobes == 2
    assert ring_frames.out_of_roundness(FRAME, 15000, 15, p).lobes.tolist() == [3, 2]


def test_a_hull_past_buckling_fails_every_check():
    found = hull("30 bar", thickness=10, frame={"profile": "FB 80x10"})
    assert {result.status for result in found.values()} == {"fail"}
    assert "axisymmetric buckling" in " ".join(found["shell-yield"].notes)
    assert "past general instability" in " ".join(found["frame-yield"].notes)


def test_no_pressure_and_internal_pressure_are_ordinary_results():
    assert {(r.status, r.demand) for r in hull(0).values()} == {("pass", 0)}
    found = hull("-1 MPa")
    assert [found[check].demand for check in BUCKLING] == [0, 0]
    assert found["shell-yield"].capacity == approx(355 / 1.7)
    assert found["shell-yield"].values["hoop_stress"] > 0


def test_a_line_load_alone_cannot_be_assessed():
    found = hull(loads=[{"name": "Given", "line_load": 100}])
    assert {result.status for result in found.values()} == {"not-assessed"}


def test_aluminium_can_fail_but_not_pass_by_the_factors_for_steel():
    def status(pressure, settings=None):
        return hull(pressure, settings, material="5083-H116")["shell-yield"].status

    assert (status("1 bar"), status("10 bar")) == ("not-assessed", "fail")
    assert status("1 bar", {"stress_factor": 2}) == "pass"


def test_a_hull_beyond_the_tolerance_cannot_pass_on_buckling():
    assert {hull(out_of_roundness=15)[check].status for check in BUCKLING} == {"pass"}
    assert {hull(out_of_roundness=16)[check].status for check in BUCKLING} == {"not-assessed"}


def test_the_ratios_can_be_set():
    found = hull(settings={"collapse_ratio": 4})["shell-yield"]
    assert found.values["governing_pressure"] == approx(4000)


def test_the_example_passes_both_criteria():
    assessment = assess(load(ROOT / "examples" / "pressure-hull.yaml"))
    assert assessment.verdict == "pass"
    assert {r.criterion for r in assessment.checks} == {"stiffener-tilt", "ring-stiffened-shell"}
