"""Published calculations and collapse tests of ring-framed cylinders."""

import numpy as np

from hullcheck.criteria.ring_frames import Framing
from hullcheck.criteria.ring_stiffened_shell import formulas
from tests.cylinders import cylinder, described, results
from tests.validation import ring_model
from tests.validation.study import Row, Study, study

CRITERION = "ring-stiffened-shell"
PSI_IN_KPA = 6.894757293
QUOTED = "as quoted by the program pv-calc"


@study
def test_shell_stresses():
    # Inches and psi. The bar has the example's frame area, 0.07, and centroid radius, 9.443,
    # which makes it 0.114 wide on the shell in place of 0.1.
    depth = 2 * (9.875 - 0.125 - 9.443)
    f = Framing(R=9.875, h=0.25, Lf=2.75, d=depth, t=0.07 / depth, inside=True, E=30e6, nu=0.29)
    p = np.array(1000.0)
    bay = formulas.pulos_salerno(f, p)
    end_load = 1000 * (f.R + f.h / 2) ** 2 / (2 * f.R * f.h) - 1000 * f.R / (2 * f.h)
    rows = []
    for label, at_frame, face, axial, hoop in (
        ("mid-bay, outside", False, 1, 22510, 37185),
        ("mid-bay, inside", False, -1, 17997, 35877),
        ("frame, outside", True, 1, 15637, 34451),
        ("frame, inside", True, -1, 24869, 37128),
    ):
        ours = -np.array(formulas.shell_stresses(f, p, bay, at_frame, face))
        rows.append(Row(f"{label}, axial", axial, ours[0] + end_load, "psi", rel=0.005))
        rows.append(Row(f"{label}, hoop", hoop, ours[1], "psi", rel=0.005))
    ring = 1000 * formulas.frame_stress_per_pressure(f) * formulas.least_radius(f) / f.R
    rows.append(Row("frame, hoop at the shell's radius", 29916, ring, "psi", rel=0.005))
    return Study(
        criterion=CRITERION,
        title="Stresses in a ring-framed cylinder",
        source=f"Renzi, NSWC IHTR 2944, 2008, case 2, {QUOTED}",
        text="Compressive stresses at 1000 psi. The published run takes the end load to the outer "
        f"radius and the rule to the mean radius, so {end_load:.0f} psi is added to our axial "
        "stresses here.",
        rows=rows,
        misprints=(
            "Eq. 3d of the Korean Register's Annex 1, in the text conversion that we read, has a "
            "plus between the terms above the line. Only a minus gives these mid-bay stresses.",
        ),
    )


@study
def test_yield_pressure():
    entry = cylinder(
        radius="97.175 mm",
        thickness=6.35,
        frame_spacing=168,
        material="alloy",
        frame={"profile": "FB 6.35x6.35 mm"},
    )
    alloy = {"yield": 230, "modulus": 70e3, "poisson": 0.33, "expansion": 2.3e-5}
    ours = results(CRITERION, entry, alloy=alloy)["shell-yield"].values["yield_pressure"] / 1000
    return Study(
        criterion=CRITERION,
        title="Yield pressure of an aluminium housing",
        source=f"J. Mar. Sci. Eng. 8 (2020) 515, {QUOTED}",
        text="The mean hoop stress at mid-bay reaches yield. The source modifies the frame's area "
        "with the radius of its tip and we with that of its centroid, which matters little in "
        "so long a bay.",
        rows=[Row("yield pressure", 14.95, ours, "MPa", rel=0.002)],
    )


@study
def test_general_instability():
    rows, theory = [], []
    for bays, kendrick, measured in (
        (17, 428, 473),
        (21, 404, 422),
        (23, 367, 412),
        (25, 305, 401),
        (29, 233, 383),
        (33, 197, 281),
    ):
        entry = cylinder(
            radius="4.0765 in",
            thickness="0.035 in",
            frame_spacing="1.152 in",
            length=f"{bays * 1.152} in",
            material="steel",
            frame={"profile": "FB 0.169x0.086 in", "side": "outside"},
        )
        found = results(CRITERION, entry, steel={"yield": "85 ksi", "modulus": "30e6 psi"})
        ours = found["general-instability"].values["elastic_pressure"] / PSI_IN_KPA
        assert kendrick < ours < min(1.1 * kendrick, measured)
        theory.append(ours / kendrick - 1)
        rows.append(Row(f"{bays} bays", measured, ours, "psi"))
    return Study(
        criterion=CRITERION,
        title="General instability of machined cylinders",
        source=f"DTMB Report 1324, Table 2, {QUOTED}",
        text="The elastic pressure, before any factor, is below the measured one at every length. "
        f"It is {min(theory):.0%} to {max(theory):.0%} above Kendrick's fuller theory, which the "
        "same table gives.",
        rows=rows,
        reference="Measured",
        plot=True,
    )


@study
def test_against_finite_elements():
    rows = []
    for inside in (True, False):
        f = Framing(R=3000, h=25, Lf=600, d=250, t=12, w=120, tf=20, inside=inside, E=206e3, nu=0.3)
        model, side = ring_model.run(f, 3, 0.0), "inside" if inside else "outside"
        p = np.array(3.0)
        hoop = formulas.shell_stresses(f, p, formulas.pulos_salerno(f, p), False, 0)[1]
        values = results(CRITERION, described(f, 3))["frame-yield"].values
        frame = values["frame_stress"] * 3000 / values["governing_pressure"]
        frame *= formulas.least_radius(f) / f.Rf
        rows.append(Row(f"frames {side}: mid-bay", model.shell_hoop, -hoop, "MPa", rel=0.03))
        rows.append(Row(f"frames {side}: flange", model.flange_hoop, frame, "MPa", rel=0.12))
    return Study(
        criterion=CRITERION,
        title="Hoop stress against axisymmetric finite elements",
        source="CalculiX, CAX8R elements with large deflection",
        text="A shell of 3000 mm radius and 25 mm thickness at 3 MPa, with frames T 250x12+120x20 "
        "every 600 mm. The rule takes the frame as a line and leaves the beam-column effect out of "
        "its stress, hence the wider tolerance on the flange.",
        rows=rows,
        reference="CalculiX",
    )
