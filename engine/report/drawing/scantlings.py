"""A section to a round scale, with its scantlings and the names and numbers of its elements."""

from collections.abc import Iterator

import numpy as np

from ...arrays import Mask
from ...ship.section import Panel
from ...structure.section import SectionStructure
from ...units import Quantity, System
from .. import text
from ..blocks import Figure
from .canvas import FULL, GREY, INK, Lettering, Pen, Spot
from .section import AXIS, NOTE, SectionView, element_number

NAME = Lettering(7.5, "#14375a", bold=True)
THICKNESS = Lettering(7, INK, bold=True)
PROFILE = Lettering(6.5, INK)
SUMMARY = Lettering(6.5, "#14375a", bold=True)
PLATE_NUMBER = Lettering(5.2, "#2b78b2")
LONGITUDINAL_NUMBER = Lettering(5.2, GREY)
MOST_NUMBERS = 200
"""Of either kind. Beyond that five times fewer are written."""
MOST_PANELS = 60
MARGIN, LEAST_GIRTH = 40.0, 66.0
_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)


def scantling_figure(
    structure: SectionStructure, title: str, system: System, height: float = 596.0
) -> Figure:
    half = structure.definition.symmetric
    view = SectionView(structure, FULL, height, margin=MARGIN, half=half, round_scale=True)
    _centreline(view)
    view.canvas.lines(view.plate_lines[structure.plating.opening], Pen(GREY, 0.4, "2 2"))
    view.draw(Pen(INK, 1.3))
    _seams(view)
    view.scale_bar(system, MARGIN - 4)
    panels = dict(list(enumerate(structure.definition.panels))[:MOST_PANELS])
    short = [n for n, panel in panels.items() if panel.girth * view.scale < LEAST_GIRTH]
    _numbers(view, short)
    for label in (_thicknesses, _name, _profiles):
        for index in sorted(panels.keys() - short):
            label(view, index, panels[index], system)
    for index in short:
        _summary(view, index, panels[index], system)
    _neutral_axis(view, system)
    caption = (
        f"{'The port half' if half else 'The section'}, looking aft, 1:{view.ratio:g} on paper. "
        f"Gross thickness in {text.SIZES[system]}, with a tick at each seam. "
        "Plate fields are numbered in blue and longitudinals in grey, along each panel."
    )
    return Figure(view.canvas.svg(title), title, caption)


def _one_side(view: SectionView, index: int) -> Mask:
    return np.asarray((view.structure.plating.panel == index) & view.segments)


def _seams(view: SectionView) -> None:
    plating = view.structure.plating
    shown = np.flatnonzero(view.segments)
    order = shown[np.lexsort((plating.girth[shown], plating.panel[shown]))]
    starts = order[1:][(np.diff(plating.strake[order]) != 0) & (np.diff(plating.panel[order]) == 0)]
    point, normal = view.plate_lines[starts, 0], plating.normal[starts] * [1, -1]
    view.canvas.lines(np.stack([point - 5 * normal, point + 1.5 * normal], axis=1), Pen(INK, 0.7))


def _numbers(view: SectionView, short: list[int]) -> None:
    """A short panel has only its first, which shows the end that the count starts from."""
    structure, plating = view.structure, view.structure.plating
    step = 1 if view.longitudinals.sum() <= MOST_NUMBERS else 5
    for n in np.flatnonzero(view.longitudinals).tolist():
        number = element_number(structure.stiffeners.places[n].element)
        brief = plating.panel[structure.feet.segment[n]] in short
        if number == 1 or (number % step == 0 and not brief):
            top, way = view.profile_lines[n, 1], structure.feet.direction[n] * [1, -1]
            spots = (Spot(*(top + reach * way)) for reach in (4.6, 6, 7.5))
            view.canvas.place(spots, str(number), LONGITUDINAL_NUMBER)
    fields = np.unique(plating.field[view.segments & (plating.field >= 0)])
    step = 2 if len(fields) <= MOST_NUMBERS else 10
    for n in fields:
        place = structure.fields.places[n]
        number = element_number(place.element)
        segments = np.flatnonzero(plating.field == n)
        if number % step == 1 and place.position and plating.panel[segments[0]] not in short:
            middles = plating.points[segments].mean(axis=1)
            nearest = segments[np.hypot(*(middles - place.position).T).argmin()]
            at, way = view.at(place.position), plating.normal[nearest] * [-1, 1]
            spots = (Spot(*(at + reach * way)) for reach in (4.8, 6.2))
            view.canvas.place(spots, str(number), PLATE_NUMBER)


