"""A panel's mid-line, measured by girth, and which face is which."""

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..ship.section import DEFAULT_TOWARD, Drawing, Panel, Toward

FACET = math.radians(5)
"""The most that one straight piece of an arc subtends."""
SUPPORT_ANGLE = math.radians(30) * (1 - 1e-6)
"""Plating that meets or turns by this much supports an edge."""

_SEAWARD: dict[str, Toward] = {
    "bottom": "down",
    "deck": "up",
    "side": "outboard",
    "bilge": "outboard",
}


def left_normals(starts: Floats, ends: Floats) -> Floats:
    along = ends - starts
    return np.asarray(along[:, ::-1] * [-1, 1] / np.hypot(*along.T)[:, None])


@dataclass(frozen=True, eq=False)
class Path:
    """A face is +1, to the left of the path's direction, or -1."""

    panel: Panel
    middle: Floats
    """Of the whole section."""
    corners: Floats
    """The girths of the drawn points."""
    turn: float
    """For an arc, the angle turned from start to end, anticlockwise positive; else 0."""

    @classmethod
    def of(cls, panel: Panel, middle: Floats) -> "Path":
        points = np.array(panel.path)
        if panel.radius is None:
            girths = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
            return cls(panel, middle, girths, 0.0)
        outward = left_normals(points[:1], points[1:])[0] @ (points.mean(axis=0) - middle)
        if abs(outward) < 1e-6 * panel.girth:
            # A half circle on a diameter through the middle bulges outboard.
            outward = left_normals(points[:1], points[1:])[0] @ [1.0, -1e-3]
        turn = math.copysign(panel.girth / panel.radius, -outward)
        return cls(panel, middle, np.array([0, panel.girth]), turn)

    @property
    def thickness(self) -> float:
        return max(self.panel.thicknesses)

    def at(self, girths: Floats) -> Floats:
        points = np.array(self.panel.path)
        if not self.turn:
            return np.stack([np.interp(girths, self.corners, axis) for axis in points.T], axis=1)
        start, end = points @ [1, 1j]
        swept = np.expm1(1j * self.turn * girths / self.corners[-1]) / np.expm1(1j * self.turn)
        on_arc = start + (end - start) * swept
        return np.stack([on_arc.real, on_arc.imag], axis=1)

    def faceted(self, girths: Floats) -> Floats:
        """The girths, with enough added that straight lines between them follow an arc."""
        if self.panel.radius is None:
            return girths
        within_thickness = math.sqrt(2 * self.thickness / self.panel.radius)
        longest = self.panel.radius * max(min(FACET, within_thickness), FACET / 20)
        counts = np.ceil(np.diff(girths) / longest - 1e-6).astype(int)
        steps = np.concatenate([[0], np.cumsum(counts)])
        return np.asarray(np.interp(np.arange(steps[-1] + 1), steps, girths))

    def face(self, toward: Toward | None) -> int | None:
        """The face that looks that way, or toward the section's middle; None if neither does."""
        points = self.at(self.faceted(self.corners))
        centres, lengths = (points[1:] + points[:-1]) / 2, np.hypot(*np.diff(points, axis=0).T)
        normals = left_normals(points[:-1], points[1:])
        if toward is None:
            return 1 if lengths @ np.sum(normals * (self.middle - centres), axis=1) >= 0 else -1
        if toward in ("up", "down"):
            facing = normals[:, 1]
        else:
            facing = normals[:, 0] * np.where(centres[:, 0] < -self.thickness / 2, -1, 1)
        share = lengths @ facing / lengths.sum()
        if abs(share) < 0.02:
            return None
        return 1 if (share > 0) == (toward in ("up", "outboard")) else -1

    @property
    def stiffened_face(self) -> int:
        """That of the first stiffeners, else where the role would put them, else the inner one."""
        given = self.panel.stiffeners[0].toward if self.panel.stiffeners else None
        return self.face(given or DEFAULT_TOWARD.get(self.panel.role)) or self.face(None) or 1

    @property
    def sea_face(self) -> int:
        role = _SEAWARD.get(self.panel.role)
        return (self.face(role) if role else None) or -(self.face(None) or 1)


def trace(drawing: Drawing) -> list[Path]:
    points = np.concatenate([panel.path for panel in drawing.panels])
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    if drawing.symmetric:
        middle[0] = 0
    return [Path.of(panel, middle) for panel in drawing.panels]
