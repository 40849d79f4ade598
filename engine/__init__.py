"""hullcheck's Python API. With `hullcheck.engine.plugin`, these names are all that is public."""

from .assessment.assess import assess
from .assessment.assessment import Assessment
from .assessment.result import Result
from .output.formats import write
from .output.json_file import to_dict
from .problems import InputError, Problem
from .reading.ship_file import from_dict, load
from .ship.model import Ship

__all__ = [
    "Assessment",
    "InputError",
    "Problem",
    "Result",
    "Ship",
    "assess",
    "from_dict",
    "load",
    "to_dict",
    "write",
]
