"""Where panels meet or cross, found from the geometry within a plate thickness."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..problems import KeyPath, refuse
from .paths import Path


class Spot(NamedTuple):
    panel: int
    girth: float


class Legs(NamedTuple):
    """The straight lines of all drawn paths."""

    start: Floats
    end: Floats
    girths: Floats
    panel: Ints
    thickness: Floats

    def spot(self, leg: int, share: float) -> Spot:
        first, last = self.girths[leg]
        return Spot(int(self.panel[leg]), float(first + share * (last - first)))


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def nearest_on(starts: Floats, ends: Floats, point: Floats) -> tuple[Floats, Floats]:
    """For each line, how far along it the point is nearest (0 to 1), and the distance there."""
    along = ends - starts
    share = np.clip(np.sum((point - starts) * along, axis=1) / np.sum(along**2, axis=1), 0, 1)
    return share, np.hypot(*(starts + share[:, None] * along - point).T)


def find_junctions(paths: Sequence[Path]) -> list[tuple[Spot, Spot]]:
    """Pairs of spots that are one point. Panels that overlap are refused."""
    legs = _legs(paths)
    refuse(dict.fromkeys(_overlaps(legs, paths)))
    return [*_touching(legs, paths), *_crossing(legs)]


def _legs(paths: Sequence[Path]) -> Legs:
    parts = []
    for index, path in enumerate(paths):
        girths = path.faceted(path.corners)
        points, count = path.at(girths), len(girths) - 1
        spans = np.stack([girths[:-1], girths[1:]], axis=1)
        constant = np.full(count, index), np.full(count, path.thickness)
        parts.append((points[:-1], points[1:], spans, *constant))
    return Legs(*map(np.concatenate, zip(*parts, strict=True)))


def _touching(legs: Legs, paths: Sequence[Path]) -> Iterator[tuple[Spot, Spot]]:
    for index, path in enumerate(paths):
        reach = np.maximum(legs.thickness, path.thickness) * (1 + 1e-6)
        for girth, point in zip(path.corners, path.at(path.corners), strict=True):
            share, distance = nearest_on(legs.start, legs.end, point)
            close = np.flatnonzero(distance <= reach)
            met = set()
            for leg in close[np.argsort(distance[close])]:
                spot = legs.spot(leg, share[leg])
                itself = spot.panel == index and abs(spot.girth - girth) <= 3 * path.thickness
                if not itself and spot.panel not in met:
                    met.add(spot.panel)
                    yield Spot(index, float(girth)), spot


def _crossing(legs: Legs) -> Iterator[tuple[Spot, Spot]]:
    along = legs.end - legs.start
    length = np.hypot(*along.T)
    for leg in range(len(along) - 1):
        rest = slice(leg + 1, None)
        between, turn = legs.start[rest] - legs.start[leg], cross(along[leg], along[rest])
        turn = np.where(abs(turn) > 1e-3 * length[leg] * length[rest], turn, np.nan)
        here, there = cross(between, along[rest]) / turn, cross(between, along[leg]) / turn
        for other in np.flatnonzero((here >= 0) & (here <= 1) & (there >= 0) & (there <= 1)):
            yield legs.spot(leg, here[other]), legs.spot(leg + 1 + int(other), there[other])


def _overlaps(legs: Legs, paths: Sequence[Path]) -> Iterator[tuple[KeyPath, str]]:
    along = legs.end - legs.start
    length = np.hypot(*along.T)
    unit = along / length[:, None]
    for leg in range(1, len(along)):
        start, end = legs.start[:leg] - legs.start[leg], legs.end[:leg] - legs.start[leg]
        a, b = start @ unit[leg], end @ unit[leg]
        low, high = np.clip(np.minimum(a, b), 0, None), np.clip(np.maximum(a, b), None, length[leg])
        middle = legs.start[leg] + (low + high)[:, None] / 2 * unit[leg]
        gap = abs(cross(unit[:leg], middle - legs.start[:leg]))
        thickness = (legs.thickness[:leg] + legs.thickness[leg]) / 2
        parallel = abs(cross(unit[leg], unit[:leg])) < 0.02
        shared = parallel & (high - low > 2 * thickness) & (gap < 0.9 * thickness)
        for other in legs.panel[:leg][shared]:
            index = int(legs.panel[leg])
            what = "itself" if other == index else f"panel '{paths[other].panel.name}'"
            yield ("panels", index, "path"), f"overlaps {what}; draw each piece of plating once"
