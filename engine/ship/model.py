"""The ship file as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PrivateAttr

from ..units import Quantity
from .cylinder import Cylinder
from .deckhouse import Deckhouse
from .fields import Dimension, Measure, Model, Name
from .gaugings import Gauging
from .loads import LoadCase
from .materials import Material, built_in
from .office import Office
from .plates import Plate
from .references import CriterionName
from .section import Section
from .waivers import Waiver

FORMAT = 1


class Particulars(Model):
    name: Name = "Unnamed ship"
    revision: Name | None = None
    length: Dimension | None = None
    """The rule length, m."""
    breadth: Dimension | None = None
    depth: Dimension | None = None
    draught: Dimension | None = None
    """The scantling draught, m."""
    block_coefficient: Annotated[float, Measure(Quantity.NUMBER, 0.1, 1, "positive", 1)] | None = (
        None
    )


@dataclass(frozen=True)
class InputFile:
    """A file that was read, kept whole so that a report can say what it rests on."""

    path: Path
    content: bytes


def _format(given: object) -> object:
    if str(given).strip() != str(FORMAT):
        raise ValueError(f"this hullcheck reads format {FORMAT}, not {given}; a newer one may")
    return FORMAT


class Ship(Model):
    """A ship description, validated."""

    format: Annotated[Literal[1], BeforeValidator(_format)]
    particulars: Particulars = Field(default_factory=Particulars, alias="ship")
    materials: dict[Name, Material] = Field(default_factory=dict)
    """Beside the built-in grades."""
    sections: Annotated[tuple[Section, ...], Field(max_length=500)] = ()
    load_cases: Annotated[tuple[LoadCase, ...], Field(max_length=10_000)] = ()
    plates: tuple[Plate, ...] = ()
    cylinders: Annotated[tuple[Cylinder, ...], Field(max_length=1000)] = ()
    deckhouses: Annotated[tuple[Deckhouse, ...], Field(max_length=100)] = ()
    gaugings: Annotated[tuple[Gauging, ...], Field(max_length=20_000)] = ()
    """Thicknesses measured in service. The sections stay as designed; the structure takes these."""
    criteria: tuple[CriterionName, ...] = ("core",)
    """Ids of criteria, and names of sets."""
    settings: dict[CriterionName, dict[str, Any]] = Field(default_factory=dict)
    """By criterion; `hullcheck explain ID` lists each one's."""
    waivers: tuple[Waiver, ...] = ()
    report: Office = Field(default_factory=Office)

    _inputs: tuple[InputFile, ...] = PrivateAttr(())
    _warnings: tuple[str, ...] = PrivateAttr(())

    @property
    def inputs(self) -> tuple[InputFile, ...]:
        """Every file that was read, the ship file first."""
        return self._inputs

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the reader accepted but wants known."""
        return self._warnings

    @property
    def all_materials(self) -> Mapping[str, Material]:
        return {**built_in(), **self.materials}

    def material(self, name: str) -> Material:
        return self.materials.get(name) or built_in()[name]

    def station(self, section: Section) -> float:
        """The section's x, which is amidships unless the file says otherwise."""
        return (self.particulars.length or 0.0) / 2 if section.x is None else section.x

    def gaugings_of(self, section: Section) -> tuple[Gauging, ...]:
        panels = {panel.name for panel in section.panels}
        return tuple(
            gauging
            for gauging in self.gaugings
            if gauging.section in (None, section.name) and gauging.panel in panels
        )
