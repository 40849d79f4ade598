"""Which faces of a section's plating bound each of its compartments."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from ..problems import Invalid, KeyPath, refuse
from ..ship.compartments import Compartment
from ..ship.section import Section
from .cells import FACING, OUTSIDE, Cells, find_cells, in_chunks, inside
from .junctions import cross, nearest_on
from .network import MIRROR
from .section import SectionStructure

OUTLINE_SLACK = 0.01
"""How far an outline may stray from the plating, as a share of the section's breadth or depth."""
_PROBES = np.linspace(0.05, 0.95, 7)


@dataclass(frozen=True, eq=False)
class Tank:
    """A compartment, or one side of a compartment that is mirrored."""

    definition: Compartment
    side: str | None
    faces: Mask
    """(segments, 2): those of the plating's faces that look into it."""
    bottom: float
    top: float
    shares_air: bool = False
    """With its mirror image: it is half an outline, and nothing stands between the halves."""

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.definition.name, self.side)))

    def answers_to(self, name: str) -> bool:
        return _loose(name) in (_loose(self.definition.name), _loose(self.name))

    @property
    def boundary(self) -> Mask:
        """The segments that have the tank on one face only."""
        return np.asarray(self.faces[:, 0] != self.faces[:, 1])


def _loose(name: str) -> str:
    return " ".join(name.casefold().split())


@functools.lru_cache(maxsize=32)
def cells_of(structure: SectionStructure) -> Cells:
    plating = structure.plating
    return find_cells(plating.nodes, plating.ends, plating.normal)


@functools.lru_cache(maxsize=32)
def tanks_of(structure: SectionStructure) -> tuple[Tank, ...]:
    """Raises `Invalid`, with paths below the section."""
    section = structure.definition
    tanks: list[Tank] = []
    faults: list[tuple[KeyPath, str]] = []
    for index, compartment in enumerate(
        section.compartments if isinstance(section, Section) else ()
    ):
        try:
            found = (_picked if compartment.at else _outlined)(structure, compartment)
            refuse(_clashes(structure, found, tanks))
            tanks += found
        except Invalid as invalid:
            faults += [(("compartments", index, *path), text) for path, text in invalid.faults]
    refuse(faults)
    return tuple(tanks)


def _tank(
    structure: SectionStructure,
    compartment: Compartment,
    side: str | None,
    faces: Mask,
    shares_air: bool = False,
) -> Tank:
    z = structure.plating.points[faces.any(axis=1), :, 1]
    return Tank(compartment, side, faces, float(z.min()), float(z.max()), shares_air)


def _picked(structure: SectionStructure, compartment: Compartment) -> list[Tank]:
    cells, points = cells_of(structure), np.array(compartment.at)
    refuse(
        (("at", index) if len(points) > 1 else ("at",), reason)
        for index, point in enumerate(points)
        for reason in _point_faults(structure, point)
    )
    if structure.definition.symmetric:
        points[:, 0] = abs(points[:, 0])
    port = starboard = {cells.at(point) for point in points}
    if structure.definition.symmetric:
        starboard = {cells.at(point) for point in points * MIRROR}
    sides: dict[str | None, set[int]]
    sides = {None: port | starboard} if port & starboard else {"port": port, "starboard": starboard}
    return [
        _tank(structure, compartment, side, np.isin(cells.of_face, list(chosen)))
        for side, chosen in sides.items()
    ]


def _point_faults(structure: SectionStructure, point: Floats) -> Iterator[str]:
    plating, where = structure.plating, f"[{point[0] / 1e3:g}, {point[1] / 1e3:g}]"
    distance = nearest_on(plating.points[:, 0], plating.points[:, 1], point)[1]
    if distance[nearest := int(distance.argmin())] <= plating.thickness[nearest]:
        name = structure.definition.panels[plating.panel[nearest]].name
        yield f"{where} lies on the plating of '{name}'; move it into the compartment"
    elif cells_of(structure).at(point) == OUTSIDE:
        yield (
            f"{where} lies in no closed cell; move it, or make the panels round it meet. For a "
            "space that is open, such as a hold under a hatch, give 'outline' instead"
        )


def _outlined(structure: SectionStructure, compartment: Compartment) -> list[Tank]:
    outline, plating = np.array(compartment.outline), structure.plating
    faces = _within(structure, outline)
    if not structure.definition.symmetric:
        return [_tank(structure, compartment, None, faces)]
    twin, y = _within(structure, outline * MIRROR), outline[:, 0]
    if (y.min() < 0 < y.max()) or (faces & twin).any():
        return [_tank(structure, compartment, None, faces | twin)]
    open_between = bool(np.any((y == 0) & (np.roll(y, 1) == 0)))
    open_between &= not faces[plating.side == "centre"].any()
    halves = (faces, twin) if y.max() > 0 else (twin, faces)
    return [
        _tank(structure, compartment, side, half, open_between)
        for side, half in zip(("port", "starboard"), halves, strict=True)
    ]


