"""Small sections with compartments, and their pressures and temperatures at a point."""

import numpy as np

from hullcheck.engine import from_dict
from hullcheck.engine.response.pressure import plating_pressures
from hullcheck.engine.response.temperature import plating_temperatures
from hullcheck.engine.structure.junctions import nearest_on
from hullcheck.engine.structure.section import structure_of
from tests.helpers import box


def plate(name, role, *path, **keys):
    return {"name": name, "role": role, "path": list(path), "thickness": 10} | keys


INNER_BOTTOM = plate("Inner bottom", "inner-bottom", [0, 1], [4, 1])
INNER_SIDE = plate("Inner side", "inner-side", [4, 0], [4, 6])
BULKHEAD = plate("Bulkhead", "bulkhead", [0, 0], [0, 6])
CARGO = {"name": "Cargo", "at": [2, 3]}
BALLAST = {"name": "Ballast", "at": [[2, 0.5], [4.5, 3]]}
WHOLE = {"name": "Tank", "at": [2, 3]}


def tank_ship(compartments, *cases, extra=(), **panels):
    """The box of `box`. Each case is a load case without its name."""
    named = [{"name": f"Case {n}"} | case for n, case in enumerate(cases)]
    ship = box(load_cases=named, extra=extra, **panels)
    ship["sections"][0]["compartments"] = list(compartments)
    return ship


def double_hull(*cases, compartments=(CARGO, BALLAST)):
    return tank_ship(compartments, *cases, extra=[INNER_BOTTOM, INNER_SIDE, BULKHEAD])


def weather(draught=None, fills=None, **surroundings):
    """A load case that is free of stress at 0 degC, so that its changes are temperatures."""
    case = {"temperature": {"surroundings": {"stress_free": 0} | surroundings}}
    return case | {k: v for k, v in (("draught", draught), ("fills", fills)) if v is not None}


class Field:
    """Values along the plating, read at y and z in m."""

    def __init__(self, pieces, values):
        self.pieces, self.values = pieces, values

    def __call__(self, y, z, case=0):
        start, end = self.pieces.points[:, 0], self.pieces.points[:, 1]
        share, distance = nearest_on(start, end, np.array([y, z]) * 1e3)
        n = distance.argmin()
        assert distance[n] < 1, "no plating there"
        return self.values[case, n] @ [1 - share[n], share[n]]


def structure(ship):
    return structure_of(ship, ship.sections[0])


def temperatures(described):
    ship = from_dict(described)
    return Field(*plating_temperatures(structure(ship), ship.load_cases))


def pressures(described):
    """kPa."""
    ship = from_dict(described)
    pieces, values = plating_pressures(structure(ship), ship.load_cases)
    return Field(pieces, values * 1e3)
