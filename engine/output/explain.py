"""A criterion's declaration as Markdown: its page in the docs, and `hullcheck explain`."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..plugin.declaration import Criterion, Step
from ..plugin.settings import Setting, list_settings
from ..units import System
from . import numbers


def markdown_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| " + " | ".join(c.replace("|", "\\|") for c in line) + " |" for line in lines
    )


def setting_text(setting: Setting, system: System = "si") -> str:
    if isinstance(setting.value, float):
        return numbers.measured(setting.value, setting.quantity, system)
    return (
        str(setting.value).lower() if setting.value in (None, True, False) else str(setting.value)
    )


def explain(criterion: Criterion[Any], *, formulas: bool = True) -> str:
    parts = [
        f"# {criterion.id}: {criterion.title}",
        f"Version {criterion.version}. Source: {criterion.source}",
        criterion.description.strip(),
        "## Range of validity",
        criterion.validity.strip(),
    ]
    if criterion.assumptions:
        parts += ["## Assumptions", "\n".join(f"- {text}" for text in criterion.assumptions)]
    checks = [(f"`{c.id}`", c.title, c.clause, c.advice) for c in criterion.checks]
    parts += ["## Checks", markdown_table(("Check", "What", "Source", "If it fails"), checks)]
    settings = [
        (f"`{s.name}`", setting_text(s) + " (ours)" * s.ours, s.meaning)
        for s in list_settings(criterion.settings())
    ]
    if settings:
        parts += ["## Settings", markdown_table(("Setting", "Default", "Meaning"), settings)]
    values = [
        (f"`{v.name}`", f"`{v.symbol}`", v.quantity.unit, v.meaning)
        for v in criterion.values
        if not v.working
    ]
    if values:
        parts += ["## Values", markdown_table(("Value", "Symbol", "Unit", "Meaning"), values)]
    if formulas:
        for check in (check for check in criterion.checks if check.steps):
            lines = map(_step_text, check.steps)
            parts += [f"## Formulas of {check.id}", "\n".join(["```text", *lines, "```"])]
    return "\n\n".join(parts) + "\n"


def _step_text(step: Step) -> str:
    when, clause = f"  if {step.when}" * bool(step.when), f"  [{step.clause}]" * bool(step.clause)
    return f"{step.name} = {step.formula}{when}{clause}"
