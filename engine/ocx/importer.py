"""From an OCX file and a position to the text of a ship file."""

import itertools
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .. import from_dict
from ..problems import InputError, Problem
from ..ship.fields import Measure
from ..units import Quantity
from . import mend
from .catalogue import Catalogue
from .cut import Cut, Cutter, lengthwise
from .document import Document
from .entries import Entry, section_entry
from .layout import ship_text
from .members import Member, read_members
from .notes import Notes, plain
from .panels import draw_panels
from .particulars import particulars
from .paths import TOLERANCE
from .roles import Roles
from .spans import Spans, webs

_VERSIONS = ("2.8", "3.0", "3.1")
_OFF_CENTRE = 20.0
"""mm. A model that reaches no farther past the centreline holds one side only."""


@dataclass(frozen=True)
class Imported:
    text: str
    ship: Entry
    """What the text says, as plain data."""
    notes: list[str]
    sound: bool
    """Whether the file loads. One that does not is still worth having, to mend by hand."""


def import_section(path: Path, position: str | None = None) -> Imported:
    """Cut a model at a length, or at a frame of that name; by default near its middle."""
    document, notes = Document(path), Notes()
    version = plain(document.root.get("schemaVersion", "")) or "unknown"
    if not version.startswith(_VERSIONS):
        notes.add("Guessed", f"schema {version} reads like 2.8 to 3.1")
    members = read_members(document, notes)
    if not lengthwise(members):
        _refuse(document, "the model has no plating that runs along the ship (along x)", notes)
    x = _middle(members, notes) if position is None else _position(document, position)
    catalogue, plane = Catalogue(document, notes), _clear_of_edges(members, x, notes)
    cut = mend.with_inserts_seated(Cutter(document, catalogue, notes, plane).cut(members))
    cut.strips = mend.without_overlaps(document, cut.strips, notes)
    if not cut.strips:
        message = f"there is no plating to import at x = {x / 1e3:g} m; {_extent(members)}"
        _refuse(document, message, notes)
    section = _section(document, cut, members, catalogue, notes, plane)
    ship: Entry = {"format": 1}
    ship["ship"] = particulars(document, np.concatenate([s.path for s in cut.strips]), x, notes)
    if catalogue.materials:
        ship["materials"] = catalogue.materials
    ship["sections"] = [{"name": f"Section at {x / 1e3:g} m", "x": round(x) / 1e3} | section]
    ship["criteria"] = ["core", "iacs"]
    notes.add("Guessed", "moulded lines are the plates' mid-lines, and thicknesses are gross")
    notes.add("Guessed", "no corrosion, and all hull plating is continuous and fully effective")
    header = document.root.find("Header")
    program = "" if header is None else plain(header.get("originating_system", ""))
    title = (
        f"Cut at x = {x / 1e3:g} m from {plain(path.name)} (OCX {version}, "
        f"{program or 'exporter unknown'}). Check it against the drawings."
    )
    faults = _faults(ship)
    for fault in faults:
        notes.add("To mend", fault.rstrip("."))
    return Imported(ship_text(ship, title, notes.lines()), ship, notes.lines(), sound=not faults)


def _faults(ship: Entry) -> list[str]:
    try:
        from_dict(ship)
    except InputError as error:
        return [str(problem) for problem in error.problems]
    return []


def _section(
    document: Document,
    cut: Cut,
    members: list[Member],
    catalogue: Catalogue,
    notes: Notes,
    x: float,
) -> Entry:
    half = _is_half(document, cut)
    to_starboard = half and any(s.path.real.min() < -_OFF_CENTRE for s in cut.strips)
    if half:
        notes.add("Guessed", "the model holds one side of the ship, and the other mirrors it")
        cut.strips += [s for s in mend.mirrored(cut).strips if abs(s.path.real).max() > TOLERANCE]
    cut.strips = mend.with_gaps_closed(cut, notes)
    whole = [strip.path for strip in cut.strips]
    points = np.concatenate(whole)
    middle = complex(*((axis.min() + axis.max()) / 2 for axis in (points.real, points.imag)))
    symmetric = half or mend.is_symmetric(cut)
    drawn = mend.port_half(mend.mirrored(cut) if to_starboard else cut) if symmetric else cut
    panels = draw_panels(drawn, middle, notes)
    if not panels:
        _refuse(document, "the section holds only slivers of plating", notes)
    sides = (-1,) if to_starboard else (1, -1) if symmetric and not half else (1,)
    spans = Spans(document, members, catalogue, notes, x, sides)
    return {"symmetric": symmetric} | section_entry(panels, Roles(whole, notes), spans, notes)


