"""What a criterion declares about itself. The docs, `explain` and the report all read this."""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any, Generic, NamedTuple

from pydantic import Field

from ..structure.elements import Kind
from ..units import Quantity
from .context import Context, S
from .outcome import Chart, Outcome, Remark, Table


def setting(default: Any, meaning: str, *, ours: bool = False, **limits: Any) -> Any:
    """A field of a settings model. `ours` marks a default that the source does not give."""
    return Field(default, description=meaning, json_schema_extra={"ours": ours}, **limits)


@dataclass(frozen=True)
class Value:
    """A named number that a criterion reports with its results."""

    name: str
    symbol: str
    """Plain text, with one underscore before a subscript: "σ_xu"."""
    quantity: Quantity
    meaning: str
    _: KW_ONLY
    working: bool = False
    """Shown only in the worked calculation, and not among a result's `values`."""
    least: bool = False
    """A governing result gives the least over all load cases, not that of its own case."""


@dataclass(frozen=True)
class Step:
    """One line of a worked calculation: `name` = `formula`.

    The formula is arithmetic in Python's syntax over the names of values and of numeric
    settings, and holds in any consistent units. `name` is a value, "demand" or "capacity".
    A step is shown when the result has every value that it names and `when` holds.
    """

    name: str
    formula: str
    clause: str = ""
    _: KW_ONLY
    when: str = ""
    """A comparison over the same names, for a formula with branches."""


@dataclass(frozen=True, kw_only=True)
class Check:
    """One comparison of a demand with a capacity."""

    id: str
    title: str
    quantity: Quantity
    clause: str
    """Document, revision and equation or clause."""
    steps: tuple[Step, ...] = ()
    advice: str = ""
    """What usually mends a failure."""


class Focus(NamedTuple):
    """The result that a figure illustrates: its check, and its element's kind and index."""

    check: str
    kind: Kind
    element: int


Run = Callable[[Context[S]], Iterable[Outcome | Table | Remark]]


@dataclass(frozen=True, kw_only=True)
class Criterion(Generic[S]):
    """A method and its limit. An entry point in the group `hullcheck.criteria` names one.

    Each `on_` function is called only where the context holds what it is named after.
    `on_plates` and `on_longitudinals` may be called several times for one section, each time
    with some of the load cases; the others see all load cases at once.
    """

    id: str
    title: str
    version: int
    """Rises whenever the criterion's results change."""
    source: str
    description: str
    """Plain paragraphs, separated by blank lines."""
    validity: str
    settings: type[S]
    checks: tuple[Check, ...]
    values: tuple[Value, ...] = ()
    assumptions: tuple[str, ...] = ()
    """Printed in the basis of every report in which the criterion has results."""
    needs: str = ""
    """What a file must describe for the criterion to give rows, such as "a deckhouse"."""
    on_plates: Run[S] | None = None
    on_longitudinals: Run[S] | None = None
    on_section: Run[S] | None = None
    on_cylinder: Run[S] | None = None
    on_deckhouse: Run[S] | None = None
    figures: Callable[[Context[S], Focus], Iterable[Chart]] | None = None
    """Called for a report, for each check's governing result, with that load case alone."""
