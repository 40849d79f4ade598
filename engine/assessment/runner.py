"""One criterion run over the response. Whatever it does wrong becomes `error` rows."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..plugin.context import Context, Settings
from ..plugin.declaration import Criterion, Focus
from ..plugin.outcome import Chart, Outcome, Remark, Table
from ..response.batches import Batch
from ..ship.cylinder import Cylinder
from ..ship.deckhouse import Deckhouse
from ..structure.elements import Place
from .rows import Rows, error_rows, judge, merge


@dataclass(eq=False)
class Run:
    """A criterion with its settings, and what it has given."""

    criterion: Criterion[Any]
    settings: Settings
    all_cases: bool
    rows: list[Rows] = field(default_factory=list)
    tables: dict[Hashable, Table] = field(default_factory=dict)
    remarks: dict[str, None] = field(default_factory=dict)
    _sources: dict[int, Batch] = field(default_factory=dict)
    _pending: dict[Hashable, list[Rows]] = field(default_factory=dict)
    _kept: dict[Hashable, Any] = field(default_factory=dict)
    _kept_for_figures: dict[int, dict[Hashable, Any]] = field(default_factory=dict)

    def on_elements(self, part: Batch) -> None:
        for hook, places in zip(("on_plates", "on_longitudinals"), part.places, strict=True):
            if places:
                self._call(hook, part, places)

    def on_whole(self, batch: Batch) -> None:
        """Run on the subject as one element, and close its results."""
        subject = batch.subject
        if batch.in_section:
            self._call("on_section", batch, batch.section.places)
        elif isinstance(subject, Cylinder):
            self._call("on_cylinder", batch, [Place(subject.name, "shell")])
        elif isinstance(subject, Deckhouse):
            self._call("on_deckhouse", batch, [Place(subject.name, "deckhouse")])
        for parts in self._pending.values():
            self.rows.append(merge(parts, self.all_cases))
            # A copy, so that the batch's arrays are not kept alive.
            self._sources[id(self.rows[-1].places)] = replace(batch)
        if batch.in_section and self.criterion.figures:
            # Only the latest section's, so that memory does not grow with the ship.
            self._kept_for_figures = {id(subject): self._kept}
        self._pending, self._kept = {}, {}

    def _call(self, hook: str, batch: Batch, places: Sequence[Place]) -> None:
        if (function := getattr(self.criterion, hook)) is None:
            return
        context = Context(self.settings, batch.ship.particulars, batch, self._kept)
        try:
            with np.errstate(all="ignore"):
                for item in function(context):
                    self._take(item)
        except (Exception, SystemExit) as error:
            reason = f"The criterion stopped with {type(error).__name__}: {error}"
            self._add(error_rows(self.criterion.id, places, reason))

    def _take(self, item: object) -> None:
        if isinstance(item, Outcome):
            if item.elements.places:
                self._add(judge(self.criterion, item, self.all_cases))
        elif isinstance(item, Table):
            columns = tuple(
                replace(c, entries=np.asarray(c.entries, float if c.quantity else str).ravel())
                for c in item.columns
            )
            self.tables[item.id, item.element, item.load_case] = replace(item, columns=columns)
        elif isinstance(item, Remark):
            self.remarks[item.text] = None
        else:
            raise TypeError(f"it gave a {type(item).__name__}, not an Outcome, Table or Remark")

    def _add(self, rows: Rows) -> None:
        if len(rows):
            key = rows.check, rows.quantity, rows.places[0], len(rows.places)
            self._pending.setdefault(key, []).append(rows)

    def figures(self, rows: Rows, index: int) -> list[Chart]:
        """The criterion's figures for one of its results. This may raise, as the plugin may."""
        if self.criterion.figures is None:
            return []
        batch, element = self._sources[id(rows.places)], int(rows.element[index])
        place = rows.places[element]
        if isinstance(batch.subject, tuple):
            entries = tuple(entry for entry in batch.subject if entry.name == place.element)
            batch, element = replace(batch, subject=entries), 0
        kept = self._kept_for_figures.get(id(batch.subject), {})
        context = Context(
            self.settings, batch.ship.particulars, batch.under(rows.case[index]), kept
        )
        with np.errstate(all="ignore"):
            return list(self.criterion.figures(context, Focus(rows.check, place.kind, element)))
