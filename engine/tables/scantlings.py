"""A section's scantlings: a row a strake or a group of stiffeners, under the name of its panel."""

import itertools
import math
import re
from collections.abc import Sequence
from typing import Any

from ..problems import unknown
from ..ship.fields import (
    Coordinate,
    Corrosion,
    Dimension,
    Girth,
    Number,
    Share,
    Spacing,
    Thickness,
    Tilt,
)
from .entries import REFUSED_CELL, Entry, Record, records, truth, with_unit
from .layout import Column, Layout, plain
from .table import REFUSED, Table


def _end(axis: str, number: int) -> Column:
    words = ("start", "from") if number == 1 else ("end", "to")
    names = [f"{axis}{number}", *(f"{a} {b}" for w in words for a, b in ((axis, w), (w, axis)))]
    return Column(names[0], ",".join(names), Coordinate)


LAYOUT = Layout(
    "scantlings",
    (
        Column("section", "Section, Section name", like="^section(?!mod)"),
        Column("panel", "Panel, Name, Panel name, Member, Item"),
        Column("role", "Role, Function", like="^role|^type"),
        *(_end(axis, number) for number in (1, 2) for axis in "yz"),
        Column("radius", "Radius, R", Dimension, "radius"),
        Column("width", "Width, Strake width", Spacing, "width"),
        Column("thickness", "Thickness, t, tp, Thk, Plate thickness, Gross thickness", Thickness),
        Column("material", "Material, Grade, Mat, Steel grade", like="material|grade"),
        Column(
            "corrosion",
            "Corrosion, tc, tk, Corrosion addition, Corrosion allowance",
            Corrosion,
            "corr",
        ),
        Column("profile", "Profile, Stiffener, Longitudinal, Stiffener profile", like="profil"),
        Column("first", "First, First at, Offset", Girth),
        Column("spacing", "Spacing, s, Stiffener spacing", Spacing),
        Column("count", "Count, n, Number, Quantity, Qty", Number),
        Column("at", "At, Positions"),
        Column("toward", "Toward, Towards, Direction", like="toward"),
        Column("span", "Span, Stiffener span", Spacing, "span"),
        Column("tilt", "Tilt", Tilt, "tilt"),
        Column("effective", "Effective, Effectiveness, Efficiency", Share, "effect"),
        Column("web_frame_spacing", "Web frame spacing, Web spacing", Spacing, "webfr"),
        Column("frames", "Frame spacing, Transverse frame spacing", Spacing, "^frame"),
        Column("wetted", "Wetted, Wet", like="wetted"),
    ),
    needs=("panel", "y1", "z1", "y2", "z2", "thickness"),
)
ENDS = ("y1", "z1", "y2", "z2")
OF_PANEL = ("role", "radius", "web_frame_spacing", "frames", "wetted")
OF_STIFFENERS = ("first", "spacing", "count", "at", "toward", "span", "tilt")
_OF_PLATING = ("corrosion", "effective")


def read_scantlings(table: Table) -> dict[str, list[Entry]]:
    """The panels of each section, which is "" if the table names none.

    An empty Section or Panel repeats the one above.
    """
    table.report_ignored()
    rows: dict[str, dict[str, list[Record]]] = {}
    spellings: dict[tuple[str, str], str] = {}
    section = panel = ""
    for record in records(table, wetted=table.parsed("wetted", truth)):
        if (record.get("section") or section) != section:
            section, panel = record.get("section"), ""
        if not (panel := record.get("panel") or panel):
            record.fault("panel", "is empty; give the name of the panel")
            continue
        panel = spellings.setdefault((section, "".join(panel.casefold().split())), panel)
        rows.setdefault(section, {}).setdefault(panel, []).append(record)
    return {name: [_panel(*panel) for panel in panels.items()] for name, panels in rows.items()}


def section_of(name: str, sections: Sequence[str]) -> str:
    """The section that a table's rows belong to, or a ValueError."""
    alike = [section for section in sections if not name or plain(section) == plain(name)]
    if name and name in sections:
        return name
    if len(alike) == 1:
        return alike[0]
    raise ValueError(unknown("section", name, sections) if name else "has no section; name it")


