"""The temperatures that users know: of air, sea and cargo, and the sun. Every default is ours."""

import math
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator
from pydantic_core import CoreSchema, core_schema

from ..problems import refuse, unknown
from ..units import Quantity
from .compartments import Film
from .fields import Measure, Model, Name
from .numbers import split_quantity, unit_size

ABSOLUTE_ZERO = -273.15
FREEZING_FAHRENHEIT = 32.0
BEARINGS = {"ahead": 0, "starboard": 90, "astern": 180, "port": 270}


@dataclass(frozen=True)
class _Thermometer:
    """Reads a temperature, as against a change of one, into degC."""

    low: float
    high: float

    def __call__(self, given: object) -> float:
        value = Measure(Quantity.TEMPERATURE)(given)
        unit = split_quantity(given)[1] if isinstance(given, str) else ""
        if unit.strip().upper() == "K":
            value += ABSOLUTE_ZERO
        elif unit and (size := unit_size(unit, Quantity.TEMPERATURE)) != 1:
            value -= FREEZING_FAHRENHEIT * size
        if not self.low <= value <= self.high:
            raise ValueError(
                f"{value:.4g} degC is outside {self.low:g} to {self.high:g} degC; this is a "
                "temperature, not a change, and a bare number is in degC"
            )
        return value

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.__call__)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        return {"type": ["number", "string"]}


def _bearing(given: object) -> object:
    if not isinstance(given, str) or not (word := given.strip().lower())[:1].isalpha():
        return given
    if word not in BEARINGS:
        raise ValueError(unknown("bearing", word, BEARINGS))
    return BEARINGS[word]


class Sun(Model):
    elevation: Annotated[float, Measure(Quantity.ANGLE, 0, 90, "not negative", most=90.001)]
    """deg above the horizon."""
    bearing: (
        Annotated[float, Measure(Quantity.ANGLE, 0, 360, most=360.001), BeforeValidator(_bearing)]
        | None
    ) = None
    """port, starboard, ahead, astern, or deg clockwise from the bow."""
    flux: Annotated[float, Measure(Quantity.HEAT_FLUX, 10, 1400, "not negative", 1e5)] = 0.9
    """W/m2 on a surface that faces the sun; by default 900."""
    absorptivity: Annotated[float, Measure(Quantity.NUMBER, 0, 1, "not negative", 1)] = 0.7
    """The share of that which the paint takes up."""

    @property
    def direction(self) -> tuple[float, float]:
        """The y and z of the unit vector toward the sun."""
        return -math.cos(self.elevation) * math.sin(self.bearing or 0), math.sin(self.elevation)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.bearing is None and math.cos(self.elevation) > 1e-4:
            refuse([((), "add 'bearing': port, starboard, ahead, astern or degrees from the bow")])
        return self


class Films(Model):
    """Film coefficients in W/m2K, convection and radiation together."""

    air: Film = 15e-3
    """In the open; by default 15, a light breeze."""
    sea: Film = 500e-3
    """By default 500."""
    liquid: Film = 150e-3
    """In a compartment that has contents; by default 150."""
    void: Film = 10e-3
    """To enclosed air; by default 10."""


class Surroundings(Model):
    """Temperatures in degC, degF or K, from which the plating's are worked out."""

    air: Annotated[float, _Thermometer(-90, 100)]
    sea: Annotated[float, _Thermometer(-5, 100)] | None = None
    """Required where the load case has a draught."""
    contents: dict[Name, Annotated[float, _Thermometer(ABSOLUTE_ZERO, 1000)]] = Field(
        default_factory=dict
    )
    """By compartment. Any other is a void, whose air finds its own temperature."""
    sun: Sun | None = None
    stress_free: Annotated[float, _Thermometer(-90, 100)] = 15.0
    """The temperature at which the structure was joined."""
    films: Films = Field(default_factory=Films)

    def __hash__(self) -> int:
        return hash((self.air, self.sea, frozenset(self.contents.items()), self.sun, self.films))
