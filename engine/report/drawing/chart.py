"""A criterion's chart, in the reader's units. Series differ in line or marker, not only colour."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...output.numbers import figures
from ...plugin.outcome import Chart, Series
from ...units import Quantity, System
from .. import text
from ..blocks import Figure
from .canvas import (
    FAINT,
    FULL,
    GREY,
    HALF,
    INK,
    Canvas,
    Lettering,
    Pen,
    Spot,
    pen_key,
    swatch,
    text_width,
)

HEIGHT = 168.0
MOST_POINTS = 2000
_PENS = {
    "line": (Pen("#14375a", 1.4), Pen("#e58a2f", 1.4), Pen("#2b78b2", 0.7), Pen("#b4d6e6", 2.2)),
    "dashed": (
        Pen("#b3261e", 1, "5 2.5"),
        Pen("#2b78b2", 1, "1.5 1.8"),
        Pen(GREY, 1, "7 2 1.5 2"),
        Pen("#1d6b45", 1, "10 3"),
    ),
}
_MARKERS = (
    ("m-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0 -4.4 0z", "#ffffff"),
    ("m0 -3.6l3.6 3.6l-3.6 3.6l-3.6 -3.6z", "#f2622e"),
    ("m-2.2 -2.2h4.4v4.4h-4.4z", "#2b78b2"),
    ("m0 -3l3 5h-6z", INK),
)
_TICKS, _LABELS = Lettering(6.5, GREY), Lettering(7, INK)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Axis(NamedTuple):
    ticks: Floats
    labels: list[str]
    title: str

    def share(self, values: Floats) -> Floats:
        return np.asarray((values - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]))


def axis(values: Floats, name: str, quantity: Quantity, system: System, most: int) -> Axis:
    """Round ticks over the values, from zero unless they lie far from it."""
    low, high = float(values.min()), float(values.max())
    if high - low >= 0.4 * max(abs(low), abs(high)) or high - low <= 1e-9 * abs(high):
        low, high = min(low, 0), max(high, 0)
    span = high - low or 1.0
    power = 10.0 ** math.floor(math.log10(span / most))
    step = power * next(s for s in (1, 2, 2.5, 5, 10) if s * power * most >= span)
    first = math.floor(low / step + 1e-6)
    ticks = step * np.arange(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)
    exponent = 3 * math.floor(math.log10(abs(ticks).max()) / 3)
    exponent *= not 0.01 <= abs(ticks).max() < 1e4
    factor = f"10{str(exponent).translate(_RAISED)} " * bool(exponent)
    unit = (factor + text.unit(quantity, system)).strip()
    labels = [text.signed(figures(tick / 10.0**exponent, 6)) for tick in ticks]
    return Axis(ticks, labels, text.shortened(name, 34) + f" [{unit}]" * bool(unit))


def _points(series: Series, chart: Chart, system: System) -> Floats:
    sizes = [chart.x_quantity.shown(system)[1], chart.y_quantity.shown(system)[1]]
    x, y = np.broadcast_arrays(np.asarray(series.x, float), np.asarray(series.y, float))
    return np.asarray(np.column_stack([x.ravel(), y.ravel()]) / sizes)


def chart_figure(chart: Chart, system: System, *, half: bool = True) -> Figure:
    """Raises `ValueError` for a chart with nothing to draw. NaN makes a gap in a line."""
    points = [_points(series, chart, system) for series in chart.series]
    every = np.concatenate([np.empty((0, 2)), *points])
    if not len(every := every[np.isfinite(every).all(axis=1)]):
        raise ValueError(f"the chart '{chart.title}' has no finite point")
    x = axis(every[:, 0], chart.x_label, chart.x_quantity, system, 7 if half else 12)
    y = axis(every[:, 1], chart.y_label, chart.y_quantity, system, 7)
    canvas = Canvas(HALF if half else FULL, HEIGHT)
    left = 17 + max(text_width(label, _TICKS) for label in y.labels)
    origin, size = np.array([left, HEIGHT - 25]), np.array([canvas.width - left - 9, 32 - HEIGHT])
    _frame(canvas, x, y, origin, size)

    pens = {style: itertools.cycle(choices) for style, choices in _PENS.items()}
    markers, keys = itertools.cycle(_MARKERS), []
    for series, own in zip(chart.series, points, strict=True):
        at = origin + size * np.column_stack([x.share(own[:, 0]), y.share(own[:, 1])])
        finite = np.isfinite(at).all(axis=1)
        if series.style == "points":
            marker = next(markers)
            # Points that would cover each other are drawn once.
            distinct = np.sort(np.unique(at[finite].round(), axis=0, return_index=True)[1])
            canvas.add(_markers(at[finite][distinct[:: len(distinct) // MOST_POINTS + 1]], *marker))
            key = swatch(_markers(np.array([[8, 3.5]]), *marker), series.label)
        else:
            pen = next(pens[series.style])
            runs = (
                run[np.isfinite(run).all(axis=1)] for run in np.split(at, np.flatnonzero(~finite))
            )
            canvas.lines([run for run in runs if len(run) > 1], pen, solid=False)
            key = pen_key(pen, series.label)
        if finite.any():
            keys.append(key)
    return Figure(canvas.svg(chart.title), chart.title, chart.caption, keys, half)


def _markers(points: Floats, shape: str, fill: str) -> str:
    data = "".join(f"M{x:.1f} {y:.1f}{shape}" for x, y in points.tolist())
    return f'<path d="{data}" fill="{fill}" stroke="{INK}" stroke-width="0.5"/>' * bool(data)


def _frame(canvas: Canvas, x: Axis, y: Axis, origin: Floats, size: Floats) -> None:
    (left, bottom), (right, top) = origin, origin + size
    across, up = left + size[0] * x.share(x.ticks), bottom + size[1] * y.share(y.ticks)
    grid = [[(at, bottom), (at, top)] for at in across] + [[(left, at), (right, at)] for at in up]
    canvas.lines(grid, Pen(FAINT, 0.4))
    zero = [line for line, tick in zip(grid, (*x.ticks, *y.ticks), strict=True) if tick == 0]
    canvas.lines([[(left, top), (left, bottom), (right, bottom)], *zero], Pen(GREY, 0.5))
    for at, label in zip(across, x.labels, strict=True):
        canvas.text(Spot(at, bottom + 7), label, _TICKS)
    for at, label in zip(up, y.labels, strict=True):
        canvas.text(Spot(left - 3, at), label, _TICKS, "end")
    canvas.text(Spot((left + right) / 2, bottom + 18), x.title, _LABELS)
    canvas.text(Spot(5, (top + bottom) / 2, -90), y.title, _LABELS)
