"""What a criterion yields. Numbers are in N and mm; arrays broadcast to load case x element."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, Protocol

from numpy.typing import ArrayLike

from ..arrays import Labels
from ..structure.elements import Place
from ..units import Quantity


class Elements(Protocol):
    """Anything in a context that results can be given for."""

    @property
    def places(self) -> Sequence[Place]: ...

    @property
    def cases(self) -> Labels: ...


@dataclass(frozen=True)
class Buckled:
    """Where the load is past a critical load, beyond which the check's formula means nothing.

    Those results fail, with `load` as demand and `critical` as capacity, both in the check's
    own quantity.
    """

    where: ArrayLike
    load: ArrayLike
    critical: ArrayLike
    reason: str


@dataclass(frozen=True)
class Outcome:
    """One check on a set of elements.

    Where no array has a load-case axis, the check does not depend on the load and its results
    name no load case. A demand that is negative or not finite, or a capacity that is not
    positive and finite, gives an `error` result.
    """

    check: str
    elements: Elements
    _: KW_ONLY
    demand: ArrayLike
    capacity: ArrayLike
    """With the permissible factor included."""
    values: Mapping[str, ArrayLike] = field(default_factory=dict)
    """A value that is NaN for a result is left out of it."""
    applies: ArrayLike = True
    """No result is given where this is false."""
    not_assessed: Mapping[str, ArrayLike] = field(default_factory=dict)
    """Why the check cannot be made and what to add, and where that holds."""
    errors: Mapping[str, ArrayLike] = field(default_factory=dict)
    """Why a solution failed, and where."""
    notes: Mapping[str, ArrayLike] = field(default_factory=dict)
    buckled: Buckled | None = None
    quantity: Quantity | None = None
    """Of demand and capacity, where it is not the check's own for these elements."""


@dataclass(frozen=True)
class Remark:
    """A sentence that the report prints once, such as what a method does not cover here."""

    text: str


@dataclass(frozen=True)
class Column:
    name: str
    quantity: Quantity | None
    """None for text."""
    entries: ArrayLike


@dataclass(frozen=True)
class Table:
    """Results that are no check, such as a moment-curvature curve. They go into the JSON."""

    id: str
    title: str
    element: str
    columns: tuple[Column, ...]
    load_case: str | None = None


@dataclass(frozen=True)
class Series:
    label: str
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "dashed", "points"] = "line"


@dataclass(frozen=True, kw_only=True)
class Chart:
    """A figure for the report, which draws it in the reader's units."""

    title: str
    x_label: str
    x_quantity: Quantity
    y_label: str
    y_quantity: Quantity
    series: tuple[Series, ...]
    caption: str = ""
