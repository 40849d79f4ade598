"""An assessment to files, in the format that each one's extension names."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from ..assessment.assessment import Assessment
from ..problems import InputError, Problem
from ..units import System
from .files import write_files
from .json_file import to_json
from .sheets import to_csv

FORMATS: dict[str, Callable[[Assessment, System], bytes]] = {
    ".json": lambda assessment, _: to_json(assessment),
    ".csv": lambda assessment, _: to_csv(assessment),
}


def check_formats(paths: Iterable[Path], known: Iterable[str] = FORMATS) -> None:
    reason = f"the extension picks the format; use {', '.join(known)}"
    if strange := [path for path in paths if path.suffix.lower() not in known]:
        raise InputError(Problem(reason, str(path)) for path in strange)


def write(assessment: Assessment, *paths: str | os.PathLike[str], units: System = "si") -> None:
    """Write each file whole or not at all. `units` is that of the reports."""
    targets = [Path(path) for path in paths]
    check_formats(targets)
    contents = {path: FORMATS[path.suffix.lower()](assessment, units) for path in targets}
    write_files(contents, [file.path for file in assessment.ship.inputs])
