"""A ring-framed cylinder under pressure."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ..problems import KeyPath, refuse
from ..units import Quantity
from .fields import (
    ANY_CASE,
    Corrosion,
    Dimension,
    Measure,
    Model,
    Name,
    Spacing,
    Thickness,
    Tilt,
    repeated_names,
)
from .profiles import Profile
from .references import MaterialName


class FayingFlange(Model):
    """A flange that lies on the shell."""

    width: Annotated[float, Measure(Quantity.SCANTLING, 10, 2000, "positive", most=1e5)]
    """mm."""
    thickness: Thickness
    """mm."""


class RingFrame(Model):
    profile: Profile
    side: Annotated[Literal["inside", "outside"], ANY_CASE] = "inside"
    tilt: Tilt | None = None
    """Degrees between the web and the frame's plane, the same all round."""
    material: MaterialName | None = None
    """By default the shell's."""
    faying_flange: FayingFlange | None = None
    """Makes the frame an H."""


class CylinderLoad(Model):
    name: Name
    pressure: Annotated[float, Measure(Quantity.PRESSURE, 0, 1.2e5)] | None = None
    """kPa; external pressure positive."""
    line_load: Annotated[float, Measure(Quantity.LINE_LOAD, 0, 1e5)] | None = None
    """kN/m on the frame, in place of that worked out from the pressure."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.pressure is None and self.line_load is None:
            refuse([((), "add 'pressure', or 'line_load' for the frame alone")])
        if (self.pressure or 0) * (self.line_load or 0) < 0:
            message = "acts against the pressure; both are positive inward, so give them one sign"
            refuse([(("line_load",), message)])
        return self


class Cylinder(Model):
    name: Name
    radius: Dimension
    """m, to the shell's mid-surface."""
    thickness: Thickness
    length: Dimension
    """m between bulkheads or deep frames."""
    frame_spacing: Spacing
    material: MaterialName
    corrosion: Corrosion = 0.0
    """mm, taken off the shell and every part of the frame."""
    out_of_roundness: (
        Annotated[float, Measure(Quantity.SCANTLING, 0.1, 500, "not negative")] | None
    ) = None
    """mm; by default 0.5 % of the radius."""
    frame: RingFrame
    loads: Annotated[tuple[CylinderLoad, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _check(self) -> Self:
        refuse([*self._faults(), *repeated_names("loads", (load.name for load in self.loads))])
        return self

    def _faults(self) -> Iterator[tuple[KeyPath, str]]:
        profile, faying = self.frame.profile, self.frame.faying_flange
        depth = self.thickness / 2 + profile.height + (faying.thickness if faying else 0.0)
        width = max(profile.web_thickness, profile.flange_width, faying.width if faying else 0.0)
        thinnest = min(self.thickness, profile.thinnest, *([faying.thickness] if faying else []))
        radius = f"the radius of {self.radius:g} mm; check the units of both"
        if self.thickness >= self.radius:
            yield ("thickness",), f"is not less than {radius}"
        elif self.frame.side == "inside" and depth >= self.radius:
            yield ("frame", "profile"), f"reaches {depth:g} mm inward, beyond {radius}"
        if (self.out_of_roundness or 0) >= self.radius:
            yield ("out_of_roundness",), f"is not less than {radius}"
        if width >= self.frame_spacing:
            message = f"frames {width:g} mm wide would touch; widen the spacing or narrow the frame"
            yield ("frame_spacing",), message
        if self.frame_spacing > self.length:
            message = f"exceeds the length of {self.length:g} mm; check the units of both"
            yield ("frame_spacing",), message
        if faying and faying.width < profile.web_thickness:
            message = f"is less than the web's {profile.web_thickness:g} mm; give the whole width"
            yield ("frame", "faying_flange", "width"), message
        if self.corrosion >= thinnest:
            yield ("corrosion",), f"leaves nothing of a part {thinnest:g} mm thick; give less"
