"""OCX curves as polylines in space, and where they cross the plane of the section."""

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

import numpy as np

from ..arrays import Floats
from .document import Document, UnreadableError, child, direction, numbers, unit_vector
from .paths import Points, in_section

_PER_TURN = 256
_PER_SPAN = 32
_MAX_DEGREE = 25
_HOLDERS = ("CompositeCurve3D", "FreeEdgeCurve3D")


def curves(document: Document, holder: Element) -> list[Floats]:
    """Every curve in a contour or trace line, each as an array of points."""
    found = [_sample(document, curve) for curve in _simple_curves(holder)]
    document.spend(sum(map(len, found)))
    return found


def crossings(lines: Iterable[Floats], x: float) -> Points:
    found = [np.empty((0, 3))]
    for line in lines:
        ahead = line[:, 0] > x
        k = np.flatnonzero(ahead[:-1] != ahead[1:])
        step = line[k + 1] - line[k]
        found.append(line[k] + step * ((x - line[k, 0]) / step[:, 0])[:, None])
    return in_section(np.concatenate(found))


def circle(centre: Floats, a: Floats, b: Floats, sweep: float = 2 * np.pi) -> Floats:
    """An arc of the circle or ellipse with the semi-axes a and b, from a toward b."""
    angle = np.linspace(0, sweep, max(8, round(_PER_TURN * sweep / (2 * np.pi))) + 1)[:, None]
    return np.asarray(centre + a * np.cos(angle) + b * np.sin(angle))


def across(axis: Floats) -> tuple[Floats, Floats]:
    """Two unit vectors at right angles to an axis and to each other."""
    a = unit_vector(np.cross(axis, np.eye(3)[abs(axis).argmin()]))
    return a, np.cross(axis, a)


def control_points(document: Document, nurbs: Element) -> Floats:
    """Homogeneous control points: (wx, wy, wz, w)."""
    points = nurbs.findall("ControlPtList/ControlPoint")
    weights = np.array([numbers(p, "weight", 1)[0] if p.get("weight") else 1.0 for p in points])
    if len(points) < 2 or weights.min() < 1e-9:
        raise UnreadableError("a NURBS has too few control points, or one with no weight")
    xyz = np.array([document.point(point) for point in points])
    return np.column_stack([xyz * weights[:, None], weights])


def spline(net: Floats, properties: Element, knot_vector: Element, most: int = 20_000) -> Floats:
    """Points along the first axis of a control net: about `most`, and at least the knots."""
    from scipy.interpolate import BSpline

    degree = int(numbers(properties, "degree", 1)[0])
    knots = np.array(numbers(knot_vector, "value"))
    if len(knots) == len(net) + degree - 1:  # Some programs leave off the two idle end knots.
        knots = np.pad(knots, 1, mode="edge")
    if not 1 <= degree <= _MAX_DEGREE or len(knots) != len(net) + degree + 1:
        raise UnreadableError("the knots of a NURBS do not fit its degree and control points")
    breaks = np.unique(knots[degree : len(net) + 1])
    each = 1 if degree == 1 else int(np.clip(most // max(len(breaks), 1), 1, _PER_SPAN))
    try:
        curve = BSpline(knots, net, degree)
        steps = np.arange((len(breaks) - 1) * each + 1) / each
        at = np.interp(steps, np.arange(len(breaks)), breaks)
    except ValueError:
        raise UnreadableError("the knots of a NURBS are out of order") from None
    at[-1] = np.nextafter(at[-1], -np.inf)
    return np.asarray(curve(at))


def _simple_curves(holder: Element) -> Iterator[Element]:
    for element in holder:
        if element.tag in _HOLDERS:
            yield from _simple_curves(element)
        elif element.tag.endswith("3D") and element.tag not in ("Point3D", "Vector3D"):
            yield element


def _sample(document: Document, curve: Element) -> Floats:
    def points(*tags: str) -> Floats:
        return np.array([document.point(child(curve, tag)) for tag in tags])

    match curve.tag:
        case "Line3D":
            return points("StartPoint", "EndPoint")
        case "CircumArc3D":
            return _arc(points("StartPoint", "IntermediatePoint", "EndPoint"), whole=False)
        case "PolyLine3D" | "CircumCircle3D":
            listed = [document.point(point) for point in curve.iter("Point3D")]
            if curve.tag == "CircumCircle3D" and len(listed) == 3:
                return _arc(np.array(listed), whole=True)
            if curve.tag == "PolyLine3D" and len(listed) > 1:
                return np.array(listed + listed[:1] * (curve.get("isClosed") in ("true", "1")))
        case "Circle3D":
            radius = document.quantity(curve, "Diameter") / 2
            a, b = across(direction(child(curve, "Normal")))
            return circle(document.point(child(curve, "Center", "Origin")), radius * a, radius * b)
        case "Ellipse3D":
            a, b = (
                direction(child(curve, f"{axis}Axis")) * document.quantity(curve, f"{axis}Diameter")
                for axis in ("Major", "Minor")
            )
            ellipse = circle(points("Center")[0], a / 2, b / 2)
            # PROSTEP writes radii as diameters, which the curve's stated length gives away.
            girth = np.linalg.norm(np.diff(ellipse, axis=0), axis=1).sum()
            doubled = abs(document.optional(curve, "CurveLength") - 2 * girth) < 0.1 * girth
            return circle(points("Center")[0], a, b) if doubled else ellipse
        case "NURBS3D":
            net = control_points(document, curve)
            weighted = spline(net, child(curve, "NURBSproperties"), child(curve, "KnotVector"))
            return weighted[:, :3] / np.maximum(weighted[:, 3:], 1e-9)
    raise UnreadableError("a curve is of an unknown kind or lacks points")


def _arc(points: Floats, *, whole: bool) -> Floats:
    """The circle through three points, from the first to the last."""
    start, u, v = points[0], points[1] - points[0], points[2] - points[0]
    normal = np.cross(u, v)
    if normal @ normal <= 1e-12 * (u @ u) * (v @ v):
        return points
    centre = start + np.cross((u @ u) * v - (v @ v) * u, normal) / (2 * normal @ normal)
    a = start - centre
    b = np.cross(unit_vector(normal), a)
    sweep = np.arctan2((points[2] - centre) @ b, (points[2] - centre) @ a) % (2 * np.pi)
    return circle(centre, a, b, 2 * np.pi if whole else sweep)
