"""Plating cut at the kinks of a load, so that the load is linear along each piece."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..ship.loads import Curve, OnPanel
from ..structure.plating import Plating
from ..structure.section import SectionStructure
from ..structure.walls import Walls


@dataclass(frozen=True, eq=False)
class Pieces:
    """In the order of the segments, and along each."""

    segment: Ints
    share: Floats
    """(n, 2 ends): how far along its segment, 0 to 1."""
    points: Floats
    """(n, 2 ends, 2)."""
    length: Floats

    @property
    def stations(self) -> Floats:
        """(n, 2 ends): twice the segment's number plus the share, which rises along the pieces."""
        return np.asarray(2 * self.segment[:, None] + self.share)


def cut(
    plating: Plating | Walls,
    heights: Iterable[float] = (),
    breadths: Iterable[float] = (),
    longest: float | None = None,
    stations: Floats | None = None,
) -> Pieces:
    """Cut at those z, y and `Pieces.stations`, and into pieces of at most `longest`."""
    start, along = plating.points[:, 0], plating.points[:, 1] - plating.points[:, 0]
    counts = np.ceil(plating.length / (longest or np.inf)).clip(1).astype(int)
    even = np.repeat(np.arange(len(counts)), counts)
    segments = [even]
    shares = [(np.arange(len(even)) - (np.cumsum(counts) - counts)[even]) / counts[even]]
    for axis, kinks in enumerate((breadths, heights)):
        moving = np.flatnonzero(abs(along[:, axis]) > 1e-9)
        share = (np.unique(list(kinks)) - start[moving, axis, None]) / along[moving, axis, None]
        inside = (share > 1e-9) & (share < 1 - 1e-9)
        segments.append(moving[inside.nonzero()[0]])
        shares.append(share[inside])
    if stations is not None:
        whole, share = np.divmod(stations, 2)
        inside = (share > 1e-9) & (share < 1 - 1e-9)
        segments.append(whole[inside].astype(int))
        shares.append(share[inside])
    segment, first = np.concatenate(segments), np.concatenate(shares)
    order = np.lexsort((first, segment))
    segment, first = segment[order], first[order]
    distinct = (np.diff(segment, prepend=-1) > 0) | (np.diff(first, prepend=-1) > 1e-9)
    segment, first = segment[distinct], first[distinct]
    last = np.where(np.diff(segment, append=-1) == 0, np.roll(first, -1), 1.0)
    share = np.stack([first, last], axis=1)
    points = start[segment, None] + share[:, :, None] * along[segment, None]
    return Pieces(segment, share, points, plating.length[segment] * (last - first))


def read(curve: Curve, positions: Floats) -> Floats:
    at, values = zip(*curve, strict=True)
    return np.asarray(np.interp(positions, at, values))


def reached(load: OnPanel, structure: SectionStructure, pieces: Pieces) -> Mask:
    """The pieces that a load on a named panel acts on."""
    plating, names = structure.plating, [panel.name for panel in structure.definition.panels]
    if load.panel not in names or load.section not in (None, structure.name):
        return np.zeros(len(pieces.segment), dtype=bool)
    hit = plating.panel == names.index(load.panel)
    if load.side:
        hit &= plating.side == load.side
    return np.asarray(hit[pieces.segment])


def at_feet(structure: SectionStructure, pieces: Pieces, values: Floats) -> Floats:
    """Values of load case x piece x end, at each longitudinal's foot."""
    feet = structure.feet
    end = (structure.plating.ends[feet.segment, 1] == feet.node).astype(int)
    return values[:, np.searchsorted(pieces.segment, feet.segment + end) - end, end]


class ByField:
    """Reduces values at the pieces' ends to one a plate field."""

    def __init__(self, plating: Plating, pieces: Pieces) -> None:
        field = np.repeat(np.where(plating.opening, -1, plating.field)[pieces.segment], 2)
        order = np.argsort(field, kind="stable")
        self._order = order[field[order] >= 0]
        self._field = field[self._order]
        self._starts = np.flatnonzero(np.diff(self._field, prepend=-1))

    def gather(self, values: Floats) -> Floats:
        """From load case x piece x end to load case x point, field by field."""
        return np.take(values.reshape(len(values), -1), self._order, axis=1)

    def extremes(self, gathered: Floats) -> tuple[Floats, Floats]:
        low = np.minimum.reduceat(gathered, self._starts, axis=1)
        return low, np.maximum.reduceat(gathered, self._starts, axis=1)

    def locate(self, gathered: Floats, value: Floats) -> Ints:
        """For each field, the point at which it takes that value."""
        found = (gathered == value[:, self._field]) * np.arange(len(self._field))
        return np.maximum.reduceat(found, self._starts, axis=1)


def greatest(low: Floats, high: Floats) -> Floats:
    """Whichever has the greater magnitude, with its sign."""
    return np.where(abs(high) > abs(low), high, low)
