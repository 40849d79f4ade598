"""What the plane x = constant meets: strips of plate, longitudinals and openings."""

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from . import paths
from .catalogue import Bar, Catalogue
from .curves import crossings
from .document import Document, UnreadableError, child, direction
from .members import Member, Part, holes
from .notes import Notes
from .paths import TOLERANCE, Points
from .surfaces import Surfaces, flat_cut, spans_x, trimmed

MAX_STRIPS = 2_000
MAX_LONGITUDINALS = 5_000
_THICKNESS = (1.0, 300.0)
_FLAT = 2.0
"""mm. A contour this near to a plane is flat."""
_NOT_HULL_GIRDER = (
    "transversal",
    "web frame",
    "bracket",
    "plating",
    "hatch cover",
    "foundation",
    "shell: bilge keel",
    "hatchway coaming: end",
)
_SHAPELESS = "it is curved, and neither its surface nor its edges give its shape"


@dataclass(frozen=True, eq=False)
class Strip:
    """The section of one plate."""

    member: Member
    path: Points
    thickness: float
    material: str


@dataclass(frozen=True, eq=False)
class Longitudinal:
    member: Member
    part: Part
    foot: complex
    web: complex
    """The direction of the web, or 0 where the model gives none."""
    bar: Bar
    material: str


@dataclass
class Cut:
    strips: list[Strip] = field(default_factory=list)
    longitudinals: list[Longitudinal] = field(default_factory=list)
    openings: list[tuple[Member, Points]] = field(default_factory=list)


def lengthwise(members: list[Member]) -> list[Part]:
    """The plates that run along the ship; those of the hull girder, if there are any."""
    found = [(member, plate) for member in members for plate in member.plates if not plate.square]
    girder = [plate for member, plate in found if not member.function.startswith(_NOT_HULL_GIRDER)]
    return girder or [plate for _, plate in found]


class Cutter:
    def __init__(self, document: Document, catalogue: Catalogue, notes: Notes, x: float) -> None:
        self._document, self._catalogue, self._notes, self._x = document, catalogue, notes, x
        self._surfaces = Surfaces(document, x)

    def cut(self, members: list[Member]) -> Cut:
        met = [m for m in members if any(map(self._meets, m.plates + m.stiffeners))]
        girder = [member for member in met if not member.function.startswith(_NOT_HULL_GIRDER)]
        if not any(self._meets(plate) for member in girder for plate in member.plates):
            girder = met
            for member in met:
                self._notes.add("Guessed", "local members make up the section", member.name)
        cut = Cut()
        for member in met:
            if member not in girder:
                text = "transverse and local members, which are no part of the hull girder"
                self._notes.add("Skipped", text, member.name)
                continue
            for part in filter(self._meets, member.plates + member.stiffeners):
                is_plate = part.element.tag == "Plate"
                try:
                    (self._plate if is_plate else self._stiffener)(member, part, cut)
                except UnreadableError as error:
                    what = "a plate" if is_plate else "a stiffener"
                    self._notes.add("Skipped", f"{what} in the section: {error}", part.name)
                self._check_size(cut)
            self._openings(member, cut)
        return cut

    def _check_size(self, cut: Cut) -> None:
        if len(cut.strips) + len(cut.openings) > MAX_STRIPS:
            self._document.refuse(f"the section is over the limit of {MAX_STRIPS:,} plates")
        if len(cut.longitudinals) > MAX_LONGITUDINALS:
            self._document.refuse(
                f"the section is over the limit of {MAX_LONGITUDINALS:,} longitudinals"
            )

    def _meets(self, part: Part) -> bool:
        return part.aft <= self._x < part.fore and not part.square

    def _plate(self, member: Member, plate: Part, cut: Cut) -> None:
        steel = child(plate.element, "PlateMaterial")
        thickness = round(self._document.quantity(steel, "Thickness"), 2)
        if not _THICKNESS[0] <= thickness <= _THICKNESS[1]:
            raise UnreadableError(f"a thickness of {thickness:g} mm is implausible")
        material = self._catalogue.material(steel, plate.name)
        for line in self._plate_lines(member, plate):
            cut.strips.append(Strip(member, line, thickness, material))

    def _plate_lines(self, member: Member, plate: Part) -> list[Points]:
        ends = crossings(plate.lines, self._x)
        # Smart3D lists the edges between a plate's faces among those round it.
        whole = len(ends) > 2 and not _is_loop(plate.lines)
        if whole:
            text = "a plate whose contour is not one loop runs between its outermost edges"
            self._notes.add("Guessed", text, plate.name)
        for owner in (plate.element, member.element):
            surface = self._surfaces.lines(owner.find("UnboundedGeometry"))
            if lines := trimmed(surface, plate.lines, self._x, whole=whole):
                return lines
        points = np.concatenate(plate.lines)
        points = points - points.mean(axis=0)
        normal = np.linalg.eigh(points.T @ points)[1][:, 0]
        if abs(points @ normal).max() < _FLAT:
            if not len(ends):
                raise UnreadableError("its contour is not closed")
            return flat_cut(ends, whole=whole)
        line, doubt = _from_edges(plate.lines, ends, self._x)
        if doubt > TOLERANCE:
            text = "the shape of a curved plate, from its ends, for want of a usable surface"
            self._notes.add("Guessed", text, plate.name)
        return [line]

    def _stiffener(self, member: Member, part: Part, cut: Cut) -> None:
        feet = crossings(part.lines, self._x)
        size = part.high - part.low
        if len(feet) != 1 or size[0] < np.hypot(size[1], size[2]):
            raise UnreadableError("it does not run along the ship")
        bar = self._catalogue.bar(part.element)
        material = self._catalogue.material(part.element.find("MaterialRef"), part.name)
        foot, web = complex(feet[0]), self._web(part)
        offset = self._document.optional(part.element, "SectionRef/OffsetV")
        if bar.flat and -offset > bar.height / 4:
            # A ship file's stiffener stands on one face. Outboard, so that both sides agree.
            outboard = 1 if foot.real > -TOLERANCE else -1
            web *= 1 if web.real * outboard - web.imag / 2 > 0 else -1
            self._notes.add("Guessed", "a face plate is a flat bar on one side", member.name)
        cut.longitudinals.append(Longitudinal(member, part, foot, web, bar, material))

    def _web(self, part: Part) -> complex:
        """A twisted stiffener gives its web's direction at several places."""
        known = []
        for inclination in part.element.findall("Inclination[WebDirection]"):
            place = inclination.find("Position")
            x = self._x if place is None else float(self._document.point(place)[0])
            known.append(
                (x, complex(paths.in_section(direction(child(inclination, "WebDirection")))))
            )
        if not known:
            return 0j
        places, webs = zip(*sorted(known, key=lambda pair: pair[0]), strict=True)
        web = complex(np.interp(self._x, places, webs))
        return web / abs(web) if abs(web) > 0.1 else 0j

    def _openings(self, member: Member, cut: Cut) -> None:
        for outline in holes(self._document, member, self._notes):
            if not spans_x(outline, self._x):
                text = "openings forward or aft of the section are not deducted"
                self._notes.add("Skipped", text, member.name)
                continue
            try:
                cut.openings += [(member, ends) for ends in flat_cut(crossings(outline, self._x))]
            except UnreadableError as error:
                self._notes.add("Skipped", f"an opening in the section: {error}", member.name)
            self._check_size(cut)


