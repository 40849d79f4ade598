"""A ring-framed cylinder under pressure."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ..problems import refuse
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
    width: Spacing
    thickness: Thickness


class RingFrame(Model):
    profile: Profile
    side: Annotated[Literal["inside", "outside"], ANY_CASE] = "inside"
    tilt: Tilt | None = None
    material: MaterialName | None = None
    faying_flange: FayingFlange | None = None
    """Makes the frame an H."""


class CylinderLoad(Model):
    name: Name
    pressure: Annotated[float, Measure(Quantity.PRESSURE, 0, 1.2e5)] | None = None
    """kPa; external pressure positive."""
    line_load: Annotated[float, Measure(Quantity.LINE_LOAD, 0, 1e5)] | None = None
    """kN/m on the frame, in place of that worked out from the pressure."""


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
    out_of_roundness: (
        Annotated[float, Measure(Quantity.SCANTLING, 0.1, 500, "not negative")] | None
    ) = None
    """mm; by default 0.5 % of the radius."""
    frame: RingFrame
    loads: Annotated[tuple[CylinderLoad, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _check(self) -> Self:
        refuse(repeated_names("loads", (load.name for load in self.loads)))
        return self
