"""`hullcheck import`: a section of an OCX model as a ship file."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ..problems import InputError, Problem


def import_ocx(
    model: Annotated[Path, typer.Argument(metavar="FILE", help="An OCX model (.3docx).")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="SHIP", help="The ship file to write.")
    ],
    x: Annotated[
        str | None,
        typer.Option(
            "--x",
            metavar="POSITION",
            help="Where to cut: in m, with a unit, or a frame's name. By default near the middle.",
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
) -> None:
    """Cut a section from an OCX model and write it as a ship file."""
    from ..ocx.importer import import_section
    from ..output.files import write_files

    if output.suffix.lower() not in (".yaml", ".yml"):
        raise InputError([Problem("a ship file is YAML; end its name in .yaml", str(output))])
    if output.exists() and not force:
        message = "exists already; choose another name, or replace it with --force"
        raise InputError([Problem(message, str(output))])
    imported = import_section(model, x)
    write_files({output: imported.text.encode()}, inputs=[model])
    for note in imported.notes:
        typer.echo(note)
    typer.echo(f"Wrote {output}: {_summary(imported.ship['sections'][0])}.")
    if not imported.sound:
        typer.echo("It cannot be checked until what stands under 'To mend' is mended.")
        raise typer.Exit(3)
    typer.echo(f"Add load cases, then run: hullcheck check {output}")


def _summary(section: dict[str, Any]) -> str:
    groups = [group for panel in section["panels"] for group in panel.get("stiffeners", ())]
    counts = {
        "panel": len(section["panels"]),
        "longitudinal": sum(group.get("count") or len(group["at"]) for group in groups),
    }
    listed = ", ".join(f"{count} {what}{'s' * (count != 1)}" for what, count in counts.items())
    half = " in the half that is drawn" if section["symmetric"] else ""
    return f"x = {section['x']:g} m, {listed}{half}"
