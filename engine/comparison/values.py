"""Single values of a ship file: their kind of quantity, and when two are the same."""

import functools
import math
from collections.abc import Iterator
from dataclasses import astuple
from typing import Any, Literal, NamedTuple, get_args

from pydantic import BaseModel

from ..ship.fields import IN_ORDER, Measure
from ..ship.profiles import Profile
from ..ship.surroundings import FREEZING_FAHRENHEIT, Surroundings
from ..units import Quantity, System

Likeness = Literal["equal", "rounded", "different"]

LEAST_FIGURES = 3
"""A conversion to another unit that is rounded more coarsely than this is a change."""
_NOISE = 1e-9
_MOST_FIGURES = 9


class Form(NamedTuple):
    """What a field's type says of its values."""

    quantities: tuple[Quantity, ...] = ()
    """One for a number; one a column for a point or a table."""
    curve: bool = False
    absolute: bool = False
    """A temperature in degC, and not a change of one."""

    def shown(self, value: float, system: System) -> float:
        if self.absolute:
            return _fahrenheit(value) if system == "us" else value
        return value / self.quantity.shown(system)[1]

    @property
    def unit(self) -> str:
        return "degC" if self.absolute else self.quantity.unit

    def column(self, index: int, of: int) -> "Form":
        return Form(self.quantities[index : index + 1]) if of == len(self.quantities) else self

    def inside(self, values: tuple[Any, ...]) -> Iterator[tuple[Any, "Form"]]:
        for index, value in enumerate(values):
            yield value, self if isinstance(value, tuple) else self.column(index, len(values))

    @property
    def quantity(self) -> Quantity:
        return self.quantities[0] if self.quantities else Quantity.NUMBER


SCANTLING = Form((Quantity.SCANTLING,))


def _fahrenheit(celsius: float) -> float:
    return FREEZING_FAHRENHEIT + 1.8 * celsius


@functools.cache
def form_of(model: type[BaseModel], key: str) -> Form:
    def parts(annotation: object) -> Iterator[object]:
        yield annotation
        for argument in get_args(annotation):
            yield from parts(argument)

    field = model.model_fields[key]
    found = [*field.metadata, *parts(field.annotation)]
    quantities = tuple(part.quantity for part in found if isinstance(part, Measure))
    return Form(quantities, any(part is IN_ORDER for part in found), model is Surroundings)


def _figures(number: float) -> int:
    """How many significant figures write it."""
    for count in range(1, _MOST_FIGURES + 1):
        if math.isclose(float(f"{number:.{count}g}"), number, rel_tol=1e-13):
            return count
    return _MOST_FIGURES + 1


def _is_conversion(written: float, exact: float, quantity: Quantity) -> bool:
    """Whether one is the other, put in another unit and rounded.

    The model keeps no units, but a number is short only in the unit that it was written in.
    """
    size = min(quantity.factors.values(), key=lambda size: _figures(written / size))
    count = _figures(written / size)
    if count > _MOST_FIGURES or _figures(exact / size) <= max(count, 6):
        return False
    rounded = float(f"{exact / size:.{max(count, LEAST_FIGURES)}g}")
    return math.isclose(rounded, written / size, rel_tol=_NOISE)


def _of_numbers(a: float, b: float, quantity: Quantity) -> Likeness:
    if math.isclose(a, b, rel_tol=_NOISE):
        return "equal"
    # 25.4 mm happens to be short in inches, but beside 25.5 mm it was written in millimetres.
    short = max(_figures(a / quantity.factor), _figures(b / quantity.factor)) <= 4
    one_unit = short and not math.isclose(a, b, rel_tol=5e-4)
    if quantity is Quantity.NUMBER or one_unit or not math.isclose(a, b, rel_tol=0.006):
        return "different"
    converted = _is_conversion(a, b, quantity) or _is_conversion(b, a, quantity)
    return "rounded" if converted else "different"


def _of_temperatures(a: float, b: float) -> Likeness:
    if math.isclose(a, b, abs_tol=_NOISE):
        return "equal"
    # What was converted from degF is not short in degC.
    converted = max(_figures(a), _figures(b)) > _MOST_FIGURES and abs(a - b) <= 0.05 + _NOISE
    return "rounded" if converted else "different"


def _dimensions(profile: Profile) -> tuple[float, ...]:
    """As they are written."""
    _, web_height, web, width, flange = astuple(profile)
    height = web_height if profile.kind == "tee" else profile.height
    return (height, web) if profile.kind == "bulb" else (height, web, width, flange)


def _corners(curve: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    """Without the points that the others imply. A constant stands at zero."""
    kept: list[tuple[float, float]] = []
    for index, (x, y) in enumerate(curve):
        x0, y0 = kept[-1] if kept else (x - 1, y)
        x1, y1 = curve[index + 1] if index + 1 < len(curve) else (x + 1, y)
        if not math.isclose((y - y0) / (x - x0), (y1 - y) / (x1 - x), rel_tol=_NOISE):
            kept.append((x, y))
    return tuple(kept) or ((0.0, curve[0][1]),)


def likeness(a: Any, b: Any, form: Form) -> Likeness:
    if a == b:
        return "equal"
    if isinstance(a, float) and isinstance(b, float):
        if form.absolute:
            return _of_temperatures(a, b)
        return _of_numbers(a, b, form.quantity)
    if isinstance(a, Profile) and isinstance(b, Profile) and a.kind == b.kind:
        return likeness(_dimensions(a), _dimensions(b), SCANTLING)
    if not (isinstance(a, tuple) and isinstance(b, tuple)):
        return "different"
    found: set[Likeness] = {"different"}
    if len(a) == len(b):
        pairs = zip(Form(form.quantities).inside(a), b, strict=True)
        found = {likeness(x, y, inner) for (x, inner), y in pairs}
    if "different" in found and form.curve and a and b:
        return likeness(_corners(a), _corners(b), Form(form.quantities))
    return "different" if "different" in found else "rounded" if "rounded" in found else "equal"


def key_of(model: type[BaseModel], field: str) -> str:
    """As the ship file spells it."""
    return model.model_fields[field].alias or field


def stated(model: BaseModel) -> Iterator[tuple[str, Any, Form]]:
    """The keys that differ from their defaults."""
    for name, field in type(model).model_fields.items():
        if (value := getattr(model, name)) != field.get_default(call_default_factory=True):
            yield key_of(type(model), name), value, form_of(type(model), name)


def plain(value: Any, form: Form) -> Any:
    """For JSON, in its units."""
    if isinstance(value, float):
        return float(f"{value / form.quantity.factor:.15g}") if math.isfinite(value) else None
    if isinstance(value, BaseModel):
        return {key: plain(part, inner) for key, part, inner in stated(value)}
    if isinstance(value, dict):
        return {str(key): plain(part, form) for key, part in value.items()}
    if isinstance(value, tuple | list):
        return [plain(part, inner) for part, inner in form.inside(tuple(value))]
    return value if value is None or isinstance(value, int | str) else str(value)
