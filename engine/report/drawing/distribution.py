"""A stress or a temperature round the section, drawn as ordinates off the plating."""

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints
from ...response.pieces import Pieces
from ...structure.section import SectionStructure
from ...units import Quantity, System
from .. import text
from ..blocks import Figure
from .canvas import HALF, INK, Lettering, Pen, Spot, swatch
from .section import SectionView

ORDINATE = 13.0
"""Points, for the greatest magnitude."""
MOST_LABELS = 16
_FILLS = (("#f0a35e", "#8a4200"), ("#2b78b2", "#0f3466"))
"""Fill and lettering for positive and for negative values: one light, one dark."""


class Distribution(NamedTuple):
    title: str
    quantity: Quantity
    signs: tuple[str, str]
    """What positive and negative values are called."""
    pieces: Pieces
    values: Floats
    """Piece x end."""


def distribution_figure(
    structure: SectionStructure, shown: Distribution, caption: str, system: System
) -> Figure:
    view = SectionView(structure, HALF, 250, margin=ORDINATE + 19)
    plating, pieces = structure.plating, shown.pieces
    values = np.where(plating.opening[pieces.segment, None], 0, shown.values)
    peak = abs(values).max() or 1.0
    base, way = view.at(pieces.points), plating.normal[pieces.segment, None] * [-1, 1]
    keys = []
    for sign, name, (fill, _) in zip((1, -1), shown.signs, _FILLS, strict=True):
        some = (sign * values > 1e-4 * peak).any(axis=1)
        if some.any():
            outlines = _outlines(base[some], way[some], sign * values[some] * ORDINATE / peak)
            view.canvas.areas(outlines, fill, 0.75)
            for share in (0.35, 0.7, 1):
                edge = outlines[:, :2] + share * (outlines[:, :1:-1] - outlines[:, :2])
                view.canvas.reserve(edge[:, 0], edge[:, 1])
            keys.append(swatch(f'<path d="M0 0H16V7H0Z" fill="{fill}" fill-opacity=".75"/>', name))
    view.draw(Pen(INK, 0.7), longitudinals=False)
    view.name_sides()

    tips = base + way * (abs(values) * ORDINATE / peak)[..., None]
    panel = plating.panel[pieces.segment]
    for piece, end in _extremes(panel, values, pieces.points[..., 0])[:MOST_LABELS]:
        value = values[piece, end]
        if abs(value) < 0.02 * peak:
            continue
        label, style = text.plain(value, shown.quantity, system, 3), Lettering(6.2, bold=True)
        style = style._replace(colour=_FILLS[int(value < 0)][1])
        # Anywhere on the panel that has this value will do, the middle of that stretch first.
        alike = (panel == panel[piece])[:, None] & (abs(values - value) < 1e-3 * peak)
        alike &= (plating.side[pieces.segment] == plating.side[pieces.segment[piece]])[:, None]
        at, out = tips[alike], np.broadcast_to(way, tips.shape)[alike]
        order = np.argsort(abs(np.arange(len(at)) - len(at) // 2), kind="stable")[:12]
        spots = (Spot(*(at[n] + out[n] * [2.1 * len(label) + 3, 5])) for n in order)
        if not view.canvas.place(spots, label, style):
            view.canvas.callout(tips[piece, end], label, style)
    title = f"{shown.title}, {text.unit(shown.quantity, system)}"
    return Figure(view.canvas.svg(title), title, caption, keys, half=True)


def _outlines(base: Floats, way: Floats, heights: Floats) -> Floats:
    """The part above zero of each piece's trapezium, all turning the same way so none cancels."""
    first, last = heights.T
    zero = (first / np.where(first == last, 1, first - last))[:, None, None]
    foot = np.where(heights[..., None] < 0, base[:, :1] + zero * (base[:, 1:] - base[:, :1]), base)
    outlines = np.concatenate([foot, (foot + way * heights.clip(0)[..., None])[:, ::-1]], axis=1)
    along = base[:, 1] - base[:, 0]
    backward = along[:, 0] * way[:, 0, 1] < along[:, 1] * way[:, 0, 0]
    return np.where(backward[:, None, None], outlines[:, [1, 0, 3, 2]], outlines)


def _extremes(panel: Ints, values: Floats, y: Floats) -> list[tuple[int, int]]:
    """Each panel's greatest value of each sign, the largest first; port where the sides tie."""
    found = []
    for index in np.unique(panel):
        for sign in (1, -1):
            score = np.where((panel == index)[:, None], sign * values * (1 + 1e-9 * (y > 0)), 0)
            if score.max() > 0:
                found.append((score.max(), divmod(int(score.argmax()), 2)))
    return [place for _, place in sorted(found, reverse=True)]
