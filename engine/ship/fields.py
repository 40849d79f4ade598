"""The kinds of field that the ship model is made of."""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator
from pydantic_core import CoreSchema, core_schema

from ..problems import KeyPath
from ..units import Quantity
from .numbers import split_quantity, unit_size

Sign = Literal["any", "positive", "not negative"]

# Nothing real is larger or smaller in N and mm, and products of such numbers stay finite.
_HUGE, _TINY = 1e24, 1e-15
_LIKELY_UNITS = ("mm", "m", "MPa", "Pa", "GPa", "psi", "kPa", "N m", "N")


class Model(BaseModel):
    """Frozen, and strict about its keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    _hints: ClassVar[dict[str, str]] = {}
    """Advice for unknown keys whose nearest known one would mislead."""

    @model_validator(mode="wrap")
    @classmethod
    def _name_unknown_keys(cls, data: Any, handler: Any) -> Any:
        # pydantic does not say which keys were allowed, so the nearest could not be suggested.
        if isinstance(data, dict) and not data.keys() <= (known := _keys(cls)):
            hint = cls._hints.get
            data = {k: v if k in known else Misplaced(known, hint(k)) for k, v in data.items()}
        return handler(data)


@dataclass(frozen=True)
class Misplaced:
    """Stands for the value of an unknown key, and carries the keys that were allowed."""

    known: frozenset[str]
    hint: str | None = None


_KEYS: dict[type[BaseModel], frozenset[str]] = {}


def _keys(model: type[BaseModel]) -> frozenset[str]:
    if model not in _KEYS:
        _KEYS[model] = frozenset(f.alias or name for name, f in model.model_fields.items())
    return _KEYS[model]


@dataclass(frozen=True)
class Measure:
    """Reads a number with or without a unit into internal units.

    `low` and `high` bound the magnitude of a bare number (zero aside), in the quantity's standard
    unit. `most` bounds it whatever the unit.
    """

    quantity: Quantity
    low: float = 0.0
    high: float = math.inf
    sign: Sign = "any"
    most: float = math.inf

    def __call__(self, given: object) -> float:
        if isinstance(given, str):
            readings, unit = split_quantity(given)
        elif isinstance(given, int | float) and not isinstance(given, bool):
            readings, unit = [float(given)], ""
        else:
            example = f" and a unit, such as {self.quantity.unit}" if self.quantity.unit else ""
            raise ValueError(f"expected a number{example}")
        standard = self.quantity.factor
        size = unit_size(unit, self.quantity) if unit else standard
        if len(readings) > 1:
            plausible = [r for r in readings if self._plausible(r * size / standard)]
            if len(plausible) != 1:
                a, b = readings
                raise ValueError(f"'{given}' is ambiguous: write {a:g} or {b:g}, without a comma")
            readings = plausible
        value = readings[0] * size
        if not math.isfinite(value):
            raise ValueError(f"{given} is not a finite number")
        if self.sign == "positive" and value <= 0:
            raise ValueError(f"must be greater than zero, but is {given}")
        if self.sign == "not negative" and value < 0:
            raise ValueError(f"must not be negative, but is {given}")
        if not unit and not self._plausible(readings[0]):
            raise ValueError(self._out_of_range(readings[0]))
        if abs(value) > min(self.most * standard, _HUGE) or 0 < value < _TINY * (self.low > 0):
            limit = f": at most {self.most:g} {self.quantity.unit}" if self.most < math.inf else ""
            raise ValueError(f"{given} is not physically possible{limit.rstrip()}")
        return value

    def _plausible(self, number: float) -> bool:
        return number == 0 or self.low <= abs(number) <= self.high

    def _out_of_range(self, number: float) -> str:
        unit, factors = self.quantity.unit, self.quantity.factors
        text = f"{number:g} is outside the range {self.low:g} to {self.high:g}"
        if not unit:
            return text
        text += f" of a bare number, which is read as {unit}"
        for other in _LIKELY_UNITS:
            if other in factors and self._plausible(number * factors[other] / factors[unit]):
                return f"{text}; it is probably in {other}: write '{number:g} {other}'"
        return f"{text}; write its unit if it is meant"

    def __get_pydantic_core_schema__(self, source: object, handler: Any) -> CoreSchema:
        # Through the handler, so that a field's own bounds (le, ge) hold too.
        return core_schema.no_info_before_validator_function(self.__call__, handler(source))

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, Any]:
        return {"type": ["number", "string"]}


def quantity(kind: Quantity, *, positive: bool = False) -> Measure:
    """For a setting with a unit: `Annotated[float, quantity(Quantity.STRESS)]`."""
    return Measure(kind, sign="positive" if positive else "any")


Number = Annotated[float, Measure(Quantity.NUMBER)]
Factor = Annotated[float, Measure(Quantity.NUMBER, 0.01, 10, "positive", most=10)]
Share = Annotated[float, Measure(Quantity.NUMBER, 0, 1, "not negative", most=1)]
Dimension = Annotated[float, Measure(Quantity.LENGTH, 0.05, 600, "positive", most=1e4)]
Height = Annotated[float, Measure(Quantity.LENGTH, 0, 100, "not negative", most=2e4)]
Station = Annotated[float, Measure(Quantity.LENGTH, 0, 600, most=1e4)]
Coordinate = Annotated[float, Measure(Quantity.LENGTH, 0, 100, most=1e3)]
Thickness = Annotated[float, Measure(Quantity.SCANTLING, 1, 300, "positive", most=2e3)]
Corrosion = Annotated[float, Measure(Quantity.SCANTLING, 0.05, 20, "not negative")]
Spacing = Annotated[float, Measure(Quantity.SCANTLING, 50, 1e5, "positive", most=1e6)]
Girth = Annotated[float, Measure(Quantity.SCANTLING, 25, 3e5, "not negative")]
Stress = Annotated[float, Measure(Quantity.STRESS, 0, 3000)]
Pressure = Annotated[float, Measure(Quantity.PRESSURE, 0, 5000)]
Moment = Annotated[float, Measure(Quantity.MOMENT, 0, 1e8)]
Force = Annotated[float, Measure(Quantity.FORCE, 0, 2e6)]
TemperatureChange = Annotated[float, Measure(Quantity.TEMPERATURE, 0, 600, most=2000)]
Tilt = Annotated[float, Measure(Quantity.ANGLE, 0, 20, "not negative", most=45)]
Density = Annotated[float, Measure(Quantity.DENSITY, 0.05, 25, "positive", most=25)]
Point = tuple[Coordinate, Coordinate]


def _name(given: object) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise ValueError("expected a name; put it in quotes if it holds [ ] { } or a colon")
    text = str(given).strip()
    if not 0 < len(text) <= 200:
        raise ValueError("a name needs 1 to 200 characters")
    if not text.isprintable() and any(unicodedata.category(c) in ("Cc", "Cs") for c in text):
        raise ValueError("a name must be one line without control characters")
    return text


def _word(given: object) -> object:
    return "-".join(given.lower().replace("_", " ").split()) if isinstance(given, str) else given


Name = Annotated[str, BeforeValidator(_name, json_schema_input_type=str | float)]
ANY_CASE = BeforeValidator(_word)
"""For a Literal of words: "Inner Bottom " is read as inner-bottom."""


def _in_order(points: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    positions = [position for position, _ in points]
    if not points:
        raise ValueError("the table is empty; give at least one [position, value] pair")
    if len(set(positions)) < len(positions):
        raise ValueError("two points share one position; for a step, set them 1 mm apart")
    if positions not in (sorted(positions), sorted(positions, reverse=True)):
        raise ValueError("the table's positions must rise or fall throughout")
    return tuple(sorted(points))


def _as_table(given: object) -> object:
    return given if isinstance(given, list | tuple) else [(0.0, given)]


IN_ORDER = AfterValidator(_in_order)
OR_CONSTANT = BeforeValidator(
    _as_table, json_schema_input_type=float | str | list[tuple[float | str, float | str]]
)
"""For a table of [position, value] pairs that may be given as one value."""


def repeated_names(key: str, names: Iterable[str]) -> Iterator[tuple[KeyPath, str]]:
    """A fault for each entry of the list `key` whose name was used before."""
    seen: set[str] = set()
    for index, name in enumerate(names):
        if name in seen:
            yield (key, index, "name"), f"duplicate name '{name}'; give each entry its own"
        seen.add(name)
