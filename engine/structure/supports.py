"""Which runs of plating lie between supports."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .paths import SUPPORT_ANGLE, Path
from .plating import Plating

End = tuple[int, int]
"""A segment, and 0 for its start or 1 for its end."""

WIDEST_OPENING = 0.7
"""Of a field's breadth, as in UR S35. Beside a wider opening the plating has free edges."""


class Run(NamedTuple):
    """Segments in order, each with the end at which it is entered."""

    entries: list[End]
    free: tuple[bool, bool]

    @property
    def segments(self) -> list[int]:
        return [segment for segment, _ in self.entries]

    @property
    def edges(self) -> tuple[End, End]:
        last, entered = self.entries[-1]
        return self.entries[0], (last, 1 - entered)


@dataclass(frozen=True)
class Joints:
    supported: set[End]
    onward: dict[End, End]
    """The end that carries the plating straight on, where there is one."""


def find_joints(plating: Plating, feet: Sequence[End], paths: Sequence[Path]) -> Joints:
    along = (plating.points[:, 1] - plating.points[:, 0]) @ np.array([1, 1j])
    heading = np.angle(along).tolist()
    arc = [int(p) if abs(paths[p].turn) >= SUPPORT_ANGLE else -1 for p in plating.panel]
    opening, stiffened = plating.opening.tolist(), {int(plating.ends[foot]) for foot in feet}
    meeting: dict[int, list[End]] = {}
    for segment, nodes in enumerate(plating.ends.tolist()):
        for end, node in enumerate(nodes):
            meeting.setdefault(node, []).append((segment, end))

    def turn(a: End, b: End) -> float:
        difference = heading[a[0]] - heading[b[0]] + math.pi * (1 + a[1] + b[1])
        return abs(math.remainder(difference, math.tau))

    joints = Joints(set(), {})
    for node, ends in meeting.items():
        for here in ends:
            turns = sorted((turn(here, other), other) for other in ends if other != here)
            if turns and turns[0][0] < SUPPORT_ANGLE:
                joints.onward[here] = turns[0][1]
            if node in stiffened or any(
                SUPPORT_ANGLE <= angle <= math.pi - SUPPORT_ANGLE or arc[other] != arc[here[0]]
                for angle, (other, _) in turns
                if not opening[other]
            ):
                joints.supported.add(here)
    return joints


def find_runs(plating: Plating, joints: Joints) -> Iterator[Run]:
    # Where plating forks at a shallow angle, the straighter branch goes on and the other is free.
    link = {
        here: there
        for here, there in joints.onward.items()
        if joints.onward.get(there) == here and not {here, there} & joints.supported
    }
    ends = list(itertools.product(range(len(plating.length)), (0, 1)))
    seen: set[int] = set()
    for start in sorted(ends, key=lambda end: end in link):
        entries, entry = [], start
        while entry[0] not in seen:
            seen.add(entry[0])
            entries.append(entry)
            entry = link.get((entry[0], 1 - entry[1]), entry)
        for part in _around_openings(entries, plating):
            a, b = Run(part, (False, False)).edges
            yield Run(part, (a not in joints.supported, b not in joints.supported))


def _around_openings(entries: list[End], plating: Plating) -> list[list[End]]:
    solid = [n for n, (segment, _) in enumerate(entries) if not plating.opening[segment]]
    if not solid:
        return []
    entries = entries[solid[0] : solid[-1] + 1]
    if len(solid) == len(entries):
        return [entries]
    segments = [segment for segment, _ in entries]
    length = plating.length[segments]
    if length @ plating.opening[segments] <= WIDEST_OPENING * length.sum():
        return [entries]
    groups = itertools.groupby(entries, key=lambda entry: plating.opening[entry[0]])
    return [list(group) for is_open, group in groups if not is_open]
