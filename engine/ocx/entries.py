"""Drawn panels as the entries of a ship file."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..ship.section import DEFAULT_TOWARD, SHELL_ROLES, Role, Toward
from . import paths
from .cut import Longitudinal
from .notes import Notes
from .panels import Panel
from .roles import Roles
from .spans import Spans

Entry = dict[str, Any]

_EVEN = 1.5
"""mm. How far a stiffener may lie from its place in an evenly spaced row."""
_TILT = (0.5, 45.0)
_SAME_SPAN = 0.01


def section_entry(panels: list[Panel], roles: Roles, spans: Spans, notes: Notes) -> Entry:
    """The material and web frame spacing that most panels have, and the panels."""
    spacings = [spans.of_panel(panel) for panel in panels]
    spacing = Counter(web for web, _ in spacings).most_common(1)[0][0]
    materials = Counter(strip.material for panel in panels for _, strip in panel.strakes)
    material = materials.most_common(1)[0][0]
    placed = [roles.of(panel) for panel in panels]
    entries = []
    for panel, name, (role, outer), (web, frame) in zip(
        panels, _names(panels, [role for role, _ in placed]), placed, spacings, strict=True
    ):
        entry: Entry = {"name": name, "role": role} | _plating(panel, material)
        if web != spacing:
            entry["web_frame_spacing"] = _size(web)
        if frame:
            entry["frames"] = {"spacing": _size(frame)}
        if role in SHELL_ROLES and not outer:
            entry["wetted"] = False
        if "superstructure" in panel.member.function:
            entry["effective"] = 0
            notes.add("Guessed", "a superstructure takes no share in the hull girder", name)
        if panel.openings:
            entry["openings"] = [_opening(*opening, panel) for opening in panel.openings]
        inherited = entry.get("material", material)
        if groups := list(_stiffeners(panel, role, inherited, web, spans, notes)):
            entry["stiffeners"] = groups
        entries.append(entry)
    return {"web_frame_spacing": _size(spacing), "material": material, "panels": entries}


def _size(mm: float, least: float = 50) -> float | str:
    """A bare number where a ship file takes one, else with its unit."""
    mm = round(mm, 1)
    return mm if mm == 0 or least <= mm <= 1e5 else f"{mm:g} mm"


def _names(panels: list[Panel], roles: list[Role]) -> list[str]:
    """The model's names, told apart by role, then side, then number."""
    names = [panel.member.name for panel in panels]
    sides = ["port" if panel.path.real.mean() >= 0 else "starboard" for panel in panels]
    for words in (roles, sides):
        kinds = Counter(name for name, _ in set(zip(names, words, strict=True)))
        names = [f"{n} {word}" if kinds[n] > 1 else n for n, word in zip(names, words, strict=True)]
    counts, taken = Counter(names), set(names)
    for k, name in enumerate(names):
        if counts[name] > 1:
            names[k] = next(new for n in itertools.count(1) if (new := f"{name} {n}") not in taken)
            taken.add(names[k])
    return names


def _drawn(panel: Panel) -> list[tuple[int, int]]:
    points = panel.path[[0, -1]] if panel.radius else panel.path
    return [at for at, _ in itertools.groupby((round(p.real), round(p.imag)) for p in points)]


def _drawn_girth(panel: Panel) -> int:
    """The girth of the path as it is written, rounded down."""
    chords = sum(itertools.starmap(math.dist, itertools.pairwise(_drawn(panel))))
    radius = round(panel.radius or 0)
    return int(2 * radius * math.asin(chords / (2 * radius)) if radius else chords)


def _plating(panel: Panel, inherited: str) -> Entry:
    entry: Entry = {"path": [[y / 1e3, z / 1e3] for y, z in _drawn(panel)]}
    if panel.radius:
        entry["radius"] = round(panel.radius) / 1e3
    materials = Counter(strip.material for _, strip in panel.strakes)
    material = inherited if inherited in materials else materials.most_common(1)[0][0]
    if len(panel.strakes) == 1:
        entry["thickness"] = panel.strakes[0][1].thickness
    else:
        seams = [round(start) for start, _ in panel.strakes]
        widths = [{"width": _size(b - a)} for a, b in itertools.pairwise(seams)]
        entry["strakes"] = [
            width
            | {"thickness": strip.thickness}
            | ({"material": strip.material} if strip.material != material else {})
            for width, (_, strip) in zip([*widths, {}], panel.strakes, strict=True)
        ]
    return entry | ({"material": material} if material != inherited else {})


