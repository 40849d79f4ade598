"""A transverse section: panels, with their strakes and stiffeners."""

import itertools
import math
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ..problems import KeyPath, refuse
from .compartments import MOST_COMPARTMENTS, Compartment
from .fields import (
    ANY_CASE,
    Corrosion,
    Dimension,
    Girth,
    Model,
    Name,
    Point,
    Share,
    Spacing,
    Station,
    Thickness,
    Tilt,
    repeated_names,
)
from .holds import Hold
from .profiles import Profile
from .references import MaterialName

Role = Literal[
    "bottom",
    "bilge",
    "side",
    "deck",
    "inner-bottom",
    "inner-side",
    "hopper",
    "topside",
    "girder",
    "stringer",
    "bulkhead",
    "coaming",
    "other",
]
Toward = Literal["up", "down", "inboard", "outboard"]
Faults = Iterator[tuple[KeyPath, str]]

DEFAULT_TOWARD: dict[Role, Toward] = {
    "bottom": "up",
    "deck": "down",
    "inner-bottom": "down",
    "stringer": "down",
    "side": "inboard",
    "bilge": "inboard",
    "inner-side": "outboard",
    "hopper": "outboard",
    "topside": "outboard",
}
SHELL_ROLES = ("bottom", "bilge", "side", "deck")
MOST_ELEMENTS = 5000
"""Longitudinals, strakes and path points drawn in one section."""
ROUNDING = 1e-4
"""Lengths that differ by less than this share of a panel's girth count as equal."""


class Strake(Model):
    width: Spacing | None = None
    """mm along the path. The last strake takes the rest."""
    thickness: Thickness
    material: MaterialName | None = None


class Opening(Model):
    at: Girth
    """mm from the path's start to the opening's middle."""
    width: Spacing


class Frames(Model):
    spacing: Spacing


class StiffenerGroup(Model):
    """Longitudinals of one profile: `first`, `spacing` and `count`, or `at`."""

    profile: Profile
    first: Girth | None = None
    spacing: Spacing | None = None
    count: Annotated[int, Field(ge=1, le=MOST_ELEMENTS)] | None = None
    at: Annotated[tuple[Girth, ...], Field(min_length=1, max_length=MOST_ELEMENTS)] | None = None
    """mm along the girth from the path's start."""
    material: MaterialName | None = None
    span: Spacing | None = None
    """mm; by default the web frame spacing."""
    corrosion: Corrosion | None = None
    effective: Share | None = None
    tilt: Tilt | None = None
    toward: Annotated[Toward, ANY_CASE] | None = None

    @property
    def positions(self) -> tuple[float, ...]:
        first, spacing = self.first or 0.0, self.spacing or 0.0
        return self.at or tuple(first + n * spacing for n in range(self.count or 0))

    @model_validator(mode="after")
    def _check(self) -> Self:
        row = {"first": self.first, "spacing": self.spacing, "count": self.count}
        missing = [key for key, value in row.items() if value is None]
        if self.at and len(missing) < len(row):
            raise ValueError("give either 'at', or 'first', 'spacing' and 'count', not both")
        if not self.at and missing and (missing, self.count) != (["spacing"], 1):
            raise ValueError(f"add {' and '.join(missing)}, or list the positions under 'at'")
        return self


