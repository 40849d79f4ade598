"""An assessment to files, in the format that each one's extension names."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..assessment.assessment import Assessment
from ..problems import InputError, Problem
from ..units import System
from .files import write_files
from .json_file import to_json
from .sheets import to_csv, to_xlsx

FORMATS = (".pdf", ".html", ".xlsx", ".csv", ".json")


def check_formats(paths: Iterable[Path], known: Iterable[str] = FORMATS) -> None:
    """Refuse, before any work is done, a format that is unknown or cannot be made here."""
    paths, reason = list(paths), f"the extension picks the format; use {', '.join(known)}"
    if strange := [path for path in paths if path.suffix.lower() not in known]:
        raise InputError(Problem(reason, str(path)) for path in strange)
    if any(path.suffix.lower() == ".pdf" for path in paths):
        from ..report.pdf import require_pango

        require_pango()


def check_templates(folder: Path | None) -> list[Path]:
    """The files in a folder of template overrides. They are inputs, never to be written over."""
    if folder is None:
        return []
    if not folder.is_dir():
        raise InputError([Problem("is not a folder of templates", str(folder))])
    return sorted(path for path in folder.iterdir() if path.suffix in (".html", ".css", ".js"))


def contents(
    assessment: Assessment,
    targets: Sequence[Path],
    units: System = "si",
    templates: Path | None = None,
    remedies: bool = False,
) -> dict[Path, bytes]:
    makers = {
        ".json": lambda: to_json(assessment, remedies=remedies),
        ".csv": lambda: to_csv(assessment),
        ".xlsx": lambda: to_xlsx(assessment),
    }
    suffixes = dict.fromkeys(path.suffix.lower() for path in targets)
    if not suffixes.keys() <= makers.keys():
        from ..report.document import Report

        report = Report(assessment, units, templates)
        makers |= {".pdf": report.pdf, ".html": report.html}
    made = {suffix: makers[suffix]() for suffix in suffixes}
    return {path: made[path.suffix.lower()] for path in targets}


def write(
    assessment: Assessment,
    *paths: str | os.PathLike[str],
    units: System = "si",
    templates: str | os.PathLike[str] | None = None,
    remedies: bool = False,
) -> None:
    """Write each file whole or not at all.

    `units` is that of the reports, and `templates` a folder that overrides theirs. `remedies`
    adds to the JSON what would pass, which the reports always say.
    """
    targets, folder = [Path(path) for path in paths], Path(templates) if templates else None
    if units not in ("si", "us"):
        raise InputError([Problem(f"unknown units '{units}'; use si or us")])
    check_formats(targets)
    inputs = [*(file.path for file in assessment.ship.inputs), *check_templates(folder)]
    write_files(contents(assessment, targets, units, folder, remedies), inputs)
