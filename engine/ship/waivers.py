"""Failures that someone has accepted."""

from typing import Annotated, Literal

from pydantic import Field

from ..units import Quantity
from .fields import ANY_CASE, Measure, Model, Name, Point
from .references import CriterionName, PanelName, SectionName


class Waiver(Model):
    criterion: CriterionName
    check: Name
    section: SectionName | None = None
    panel: PanelName | None = None
    position: Point | None = None
    """[y, z], m: a point of the plate field, or the foot of the longitudinal."""
    kind: Annotated[Literal["plate", "longitudinal"], ANY_CASE] | None = None
    element: Name | None = None
    """In place of the above: an entry of `plates`, `cylinders` or `deckhouses`."""
    utilisation: Annotated[float, Measure(Quantity.NUMBER, 1, 100, "positive")]
    """The most that is accepted."""
    reason: Annotated[str, Field(min_length=1, max_length=2000)]
    accepted_by: Name
