"""Failures that someone has accepted."""

import re
from typing import Annotated, ClassVar, Self

from pydantic import BeforeValidator, Field, model_validator

from ..problems import refuse
from ..structure.elements import Kind
from ..units import Quantity
from .fields import ANY_CASE, Measure, Model, Name, Point
from .references import CriterionName, PanelName, SectionName
from .section import Faults

_PRINTED = re.compile(
    r"[(\[]?\s*(?:y\s*=?\s*)?(?P<y>[^;]+?)\s*(?:;|,\s|,?\s*(?=z))\s*(?:z\s*=?\s*)?(?P<z>[^;)\]]+?)"
    r"\s*[)\]]?\s*(?P<unit>mm|m|ft|in)?"
)


def _as_printed(given: object) -> object:
    """Reads "y 1.50, z 0.00 m" and "(4.92, 0.00) ft" as well as a pair."""
    if not isinstance(given, str):
        return given
    if len(given) > 80 or not (match := _PRINTED.fullmatch(given.strip())):
        raise ValueError("expected y and z, such as [9.5, 0]")
    unit = match["unit"] or "".join(re.findall("[a-z]+$", match["z"]))
    return [f"{part} {unit}" if part[-1].isdigit() else part for part in match.group("y", "z")]


def _one_line(given: object) -> object:
    if not isinstance(given, str):
        return given
    return " ".join("".join(c if c.isprintable() else " " for c in given).split())


class Waiver(Model):
    """Accepts the failure of one check at one place, up to a stated utilisation."""

    _hints: ClassVar = {
        "place": "write 'section', 'panel' and 'position' beside 'check', with nothing above them",
        "side": "the sign of y in 'position' gives the side, positive to port; remove it",
    }

    criterion: CriterionName
    check: Name
    section: SectionName | None = None
    """Alone, for a check of the whole section."""
    panel: PanelName | None = None
    position: (
        Annotated[Point, BeforeValidator(_as_printed, json_schema_input_type=Point | str)] | None
    ) = None
    """[y, z], m: a point of the plate field, or the foot of the longitudinal."""
    both_sides: bool = False
    """The mirror image at -y is accepted too."""
    element: Name | None = None
    """In place of the above: an entry of `plates`, `cylinders` or `deckhouses`."""
    kind: Annotated[Kind, ANY_CASE] | None = None
    """Holds the waiver to one kind of element, where the check is made on several."""
    utilisation: Annotated[float, Measure(Quantity.NUMBER, 0, 100, "positive", most=100)]
    """The most that is accepted."""
    reason: Annotated[str, Field(min_length=1, max_length=2000), BeforeValidator(_one_line)]
    accepted_by: Name

    @property
    def place(self) -> str:
        """As the file gives it."""
        parts = ["/".join(filter(None, (self.element, self.section, self.panel))), self.kind]
        if self.position:
            y, z = (coordinate / 1e3 for coordinate in self.position)
            across = f"±{abs(y):g}" if self.both_sides else f"{y:g}"
            parts.append(f"at y {across}, z {z:g} m")
        return " ".join(filter(None, parts))

    @model_validator(mode="after")
    def _check(self) -> Self:
        refuse(self._faults())
        return self

    def _faults(self) -> Faults:
        if self.utilisation <= 1:
            yield ("utilisation",), "must be above 1: give the most that is accepted, such as 1.08"
        if self.element and (self.section or self.panel or self.position):
            yield ("element",), "give either 'element', or 'section' with 'panel' and 'position'"
        elif not (self.element or self.section):
            yield (), "add the place: 'section' with 'panel' and 'position', or 'element'"
        elif self.panel and not self.position:
            yield (), "add 'position': a waiver is for one plate field or longitudinal, not a panel"
        elif self.position and not self.panel:
            yield (), "add 'panel', or leave out 'position' for a check of the whole section"
        elif self.both_sides and not self.position:
            yield ("both_sides",), "mirrors 'position', and there is none; remove it"
