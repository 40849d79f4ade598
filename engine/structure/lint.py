"""Geometry that can be assessed but is probably not what was meant."""

from collections.abc import Iterator

import numpy as np

from .junctions import nearest_on
from .network import components
from .section import SectionStructure

NEAR_MISS = 15
"""Plate thicknesses."""


def geometry_warnings(structure: SectionStructure) -> list[str]:
    found = [*_near_misses(structure), *_loose_parts(structure), *_cut_longitudinals(structure)]
    return [f"{structure.name}: {text}" for text in dict.fromkeys(found)]


def _near_misses(structure: SectionStructure) -> Iterator[str]:
    plating, panels = structure.plating, structure.definition.panels
    half = plating.side == "starboard"
    for segment, end in np.argwhere(np.bincount(plating.ends.ravel())[plating.ends] == 1):
        point = plating.points[segment, end]
        distance = nearest_on(plating.points[:, 0], plating.points[:, 1], point)[1]
        own = (plating.panel == plating.panel[segment]) & (half == half[segment])
        attached = np.isin(plating.ends, plating.ends[own]).any(axis=1)
        short = plating.length[own].sum() < 2 * NEAR_MISS * plating.thickness[segment]
        distance[own | (attached & short)] = np.inf
        other = distance.argmin()
        if distance[other] <= NEAR_MISS * plating.thickness[segment]:
            name, near = (panels[plating.panel[n]].name for n in (segment, other))
            what = "its mirror image" if name == near else f"'{near}'"
            yield (
                f"an end of '{name}' nearly meets {what} (gap {distance[other]:.0f} mm) and is "
                "taken as a free edge. If they are joined, make the points meet."
            )


def _loose_parts(structure: SectionStructure) -> Iterator[str]:
    plating = structure.plating
    part = components(len(plating.nodes), plating.ends.tolist())[plating.ends[:, 0]]
    loose = np.unique(plating.panel[part != np.bincount(part, plating.length).argmax()])
    if loose.size:
        names = ", ".join(f"'{structure.definition.panels[n].name}'" for n in loose)
        yield f"not joined to the rest of the section, yet counted in the hull girder: {names}."


def _cut_longitudinals(structure: SectionStructure) -> Iterator[str]:
    plating, feet = structure.plating, structure.feet
    drawn = ~(structure.definition.symmetric & (feet.point[:, 0] < -feet.offset))
    for index, panel in enumerate(structure.definition.panels):
        given = sum(len(group.positions) for group in panel.stiffeners)
        if cut := given - np.count_nonzero(drawn & (plating.panel[feet.segment] == index)):
            yield f"longitudinals of '{panel.name}' that lie in an opening are left out: {cut}."


def dry_outer_panels(structure: SectionStructure, waterline: float) -> list[str]:
    """Panels that are not wetted although the sea could reach them from below or the side."""
    plating = structure.plating
    start, end = plating.points[:, 0], plating.points[:, 1]
    middle, dry = (start + end) / 2, set()
    for n in np.flatnonzero((plating.seaward == 0) & (middle[:, 1] < waterline)):
        outboard = 1 if middle[n, 0] >= 0 else -1
        for ray, sense in ((1, -1), (0, outboard)):
            a, b = start[:, 1 - ray] - middle[n, 1 - ray], end[:, 1 - ray] - middle[n, 1 - ray]
            if abs(a[n] - b[n]) < 0.1 * plating.length[n]:
                continue
            met = (a * b <= 0) & (a != b)
            hit = start[met, ray] + (end - start)[met, ray] * a[met] / (a - b)[met]
            if not np.any(sense * (hit - middle[n, ray]) > plating.thickness[n]):
                dry.add(int(plating.panel[n]))
    return [structure.definition.panels[index].name for index in sorted(dry)]
