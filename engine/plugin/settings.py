"""A settings model read as data, for the docs, the report and the worked calculations."""

from typing import Any, NamedTuple, get_args

from ..ship.fields import Measure
from ..units import Quantity
from .context import Settings


class Setting(NamedTuple):
    name: str
    value: Any
    """In internal units."""
    quantity: Quantity
    meaning: str
    ours: bool
    """The default is hullcheck's choice and not the source's."""
    given: bool
    """Set in the ship file."""


def list_settings(settings: Settings) -> list[Setting]:
    listed = []
    for name, field in type(settings).model_fields.items():
        nested = [m for part in get_args(field.annotation) for m in get_args(part)]
        measures = [m for m in (*field.metadata, *nested) if isinstance(m, Measure)]
        extra = field.json_schema_extra
        listed.append(
            Setting(
                name=name,
                value=getattr(settings, name),
                quantity=measures[0].quantity if measures else Quantity.NUMBER,
                meaning=field.description or "",
                ours=isinstance(extra, dict) and bool(extra.get("ours")),
                given=name in settings.model_fields_set,
            )
        )
    return listed
