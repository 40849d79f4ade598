"""The stress state that every criterion sees.

Loads and stresses are arrays of load case x element, in N and mm. Tension and hogging are
positive; pressure is positive on the plate's smooth side.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Protocol, TypeVar

import numpy as np

from ..arrays import Floats, Labels, Mask, lock
from ..ship.loads import LoadCase
from ..ship.section import Section
from ..structure.elements import Place, PlateFields, Stiffeners
from ..structure.section import SectionStructure
from .girder import GirderLoads
from .pieces import Pieces
from .temperature import plating_temperatures


class Named(Protocol):
    @property
    def name(self) -> str: ...


def case_names(loads: Iterable[Named]) -> Labels:
    """The names as a column, load case x 1."""
    return np.array([load.name for load in loads], dtype=object).reshape(-1, 1)


@dataclass(frozen=True, eq=False)
class Single:
    """One element under its load cases."""

    places: tuple[Place]
    cases: Labels


@dataclass(frozen=True, kw_only=True, eq=False)
class Stresses:
    cases: Labels
    """The load cases' names; broadcasts to load case x element, as do the next two."""
    dynamic: Mask
    """The load case is static plus dynamic."""
    heated: Mask
    """The load case has a temperature."""
    sigma_x: Floats
    """Along the ship, hull-girder plus thermal, where its magnitude is greatest in the element."""
    sigma_x_min: Floats
    """The most compressive anywhere in the element."""
    sigma_x_max: Floats
    sigma_y: Floats
    """Along the girth."""
    tau: Floats
    """The greatest magnitude in the plate field, or in those beside a longitudinal."""
    pressure: Floats
    """That of greatest magnitude on a plate field; that at the foot of a longitudinal."""
    hull_girder_stress: Floats
    """This and the next two hold at the point of `sigma_x`."""
    thermal_stress: Floats
    temperature: Floats
    peak_thermal_stress: Floats
    """The thermal stress of greatest magnitude anywhere in the element."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Plates(PlateFields, Stresses):
    """Plate fields under load."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Longitudinals(Stiffeners, Stresses):
    """Longitudinals under load. Stresses are in their own material, without local bending."""

    sigma_x_foot: Floats
    sigma_x_top: Floats


UnderLoad = TypeVar("UnderLoad", Plates, Longitudinals)


def stacked(parts: Sequence[UnderLoad]) -> UnderLoad:
    """The same elements under the load cases of all the parts."""
    if len(parts) == 1:
        return parts[0]
    geometry = {each.name for kind in (PlateFields, Stiffeners) for each in fields(kind)}
    loads: dict[str, Any] = {
        name: np.concatenate([getattr(part, name) for part in parts])
        for name in vars(parts[0]).keys() - geometry
    }
    whole = replace(parts[0], **loads)
    lock(whole)
    return whole


@dataclass(frozen=True, kw_only=True, eq=False)
class Girder(GirderLoads):
    """A whole section as one element, so its arrays are load case x 1."""

    places: tuple[Place]
    structure: SectionStructure
    definition: Section
    x: float
    all_x: tuple[float, ...]
    """Of every section in the file."""
    load_cases: tuple[LoadCase, ...]
    all_load_cases: tuple[LoadCase, ...]
    """The ship's, where `load_cases` are only some of them."""
    cases: Labels
    dynamic: Mask

    def plating_temperatures(
        self, load_cases: Sequence[LoadCase] | None = None, longest: float | None = None
    ) -> tuple[Pieces, Floats]:
        """The plating cut at every kink, and its temperatures as load case x piece x end."""
        cases = self.load_cases if load_cases is None else load_cases
        return plating_temperatures(self.structure, cases, longest)
