"""The setting `permissible` for criteria whose limits are a rule's: a margin on top of them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from hullcheck.engine.plugin import (
    Check,
    Context,
    Criterion,
    Factor,
    Outcome,
    Remark,
    Settings,
    Table,
    setting,
)

Given = Outcome | Table | Remark


class RuleSettings(Settings):
    permissible: Factor = setting(
        1.0,
        "Share of the rule's capacity, at most 1; other results stay the rule's",
        le=1,
    )


R = TypeVar("R", bound=RuleSettings)
Run = Callable[[Context[R]], Iterable[Given]]


def with_margin(criterion: Criterion[R]) -> Criterion[R]:
    """The criterion with every capacity, computed and printed, times `permissible`."""
    hooks: dict[str, Any] = {
        name: _scaled(run)
        for name, run in vars(criterion).items()
        if name.startswith("on_") and run
    }
    return replace(criterion, checks=tuple(map(_shown, criterion.checks)), **hooks)


def _scaled(run: Run[R]) -> Run[R]:
    def scaled(context: Context[R]) -> Iterator[Given]:
        share = context.settings.permissible
        for item in run(context):
            if isinstance(item, Outcome):
                item = replace(item, capacity=np.multiply(share, item.capacity))
            yield item

    return scaled


def _shown(check: Check) -> Check:
    steps = tuple(
        replace(step, formula=f"permissible * ({step.formula})")
        if step.name == "capacity"
        else step
        for step in check.steps
    )
    return replace(check, steps=steps)
