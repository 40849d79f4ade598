"""hullcheck compare"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..assessment.assess import assess
from ..output.files import check_targets
from ..output.formats import check_formats, check_templates
from ..output.terminal import plain_console
from ..problems import InputError, Problem
from ..reading.ship_file import load
from ..reading.text import read_file
from ..ship.model import Ship
from .options import Units, UnitSystem
from .progress import progress_bar
from .status import FAIL, INCOMPLETE, PASS

if TYPE_CHECKING:
    from ..comparison.revision import Revision

OF_OUTCOME = {"no-worse": PASS, "worse": FAIL, "incomplete": INCOMPLETE}
MOST_RESULT_BYTES = 500_000_000


def compare(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="OLD NEW",
            help="Two ship files; OLD may be a saved .json result. With --since, one ship file.",
        ),
    ],
    since: Annotated[
        str | None,
        typer.Option(metavar="GIT_REV", help="Compare the ship file with itself at this revision."),
    ] = None,
    output: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="A .pdf, .html or .json; repeatable."),
    ] = None,
    units: Units = UnitSystem.si,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Templates that override those of the report."),
    ] = None,
) -> None:
    """Compare two revisions: what changed, and what it did.

    Exit status 1 on a new failure or a failure that got worse; else 3 if some check of the new
    revision could not be made; else 0.
    """
    # Imported here, so that the other commands do not wait for them.
    from ..comparison import terminal
    from ..comparison.comparison import compare_revisions
    from ..comparison.files import FORMATS, write_comparison
    from ..comparison.revision import assessed

    if len(files) != (2 if since is None else 1):
        raise typer.BadParameter("give two files, OLD NEW, or one with --since GIT_REV")
    targets = output or []
    check_formats(targets, FORMATS)
    check_targets(targets, [*files, *check_templates(templates)])
    old, new = _read(files, since)
    with progress_bar("Comparing"):
        if isinstance(old, Ship):
            old = assessed(assess(old), since and f"{files[0].name} at {since}")
        comparison = compare_revisions(old, assess(new))
    with progress_bar("Writing"):
        write_comparison(comparison, targets, units.system, templates)
    console = plain_console()
    terminal.show(comparison, console, units.system)
    for path in targets:
        console.print(f"Wrote {path}", soft_wrap=True)
    raise typer.Exit(OF_OUTCOME[comparison.outcome])


def _read(files: list[Path], since: str | None) -> "tuple[Ship | Revision, Ship]":
    """Both, or the problems of both."""
    problems: list[Problem] = []
    try:
        old = _old(files[0], since)
    except InputError as error:
        problems += error.problems
    try:
        new = _result_or_ship(files[-1])
        if not isinstance(new, Ship):
            reason = "is a saved result, which only OLD may be; give the ship file"
            raise InputError([Problem(reason, str(files[-1]))])
    except InputError as error:
        raise InputError(dict.fromkeys([*problems, *error.problems])) from None
    if problems:
        raise InputError(problems)
    return old, new


def _old(path: Path, since: str | None) -> "Ship | Revision":
    if since is None:
        return _result_or_ship(path)
    from ..comparison.git import load_revision

    return load_revision(path, since)


def _result_or_ship(path: Path) -> "Ship | Revision":
    from ..comparison.revision import saved, saved_content

    if path.suffix.lower() == ".json":
        file = read_file(path, MOST_RESULT_BYTES)
        if (content := saved_content(file)) is not None:
            return saved(content, file)
    return load(path)