def _is_loop(contour: list[Floats]) -> bool:
    """Whether the ends of the curves meet in pairs."""
    ends = np.concatenate([line[[0, -1]] for line in contour])
    return all((abs(ends - end).max(axis=1) < TOLERANCE).sum() % 2 == 0 for end in ends[:2000])


def _from_edges(contour: list[Floats], ends: Points, x: float) -> tuple[Points, float]:
    """A curved plate's section, blended from its aft and fore edges, and how far they differ."""
    edges: dict[bool, list[Points]] = {False: [], True: []}
    places: dict[bool, list[float]] = {False: [], True: []}
    for curve in contour:
        flat, along = paths.in_section(curve), curve[:, 0]
        for k in np.flatnonzero(abs(np.diff(flat)) > abs(np.diff(along)) + 1e-6):
            edges[bool(along[k] > x)].append(flat[k : k + 2])
            places[bool(along[k] > x)].append(along[k])
    if not all(0 < len(edge) < 5000 for edge in edges.values()):
        raise UnreadableError(_SHAPELESS)
    aft, fore = (max(paths.joined(edge), key=paths.length) for edge in edges.values())
    if abs(aft[-1] - aft[0]) < TOLERANCE and all(
        paths.nearest(aft, p)[0] < TOLERANCE for p in fore
    ):
        return aft, 0.0
    if len(ends) != 2:
        raise UnreadableError(_SHAPELESS)
    shapes, doubt = [], 0.0
    for line in (aft, fore):
        line = line[:: 1 if abs(line[0] - ends[0]) < abs(line[-1] - ends[0]) else -1]
        if abs(line[-1] - line[0]) < TOLERANCE:
            raise UnreadableError(_SHAPELESS)
        shapes.append(ends[0] + (line - line[0]) * (ends[1] - ends[0]) / (line[-1] - line[0]))
        doubt = max(doubt, abs(shapes[-1] - line).max())
    shares = np.unique(np.concatenate([paths.girths(s) / paths.length(s) for s in shapes]))
    aft, fore = (paths.points_at(shape, shares * paths.length(shape)) for shape in shapes)
    weight = float(np.interp(x, [np.mean(places[False]), np.mean(places[True])], [0, 1]))
    return aft + weight * (fore - aft), float(max(doubt, abs(fore - aft).max()))
