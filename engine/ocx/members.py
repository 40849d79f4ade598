"""The model's plates and stiffeners as lines in space, grouped by OCX panel."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

import numpy as np

from ..arrays import Floats
from .curves import circle, curves
from .document import Document, UnreadableError, child, direction, name_of
from .notes import Notes, plain

MAX_PARTS = 100_000
_TRANSVERSE = ("transversal", "web frame")


@dataclass(frozen=True, eq=False)
class Part:
    """A plate with its contour, or a stiffener with its trace."""

    element: Element
    lines: list[Floats]
    low: Floats
    high: Floats

    @property
    def name(self) -> str:
        return name_of(self.element)

    @property
    def aft(self) -> float:
        return float(self.low[0])

    @property
    def fore(self) -> float:
        return float(self.high[0])

    @property
    def square(self) -> bool:
        """Whether it stands across the ship."""
        breadth = float((self.high - self.low)[1:].max())
        return self.fore - self.aft < min(max(0.05 * breadth, 25), 100)


@dataclass(eq=False)
class Member:
    element: Element
    name: str
    function: str
    """The functionType, in lower case with spaces."""
    plates: list[Part] = field(default_factory=list)
    stiffeners: list[Part] = field(default_factory=list)

    @property
    def transverse(self) -> bool:
        return self.function.startswith(_TRANSVERSE)


def read_members(document: Document, notes: Notes) -> list[Member]:
    if sum(1 for tag in ("Plate", "Stiffener") for _ in document.root.iter(tag)) > MAX_PARTS:
        document.refuse(
            f"the model is over the limit of {MAX_PARTS:,} plates and stiffeners; "
            "export only the hold or blocks round the section"
        )
    members = []
    loose = [e for tag in ("Plate", "Stiffener") for e in document.root.findall(f"Vessel/{tag}")]
    for element in [*document.root.findall("Vessel/Panel"), *loose]:
        function = plain(element.get("functionType", "")).lower().replace("_", " ")
        member = Member(element, name_of(element), function)
        plates = list(element.iter("Plate"))
        bars = [*element.iter("Stiffener"), *element.iter("EdgeReinforcement")]
        if not plates and not bars:
            notes.add("Skipped", "panels that hold no plates", member.name)
        for part in plates + bars:
            try:
                if part.tag == "Plate":
                    lines = _contour(document, part, element if len(plates) == 1 else part, notes)
                else:
                    lines = curves(document, child(part, "TraceLine", "."))
                if not lines:
                    raise UnreadableError("it has no contour or trace line")
            except UnreadableError as error:
                notes.add("Skipped", f"a part that may be in the section: {error}", name_of(part))
                continue
            points = np.concatenate(lines)
            group = member.plates if part.tag == "Plate" else member.stiffeners
            group.append(Part(part, lines, points.min(axis=0), points.max(axis=0)))
        members.append(member)
    return members


def _contour(document: Document, plate: Element, panel: Element, notes: Notes) -> list[Floats]:
    for owner in (plate, panel):
        if lines := [c for each in owner.findall("OuterContour") for c in curves(document, each)]:
            return lines
    for owner in (plate, panel):
        lines = [c for limits in owner.findall("LimitedBy") for c in curves(document, limits)]
        for bounds in owner.findall("LimitedBy/*/ContourBounds"):
            ends = (child(bounds, tag) for tag in ("ContourStart", "ContourEnd"))
            lines.append(np.array([document.point(end) for end in ends]))
            notes.add("Guessed", "straight edges for a plate with no contour", name_of(plate))
        if lines:
            return lines
    return []


def holes(document: Document, member: Member, notes: Notes) -> Iterator[list[Floats]]:
    """The outline of each opening in a member's plating."""
    owners = dict.fromkeys([member.element, *(plate.element for plate in member.plates)])
    for owner in owners:
        cuts = [owner, *owner.findall("CutBy"), *owner.findall("PlateCutBy")]
        for hole in (e for cut in cuts for e in cut if e.tag in ("InnerContour", "Hole2DContour")):
            try:
                inner = hole.tag == "InnerContour"
                if lines := curves(document, hole) if inner else _placed(document, hole):
                    yield lines
            except UnreadableError as error:
                notes.add("Skipped", f"an opening that may be in the section: {error}", member.name)


def _placed(document: Document, hole: Element) -> list[Floats]:
    entry = document.target(hole.find("HoleRef"), "Hole2D")
    if entry is None:
        raise UnreadableError("its shape is not in the catalogue")
    place = child(hole, "Transformation")
    u, v = (direction(child(place, axis)) for axis in ("PrimaryAxis", "SecondaryAxis"))
    origin = document.point(child(place, "Origin"))
    return [origin + line[:, :1] * u + line[:, 1:2] * v for line in _shape(document, entry)]


def _shape(document: Document, entry: Element) -> list[Floats]:
    """A hole's outline in its own plane, with the width along the primary axis."""
    if (contour := entry.find("Contour")) is not None:
        return curves(document, contour)
    ring = circle(np.zeros(3), *np.eye(3)[:2])
    document.spend(len(ring))
    if entry.find(".//Diameter") is not None:
        return [ring * document.quantity(entry, ".//Diameter") / 2]
    shape = child(entry, ".//Height/..")
    half = np.array([*(document.quantity(shape, tag) / 2 for tag in ("Width", "Height")), 0.0])
    if shape.tag == "SuperElliptical" and shape.get("exponent") in ("2", "2.0"):
        return [ring * half]
    # Any other shape is taken as the rectangle round it, which deducts no less.
    radius = half[:2].min() if shape.tag in ("SymmetricalHole", "RectangularHole") else 0.0
    if shape.find("FilletRadius") is not None:
        radius = min(radius, document.quantity(shape, "FilletRadius"))
    outline = ring * radius + np.where(ring >= 0, 1, -1) * (half - radius)
    return [np.concatenate([outline, outline[:1]])]
