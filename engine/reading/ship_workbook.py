"""A workbook that holds a whole ship, as the tree that its YAML would give."""

import re
from collections.abc import Callable
from typing import Any

from ..problems import InputError, Problem, unknown
from ..ship.model import Ship
from ..tables import scantlings, stresses
from ..tables.entries import Entry, Record, records, truth
from ..tables.gaugings import read_gaugings
from ..tables.layout import plain, split_unit
from ..tables.search import find_table, header_in, only, open_table, tables_in
from ..tables.sheet import Book, Log
from ..tables.ship_loads import add_local_loads, add_still_water, read_load_cases
from ..tables.ship_sheets import GUIDE, KEYS, MATERIALS, PARTICULARS, SECTIONS, sheets
from ..tables.still_water import FRAMES
from ..tables.table import Table
from .validate import material_names, names_in
from .yaml_tree import MOST_NESTING, parse_yaml

_STEP = re.compile(r"([^.\[\]]+)(?:\[(.+?)\](?=\.|$))?(?:\.|$)")
_KEYS = [field.alias or name for name, field in Ship.model_fields.items()]
_ITEMS = [names.partition(",")[0] for names in PARTICULARS.values()] + _KEYS
_LISTED_ON_SHEETS = {"sections": "section", "load_cases": "load case"}
_PARTICULAR = {plain(name): key for key, names in PARTICULARS.items() for name in names.split(",")}


def is_ship_workbook(book: Book) -> bool:
    named = [sheet for sheet in book if plain(sheet.name or "") == "ship"]
    drawn = [found.sheet for found in tables_in(book, scantlings.LAYOUT) if found.sheet.name]
    return bool(tables_in(named, KEYS) or (drawn and not tables_in(drawn, stresses.LAYOUT)))


def read_ship_workbook(book: Book, log: Log) -> Entry:
    tables = _tables(book, log)
    ship = Entry(book[0].origin()._replace(place=None))
    ship["format"] = 1
    if table := tables.get("Materials"):
        ship["materials"] = _materials(table)
    ship["sections"] = _sections(tables.get("Sections"), tables.get("Scantlings"))
    cases = ship["load_cases"] = read_load_cases(t) if (t := tables.get("Load cases")) else []
    if table := tables.get("Still water"):
        listed = [sheet for sheet in book if plain(sheet.name or "") == "frames"]
        add_still_water(table, cases, lambda: find_table(listed or book, FRAMES, log))
    if table := tables.get("Local loads"):
        add_local_loads(table, cases)
    if table := tables.get("Gaugings"):
        ship["gaugings"] = read_gaugings(table)
    for table in filter(None, map(tables.get, ("Ship", "Other"))):
        table.report_ignored()
        for record in records(table):
            _set(ship, record)
    if table := tables.get("Plates"):
        if "plates" in ship:
            table.fault(None, None, "plates are given on the sheet 'Other' too; keep them in one")
        ship["plates"] = stresses.read_plates(table, material_names(ship))
    return ship


def _tables(book: Book, log: Log) -> dict[str, Table]:
    """By title. A sheet that was renamed is known by its header."""
    tables: dict[str, Table] = {}
    problems: list[Problem] = []
    titles = {plain(title) for title in (*sheets(), GUIDE, "Frames")}
    others = [sheet for sheet in book if plain(sheet.name or "") not in titles and sheet.head()]
    for title, layout in sheets().items():
        named = [sheet for sheet in book if plain(sheet.name or "") == plain(title)]
        found = tables_in(named or others, layout)
        if found or any(sheet.head() for sheet in named):
            try:
                chosen = only(named or others, layout, found)
                others = [sheet for sheet in others if sheet is not chosen.sheet]
                tables[title] = open_table(chosen, layout, log, may_be_empty=True)
            except InputError as error:
                problems += error.problems
    for sheet in others:
        if alike := [t for t, layout in sheets().items() if not header_in(sheet, layout).absent]:
            reason = f"looks like the sheet '{alike[0]}'; move its rows there, or remove it"
            problems.append(sheet.origin().problem(reason))
        else:
            log.warn(sheet.origin(), "is not a sheet of a ship's workbook, and was not read")
    if problems:
        raise InputError(problems)
    return tables


