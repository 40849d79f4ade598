"""A cylinder's frame and a deckhouse's place on the hull, to scale."""

import numpy as np

from ...ship.cylinder import Cylinder
from ...ship.deckhouse import Deckhouse, Properties
from ...ship.model import Ship
from ...ship.section import Drawing
from ...units import Quantity, System
from .. import text
from ..blocks import Figure
from .canvas import FULL, GREY, HALF, INK, Canvas, Lettering, Pen, Spot, pen_key
from .section import NOTE

_LABEL = Lettering(6.8, INK)
_SUPPORT, _JOINT = Pen("#2b78b2", 2), Pen("#b3261e", 1, "3 1.5")


def _size(value: float, quantity: Quantity, system: System) -> str:
    return f"{text.plain(value, quantity, system)} {text.unit(quantity, system)}"


def _box(left: float, right: float, top: float, bottom: float) -> list[tuple[float, float]]:
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]


def _dimension(canvas: Canvas, left: float, right: float, y: float, label: str) -> None:
    ticks = [[(x, y - 3), (x, y + 3)] for x in (left, right)]
    canvas.lines([[(left, y), (right, y)], *ticks], Pen(GREY, 0.4))
    canvas.text(Spot((left + right) / 2, y - 5.5), label, _LABEL)


def cylinder_figure(cylinder: Cylinder, system: System) -> Figure:
    """Two frames and the shell between them, cut along the axis. The outside is up."""
    frame, profile, faying = cylinder.frame, cylinder.frame.profile, cylinder.frame.faying_flange
    half_flange = profile.flange_width / 2
    shift = half_flange - profile.web_thickness / 2 if profile.kind in ("angle", "bulb") else 0
    layers = [
        (faying.width / 2, faying.thickness, 0.0) if faying else (0.0, 0.0, 0.0),
        (profile.web_thickness / 2, profile.web_height, 0.0),
        (half_flange, profile.flange_thickness, shift),
    ]
    depth = cylinder.thickness + sum(height for _, height, _ in layers)
    reach = cylinder.frame_spacing / 2 + max(0.3 * cylinder.frame_spacing, half_flange + shift)
    scale = min((HALF - 20) / (2 * reach), 80 / depth)
    way = 1 if frame.side == "inside" else -1
    canvas, face = Canvas(HALF, 170), 85 - way * scale * depth / 2
    y = face + way * scale * cylinder.thickness
    parts = [_box(HALF / 2 - scale * reach, HALF / 2 + scale * reach, face, y)]
    stations = HALF / 2 + scale * cylinder.frame_spacing * np.array([-0.5, 0.5])
    for half_width, height, offset in layers:
        top, y = y, y + way * scale * height
        edges = (offset - half_width) * scale, (offset + half_width) * scale
        parts += [_box(x + edges[0], x + edges[1], top, y) for x in stations if height]
    canvas.areas(parts, "#6aaed1")
    canvas.lines(parts, Pen(INK, 0.5))
    top, bottom = min(face, y), max(face, y)
    spacing = _size(cylinder.frame_spacing, Quantity.SCANTLING, system)
    _dimension(canvas, stations[0], stations[1], top - 8, spacing)
    shell = f"Shell {_size(cylinder.thickness, Quantity.SCANTLING, system)}"
    canvas.text(Spot(HALF / 2, face + way * (scale * cylinder.thickness + 7)), shell, _LABEL)
    canvas.text(Spot(HALF / 2, bottom + 9), text.profile(profile, system), _LABEL)
    canvas.text(Spot(8, top - 10), "Outside", NOTE, "start")
    caption = f"Shell and {frame.side} frames, cut along the axis."
    return Figure(canvas.svg(cylinder.name), cylinder.name, caption, half=True)


def _height(body: Properties | Drawing) -> float:
    if isinstance(body, Properties):
        return body.height
    return float(np.ptp([z for panel in body.panels for _, z in panel.path]))


def deckhouse_figure(ship: Ship, deckhouse: Deckhouse, system: System) -> Figure:
    start, end, hull = deckhouse.start, deckhouse.end, deckhouse.hull
    body = next(s for s in ship.sections if s.name == hull) if isinstance(hull, str) else hull
    depth, height = _height(body), _height(deckhouse.house)
    overhang = 0.2 * (end - start)
    aft, fore = start - overhang, end + overhang
    if ship.particulars.length:
        aft, fore = min(0, start), max(ship.particulars.length, end)
    scale = min((FULL - 60) / (fore - aft), 100 / (depth + height))
    canvas, deck = Canvas(FULL, 160), 24 + scale * height

    def at(x: float) -> float:
        return FULL / 2 + scale * (x - (aft + fore) / 2)

    keel, top = deck + scale * depth, deck - scale * height
    for outline, fill in (
        (_box(at(aft), at(fore), deck, keel), "#eef2f5"),
        (_box(at(start), at(end), top, deck), "#b4d6e6"),
    ):
        canvas.areas([outline], fill)
        canvas.lines([outline], Pen(INK, 0.7))
    below = deck + 0.4 * scale * depth
    marks = (
        (_SUPPORT, "point support", [point.x for point in deckhouse.support.points], below),
        (_JOINT, "expansion joint", deckhouse.expansion_joints, top),
    )
    keys = []
    for pen, label, stations, reach in marks:
        canvas.lines([[(at(x), deck), (at(x), reach)] for x in stations], pen)
        keys += [pen_key(pen, label)] * bool(stations)
    _dimension(canvas, at(start), at(end), top - 7, _size(end - start, Quantity.LENGTH, system))
    for x in (start, end):
        canvas.lines([[(at(x), keel), (at(x), keel + 3)]], Pen(GREY, 0.4))
        canvas.place([Spot(at(x), keel + 9)], f"x = {_size(x, Quantity.LENGTH, system)}", NOTE)
    caption = "The house on the hull girder, from starboard."
    return Figure(canvas.svg(deckhouse.name), deckhouse.name, caption, keys)
