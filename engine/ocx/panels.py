"""Join the strips of a cut into panels, as a draughtsman would draw them."""

import itertools
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from . import paths
from .cut import Cut, Longitudinal, Strip
from .members import Member
from .notes import Notes
from .paths import TOLERANCE, Interval, Plating, Points

_FAIR = 2.0
"""mm. How far a drawn path may stray from the model."""
_KNUCKLE = np.radians(30)
# An arc is a plate field of its own, so only a real turn of the bilge or gunwale is drawn as one.
_SWEEP = np.radians([40, 135])
_LEAST_RADIUS = 100.0
_MOST_FACETS = 1000
_ON_PLATE = 60.0
"""mm. A trace may lie on the plate's face, not on its moulded line."""


@dataclass(eq=False)
class Panel:
    member: Member
    path: Points
    """The path to draw; for an arc, points along it."""
    radius: float | None
    strakes: list[tuple[float, Strip]]
    """The girth at which each begins, and a strip of its thickness and material."""
    longitudinals: list[tuple[float, Longitudinal]] = field(default_factory=list)
    openings: list[Interval] = field(default_factory=list)

    @property
    def girth(self) -> float:
        return paths.length(self.path)


def draw_panels(cut: Cut, middle: complex, notes: Notes) -> list[Panel]:
    by_member: dict[Member, list[Strip]] = {}
    for strip in cut.strips:
        by_member.setdefault(strip.member, []).append(strip)
    panels = []
    for member, strips in by_member.items():
        lines = [strip.path for strip in strips]
        for run, line in zip(paths.chains(lines), paths.joined(lines), strict=True):
            for path, radius in _shapes(line, middle, shell=member.function.startswith("shell")):
                path = _directed(path)
                strakes = _strakes(path, [strips[k] for k, _ in run])
                panels.append(Panel(member, path, radius, strakes))
    plating = Plating([panel.path for panel in panels])
    for bar in cut.longitudinals:
        near = plating.near(bar.foot, _ON_PLATE)
        own = [hit for hit in near if panels[hit[0]].member is bar.member]
        # It may cross an insert plate, or belong to no panel at all.
        own = own or plating.near(bar.foot, 3 * TOLERANCE)
        if not own:
            notes.add("Skipped", "a stiffener in the section: it stands on no plate", bar.part.name)
            continue
        panel, girth = panels[own[0][0]], own[0][1]
        if any(
            abs(girth - at) < 30 and (bar.web * other.web.conjugate()).real >= 0
            for at, other in panel.longitudinals
        ):
            notes.add("Skipped", "a stiffener that lies in another", bar.part.name)
        else:
            panel.longitudinals.append((girth, bar))
    for member, ends in cut.openings:
        for panel in (panels[k] for k in plating.around(ends, _ON_PLATE)):
            if panel.member is member:
                _deduct(panel, ends)
    return panels


def _deduct(panel: Panel, ends: Points) -> None:
    start, end = sorted(paths.nearest(panel.path, point)[1] for point in ends)
    inside = paths.points_at(panel.path, [(start + end) / 2])[0]
    if end - start < TOLERANCE or paths.nearest(ends, inside)[0] > paths.length(ends) / 2:
        return
    touched = [(a, b) for a, b in panel.openings if a <= end and b >= start]
    merged = (min([start, *(a for a, _ in touched)]), max([end, *(b for _, b in touched)]))
    panel.openings = sorted([*(o for o in panel.openings if o not in touched), merged])


def _directed(path: Points) -> Points:
    """Upward where steep; else outboard, or to port across the centreline."""
    chord = path[-1] - path[0]
    if abs(chord.imag) > 2 * abs(chord.real):
        return path[:: 1 if chord.imag > 0 else -1]
    to_starboard = path.real.max() < TOLERANCE
    return path[:: 1 if (chord.real < 0) == to_starboard else -1]


def _strakes(path: Points, strips: list[Strip]) -> list[tuple[float, Strip]]:
    girth = paths.length(path)
    ends = (paths.nearest(path, point) for strip in strips for point in strip.path[[0, -1]])
    seams = [0.0]
    for at in sorted(at for distance, at in ends if distance < 3 * TOLERANCE):
        if seams[-1] + TOLERANCE < at < girth * 0.999 - TOLERANCE:
            seams.append(at)
    plating = Plating([strip.path for strip in strips])
    strakes: list[tuple[float, Strip]] = []
    for start, end in itertools.pairwise([*seams, girth]):
        inside = paths.points_at(path, [(start + end) / 2])[0]
        strip = strips[plating.near(inside, _ON_PLATE)[0][0]]
        last = strakes[-1][1] if strakes else None
        if not last or (last.thickness, last.material) != (strip.thickness, strip.material):
            strakes.append((start, strip))
    return strakes


