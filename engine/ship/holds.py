"""What changes along the ship: holds, their bulkheads and plating, and the temperature."""

import itertools
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Field, model_validator

from ..problems import KeyPath, refuse, unknown
from ..units import Quantity
from .fields import IN_ORDER, Measure, Model, Name, Station, Thickness, repeated_names
from .references import PanelName

if TYPE_CHECKING:
    from .loads import LoadCase
    from .section import Section

Faults = Iterator[tuple[KeyPath, str]]

MOST_HOLDS = 30
TOUCHING = 0.01
"""mm. Positions along the ship that lie closer than this are one, whatever their units."""

_BulkheadThickness = Annotated[float, Measure(Quantity.SCANTLING, 1, 300, "not negative", 2e3)]
_Factor = Annotated[float, Measure(Quantity.NUMBER, 0, 1, "not negative", 1)]


class ThicknessStep(Model):
    """A stretch of a hold over which a panel is not as thick as the section shows it."""

    panel: PanelName
    strake: Annotated[int, Field(ge=1)] | None = None
    """Counted along the panel's path, from 1; by default every strake."""
    thickness: Thickness
    """mm, gross."""
    start: Station | None = None
    """m; by default the hold's."""
    end: Station | None = None
    """m; by default the hold's."""


class Hold(Model):
    """A length of the ship that has this section, between two transverse bulkheads."""

    name: Name
    start: Station
    """x of the aft bulkhead, m."""
    end: Station
    """x of the forward bulkhead, m."""
    bulkhead_thickness: _BulkheadThickness
    """mm, at both ends; 0 for none. Where two holds meet, the thicker counts."""
    web_thickness: Thickness | None = None
    """mm, of the floors and webs in a double hull; by default the mean of the plating."""
    steps: Annotated[tuple[ThicknessStep, ...], Field(max_length=100)] = ()
    """Plating whose thickness differs from the section's."""

    def extent_of(self, step: ThicknessStep) -> tuple[float, float]:
        return (
            self.start if step.start is None else step.start,
            self.end if step.end is None else step.end,
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.end - self.start <= TOUCHING:
            refuse([(("end",), f"must lie forward of the start, at x = {self.start / 1e3:g} m")])
        refuse(self._step_faults())
        return self

    def _step_faults(self) -> Faults:
        for index, step in enumerate(self.steps):
            start, end = self.extent_of(step)
            if min(start, end) < self.start - TOUCHING or max(start, end) > self.end + TOUCHING:
                extent = f"x = {self.start / 1e3:g} to {self.end / 1e3:g} m"
                yield ("steps", index), f"reaches beyond its hold; keep it within {extent}"
            elif end - start <= TOUCHING:
                yield ("steps", index), "has no length; its end must lie forward of its start"
            elif any(self._overlap(step, other) for other in self.steps[:index]):
                yield ("steps", index), f"overlaps another step of '{step.panel}'; shorten one"

    def _overlap(self, a: ThicknessStep, b: ThicknessStep) -> bool:
        same_plate = a.panel == b.panel and (a.strake == b.strake or None in (a.strake, b.strake))
        starts, ends = zip(self.extent_of(a), self.extent_of(b), strict=True)
        return same_plate and min(ends) - max(starts) > TOUCHING


class Lengthwise(Model):
    """Where along the ship a temperature holds: give `holds` or `factors`."""

    holds: tuple[Name, ...] = ()
    """The holds that have the temperature."""
    factors: (
        Annotated[tuple[tuple[Station, _Factor], ...], Field(max_length=200), IN_ORDER] | None
    ) = None
    """[[x, factor], ...]: 1 where the temperature holds in full, 0 where `elsewhere` does."""
    elsewhere: Name | None = None
    """The load case whose temperature the rest of the ship has. By default it has no change,
    or, with `surroundings`, the same weather and empty compartments."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if bool(self.holds) == bool(self.factors):
            raise ValueError("give either 'holds' or 'factors'")
        return self


def hold_problems(sections: Sequence["Section"], load_cases: Sequence["LoadCase"]) -> Faults:
    """The faults that show only when holds, panels and load cases are seen together."""
    for index, section in enumerate(sections):
        for path, message in _section_faults(section):
            yield ("sections", index, *path), message
    by_name = {case.name: case for case in load_cases}
    for index, case in enumerate(load_cases):
        if not (along := case.temperature and case.temperature.along):
            continue
        key = ("load_cases", index, "temperature", "along")
        if not any(section.holds for section in sections):
            yield key, "no section has 'holds', so this would have no effect; describe them"
            continue
        for position, name in enumerate(along.holds):
            for message in _named_hold_faults(name, sections):
                yield (*key, "holds", position), message
        if along.elsewhere is None:
            continue
        if (other := by_name.get(along.elsewhere)) is None:
            yield (*key, "elsewhere"), unknown("load case", along.elsewhere, by_name)
        elif other.temperature and other.temperature.along:
            reason = f"'{other.name}' varies along the ship itself; name a case without 'along'"
            yield (*key, "elsewhere"), reason


def _section_faults(section: "Section") -> Faults:
    holds = section.holds
    if len(holds) > MOST_HOLDS:
        yield ("holds",), f"{len(holds)} holds are past the limit of {MOST_HOLDS} a section"
        return
    yield from repeated_names("holds", (hold.name for hold in holds))
    in_order = sorted(enumerate(holds), key=lambda entry: entry[1].start)
    for (_, aft), (index, forward) in itertools.pairwise(in_order):
        if forward.start < aft.end - TOUCHING:
            reason = f"lies inside '{aft.name}', which ends at x = {aft.end / 1e3:g} m; move one"
            yield ("holds", index, "start"), reason
    panels = {panel.name: panel for panel in section.panels}
    for index, hold in enumerate(holds):
        for position, step in enumerate(hold.steps):
            key = ("holds", index, "steps", position)
            if (panel := panels.get(step.panel)) is None:
                yield (*key, "panel"), unknown("panel", step.panel, panels)
            elif step.strake and step.strake > (count := len(panel.thicknesses)):
                yield (*key, "strake"), f"'{panel.name}' has no such strake; the last is {count}"
            elif step.thickness <= panel.corrosion:
                reason = f"the panel's {panel.corrosion:g} mm of corrosion leaves nothing of it"
                yield (*key, "thickness"), f"{reason}; increase it"


def _named_hold_faults(name: str, sections: Sequence["Section"]) -> Iterator[str]:
    known = [hold for section in sections for hold in section.holds]
    named = [hold for hold in known if hold.name == name]
    if not named:
        yield unknown("hold", name, (hold.name for hold in known))
    # Each section is solved by itself, so it would miss the heat of a neighbour it does not list.
    for section in sections:
        if all(hold.name != name for hold in section.holds) and any(
            min(a.end, b.end) - max(a.start, b.start) > -TOUCHING
            for a in named
            for b in section.holds
        ):
            yield f"'{name}' adjoins the holds of section '{section.name}'; list it there too"