def _materials(table: Table) -> Entry:
    table.report_ignored()
    materials = Entry(table.origin())
    for record in records(table):
        if (name := record.get("name")) is None or name in materials:
            record.fault("name", "give each material a name of its own")
        else:
            entry = record.entry(*(column.key for column in MATERIALS.columns[1:]))
            materials.put(name, entry, record.origin("name"))
    return materials


def _sections(listed: Table | None, drawn: Table | None) -> list[Entry]:
    panels = scantlings.read_scantlings(drawn) if drawn else {}
    sections = []
    if listed:
        listed.report_ignored()
        for record in records(listed, symmetric=listed.parsed("symmetric", truth)):
            sections.append(record.entry(*(column.key for column in SECTIONS.columns)))
            if "symmetric" not in record:
                record.fault("symmetric", "write yes if half of the section is drawn, or else no")
    names = [section.get("name", "") for section in sections]
    for name, own in panels.items():
        try:
            sections[names.index(scantlings.section_of(name, names))].setdefault(
                "panels", []
            ).extend(own)
        except ValueError as error:
            assert drawn
            advice = "" if names else "; list it on the sheet 'Sections'"
            drawn.log.problems.append(own[0].origin.problem(f"{error}{advice}"))
    return sections


def _set(ship: Entry, record: Record) -> None:
    """One row of keys and values: a particular, or a path such as deckhouses[Aft].house.area."""
    key, unit = record.get("key") or "", record.get("unit") or ""
    name, bracketed = split_unit(key)
    if particular := _PARTICULAR.get(plain(name)):
        key, unit = f"ship.{particular}", unit or bracketed.strip("-")
    if "value" not in record:
        if not particular and plain(key) != "criteria":
            record.fault("value", "is empty; give it, or remove the row")
        return
    steps = [(_key(m[1]), m[2]) for m in _STEP.finditer(key)]
    is_key = steps and steps[0][0] in _KEYS
    if not is_key or _STEP.sub("", key) or len(steps) > MOST_NESTING or steps[-1][1]:
        record.fault("key", unknown("item", key, _ITEMS))
        return
    try:
        node, last = ship, steps[-1][0]
        for step, entry_name in steps[:-1]:
            node = _enter(node, step, entry_name, lambda: Entry(record.origin("key")))
        if node.get(last):
            raise ValueError("is given twice; remove one")
        node.put(last, _value(record, last, unit), record.origin("value"))
    except ValueError as error:
        record.fault("key", str(error))


def _key(key: str) -> str:
    return "criteria" if plain(key) == "criteria" else key.strip()


def _enter(node: Entry, key: str, name: str | None, new: Callable[[], Entry]) -> Entry:
    inner = node.setdefault(key, [] if name else new())
    if name and isinstance(inner, list) and all(isinstance(each, Entry) for each in inner):
        if not any(each.get("name") == name for each in inner):
            if key in _LISTED_ON_SHEETS:
                raise ValueError(unknown(_LISTED_ON_SHEETS[key], name, names_in(inner)))
            inner.append(new())
            inner[-1]["name"] = name
        inner = next(each for each in inner if each.get("name") == name)
    elif name:
        inner = None
    if not isinstance(inner, Entry):
        raise ValueError(f"'{key}' is given in another form elsewhere; keep one")
    return inner


def _value(record: Record, key: str, unit: str) -> Any:
    text: str = record.get("value")
    if key == "criteria" and not text.startswith("["):
        return re.split(r"[\s,;]+", text.strip(" ,;"))
    if not text.startswith(("[", "{")) or key in ("name", "revision"):
        return f"{text} {unit}" if unit and text[-1].isdigit() else text
    try:
        tree, problems = parse_yaml(text, "")
    except InputError as error:
        tree, problems = None, list(error.problems)
    for problem in problems:
        record.fault("value", problem.message)
    return tree
