"""hullcheck check"""

import gc
from pathlib import Path
from typing import Annotated

import typer

from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..output import terminal
from ..output.files import check_targets, write_files
from ..output.formats import check_formats, check_templates, contents
from ..reading.ship_file import load
from ..ship.model import Ship
from .options import Only, Units, UnitSystem
from .progress import progress_bar
from .status import OF_VERDICT
from .watch import Watcher


def check(
    ship: Annotated[Path, typer.Argument(help="The ship file, or a table of panel stresses.")],
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="A .pdf, .html, .xlsx, .csv or .json; repeatable.",
        ),
    ] = None,
    only: Only = None,
    all_cases: Annotated[
        bool, typer.Option("--all-cases", help="Keep every load case, not only the governing one.")
    ] = False,
    units: Units = UnitSystem.si,
    remedies: Annotated[
        bool,
        typer.Option("--remedies", help="Say what would pass, on the terminal and in the JSON."),
    ] = False,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Templates that override those of the report."),
    ] = None,
    watch: Annotated[
        bool, typer.Option("--watch", help="Check again whenever an input is saved, until Ctrl-C.")
    ] = False,
) -> None:
    """Assess a ship: pass or fail, with margins."""
    targets = output or []
    check_formats(targets)
    check_targets(targets, [ship, *check_templates(templates)])

    def make(model: Ship) -> tuple[Assessment, dict[Path, bytes]]:
        with progress_bar("Assessing") as progress:
            assessment = assess(model, only=only, all_cases=all_cases, progress=progress)
        with progress_bar("Writing"):
            return assessment, contents(assessment, targets, units.system, templates, remedies)

    def show(assessment: Assessment) -> None:
        console = terminal.plain_console()
        terminal.show(assessment, console, units.system, remedies=remedies)
        for path in targets:
            console.print(f"Wrote {path}", soft_wrap=True)

    if watch:
        raise typer.Exit(Watcher(ship, targets, templates, make, show).run())
    gc.disable()  # One pass and the process ends; collecting after a PDF alone takes a second.
    assessment, made = make(load(ship))
    write_files(made, [file.path for file in assessment.ship.inputs])
    show(assessment)
    raise typer.Exit(OF_VERDICT[assessment.verdict])
