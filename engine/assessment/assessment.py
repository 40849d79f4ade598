"""The results of all criteria, and the verdict."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from ..arrays import Ints
from ..plugin.declaration import Value
from ..plugin.registry import Broken
from ..ship.model import Ship
from .result import Result, entries, results
from .rows import STATUSES, Rows, Status
from .runner import Run
from .waivers import WaiverUse
from .warnings import ship_warnings, unchecked_warnings

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True, eq=False, repr=False)
class Assessment:
    """Public: `ship`, `verdict`, `checks`, `warnings`, `left_out`, `waivers`, `count`, `worst`."""

    ship: Ship
    runs: Mapping[str, Run | Broken]
    """By criterion, in the order run."""
    rows: tuple[Rows, ...]
    left_out: tuple[str, ...]
    """Criteria that the ship file selects and that were not run."""
    waivers: tuple[WaiverUse, ...] = ()
    """What became of each of the ship file's waivers, in its order."""

    @cached_property
    def verdict(self) -> Verdict:
        if self.count("fail"):
            return "fail"
        unchecked = any(rows.unchecked.any() for rows in self.rows)
        return "incomplete" if unchecked or not self.rows else "pass"

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        stale = (str(use) for use in self.waivers if use.state == "unmatched")
        return (*stale, *unchecked_warnings(self.ship, self.rows), *ship_warnings(self.ship))

    @cached_property
    def checks(self) -> list[Result]:
        return list(self.each_result())

    def count(self, status: Status | None = None, criterion: str | None = None) -> int:
        """How many results have that status and criterion."""
        total = sum(
            len(rows) if status is None else np.count_nonzero(rows.status == STATUSES.index(status))
            for rows in self.rows
            if criterion in (None, rows.criterion)
        )
        return int(total)

    def worst(
        self,
        limit: int | None = 1,
        *,
        criterion: str | None = None,
        check: str | None = None,
        statuses: Collection[Status] = ("pass", "waived", "fail"),
    ) -> list[Result]:
        """The results of highest utilisation, highest first; all of them if `limit` is None."""
        wanted = np.array([status in statuses for status in STATUSES])
        found: list[Result] = []
        for rows in self.rows:
            if criterion in (None, rows.criterion) and check in (None, rows.check):
                chosen = np.flatnonzero(wanted[rows.status])
                order = np.argsort(-_ranked(rows.utilisation[chosen]), kind="stable")
                found += self.results(rows, chosen[order[:limit]])
        return sorted(found, key=lambda r: -_ranked(r.utilisation or 0.0))[:limit]

    def each_result(self) -> Iterator[Result]:
        """As `checks`, without keeping them."""
        for rows, chosen in self._slices():
            yield from self.results(rows, chosen)

    def each_entry(self) -> Iterator[dict[str, Any]]:
        """As `each_result`, in the form that is quickest to write out."""
        for rows, chosen in self._slices():
            yield from entries(rows, self.declared_values(rows.criterion), chosen)

    def _slices(self) -> Iterator[tuple[Rows, Ints]]:
        for rows in self.rows:
            for start in range(0, len(rows), 500):
                yield rows, np.arange(start, min(start + 500, len(rows)))

    def results(self, rows: Rows, chosen: Ints) -> Iterator[Result]:
        return (
            results(rows, self.declared_values(rows.criterion), chosen) if len(chosen) else iter(())
        )

    def declared_values(self, criterion: str) -> dict[str, Value]:
        run = self.runs[criterion]
        return {} if isinstance(run, Broken) else {v.name: v for v in run.criterion.values}

    @property
    def remarks(self) -> list[tuple[str, str]]:
        """What each criterion says once, and which found nothing to check."""
        said = []
        for id, run in self.runs.items():
            if isinstance(run, Run):
                said += [(id, text) for text in run.remarks]
                if not run.rows:
                    needs = f": it needs {run.criterion.needs}" * bool(run.criterion.needs)
                    said.append((id, f"Nothing to check in this file{needs}."))
        return said

    def __repr__(self) -> str:
        return (
            f"<Assessment of {self.ship.particulars.name}: {self.verdict}, {self.count()} checks>"
        )


def _ranked(utilisation: Any) -> Any:
    # Port and starboard differ only by rounding, which must not decide which is shown.
    return np.round(utilisation, 10) + (utilisation > 1)