class Panel(Model):
    name: Name
    role: Annotated[Role, ANY_CASE] = "other"
    path: Annotated[tuple[Point, ...], Field(min_length=2, max_length=MOST_ELEMENTS)]
    """The plate's mid-line as [y, z] points, m."""
    radius: Dimension | None = None
    """m. Makes a two-point path an arc that bulges away from the section's middle."""
    thickness: Thickness | None = None
    """mm, gross."""
    strakes: tuple[Strake, ...] = ()
    material: MaterialName | None = None
    corrosion: Corrosion = 0.0
    web_frame_spacing: Spacing | None = None
    effective: Share = 1.0
    """The share in the hull girder, for discontinuous members."""
    openings: tuple[Opening, ...] = ()
    wetted: bool | None = None
    """Whether the sea presses on it; by default true of bottom, bilge, side and deck."""
    frames: Frames | None = None
    """Where the panel is transversely framed."""
    stiffeners: tuple[StiffenerGroup, ...] = ()

    @property
    def is_wetted(self) -> bool:
        return self.role in SHELL_ROLES if self.wetted is None else self.wetted

    @property
    def girth(self) -> float:
        chords = sum(itertools.starmap(math.dist, itertools.pairwise(self.path)))
        if self.radius is None:
            return chords
        return 2 * self.radius * math.asin(min(1.0, chords / (2 * self.radius)))

    @property
    def thicknesses(self) -> tuple[float, ...]:
        """Of each strake, or the panel's own."""
        return (self.thickness,) if self.thickness else tuple(s.thickness for s in self.strakes)

    @property
    def seams(self) -> tuple[float, ...]:
        """The girths at which one strake ends and the next begins."""
        return tuple(itertools.accumulate(s.width or 0.0 for s in self.strakes[:-1]))

    def corrosion_of(self, group: StiffenerGroup) -> float:
        return self.corrosion if group.corrosion is None else group.corrosion

    @model_validator(mode="after")
    def _check(self) -> Self:
        refuse(list(self._path_faults()) or [*self._plating_faults(), *self._stiffener_faults()])
        return self

    def _path_faults(self) -> Faults:
        for index, (a, b) in enumerate(itertools.pairwise(self.path), 1):
            if math.dist(a, b) < 1e-3:
                yield ("path", index), "repeats the point before it, giving zero length; remove it"
        if self.radius and len(self.path) > 2:
            yield ("radius",), "an arc needs a path of two points; draw it as a panel of its own"
        elif self.radius and math.dist(*self.path) > 2 * self.radius * (1 + ROUNDING):
            least = math.dist(*self.path) / 2e3
            yield ("radius",), f"is too small to join the path's ends: at least {least:.4g} m"

    def _plating_faults(self) -> Faults:
        if (self.thickness is None) == (not self.strakes):
            yield (), "give either 'thickness' or 'strakes'"
            return
        girth = self.girth
        for index, strake in enumerate(self.strakes[:-1]):
            if strake.width is None:
                yield ("strakes", index), "add 'width': only the last strake takes the rest"
        if self.seams and self.seams[-1] >= girth * (1 - ROUNDING):
            widths = f"{self.seams[-1]:.6g} mm of the panel's {girth:.6g} mm"
            yield ("strakes",), f"leave nothing for the last strake: the others take {widths}"
        if self.corrosion >= min(self.thicknesses):
            thinnest = f"{min(self.thicknesses):g} mm"
            yield ("corrosion",), f"leaves nothing of plating {thinnest} thick; reduce it"
        for index, opening in enumerate(self.openings):
            # An opening on the centreline is drawn by its half, so it may overhang that end.
            start = 0 if self.path[0][0] == 0 else opening.at - opening.width / 2
            end = opening.at + (0 if self.path[-1][0] == 0 else opening.width / 2)
            if start < -girth * ROUNDING or end > girth * (1 + ROUNDING):
                reason = f"reaches beyond the panel's {girth:.6g} mm; 'at' is the opening's middle"
                yield ("openings", index), reason

    def _stiffener_faults(self) -> Faults:
        girth, feet = self.girth, []
        for index, group in enumerate(self.stiffeners):
            key, last = ("stiffeners", index), max(group.positions)
            toward = group.toward or DEFAULT_TOWARD.get(self.role)
            if last > girth * (1 + ROUNDING):
                place = f"a stiffener at {last:.6g} mm lies beyond the panel's {girth:.6g} mm"
                yield key, f"{place}; reduce the count, spacing or position"
            if toward is None:
                yield (
                    key,
                    f"add 'toward' (up, down, inboard or outboard): role {self.role} has none",
                )
            if self.corrosion_of(group) >= group.profile.thinnest:
                yield key, f"the corrosion leaves nothing of {group.profile}; reduce it"
            feet += [
                (str(toward), at, group.profile.web_thickness, index) for at in group.positions
            ]
        for (side, a, web, _), (other, b, _, index) in itertools.pairwise(sorted(feet)):
            if side == other and b - a < web:
                yield ("stiffeners", index), f"two stiffeners overlap at {b:.6g} mm; remove one"
                return


class Drawing(Model):
    """Panels drawn in the y-z plane, with what they inherit."""

    symmetric: bool = False
    """The half y >= 0 is drawn, and mirrored."""
    web_frame_spacing: Spacing | None = None
    material: MaterialName | None = None
    panels: Annotated[tuple[Panel, ...], Field(min_length=1, max_length=1000)]

    @model_validator(mode="after")
    def _check_panels(self) -> Self:
        names = repeated_names("panels", (panel.name for panel in self.panels))
        refuse([*names, *self._panel_faults()])
        return self

    def _panel_faults(self) -> Faults:
        count = 0
        for index, panel in enumerate(self.panels):
            key = ("panels", index)
            count += len(panel.path) + len(panel.strakes) + len(panel.openings)
            count += sum(len(group.positions) for group in panel.stiffeners)
            own = [s.material for s in panel.strakes] + [g.material for g in panel.stiffeners]
            if not (self.material or panel.material or (panel.strakes and all(own))):
                yield key, "add 'material', here or on the section"
            spans = panel.frames and all(group.span for group in panel.stiffeners)
            if not (self.web_frame_spacing or panel.web_frame_spacing or spans):
                yield key, "add 'web_frame_spacing', here or on the section"
            if self.symmetric and min(y for y, _ in panel.path) < 0:
                yield (*key, "path"), "a symmetric section is drawn by its half y >= 0"
        if count > MOST_ELEMENTS:
            what = "longitudinals, strakes and path points"
            yield ("panels",), f"{count} {what} are past the limit of {MOST_ELEMENTS} a section"


class Section(Drawing):
    name: Name
    x: Station | None = None
    """m forward of the aft end of the rule length; by default amidships."""
    holds: tuple[Hold, ...] = ()
    compartments: Annotated[tuple[Compartment, ...], Field(max_length=MOST_COMPARTMENTS)] = ()

    @model_validator(mode="after")
    def _check_compartments(self) -> Self:
        refuse(repeated_names("compartments", (each.name for each in self.compartments)))
        return self
