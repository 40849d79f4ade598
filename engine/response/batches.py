"""The response in parts small enough to keep memory bounded. Each is worked out when asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NoReturn, TypeVar

from ..ship.cylinder import Cylinder
from ..ship.deckhouse import Deckhouse
from ..ship.loads import LoadCase
from ..ship.model import Ship
from ..ship.plates import Plate
from ..ship.section import Section
from ..structure.elements import Place
from .cylinder import LoadedCylinder, load_cylinder
from .deckhouse import LoadedDeckhouse, load_deckhouse
from .entries import load_entries
from .section import load_elements, load_girder
from .state import Girder, Longitudinals, Plates, stacked

BATCH_SIZE = 40_000
"""Elements x load cases."""
UNLOADED = "(no load case)"
"""Stands in where a file has none, so that the checks that need no load are still made."""

Subject = Section | tuple[Plate, ...] | Cylinder | Deckhouse
Loaded = TypeVar("Loaded", Plate, Cylinder)


@dataclass(frozen=True, eq=False)
class Batch:
    """One section, cylinder or deckhouse, or some entries of `plates`, under some load cases."""

    ship: Ship
    subject: Subject
    load_cases: tuple[LoadCase, ...] = ()

    @property
    def in_section(self) -> bool:
        return isinstance(self.subject, Section)

    @property
    def places(self) -> tuple[Sequence[Place], Sequence[Place]]:
        """Of the plates and of the longitudinals. A section has them even if its response fails."""
        if isinstance(self.subject, tuple):
            return self.plates.places, self.longitudinals.places
        if not self.in_section:
            return (), ()
        return self.section.structure.fields.places, self.section.structure.stiffeners.places

    @property
    def size(self) -> int:
        """A rough measure of the work, for showing progress."""
        return len(self.load_cases) if self.in_section else 1

    @cached_property
    def section(self) -> Girder:
        if not isinstance(self.subject, Section):
            _absent("section")
        return load_girder(self.ship, self.subject, self.load_cases)

    @cached_property
    def _elements(self) -> tuple[Plates, Longitudinals]:
        if isinstance(self.subject, tuple):
            return load_entries(self.ship, self.subject)
        if not self.in_section:
            _absent("plating")
        # Plating is cut at every load case's kinks, so many at once would cost their square.
        parts = [load_elements(part.section) for part in self.in_parts()]
        return stacked([p for p, _ in parts]), stacked([each for _, each in parts])

    @property
    def plates(self) -> Plates:
        return self._elements[0]

    @property
    def longitudinals(self) -> Longitudinals:
        return self._elements[1]

    @cached_property
    def cylinder(self) -> LoadedCylinder:
        if not isinstance(self.subject, Cylinder):
            _absent("cylinder")
        return load_cylinder(self.ship, self.subject)

    @cached_property
    def deckhouse(self) -> LoadedDeckhouse:
        if not isinstance(self.subject, Deckhouse):
            _absent("deckhouse")
        return load_deckhouse(self.ship, self.subject, self.load_cases)

    def in_parts(self) -> Iterator["Batch"]:
        """A section's load cases some at a time; anything else whole."""
        step = len(self.load_cases)
        if self.in_section:
            structure = self.section.structure
            step = BATCH_SIZE // (len(structure.fields.places) + len(structure.feet.node)) + 1
        if step >= len(self.load_cases):
            yield self
            return
        for start in range(0, len(self.load_cases), step):
            yield replace(self, load_cases=self.load_cases[start : start + step])

    def under(self, case: str | None) -> "Batch":
        """With that load case alone. Entries of `plates` must first be narrowed to one."""
        subject = self.subject
        if case is None:
            return replace(self)
        if isinstance(subject, Cylinder):
            subject = _only(subject, case)
        elif isinstance(subject, tuple):
            subject = tuple(_only(entry, case) for entry in subject)
        return Batch(self.ship, subject, tuple(c for c in self.load_cases if c.name == case))


def _only(loaded: Loaded, case: str) -> Loaded:
    return loaded.model_copy(update={"loads": tuple(n for n in loaded.loads if n.name == case)})


def _absent(what: str) -> NoReturn:
    raise LookupError(f"this context holds no {what}; see which on_ function was called")


def batches(ship: Ship) -> Iterator[Batch]:
    cases = ship.load_cases or (LoadCase(name=UNLOADED),)
    yield from (Batch(ship, section, cases) for section in ship.sections)
    yield from (Batch(ship, entries) for entries in _alike(ship.plates))
    yield from (Batch(ship, cylinder) for cylinder in ship.cylinders)
    yield from (Batch(ship, deckhouse, cases) for deckhouse in ship.deckhouses)


def _alike(plates: Sequence[Plate]) -> Iterator[tuple[Plate, ...]]:
    """Entries with equally many loads, which fill an array without padding."""
    by_count: dict[int, list[Plate]] = {}
    for plate in plates:
        by_count.setdefault(len(plate.loads), []).append(plate)
    for count, entries in by_count.items():
        step = BATCH_SIZE // count + 1
        yield from (tuple(entries[n : n + step]) for n in range(0, len(entries), step))
