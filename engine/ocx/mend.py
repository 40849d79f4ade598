"""Make a raw cut sound: no plate twice, no small gaps, and halved where it is symmetric."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from . import paths
from .cut import Cut, Longitudinal, Strip
from .document import Document
from .notes import Notes
from .paths import TOLERANCE, Interval, Plating, Points

_WIDEST_GAP = 50.0
"""mm. Plates trimmed to each other's faces leave no more between their moulded lines."""
_ALIKE = 10.0
"""mm. Port and starboard may differ by this much."""


def with_inserts_seated(cut: Cut) -> Cut:
    """A hole that a plate fills is no opening, and the plate round it makes way."""
    plating = Plating([strip.path for strip in cut.strips])
    seats: dict[Strip, list[Interval]] = {strip: [] for strip in cut.strips}
    openings = []
    for member, hole in cut.openings:
        over = [cut.strips[k] for k, _ in plating.near(complex(hole.mean()), TOLERANCE)]
        inserts = [
            strip
            for strip in over
            if min(abs(strip.path[ends] - hole).max() for ends in ([0, -1], [-1, 0])) < _ALIKE
        ]
        hosts = [strip for strip in over if strip.member is member and strip not in inserts]
        if not (inserts and hosts):
            openings.append((member, hole))
            continue
        for host in hosts:
            start, end = sorted(paths.nearest(host.path, point)[1] for point in hole)
            seats[host].append((start, end))
    strips = [
        replace(strip, path=path)
        for strip, gaps in seats.items()
        for path in paths.without(strip.path, gaps)
    ]
    return Cut(strips, cut.longitudinals, openings)


def without_overlaps(document: Document, strips: list[Strip], notes: Notes) -> list[Strip]:
    """Of two plates in one place the thinner stays."""
    kept: dict[Strip, list[Strip]] = {}
    plating = Plating([strip.path for strip in strips])
    for strip in sorted(strips, key=lambda strip: strip.thickness):
        near = [o for k in plating.around(strip.path, TOLERANCE) for o in kept.get(strips[k], ())]
        document.spend(sum(1000 + len(other.path) * len(strip.path) // 10 for other in near))
        shared = [stretch for other in near for stretch in _shared(strip.path, other.path)]
        if sum(end - start for start, end in shared) > _WIDEST_GAP:
            notes.add("Skipped", "plating that lies in other plating", strip.member.name)
        kept[strip] = [replace(strip, path=path) for path in paths.without(strip.path, shared)]
    return [left for strip in strips for left in kept[strip]]


def with_gaps_closed(cut: Cut, notes: Notes) -> list[Strip]:
    strips = list(cut.strips)
    feet = np.array([bar.foot for bar in cut.longitudinals])
    plating = Plating([strip.path for strip in strips])
    for k, end in itertools.product(range(len(strips)), (0, -1)):
        strip = strips[k]
        path = strip.path.copy()
        if abs(path[0] - path[-1]) < TOLERANCE:
            continue
        others = [strips[n] for n in plating.around(path[[end]], 2 * _WIDEST_GAP) if n != k]
        found = [(*paths.nearest(other.path, path[end]), other.path) for other in others]
        gap, girth, target = min(found, key=lambda hit: hit[0], default=(np.inf, 0.0, path))
        if gap > _WIDEST_GAP or paths.length(path) < 3 * gap:
            text = "an edge that meets no other plating is free; check that it should be"
            if not (abs(feet - path[end]) < _WIDEST_GAP).any():
                notes.add("Guessed", text, strip.member.name)
        elif gap > strip.thickness / 2:
            path[end] = paths.points_at(target, [girth])[0]
            strips[k] = replace(strip, path=path)
            text = f"an edge within {_WIDEST_GAP:g} mm of other plating is welded to it"
            notes.add("Guessed", text, strip.member.name)
    return strips


def mirrored(cut: Cut) -> Cut:
    return Cut(
        [replace(strip, path=-strip.path.conj()) for strip in cut.strips],
        [
            replace(bar, foot=-bar.foot.conjugate(), web=-bar.web.conjugate())
            for bar in cut.longitudinals
        ],
        [(member, -ends.conj()) for member, ends in cut.openings],
    )


def port_half(cut: Cut) -> Cut:
    """What lies at y >= 0, the centreline included."""
    return Cut(
        [replace(strip, path=path) for strip in cut.strips for path in _to_port(strip.path)],
        [
            replace(bar, foot=1j * bar.foot.imag) if bar.foot.real <= _ALIKE else bar
            for bar in cut.longitudinals
            if bar.foot.real >= -_ALIKE
        ],
        [(member, path) for member, ends in cut.openings for path in _to_port(ends)],
    )


def is_symmetric(cut: Cut) -> bool:
    other = mirrored(cut)
    plating = Plating([strip.path for strip in other.strips])
    for strip in cut.strips:
        girth = paths.length(strip.path)
        inset = min(2 * _ALIKE, girth / 2)
        places = np.linspace(inset, girth - inset, min(int(girth / 200), 100) + 2)
        for point in paths.points_at(strip.path, places):
            twins = (other.strips[k] for k, _ in plating.near(point, _ALIKE))
            if not any(
                (twin.thickness, twin.material) == (strip.thickness, strip.material)
                for twin in twins
            ):
                return False
    feet = np.array([bar.foot for bar in other.longitudinals])
    for bar in cut.longitudinals:
        near = np.flatnonzero(abs(feet - bar.foot) <= _ALIKE)
        if abs(bar.foot.real) > _ALIKE and not any(
            _alike(bar, other.longitudinals[k]) for k in near
        ):
            return False
    holes = np.array([ends for _, ends in other.openings])
    return all(
        min(abs(holes - ends[::sense]).max(axis=1).min() for sense in (1, -1)) <= _ALIKE
        for _, ends in cut.openings
    )


def _alike(a: Longitudinal, b: Longitudinal) -> bool:
    return (a.bar, a.material) == (b.bar, b.material) and abs(a.web - b.web) < 0.02


def _to_port(path: Points) -> Sequence[Points]:
    if abs(path.real).max() <= _ALIKE:
        return [1j * path.imag]
    y, girth = path.real, paths.girths(path)
    k = np.flatnonzero((y[:-1] < 0) != (y[1:] < 0))
    marks = [0.0, *(girth[k] + np.diff(girth)[k] * y[k] / (y[k] - y[k + 1])), girth[-1]]
    parts = [paths.between(path, a, b) for a, b in itertools.pairwise(marks)]
    return [
        np.where(part.real < TOLERANCE / 2, 0, part.real) + 1j * part.imag
        for part in parts
        if part.real.max() > _ALIKE
    ]


def _shared(path: Points, other: Points) -> list[Interval]:
    """The stretches of a path that run along another."""
    marks = [0.0, paths.length(path)]
    for point in paths.simplified(other, TOLERANCE):
        distance, girth = paths.nearest(path, point)
        if distance < TOLERANCE:
            marks.append(girth)
    marks += [paths.nearest(path, point)[1] for point in paths.simplified(path, TOLERANCE)[1:-1]]
    shared = []
    for start, end in itertools.pairwise(sorted(marks)):
        probes = paths.points_at(path, np.linspace(start, end, 5))
        # The stretch must be longer than what a plate that merely crosses has near the other.
        if end - start > 3 * TOLERANCE and all(
            paths.nearest(other, probe)[0] < TOLERANCE for probe in probes
        ):
            shared.append((start, end))
    return shared
