"""hullcheck init"""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from ..output.files import write_files
from ..output.formats import check_formats
from ..problems import InputError, Problem, unknown
from ..reading.yaml_tree import parse_yaml
from .options import Force


def init(
    example: Annotated[
        str,
        typer.Argument(help="starter, tanker, tanker-b, bulk-carrier, ferry or pressure-hull."),
    ] = "starter",
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FILE", help="A .yaml, or a .xlsx workbook to fill in."
        ),
    ] = Path("ship.yaml"),
    force: Force = False,
) -> None:
    """Write an example ship file to start from."""
    examples = {
        file.name.removesuffix(".yaml"): file
        for file in files("hullcheck.examples").iterdir()
        if file.name.endswith(".yaml")
    }
    if example not in examples:
        names = sorted(examples)
        raise InputError([Problem(f"{unknown('example', example, names)}")])
    check_formats([output], (".yaml", ".yml", ".xlsx"))
    if output.exists() and not force:
        reason = "exists already; name another file with -o, or add --force"
        raise InputError([Problem(reason, str(output))])
    content = examples[example].read_bytes()
    if output.suffix.lower() == ".xlsx":
        from ..tables.template import ship_workbook

        content = ship_workbook(parse_yaml(content.decode(), example)[0])
    write_files({output: content})
    print(f"Wrote {output}. Next: hullcheck check {output} -o report.pdf")
