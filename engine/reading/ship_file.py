"""The ways in: a ship file, a workbook, a table of panel stresses, or the same from Python."""

import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..collector import no_collection
from ..problems import InputError, Problem
from ..ship.materials import GRADES
from ..ship.model import Ship
from ..tables import gaugings, scantlings, still_water, stresses
from ..tables.entries import REFUSED_CELL
from ..tables.search import find_table, header_in
from ..tables.sheet import MOST_BYTES as MOST_TABLE_BYTES
from ..tables.sheet import Book
from .files import OTHER_WORKBOOKS, TABLES, Files, NoFile, Reader
from .links import Links, extent_faults
from .logo import read_logo
from .messages import Fault, place
from .ship_workbook import is_ship_workbook, read_ship_workbook
from .text import decode, read_file
from .validate import validate
from .yaml_tree import parse_yaml

MOST_BYTES = 20_000_000


def load(path: str | os.PathLike[str]) -> Ship:
    """Read a ship file, a ship's workbook or a table of panel stresses.

    Raises `InputError` with every problem found in it.
    """
    first = Path(path)
    return load_with(first, lambda file, most: read_file(file, most, pipe=file is first))


def load_with(path: Path, read: Reader) -> Ship:
    """As `load`, with every file opened by `read`."""
    files, suffix = Files(path.parent, read), path.suffix.lower()
    if suffix in (".3docx", ".ocx"):
        advice = f"cut a section from it first: hullcheck import {path.name} -o ship.yaml"
        raise InputError([Problem(f"is an OCX model, not a ship file; {advice}", str(path))])
    # Looking for garbage among what is read would double the time.
    with no_collection():
        if suffix in (*TABLES, *OTHER_WORKBOOKS) and not (
            suffix == ".txt" and _is_yaml(files, path)
        ):
            return _ship(_from_table(files, path), files, str(path))
        tree, files.log.problems = parse_yaml(files.text(files.read(path, MOST_BYTES)), str(path))
        return _ship(tree, files, str(path))


def from_dict(data: Mapping[str, Any]) -> Ship:
    """A ship from what a ship file would hold, with the same units and the same checks.

    Files that it names are relative to the current folder.
    """
    with no_collection():
        return _ship(dict(data), Files(Path(), read_file), None)


def _is_yaml(files: Files, path: Path) -> bool:
    text, _ = decode(files.read(path, MOST_TABLE_BYTES))
    return re.search(r'(?m)^[ {]{0,8}"?format"? ?:', text[:MOST_BYTES]) is not None


def _from_table(files: Files, path: Path) -> dict[str, Any]:
    book = files.book(path)
    if is_ship_workbook(book):
        return read_ship_workbook(book, files.log)
    _refuse_part_of_a_ship(book, path)
    plates = stresses.read_plates(find_table(book, stresses.LAYOUT, files.log), GRADES)
    name = "".join(filter(str.isprintable, path.stem)).strip()[:200] or "Panels"
    return {"format": 1, "ship": {"name": name}, "plates": plates}


def _refuse_part_of_a_ship(book: Book, path: Path) -> None:
    likeness = max(header_in(sheet, stresses.LAYOUT).likeness for sheet in book)
    if likeness[0]:
        return
    for layout, key in (
        (scantlings.LAYOUT, "panels"),
        (still_water.layout(), "still_water_moment"),
        (gaugings.LAYOUT, "gaugings"),
    ):
        if any(header_in(sheet, layout).likeness >= (True, likeness[1]) for sheet in book):
            advice = f"name it in a ship file, as '{key}: {{file: {path.name}}}'"
            reason = f"holds {layout.what}, which cannot be checked alone; {advice}"
            raise InputError([Problem(reason, str(path))])


def _ship(given: Any, files: Files, name: str | None) -> Ship:
    links = Links(files)
    tree = links.follow(given)
    ship, faults = validate(tree)
    faults = [*links.faults, *(fault for fault in faults if not links.explains(fault))]
    if ship:
        faults += [*extent_faults(tree, ship), *_logo_faults(ship, files)]
    # A cell that the table refused is refused by the model too, in words that say less.
    cells = {(problem.file, problem.line, problem.key) for problem in files.log.problems}
    placed = [
        place(tree, fault, name) for fault in faults if not (cells and REFUSED_CELL in fault[1])
    ]
    problems = files.log.problems + [p for p in placed if (p.file, p.line, p.key) not in cells]
    if ship is None or problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda p: _order(p, name)))
    ship._inputs = tuple(files.inputs.values())
    ship._warnings = tuple(dict.fromkeys(files.log.warnings))
    return ship


def _order(problem: Problem, ship_file: str | None) -> tuple[bool, str, str, int]:
    sheet = re.match(r"sheet '.*?'|", problem.key or "")
    return (
        problem.file != ship_file,
        problem.file or "",
        sheet[0] if sheet else "",
        problem.line or 0,
    )


def _logo_faults(ship: Ship, files: Files) -> Iterator[Fault]:
    try:
        if ship.report.logo:
            read_logo(files.beside(ship.report.logo), files.read_named)
    except NoFile as error:
        yield ("report", "logo"), str(error)
    except InputError as error:
        files.log.problems += error.problems