def _panel(name: str, rows: list[Record]) -> Entry:
    panel = rows[0].entry("role", "thickness", "material", path="y1")
    panel.clear()
    panel.put("name", name, rows[0].origin("panel"))
    plating = [row for row in rows if "thickness" in row]
    groups = [row for row in rows if "profile" in row]
    for key in OF_PANEL:
        _agree(panel, key, rows)
    for key in _OF_PLATING:
        _agree(panel, key, [row for row in rows if "thickness" in row or "profile" not in row])
    if "frames" in panel:
        panel["frames"] = {"spacing": panel["frames"]}
    for row in rows:
        _refuse_strays(row)
    starts = _draw(panel, rows)
    if not plating:
        rows[0].fault("thickness", f"'{name}' has no strake; give its thickness")
        panel["thickness"] = REFUSED_CELL
    elif all("material" in row for row in plating + groups):
        panel.put("material", plating[0].get("material"), plating[0].origin("material"))
    if len(plating) == 1 and panel.get("material") == plating[0].get("material"):
        panel.put("thickness", plating[0].written("thickness"), plating[0].origin("thickness"))
    elif plating:
        panel.put("strakes", _strakes(plating, starts), plating[-1].origin("width"))
    panel["stiffeners"] = [_stiffeners(row) for row in groups]
    return panel


def _agree(panel: Entry, key: str, rows: list[Record]) -> None:
    """What holds for a whole panel may stand in any of its rows."""
    if not (given := [row for row in rows if key in row]):
        return
    panel.put(key, given[0].written(key), given[0].origin(key))
    for row in given[1:]:
        a, b = (plain(v) if isinstance(v, str) else v for v in (given[0].get(key), row.get(key)))
        if a != b and REFUSED not in (a, b):
            first = row.table.row_numbers([given[0].row])
            row.fault(key, f"differs from {first}, but holds for a whole panel; split the panel")


def _refuse_strays(row: Record) -> None:
    if "profile" not in row and (stray := [key for key in OF_STIFFENERS if key in row]):
        row.fault(stray[0], "describes stiffeners, but the row has no profile; add it")
    elif "thickness" not in row and "width" in row:
        row.fault("width", "describes a strake, but the row has no thickness; add it")
    elif "thickness" not in row and "profile" not in row and ("material" in row or "y1" not in row):
        row.fault(
            "thickness", "the row is neither a strake nor stiffeners; add a thickness or profile"
        )


def _draw(panel: Entry, rows: list[Record]) -> dict[int, float]:
    """Set the path, and give the girth at which each row's leg of it starts."""
    path: list[Any] = []
    last: list[float] = []
    starts, girth = {}, 0.0
    for row in rows:
        ends = [row.get(key) for key in ENDS]
        if ends == last or all(end is None for end in ends):
            continue
        if None in ends:
            row.fault(ENDS[ends.index(None)], "is empty; give y and z of both ends")
        elif last and REFUSED not in (*ends, *last) and math.dist(last[2:], ends[:2]) > 0.5:
            advice = "start it where that ends, or give it a name of its own"
            row.fault("y1", f"does not continue the path of '{panel['name']}' so far; {advice}")
        else:
            points = [[row.written(y), row.written(z)] for y, z in (ENDS[:2], ENDS[2:])]
            path += points[bool(path) :]
            starts[row.row], last = girth, ends
            girth += math.dist(ends[:2], ends[2:])
    if not path:
        rows[0].fault("y1", f"'{panel['name']}' has no path; give y and z of its ends")
    panel["path"] = path
    return starts


def _strakes(rows: list[Record], starts: dict[int, float]) -> list[Entry]:
    """A strake with no width ends where the next one's own leg of the path starts."""
    strakes, girth = [row.entry("width", "thickness", "material") for row in rows], 0.0
    for strake, (row, following) in zip(strakes, itertools.pairwise(rows), strict=False):
        width = row.get("width")
        if width is None and following.row in starts:
            width = starts[following.row] - girth
            strake["width"] = f"{width!r} mm"
        girth += width or 0.0
    return strakes


def _stiffeners(row: Record) -> Entry:
    group = row.entry("profile", "material", *OF_STIFFENERS, *_OF_PLATING)
    group["profile"] = with_unit(row.table, "profile", group["profile"])
    if "at" in group:
        positions = re.split(r"\s*;\s*|,\s+", group["at"].strip("[]; "))
        group["at"] = [with_unit(row.table, "at", position) for position in positions]
    return group
