"""Seeded ships with awkward details, and the same ships drawn in other ways."""

import copy
import math

import numpy as np

PROFILES = ["FB 200x14", "T 350x11+120x18", "L 250x90x10x15", "HP 220x11"]
ON_CENTRELINE = "Keelson"


def girth(panel):
    chord = math.dist(*panel["path"])
    radius = panel.get("radius")
    return 1000 * (2 * radius * math.asin(chord / (2 * radius)) if radius else chord)


def _outline(rng, B, D):
    R, h, w = rng.uniform((0.8, 1.9, 1.9), (1.8, 2.4, 2.5)).tolist()
    yield {"name": "Bottom", "role": "bottom", "path": [[0, 0], [B - R, 0]]}
    yield {"name": "Bilge", "role": "bilge", "path": [[B - R, 0], [B, R]], "radius": R}
    yield {"name": "Side", "role": "side", "path": [[B, R], [B, D]]}
    yield {"name": "Stringer", "role": "deck", "path": [[B, D], [B - w, D]]}
    if rng.random() < 0.5:
        yield {"name": "Deck", "role": "deck", "path": [[B - w, D], [0, D + 0.3]]}
    else:
        yield {"name": "Coaming", "role": "coaming", "path": [[B - w, D], [B - w, D + 0.9]]}
    if rng.random() < 0.6:
        yield {"name": "Tank top", "role": "inner-bottom", "path": [[0, h], [B, h]]}
        yield {"name": ON_CENTRELINE, "role": "girder", "path": [[0, 0], [0, h]]}
        yield {"name": "Inner side", "role": "inner-side", "path": [[B - w, h], [B - w, D]]}


def _scantle(rng, panel):
    g, inner = girth(panel), panel["role"] not in ("bottom", "bilge", "side")
    first = {"width": g * rng.uniform(0.2, 0.8), "thickness": rng.uniform(10, 24), "material": "A"}
    panel |= {"strakes": [first, {"thickness": rng.uniform(10, 24)}]}
    panel |= {"corrosion": rng.uniform(0.5, 3), "material": str(rng.choice(["A", "AH36"]))}
    if inner and rng.random() < 0.15:
        panel["effective"] = float(rng.choice([0, 0.5]))
    if inner and g > 2000 and rng.random() < 0.2:
        panel["openings"] = [{"at": g * rng.uniform(0.3, 0.7), "width": rng.uniform(200, 900)}]
    if g < 1000 or rng.random() < 0.25:
        return panel | {"frames": {"spacing": rng.uniform(500, 800)}}
    spacing = rng.uniform(550, 850)
    at = np.arange(spacing * (rng.random() < 0.7), g - 150, spacing).tolist()
    group = {"profile": str(rng.choice(PROFILES)), "at": at, "effective": int(rng.random() > 0.1)}
    return panel | {
        "stiffeners": [group | {"toward": "outboard"} if panel["role"] == "girder" else group]
    }


def random_ship(seed):
    rng = np.random.default_rng(seed)
    B, D = rng.uniform((6, 8), (12, 14)).tolist()
    panels = [_scantle(rng, panel) for panel in _outline(rng, B, D)]
    pressed = [p["name"] for p in panels if rng.random() < 0.3 and p["name"] != ON_CENTRELINE]
    case = {
        "name": "Case",
        "still_water_moment": rng.normal(0, 3e5),
        "still_water_shear": rng.normal(0, 5e3),
        "draught": rng.uniform(3, D),
        "pressures": {name: rng.normal(0, 60) for name in pressed},
        "temperature": {"by_height": [[0, 0], [D / 3, rng.normal(0, 10)], [D, rng.normal(0, 30)]]},
    }
    return {
        "format": 1,
        "criteria": ["core", "iacs"],
        "ship": {"length": 130, "breadth": 2 * B, "depth": D, "block_coefficient": 0.8},
        "sections": [{"name": "S", "symmetric": True, "web_frame_spacing": 3000, "panels": panels}],
        "load_cases": [case],
    }


def reversed_paths(ship):
    ship = copy.deepcopy(ship)
    panels = ship["sections"][0]["panels"]
    panels.reverse()
    for panel in panels:
        g, (first, last) = girth(panel), panel["strakes"]
        panel["path"].reverse()
        panel["strakes"] = [last | {"width": g - first.pop("width")}, first]
        for opening in panel.get("openings", ()):
            opening["at"] = g - opening["at"]
        for group in panel.get("stiffeners", ()):
            group["at"] = [g - at for at in group["at"]]
    return ship


def both_halves(ship):
    ship = copy.deepcopy(ship)
    section, pressures = ship["sections"][0], ship["load_cases"][0]["pressures"]
    section["symmetric"] = False
    for panel in copy.deepcopy(section["panels"]):
        if panel["name"] == ON_CENTRELINE:
            continue
        for group in panel.get("stiffeners", ()):
            group["at"] = [at for at in group["at"] if at or panel["path"][0][0]]
        name, path = panel["name"] + " S", [[-y, z] for y, z in panel["path"]]
        section["panels"].append(panel | {"name": name, "path": path})
        if panel["name"] in pressures:
            pressures[name] = pressures[panel["name"]]
    return ship
