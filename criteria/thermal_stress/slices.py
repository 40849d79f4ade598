"""The ship's length cut into slices, and means over the length of a plate field."""

import itertools
import math
from collections.abc import Iterable, Sequence

import numpy as np

from hullcheck.engine.plugin import Floats

GROWTH = 0.4
"""By how much of its distance from the nearest break a slice is longer than the first."""


def stations(
    breaks: Iterable[float], ends: tuple[float, float], first: float, longest: float
) -> Floats:
    """Between `ends`, with one at each break and close together there, where the stress changes.

    Beyond the outermost breaks the slices grow without limit, since nothing is checked there.
    """
    marks = np.unique(list(breaks))
    fixed = distinct([*ends, *marks], first / 100)
    parts = []
    for start, end in itertools.pairwise(fixed):
        x = np.linspace(start, end, 2001)
        middle = (x[1:] + x[:-1]) / 2
        size = first + GROWTH * abs(middle[:, None] - marks).min(axis=1)
        size = np.where((marks[0] < middle) & (middle < marks[-1]), size.clip(max=longest), size)
        count = np.append(0.0, np.cumsum(np.diff(x) / size))
        cuts = np.linspace(0, count[-1], math.ceil(count[-1]), endpoint=False)
        parts.append(np.interp(cuts, count, x))
    return np.append(np.concatenate(parts), fixed[-1])


def distinct(positions: Sequence[float], tolerance: float) -> list[float]:
    """In order, without those that lie within `tolerance` of the one before."""
    ordered = np.sort(positions)
    return [float(x) for x in ordered[np.append(True, np.diff(ordered) > tolerance)]]


def read(table: Sequence[tuple[float, float]], positions: Floats) -> Floats:
    return np.asarray(np.interp(positions, *np.array(table).T))


def windows(x: Floats, bounds: Sequence[float], length: float) -> tuple[Floats, Floats]:
    """Every place at which a field of that length may lie between two of `bounds`.

    The file does not say where the frames stand, so a field starts or ends at each station.
    Returns the middles, and the share of each slice in each, as window x slice.
    """
    starts, ends = [], []
    for a, b in itertools.pairwise(bounds):
        span = min(length, b - a)
        start = np.unique(np.clip(np.append(x, x - span), a, b - span))
        starts.append(start)
        ends.append(start + span)
    aft, forward = np.concatenate(starts)[:, None], np.concatenate(ends)[:, None]
    overlap = np.maximum(np.minimum(forward, x[1:]) - np.maximum(aft, x[:-1]), 0.0)
    return (aft + forward).ravel() / 2, overlap / overlap.sum(axis=1, keepdims=True)
