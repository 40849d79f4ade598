"""Wenk and Kennard's tables, and finite-element models of tilted ring frames."""

import math

from hullcheck.criteria.ring_frames import Framing
from hullcheck.engine import assess, load
from tests.cylinders import cylinder, described, results
from tests.helpers import CASES, one
from tests.validation import ring_model
from tests.validation.study import Row, Study, study

PSI = 6.894757293e-3
LBF_PER_IN = 0.1751268352
PAPER = "Wenk and Kennard, DTMB Report 1073, 1956"
APPROXIMATIONS = ("first", "simplified", "second")
STEEL = {"yield": "42000 psi", "modulus": "30e6 psi"}


def stress_rows(label, values, web, flange, rel):
    return [
        Row(f"{label}{part}, {name}", printed, values[f"{key}_{name}"] / PSI, "psi", rel=rel)
        for part, key, table in (
            ("web bending", "web_bending_stress", web),
            ("flange tilt stress", "flange_tilt_stress", flange),
        )
        for name, printed in zip(APPROXIMATIONS, table, strict=True)
    ]


def h_frame(side):
    frame = {
        "profile": "T 5.62x0.375+6.517x0.3476 in",
        "side": side,
        "faying_flange": {"width": "6.517 in", "thickness": "0.3956 in"},
    }
    loads = [{"name": "Given", "line_load": "3386 lbf/in"}]
    sizes = {"radius": "104.42 in", "thickness": "0.765 in", "out_of_roundness": 0}
    entry = cylinder(frame=frame, loads=loads, material="steel", **sizes)
    return results("stiffener-tilt", entry, steel=STEEL)["tripping"].values


@study
def test_table_1():
    values = one(assess(load(CASES / "ring-tilt.yaml")), check="tripping").values
    critical = values["critical_line_load"] / LBF_PER_IN
    # The table's second approximation at 241.7 psi, against 241.7 times that at 1 psi.
    growth = 2656 / (241.7 * 10.37)
    return Study(
        criterion="stiffener-tilt",
        title="An inside T frame tilted 3°",
        source=f"{PAPER}, Table 1",
        text="The figure with the dimensions is missing from our copy, so they were recovered by "
        "fitting the table's stresses. They then give its line load, which was not fitted. The "
        "tolerance of 0.3 % covers the rounding of those dimensions.",
        rows=[
            Row("line load", 381.7, values["line_load"] / LBF_PER_IN, "lbf/in", rel=0.003),
            Row("hoop stress", 36000, values["hoop_stress"] / PSI, "psi", rel=0.003),
            *stress_rows("", values, (9508, 12065, 9691), (2278, 3465, 2656), 0.003),
        ],
        misprints=(
            f"Table 1 gives Fcr = 2834 lbf/in, but eq. 49 gives {critical:.0f}. The table's own "
            f"flange stress grows {growth - 1:.1%} faster than the load; 1/(1 - F/Fcr) makes that "
            f"{381.7 / (critical - 381.7):.1%} with our figure and {381.7 / (2834 - 381.7):.1%} "
            "with the printed one.",
            "Eq. 28 has Aw + h below the line, an area plus a length. Eq. 23 gives Aw + b h.",
        ),
    )


@study
def test_tables_2_and_3():
    inside, outside = h_frame("inside"), h_frame("outside")
    return Study(
        criterion="stiffener-tilt",
        title="H frames inside and outside, tilted 3°",
        source=f"{PAPER}, Tables 2 and 3",
        text="The line load of 3386 lbf/in is given. One set of dimensions was fitted to the "
        "twelve stresses, and reproduces them within 1.2 %. It does not give the hoop stress of "
        "the tables' footnote, so this shows that the formulas are the paper's and no more.",
        rows=[
            *stress_rows("inside, ", inside, (9222, 11460, 9300), (2457, 3738, 2882), 0.012),
            *stress_rows("outside, ", outside, (9555, 11947, 8909), (2434, 3724, 2564), 0.012),
        ],
        misprints=(
            "Table 2 gives Fcr = 11,298 lbf/in, but eq. 49 gives "
            f"{inside['critical_line_load'] / LBF_PER_IN:,.0f}, which fits the growth of the "
            "table's own stresses as in Table 1.",
        ),
    )


def framing(R, h, Lf, d, t, w=0, tf=0, inside=True, **faying):
    return Framing(R=R, h=h, Lf=Lf, d=d, t=t, w=w, tf=tf, inside=inside, E=206e3, nu=0.3, **faying)


def compared(f, p, tilt):
    """A label, CalculiX's stresses, and our values."""
    entry = described(f, p, tilt)
    faying = " on a faying flange" if f.Ab else ""
    label = f"R {f.R}, h {f.h}, {entry['frame']['profile']}{faying} {entry['frame']['side']}"
    values = results("stiffener-tilt", entry)["flange"].values
    return f"{label}, {p} MPa, {tilt}°", ring_model.run(f, p, math.radians(tilt)), values


def flange_tilt(values):
    return values["flange_tilt_stress"] + values["thick_flange_stress"]


def tilt_rows(label, model, values, rel=None):
    yield Row(f"{label}: web", model.web_bending, values["web_bending_stress"], "MPa", rel=rel)
    if model.flange_tilt:
        yield Row(f"{label}: flange", model.flange_tilt, flange_tilt(values), "MPa", rel=rel)


