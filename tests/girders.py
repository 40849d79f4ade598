"""Box girders for the hull-girder tests."""

from hullcheck.engine import assess, from_dict
from hullcheck.engine.structure.section import build_section
from tests.helpers import assert_worked

SHIP = {"length": 100, "breadth": 18, "depth": 10, "block_coefficient": 0.8}


def box(breadth=18, depth=10, thickness=15, **changes):
    """A symmetric box. A keyword that names a panel changes it, or adds it."""
    half = breadth / 2
    panels = {
        "Bottom": {"role": "bottom", "path": [[0, 0], [half, 0]]},
        "Side": {"role": "side", "path": [[half, 0], [half, depth]]},
        "Deck": {"role": "deck", "path": [[half, depth], [0, depth]]},
    }
    section = {"name": "Box", "symmetric": True, "web_frame_spacing": 2400, "material": "A"}
    for key, change in changes.items():
        if key.islower():
            section[key] = change
        else:
            panels[key] = panels.get(key, {}) | change
    section["panels"] = [
        {"name": name, **({} if "strakes" in panel else {"thickness": thickness}), **panel}
        for name, panel in panels.items()
    ]
    return section


def ship_of(section, *cases, ship=SHIP, **more):
    named = [{"name": f"Case {n}"} | case for n, case in enumerate(cases, 1)]
    return from_dict(
        {"format": 1, "ship": ship, "sections": [section], "load_cases": named, **more}
    )


def run(criterion, section, *cases, ship=SHIP, **settings):
    more = {"criteria": [criterion], "settings": {criterion: settings}}
    results = assess(ship_of(section, *cases, ship=ship, **more), all_cases=True)
    if results.worst():
        assert_worked(results)
    return results


def structure_of(section, **more):
    ship = ship_of(section, **more)
    return build_section(ship.sections[0], ship.all_materials)


def table(assessment, id):
    """Its columns by name, in the units of the JSON."""
    (found,) = [t for run in assessment.runs.values() for t in run.tables.values() if t.id == id]
    return {
        c.name: c.entries / c.quantity.factor if c.quantity else c.entries for c in found.columns
    }


def in_full(section):
    """The same section with both halves drawn."""
    port = [p for p in section["panels"] if any(y for y, _ in p["path"])]
    mirrored = [
        p | {"name": p["name"] + " S", "path": [[-y, z] for y, z in p["path"]]} for p in port
    ]
    return section | {"symmetric": False, "panels": section["panels"] + mirrored}


def stiffened_box(**changes):
    def row(profile, count):
        return {"stiffeners": [{"profile": profile, "first": 750, "spacing": 750, "count": count}]}

    rows = {"Bottom": row("T 300x10+100x15", 11), "Side": row("HP 200x10", 12)}
    rows["Deck"] = row("FB 200x14", 11)
    return box(**changes | {name: rows[name] | changes.get(name, {}) for name in rows})
