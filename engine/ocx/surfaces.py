"""The lines in which the plane of the section meets the surface that a plate lies on."""

from xml.etree.ElementTree import Element

import numpy as np

from ..arrays import Floats
from . import paths
from .curves import across, circle, control_points, crossings, curves, spline
from .document import Document, UnreadableError, child, direction, numbers, unit_vector
from .paths import TOLERANCE, Points

_FACES = ("Plane3D", "NURBSSurface", "ExtrudedSurface", "Cylinder3D", "Cone3D", "Sphere3D")
_GRID = 600
_ON_SURFACE = 20.0
"""mm. How far a plate's edge may lie from its surface."""


class Surfaces:
    """Cuts each surface once: the whole shell is often one."""

    def __init__(self, document: Document, x: float) -> None:
        self._document, self._x = document, x
        self._lines: dict[Element, list[Points]] = {}

    def lines(self, geometry: Element | None) -> list[Points]:
        """The section of an UnboundedGeometry; nothing where it cannot be had."""
        if geometry is None:
            return []
        if geometry not in self._lines:
            self._lines[geometry] = self._section(geometry)
        return self._lines[geometry]

    def _section(self, geometry: Element) -> list[Points]:
        faces: list[Element] = []
        for element in geometry:
            source = self._document.target(element, *_FACES, "Surface", "SurfaceCollection")
            holder = element if source is None else source
            faces += [face for face in holder.iter() if face.tag in _FACES]
        for face in faces:
            if face not in self._lines:
                try:
                    self._lines[face] = self._cut(face)
                except UnreadableError:
                    self._lines[face] = []
        return paths.joined([line for face in faces for line in self._lines[face]])

    def _cut(self, face: Element) -> list[Points]:
        edge = [
            line for b in face.findall("FaceBoundaryCurve") for line in curves(self._document, b)
        ]
        if face.tag == "Plane3D":
            return flat_cut(crossings(edge, self._x))
        if edge and not spans_x(edge, self._x):
            return []
        lines = [
            paths.simplified(line, 0.05)
            for grid in _grids(self._document, face, self._x)
            for line in _cut_grid(self._document, grid, self._x)
        ]
        return (trimmed(lines, edge, self._x) if edge else []) or lines


def spans_x(lines: list[Floats], x: float) -> bool:
    along = np.concatenate(lines)[:, 0]
    return bool(along.min() <= x < along.max())


def flat_cut(ends: Points, *, whole: bool = False) -> list[Points]:
    """The stretches inside a flat contour that crosses the section at these points."""
    if len(ends) % 2 and not whole:
        raise UnreadableError("its contour is not closed")
    if not len(ends):
        return []
    ends = ends[abs(ends - ends[abs(ends - ends[0]).argmax()]).argsort()]
    ends = ends[[0, -1]] if whole else ends
    return [pair for pair in ends.reshape(-1, 2) if paths.length(pair) > TOLERANCE]


def trimmed(
    lines: list[Points], contour: list[Floats], x: float, *, whole: bool = False
) -> list[Points]:
    """The parts of a surface's section inside a contour; nothing if the two do not agree.

    With `whole`, everything between the contour's first and last crossings.
    """
    edge = [paths.in_section(line) for line in contour]

    def distance_from_edge(parts: list[Points]) -> float:
        probes = np.concatenate([paths.spread(part, 5) for part in parts])
        return float(np.mean([min(paths.nearest(e, p)[0] for e in edge) for p in probes]))

    ends = crossings(contour, x)
    if not lines:
        return []
    if not len(ends):  # A tube has no edge along the ship.
        rings = [line for line in lines if abs(line[0] - line[-1]) < TOLERANCE]
        return [min(rings, key=lambda ring: distance_from_edge([ring]))] if rings else []
    marks: dict[int, list[float]] = {}
    for end in ends:
        (distance, girth), k = min((paths.nearest(line, end), k) for k, line in enumerate(lines))
        if distance > _ON_SURFACE:
            return []
        marks.setdefault(k, []).append(girth)
    found = []
    for k, girths in marks.items():
        girths = [min(girths), max(girths)] if whole else girths
        if len(girths) % 2:
            return []
        line, pairs = lines[k], list(zip(sorted(girths)[::2], sorted(girths)[1::2], strict=True))
        inside = [paths.between(line, *pair) for pair in pairs if pair[1] - pair[0] > TOLERANCE]
        if abs(line[0] - line[-1]) < TOLERANCE:
            # On a closed line the plate may be either way round; its own edges tell which.
            choices = filter(None, (inside, paths.joined(paths.without(line, pairs))))
            inside = min(choices, key=distance_from_edge, default=[])
        found += inside
    return found