def _within(structure: SectionStructure, outline: Floats) -> Mask:
    """The faces before which a point lies inside the outline.

    The point stands off by the slack, so the outline need not follow the plating exactly, but
    never more than halfway to the plating opposite.
    """
    plating = structure.plating
    slack = OUTLINE_SLACK * np.ptp(plating.nodes, axis=0).max()
    start, along = plating.points[:, 0], plating.points[:, 1] - plating.points[:, 0]
    taken = np.zeros((len(start), 2, len(_PROBES)), dtype=bool)
    segment, face, probe = np.indices(taken.shape).reshape(3, -1)
    on_plate = start[segment] + _PROBES[probe, None] * along[segment]
    away = plating.normal[segment] * FACING[face, None]
    near = np.flatnonzero(
        np.any([inside(outline, on_plate + s * slack * away) for s in (0.01, 0.5, 1)], axis=0)
    )
    clear = _clearance(start, along, on_plate[near], away[near])
    reach = np.minimum(slack, clear / 2)[:, None]
    taken.reshape(-1)[near] = inside(outline, on_plate[near] + reach * away[near])

    share = taken.mean(axis=2)
    split = (np.minimum(share, 1 - share) * plating.length[:, None] > 2 * slack).any(axis=1)
    faces: Mask = share > 0.5
    if split.any():
        reason = (
            f"leaves {_panels(structure, split)} partway across a plate; leave it at a "
            "longitudinal, a junction or a point of the panel's path (add one if need be)"
        )
        raise Invalid([(("outline",), reason)])
    if not faces.any():
        reason = f"touches no plating; draw it along the panels, within {slack / 1e3:.2g} m"
        raise Invalid([(("outline",), reason)])
    return faces


def _clearance(start: Floats, along: Floats, points: Floats, directions: Floats) -> Floats:
    """How far each ray runs before it meets one of the lines."""
    found = []
    for rays in in_chunks(np.hstack([points, directions]), len(start)):
        between, direction = start - rays[:, None, :2], rays[:, None, 2:]
        turn = cross(direction, along)
        turn[abs(turn) < 1e-9] = np.nan
        distance, share = cross(between, along) / turn, cross(between, direction) / turn
        met = (distance > 1e-3) & (share >= 0) & (share <= 1)
        found.append(np.where(met, distance, np.inf).min(axis=1))
    return np.concatenate(found)


def _clashes(
    structure: SectionStructure, found: Sequence[Tank], earlier: Sequence[Tank]
) -> Iterator[tuple[KeyPath, str]]:
    for other in earlier:
        for tank in found:
            name = other.definition.name
            if (shared := tank.faces & other.faces).any():
                if tank.definition.at and other.definition.at:
                    yield (
                        ("at",),
                        (
                            f"picks a cell that belongs to '{name}'; if they are two compartments, "
                            "make the plating between them meet at both ends"
                        ),
                    )
                else:
                    yield (), f"overlaps '{name}' along {_panels(structure, shared)}; move one"
                return
            if other.answers_to(tank.name) or tank.answers_to(other.name):
                yield ("name",), f"cannot be told from '{other.name}'; choose another name"
                return


def panel_names(structure: SectionStructure, segments: Mask) -> list[str]:
    """Of the panels that have any of those segments, or of those faces."""
    panels = structure.definition.panels
    return [panels[n].name for n in np.unique(structure.plating.panel[segments.nonzero()[0]])]


def _panels(structure: SectionStructure, segments: Mask) -> str:
    return ", ".join(f"'{name}'" for name in panel_names(structure, segments))


def compartment_warnings(structure: SectionStructure) -> list[str]:
    """Where a compartment is probably larger, or smaller, than the file says."""
    if not (tanks := tanks_of(structure)):
        return []
    plating, cells, found = structure.plating, cells_of(structure), []
    unnamed = (cells.of_face != OUTSIDE) & ~np.any([tank.faces for tank in tanks], axis=0)
    for tank in tanks:
        start = f"{structure.name}: compartment '{tank.definition.name}'"
        if (leaks := tank.boundary & plating.opening & unnamed.any(axis=1)).any():
            found.append(
                f"{start} stops at an opening in {_panels(structure, leaks)}, which is taken as "
                "closed. If the cell beyond is part of it, add a point there; if not, name that "
                "cell as a compartment too."
            )
        # Such a plate gets no pressure, which is right only for one that stands in the contents.
        whole = (cells.of_face[:, 0] != cells.of_face[:, 1]) & tank.faces.all(axis=1)
        if (
            tank.definition.outline
            and (shell := whole & (cells.of_face == OUTSIDE).any(axis=1)).any()
        ):
            found.append(
                f"{start} takes in both faces of {_panels(structure, shell)}, which therefore get "
                "no pressure from it. If they bound it, draw the outline along them."
            )
    return list(dict.fromkeys(found))
