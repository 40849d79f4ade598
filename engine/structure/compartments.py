"""Which faces of a section's plating bound each of its compartments."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from ..problems import Invalid, KeyPath, refuse
from ..ship.compartments import Compartment
from ..ship.section import Section
from .cells import FACING, OUTSIDE, Cells, find_cells
from .junctions import nearest_on
from .network import MIRROR
from .outlines import share_within, slack_of
from .section import SectionStructure

NEAR_MISS = 8
"""Plating that an outline misses by less than this many times its slack gets a warning."""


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
    plating, slack = structure.plating, slack_of(structure)
    share = share_within(structure, outline, slack)
    split = np.minimum(share, 1 - share) * plating.length[:, None] > 2 * slack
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
    tanks = tanks_of(structure)
    unnamed = ~np.any([tank.faces for tank in tanks], axis=0)
    found = []
    for tank in tanks:
        if tank.side != "starboard":
            whole = np.any([t.faces for t in tanks if t.definition is tank.definition], axis=0)
            found += [
                f"{structure.name}: compartment '{tank.definition.name}' "
                + text.replace("{}", _panels(structure, where))
                for where, text in _doubts(structure, tank, whole, unnamed)
                if where.any()
            ]
    return found


def _doubts(
    structure: SectionStructure, tank: Tank, whole: Mask, unnamed: Mask
) -> Iterator[tuple[Mask, str]]:
    """`whole` has the faces of both sides' tanks, and `unnamed` those that are in no tank."""
    plating, cell = structure.plating, cells_of(structure).of_face
    yield (
        (tank.boundary & plating.opening)[:, None] & unnamed & (cell != OUTSIDE),
        "stops at an opening in {}, which is taken as closed. If the cell beyond is part of it, "
        "add it; if not, name that cell as a compartment too.",
    )
    unsaid = np.array([panel.wetted is None for panel in structure.definition.panels])
    seaward = (plating.seaward * unsaid[plating.panel] * tank.boundary)[:, None] * FACING < 0
    yield (
        seaward & ((cell != OUTSIDE) | ~unnamed),
        "is bounded by {}, whose role makes it wetted although it is inside the hull. The sea's "
        "pressure would be summed with the compartment's: set 'wetted: false'.",
    )
    if not tank.definition.outline:
        return
    # A plate stands in the contents only if it lies within one cell, or between two whole ones.
    parts = (cell[:, 0] != cell[:, 1]) & np.isin(cell, [OUTSIDE, *cell[~whole]]).any(axis=1)
    yield (
        tank.faces.all(axis=1) & (parts | (plating.seaward != 0)),
        "takes in both faces of {}, so it puts no pressure there. If that is its boundary, draw "
        "the outline along it; for a deck inside the compartment, set 'wetted: false'.",
    )
    outline, slack = np.array(tank.definition.outline), slack_of(structure)
    yield (
        unnamed & (share_within(structure, outline, NEAR_MISS * slack) > 0.5),
        "stops short of {}, so it puts no pressure there. If that is its boundary, draw the "
        f"outline within {slack / 1e3:.2g} m of it.",
    )
