"""The changes found so far, while two revisions are walked together."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..units import System
from .blend import ABSENT, Blend, either
from .change import Action, Change, Mark, Trail
from .value_words import from_to
from .values import Form, likeness

GIRTH_SLACK = 1.0
"""mm. Girths measured from a path's other end are seldom whole numbers, and get rounded."""


@dataclass
class Ledger:
    changes: list[Change] = field(default_factory=list)
    rounded: bool = False
    """Some values were taken as the same that are not exactly so."""

    def same(self, old: Any, new: Any, form: Form, slack: float = 0.0) -> bool:
        found = likeness(old, new, form)
        if found == "different" and isinstance(old, float) and isinstance(new, float):
            found = "rounded" if abs(old - new) <= slack else found
        self.rounded |= found == "rounded"
        return found != "different"

    def record(
        self,
        trail: Trail,
        old: Any,
        new: Any,
        form: Form = Form(),  # noqa: B008
        *,
        wording: Callable[[System], str] | None = None,
        mark: Mark = Mark(),  # noqa: B008
    ) -> Blend:
        action: Action = "added" if old is ABSENT else "removed" if new is ABSENT else "changed"
        number, says = len(self.changes), wording or (lambda units: from_to(old, new, form, units))
        self.changes.append(
            Change(
                action=action,
                key=trail.key,
                old=None if old is ABSENT else old,
                new=None if new is ABSENT else new,
                form=form,
                wording=lambda system: trail.says(says(system)),
                mark=mark,
                number=number,
            )
        )
        return either(old, new, number)
