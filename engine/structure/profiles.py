"""Stiffener cross-sections as arrays. Heights are measured from the plate's face."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Labels
from ..ship.profiles import Profile, bulb_flange_width


class Beam(NamedTuple):
    """A stiffener with its attached plating."""

    area: Floats
    neutral_axis: Floats
    """Above the plate's outer, smooth face."""
    inertia: Floats
    flange_modulus: Floats
    """At the top of the stiffener."""
    plate_modulus: Floats
    """At the plate's smooth face."""


@dataclass(frozen=True, eq=False)
class Profiles:
    """A web and a flange. A bulb is its equivalent angle; a flat bar has a flange of zero size."""

    kind: Labels
    """"flat", "tee", "angle" or "bulb"."""
    web_height: Floats
    """Without the flange."""
    web_thickness: Floats
    flange_width: Floats
    flange_thickness: Floats

    @classmethod
    def of(cls, profiles: Sequence[Profile]) -> "Profiles":
        sizes = [
            (p.web_height, p.web_thickness, p.flange_width, p.flange_thickness) for p in profiles
        ]
        kind = np.array([p.kind for p in profiles], dtype="U5")
        return cls(kind, *np.array(sizes, dtype=float).reshape(-1, 4).T.copy())

    def less(self, corrosion: Floats | float) -> "Profiles":
        """With that much thickness lost. A bulb is converted anew from its net web (UR S35)."""
        web = self.web_thickness - corrosion
        bulb = self.kind == "bulb"
        built_up = (self.kind != "flat") & ~bulb
        return replace(
            self,
            web_thickness=web,
            flange_width=np.where(bulb, bulb_flange_width(self.height, web), self.flange_width),
            flange_thickness=self.flange_thickness - built_up * corrosion,
        )

    @property
    def height(self) -> Floats:
        return self.web_height + self.flange_thickness

    @property
    def web_area(self) -> Floats:
        return self.web_height * self.web_thickness

    @property
    def flange_area(self) -> Floats:
        return self.flange_width * self.flange_thickness

    @property
    def area(self) -> Floats:
        return self.web_area + self.flange_area

    @property
    def centroid(self) -> Floats:
        flange = self.web_height + self.flange_thickness / 2
        return (self.web_area * self.web_height / 2 + self.flange_area * flange) / self.area

    @property
    def inertia(self) -> Floats:
        """About the profile's own centroid, for bending in the plane of the web."""
        flange = self.web_height + self.flange_thickness / 2
        about_foot = self.web_area * self.web_height**2 / 3
        about_foot = about_foot + self.flange_area * (flange**2 + self.flange_thickness**2 / 12)
        return about_foot - self.area * self.centroid**2

    def with_plate(self, breadth: Floats, thickness: Floats) -> Beam:
        plate, own = breadth * thickness, self.area
        area = plate + own
        lever = self.centroid + thickness / 2
        axis = thickness / 2 + own * lever / area
        inertia = self.inertia + plate * thickness**2 / 12 + plate * own / area * lever**2
        return Beam(area, axis, inertia, inertia / (thickness + self.height - axis), inertia / axis)
