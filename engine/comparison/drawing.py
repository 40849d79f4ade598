"""A section as it was and as it is, with the changes and the failures marked."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Floats, Mask
from ..report import text
from ..report.blocks import Figure
from ..report.drawing.canvas import FULL, HALF, Lettering, Pen, path_data, pen_key, stroke, swatch
from ..report.drawing.section import AXIS, OUTLINE, SectionView
from ..ship.model import Ship
from ..ship.section import Section
from ..structure.elements import Place
from ..structure.paths import trace
from ..structure.section import SectionStructure, build_section
from .change import Change
from .comparison import Comparison

CHANGED = Pen("#1668b8", 2.2)
FAILING = Pen("#b3261e", 0.9)
NUMBER = Lettering(7, CHANGED.colour, bold=True)
HEIGHT = 270.0
MOST_NUMBERS = 40


class _Drawing:
    """One revision of one section."""

    def __init__(
        self, comparison: Comparison, ship: Ship, section: Section, name: str, is_new: bool
    ) -> None:
        self.comparison, self.section, self.name = comparison, section, name
        self.is_new = is_new
        self.structure: SectionStructure = build_section(section, ship.all_materials)

    def _panel(self, name: str) -> int | None:
        renames, key = self.comparison.renames, ("sections", self.name, "panels")
        names = [
            p.name if self.is_new else renames.new_name(key, p.name) for p in self.section.panels
        ]
        return names.index(name) if name in names else None

    def touched(self, change: Change) -> tuple[Mask, Mask]:
        """The segments and longitudinals."""
        plating, feet, mark = self.structure.plating, self.structure.feet, change.mark
        segments, standing = np.zeros(len(plating.panel), bool), np.zeros(len(feet.node), bool)
        if change.panel is None or (index := self._panel(change.panel)) is None:
            return segments, standing
        panel, key = self.section.panels[index], (change.key[:3], change.panel)
        turned = not self.is_new and key in self.comparison.renames.turned
        own = plating.panel[feet.segment] == index
        if mark.plating:
            segments = plating.panel == index
            if mark.strake is not None:
                last = len(panel.thicknesses) - 1
                segments &= plating.strake == (last - mark.strake if turned else mark.strake)
            return segments, own & (len(change.key) == 4)
        girths = np.array(mark.new_feet if self.is_new else mark.old_feet)
        path = trace(self.section)[index]
        points = np.array(feet.point)
        if self.section.symmetric:
            points[:, 0] = abs(points[:, 0])
        for foot in path.at(panel.girth - girths if turned else girths):
            standing |= own & (np.hypot(*(points - foot).T) <= 2 * path.thickness)
        return segments, standing

    def failures(self) -> list[Place]:
        revision = self.comparison.new if self.is_new else self.comparison.old
        spots = (spot for spot, result in revision.readings.items() if result.status == "fail")
        places = dict.fromkeys(spot.place for spot in spots)
        return [p for p in places if p.section == self.section.name and p.position]

    @property
    def fails_alike(self) -> bool:
        """Whatever fails to starboard does so to port."""
        names = {place.element for place in self.failures()}
        return all(
            f"{n.removesuffix('starboard')}port" in names for n in names if n.endswith("starboard")
        )

    def figure(self, title: str, half: bool, alone: bool) -> Figure:
        view = SectionView(self.structure, FULL if alone else HALF, HEIGHT, margin=20, half=half)
        view.draw(OUTLINE)
        axis = [(y, self.structure.properties.neutral_axis) for y in (view.low[0], view.high[0])]
        view.canvas.lines([view.at(np.array(axis))], AXIS, solid=False)
        labels: list[tuple[Floats, int]] = []
        segments, standing = np.zeros_like(view.segments), np.zeros_like(view.longitudinals)
        for number, change in enumerate(self.comparison.changes, 1):
            if change.section == self.name:
                plating, feet = self.touched(change)
                segments, standing = segments | plating, standing | feet
                if (
                    at := self._anchor(plating & view.segments, feet & view.longitudinals)
                ) is not None:
                    labels.append((at, number))
        view.draw(CHANGED, segments, standing)
        failures = [p for p in self.failures() if not (half and p.side == "starboard")]
        ring = 3.6 * np.array([[np.cos(a), np.sin(a)] for a in np.linspace(0, 2 * np.pi, 17)])
        view.canvas.lines([view.at(place.position or ()) + ring for place in failures], FAILING)
        for at, number in labels[:MOST_NUMBERS]:
            view.callout(at.tolist(), str(number), NUMBER)
        keys = [pen_key(CHANGED, "changed, with its no.")] * bool(labels)
        keys += [swatch(stroke(path_data([ring * 0.8 + (8, 3.5)]), FAILING), "fails")] * bool(
            failures
        )
        keys.append(pen_key(AXIS, "neutral axis"))
        caption = "The port half, looking aft." if half else "Looking aft."
        changes = enumerate(self.comparison.changes, 1)
        if others := [n for n, c in changes if c.section == self.name and c.panel is None]:
            caption += f" Of the section and no one panel: no. {text.ranges(others)}."
        return Figure(view.canvas.svg(title), title, caption, keys, half=not alone)

    def _anchor(self, segments: Mask, standing: Mask) -> Floats | None:
        plating, feet = self.structure.plating, self.structure.feet
        points = plating.points[segments].mean(axis=1) if segments.any() else feet.point[standing]
        if not len(points):
            return None
        points = points[points[:, 0] >= 0] if (points[:, 0] >= 0).any() else points
        # Off the middle for longitudinals, so that their number stands clear of the plating's.
        return np.asarray(points[len(points) // (2 if segments.any() else 4)])


def _find(ship: Ship | None, name: str | None) -> Sequence[tuple[Ship, Section]]:
    return [(ship, s) for s in ship.sections if s.name == name] if ship else []


def section_figures(comparison: Comparison, name: str, old_name: str | None) -> Iterator[Figure]:
    drawings = []
    for is_new, revision, own in ((False, comparison.old, old_name), (True, comparison.new, name)):
        for ship, section in _find(revision.ship, own):
            drawings.append(_Drawing(comparison, ship, section, name, is_new))
    half = all(drawing.section.symmetric and drawing.fails_alike for drawing in drawings)
    for drawing in drawings:
        title = f"{drawing.section.name}, {'new' if drawing.is_new else 'old'}"
        yield drawing.figure(title, half, alone=len(drawings) == 1)
