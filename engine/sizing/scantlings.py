"""The thicknesses and profiles of a ship that can be changed, and the ship with others."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from ..problems import KeyPath
from ..ship.materials import Material
from ..ship.model import Ship
from ..ship.profiles import Profile
from ..ship.section import Drawing, Panel
from ..structure.elements import Kind, Place
from ..structure.section import SectionStructure, build_section

Size = float | Profile
LISTS = ("sections", "plates", "cylinders", "deckhouses")


class Subject(NamedTuple):
    """An entry of one of the ship's `LISTS`."""

    key: str
    number: int

    def of(self, ship: Ship) -> Any:
        return getattr(ship, self.key)[self.number]


@dataclass(frozen=True, kw_only=True, eq=False)
class Scantling:
    """One thickness or profile of the ship file."""

    path: KeyPath
    label: str
    size: Size
    corrosion: float
    material: Material
    extent: float
    """In a cut across the ship: the breadth of plating, or the number of profiles."""
    role: str = ""
    height: float = 0.0
    """Its mean z."""
    place: Literal["centre", "keel", ""] = ""
    """Plating in the centreline plane, and bottom plating that reaches it."""
    bays: frozenset[tuple[float, ...]] = frozenset()
    """Of a profile on flat plating: span, spacing, and the plating's net thickness and yield."""
    gaugings: frozenset[int] = frozenset()
    """Indices of the ship's readings on it."""

    @property
    def subject(self) -> Subject:
        return Subject(str(self.path[0]), int(self.path[1]))

    def mass(self, size: Size) -> float:
        """For a unit length of ship."""
        return self.material.mass_density * self.extent * amount(size)


def amount(size: Size) -> float:
    """A thickness, or a profile's area."""
    if isinstance(size, Profile):
        return size.web_height * size.web_thickness + size.flange_width * size.flange_thickness
    return size


class Member(NamedTuple):
    """What an element is made of, and what else bears on it directly."""

    own: tuple[Scantling, ...] = ()
    near: tuple[Scantling, ...] = ()


Element = tuple[Kind, str | None, str]


def element_of(place: Place) -> Element:
    return place.kind, place.section, place.element


class Inventory(NamedTuple):
    scantlings: list[Scantling]
    members: dict[Element, Member]
    """A whole section or deckhouse has none of its own."""


def inventory(ship: Ship, subject: Subject) -> Inventory:
    entry = subject.of(ship)
    if subject.key == "sections":
        found = _drawn(ship, entry, tuple(subject), entry.name)
        found.members["section", entry.name, entry.name] = Member()
        return found
    if subject.key == "deckhouses":
        drawn = isinstance(entry.house, Drawing)
        parts = _drawn(ship, entry.house, (*subject, "house"), entry.name)[0] if drawn else []
        return Inventory(parts, {("deckhouse", None, entry.name): Member()})
    return _entry(ship, subject)


def _entry(ship: Ship, subject: Subject) -> Inventory:
    entry, flat = subject.of(ship), subject.key == "plates"
    key = "stiffener" if flat else "frame"
    kinds: tuple[Kind, Kind] = ("plate", "longitudinal") if flat else ("shell", "ring")
    breadth = entry.breadth if flat else 2 * math.pi * entry.radius
    plating = Scantling(
        path=(*subject, "thickness"),
        label=entry.name if flat else f"{entry.name}, shell",
        size=entry.thickness,
        corrosion=entry.corrosion,
        material=ship.material(entry.material),
        extent=breadth,
    )
    if (stiffener := getattr(entry, key)) is None:
        return Inventory([plating], {(kinds[0], None, entry.name): Member((plating,))})
    net = entry.thickness - entry.corrosion
    profile = Scantling(
        path=(*subject, key, "profile"),
        label=f"{entry.name}, {key}",
        size=stiffener.profile,
        corrosion=entry.corrosion,
        material=ship.material(stiffener.material or entry.material),
        extent=1.0 if flat else breadth / entry.frame_spacing,
        bays=frozenset([(entry.length, breadth, net, plating.material.yield_stress)] * flat),
    )
    members: dict[Element, Member] = {
        (kinds[0], None, entry.name): Member((plating,), (profile,)),
        (kinds[1], None, entry.name): Member((profile,), (plating,)),
    }
    return Inventory([plating, profile], members)


