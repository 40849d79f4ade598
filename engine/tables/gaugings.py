"""A table of thickness gaugings: a row a reading, or a row a place with a column for each side."""

from ..ship.fields import Number, Thickness
from .entries import Entry, records
from .layout import Column, Layout, plain
from .table import Table

_GAUGED = ("Gauged", "Measured", "Actual", "Reading", "UTM", "Gauging")
_SIDES = {
    "port": ("p", "port", "portside", "bb"),
    "starboard": ("s", "starboard", "starboardside", "sb", "stb", "stbd"),
    "centre": ("c", "cl", "centre", "center", "centreline", "centerline"),
    "both": ("both",),
}
_READINGS = ("gauged", "thickness", "port", "starboard", "web")
_LIKE_READINGS = (
    r"^(?!.*(?:date|by|point|no |id |loss|dimin))(?:.*(?:gaug|measur|actual|utm|reading))"
)


def _gauged(*tails: str) -> str:
    forms = ("{0} {1}", "{0} thickness {1}", "{0} thk {1}", "t {0} {1}", "{1} {0}")
    return ",".join(
        f.format(word, tail).strip() for word in _GAUGED for tail in tails for f in forms
    )


LAYOUT = Layout(
    "gaugings",
    (
        Column("section", "Section, Section name", like="section"),
        Column("panel", "Panel, Member, Structural member, Panel name, Item"),
        Column("side", "Side, P/S, Port/Starboard"),
        Column("strake", "Strake, Strake no, Strake number", Number, "strake"),
        Column(
            "longitudinal",
            "Longitudinal, Longitudinal no, Longitudinal number, Long, Long no, Stiffener, "
            "Stiffener no",
            Number,
            "^long|stiff",
        ),
        Column("gauged", _gauged(""), Thickness, _LIKE_READINGS),
        Column("thickness", "Thickness, t, Thk", Thickness),
        Column("port", "Port, P," + _gauged("P", "port"), Thickness),
        Column(
            "starboard", "Starboard, S, Stbd, SB," + _gauged("S", "starboard", "stbd"), Thickness
        ),
        Column("web", "Web, Web thickness, tw," + _gauged("web"), Thickness),
        Column("flange", "Flange, Flange thickness, tf," + _gauged("flange"), Thickness),
    ),
    needs=("panel", "gauged thickness port starboard web flange"),
)


def _side(text: str) -> str:
    if text.casefold().replace(" ", "") in ("p&s", "p/s", "p+s"):
        return "both"
    for side, spellings in _SIDES.items():
        if plain(text) in spellings:
            return side
    raise ValueError(f"'{text[:40]}' is not clearly a side; write port, starboard, centre or both")


def read_gaugings(table: Table) -> list[Entry]:
    if any(key in table for key in ("gauged", "port", "starboard")):
        table.columns.pop("thickness", None)  # Beside these, it is the design's.
    table.report_ignored(always=[LAYOUT["gauged"]])
    gaugings = []
    for record in records(table, side=table.parsed("side", _side)):
        place = ("section", "panel", "side", "strake", "longitudinal")
        if "web" in record and "longitudinal" not in record:
            record.fault("web", "give the number of the longitudinal whose web this is")
        readings = [key for key in (*_READINGS, "flange") if key in record]
        if not readings:
            empty = next(key for key in (*_READINGS, "flange") if key in table)
            record.fault(empty, "has no reading; give it, or remove the row")
        for key in readings:
            entry = record.entry(*place, **{"flange" if key == "flange" else "thickness": key})
            if key in _SIDES and record.get("side") not in (None, "both", key):
                record.fault(key, f"is a reading to {key} in a row for {record.get('side')}")
            elif key in _SIDES:
                entry.put("side", key, record.origin(key))
            gaugings.append(entry)
    return gaugings
