"""The keys at which a ship file may name a table, and the tables put in their place."""

import copy
import functools
import math
import os
from collections.abc import Callable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import ValidationError

from ..problems import InputError, KeyPath
from ..ship.model import Ship
from ..tables import gaugings, scantlings, still_water, stresses
from ..tables.layout import Layout
from ..tables.references import CurveFile, TableFile
from ..tables.search import find_table, sheet_named
from ..tables.sheet import Book
from ..tables.table import Table
from .files import Files, NoFile
from .messages import Fault, faults_of
from .validate import material_names, names_in

Reference = TypeVar("Reference", bound=TableFile)

FROM_AMIDSHIPS = 0.15
"""A table that starts further aft of x = 0 than this share of the length has another origin."""


class Links:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.faults: list[Fault] = []
        self.unread: list[KeyPath] = []
        """Keys whose table could not be read, which is reported already."""

    def follow(self, tree: Any) -> Any:
        """The tree with the tables in it. What was given is not changed."""
        if not isinstance(tree, dict):
            return tree
        tree = copy.copy(tree)
        self._link(tree, ("plates",), TableFile, lambda given: self._plates(given, tree))
        self._link(tree, ("gaugings",), TableFile, self._gaugings)
        sections = _own_entries(tree, "sections")
        names = names_in(sections)
        for index, section in enumerate(sections):
            panels = functools.partial(self._panels, names[index], names)
            self._link(section, ("sections", index, "panels"), TableFile, panels)
        cases = _own_entries(tree, "load_cases")
        for index, name in enumerate(names_in(cases)):
            for load in get_args(still_water.Load):
                path = ("load_cases", index, f"still_water_{load}")
                self._link(
                    cases[index], path, CurveFile, functools.partial(self._curve, load, name)
                )
        return tree

    def explains(self, fault: Fault) -> bool:
        """Whether the fault only follows from a table that could not be read."""
        path, message = fault
        no_panels = any(unread[-1] == "panels" for unread in self.unread)
        below = any(path[: len(unread)] == unread for unread in self.unread)
        return below or (no_panels and message.startswith("unknown panel"))

    def _link(
        self, node: Any, path: KeyPath, form: type[Reference], read: Callable[[Reference], Any]
    ) -> None:
        given = node.get(path[-1]) if isinstance(node, dict) else None
        if isinstance(given, list) and any(isinstance(e, dict) and "file" in e for e in given):
            self.faults.append((path, "takes one table, as {file: ...} with no '-' or [ ]"))
            self.unread.append(path)
        if not isinstance(given, dict) or (form is TableFile and "name" in given):
            return
        try:
            if isinstance(given.get("file"), os.PathLike):
                given = given | {"file": os.fspath(given["file"])}
            node[path[-1]] = read(form.model_validate(given))
            return
        except ValidationError as error:
            self.faults += faults_of(error, path)
        except InputError as error:
            self.files.log.problems += error.problems
        except NoFile as error:
            self.faults.append(((*path, "file"), str(error)))
        self.unread.append(path)

    def _book(self, given: TableFile) -> Book:
        return sheet_named(self.files.book(self.files.beside(given.file), named=True), given.sheet)

    def _table(self, given: TableFile, layout: Layout) -> Table:
        return _marked(find_table(self._book(given), layout, self.files.log), given)

    def _plates(self, given: TableFile, tree: dict[str, Any]) -> Any:
        return stresses.read_plates(self._table(given, stresses.LAYOUT), material_names(tree))

    def _gaugings(self, given: TableFile) -> Any:
        return gaugings.read_gaugings(self._table(given, gaugings.LAYOUT))

    def _panels(self, section: str, sections: list[str], given: TableFile) -> Any:
        """A table of one section serves under any name; else its Section column chooses."""
        table = self._table(given, scantlings.LAYOUT)
        drawn, panels = scantlings.read_scantlings(table), []
        for name, own in drawn.items():
            try:
                if len(drawn) == 1 and name not in sections:
                    return own
                if scantlings.section_of(name, sections) == section:
                    panels += own
            except ValueError as error:
                table.log.problems.append(own[0].origin.problem(str(error)))
        if not panels:
            raise table.origin(None, "section").error(f"has no rows for the section '{section}'")
        return panels

    def _curve(self, load: still_water.Load, case: str, given: CurveFile) -> Any:
        log = self.files.log
        table = _marked(still_water.find_loads(self._book(given), load, given, case, log), given)

        def frames() -> Table:
            source = given.frames or given.model_copy(update={"sheet": None})
            return _marked(still_water.find_frames(self._book(source), table, log), source)

        return still_water.read_curve(table, load, given, case, frames)


def _marked(table: Table, given: TableFile) -> Table:
    table.decimal = {"point": ".", "comma": ","}.get(given.decimal or "")
    return table


def _own_entries(tree: dict[str, Any], key: str) -> list[Any]:
    """Copies of a list's entries, put in the tree in its place."""
    if not isinstance(given := tree.get(key), list | tuple):
        return []
    entries = tree[key] = copy.copy(given) if isinstance(given, list) else list(given)
    entries[:] = map(copy.copy, entries)
    return entries


def extent_faults(tree: dict[str, Any], ship: Ship) -> Iterator[Fault]:
    """Beyond a table's ends the load would be held at a value that is usually near zero."""
    places = [(f"section '{s.name}'", ship.station(s)) for s in ship.sections]
    length = ship.particulars.length or math.inf
    for index, case in enumerate(tree.get("load_cases") or ()):
        for key, curve in case.items() if isinstance(case, dict) else ():
            if not isinstance(curve, still_water.Curve):
                continue
            (start, end), path = curve.extent, ("load_cases", index, key)
            extent = f"the table runs from x = {start / 1e3:g} to {end / 1e3:g} m"
            if start < -min(FROM_AMIDSHIPS * length, end / 2) and not curve.has_origin:
                advice = "set 'origin' in the ship file to the x from which it is measured"
                yield path, f"{extent}, but x runs forward from the aft end; {advice}"
            elif beyond := [(what, x) for what, x in places if not start - 1 <= x <= end + 1]:
                what, x = beyond[0]
                yield path, f"{extent} and misses {what} at {x / 1e3:g} m; extend it"


def describe_links(top: dict[str, Any], definitions: dict[str, Any]) -> None:
    """Add the forms that name a table to a JSON Schema that defines Ship and CurveFile."""
    for owner, keys, form in (
        (top, ("plates", "gaugings"), "TableFile"),
        (definitions["Section"], ("panels",), "TableFile"),
        (definitions["LoadCase"], ("still_water_moment", "still_water_shear"), "CurveFile"),
    ):
        for key in keys:
            inline = owner["properties"][key]
            words = {k: inline.pop(k) for k in ("title", "description") if k in inline}
            owner["properties"][key] = words | {"anyOf": [inline, {"$ref": f"#/$defs/{form}"}]}
