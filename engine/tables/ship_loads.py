"""The load cases of a ship's workbook, from its three sheets of loads."""

import functools
from collections.abc import Callable

from ..problems import unknown
from .entries import Entry, Record, records, truth
from .layout import plain
from .references import CurveFile
from .ship_sheets import LOAD_CASES
from .still_water import Load, read_curve
from .table import Table

_WAVES = ("wave_moment", "wave_shear")


def read_load_cases(table: Table) -> list[Entry]:
    table.report_ignored()
    waves = {}
    for key in _WAVES:
        cells = table.cells(key)
        words = [c.strip() if isinstance(c, str) and c.strip()[:1].isalpha() else "" for c in cells]
        numbers = table.numbers(key, ["" if w else c for w, c in zip(words, cells, strict=True)])
        waves[key] = [word or number for word, number in zip(words, numbers.tolist(), strict=True)]
    keys = [column.key for column in LOAD_CASES.columns]
    rows = records(table, dynamic=table.parsed("dynamic", truth), **waves)
    return [record.entry(*keys) for record in rows]


def _case_named(cases: list[Entry], name: str) -> Entry:
    exact = [case for case in cases if case.get("name") == name]
    alike = [case for case in cases if plain(case.get("name", "")) == plain(name)]
    if not exact and len(alike) != 1:
        raise ValueError(unknown("load case", name, (case.get("name", "") for case in cases)))
    return (exact or alike)[0]


def _cases_of(table: Table, cases: list[Entry]) -> list[Entry | None]:
    for row in (row for row, name in enumerate(table.texts("case")) if not name):
        table.fault(row, "case", "is empty; give the load case in each row")
    return table.parsed("case", functools.partial(_case_named, cases))


def add_still_water(table: Table, cases: list[Entry], frames: Callable[[], Table]) -> None:
    if limits := [key for key in table.columns if key.endswith(("_min", "_max"))]:
        advice = "give each limit as the curve of a load case"
        table.fault(None, limits[0], f"limits are not read on this sheet; {advice}")
    table.report_ignored()
    owners, names = _cases_of(table, cases), table.texts("case")
    loads: tuple[Load, ...] = ("moment", "shear")
    for load in loads:
        key, values = f"still_water_{load}", table.numbers(load).tolist()
        first = {names[n]: n for n in reversed(range(len(table))) if values[n] == values[n]}
        for name, row in first.items():
            if (case := owners[row]) is None:
                continue
            if key in case:
                table.fault(row, load, f"'{name}' has a still-water {load} already; remove one")
            given = CurveFile.model_construct(file=table.sheet.file, condition=name)
            case.put(key, read_curve(table, load, given, name, frames), table.origin(row, load))


def add_local_loads(table: Table, cases: list[Entry]) -> None:
    table.report_ignored()
    curves: dict[object, list[list[str]]] = {}
    for record, case in zip(records(table), _cases_of(table, cases), strict=True):
        if "pressure" not in record and "temperature" not in record:
            record.fault(None, "has no pressure and no temperature; give one, or remove the row")
        if case is not None and "pressure" in record:
            _add_pressure(record, case, curves)
        if case is not None and "temperature" in record:
            _add_temperature(record, case)


def _add_pressure(record: Record, case: Entry, curves: dict[object, list[list[str]]]) -> None:
    """Rows with a z, for one panel, are the points of one curve."""
    load = record.entry("panel", "section", "side", value="pressure")
    if "z" in record:
        place = id(case), *(record.get(key) for key in ("panel", "section", "side"))
        load["value"] = curves.setdefault(place, [])
        curves[place].append([record.written("z"), record.written("pressure")])
        if len(curves[place]) > 1:
            return
    case.setdefault("pressures", []).append(load)


def _add_temperature(record: Record, case: Entry) -> None:
    temperature = case.setdefault("temperature", Entry(record.origin("temperature")))
    if "z" not in record:
        change = record.entry("panel", "section", "side", value="temperature")
        temperature.setdefault("add", []).append(change)
    elif any(key in record for key in ("panel", "section", "side")):
        record.fault("z", "a temperature is by height for the whole ship, or for a panel; not both")
    else:
        point = [record.written("z"), record.written("temperature")]
        temperature.setdefault("by_height", []).append(point)
