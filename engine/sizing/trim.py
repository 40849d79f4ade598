"""Steel taken away, step by step, for as long as every check still passes."""

from collections import Counter
from collections.abc import Hashable

import numpy as np

from ..arrays import Floats
from .trials import Design, Trials
from .variables import Variable

FREE_RETRIES = 3
"""Times that a round's steps are divided even when the work allowed is spent."""


class Trimmer:
    """Every variable takes a step down in the same assessment, and those at fault take it back."""

    def __init__(self, trials: Trials, design: Design, most_work: float) -> None:
        self.trials, self.design, self.most_work = trials, design, most_work
        self.cut_short = False
        self._barred: set[tuple[Variable, Hashable]] = set()
        self._taken: Counter[tuple[Variable, Hashable]] = Counter()
        self._held: set[Variable] = set()
        self._steps: dict[Variable, Hashable] = {}
        self._binding: list[str] = []
        heights = np.array([v.scantlings[0].height for v in design])
        axis = np.average(heights, weights=[v.mass(size) for v, size in design.items()])
        self._lever = dict(zip(design, abs(heights - axis).tolist(), strict=True))

    def to_local_limits(self) -> Design:
        """Heedless of the girder, which must then be given back what it needs."""
        while steps := self._next_steps():
            excess = self.trials.excess(self.design | steps, self.trials.local_criteria)
            at_fault = self._at_fault(steps, excess)
            self._bar(at_fault)
            kept = {v: size for v, size in steps.items() if v not in at_fault}
            self._take(self.trials.fitting(self.design, kept))
        return self.design

    def to_all_limits(self) -> Design:
        """Until no variable can take a step, or the work allowed is spent."""
        start = None
        while self.design != start and not self.cut_short:
            start = self.design
            self._barred, self._held = set(), set()
            while steps := self._next_steps():
                self._attempt(steps, 0)
        return self.design

    def _next_steps(self) -> Design:
        """Those near the neutral axis first: the girder misses them least."""
        while True:
            steps: Design = {}
            for v in sorted(self.design.keys() - self._held, key=self._order):
                options = [o for o in v.smaller(self.design[v]) if (v, o[0]) not in self._barred]
                if options:
                    # A profile's dimensions take turns, so that it keeps a sensible shape.
                    by_turn = min(options, key=lambda option: self._taken[v, option[0]])
                    self._steps[v], steps[v] = options[0] if len(options) < 3 else by_turn
            fitting = self.trials.fitting(self.design, steps)
            self._bar(set(steps) - set(fitting))
            if fitting or not steps:
                return fitting

    def _order(self, variable: Variable) -> tuple[float, int]:
        return self._lever[variable], variable.spot.start

    def _attempt(self, steps: Design, depth: int) -> None:
        if depth > FREE_RETRIES and self.trials.work > self.most_work:
            self._held |= set(steps)
            self.cut_short = True
            return
        fitting = self.trials.fitting(self.design, steps)
        self._bar(set(steps) - set(fitting))
        if not (steps := fitting):
            return
        excess = self._excess(self.design | steps, likely_to_fail=depth > 0)
        if not excess.any():
            self._take(steps)
        elif at_fault := self._at_fault(steps, excess):
            self._bar(at_fault)
            self._attempt({v: size for v, size in steps.items() if v not in at_fault}, depth + 1)
        elif len(steps) == 1:
            # The girder needs its area, whichever dimension gives it.
            self._bar(set(steps))
            self._held |= {v for v in steps if self._steps[v] not in ("stride", (0, 1, 2, 3))}
        else:
            items = list(steps.items())
            size = 1 if len(items) <= 4 else (len(items) + 1) // 2
            for start in range(0, len(items), size):
                self._attempt(dict(items[start : start + size]), depth + 1)

    def _excess(self, design: Design, *, likely_to_fail: bool) -> Floats:
        """The criteria that failed last are asked first, which is quicker."""
        quick = likely_to_fail and 0 < len(self._binding) < len(self.trials.criteria)
        if quick and (excess := self.trials.excess(design, self._binding)).any():
            return excess
        excess = self.trials.excess(design)
        self._binding = self.trials.criteria_of(excess > 0) or self._binding
        return excess

    def _at_fault(self, steps: Design, excess: Floats) -> set[Variable]:
        found: set[Variable] = set()
        for element in np.flatnonzero(excess.any(axis=0)).tolist():
            own, near = self.trials.own[element], self.trials.near[element]
            found.update([v for v in own if v in steps] or [v for v in near if v in steps])
        return found

    def _bar(self, variables: set[Variable]) -> None:
        self._barred |= {(v, self._steps[v]) for v in variables}

    def _take(self, steps: Design) -> None:
        self.design = self.design | steps
        self._taken.update((v, self._steps[v]) for v in steps)
