"""A panel's longitudinals, compared one by one wherever they stand and however they are grouped."""

import bisect
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..ship.section import DEFAULT_TOWARD, Panel, StiffenerGroup, Toward
from ..units import System
from .blend import ABSENT, Blend, either, of_model, of_parts
from .change import Mark, Trail
from .defaults import Parents, self_contained, spelt_alike
from .ledger import Ledger
from .value_words import from_to, words
from .values import SCANTLING, form_of, likeness

_ROW = ("first", "spacing", "count")
_PROPERTIES = [key for key in StiffenerGroup.model_fields if key not in (*_ROW, "at")]


class One(NamedTuple):
    at: float
    group: int


Pair = tuple[One, One]


def _ones(panel: Panel) -> list[One]:
    return sorted(One(at, n) for n, group in enumerate(panel.stiffeners) for at in group.positions)


def _alone(group: StiffenerGroup, at: float) -> StiffenerGroup:
    return group.model_copy(update=dict.fromkeys(_ROW) | {"at": (at,)})


def _spacing(positions: Sequence[float]) -> float | None:
    gaps = [b - a for a, b in itertools.pairwise(positions)]
    even = gaps and all(math.isclose(gap, gaps[0], rel_tol=1e-9) for gap in gaps)
    return float(f"{gaps[0]:.12g}") if even else None


def _layout(positions: Sequence[float], system: System) -> str:
    if len(positions) > 2 and (spacing := _spacing(positions)):
        apart, first = (words(length, SCANTLING, system) for length in (spacing, positions[0]))
        return f"{apart} apart from {first}"
    return "at " + words(tuple(positions), SCANTLING, system).replace("[", "").replace("]", "")


def _counted(count: int) -> str:
    return f"{count} longitudinal{'s' * (count != 1)}"


def _one_row(ones: Sequence[One]) -> bool:
    return len({one.group for one in ones}) == 1


def _toward(panel: Panel, group: StiffenerGroup) -> Toward | None:
    return group.toward or DEFAULT_TOWARD.get(panel.role)