def _is_half(document: Document, cut: Cut) -> bool:
    """Whether the section runs from the centreline to the ship's side, and no farther."""
    y = np.concatenate([strip.path.real for strip in cut.strips])
    inner, outer = sorted([abs(y.min()), abs(y.max())])
    breadth = document.optional(document.root, ".//PrincipalParticulars/MouldedBreadth")
    return bool(inner < _OFF_CENTRE and abs(2 * outer - breadth) < 0.1 * breadth)


def _refuse(document: Document, message: str, notes: Notes) -> None:
    skipped = [line for line in notes.lines() if line.startswith("Skipped")]
    document.refuse("\n".join([message, *skipped[:10]]))


def _position(document: Document, text: str) -> float:
    try:
        return Measure(Quantity.LENGTH, 0, 600, most=600)(text)
    except ValueError as error:
        frames = document.root.findall(".//XRefPlanes/RefPlane")
        for key, frame in itertools.product(("name", "id"), frames):
            x = document.optional(frame, "ReferenceLocation")
            if frame.get(key, "").casefold() == text.strip().casefold() and np.isfinite(x):
                return x
        how = "give a position in m, one with its unit, or the name of a frame in the model"
        raise InputError([Problem(f"{error}; {how}", key="--x")]) from None


def _extent(members: list[Member]) -> str:
    stretches: list[list[float]] = []
    for plate in sorted(lengthwise(members), key=lambda plate: plate.aft):
        if not stretches or plate.aft > stretches[-1][1] + 100:
            stretches.append([plate.aft, plate.fore])
        stretches[-1][1] = max(stretches[-1][1], plate.fore)
    listed = ", ".join(f"{round(a) / 1e3:g} to {round(b) / 1e3:g} m" for a, b in stretches[:10])
    return f"the model's plating runs from x = {listed}"


def _frames(members: list[Member]) -> list[float]:
    bars = [bar for member in members for bar in member.stiffeners]
    return [(part.aft + part.fore) / 2 for part in webs(members) + bars if part.square]


def _middle(members: list[Member], notes: Notes) -> float:
    """Half-way between the two frames nearest the middle of the plating."""
    plates = lengthwise(members)
    aft, fore = np.array([(plate.aft, plate.fore) for plate in plates]).T
    stations = np.unique(np.round([*_frames(members), *aft, *fore], -1))
    bays = [(a + b) / 2 for a, b in itertools.pairwise(stations) if b - a > 200]
    middle = (aft.min() + fore.max()) / 2
    bays.sort(key=lambda x: abs(x - middle))
    x = next((x for x in bays if ((aft < x) & (x < fore)).any()), (aft[0] + fore[0]) / 2)
    notes.add("Guessed", "x is between frames near the model's middle; choose another with --x")
    return float(round(x))


def _clear_of_edges(members: list[Member], x: float, notes: Notes) -> float:
    """On a butt or a frame the section has two readings, so the plane steps off it."""
    plates = lengthwise(members)
    bars = [bar for member in members for bar in member.stiffeners if not bar.square]
    edges = np.array([*_frames(members), *(e for p in plates + bars for e in (p.aft, p.fore))])
    if abs(edges - x).min() > TOLERANCE:
        return x + 0.25  # The patches of a surface meet at round figures too.
    forward = any(plate.aft < x + 50 < plate.fore for plate in plates)
    steps = np.arange(10, 60, 10) * (1 if forward else -1)
    step = max(steps, key=lambda step: min(abs(edges - x - step).min(), 2 * TOLERANCE))
    way = "forward" if forward else "aft"
    notes.add("Guessed", f"x is on a frame or a butt, so the cut is {abs(step)} mm {way} of it")
    return x + float(step)
