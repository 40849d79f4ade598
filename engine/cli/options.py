"""Options that several commands share."""

from enum import StrEnum
from typing import Annotated

import typer

from ..units import System


class UnitSystem(StrEnum):
    si = "si"
    us = "us"

    @property
    def system(self) -> System:
        return "us" if self is UnitSystem.us else "si"


Units = Annotated[
    UnitSystem, typer.Option(case_sensitive=False, help="Units on the terminal and in reports.")
]
Only = Annotated[
    list[str] | None,
    typer.Option(metavar="ID", help="Run this criterion or set instead of the file's; repeatable."),
]
Force = Annotated[bool, typer.Option("--force", help="Write over an existing file.")]
