"""Tanks, holds and other spaces in a section, and what a load case fills them with."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from ..problems import refuse
from ..units import GRAVITY, Quantity
from .fields import Coordinate, Density, Height, Measure, Model, Name, Point
from .numbers import split_quantity
from .references import PanelName

MOST_COMPARTMENTS = 100
MOST_POINTS = 200

Film = Annotated[float, Measure(Quantity.FILM, 0.5, 2e4, "positive", most=1e6)]
Conductivity = Annotated[float, Measure(Quantity.CONDUCTIVITY, 0.005, 500, "positive", most=5e3)]

_IN_G = {"g": 1.0, "m/s2": 1e3 / GRAVITY, "ft/s2": 304.8 / GRAVITY}


def _in_g(given: object) -> float:
    size = 1.0
    if isinstance(given, str) and (unit := split_quantity(given)[1]):
        if not (size := _IN_G.get(unit.replace("^", "").replace(" ", ""), 0.0)):
            raise ValueError(f"'{unit}' is not a unit of acceleration; use {', '.join(_IN_G)}")
        given = split_quantity(given)[0][0]
    value = size * Measure(Quantity.NUMBER)(given)
    if not -1 <= value <= 2:
        raise ValueError(f"{value:.3g} g is outside -1 to 2 g; a bare number is in g, not m/s2")
    return value


Acceleration = Annotated[float, BeforeValidator(_in_g, json_schema_input_type=float | str)]


def _one_or_more(given: object) -> object:
    one = isinstance(given, list | tuple) and given and not isinstance(given[0], list | tuple)
    return [given] if one else given


class Insulation(Model):
    """A lining between a compartment's contents, or its air, and the plating."""

    thickness: Annotated[float, Measure(Quantity.SCANTLING, 1, 2000, "positive", most=1e4)]
    """mm."""
    conductivity: Conductivity = 0.04
    """W/mK. The default is ours, for mineral wool or foam."""
    panels: tuple[PanelName, ...] = ()
    """Those that are lined; by default all that bound the compartment."""

    @property
    def resistance(self) -> float:
        return self.thickness / self.conductivity


class Compartment(Model):
    """Give `at` or `outline`. In a symmetric section it is mirrored."""

    name: Name
    at: Annotated[
        tuple[Point, ...],
        Field(max_length=MOST_POINTS),
        BeforeValidator(_one_or_more, json_schema_input_type=Point | list[Point]),
    ] = ()
    """[y, z], m: a point inside a closed cell, or a list with one for each cell of the tank."""
    outline: Annotated[tuple[Point, ...], Field(max_length=MOST_POINTS)] = ()
    """[y, z] points round a space that plating does not close, such as a hold under a hatch."""
    film: Film | None = None
    """W/m2K between its contents and the plating; by default that of a liquid."""
    insulation: Insulation | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if bool(self.at) == bool(self.outline):
            raise ValueError("give either 'at', a point inside a closed cell, or 'outline'")
        if self.outline and len(set(self.outline)) < 3:
            refuse([(("outline",), "encloses nothing; give at least three different points")])
        return self


class Fill(Model):
    """A liquid or, with `angle_of_repose`, a dry bulk cargo."""

    compartment: Name
    """Its name; with port or starboard after it for one side alone."""
    density: Density
    """t/m3."""
    level: Coordinate | None = None
    """z of the surface, m; by default the compartment is full."""
    air_pipe_head: Height = 0.0
    """m of the liquid above the top of a full compartment."""
    vapour_pressure: Annotated[float, Measure(Quantity.PRESSURE, 0.5, 2000)] = 0.0
    """kPa above the atmosphere, such as the setting of a relief valve."""
    angle_of_repose: Annotated[float, Measure(Quantity.ANGLE, 5, 60, "positive", 89)] | None = None
    """deg."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.air_pipe_head and self.level is not None:
            refuse([(("air_pipe_head",), "stands on a full compartment; remove it or 'level'")])
        if self.air_pipe_head and self.angle_of_repose:
            refuse([(("air_pipe_head",), "is for liquids; remove it or 'angle_of_repose'")])
        return self


def by_compartment(given: object) -> object:
    """`{Cargo: {density: 0.9}}` as a list of fills. A number alone is the density."""
    if not isinstance(given, dict):
        return given
    return [
        {**(fill if isinstance(fill, dict) else {"density": fill}), "compartment": name}
        for name, fill in given.items()
    ]
