"""An SVG drawing in points, which knows where it has ink so that labels keep clear of it.

Everything is styled by attributes, since WeasyPrint applies no page CSS inside an SVG. It also
takes a millisecond for each element, so lines of one pen become one path.
"""

import itertools
import math
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from markupsafe import Markup, escape
from numpy.typing import ArrayLike

from ...arrays import Floats, Ints
from ..blocks import Key

FULL, HALF = 492.0, 238.0
"""The widths of a figure across the page, and of two side by side."""
INK, GREY, FAINT = "#16212c", "#5b6773", "#d5dbe1"
LEADING = 1.15
FONT = "Liberation Sans, Arial, Helvetica, DejaVu Sans, sans-serif"


class Pen(NamedTuple):
    colour: str
    width: float = 0.8
    dash: str = ""
    casing: str = ""
    """The colour of an outline, which tells the pen apart in greyscale."""


class Lettering(NamedTuple):
    size: float = 6.5
    colour: str = INK
    bold: bool = False


class Spot(NamedTuple):
    """Where a label's middle may go."""

    x: float
    y: float
    angle: float = 0.0


def text_width(text: str, style: Lettering) -> float:
    """On the generous side, since the reader's font is not known."""

    def ems(letter: str) -> float:
        if unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw…":
            return 1.0
        return 0.33 if letter in " .,:;iljt" else 0.7 if letter.isupper() else 0.58

    longest = max(sum(map(ems, line)) for line in text.split("\n"))
    return style.size * longest * (1.08 if style.bold else 1)


def _text_height(text: str, style: Lettering) -> float:
    return style.size * (0.92 + LEADING * text.count("\n"))


def path_data(lines: Iterable[ArrayLike]) -> str:
    """Each is (n, 2). A line that starts where the last one ended continues it."""
    steps, last = [], None
    for line in lines:
        points = (f"{x:.1f} {y:.1f}" for x, y in np.asarray(line).tolist())
        first, *rest = (point for point, _ in itertools.groupby(points))
        steps.append(f"M{first}" * (first != last) + "".join(f"L{point}" for point in rest))
        last = rest[-1] if rest else first
    return "".join(steps)


def stroke(data: str, pen: Pen) -> str:
    start = f'<path d="{data}" fill="none" stroke-linejoin="round"'
    cased = f'{start} stroke="{pen.casing}" stroke-width="{pen.width + 1.4:g}"/>' * bool(pen.casing)
    dash = f' stroke-dasharray="{pen.dash}"' * bool(pen.dash)
    return f'{cased}{start} stroke="{pen.colour}" stroke-width="{pen.width:g}"{dash}/>'


def swatch(content: str, label: str) -> Key:
    frame = '<svg xmlns="http://www.w3.org/2000/svg" width="16pt" height="7pt" viewBox="0 0 16 7">'
    return Key(Markup(f"{frame}{content}</svg>"), label)