def _grids(document: Document, face: Element, x: float) -> list[Floats]:
    """A curved face as grids of points, of shape (rows, columns, 3)."""
    if face.tag == "NURBSSurface":
        return [_nurbs_grid(document, face, x)]
    if face.tag == "ExtrudedSurface":
        return _swept_grids(document, face)
    origin = document.point(child(face, "Origin"))
    if face.tag == "Sphere3D":
        radius, height = document.quantity(face, "Radius"), x - origin[0]
        a, b = np.eye(3)[1:] * np.sqrt(max(radius**2 - height**2, 0.0))
        return [np.array([circle(np.array([x + d, *origin[1:]]), a, b) for d in (-1, 1)])]
    if face.tag == "Cone3D":
        tip = document.point(child(face, "Tip"))
        radii = document.quantity(face, "BaseRadius"), document.optional(face, "TipRadius")
    else:
        tip = origin + direction(child(face, "Axis")) * document.quantity(face, "Height")
        radii = (document.quantity(face, "Radius"),) * 2
    a, b = across(unit_vector(tip - origin))
    rims = zip((origin, tip), np.nan_to_num(radii), strict=True)
    return [np.array([circle(centre, r * a, r * b) for centre, r in rims])]


def _swept_grids(document: Document, face: Element) -> list[Floats]:
    if (sweep := face.find("Sweep")) is not None:
        reach = direction(child(sweep, "Vector3D")) * document.quantity(sweep, "SweepLength")
        track = np.array([0 * reach, reach])
    else:
        track = np.concatenate(curves(document, child(face, "SweepCurve")) or [np.zeros((2, 3))])
    bases = curves(document, child(face, "BaseCurve"))
    document.spend(len(track) * sum(map(len, bases)) * 4)
    return [base[None] + (track - track[0])[:, None] for base in bases]


def _nurbs_grid(document: Document, face: Element, x: float) -> Floats:
    points = control_points(document, face)
    if not spans_x([points / points[:, 3:]], x):
        return np.zeros((2, 2, 3))
    u, v = (child(face, f"{name}_NURBSproperties") for name in "UV")
    rows, columns = (int(numbers(each, "numCtrlPts", 1)[0]) for each in (u, v))
    if rows * columns != len(points) or rows < 2 or columns < 2:
        raise UnreadableError("a NURBS surface has the wrong number of control points")

    def net_length(net: Floats) -> float:
        xyz = net[..., :3] / net[..., 3:]
        return round(sum(np.linalg.norm(np.diff(xyz, axis=k), axis=2).sum() for k in (0, 1)), 3)

    # The schema does not say whether u or v runs first. Read the wrong way, a net zigzags.
    nets = points.reshape(rows, columns, 4), points.reshape(columns, rows, 4).swapaxes(0, 1)
    document.spend(min(32 * rows, max(_GRID, rows)) * min(32 * columns, max(_GRID, columns)))
    grid = spline(min(nets, key=net_length), u, child(face, "UknotVector"), _GRID)
    grid = spline(grid.swapaxes(0, 1), v, child(face, "VknotVector"), _GRID)
    return grid[..., :3] / np.maximum(grid[..., 3:], 1e-9)


def _cut_grid(document: Document, grid: Floats, x: float) -> list[Points]:
    ahead = grid[..., 0] > x
    count = ahead[:-1, :-1] * 1 + ahead[1:, :-1] + ahead[1:, 1:] + ahead[:-1, 1:]
    cells = np.argwhere((count > 0) & (count < 4))
    document.spend(len(cells) ** 2 // 100)  # Joining the segments compares every pair.
    segments = [
        pair
        for i, j in cells
        for pair in crossings([grid[[i, i + 1, i + 1, i, i], [j, j, j + 1, j + 1, j]]], x).reshape(
            -1, 2
        )
    ]
    return paths.joined([pair for pair in segments if abs(pair[1] - pair[0]) > 1e-4], 1e-2)
