"""The command line. Each command has a module; this one names them and sets the exit status."""

import atexit
import gc
import io
import sys
import traceback
from typing import Annotated

import typer

from ..output.json_file import program_version
from ..problems import InputError
from .catalogue import criteria, explain
from .check import check
from .compare import compare
from .import_ocx import import_ocx
from .init import init
from .schema import schema
from .size import size
from .status import BAD_INPUT, FAULT, print_problems

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (check, init, compare, size, criteria, explain, schema):
    app.command()(command)
app.command("import")(import_ocx)


def _version(asked: bool) -> None:
    if asked:
        print(f"hullcheck {program_version()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Assess a ship's structure.

    Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete, 4 a fault of the program.
    """


def main(arguments: list[str] | None = None) -> None:
    # A large ship is millions of objects, which the collector would walk over and over,
    # and once more at exit.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # A terminal that cannot show a name must not turn a verdict into a crash.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(arguments, prog_name="hullcheck")
    except InputError as error:
        print_problems(error)
        sys.exit(BAD_INPUT)
    except Exception:
        traceback.print_exc()
        print(
            "This is a fault of hullcheck, not of your file. There is no verdict.", file=sys.stderr
        )
        sys.exit(FAULT)
