"""hullcheck criteria and explain"""

from typing import Annotated

import typer

from ..output import terminal
from ..output.explain import explain as as_markdown
from ..plugin import registry
from ..problems import InputError, Problem, unknown
from .status import INCOMPLETE


def criteria() -> None:
    """List the installed criteria."""
    table = terminal.grid("Criterion", "Set", "Version", "Title")
    table.columns[0].no_wrap = True
    for id in registry.criterion_ids():
        found = registry.find(id)
        member = next((name for name, ids in registry.SETS.items() if id in ids), "-")
        if isinstance(found, registry.Broken):
            table.add_row(id, member, "-", terminal.styled("error", f"broken: {found.reason}"))
        else:
            table.add_row(id, member, str(found.version), found.title)
    terminal.plain_console().print(table)


def explain(id: Annotated[str, typer.Argument(help="As listed by hullcheck criteria.")]) -> None:
    """Show a criterion's method, source, checks, settings and formulas."""
    from rich.markdown import Markdown

    if id in registry.SETS:
        raise InputError([Problem(f"'{id}' is a set; name one of {', '.join(registry.SETS[id])}")])
    if id not in registry.criterion_ids():
        raise InputError([Problem(unknown("criterion", id, registry.criterion_ids()))])
    found = registry.find(id)
    if isinstance(found, registry.Broken):
        typer.echo(f"{id} {found.reason}", err=True)
        raise typer.Exit(INCOMPLETE)
    console = terminal.plain_console()
    if console.is_terminal:
        console.print(Markdown(as_markdown(found)))
    else:
        print(as_markdown(found), end="")