def _shapes(line: Points, middle: complex, *, shell: bool) -> list[tuple[Points, float | None]]:
    """Split a line at its knuckles and arcs, and a shell into bottom, bilge and side."""
    line = paths.simplified(line, 0.2)
    knuckles = 1 + np.flatnonzero(abs(_turns(line)) >= _KNUCKLE)
    shapes: list[tuple[Points, float | None]] = []
    for first, last in itertools.pairwise([0, *knuckles, len(line) - 1]):
        drawn = first
        for start in range(first, last):
            if start < drawn or (start > first and not _straight(line, start - 1, start)):
                continue
            count, radius = _arc(line[start : last + 1])
            end = start + count
            if not radius or (end < last and not _straight(line, end, end - 1)):
                continue
            arc = line[start : end + 1]
            parts = int(np.ceil(paths.length(arc) / radius / _SWEEP[1]))
            marks = itertools.pairwise(np.linspace(0, paths.length(arc), parts + 1))
            arcs = [paths.between(arc, a, b) for a, b in marks]
            if all(_bulges_outward(part, middle) for part in arcs):
                shapes += [(path, None) for path in _faired(line[drawn : start + 1], shell)]
                shapes += [(part, radius) for part in arcs]
                drawn = end
        shapes += [(path, None) for path in _faired(line[drawn : last + 1], shell)]
    return [shape for shape in shapes if paths.length(shape[0]) > TOLERANCE]


def _faired(line: Points, shell: bool) -> list[Points]:
    if len(line) < 2:
        return []
    line = paths.simplified(line, _FAIR)
    step = np.diff(line)
    slope = np.digitize(np.degrees(np.arctan2(abs(step.imag), abs(step.real))), [20, 70])
    breaks = 1 + np.flatnonzero(np.diff(slope) * shell)
    return [line[a : b + 1] for a, b in itertools.pairwise([0, *breaks, len(line) - 1])]


def _turns(line: Points) -> Floats:
    step = np.diff(line)
    return np.angle(step[1:] * step[:-1].conj())


def _straight(line: Points, segment: int, neighbour: int) -> bool:
    """Whether a segment is a flat, and not one more facet of the curve beside it."""
    own, beside = (abs(line[k + 1] - line[k]) for k in (segment, neighbour))
    return bool(own > 2.5 * beside)


def _bulges_outward(arc: Points, middle: complex) -> bool:
    """As every arc in a ship file does; any other stays a polyline."""
    chord = (arc[0] + arc[-1]) / 2
    bulge = paths.spread(arc, 1)[0] - chord
    return bool(abs(np.angle(bulge * np.conj(chord - middle))) < np.radians(70))


def _arc(line: Points) -> tuple[int, float | None]:
    """The last point and the radius of the arc with which a line begins, if it does."""
    last, radius = 0, 0.0
    for end in range(4, min(len(line), _MOST_FACETS)):
        points = line[: end + 1] - line[0]
        matrix = np.column_stack([2 * points.real, 2 * points.imag, np.ones(end + 1)])
        centre = complex(*np.linalg.lstsq(matrix, abs(points) ** 2, rcond=None)[0][:2])
        size = float(abs(points - centre).mean())
        probes = np.concatenate([points, (points[1:] + points[:-1]) / 2])
        if abs(abs(probes - centre) - size).max() > np.clip(size / 300, _FAIR, 2 * TOLERANCE):
            break
        last, radius = end, size
    if radius < _LEAST_RADIUS or paths.length(line[: last + 1]) < _SWEEP[0] * radius:
        return 0, None
    # The arc is drawn from its two ends, so its radius is the one that gives its rise.
    half = abs(line[last] - line[0]) / 2
    rise = abs(paths.spread(line[: last + 1], 1)[0] - (line[0] + line[last]) / 2)
    drawn = float((half**2 + rise**2) / (2 * rise))
    return last, drawn if abs(drawn - radius) > radius / 500 else radius
