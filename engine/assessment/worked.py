"""The worked calculation of one result, built on demand from its criterion's declaration."""

import math
from typing import NamedTuple

from ..plugin import formula
from ..plugin.declaration import Check, Step, Value
from ..plugin.outcome import Chart
from ..plugin.settings import list_settings
from .assessment import Assessment
from .result import Result
from .runner import Run


class Worked(NamedTuple):
    check: Check
    terms: dict[str, Value]
    """Everything that has a number: values, numeric settings, demand and capacity."""
    numbers: dict[str, float]
    """In internal units, as computed by the criterion."""
    given: list[str]
    """The terms that the steps use and no step derives."""
    steps: list[Step]


def work(assessment: Assessment, result: Result) -> Worked | None:
    """None for a check that was not made."""
    run, rows, index = assessment.runs[result.criterion], result._rows, result._index
    if not isinstance(run, Run) or result.utilisation is None:
        return None
    check = next(check for check in run.criterion.checks if check.id == result.check)
    terms: dict[str, Value] = {}
    numbers: dict[str, float] = {}
    for setting in list_settings(run.settings):
        if isinstance(setting.value, int | float):
            terms[setting.name] = Value(
                setting.name, setting.name.replace("_", " "), setting.quantity, setting.meaning
            )
            numbers[setting.name] = setting.value
    for value in run.criterion.values:
        if value.name in rows.values and math.isfinite(number := rows.values[value.name][index]):
            terms[value.name], numbers[value.name] = value, float(number)
    buckled = bool(rows.buckled[index])
    for name, past in (("demand", "The load"), ("capacity", "The critical load")):
        terms[name] = Value(name, name, rows.quantity, past if buckled else f"The {name}")
        numbers[name] = float(getattr(rows, name)[index])

    steps: list[Step] = []
    for step in check.steps:
        used = {step.name, *formula.names(step.formula), *formula.names(step.when)}
        # Past buckling the engine replaces these two, and a least value is another load case's.
        foreign = rows.least | ({"demand", "capacity"} if buckled else set())
        if not used <= numbers.keys() or used & foreign:
            continue
        if not step.when or formula.evaluate(step.when, numbers):
            steps.append(step)
    derived = {step.name for step in steps}
    used_names = dict.fromkeys(name for step in steps for name in formula.names(step.formula))
    return Worked(check, terms, numbers, [n for n in used_names if n not in derived], steps)


def figures(assessment: Assessment, result: Result) -> list[Chart]:
    """What the criterion draws for that result. This may raise, as any plugin may."""
    run = assessment.runs[result.criterion]
    if not isinstance(run, Run) or result.utilisation is None:
        return []
    return run.figures(result._rows, result._index)