class Longitudinals:
    """`parents` are those of the stiffeners, so each begins with its panel."""

    def __init__(
        self, ledger: Ledger, trail: Trail, parents: tuple[Parents, Parents], slack: float
    ) -> None:
        self.ledger, self.trail, self.parents, self.slack = ledger, trail, parents, slack
        self.old: Panel = parents[0][0]
        self.new: Panel = parents[1][0]

    def blend(self) -> Blend:
        pairs, gone, come = self._in_place()
        moves: dict[Pair, int] = {}
        parts = []
        for olds, news in self._clusters(gone, come):
            (number,) = self._record_layout(olds, news).numbers
            if len(olds) == len(news):
                moves |= dict.fromkeys(zip(olds, news, strict=True), number)
                continue
            # A row with another count is another row, though a few may stand where they stood.
            stayed = [(a, b) for a, b in pairs if _one_row([*olds, a]) and _one_row([*news, b])]
            stayed *= bool(olds and news)
            pairs = [pair for pair in pairs if pair not in stayed]
            olds, news = olds + [old for old, _ in stayed], news + [new for _, new in stayed]
            parts += [either(self._whole(0, one), ABSENT, number) for one in olds]
            parts += [either(ABSENT, self._whole(1, one), number) for one in news]
        parts += self._paired(sorted([*pairs, *moves]), moves)
        return of_parts([self._leading_side(), *parts], self._led)

    def _whole(self, revision: int, one: One) -> StiffenerGroup:
        group = (self.old, self.new)[revision].stiffeners[one.group]
        return _alone(self_contained(group, self.parents[revision]), one.at)

    def _rows_alike(self) -> dict[One, float]:
        """Rounding in a converted spacing adds up along a row, so rows are first compared whole."""
        places: dict[One, float] = {}
        for n, old in enumerate(self.old.stiffeners):
            for new in self.new.stiffeners:
                a, b = sorted(old.positions), sorted(new.positions)
                if len(a) != len(b) or not (_spacing(a) and _spacing(b)):
                    continue
                if self.ledger.same((a[0], _spacing(a)), (b[0], _spacing(b)), SCANTLING):
                    places |= {One(at, n): other for at, other in zip(a, b, strict=True)}
        return places

    def _in_place(self) -> tuple[list[Pair], list[One], list[One]]:
        rows, come = self._rows_alike(), _ones(self.new)
        pairs, gone = [], []
        for one in _ones(self.old):
            at, side = rows.get(one, one.at), _toward(self.old, self.old.stiffeners[one.group])
            start = bisect.bisect_left(come, (at,))
            near = [
                other
                for other in come[max(start - 2, 0) : start + 2]
                if self.ledger.same(at, other.at, SCANTLING, self.slack)
            ]
            # Two may stand back to back.
            near.sort(key=lambda o: _toward(self.new, self.new.stiffeners[o.group]) != side)
            if near:
                pairs.append((one, near[0]))
                come.remove(near[0])
            else:
                gone.append(one)
        return pairs, gone, come

    def _clusters(self, gone: list[One], come: list[One]) -> list[tuple[list[One], list[One]]]:
        """Those of old and new groups that cover the same stretch of the panel go together."""
        stretches = sorted(
            (min(at), max(at), revision, n)
            for revision, (panel, ones) in enumerate(((self.old, gone), (self.new, come)))
            for n in {one.group for one in ones}
            for at in [panel.stiffeners[n].positions]
        )
        clusters: list[tuple[list[One], list[One]]] = []
        reach = -math.inf
        for start, end, revision, n in stretches:
            if start > reach:
                clusters.append(([], []))
            clusters[-1][revision].extend(one for one in (gone, come)[revision] if one.group == n)
            reach = max(reach, end)
        lone = [cluster for cluster in clusters if not all(cluster)]
        if len(lone) == 2 and len(lone[0][0]) + len(lone[1][0]) == len(lone[0][1] + lone[1][1]):
            clusters = [cluster for cluster in clusters if all(cluster)]
            clusters.append((lone[0][0] + lone[1][0], lone[0][1] + lone[1][1]))
        return [(sorted(olds), sorted(news)) for olds, news in clusters]

    def _record_layout(self, olds: list[One], news: list[One]) -> Blend:
        groups = [
            [panel.stiffeners[n] for n in sorted({one.group for one in ones})]
            for panel, ones in ((self.old, olds), (self.new, news))
        ]
        at = [tuple(one.at for one in ones) for ones in (olds, news)]
        mark = Mark(plating=False, old_feet=at[0], new_feet=at[1])
        if _one_row(olds) and _one_row(news) and (len(olds), len(news)) != (1, 1):
            at = [tuple(sorted(each[0].positions)) for each in groups]

        def wording(system: System) -> str:
            kinds = [
                " and ".join(dict.fromkeys(words(g.profile, SCANTLING, system) for g in each))
                for each in groups
            ]
            if len(olds) == len(news):
                moved = f"{_counted(len(olds))} moved"
                return f"{moved}, {_layout(at[0], system)} -> {_layout(at[1], system)}"
            if not (olds and news):
                n, done = bool(news), "added" if news else "removed"
                return f"{_counted(len(at[n]))} {kinds[n]} {done}, {_layout(at[n], system)}"
            rows = [f"{len(at[n])} x {kinds[n]}" for n in (0, 1)]
            if (old := _spacing(at[0])) and (new := _spacing(at[1])):
                start = from_to(at[0][0], at[1][0], SCANTLING, system)
                apart = f", spacing {from_to(old, new, SCANTLING, system)}" * (old != new)
                return " -> ".join(rows) + apart + f", first {start}" * (at[0][0] != at[1][0])
            return " -> ".join(f"{rows[n]} {_layout(at[n], system)}" for n in (0, 1))

        def with_others(system: System) -> str:
            return wording(system) + "".join(self._other_keys(groups, system)) * (
                len(olds) != len(news)
            )

        old, new = (positions or ABSENT for positions in at)
        trail = self.trail.into("at", "")
        return self.ledger.record(trail, old, new, SCANTLING, wording=with_others, mark=mark)

    def _other_keys(self, groups: list[list[StiffenerGroup]], system: System) -> Iterator[str]:
        """What else differs between rows and those that take their place."""
        said = {}
        for pair in itertools.product(*groups):
            old, new = spelt_alike(pair[0], pair[1], *self.parents)
            for key in _PROPERTIES:
                a, b, form = getattr(old, key), getattr(new, key), form_of(StiffenerGroup, key)
                if key != "profile" and likeness(a, b, form) == "different":
                    said[f", {key} {from_to(a, b, form, system)}"] = True
        yield from said

    def _paired(self, pairs: list[Pair], moves: dict[Pair, int]) -> Iterator[Blend]:
        """One change for all the longitudinals in which a key goes from one value to another."""
        by_groups: dict[tuple[int, int], list[Pair]] = defaultdict(list)
        for old, new in pairs:
            by_groups[old.group, new.group].append((old, new))
        alike = {
            (a, b): spelt_alike(self.old.stiffeners[a], self.new.stiffeners[b], *self.parents)
            for a, b in by_groups
        }
        touched: dict[tuple[str, Any, Any], list[Pair]] = defaultdict(list)
        for groups, (a, b) in alike.items():
            for key in _PROPERTIES:
                values = getattr(a, key), getattr(b, key)
                if not self.ledger.same(*values, form_of(StiffenerGroup, key)):
                    touched[key, *values] += by_groups[groups]
        parts: dict[Pair, dict[str, Blend]] = {pair: {} for pair in pairs}
        for (key, before, after), chosen in touched.items():
            part = self._record_property(key, before, after, chosen)
            for pair in chosen:
                parts[pair][key] = part
        for old, new in pairs:
            if (old, new) in moves:
                parts[old, new]["at"] = either((old.at,), (new.at,), moves[old, new])
            yield of_model(_alone(alike[old.group, new.group][0], old.at), parts[old, new])

    def _record_property(self, key: str, old: Any, new: Any, pairs: list[Pair]) -> Blend:
        ones, form = _ones(self.new), form_of(StiffenerGroup, key)
        numbers = sorted(bisect.bisect_left(ones, one) + 1 for _, one in pairs)
        runs = [
            [number for _, number in run]
            for _, run in itertools.groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
        ]
        listed = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
        which = f"longitudinal{'s' * (len(pairs) > 1)}" + f" {listed}" * (len(pairs) < len(ones))
        what = which if key == "profile" else f"{key} of {which}"
        feet = [tuple(pair[n].at for pair in pairs) for n in (0, 1)]
        return self.ledger.record(
            self.trail.into(key, ""),
            old,
            new,
            form,
            wording=lambda system: f"{what}, {from_to(old, new, form, system)}",
            mark=Mark(plating=False, old_feet=feet[0], new_feet=feet[1]),
        )

    def _leading_side(self) -> Blend:
        """The first group listed decides which face is the smooth one, and so a pressure's sign."""
        sides = [[_toward(p, group) for group in p.stiffeners] for p in (self.old, self.new)]
        old, new = (each[0] if each else None for each in sides)
        if old == new or old not in sides[1] or new not in sides[0]:
            return Blend((old, new) if new in sides[0] else (new, old))
        trail = self.trail.into("toward", "side of the stiffeners listed first,")
        (number,) = self.ledger.record(trail, old, new).numbers
        return either((old,), (new,), number)

    def _led(self, parts: list[Any]) -> tuple[StiffenerGroup, ...]:
        leading, *groups = parts
        rank = {side: n for n, side in reversed(list(enumerate(leading)))}
        return tuple(sorted(groups, key=lambda group: rank.get(_toward(self.old, group), 2)))
