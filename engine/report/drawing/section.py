"""A section to scale, looking aft, on which the other drawings are made."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Floats, Mask
from ...structure.section import SectionStructure
from ...units import Quantity, System
from .. import text
from .canvas import GREY, INK, Canvas, Lettering, Pen, Spot

OUTLINE = Pen("#9aa5b0", 0.6)
NOTE = Lettering(6.5, GREY)
AXIS = Pen("#9aa5b0", 0.4, "9 2 1.5 2")
_POINTS_A_MM = 72 / 25.4
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


class SectionView:
    """The section within `width` x `height` points, with `margin` all round for labels.

    `half` leaves out starboard. `round_scale` shrinks the drawing to a scale such as 1:125.
    """

    def __init__(
        self,
        structure: SectionStructure,
        width: float,
        height: float,
        *,
        margin: float = 16.0,
        half: bool = False,
        round_scale: bool = False,
    ) -> None:
        self.structure, self.canvas = structure, Canvas(width, height)
        plating = structure.plating
        self.segments: Mask = ~plating.opening & ((plating.side != "starboard") | (not half))
        self.longitudinals: Mask = np.array(
            [not half or place.side != "starboard" for place in structure.stiffeners.places], bool
        )
        profiles = _profile_lines(structure)
        drawn = [plating.points[self.segments], profiles[self.longitudinals]]
        points = np.concatenate([each.reshape(-1, 2) for each in drawn])
        self.low, self.high = points.min(axis=0), points.max(axis=0)
        room = np.array([width, height]) - 2 * margin
        self.scale = float((room / np.maximum(self.high - self.low, 1.0)).min())
        if round_scale:
            power = 10 ** math.floor(math.log10(self.ratio))
            self.scale = _POINTS_A_MM / next(s * power for s in _SCALES if s * power >= self.ratio)
        self.plate_lines = self.at(plating.points)
        """(segments, 2 ends, 2), on the canvas."""
        self.profile_lines = self.at(profiles)
        """(longitudinals, 4, 2): foot, top of the web and the flange's two edges."""

    @property
    def ratio(self) -> float:
        """n of the scale 1:n."""
        return _POINTS_A_MM / self.scale

    def at(self, points: Floats | Sequence[float]) -> Floats:
        """From y and z to the canvas."""
        middle = np.array([self.canvas.width, self.canvas.height]) / 2
        offsets = np.asarray(points) - (self.low + self.high) / 2
        return np.asarray(middle + offsets * [self.scale, -self.scale])

    def draw(
        self, pen: Pen, segments: Mask | bool = True, longitudinals: Mask | bool = True
    ) -> None:
        """Those segments of the plating, and those longitudinals with a finer line."""
        self.canvas.lines(self.plate_lines[self.segments & segments], pen)
        finer = pen._replace(width=max(0.5, round(0.5 * pen.width, 2)))
        self.canvas.lines(self.profile_lines[self.longitudinals & longitudinals], finer)

    def callout(self, position: Sequence[float], label: str, style: Lettering) -> bool:
        """Point at a y and z. False if there was no room."""
        return self.canvas.callout(self.at(position), label, style)

    def name_sides(self) -> None:
        (left, bottom), (right, _) = self.at(self.low), self.at(self.high)
        sides = (
            ("Starboard", left + 16, -self.low[0]),
            ("Port", right - 8, self.high[0]),
        )
        for name, x, reach in sides:
            if reach > 0.2 * (self.high[0] - self.low[0]):
                self.canvas.place([Spot(x, bottom + dy) for dy in (9, 15, 21, 27)], name, NOTE)

    def scale_bar(self, system: System, below: float) -> None:
        """A round length, that far under the section."""
        size = Quantity.LENGTH.shown(system)[1]
        most = 110 / self.scale / size
        power = 10.0 ** math.floor(math.log10(most))
        length = size * max(step * power for step in (1, 2, 5) if step * power <= most)
        x = self.canvas.width / 2 + np.linspace(-0.5, 0.5, 6) * length * self.scale
        y = self.at(self.low)[1] + below
        ticks = [[(at, y - 2.5), (at, y)] for at in x]
        self.canvas.lines([[(x[0], y), (x[-1], y)], *ticks], Pen(INK, 0.5))
        self.canvas.text(Spot(x[0] - 4, y - 1), "0", NOTE, "end")
        label = (
            f"{text.plain(length, Quantity.LENGTH, system)} {text.unit(Quantity.LENGTH, system)}"
        )
        self.canvas.text(Spot(x[-1] + 4, y - 1), label, NOTE, "start")

    def beside(
        self, segments: Mask, offsets: Sequence[float], shares: Sequence[float] = (0.5,)
    ) -> Iterator[Spot]:
        """Places for a label that runs along those segments, at shares of their girth.

        A positive offset is toward the stiffened side.
        """
        plating = self.structure.plating
        chosen = np.flatnonzero(segments)
        if not len(chosen):
            return
        chosen = chosen[np.argsort(plating.girth[chosen], kind="stable")]
        reached = np.cumsum(plating.length[chosen])
        for offset in offsets:
            for girth in np.multiply(shares, reached[-1]):
                n = min(int(np.searchsorted(reached, girth)), len(chosen) - 1)
                start, end = self.plate_lines[chosen[n]]
                point = end - (end - start) * (reached[n] - girth) / plating.length[chosen[n]]
                x, y = point + offset * plating.normal[chosen[n]] * [1, -1]
                dx, dy = end - start
                yield Spot(x, y, (math.degrees(math.atan2(dy, dx)) + 90.5) % 180 - 90.5)


def _profile_lines(structure: SectionStructure) -> Floats:
    feet, profile = structure.feet, structure.stiffeners.profile
    top = feet.point + (feet.offset + profile.height)[:, None] * feet.direction
    across = feet.direction[:, ::-1] * [1, -1]
    # The file does not say which way an angle's flange points: it is drawn outboard or down.
    outward = across[:, 0] * np.where(feet.point[:, 0] < 0, -1, 1) - across[:, 1]
    flange = across * (np.where(outward < 0, -1, 1) * profile.flange_width)[:, None]
    back = np.where(profile.kind == "tee", 0.5, 0.0)[:, None]
    return np.stack([feet.point, top, top - back * flange, top + (1 - back) * flange], axis=1)


def element_number(name: str) -> int:
    """3 for Midship/Bottom/plate 3 port; 0 for a name of another form."""
    words = name.rsplit(" ", 2)
    return int(words[1]) if len(words) == 3 and words[1].isdecimal() else 0
