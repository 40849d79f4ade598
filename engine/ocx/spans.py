"""Spans, which OCX does not store, from the transverse members either side of the section."""

import numpy as np

from . import paths
from .catalogue import Catalogue
from .cut import Longitudinal
from .document import Document, UnreadableError
from .members import Member, Part, holes
from .notes import Notes
from .panels import Panel
from .paths import Plating

_REACH = 150.0
"""mm. A web frame's edge stands off by the slot through which a longitudinal passes."""
_SAME_FRAME = 60.0
_LEAST_WEB = 1000.0
"""mm. A smaller plate of no stated function is a bracket, and supports nothing."""
_DEEPER = 1.5
"""A transverse stiffener this many times as high as a longitudinal carries it."""
_PROBES = 5


def webs(members: list[Member]) -> list[Part]:
    """The plates of web frames, floors and transverse bulkheads."""
    return [
        plate
        for member in members
        if not member.function.startswith(("bracket", "plating"))
        for plate in member.plates
        if member.transverse or (plate.square and (plate.high - plate.low).max() >= _LEAST_WEB)
    ]


class Spans:
    """A span is the longest over `sides`: 1 for a point itself, -1 for its mirror image."""

    def __init__(
        self,
        document: Document,
        members: list[Member],
        catalogue: Catalogue,
        notes: Notes,
        x: float,
        sides: tuple[int, ...],
    ) -> None:
        self._catalogue, self._notes, self._x, self._sides = catalogue, notes, x, sides
        frames = [
            bar
            for member in members
            if not member.transverse and not all(plate.square for plate in member.plates)
            for bar in member.stiffeners
            if bar.square
        ]
        self._parts = sorted(webs(members) + frames, key=lambda part: abs(part.aft - x))
        boxes = [paths.in_section(np.array([part.low, part.high])) for part in self._parts]
        self._boxes = Plating(boxes)
        self._document = document
        self._owners = {plate: member for member in members for plate in member.plates}
        self._holes: dict[Member, list[list[paths.Points]]] = {}
        self._outlines: dict[Part, list[paths.Points]] = {}

    def of_panel(self, panel: Panel) -> tuple[float, float | None]:
        """The web frame spacing, and the frame spacing if it is transversely framed."""
        probes = paths.spread(panel.path, _PROBES)
        parts = panel.member.plates
        if panel.longitudinals:
            return max(self._span(p, panel, parts, self._carrier(panel)) for p in probes), None
        web = max(self._span(point, panel, parts, np.inf) for point in probes)
        frame = max(self._span(point, panel, parts, 0.0) for point in probes)
        return web, frame if frame < web - _SAME_FRAME else None

    def of_longitudinal(self, panel: Panel, bar: Longitudinal) -> float:
        span = self._span(bar.foot, panel, [bar.part], _DEEPER * bar.bar.height)
        if bar.part.fore - bar.part.aft < 0.9 * span:
            text = "a stiffener shorter than its span continues; if not, set its 'effective' to 0"
            self._notes.add("Guessed", text, bar.part.name)
        return span

    @staticmethod
    def _carrier(panel: Panel) -> float:
        return _DEEPER * max(bar.bar.height for _, bar in panel.longitudinals)

    def _span(self, point: complex, panel: Panel, parts: list[Part], frame_height: float) -> float:
        spans = []
        for side in self._sides:
            aft, fore = self._supports(complex(side * point.real, point.imag), frame_height)
            if aft and fore:
                spans.append(fore[0] - aft[0])
                continue
            # The end of the model stands in for the support that it lacks.
            start = aft[0] if aft else min(part.aft for part in parts)
            end = fore[0] if fore else max(part.fore for part in parts)
            spans += [end - start, *(abs(x[1] - x[0]) for x in (aft, fore) if len(x) > 1)]
            text = "the span, from the plating's length, with no web frame on one side or both"
            self._notes.add("Guessed", text, panel.member.name)
        return float(round(max(spans)))

    def _supports(self, point: complex, frame_height: float) -> tuple[list[float], list[float]]:
        """The two nearest aft and the two nearest forward."""
        found: tuple[list[float], list[float]] = ([], [])
        for k in self._boxes.around(np.array([point]), _REACH):
            part = self._parts[k]
            x = (part.aft + part.fore) / 2
            side = found[x > self._x]
            if len(side) > 1 or any(abs(x - other) < _SAME_FRAME for other in side):
                continue
            if self._touches(part, point, frame_height):
                if not part.square:  # A stool or a corrugation: where it meets this point.
                    points = np.concatenate(part.lines)
                    x = float(points[abs(paths.in_section(points) - point).argmin(), 0])
                found[x > self._x].append(x)
        return sorted(found[0], reverse=True), sorted(found[1])

    def _touches(self, part: Part, point: complex, frame_height: float) -> bool:
        if part not in self._outlines:
            self._outlines[part] = [paths.in_section(line) for line in part.lines]
        outline = self._outlines[part]
        if part.element.tag == "Plate":
            near = any(paths.nearest(line, point)[0] < _REACH for line in outline)
            inside = near or paths.encloses(outline, point)
            return inside and not self._in_opening(self._owners[part], point)
        try:
            height = self._catalogue.bar(part.element, remark=False).height
        except UnreadableError:
            return False
        return height >= frame_height and any(
            paths.nearest(line, point)[0] < _SAME_FRAME for line in outline
        )

    def _in_opening(self, member: Member, point: complex) -> bool:
        if member not in self._holes:
            outlines = [
                [paths.in_section(line) for line in hole]
                for hole in holes(self._document, member, Notes())
            ]
            # Slots and scallops are many, and too small to take a point out of reach.
            self._holes[member] = [o for o in outlines if _least_size(o) > 2 * _REACH]
        return any(
            paths.encloses(hole, point) and all(paths.nearest(e, point)[0] > _REACH for e in hole)
            for hole in self._holes[member]
        )


def _least_size(outline: list[paths.Points]) -> float:
    points = np.concatenate(outline)
    return float(min(np.ptp(points.real), np.ptp(points.imag)))
