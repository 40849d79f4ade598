"""hullcheck size"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console

from ..output import numbers, terminal
from ..problems import InputError, Problem
from ..units import Quantity, System
from .options import Force, Units, UnitSystem
from .progress import progress_bar
from .status import OF_VERDICT

if TYPE_CHECKING:
    from ..sizing.size import Sizing

MOST_CHANGES = 60


def size(
    ship: Annotated[Path, typer.Argument(help="The ship file. It is not changed.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The ship file to write.")
    ],
    reduce: Annotated[
        bool, typer.Option("--reduce", help="Also take steel away, down to the rule minimums.")
    ] = False,
    units: Units = UnitSystem.si,
    force: Force = False,
) -> None:
    """Write a light design that passes every selected criterion."""
    from ..sizing.size import size as size_ship

    if output.is_file() and not force and not (ship.exists() and output.samefile(ship)):
        reason = "exists already; choose another name, or replace it with --force"
        raise InputError([Problem(reason, str(output))])
    with progress_bar("Sizing") as progress:
        sizing = size_ship(ship, output, reduce=reduce, progress=progress)
    console, assessment = terminal.plain_console(), sizing.assessment
    _show_changes(sizing, console, units.system)
    console.print()
    terminal.show(assessment, console, units.system)
    if count := assessment.count("fail"):
        console.print(
            f"Could not mend the {count} failure{'s' * (count > 1)} above by thickness or profile. "
            "Change the spacing, the span, the grade, the kind of profile or the load.",
            style=terminal.STYLES["fail"],
            soft_wrap=True,
        )
    console.print(f"Wrote {output}", soft_wrap=True)
    raise typer.Exit(OF_VERDICT[assessment.verdict])


def _show_changes(sizing: "Sizing", console: Console, system: System) -> None:
    for change in sizing.changes[:MOST_CHANGES]:
        console.print(change.text(system), soft_wrap=True)
    if (rest := len(sizing.changes) - MOST_CHANGES) > 0:
        console.print(f"and {rest} more; hullcheck compare lists them all", style="dim")
    if not sizing.changes:
        console.print("No scantling was changed.")
    for what, before, after, unit in sizing.weights:
        quantity = Quantity.MASS if unit == Quantity.MASS.unit else Quantity.MASS_PER_LENGTH
        old, new = (
            numbers.measured(n * quantity.factor, quantity, system) for n in (before, after)
        )
        moved = f"{old} -> {new} ({100 * (after / before - 1):+.1f} %)" if after != before else old
        console.print(f"Weight of {what}: {moved}", style="bold", soft_wrap=True)
    for note in sizing.notes:
        console.print(note, style="yellow", soft_wrap=True)
