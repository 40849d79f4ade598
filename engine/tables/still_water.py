"""Still-water moment and shear from a loading computer, by position or by frame number."""

import functools
import re
from collections.abc import Callable
from typing import Annotated, Literal

import numpy as np

from ..arrays import Floats, Ints
from ..problems import InputError, KeyPath, unknown
from ..ship.fields import Force, Measure, Moment, Station
from ..units import Quantity
from .entries import written
from .layout import Column, Heading, Layout, plain, read_header, split_unit
from .references import CurveFile
from .search import Found, only, open_table, tables_in
from .sheet import Book, Log, Origin, some
from .table import Table

Load = Literal["moment", "shear"]

_KINDS = {"moment": Moment, "shear": Force}
_NAMES = {
    "moment": "Bending moment,BM,Moment,M,SWBM,Msw,Still water moment,Still water bending moment",
    "shear": "Shear force,SF,Shear,Q,SWSF,Qsw,Fsw,Still water shear,Still water shear force",
}
_LIMITS = {
    "min": "min minimum sag sagging neg negative",
    "max": "max maximum hog hogging pos positive",
}
_POSITION = Column(
    "x",
    "x, L, Position, Pos, Distance, Dist, x pos, x position, Longitudinal position, Length, "
    "x AP, x from AP, L from AP, From AP, Distance from AP, Dist from AP",
    Station,
)
_FRAME = Column(
    "frame",
    "Frame, Fr, Frame no, Fr no, Frame number, Frame nr, Frm",
    Annotated[float, Measure(Quantity.NUMBER, 0, 5000)],
)
_FRAME_PREFIX = re.compile(r"(?i)^\s*(?:fr(?:ame)?\.?)?\s*#?")
_STEP = 1.0
"""mm over which a step is spread."""


def _load_columns(load: str) -> list[Column]:
    bases = _NAMES[load].split(",")
    columns = [Column(load, _NAMES[load] + f",Actual {bases[1]}", _KINDS[load], repeats=True)]
    for limit, words in _LIMITS.items():
        names = [
            " ".join(order)
            for base in bases
            for word in words.split()
            for kind in ("", "permissible", "allowable", "limit")
            for order in (
                (base, word, kind),
                (base, kind, word),
                (word, kind, base),
                (kind, word, base),
                (kind, base, word),
            )
        ]
        columns.append(Column(f"{load}_{limit}", ",".join(names), _KINDS[load], repeats=True))
    return columns


@functools.lru_cache(maxsize=256)
def layout(load: Load | None = None, column: str | None = None) -> Layout:
    """For one load or for either; `column` is a header to be taken as that load."""
    case = Column("case", "Load case, Condition, Loading condition, Load condition, Case, LC")
    loads = [*_load_columns("moment"), *_load_columns("shear")]
    wanted = " ".join(c.key for c in loads if c.key.startswith(load or ""))
    if load and column:
        names = ",".join([column.replace(",", " "), plain(split_unit(column)[0])])
        loads, wanted = [Column("chosen", names, _KINDS[load], repeats=True)], "chosen"
    return Layout(
        f"still-water {load or 'loads'}", (_POSITION, _FRAME, case, *loads), ("x frame", wanted)
    )


FRAMES = Layout("frame positions", (_FRAME, _POSITION), ("frame", "x"))


class Curve(list[list[str]]):
    """[[x, value], ...] as a ship file would have it."""

    origin: Origin
    extent: tuple[float, float]
    has_origin: bool

    def locate(self, path: KeyPath) -> Origin:
        return self.origin


def find_loads(book: Book, load: Load, given: CurveFile, case: str, log: Log) -> Table:
    """Where several sheets have the load, the one named like the load case is taken."""
    wanted = layout(load, given.column)
    found = tables_in(book, wanted)
    named = [
        each for each in found if plain(each.sheet.name or "") == plain(given.condition or case)
    ]
    if not named and not given.column:
        key = "_".join(filter(None, (load, given.limit)))
        named = [each for each in found if key in each.keys]
    return open_table(only(book, wanted, named or found), wanted, log)


