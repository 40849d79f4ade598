"""The checks, each under the rule's three conditions: nominal, test and collapse pressure."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import (
    Buckled,
    Context,
    Factor,
    Floats,
    Ints,
    Outcome,
    setting,
)

from .. import ring_frames as rings
from ..rule_margin import RuleSettings
from . import formulas


class ShellSettings(RuleSettings):
    stress_factor: Factor = setting(1.7, "Yield over stress at the nominal pressure, Table 1.5.4")
    test_stress_factor: Factor = setting(1.1, "Yield over stress at the test pressure")
    buckling_factor: Factor = setting(3.0, "Elastic buckling pressure over the nominal, 504.1")
    test_buckling_factor: Factor = setting(2.2, "Elastic buckling pressure over the test pressure")
    test_ratio: Factor | None = setting(
        None, "Test pressure over the nominal; by default 1.7 to 1.2, from Table 1.5.3"
    )
    collapse_ratio: Factor | None = setting(
        None, "Collapse pressure over the nominal; by default 3.2 to 1.73, from Table 1.5.3"
    )


CONDITIONS = ("nominal", "test", "collapse")
COLLAPSE = 2
# Condition, at the frame or mid-bay, and face. Bending is left out at the collapse pressure.
POINTS = tuple(
    (condition, at_frame, face)
    for condition in range(3)
    for at_frame in (False, True)
    for face in ((0,) if condition == COLLAPSE else (1, -1))
)
NO_PRESSURE = "The load gives only the frame's line load; add its 'pressure'"
TOO_OVAL = (
    "Out-of-roundness is above the 0.5 % of the radius that the rule's factors allow for; the "
    "reduced pressure of its Annex 1, 8.2, must be worked out from the measured shape"
)
NOT_STEEL = (
    "The rule's factors on yield are for steel; set stress_factor and test_stress_factor to "
    "those agreed for this material"
)


class Hull(NamedTuple):
    """A cylinder under its loads. Arrays with three rows have one for each condition."""

    context: Context[ShellSettings]
    f: rings.Framing
    ratios: Floats
    stress_factors: Floats
    buckling_factors: Floats
    inputs: dict[str, ArrayLike]
    not_assessed: dict[str, ArrayLike]
    notes: dict[str, ArrayLike]

    @classmethod
    def of(cls, context: Context[ShellSettings]) -> "Hull":
        c, s = context.cylinder, context.settings
        f, p = rings.Framing.of(c), c.pressure
        S1, S2 = (
            s.test_ratio or formulas.proof_ratio(p),
            s.collapse_ratio or formulas.collapse_ratio(p),
        )
        return cls(
            context,
            f,
            np.array([np.where(p >= 0, ratio, 1.0) for ratio in (1.0, S1, S2)]),
            np.reshape([s.stress_factor, s.test_stress_factor, 1.0], (3, 1, 1)),
            np.reshape([s.buckling_factor, s.test_buckling_factor, 1.0], (3, 1, 1)),
            inputs={
                "pressure": p,
                "radius": f.R,
                "thickness": f.h,
                "frame_spacing": f.Lf,
                "modulus": f.E,
                "poisson": f.nu,
            },
            not_assessed={NO_PRESSURE: np.isnan(p), **rings.unlike_moduli(c)},
            notes={
                "The rule's least nominal pressure is 5 bar; its factors for 5 bar are applied to "
                "this lower one": (p > 0) & (p < formulas.LEAST_NOMINAL_PRESSURE),
                "Internal pressure is outside the rule; only its nominal factor is applied": p < 0,
                "The shell is thick (R/h under 10), and thin-shell theory is used": 10 * f.h > f.R,
            },
        )

    @property
    def pressures(self) -> Floats:
        return self.ratios * self.context.cylinder.pressure

    def governed_by(self, condition: ArrayLike) -> dict[str, ArrayLike]:
        """The notes, with one that names the governing condition."""
        loaded = self.context.cylinder.pressure > 0
        return self.notes | {
            f"The {name} pressure governs": loaded & np.equal(condition, index)
            for index, name in enumerate(CONDITIONS)
        }

    def outside_steel(self, passes: ArrayLike) -> dict[str, ArrayLike]:
        """Another metal fails by the factors for steel, but cannot pass by them."""
        agreed = "stress_factor" in self.context.settings.model_fields_set
        unsure = not (self.context.cylinder.steel or agreed)
        return self.not_assessed | {NOT_STEEL: np.logical_and(unsure, passes)}


def chosen(index: Ints, values: Mapping[str, ArrayLike]) -> dict[str, Floats]:
    """For each load case, the row `index` of each value."""
    return {name: np.choose(index, np.asarray(rows, float)) for name, rows in values.items()}


def check_shell(hull: Hull) -> Outcome:
    c, f, pressures = hull.context.cylinder, hull.f, hull.pressures
    bays = [formulas.pulos_salerno(f, p) for p in pressures]
    stresses = [
        formulas.shell_stresses(f, pressures[i], bays[i], at_frame, face)
        for i, at_frame, face in POINTS
    ]
    axial, hoop = np.swapaxes(stresses, 0, 1)
    conditions, at_frame, faces = np.transpose(POINTS)
    intensity = formulas.stress_intensity(axial, hoop)
    point = np.argmax(intensity * hull.stress_factors[conditions], axis=0)
    condition = conditions[point]

    values = chosen(point, {"axial_stress": axial, "hoop_stress": hoop})
    values |= chosen(point, {"at_frame": at_frame, "face": faces})
    values |= chosen(condition, dict(zip(bays[0]._fields, np.swapaxes(bays, 0, 1), strict=True)))
    values |= chosen(condition, {"ratio": hull.ratios, "governing_pressure": pressures})
    values |= chosen(condition, {"factor": hull.stress_factors})
    demand, capacity = np.choose(point, intensity), c.yield_stress / values["factor"]

    critical, greatest = formulas.symmetric_pressure(f), pressures.max(axis=0)
    beyond = "The internal pressure is beyond the range of Pulos and Salerno's solution"
    return Outcome(
        "shell-yield",
        c.shell,
        demand=demand,
        capacity=capacity,
        values={
            **hull.inputs,
            **values,
            "yield_stress": c.yield_stress,
            "yield_pressure": formulas.shell_yield_pressure(f, c.yield_stress),
            "symmetric_pressure": critical,
            "frame_width": f.b,
            "modified_area": formulas.modified_area(f),
            "theta": f.k * (f.Lf - f.b),
        },
        not_assessed=hull.outside_steel(demand <= capacity) | {beyond: c.pressure <= -critical},
        notes=hull.governed_by(condition),
        buckled=Buckled(
            greatest >= critical,
            greatest * f.R / f.h,
            critical * f.R / f.h,
            "The test or collapse pressure is past the shell's axisymmetric buckling",
        ),
    )


def check_frame(hull: Hull) -> Outcome:
    c, f, pressures = hull.context.cylinder, hull.f, hull.pressures
    per_pressure = formulas.frame_stress_per_pressure(f)
    ovalling = rings.out_of_roundness(f, c.length, c.out_of_roundness, pressures)
    hoop = per_pressure * np.abs(pressures)
    factored = hull.stress_factors * hoop + hull.buckling_factors * ovalling.stress
    condition = np.argmax(factored, axis=0)
    critical, greatest = rings.general_instability(f, c.length).pressure, pressures.max(axis=0)
    collapsed = (greatest >= critical) & (c.out_of_roundness > 0)

    values = chosen(
        condition,
        {
            "ratio": hull.ratios,
            "governing_pressure": pressures,
            "factor": hull.stress_factors,
            "bending_factor": hull.buckling_factors,
            "frame_stress": hoop,
            "out_of_roundness_stress": np.where(collapsed, np.nan, ovalling.stress),
            "mode_pressure": ovalling.pressure,
            "lobes": ovalling.lobes,
        },
    )
    demand = factored.max(axis=0) / values["factor"]
    capacity = c.frame_yield_stress / values["factor"]
    return Outcome(
        "frame-yield",
        c.ring,
        demand=demand,
        capacity=capacity,
        values={
            **hull.inputs,
            **values,
            "yield_stress": c.frame_yield_stress,
            "modified_area": formulas.modified_area(f),
            "working_length": formulas.working_length(f),
            "least_radius": formulas.least_radius(f),
            "out_of_roundness": c.out_of_roundness,
            "extreme_fibre": f.tip - rings.neutral_axis(f),
            "axis_radius": f.radius(rings.neutral_axis(f)),
        },
        not_assessed=hull.outside_steel((demand <= capacity) & ~collapsed),
        notes=hull.governed_by(condition) | unsymmetric(hull),
        buckled=Buckled(
            collapsed,
            greatest * per_pressure,
            critical * per_pressure,
            "The test or collapse pressure is past general instability",
        ),
    )


def unsymmetric(hull: Hull) -> dict[str, ArrayLike]:
    note = "An angle or bulb frame twists as it bends, and is less stiff than is taken here"
    return {note: hull.context.cylinder.frame_kind in ("angle", "bulb")}


def check_buckling(
    check: str, hull: Hull, mode: rings.Mode, at_yield: float, inputs: Mapping[str, ArrayLike]
) -> Outcome:
    c = hull.context.cylinder
    inelastic = formulas.inelastic_pressure(mode.pressure, at_yield)
    critical = np.reshape([mode.pressure, mode.pressure, inelastic], (3, 1, 1))
    allowed = critical / (hull.ratios * hull.buckling_factors)
    condition = np.argmin(allowed, axis=0)
    demand, capacity = np.maximum(c.pressure, 0.0), allowed.min(axis=0)
    too_oval = c.out_of_roundness > formulas.TOLERANCE * c.radius * (1 + 1e-9)
    return Outcome(
        check,
        c.shell,
        demand=demand,
        capacity=capacity,
        values={
            **hull.inputs,
            **inputs,
            **chosen(condition, {"ratio": hull.ratios, "factor": hull.buckling_factors}),
            "condition": condition,
            "elastic_pressure": mode.pressure,
            "lobes": mode.lobes,
            "yield_pressure": at_yield,
            "inelastic_pressure": inelastic,
        },
        not_assessed=hull.not_assessed | {TOO_OVAL: too_oval & (demand > 0) & (demand <= capacity)},
        notes=hull.governed_by(condition),
    )


def check_cylinder(context: Context[ShellSettings]) -> Iterator[Outcome]:
    hull, c = Hull.of(context), context.cylinder
    f = hull.f
    yield check_shell(hull)
    yield check_frame(hull)
    yield check_buckling(
        "interframe-buckling",
        hull,
        rings.lowest(formulas.von_mises_pressure(f, rings.lobes())),
        formulas.shell_yield_pressure(f, c.yield_stress),
        {"wave": np.pi * f.R / f.Lf},
    )
    yield check_buckling(
        "general-instability",
        hull._replace(notes=hull.notes | unsymmetric(hull)),
        rings.general_instability(f, c.length),
        c.frame_yield_stress / formulas.frame_stress_per_pressure(f),
        {
            "wave": np.pi * f.R / c.length,
            "length": c.length,
            "frame_width": f.b,
            "frame_area": f.area,
            "frame_centroid": f.e,
            "frame_inertia": f.inertia,
            "effective_length": rings.effective_length(f),
            "effective_inertia": rings.effective_inertia(f),
        },
    )