@study
def test_refined_solution():
    rings = [
        (framing(*sizes, inside=inside), p, tilt)
        for *sizes, p, tilt in (
            (3000, 25, 600, 250, 12, 120, 20, 3, 3),
            (2000, 20, 500, 180, 8, 90, 14, 3, 2),
            (1000, 15, 300, 100, 8, 60, 12, 4, 3),
            (3000, 25, 600, 300, 8, 80, 20, 3, 1),
            (3000, 25, 600, 200, 20, 3, 3),
            (3000, 25, 600, 250, 12, 120, 20, -3, 3),
        )
        for inside in (True, False)
    ]
    rings.append((framing(2650, 20, 700, 143, 9.5, 165, 9, wb=165, tb=10), 2.6, 3))
    runs = [compared(*ring) for ring in rings]
    _, model, values = runs[0]
    first, second = (
        1 - values[f"flange_tilt_stress_{n}"] / model.flange_tilt for n in ("first", "second")
    )
    return Study(
        criterion="stiffener-tilt",
        title="The refined ring solution against axisymmetric finite elements",
        source="CalculiX, CAX8R elements with large deflection",
        text="One bay of shell with closed ends and its tilted frame: T frames, flat bars and an H "
        "frame, in mm, under external and internal pressure. The corners of the web are singular "
        "in the model, so its bending stress is carried to them from the elements between. The "
        "aim is 12 %. On the first frame the paper's first and second approximations are "
        f"{first:.0%} and {second:.0%} low on the flange.",
        rows=[row for run in runs for row in tilt_rows(*run, rel=0.12)],
        reference="CalculiX",
        plot=True,
    )


@study
def test_limits_of_the_refined_solution():
    runs = [
        compared(framing(4500, 35, 700, 300, 20, 200, 35), 4, 3),
        compared(framing(3000, 14, 400, 200, 14, 120, 20), 1.5, 3),
        compared(framing(600, 30, 250, 90, 14, 60, 18), 12, 3),
        compared(framing(2650, 20, 700, 143, 9.5, 165, 9, False, wb=165, tb=10), 2.6, 3),
        compared(framing(3000, 25, 600, 250, 12, 120, 20), 2, 10),
    ]
    rows, totals = [], []
    plain = max(1 - values["flange_tilt_stress"] / model.flange_tilt for _, model, values in runs)
    for label, model, values in runs:
        total = values["flange_hoop_stress"] + flange_tilt(values)
        totals.append(total / (model.flange_hoop + model.flange_tilt))
        assert totals[-1] >= 0.99  # the criterion's stated range of validity
        assert flange_tilt(values) >= 7 / 8 * model.flange_tilt
        assert values["web_bending_stress"] >= 0.88 * model.web_bending
        rows += tilt_rows(label, model, values)
        rows.append(
            Row(f"{label}: flange with hoop", model.flange_hoop + model.flange_tilt, total, "MPa")
        )
    return Study(
        criterion="stiffener-tilt",
        title="Frames at the edge of the refined solution's range",
        source="CalculiX, CAX8R elements with large deflection",
        text="The first three have a stocky web and a thick flange. Eq. 15, which ends at the near "
        f"face of the flange, is up to {plain:.0%} low on them; the figures include the lever to "
        "its middle, as the check does. On an outside H frame von Sanden and Günther's line "
        "load is high, and so is every stress. A frame tilted far gives way and sheds "
        "load, which we leave out. The sum of hoop and tilt stress, which the check uses, is "
        f"{min(totals):.3f} to {max(totals):.3f} times the model's.",
        rows=rows,
        reference="CalculiX",
    )


@study
def test_tripping():
    rows, alone = [], []
    for R, *profile in (
        (6000, 300, 8, 60, 12),
        (4000, 300, 10, 50, 20),
        (3000, 250, 12, 120, 20),
        (3000, 300, 6, 150, 15),
        (1500, 250, 6, 100, 10),
    ):
        f = framing(R, R // 60, 500, *profile)
        # With its ends held, the model has the hoop strain of this pressure with closed ends.
        entry = described(f, round((1 - f.nu**2) / (1 - f.nu / 2), 6))
        found = results("stiffener-tilt", entry)
        symmetric, lobar = (
            1 / found[check].utilisation for check in ("tripping", "lobar-tripping")
        )
        model = ring_model.tripping_pressure(f)
        assert 0.6 * model < min(symmetric, lobar) < 1.05 * model
        alone.append(symmetric / model)
        rows.append(Row(f"R {R}, {entry['frame']['profile']}", model, min(symmetric, lobar), "MPa"))
    return Study(
        criterion="stiffener-tilt",
        title="Elastic tripping of slender inside frames",
        source="CalculiX, C3D20R elements, linear buckling",
        text="The pressure that trips the frame in a quarter of one bay, whose thick shell is held "
        "against buckling itself. Ours is the lower of the checks tripping and lobar-tripping; the "
        "second takes the web as a cantilever, and errs low; the first is a few per cent high. "
        "The paper's axisymmetric mode alone "
        f"would be up to {max(alone):.1f} times too high.",
        rows=rows,
        reference="CalculiX",
    )