def find_frames(book: Book, loads: Table, log: Log) -> Table:
    found = tables_in(book, FRAMES)
    if not found and any(sheet is loads.sheet for sheet in book):
        advice = "add a sheet with the columns Frame and x, or name one: frames: {file: ...}"
        raise loads.origin(None, "frame").error(f"frame numbers need a frame table; {advice}")

    def is_bare(each: Found) -> bool:
        return not tables_in([each.sheet], layout())

    return open_table(only(book, FRAMES, list(filter(is_bare, found)) or found), FRAMES, log)


def read_curve(
    table: Table, load: Load, given: CurveFile, case: str, frames: Callable[[], Table]
) -> Curve:
    key = _column(table, load, given)
    rows, values = _rows_of(table, given.condition, case), table.numbers(key)
    if not table.columns[key].unit and not any(map(_has_unit, table.cells(key))):
        table.warn(key, f"has no unit, and is read as {'kNm' if load == 'moment' else 'kN'}")
    _check_limits(table, load, key, values)
    if len(skipped := rows[np.isnan(values[rows])]) == len(rows):
        raise table.origin(None, key).error("is empty; give its values")
    if len(skipped):
        table.warn(key, f"no value in {table.row_numbers(skipped.tolist())}")
    rows = np.setdiff1d(rows, skipped)
    x = _positions(table, rows, frames) + (given.origin or 0.0)
    sound = np.isfinite(x) & np.isfinite(values[rows])
    points = _points(table, rows[sound], x[sound], values[rows[sound]] * given.factor)
    length, measure = _POSITION.measure, table.layout[key].measure
    assert length and measure
    curve = Curve([written(at, length), written(value, measure)] for at, value in points)
    curve.origin, curve.has_origin = table.origin(None, key), given.origin is not None
    curve.extent = (points[0][0], points[-1][0]) if points and sound.all() else (0.0, np.inf)
    return curve


def _has_unit(cell: object) -> bool:
    return isinstance(cell, str) and cell.strip()[-1:].isalpha()


def _column(table: Table, load: Load, given: CurveFile) -> str:
    if given.column:
        key, found = "chosen", _headings(table, "chosen")
        found = [each for each in found if plain(each.text) == plain(given.column)] or found
        # The unit may have been taken for a part of the name.
        unit = read_header([found[0].text], layout())[0].unit or found[0].unit
        table.use(found[0]._replace(unit=unit), table.layout[key])
    else:
        # Reversing the sign makes the greatest value the least.
        limit = (
            {"min": "max", "max": "min"}.get(given.limit or "") if given.factor < 0 else given.limit
        )
        key = f"{load}_{limit}" if limit else load
        found = _headings(table, key)
    if not found:
        lacks = f"has no column of {load} {limit}" if limit else f"gives limits of {load}, no curve"
        advice = "name one with 'column'" if limit else "add 'limit: max' or 'limit: min'"
        raise table.origin().error(f"{lacks}; {advice} in the ship file")
    if len(found) > 1:
        names = some([f"'{each.text}'" for each in found])
        advice = "rename one, or choose with 'column' in the ship file"
        raise table.origin().error(f"each of the columns {names} may be the {load}; {advice}")
    return key


def _headings(table: Table, key: str) -> list[Heading]:
    column = table.layout[key]
    found = [heading for heading in table.headings if heading.column is column]
    return [heading for heading in found if column.takes(heading.unit)] or found[:1]