def _drawn(ship: Ship, drawing: Drawing, path: KeyPath, name: str) -> Inventory:
    built = build_section(drawing, ship.all_materials)
    plating, feet, bars = built.plating, built.feet, built.stiffeners
    bays = np.transpose([bars.span, bars.spacing, bars.plate_thickness, bars.plate_yield_stress])
    strakes: dict[tuple[int, int], Scantling] = {}
    groups: dict[tuple[int, int], Scantling] = {}
    for p, panel in enumerate(drawing.panels):
        at, label = (*path, "panels", p), f"{name}/{panel.name}"
        gauged = list(_gauged(ship, name, panel)) if path[0] == "sections" else []
        for n, thickness in enumerate(panel.thicknesses):
            own = (plating.panel == p) & (plating.strake == n)
            if not own.any():
                continue
            y = plating.points[own, :, 0]
            on_centre = abs(y) <= thickness
            keel = panel.role == "bottom" and (on_centre.any() or (y.prod(axis=1) < 0).any())
            strakes[p, n] = Scantling(
                path=(*at, "strakes", n, "thickness") if panel.strakes else (*at, "thickness"),
                label=label + f", strake {n + 1}" * (len(panel.strakes) > 1),
                size=thickness,
                corrosion=panel.corrosion,
                material=ship.material(str(plating.material[own][0])),
                extent=max(float(plating.length[own & ~plating.opening].sum()), thickness),
                role=panel.role,
                height=float(plating.points[own, :, 1].mean()),
                place="keel" if keel else "centre" if on_centre.all() else "",
                gaugings=frozenset(i for i, part in gauged if part == ("strakes", n)),
            )
        for n, group in enumerate(panel.stiffeners):
            if (own := (plating.panel[feet.segment] == p) & (feet.group == n)).any():
                several = f" of group {n + 1}" * (len(panel.stiffeners) > 1)
                groups[p, n] = Scantling(
                    path=(*at, "stiffeners", n, "profile"),
                    label=f"{label}, longitudinals{several}",
                    size=group.profile,
                    corrosion=panel.corrosion_of(group),
                    material=ship.material(
                        group.material or panel.material or drawing.material or ""
                    ),
                    extent=float(own.sum()),
                    role=panel.role,
                    height=float(feet.point[own, 1].mean()),
                    bays=frozenset(map(tuple, bays[own].round(3).tolist())),
                    gaugings=frozenset(i for i, part in gauged if part == ("stiffeners", n)),
                )
    scantlings = sorted([*strakes.values(), *groups.values()], key=_in_order)
    return Inventory(scantlings, _members(built, strakes, groups))


def _members(
    built: SectionStructure,
    strakes: Mapping[tuple[int, int], Scantling],
    groups: Mapping[tuple[int, int], Scantling],
) -> dict[Element, Member]:
    plating, feet, fields, bars = built.plating, built.feet, built.fields, built.stiffeners
    of_field: list[dict[Scantling, None]] = [{} for _ in fields.places]
    for n in np.flatnonzero((plating.field >= 0) & ~plating.opening):
        of_field[plating.field[n]][strakes[int(plating.panel[n]), int(plating.strake[n])]] = None
    keys = zip(plating.panel[feet.segment].tolist(), feet.group.tolist(), strict=True)
    of_bar = [groups[key] for key in keys]
    members = {}
    for place, own, edges in zip(fields.places, of_field, fields.longitudinals, strict=True):
        near = dict.fromkeys(of_bar[n] for n in edges if n >= 0)
        members[element_of(place)] = Member(tuple(sorted(own, key=lambda s: s.path)), tuple(near))
    for place, profile, sides in zip(bars.places, of_bar, bars.plates, strict=True):
        near = dict.fromkeys(strake for n in sides if n >= 0 for strake in of_field[n])
        members[element_of(place)] = Member((profile,), tuple(near))
    return members


def _in_order(scantling: Scantling) -> tuple[str | int, bool]:
    return scantling.path[scantling.path.index("panels") + 1], isinstance(scantling.size, Profile)


def _gauged(ship: Ship, section: str, panel: Panel) -> Iterator[tuple[int, tuple[str, int]]]:
    """Each reading on the panel, with the strake or the group of longitudinals that it is on."""
    feet = sorted((at, n) for n, group in enumerate(panel.stiffeners) for at in group.positions)
    for index, gauging in enumerate(ship.gaugings):
        if gauging.panel == panel.name and gauging.section in (None, section):
            if gauging.longitudinal:
                yield index, ("stiffeners", feet[gauging.longitudinal - 1][1])
            else:
                yield index, ("strakes", (gauging.strake or 1) - 1)


def variant(ship: Ship, subjects: Collection[Subject], sizes: Mapping[Scantling, Size]) -> Ship:
    """Those subjects alone, with those sizes in new steel. Raises ValueError if they do not fit."""
    changes: dict[Subject, dict[KeyPath, Size]] = {}
    for scantling, size in sizes.items():
        changes.setdefault(scantling.subject, {})[scantling.path[2:]] = size
    lists: dict[str, list[Any]] = {key: [] for key in LISTS}
    for subject in sorted(subjects):
        entry = subject.of(ship)
        lists[subject.key].append(_with(entry, changes[subject]) if subject in changes else entry)
    renewed = {index for scantling in sizes for index in scantling.gaugings}
    gaugings = tuple(g for index, g in enumerate(ship.gaugings) if index not in renewed)
    update = {key: tuple(entries) for key, entries in lists.items()}
    return ship.model_copy(update=update | {"gaugings": gaugings})


def _with(node: Any, sizes: Mapping[KeyPath, Size]) -> Any:
    if () in sizes:
        return sizes[()]
    below: dict[Any, dict[KeyPath, Size]] = {}
    for path, size in sizes.items():
        below.setdefault(path[0], {})[path[1:]] = size
    if isinstance(node, tuple):
        return tuple(_with(part, below[n]) if n in below else part for n, part in enumerate(node))
    changed = node.model_copy(update={k: _with(getattr(node, k), v) for k, v in below.items()})
    # Given an instance, pydantic runs the model's own checks and nothing more.
    return type(node).model_validate(changed)


def layout(ship: Ship) -> list[object]:
    """What no change of size may alter. Junctions are found within a thickness, so one could.

    Raises `Invalid` for a drawing that can no longer be built.
    """
    houses = [each.house for each in ship.deckhouses if isinstance(each.house, Drawing)]
    built = [build_section(drawing, ship.all_materials) for drawing in (*ship.sections, *houses)]
    return [
        (
            [place.element for place in (*each.fields.places, *each.stiffeners.places)],
            each.fields.free_edges.tolist(),
        )
        for each in built
    ]
