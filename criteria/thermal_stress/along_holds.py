"""Runs the lengthwise solution for a section's load cases, and finds each element's worst place."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace

import numpy as np

from hullcheck.engine.plugin import (
    Chart,
    Context,
    Floats,
    Focus,
    Ints,
    LoadCase,
    Quantity,
    Series,
    girder_loads,
    unit_shear_stress,
)

from ..flat_plate import von_mises
from .folded_plate import Membrane
from .hull_model import HullModel, build_model
from .settings import ThermalSettings
from .slices import windows
from .stresses import Means, Solution, solve, step_strains
from .temperatures import heating

Thermal = Context[ThermalSettings]
Governing = dict[str, Floats]
"""By the name of a value, as load case x element; NaN in a load case without a temperature."""


def governing(context: Thermal) -> tuple[Governing, Governing]:
    """For the plate fields, and for the longitudinals. Raises NoSolution."""
    section, (model, steps) = context.section, _prepared(context)
    plates, stiffeners = section.structure.fields, section.structure.stiffeners
    searches = [_Search(model, length) for length in (plates.length, stiffeners.span)]
    cases = len(section.load_cases)
    found = [_blank((cases, len(elements.places))) for elements in (plates, stiffeners)]
    alike = defaultdict(list)
    for index, case in enumerate(section.load_cases):
        if case.temperature:
            alike[case.thermal_state].append(index)
    limits = plates.yield_stress, stiffeners.yield_stress
    kept, highest = _kept(context), -1.0
    for state, indices in alike.items():
        solution, imbalance = _solution(context, section.load_cases[indices[0]], model, steps)
        for index in indices:
            means = _means(context, solution, section.load_cases[index])
            for results, search, mean in zip(found, searches, means, strict=True):
                results["imbalance"][index] = imbalance
                for name, values in search.worst(mean).items():
                    results[name][index] = values
        usage = max(
            (results["demand"][indices] / limit).max(initial=0)
            for results, limit in zip(found, limits, strict=True)
        )
        if usage > highest:
            highest = usage
            kept.clear()
            kept[state] = solution
    model.girder.release()
    return _with_working(found[0]), _with_working(found[1])


def _with_working(found: Governing) -> Governing:
    sigma_x = found["hull_girder_stress"] + found["thermal_stress"]
    of_means = von_mises(sigma_x, found["girth_stress"], found["shear_stress"])
    unevenness = (found["demand"] - of_means).clip(0.0)
    return {
        **found,
        "demand": of_means + unevenness,
        "longitudinal_stress": sigma_x,
        "equivalent_stress": of_means,
        "unevenness": unevenness,
    }


def _blank(shape: tuple[int, int]) -> Governing:
    return defaultdict(lambda: np.full(shape, np.nan))


def _prepared(context: Thermal) -> tuple[HullModel, Membrane]:
    section, settings = context.section, context.settings
    varying = (case.temperature.along for case in section.all_load_cases if case.temperature)
    kinks = {x for along in varying if along for x, _ in along.factors or ()}
    holds, length = section.definition.holds, context.particulars.length
    model = build_model(
        section.structure, holds, length, kinks, settings.frame_depth, settings.refinement
    )
    return model, step_strains(model, section.structure)


def _kept(context: Thermal) -> dict[Hashable, Solution]:
    """The solution that governs, by its thermal state, so that the chart need not solve again."""
    return context.once("governing solution", dict)


def _solution(
    context: Thermal, case: LoadCase, model: HullModel, steps: Membrane
) -> tuple[Solution, float]:
    T = heating(model, context.section, case)
    restrained = model.girder.restrained(T.mean, T.across, T.along)
    strains, imbalance = solve(model, restrained, T.inside)
    return Solution(model, context.section.structure, T, strains, steps), imbalance


def _means(context: Thermal, solution: Solution, case: LoadCase) -> tuple[Means, Means]:
    """With the hull girder's loads at each slice, which may be greater than at the section."""
    x = solution.model.girder.middles
    loads = girder_loads(context.particulars, [case], x)
    M, Q = loads.moment[0], loads.shear[0]
    structure = solution.structure
    shear = np.zeros((len(x), len(structure.plating.length)))
    if Q.any():
        parts = structure.plating, structure.feet, structure.stiffeners.modulus
        shear = np.outer(abs(Q), context.once("unit shear", lambda: unit_shear_stress(*parts)))
    return solution.plates(M[:, None], shear), solution.longitudinals(M[:, None])


class _Search:
    """Slides each element, at its own length, along the holds."""

    def __init__(self, model: HullModel, lengths: Floats) -> None:
        self._count, self._slices = len(lengths), len(model.girder.stations) - 1
        self._groups: list[tuple[Ints, Floats, Floats]] = [
            (
                np.flatnonzero(lengths == length),
                *windows(model.girder.stations, model.bounds, length),
            )
            for length in np.unique(lengths)
        ]

    def worst(self, means: Means) -> dict[str, Floats]:
        """The means over each element where its demand is greatest, and the x of that place."""
        x, shares = np.empty(self._count), np.empty((self._slices, self._count))
        for elements, middles, share in self._groups:
            worst = (share @ means["demand"][:, elements]).argmax(axis=0)
            x[elements], shares[:, elements] = middles[worst], share[worst].T
        return {"station": x} | {name: (shares * v).sum(axis=0) for name, v in means.items()}


def charts(context: Thermal, focus: Focus) -> Iterator[Chart]:
    """For the context's one load case."""
    (case,) = context.section.load_cases
    kept = _kept(context).get(case.thermal_state)
    solution = kept or _solution(context, case, *_prepared(context))[0]
    model, T = solution.model, solution.heating
    plane = model.girder.plane_sections(model.girder.restrained(T.mean, T.across, T.along))
    x = model.girder.middles
    ours, beam = (
        _means(context, each, case)[focus.kind == "longitudinal"]
        for each in (solution, replace(solution, thermal=plane))
    )
    shown = (model.bounds[0] < x) & (x < model.bounds[-1])

    def line(label: str, means: Means, name: str) -> Series:
        return Series(label, x[shown], means[name][shown, focus.element])

    series = [
        line("Thermal, along the ship", ours, "thermal_stress"),
        replace(line("The same by the section method", beam, "thermal_stress"), style="dashed"),
    ]
    if focus.kind == "plate":
        series.append(line("Along the girth", ours, "girth_stress"))
    series.append(line("Equivalent, with the hull girder", ours, "demand"))
    if len(model.bulkheads):
        series.append(Series("Bulkheads", model.bulkheads, 0 * model.bulkheads, "points"))
    yield Chart(
        title="Stress along the holds",
        x_label="x",
        x_quantity=Quantity.LENGTH,
        y_label="Stress",
        y_quantity=Quantity.STRESS,
        series=tuple(series),
        caption="Means over the element's breadth. The check takes their mean over its length too.",
    )
