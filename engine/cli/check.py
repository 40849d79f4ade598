"""hullcheck check"""

from pathlib import Path
from typing import Annotated

import typer

from ..assessment.assess import assess
from ..output import terminal
from ..output.files import check_targets
from ..output.formats import check_formats, write
from ..reading.ship_file import load
from .options import Only, Units, UnitSystem
from .progress import progress_bar
from .status import OF_VERDICT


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
) -> None:
    """Assess a ship: pass or fail, with margins."""
    targets = output or []
    check_formats(targets)
    check_targets(targets, [ship])
    with progress_bar("Assessing") as progress:
        assessment = assess(load(ship), only=only, all_cases=all_cases, progress=progress)
    with progress_bar("Writing"):
        write(assessment, *targets, units=units.system)
    console = terminal.plain_console()
    terminal.show(assessment, console, units.system)
    for path in targets:
        console.print(f"Wrote {path}", soft_wrap=True)
    raise typer.Exit(OF_VERDICT[assessment.verdict])
