"""The elements that criteria check, as arrays with one entry an element, in N and mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..arrays import Floats, Ints, Labels, Mask
from .profiles import Profiles

Kind = Literal["plate", "longitudinal", "section", "ring", "shell", "deckhouse"]


class Place(NamedTuple):
    """What an element is called and where it lies."""

    element: str
    kind: Kind
    section: str | None = None
    panel: str | None = None
    side: str | None = None
    position: tuple[float, float] | None = None
    """y and z in mm: the middle of a plate field, the foot of a longitudinal."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PlateFields:
    """Plating between supports: the fields of one section, or entries of `plates`."""

    places: Sequence[Place]
    role: Labels
    """The panel's role; "" for an entry of `plates`."""
    length: Floats
    """Along the ship. It is the short side where the plating is transversely framed."""
    breadth: Floats
    """Along the girth."""
    thickness: Floats
    """The thinnest strake, less all its corrosion."""
    corrosion: Floats
    """Of that strake: the gross thickness is thickness + corrosion."""
    yield_stress: Floats
    """Of the weakest material in the field."""
    modulus: Floats
    poisson: Floats
    radius: Floats
    """0 where flat."""
    shell: Mask
    """An arc of 30 degrees or more without longitudinals: it carries pressure as a shell."""
    free_edges: Ints
    """How many of the two edges that run along the ship have no support."""
    opening: Floats
    """The width of the openings inside the field."""
    transverse: Mask
    """Transversely framed."""
    wetted: Mask
    longitudinals: Ints
    """(n, 2): the index of the longitudinal at each edge, or -1 at a junction or free edge."""
    restraint: Floats
    """How far the rest of the girder resists the pull of the deflected plating, 0 to 1."""
    welding: Floats
    """(n, 2): the g and l of SSC-217 where the file gives them, else NaN."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Stiffeners:
    """Longitudinals: those of one section, or the stiffeners of entries of `plates`."""

    places: Sequence[Place]
    role: Labels
    profile: Profiles
    """Gross. `net_profile` has the corrosion removed."""
    corrosion: Floats
    span: Floats
    spacing: Floats
    """The breadth of plating carried: half of each adjoining field, all of a free-edged one."""
    plate_thickness: Floats
    """Mean of the adjoining fields, less all corrosion."""
    plate_corrosion: Floats
    plate_yield_stress: Floats
    yield_stress: Floats
    modulus: Floats
    poisson: Floats
    expansion: Floats
    tilt: Floats
    """Radians; NaN where the file gives none."""
    effective: Floats
    """The share in the hull girder, 0 to 1."""
    plates: Ints
    """(n, 2): the index of the plate field on each side, or -1 where there is none."""

    @property
    def net_profile(self) -> Profiles:
        return self.profile.less(self.corrosion)
