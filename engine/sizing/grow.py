"""Steel added until every check passes, or until nothing helps.

An element's own scantlings are tried first, for all failing elements in the same assessment. What
they cannot mend, and the checks of the whole girder, take steel wherever it does most for its mass.
"""

import math
from collections.abc import Hashable, Iterator, Sequence

from ..arrays import Floats, Mask
from ..ship.profiles import Profile
from .scantlings import amount
from .trials import Design, Owner, Trials
from .variables import Variable

MOST_ROUNDS = 400
LEAPS = (1.0, 1.5, 2.5)
"""Least factors for a step: a check may not answer to a small one."""
LOCAL_EFFECT, GIRDER_EFFECT = 0.15, 0.05
"""A step counts if it lowers a utilisation by this many per cent for each per cent more steel."""
BANDS = 8
"""Over the depth, within which like members of the girder are raised together."""


def grow(trials: Trials, design: Design) -> Design:
    misses: dict[tuple[Variable, ...], int] = {}
    worth: dict[Hashable, float] = {}
    groups, retried = _groups(trials.variables), False
    for _ in range(MOST_ROUNDS):
        excess = trials.excess(design, trials.local_criteria)
        owners = [
            owner
            for owner in trials.owners
            if excess[:, owner.elements].any() and misses.get(owner.own, 0) < len(LEAPS)
        ]
        if owners:
            # Plating first, so that a stiffener is not credited with what its plating did.
            plating = [o for o in owners if not isinstance(o.own[0].drawn, Profile)]
            design = design | _local_step(trials, design, excess, plating or owners, misses)
            continue
        if not (excess := trials.excess(design)).any():
            break
        if step := _girder_step(trials, design, excess, groups, worth):
            design = design | step
        elif retried or not misses:
            break
        else:
            misses, retried = {}, True
    return design


def _local_step(
    trials: Trials,
    design: Design,
    excess: Floats,
    owners: Sequence[Owner],
    misses: dict[tuple[Variable, ...], int],
) -> Design:
    moves = [list(_moves(trials, design, excess, o, LEAPS[misses.get(o.own, 0)])) for o in owners]
    best: list[tuple[float, Design]] = [(0.0, {})] * len(owners)
    # Own and neighbouring scantlings are tried apart, for the same reason as plating and profiles.
    for turn in sorted({turn for each in moves for turn, _ in each}):
        tried = [dict(each).get(turn, {}) for each in moves]
        if not (changes := trials.fitting(design, _heaviest(tried))):
            continue
        after = trials.excess(design | changes, trials.local_criteria)
        for n, (owner, move) in enumerate(zip(owners, tried, strict=True)):
            if move and move.keys() <= changes.keys():
                before, now = excess[:, owner.elements], after[:, owner.elements]
                was, added = trials.mass({v: design[v] for v in move}), _added(design, move)
                gain = float(before.sum() - now.sum()) / added
                if gain > best[n][0] and _helps(
                    before, now, LOCAL_EFFECT * math.log1p(added / was)
                ):
                    best[n] = gain, move
    step = trials.fitting(design, _heaviest([move for _, move in best]))
    for owner, (_, move) in zip(owners, best, strict=True):
        misses[owner.own] = 0 if move.keys() & step.keys() else misses.get(owner.own, 0) + 1
    return step


def _helps(before: Floats, after: Floats, least: float) -> bool:
    return bool(((before > 0) & ((after == 0) | (before - after > least))).any())


def _added(design: Design, move: Design) -> float:
    return sum(v.mass(size) - v.mass(design[v]) for v, size in move.items())


def _heaviest(moves: Sequence[Design]) -> Design:
    joined: Design = {}
    for move in moves:
        for variable, size in move.items():
            joined[variable] = max(size, joined.get(variable, size), key=amount)
    return joined


def _factor(excess: Floats, most: float) -> float:
    # Short of what a linear answer would need, since most checks go with the square or cube.
    return min(max(math.exp(0.35 * excess.max()), 1.001), most)


def _moves(
    trials: Trials, design: Design, excess: Floats, owner: Owner, leap: float
) -> Iterator[tuple[tuple[int, int], Design]]:
    """Each with the turn in which it is tried."""
    here = excess[:, owner.elements]
    failing = owner.elements[here.any(axis=0)].tolist()
    near = tuple(dict.fromkeys(v for element in failing for v in trials.near[element]))
    factor = max(_factor(here, 1.25), leap)
    for side, variables in enumerate((owner.own, near if near != owner.own else ())):
        if not variables:
            continue
        if isinstance(design[variables[0]], Profile):
            shapes = {v: v.larger(design[v], max(factor, 1.05)) for v in variables}
            # A neighbour is only enlarged as a whole: its own checks will shape it.
            for n in range(max(map(len, shapes.values())))[: 1 if side else None]:
                yield (side, n), {v: sizes[n] for v, sizes in shapes.items() if n < len(sizes)}
            continue
        # A field is as strong as its thinnest strake.
        net = {v: amount(design[v]) - v.scantlings[0].corrosion for v in variables}
        thinnest = [v for v in variables if net[v] < min(net.values()) + 0.25]
        if move := {v: size for v in thinnest for size in v.larger(design[v], factor)}:
            yield (side, 0), move


def _groups(variables: Sequence[Variable]) -> dict[Hashable, list[Variable]]:
    drawn = [v for v in variables if v.scantlings[0].role]
    heights = [v.scantlings[0].height for v in drawn]
    low, high = min(heights, default=0), max(heights, default=0)
    groups: dict[Hashable, list[Variable]] = {}
    for variable, z in zip(drawn, heights, strict=True):
        first, band = variable.scantlings[0], int(BANDS * (z - low) / (high - low + 1))
        key = first.subject, first.role, band, isinstance(first.size, Profile)
        groups.setdefault(key, []).append(variable)
    return groups


def _girder_step(
    trials: Trials,
    design: Design,
    excess: Floats,
    groups: dict[Hashable, list[Variable]],
    worth: dict[Hashable, float],
) -> Design:
    """`worth` keeps each group's last gain a tonne, so that only the best are tried again."""
    failing: Mask = excess > 0
    criteria, total = trials.criteria_of(failing), trials.mass(design)
    for factor in (_factor(2 * excess, 1.15), LEAPS[1]):
        fresh: dict[Hashable, Design] = {}
        while len(fresh) < len(groups):
            key = max(groups, key=lambda k: (worth.get(k, math.inf), k not in fresh))
            if key in fresh:
                break
            larger = {v: size for v in groups[key] for size in v.larger(design[v], factor)[:1]}
            move = fresh[key] = trials.fitting(design, larger)
            worth[key] = 0.0
            if move:
                after, added = trials.excess(design | move, criteria), _added(design, move)
                # Elements that it fails besides are mended by their own scantlings afterwards.
                gain = float(excess.sum() - after[failing | ~trials.local].sum())
                if gain > 0 and _helps(excess, after, GIRDER_EFFECT * added / total):
                    # A group that has grown much is held back, to spread the steel.
                    grown = trials.mass(move) / trials.mass({v: v.drawn for v in move})
                    worth[key] = gain / added / math.sqrt(max(grown, 1.0))
        if fresh and worth[key := max(fresh, key=worth.__getitem__)] > 0:
            return fresh[key]
    return {}