def pen_key(pen: Pen, label: str) -> Key:
    return swatch(stroke("M0 3.5L16 3.5", pen), label)


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []
        self._inked = np.zeros((math.ceil(height), math.ceil(width)), dtype=bool)
        self._lettered = self._inked.copy()

    def add(self, element: str) -> None:
        self._parts.append(element)

    def lines(self, lines: Iterable[ArrayLike], pen: Pen, *, solid: bool = True) -> None:
        """Labels may be placed over what is not `solid`."""
        drawn = [np.asarray(line, dtype=float) for line in lines]
        if not drawn:
            return
        self.add(stroke(path_data(drawn), pen))
        if solid:
            starts = np.concatenate([line[:-1] for line in drawn])
            self.reserve(starts, np.concatenate([line[1:] for line in drawn]), pen.width / 2)

    def areas(self, outlines: Iterable[ArrayLike], colour: str, opacity: float = 1.0) -> None:
        if data := "".join(path_data([outline]) + "Z" for outline in outlines):
            self.add(f'<path d="{data}" fill="{colour}" fill-opacity="{opacity:g}"/>')

    def text(self, spot: Spot, text: str, style: Lettering, anchor: str = "middle") -> None:
        x, y, angle = spot
        turn = f' transform="rotate({angle:.1f} {x:.1f} {y:.1f})"' * (abs(angle) > 0.05)
        lines = text.split("\n")
        for n, line in enumerate(lines):
            baseline = y + style.size * (0.35 + LEADING * (n - (len(lines) - 1) / 2))
            bold = ' font-weight="bold"' * (style.bold and n == 0)
            self.add(
                f'<text x="{x:.1f}" y="{baseline:.1f}" font-size="{style.size:g}" '
                f'fill="{style.colour}" text-anchor="{anchor}"{bold}{turn}>{escape(line)}</text>'
            )
        shift = {"start": 0.5, "middle": 0.0, "end": -0.5}[anchor] * text_width(text, style)
        column, row = self._cells(self._box(Spot(x + shift, y, angle), text, style))
        self._inked[row, column] = self._lettered[row, column] = True

    def place(self, spots: Iterable[Spot], text: str, style: Lettering) -> Spot | None:
        """Write at the first of the spots that is free, if any is."""
        for spot in spots:
            box = self._box(spot, text, style)
            x, y = self._cells(box)
            if len(x) == len(box) and not self._inked[y, x].any():
                self.text(spot, text, style)
                return spot
        return None

    def callout(self, point: Floats, text: str, style: Lettering) -> bool:
        """A label at the nearest free place, with a leader to the point that crosses no label."""
        half = np.array([text_width(text, style) / 2 + 1, _text_height(text, style) / 2 + 1])
        turns = np.radians([45, 135, 315, 225, *range(0, 360, 30), *range(10, 360, 30)])
        ways = np.column_stack([np.cos(turns), -np.sin(turns)]).round(6)
        for reach in (9, 14, 20, 28, 38, 50, 65, 85):
            for way in ways:
                leader = point + np.arange(2, reach + 0.5, 0.5)[:, None] * way
                column, row = self._cells(leader)
                if self._lettered[row, column].any():
                    continue
                if self.place([Spot(*(leader[-1] + np.sign(way) * half))], text, style):
                    self.lines([[point, leader[-1]]], Pen(style.colour, 0.4))
                    return True
        return False

    def reserve(self, starts: Floats, ends: Floats, reach: float = 0.0) -> None:
        """Keep labels off these straight lines."""
        counts = np.ceil(np.hypot(*(ends - starts).T)).astype(int) + 2
        line = np.repeat(np.arange(len(counts)), counts)
        step = np.arange(len(line)) - (np.cumsum(counts) - counts)[line]
        points = starts[line] + (step / (counts[line] - 1))[:, None] * (ends - starts)[line]
        for offset in ((0, 0), (reach, reach), (-reach, -reach), (reach, -reach), (-reach, reach)):
            self._ink(points + offset)

    def svg(self, title: str) -> Markup:
        """Without the empty paper above and below."""
        rows = np.flatnonzero(self._inked.any(axis=1))
        top, height = (rows[0] - 2, rows[-1] - rows[0] + 5) if len(rows) else (0, self.height)
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(title)}" '
            f'width="{self.width:g}pt" height="{height:g}pt" font-family="{FONT}" '
            f'viewBox="0 {top:g} {self.width:g} {height:g}">{"".join(self._parts)}</svg>'
        )

    def _box(self, spot: Spot, text: str, style: Lettering) -> Floats:
        """Points all over a label."""
        half_width, half_height = text_width(text, style) / 2 + 0.6, _text_height(text, style) / 2
        along = np.linspace(-half_width, half_width, int(2.5 * half_width) + 2)[:, None]
        across = np.linspace(-half_height, half_height, int(2.5 * half_height) + 2)
        turned = (along + 1j * across).ravel() * np.exp(1j * math.radians(spot.angle))
        return np.column_stack([turned.real + spot.x, turned.imag + spot.y])

    def _cells(self, points: Floats) -> tuple[Ints, Ints]:
        x, y = np.floor(points).astype(int).T
        inside = (x >= 0) & (y >= 0) & (x < self._inked.shape[1]) & (y < self._inked.shape[0])
        return x[inside], y[inside]

    def _ink(self, points: Floats) -> None:
        x, y = self._cells(points)
        self._inked[y, x] = True
