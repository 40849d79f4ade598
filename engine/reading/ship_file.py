"""The ways in: a ship file, or the same content from Python."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..problems import InputError, Problem
from ..ship.model import InputFile, Ship
from .logo import read_logo
from .messages import place
from .text import decode, read_file
from .validate import validate
from .yaml_tree import parse_yaml

MOST_BYTES = 20_000_000


def load(path: str | os.PathLike[str]) -> Ship:
    """Read a ship file. Raises `InputError` with every problem found in it."""
    file = read_file(Path(path), MOST_BYTES)
    tree, problems = parse_yaml(decode(file), str(file.path))
    return _ship(tree, problems, [file])


def from_dict(data: Mapping[str, Any]) -> Ship:
    """A ship from what a ship file would hold, with the same units and the same checks."""
    return _ship(dict(data), [], [])


def _ship(tree: Any, problems: list[Problem], inputs: Sequence[InputFile]) -> Ship:
    ship, faults = validate(tree)
    name = str(inputs[0].path) if inputs else None
    problems = problems + [place(tree, fault, name) for fault in faults]
    if ship is None or problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
    if ship.report.logo:
        folder = inputs[0].path.parent if inputs else Path()
        inputs = [*inputs, read_logo(folder / ship.report.logo)]
    ship._inputs = tuple(inputs)
    return ship