def _write(
    view: SectionView, segments: Mask, label: str, style: Lettering, offsets: tuple[float, ...]
) -> None:
    """Along the plating if there is room, else on a leader."""
    if segments.any() and not view.canvas.place(
        view.beside(segments, offsets, _SHARES), label, style
    ):
        x, y, _ = next(view.beside(segments, (0,)))
        view.canvas.callout(np.array([x, y]), label, style)


def _thicknesses(view: SectionView, index: int, panel: Panel, system: System) -> None:
    plating = view.structure.plating
    for strake, thickness in enumerate(panel.thicknesses[:12]):
        segments = _one_side(view, index) & (plating.strake == strake)
        if segments.any():
            grade = text.shortened(str(plating.material[segments][0]), 12)
            label = text.plating([thickness], [grade], system)
            _write(view, segments, label, THICKNESS, (-14, -16, -6, 6))


def _groups(view: SectionView, index: int, panel: Panel) -> Iterator[tuple[int, Mask]]:
    """For each profile on the panel, its first group and its longitudinals."""
    feet = view.structure.feet
    on_panel = (view.structure.plating.panel[feet.segment] == index) & view.longitudinals
    profiles = [group.profile for group in panel.stiffeners]
    for profile in list(dict.fromkeys(profiles))[:8]:
        groups = [n for n, other in enumerate(profiles) if other == profile]
        if (members := on_panel & np.isin(feet.group, groups)).any():
            yield groups[0], members


def _profiles(view: SectionView, index: int, panel: Panel, system: System) -> None:
    structure, plating, feet = view.structure, view.structure.plating, view.structure.feet
    for group, members in _groups(view, index, panel):
        profile = panel.stiffeners[group].profile
        numbers = (
            element_number(structure.stiffeners.places[n].element)
            for n in np.flatnonzero(members).tolist()
        )
        label = f"{text.shortened(text.ranges(numbers), 16)}: {text.profile(profile, system)}"
        girths = plating.girth[feet.segment[members]]
        under = (plating.girth >= girths.min()) & (plating.girth <= girths.max())
        first = np.flatnonzero(members)[0]
        face = np.sign(feet.direction[first] @ plating.normal[feet.segment[first]]) or 1
        tip = profile.height * view.scale
        inside = [face * (tip + reach) for reach in (12.5, 15, 20)]
        # Between two skins it would be unclear which of them a label belongs to.
        offsets = [-face * reach for reach in (14, 23.5, 26, 32)] + inside
        spots = view.beside(_one_side(view, index) & under, offsets, _SHARES)
        if not view.canvas.place(spots, label, PROFILE):
            middle = np.flatnonzero(members)[members.sum() // 2]
            view.canvas.callout(view.profile_lines[middle, 1], label, PROFILE)


def _name(view: SectionView, index: int, panel: Panel, system: System) -> None:
    label = text.shortened(panel.name, 26)
    _write(view, _one_side(view, index), label, NAME, (-14, -16, -24, -26, 14, 22, 30))


def _summary(view: SectionView, index: int, panel: Panel, system: System) -> None:
    """One label for a panel too short to write along."""
    plating, segments = view.structure.plating, _one_side(view, index)
    if not segments.any():
        return
    plates = text.plating(panel.thicknesses, np.unique(plating.material[segments]).tolist(), system)
    profiles = dict.fromkeys(text.profile(group.profile, system) for group in panel.stiffeners)
    lines = [text.shortened(line, 26) for line in (panel.name, plates, *profiles)]
    points = [np.array(spot[:2]) for spot in view.beside(segments, (0,), _SHARES)]
    for shown in ("\n".join(lines[:4]), text.shortened(panel.name, 16)):
        if any(view.canvas.callout(point, shown, SUMMARY) for point in points):
            return


def _centreline(view: SectionView) -> None:
    (left, bottom), (right, top), x = view.at(view.low), view.at(view.high), view.at((0, 0))[0]
    if left - 1 <= x <= right + 1:
        view.canvas.lines([[(x, top - 12), (x, bottom + 6)]], AXIS)
        view.canvas.text(Spot(x, top - 18), "CL", NOTE)


def _neutral_axis(view: SectionView, system: System) -> None:
    canvas, axis = view.canvas, view.structure.properties.neutral_axis
    (left, y), (right, _) = view.at((view.low[0], axis)), view.at(view.high)
    canvas.lines([[(left + 0.3 * (right - left), y), (left + 0.7 * (right - left), y)]], AXIS)
    height = f"{text.plain(axis, Quantity.LENGTH, system)} {text.unit(Quantity.LENGTH, system)}"
    spots = (Spot(left + share * (right - left), y - 5) for share in _SHARES)
    canvas.place(spots, f"Neutral axis, z = {height}", NOTE)
