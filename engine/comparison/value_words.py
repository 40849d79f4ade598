"""Values as a designer writes them."""

import math
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from ..output import numbers
from ..ship.profiles import Profile
from ..units import Quantity, System
from .values import Form, likeness, stated

_MOST_LISTED = 6


def _constant(value: Any, form: Form) -> tuple[Any, Form]:
    if form.curve and isinstance(value, tuple) and len(value) == 1:
        return value[0][1], Form(form.quantities[1:])
    return value, form


def _bare(value: Any, form: Form, system: System, digits: int) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and math.isfinite(value):
        return numbers.figures(form.shown(value, system), digits)
    if isinstance(value, Profile) and system == "us":
        inch = Quantity.SCANTLING.shown(system)[1]
        sizes: dict[str, Any] = {
            k: round(v / inch, 3) for k, v in vars(value).items() if k != "kind"
        }
        return f"{replace(value, **sizes)} in"
    if isinstance(value, BaseModel) and type(value).__str__ is BaseModel.__str__:
        parts = [(k, words(v, f, system)) for k, v, f in stated(value) if k != "name"]
        return ", ".join(f"{key.replace('_', ' ')} {text}" for key, text in parts)
    if isinstance(value, dict) and value:
        return ", ".join(f"{key} {words(part, form, system)}" for key, part in value.items())
    if isinstance(value, tuple) and value:
        if isinstance(value[0], BaseModel):
            names = [getattr(v, "name", None) or f"({words(v, form, system)})" for v in value]
        else:
            names = [_bare(v, f, system, digits) for v, f in form.inside(value)]
        more = f" and {len(names) - _MOST_LISTED} more" * (len(names) > _MOST_LISTED)
        text = ", ".join(names[:_MOST_LISTED]) + more
        return text if isinstance(value[0], str | BaseModel) else f"[{text}]"
    return "none" if value is None or value == () else str(value)


def _unit(value: Any, form: Form, system: System) -> str:
    while isinstance(value, tuple) and value:
        value = value[0]
    if not isinstance(value, float):
        return ""
    if form.absolute:
        return " °F" if system == "us" else " °C"
    units = dict.fromkeys(numbers.unit_text(q.shown(system)[0]) for q in form.quantities)
    shown = [unit for unit in units if unit]
    return f" ({', '.join(shown)})" if len(shown) > 1 else "".join(f" {unit}" for unit in shown)


def words(value: Any, form: Form, system: System) -> str:
    value, form = _constant(value, form)
    return _bare(value, form, system, 5) + _unit(value, form, system)


def from_to(old: Any, new: Any, form: Form, system: System) -> str:
    """As in "13 -> 12 mm", with figures enough to tell the two apart."""
    if _tables_alike(old, new):
        return _moved_points(old, new, form, system)
    (old, old_form), (new, new_form) = _constant(old, form), _constant(new, form)
    for digits in range(5 if system == "si" else 4, 13):
        before, after = _bare(old, old_form, system, digits), _bare(new, new_form, system, digits)
        if before != after:
            break
    old_unit, new_unit = _unit(old, old_form, system), _unit(new, new_form, system)
    return f"{before}{old_unit * (old_unit != new_unit)} -> {after}{new_unit}"


def _tables_alike(old: Any, new: Any) -> bool:
    if not (isinstance(old, tuple) and isinstance(new, tuple) and len(old) == len(new) > 1):
        return False
    return all(isinstance(point, tuple) for point in (*old, *new))


def _moved_points(old: Any, new: Any, form: Form, system: System) -> str:
    """Only those of a table or a path that differ."""
    along, across, both = form.column(0, 2), form.column(1, 2), Form(form.quantities)
    said: dict[str, list[str]] = {}
    for n, (a, b) in enumerate(zip(old, new, strict=True), 1):
        if likeness(a, b, both) != "different":
            continue
        if form.curve and likeness(a[0], b[0], along) != "different":
            text, where = from_to(a[1], b[1], across, system), f"at {words(b[0], along, system)}"
        else:
            text, where = from_to(a, b, both, system), f"at point {n}"
        said.setdefault(text, []).append(where)
    parts = [
        f"{text} {' and '.join(at) if len(at) < 3 else f'at {len(at)} points'}"
        for text, at in said.items()
    ]
    return "; ".join(parts[:3]) + f"; and {len(parts) - 3} more" * (len(parts) > 3)
