"""Polylines in the plane of the section. A point is the complex number y + iz, in mm."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats

Points = NDArray[np.complexfloating[Any, Any]]
Interval = tuple[float, float]

TOLERANCE = 5.0
"""mm. Points closer than this are one point: exporters round, and so does our sampling."""


def in_section(xyz: Floats) -> Points:
    return np.asarray(xyz[..., 1] + 1j * xyz[..., 2])


def girths(path: Points) -> Floats:
    return np.concatenate([[0.0], np.cumsum(abs(np.diff(path)))])


def length(path: Points) -> float:
    return float(abs(np.diff(path)).sum())


def points_at(path: Points, girth: Floats | Sequence[float]) -> Points:
    return np.asarray(np.interp(girth, girths(path), path))


def spread(path: Points, count: int) -> Points:
    """The middles of `count` equal lengths."""
    return points_at(path, (np.arange(count) + 0.5) / count * length(path))


def normal_at(path: Points, girth: float) -> complex:
    """The unit normal to the left of the path."""
    before, after = points_at(path, [girth - 1, girth + 1])
    return complex(1j * np.exp(1j * np.angle(after - before)))


def between(path: Points, start: float, end: float) -> Points:
    girth = girths(path)
    first, last = points_at(path, [start, end])
    return np.array([first, *path[(girth > start + 0.01) & (girth < end - 0.01)], last])


def without(path: Points, gaps: Iterable[Interval]) -> list[Points]:
    """What is left of a path when these stretches of girth are taken out."""
    left, reached = [], 0.0
    for start, end in [*sorted(gaps), (length(path), 0.0)]:
        if start - reached > TOLERANCE:
            left.append(between(path, reached, start))
        reached = max(reached, end)
    return left


def nearest(path: Points, point: complex) -> tuple[float, float]:
    """The distance of a point from a path, and the girth at which it is least."""
    step = np.diff(path)
    size = abs(step)
    share = np.clip(((point - path[:-1]) * step.conj()).real / np.maximum(size**2, 1e-12), 0, 1)
    distance = abs(path[:-1] + share * step - point)
    k = int(distance.argmin())
    return float(distance[k]), float(size[:k].sum() + share[k] * size[k])


def encloses(outline: Sequence[Points], point: complex) -> bool:
    """Whether a point is inside a closed outline, whose parts may come in any order."""
    crossings = 0
    for path in outline:
        a, b = path[:-1] - point, path[1:] - point
        # A slanted ray misses the corners that a ship's level and plumb lines would hit.
        a, b = a * np.exp(0.1j), b * np.exp(0.1j)
        crossings += int(
            (((a.imag > 0) != (b.imag > 0)) & ((a.conj() * b).imag * b.imag > 0)).sum()
        )
    return crossings % 2 == 1


def simplified(path: Points, tolerance: float) -> Points:
    """The path without the points that it can spare (Douglas and Peucker)."""
    keep = np.zeros(len(path), dtype=bool)
    keep[[0, -1]] = True
    stretches = [(0, len(path) - 1)]
    while stretches:
        i, j = stretches.pop()
        if j - i < 2:
            continue
        chord, offset = path[j] - path[i], path[i + 1 : j] - path[i]
        share = np.clip((offset * np.conj(chord)).real / max(abs(chord) ** 2, 1e-12), 0, 1)
        distance = abs(offset - share * chord)
        # Of points equally far, the first: the middle of a straight run is no corner.
        k = int((distance >= distance.max() - 1e-6).argmax())
        if distance[k] > tolerance:
            keep[i + 1 + k] = True
            stretches += [(i, i + 1 + k), (i + 1 + k, j)]
    return path[keep]


def chains(paths: Sequence[Points], tolerance: float = TOLERANCE) -> list[list[tuple[int, int]]]:
    """Paths that follow on from each other, as (index, 1 or -1 for its direction)."""
    ends = np.array([(path[0], path[-1]) for path in paths], dtype=complex)
    found = []
    for seed in range(len(paths)):
        if np.isinf(ends[seed, 0]):
            continue
        ends[seed] = np.inf
        run = [(seed, 1)]
        for _ in range(2):
            while True:
                last, sense = run[-1]
                distance = abs(ends - paths[last][::sense][-1])
                index, end = divmod(int(distance.argmin()), 2)
                if distance[index, end] > tolerance:
                    break
                ends[index] = np.inf
                run.append((index, -1 if end else 1))
            run = [(index, -sense) for index, sense in reversed(run)]
        found.append(run)
    return found


def joined(paths: Sequence[Points], tolerance: float = TOLERANCE) -> list[Points]:
    return [
        np.concatenate([paths[i][::sense][min(n, 1) :] for n, (i, sense) in enumerate(run)])
        for run in chains(paths, tolerance)
    ]


class Plating:
    """Many paths, with their bounding boxes to find the few near a place."""

    def __init__(self, lines: Sequence[Points]) -> None:
        self._lines = lines
        self._boxes = np.array([_box(line) for line in lines]).reshape(-1, 4)

    def around(self, path: Points, reach: float) -> list[int]:
        """The paths that may come within reach of this one."""
        box = _box(path)
        near = (self._boxes[:, :2] <= box[2:] + reach) & (self._boxes[:, 2:] >= box[:2] - reach)
        return [int(k) for k in np.flatnonzero(near.all(axis=1))]

    def near(self, point: complex, reach: float) -> list[tuple[int, float]]:
        """Index and girth of the paths within reach of a point, the nearest first."""
        found = [
            (*nearest(self._lines[k], point), k) for k in self.around(np.array([point]), reach)
        ]
        return [(k, girth) for distance, girth, k in sorted(found) if distance <= reach]


def _box(path: Points) -> Floats:
    return np.array([path.real.min(), path.imag.min(), path.real.max(), path.imag.max()])
