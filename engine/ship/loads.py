"""Load cases."""

from collections.abc import Hashable
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Discriminator, Tag

from .compartments import Acceleration, Fill, by_compartment
from .fields import (
    ANY_CASE,
    IN_ORDER,
    OR_CONSTANT,
    Coordinate,
    Force,
    Height,
    Model,
    Moment,
    Name,
    Pressure,
    Station,
    TemperatureChange,
)
from .holds import Lengthwise
from .references import PanelName, SectionName
from .surroundings import Surroundings

Curve = tuple[tuple[float, float], ...]
"""Values by position: linear between the points, constant beyond them."""
ZERO: Curve = ((0.0, 0.0),)

MomentCurve = Annotated[tuple[tuple[Station, Moment], ...], IN_ORDER, OR_CONSTANT]
ShearCurve = Annotated[tuple[tuple[Station, Force], ...], IN_ORDER, OR_CONSTANT]
TemperatureCurve = Annotated[tuple[tuple[Coordinate, TemperatureChange], ...], IN_ORDER]


def _word_or_curve(given: object) -> str:
    return "<word>" if isinstance(given, str) and given.strip()[:1].isalpha() else "<curve>"


WaveMoment = Annotated[
    Annotated[Literal["hogging", "sagging"], ANY_CASE, Tag("<word>")]
    | Annotated[MomentCurve, Tag("<curve>")],
    Discriminator(_word_or_curve),
]
WaveShear = Annotated[
    Annotated[Literal["positive", "negative"], ANY_CASE, Tag("<word>")]
    | Annotated[ShearCurve, Tag("<curve>")],
    Discriminator(_word_or_curve),
]


class OnPanel(Model):
    """Reaches the panel of that name in every section and on both sides, unless narrowed."""

    panel: PanelName
    section: SectionName | None = None
    side: Annotated[Literal["port", "starboard", "centre"], ANY_CASE] | None = None


class PanelPressure(OnPanel):
    value: Annotated[tuple[tuple[Coordinate, Pressure], ...], IN_ORDER, OR_CONSTANT]
    """kPa, or [[z, kPa], ...]; positive on the smooth side."""


class PanelTemperature(OnPanel):
    value: TemperatureChange


def _by_panel(given: object) -> object:
    if isinstance(given, dict):
        return [{"panel": panel, "value": value} for panel, value in given.items()]
    return given


class Temperature(Model):
    """Changes from the stress-free state. The parts are summed."""

    by_height: TemperatureCurve = ZERO
    by_breadth: TemperatureCurve = ZERO
    add: Annotated[
        tuple[PanelTemperature, ...],
        BeforeValidator(_by_panel, json_schema_input_type=list[PanelTemperature] | dict[str, Any]),
    ] = ()
    surroundings: Surroundings | None = None
    along: Lengthwise | None = None


class LoadCase(Model):
    name: Name
    still_water_moment: MomentCurve = ZERO
    """kNm, or [[x, kNm], ...]; hogging positive."""
    still_water_shear: ShearCurve = ZERO
    wave_moment: WaveMoment = ZERO
    """As the still-water moment, or hogging or sagging for the value of UR S11."""
    wave_shear: WaveShear = ZERO
    """As the still-water shear, or positive or negative for the value of UR S11."""
    draught: Height | None = None
    """m. Gives static sea pressure on wetted panels."""
    wave_head: Coordinate = 0.0
    """m by which the waterline is raised."""
    pressures: Annotated[
        tuple[PanelPressure, ...],
        BeforeValidator(_by_panel, json_schema_input_type=list[PanelPressure] | dict[str, Any]),
    ] = ()
    fills: Annotated[
        tuple[Fill, ...],
        BeforeValidator(by_compartment, json_schema_input_type=list[Fill] | dict[str, Any]),
    ] = ()
    vertical_acceleration: Acceleration = 0.0
    """g, upward, on what fills the compartments."""
    temperature: Temperature | None = None
    dynamic: bool | None = None
    """Static plus dynamic, for the rules' acceptance criteria. By default, if it has a wave or
    an acceleration."""

    @property
    def is_dynamic(self) -> bool:
        if self.dynamic is not None:
            return self.dynamic
        waves = (self.wave_moment, self.wave_shear)
        return bool(self.wave_head or self.vertical_acceleration) or any(
            isinstance(wave, str) or any(value for _, value in wave) for wave in waves
        )

    @property
    def surroundings(self) -> Surroundings | None:
        return self.temperature.surroundings if self.temperature else None

    @property
    def thermal_state(self) -> Hashable:
        """Load cases in which this is equal have the same temperatures."""
        if self.surroundings is None:
            return self.temperature
        return self.temperature, self.draught, tuple((f.compartment, f.level) for f in self.fills)

    @property
    def waterline(self) -> float | None:
        return None if self.draught is None else self.draught + self.wave_head
