"""Longitudinals stood on the plating."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..problems import KeyPath, refuse
from ..ship.materials import Material
from ..ship.section import DEFAULT_TOWARD, Drawing, Panel, StiffenerGroup
from .paths import Path
from .plating import Feet, Plating
from .profiles import Profiles
from .supports import Joints


class Stand(NamedTuple):
    """One longitudinal."""

    panel: Panel
    group: StiffenerGroup
    material: Material
    number: int
    """Counted along the panel's path; the same to port and starboard."""
    group_index: int
    segment: int
    end: int
    face: int
    """+1 on the panel's stiffened side, -1 on the other."""

    @property
    def effective(self) -> float:
        return self.panel.effective if self.group.effective is None else self.group.effective


def stand_longitudinals(
    drawing: Drawing, paths: Sequence[Path], plating: Plating, materials: Mapping[str, Material]
) -> list[Stand]:
    """In the order of the panels and along each. One that lies in an opening is left out."""
    refuse(fault for index, path in enumerate(paths) for fault in _facing_faults(index, path))
    stands = []
    for index, path in enumerate(paths):
        panel, stiffened = path.panel, path.stiffened_face
        own = np.flatnonzero((plating.panel == index) & ~plating.opening)
        girths = plating.girth[own, None] + plating.length[own, None] * [0, 1]
        faces = [path.face(g.toward or DEFAULT_TOWARD[panel.role]) or 1 for g in panel.stiffeners]
        feet = sorted((at, n) for n, group in enumerate(panel.stiffeners) for at in group.positions)
        for number, (at, n) in enumerate(feet, 1):
            group = panel.stiffeners[n]
            material = materials[group.material or panel.material or drawing.material or ""]
            distance = abs(girths - min(at, path.corners[-1]))
            nearest = distance <= min(distance.min(initial=np.inf), 2 * path.thickness) + 1e-6
            # The same girth is found in both halves; on the centreline they share one node.
            found = {plating.ends[own[s], e]: (own[s], e) for s, e in np.argwhere(nearest)[::-1]}
            stands += [
                Stand(panel, group, material, number, n, segment, end, faces[n] * stiffened)
                for segment, end in sorted(found.values())
            ]
    return stands


def _facing_faults(index: int, path: Path) -> Iterator[tuple[KeyPath, str]]:
    for n, group in enumerate(path.panel.stiffeners):
        toward = group.toward or DEFAULT_TOWARD[path.panel.role]
        if path.face(toward) is None:
            others = "inboard or outboard" if toward in ("up", "down") else "up or down"
            reason = f"neither face of the panel looks {toward}; set 'toward' to {others}"
            yield ("panels", index, "stiffeners", n), reason


def build_feet(stands: Sequence[Stand], plating: Plating, joints: Joints, symmetric: bool) -> Feet:
    segment = np.array([s.segment for s in stands], dtype=int)
    end = np.array([s.end for s in stands], dtype=int)
    beyond = np.array([joints.onward.get((s.segment, s.end), (s.segment,))[0] for s in stands], int)
    point = plating.points[segment, end]
    direction = plating.normal[segment] * np.array([s.face for s in stands]).reshape(-1, 1)
    offset = plating.thickness[segment] / 2
    corrosion = np.array([s.panel.corrosion_of(s.group) for s in stands])
    profile = Profiles.of([s.group.profile for s in stands]).less(corrosion / 2)
    centroid = point + direction * (offset + profile.centroid)[:, None]
    if symmetric:
        # Stiffeners on one face of a centreline bulkhead must not skew the section.
        centroid[abs(point[:, 0]) <= offset, 0] = 0
    return Feet(
        node=plating.ends[segment, end],
        segment=segment,
        beyond=np.where(plating.opening[beyond], segment, beyond),
        point=point,
        direction=direction,
        offset=offset,
        centroid=centroid,
        girder_area=profile.area * np.array([s.effective for s in stands]),
        group=np.array([s.group_index for s in stands], dtype=int),
        density=np.array([s.material.mass_density for s in stands]),
    )