def _check_limits(table: Table, load: Load, key: str, values: Floats) -> None:
    """A sagging limit is often printed without its sign, and would then be taken as hogging."""
    if key not in (f"{load}_min", f"{load}_max") or not table.is_sound:
        return
    advice = "name the column with 'column' and give it its sign with 'factor'"
    low, high = table.numbers(f"{load}_min"), table.numbers(f"{load}_max")
    if crossed := np.flatnonzero((low > high) & np.isfinite(low)).tolist():
        table.fault(crossed[0], f"{load}_min", f"is above the greatest value; {advice}")
    elif key.endswith("min") and not np.any(values < 0) and np.any(values > 0):
        table.fault(None, key, f"is nowhere negative, so it may have lost its sign; {advice}")


def _rows_of(table: Table, condition: str | None, case: str) -> Ints:
    names = table.texts("case")
    distinct = dict.fromkeys(names)
    if len(distinct) == 1 and not (condition and "case" in table):
        return np.arange(len(table))
    for row in (row for row, name in enumerate(names) if not name):
        table.fault(row, "case", "is empty; give the condition in each of its rows")
    wanted = condition or case
    alike = [name for name in distinct if plain(name) == plain(wanted)]
    if wanted not in distinct and len(alike) != 1:
        reason = unknown("condition", wanted, filter(None, distinct))
        raise table.origin(None, "case").error(f"{reason} (set 'condition' in the ship file)")
    return np.flatnonzero(np.array(names, object) == (wanted if wanted in distinct else alike[0]))


def _frame_numbers(table: Table) -> Floats:
    cells = [_FRAME_PREFIX.sub("", c) if isinstance(c, str) else c for c in table.cells("frame")]
    return table.numbers("frame", cells)


def _positions(table: Table, rows: Ints, frames: Callable[[], Table]) -> Floats:
    x = table.numbers("x")[rows]
    if np.isnan(x).any() and "frame" in table:
        number = _frame_numbers(table)[rows]
        by_frame = np.isnan(x) & np.isfinite(number)
        x[np.isnan(x) & np.isinf(number)] = np.inf
        if by_frame.any():
            known, at = _frame_table(frames())
            x[by_frame] = np.interp(number[by_frame], known, at, left=np.inf, right=np.inf)
            for row in rows[by_frame & np.isinf(x)].tolist():
                extent = f"frames {known[0]:g} to {known[-1]:g}"
                table.fault(row, "frame", f"lies outside the frame table's {extent}; extend that")
    for row in rows[np.isnan(x)].tolist():
        table.fault(row, "x" if "x" in table else "frame", "is empty; give the position")
    return x


def _frame_table(table: Table) -> tuple[Floats, Floats]:
    number, x = _frame_numbers(table), table.numbers("x")
    for key, values in (("frame", number), ("x", x)):
        for row in np.flatnonzero(np.isnan(values)).tolist():
            table.fault(row, key, "is empty; each frame needs its number and its position")
    order = np.argsort(number, kind="stable")
    if table.is_sound:
        for row in order[1:][(np.diff(number[order]) <= 0) | (np.diff(x[order]) <= 0)].tolist():
            table.fault(row, "x", "each frame must be listed once, and forward of the one before")
    if not table.is_sound:
        raise InputError(table.log.problems)
    return number[order], x[order]


def _points(table: Table, rows: Ints, x: Floats, values: Floats) -> list[tuple[float, float]]:
    if len(x) and x[0] > x[-1]:
        rows, x, values = rows[::-1], x[::-1], values[::-1]
    points: list[tuple[float, float]] = []
    for row, at, value in zip(rows.tolist(), x.tolist(), values.tolist(), strict=True):
        if points and at < points[-1][0]:
            reason = "is out of order; positions must rise or fall throughout one condition"
            table.fault(row, "x" if "x" in table else "frame", reason)
        elif not points or at > points[-1][0]:
            points.append((at, value))
        elif abs(value) > abs(points[-1][1]):
            # A step, as of shear at a bulkhead. On the step itself the greater value holds.
            points[-1:] = [(at - _STEP, points[-1][1]), (at, value)]
        elif value != points[-1][1]:
            points.append((at + _STEP, value))
    return points
