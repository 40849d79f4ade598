"""Small ships to revise."""

import copy

from hullcheck.engine import from_dict
from hullcheck.engine.comparison.comparison import compare
from hullcheck.engine.comparison.differences import differences
from tests.helpers import box

ROW = {"profile": "FB 120x10", "first": 500, "spacing": 500, "count": 9}


def barge(moment=20_000):
    """A stiffened box that passes in hogging up to about 75,000 kNm."""
    cases = [
        {"name": "Hog", "still_water_moment": moment, "pressures": {"Deck": 5}},
        {"name": "Sag", "still_water_moment": -10_000},
    ]
    stiffened = {role: {"stiffeners": [dict(ROW)]} for role in ("bottom", "side", "deck")}
    stiffened["side"]["stiffeners"][0]["count"] = 11
    return box(load_cases=cases, **stiffened) | {"criteria": ["biaxial-plate-strength"]}


def panel(ship, name):
    return next(each for each in ship["sections"][0]["panels"] if each["name"] == name)


def revised(ship, **panels):
    """A copy with those keys of those panels set; None removes a key."""
    ship = copy.deepcopy(ship)
    for name, keys in panels.items():
        entry = panel(ship, name.title())
        entry.update(keys)
        for key in [key for key, value in keys.items() if value is None]:
            del entry[key]
    return ship


def texts(old, new):
    return [change.text for change in differences(from_dict(old), from_dict(new)).changes]


def compared(old, new):
    return compare(from_dict(old), from_dict(new))


def having(comparison, change):
    return [check for check in comparison.checks if check.change == change]
