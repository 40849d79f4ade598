"""A small ship with a deckhouse, for tests to vary."""

ID = "deckhouse-participation"
HULL = {"area": 1.4, "inertia": 30, "centroid": 5.4, "height": 13, "shear_area": 0.25}
HULL |= {"material": "A"}
HOUSE = {"area": 0.3, "inertia": 0.9, "centroid": 3.8, "height": 5.6, "shear_area": 0.07}
HOUSE |= {"material": "5083-H116"}
STEEL_HOUSE = HOUSE | {"material": "A"}
SECTION = {
    "name": "Box",
    "x": 60,
    "symmetric": True,
    "web_frame_spacing": 2400,
    "material": "A",
    "panels": [
        {"name": "Bottom", "role": "bottom", "path": [[0, 0], [10, 0]], "thickness": 20},
        {"name": "Side", "role": "side", "path": [[10, 0], [10, 12]], "thickness": 15},
        {"name": "Deck", "role": "deck", "path": [[10, 12], [0, 12]], "thickness": 20},
    ],
}
DRAWN = {
    "symmetric": True,
    "web_frame_spacing": 1200,
    "material": "5083-H116",
    "panels": [
        {"name": "Wall", "role": "side", "path": [[8, 12], [8, 15]], "thickness": 8},
        {"name": "Top", "role": "deck", "path": [[8, 15], [0, 15]], "thickness": 6},
    ],
}


def ship(*load_cases, **keys):
    deckhouse = {"name": "House", "start": 24, "end": 96, "hull": HULL, "house": HOUSE}
    deckhouse["support"] = {"stiffness": 20, "deck_shear": 700}
    return {
        "format": 1,
        "criteria": [ID, "thermal-stress"],
        "sections": [SECTION],
        "load_cases": list(load_cases) or [{"name": "Hogging", "still_water_moment": 400e3}],
        "deckhouses": [deckhouse | keys],
    }
