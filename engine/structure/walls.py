"""Plating as heat sees it: what conducts, and which space each face looks into."""

import functools
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..ship.deckhouse import ON_DECK
from .cells import FACING, OUTSIDE, find_cells
from .compartments import Tank, cells_of, tanks_of
from .junctions import nearest_on
from .section import SectionStructure

NO_TANK = -1


class Fins(NamedTuple):
    """The longitudinals, each as a flat strip as long as its web and flange together."""

    segment: Ints
    end: Ints
    """The end of that segment at which it stands."""
    face: Ints
    length: Floats
    conductance: Floats
    """Conductivity times thickness."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Walls:
    """Arrays have one entry a segment, or segment x face, as in `Plating` and `Cells`."""

    nodes: Floats
    ends: Ints
    points: Floats
    length: Floats
    normal: Floats
    conductance: Floats
    """Conductivity times the gross thickness."""
    wetted: Mask
    """The faces that the sea would reach if nothing enclosed them."""
    cell: Ints
    tank: Ints
    """Index into `tanks`, or NO_TANK."""
    resistance: Floats
    """Of the insulation on each face."""
    origin: Floats
    """(n, 2 ends): twice the number of the segment as drawn, plus the share along it."""
    fins: Fins
    tanks: tuple[Tank, ...]
    house: str | None = None
    indoors: Mask | None = None
    """The faces that look into that deckhouse."""
    closes_house: bool = False
    """Some of those are the hull's."""

    @property
    def away(self) -> Floats:
        """(n, 2 faces, 2): the unit vector out of each face."""
        return np.asarray(self.normal[:, None] * FACING[:, None])

    @functools.cached_property
    def space(self) -> Ints:
        """The body of air before each face: its cell's, its outline's, or OUTSIDE."""
        space, first = self.cell.copy(), self.cell.max() + 1
        for index, tank in enumerate(self.tanks):
            if tank.definition.outline:
                twin = tank.shares_air and tank.side == "starboard"
                space[self.tank == index] = first + index - twin
        return space


@functools.lru_cache(maxsize=32)
def walls_of(structure: SectionStructure) -> Walls:
    plating, feet, tanks = structure.plating, structure.feet, tanks_of(structure)
    names = np.array([panel.name for panel in structure.definition.panels])[plating.panel]
    tank, resistance = np.full(plating.ends.shape, NO_TANK), np.zeros(plating.ends.shape)
    for index, each in enumerate(tanks):
        tank[each.faces] = index
        if insulation := each.definition.insulation:
            lined = np.isin(names, insulation.panels) if insulation.panels else each.boundary
            resistance[each.faces & lined[:, None]] = insulation.resistance
    profile = structure.stiffeners.profile
    return Walls(
        nodes=plating.nodes,
        ends=plating.ends,
        points=plating.points,
        length=plating.length,
        normal=plating.normal,
        conductance=plating.conductivity * plating.thickness,
        wetted=plating.seaward[:, None] * FACING < 0,
        cell=cells_of(structure).of_face,
        tank=tank,
        resistance=resistance,
        origin=2.0 * np.arange(len(tank))[:, None] + [0, 1],
        fins=Fins(
            segment=feet.segment,
            end=(plating.ends[feet.segment, 1] == feet.node).astype(int),
            face=(np.sum(feet.direction * plating.normal[feet.segment], axis=1) < 0).astype(int),
            length=profile.web_height + profile.flange_width,
            conductance=plating.conductivity[feet.segment] * profile.web_thickness,
        ),
        tanks=tanks,
    )


_BY_SEGMENT = ["ends", "points", "length", "normal", "conductance", "wetted", "cell", "tank"]
_BY_SEGMENT += ["resistance", "origin"]


@functools.lru_cache(maxsize=32)
def walls_with_house(hull: SectionStructure, house: SectionStructure, name: str) -> Walls:
    """The house standing on the hull. Its segments are numbered after the hull's in `origin`."""
    below, above = walls_of(hull), walls_of(house)
    reach = ON_DECK * np.ptp(below.nodes[:, 1])
    z, loose = above.nodes[:, 1], np.bincount(above.ends.ravel()) == 1
    landings = {}
    for foot in np.flatnonzero(loose & (z <= z.min() + reach)):
        share, distance = nearest_on(below.points[:, 0], below.points[:, 1], above.nodes[foot])
        if distance[nearest := int(distance.argmin())] <= 2 * reach:
            below, landings[foot] = _node_at(below, nearest, float(share[nearest]))
    renumbered = len(below.nodes) + np.arange(len(z))
    renumbered[list(landings)] = list(landings.values())
    above = replace(
        above,
        ends=renumbered[above.ends],
        origin=above.origin + 2 * len(hull.plating.ends),
        wetted=np.zeros_like(above.wetted),
        fins=above.fins._replace(segment=above.fins.segment + len(below.ends)),
    )
    both = {key: np.concatenate([getattr(w, key) for w in (below, above)]) for key in _BY_SEGMENT}
    # A foot that has landed leaves its own node unused; renumbering drops it.
    used, ends = np.unique(both["ends"], return_inverse=True)
    nodes, both["ends"] = np.vstack([below.nodes, above.nodes])[used], ends.reshape(-1, 2)
    of_house = np.arange(len(both["ends"]))[:, None] >= len(below.ends)
    new = ((both["cell"] == OUTSIDE) | of_house) & (both["tank"] == NO_TANK)
    both["cell"] = find_cells(nodes, both["ends"], both["normal"]).of_face
    indoors = new & (both["cell"] != OUTSIDE)
    return Walls(
        **both,
        nodes=nodes,
        fins=Fins._make(map(np.concatenate, zip(below.fins, above.fins, strict=True))),
        tanks=below.tanks,
        house=name,
        indoors=indoors,
        closes_house=bool((indoors & ~of_house).any()),
    )


def _node_at(walls: Walls, segment: int, share: float) -> tuple[Walls, int]:
    """The node that far along a segment, which is cut in two unless an end is within 1 mm."""
    if min(share, 1 - share) * walls.length[segment] < 1:
        return walls, int(walls.ends[segment, round(share)])
    node, last = len(walls.nodes), len(walls.ends)
    columns = {key: getattr(walls, key)[[*range(last), segment]] for key in _BY_SEGMENT}
    for key in ("points", "origin"):
        start, end = columns[key][segment]
        columns[key][segment, 1] = columns[key][last, 0] = start + share * (end - start)
    columns["ends"][segment, 1] = columns["ends"][last, 0] = node
    columns["length"][[segment, last]] *= share, 1 - share
    fins = walls.fins
    moved = np.where((fins.segment == segment) & (fins.end == 1), last, fins.segment)
    nodes = np.vstack([walls.nodes, columns["points"][last, 0]])
    return replace(walls, **columns, nodes=nodes, fins=fins._replace(segment=moved)), node
