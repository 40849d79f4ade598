"""Entries of `plates` for the tests of the two plate criteria. Sizes in mm, MPa and kPa."""

import math

from hullcheck.engine import assess, from_dict
from tests import helpers

E, NU = 206e3, 0.3


def sigma_E(thickness, span):
    return math.pi**2 * E / (12 * (1 - NU**2)) * (thickness / span) ** 2


def plate(length, breadth, thickness, *, name="P", material="A", extra=None, **load):
    units = {"pressure": "kPa"}
    load = {key: f"{float(value)!r} {units.get(key, 'MPa')}" for key, value in load.items()}
    sizes = {"length": length, "breadth": breadth, "thickness": thickness}
    return (
        {"name": name, "material": material, "loads": [{"name": "Load"} | load]}
        | {key: f"{float(size)!r} mm" for key, size in sizes.items()}
        | (extra or {})
    )


def run(criterion, plates, **keys):
    return assess(from_dict({"format": 1, "criteria": [criterion], "plates": plates} | keys))


def results(criterion, check, plates, **keys):
    """One for each plate, in the order given."""
    named = [entry | {"name": f"P{i}"} for i, entry in enumerate(plates)]
    found = {r.element: r for r in run(criterion, named, **keys).checks if r.check == check}
    return [found[entry["name"]] for entry in named]


def box(criterion, *panels, side=None, **load):
    """The box in 16 mm, stiffened and with more panels on it, assessed under one load case."""
    bars = [{"profile": "FB 200x14", "first": 625, "spacing": 625, "count": 7}]
    flange = {"thickness": 16, "stiffeners": bars}
    side = {"thickness": 16, "frames": {"spacing": 600}} | (side or {})
    cases = [{"name": "Load"} | load]
    ship = helpers.box(bottom=flange, side=side, deck=flange, extra=panels, load_cases=cases)
    ship["sections"][0]["web_frame_spacing"] = 2400
    return assess(from_dict(ship | {"criteria": [criterion]}))


def coaming(height, thickness):
    path = [[2.8, 6], [2.8, 6 + height / 1000]]
    return {"name": "Coaming", "role": "coaming", "path": path, "thickness": thickness}
