"""hullcheck init"""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from ..output.files import write_files
from ..output.formats import check_formats
from ..problems import InputError, Problem, unknown
from .options import Force


def init(
    example: Annotated[
        str,
        typer.Argument(help="starter, tanker, tanker-b, bulk-carrier, ferry or pressure-hull."),
    ] = "starter",
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="A .yaml file.")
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
    check_formats([output], (".yaml", ".yml"))
    if output.exists() and not force:
        reason = "exists already; name another file with -o, or add --force"
        raise InputError([Problem(reason, str(output))])
    write_files({output: examples[example].read_bytes()})
    print(f"Wrote {output}. Next: hullcheck check {output} -o report.pdf")