def _opening(start: float, end: float, panel: Panel) -> Entry:
    start, end = round(start), min(round(end), _drawn_girth(panel))
    return {"at": _size((start + end) / 2, 25), "width": _size(end - start)}


def _stiffeners(
    panel: Panel, role: Role, material: str, web: float, spans: Spans, notes: Notes
) -> Iterator[Entry]:
    groups: dict[tuple[tuple[str, object], ...], list[float]] = {}
    for girth, bar in sorted(panel.longitudinals, key=lambda pair: pair[0]):
        toward, tilt = _stance(panel, girth, bar, role, notes)
        span = spans.of_longitudinal(panel, bar)
        keys: Entry = {"profile": bar.bar.spelling}
        if bar.material != material:
            keys["material"] = bar.material
        if abs(span / max(web, 1) - 1) > _SAME_SPAN:
            keys["span"] = _size(span)
        if tilt >= _TILT[0]:
            text = "a web that is not square to its plate in the model is tilted"
            notes.add("Guessed", text, panel.member.name)
            keys["tilt"] = tilt if tilt <= 20 else f"{tilt:g} deg"
        if toward != DEFAULT_TOWARD.get(role):
            keys["toward"] = toward
        groups.setdefault(tuple(keys.items()), []).append(min(girth, _drawn_girth(panel)))
    for (profile, *rest), places in groups.items():
        for row in _rows(places):
            yield dict([profile]) | row | dict(rest)


def _stance(
    panel: Panel, girth: float, bar: Longitudinal, role: Role, notes: Notes
) -> tuple[Toward, float]:
    """The side that a stiffener stands on, and its angle from the plate's normal in degrees."""
    normal = paths.normal_at(panel.path, girth)
    if not bar.web:
        text = "the side that a stiffener stands on, where the model gives no web direction"
        notes.add("Guessed", text, panel.member.name)
        return DEFAULT_TOWARD.get(role, "down" if abs(normal.imag) > 0.7 else "inboard"), 0.0
    cosine = (bar.web * normal.conjugate()).real
    tilt = math.degrees(math.acos(min(abs(cosine), 1.0)))
    if tilt > _TILT[1]:
        text = f"a web that leans over {_TILT[1]:g} degrees is written as leaning that much"
        notes.add("Implausible", text, bar.part.name)
    # The facets of a drawn curve lean either way by half their turn, which is no tilt.
    facets = [paths.normal_at(panel.path, girth + step) for step in (-300, 300)]
    turn = math.degrees(abs(facets[1] - facets[0])) if 300 < girth < panel.girth - 300 else 0.0
    tilt = 0.0 if tilt < turn / 2 else round(min(tilt, _TILT[1]), 1)
    # A ship file names a face by the way that it looks over the whole panel.
    normals = 1j * np.diff(panel.path) * math.copysign(1, cosine) / panel.girth
    to_starboard = (panel.path[1:] + panel.path[:-1]).real < -panel.strakes[0][1].thickness
    up, outboard = normals.imag.sum(), float(normals.real @ np.where(to_starboard, -1, 1))
    shares: dict[Toward, float] = {
        "up": up,
        "down": -up,
        "outboard": outboard,
        "inboard": -outboard,
    }
    if (usual := DEFAULT_TOWARD.get(role)) and shares[usual] > 0.3:
        return usual, tilt
    return max(shares, key=shares.__getitem__), tilt


def _rows(places: list[float]) -> Iterator[Entry]:
    """Three or more evenly spaced as first, spacing and count; the rest by their places."""
    loose: list[float | str] = []
    while places:
        count = 1
        while count < len(places):
            step = (places[count] - places[0]) / count
            if any(abs(places[0] + n * step - places[n]) > _EVEN for n in range(count)):
                break
            count += 1
        if count < 3:
            loose.append(_size(math.floor(places[0] + 0.5), 25))
            places = places[1:]
            continue
        first, last = round(places[0]), round(places[count - 1])
        # Rounded down, so that the last of a row cannot leave its panel.
        spacing = math.floor(10 * (last - first) / (count - 1)) / 10
        yield {"first": _size(first, 25), "spacing": _size(spacing), "count": count}
        places = places[count:]
    if loose:
        yield {"at": loose}
