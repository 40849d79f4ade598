"""Plates whose stresses are given directly, by hand or from a finite-element model."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ..problems import refuse, unknown
from ..units import Quantity
from .fields import (
    Corrosion,
    Measure,
    Model,
    Name,
    Pressure,
    Share,
    Spacing,
    Stress,
    Thickness,
    Tilt,
    repeated_names,
)
from .profiles import Profile
from .references import MaterialName

_NAMED_WELDING = {"light": (1.25, 3.5), "heavy": (1.0, 7.0), "none": (0.0, 0.0)}


class WeldZone(Model):
    """The weld's tension block in SSC-217: g times the yield stress, over l thicknesses."""

    g: Annotated[float, Measure(Quantity.NUMBER, 0, 3, "not negative")]
    l: Annotated[float, Measure(Quantity.NUMBER, 0, 50, "not negative")]

    def __str__(self) -> str:
        names = {numbers: name for name, numbers in _NAMED_WELDING.items()}
        return names.get((self.g, self.l), f"g {self.g:g}, l {self.l:g}")


def _named_welding(given: object) -> object:
    if not isinstance(given, str):
        return given
    if (numbers := _NAMED_WELDING.get(given.strip().lower())) is None:
        raise ValueError(unknown("welding", given, _NAMED_WELDING))
    return dict(zip("gl", numbers, strict=True))


Welding = Annotated[
    WeldZone,
    BeforeValidator(
        _named_welding, json_schema_input_type=WeldZone | Literal["light", "heavy", "none"]
    ),
]


class PlateStiffener(Model):
    """Runs along the plate's length, one every `breadth`."""

    profile: Profile
    material: MaterialName | None = None
    tilt: Tilt | None = None


class PlateLoad(Model):
    name: Name
    sigma_x: Stress = 0.0
    """MPa along the length; tension positive."""
    sigma_y: Stress = 0.0
    tau: Stress = 0.0
    pressure: Pressure = 0.0
    """kPa; positive on the smooth side."""
    dynamic: bool = True
    """Static plus dynamic; false selects the rules' stricter limits for static loads."""


class Plate(Model):
    name: Name
    length: Spacing
    """mm, along x."""
    breadth: Spacing
    thickness: Thickness
    material: MaterialName
    corrosion: Corrosion = 0.0
    """mm, taken from the plate and its stiffener. The stresses are used as given."""
    stiffener: PlateStiffener | None = None
    welding: Welding | None = None
    restraint: Share = 0.0
    """How far the surroundings resist the pull of the deflected plate."""
    loads: Annotated[tuple[PlateLoad, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _check(self) -> Self:
        faults = list(repeated_names("loads", (load.name for load in self.loads)))
        stiffener = self.stiffener.profile.thinnest if self.stiffener else self.thickness
        if self.corrosion >= min(self.thickness, stiffener):
            faults.append((("corrosion",), "leaves nothing of the plate or stiffener; reduce it"))
        if self.thickness >= min(self.length, self.breadth):
            faults.append((("thickness",), "is not less than the plate's sides; check the units"))
        refuse(faults)
        return self
