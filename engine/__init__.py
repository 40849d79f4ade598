"""hullcheck's Python API. With `hullcheck.engine.plugin`, these names are all that is public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .assessment.assess import assess
from .assessment.assessment import Assessment
from .assessment.result import Result
from .output.formats import write
from .output.json_file import to_dict
from .problems import InputError, Problem
from .reading.ship_file import from_dict, load
from .ship.model import Ship

if TYPE_CHECKING:
    from .comparison.comparison import Comparison, compare
    from .sizing.remedy import Remedy, remedies
    from .sizing.size import Sizing, size

__all__ = [
    "Assessment",
    "Comparison",
    "InputError",
    "Problem",
    "Remedy",
    "Result",
    "Ship",
    "Sizing",
    "assess",
    "compare",
    "from_dict",
    "load",
    "remedies",
    "size",
    "to_dict",
    "write",
]

# Imported on first use, so that a plain check does not wait for them.
_LATER = {
    "comparison.comparison": ("Comparison", "compare"),
    "sizing.remedy": ("Remedy", "remedies"),
    "sizing.size": ("Sizing", "size"),
}


def __getattr__(name: str) -> Any:
    for module, names in _LATER.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
