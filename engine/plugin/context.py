"""The one object that a criterion is handed."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ..response.batches import Batch
from ..response.cylinder import LoadedCylinder
from ..response.deckhouse import LoadedDeckhouse
from ..response.state import Girder, Longitudinals, Plates
from ..ship.fields import Model
from ..ship.model import Particulars


class Settings(Model):
    """Base of a criterion's settings. Every field needs a default."""


S = TypeVar("S", bound=Settings)
T = TypeVar("T")


@dataclass(frozen=True)
class Context(Generic[S]):
    """The structure and its response, in N and mm. The arrays are shared and read-only."""

    settings: S
    particulars: Particulars
    _batch: Batch
    _kept: dict[Hashable, Any]

    @property
    def plates(self) -> Plates:
        """The plate fields of a section, or entries of `plates`."""
        return self._batch.plates

    @property
    def longitudinals(self) -> Longitudinals:
        """The longitudinals of those plates, under the same load cases. There may be none."""
        return self._batch.longitudinals

    @property
    def in_section(self) -> bool:
        """Whether `section` is there: false for entries of `plates`, cylinders and deckhouses."""
        return self._batch.in_section

    @property
    def section(self) -> Girder:
        return self._batch.section

    @property
    def cylinder(self) -> LoadedCylinder:
        return self._batch.cylinder

    @property
    def deckhouse(self) -> LoadedDeckhouse:
        return self._batch.deckhouse

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """Do work that does not depend on the load once for these elements, and keep it."""
        if key not in self._kept:
            self._kept[key] = work()
        kept: T = self._kept[key]
        return kept
