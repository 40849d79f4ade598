"""Ships with holds, as the tests of the lengthwise solution share them."""

import itertools


def panel(name, role, path, thickness, spacing=None, toward=None, profile="T 350x11+120x16"):
    """A straight panel, with longitudinals about `spacing` apart."""
    entry = {"name": name, "role": role, "path": path, "thickness": thickness}
    if spacing:
        (y0, z0), (y1, z1) = path
        width = 1000 * ((y1 - y0) ** 2 + (z1 - z0) ** 2) ** 0.5
        gap = width / round(width / spacing)
        row = {"profile": profile, "first": gap, "spacing": gap, "count": round(width / gap) - 1}
        entry["stiffeners"] = [row | ({"toward": toward} if toward else {})]
    return entry


def holds(*bounds, bulkhead=14):
    return [
        {"name": f"No. {n}", "start": start, "end": end, "bulkhead_thickness": bulkhead}
        for n, (start, end) in enumerate(itertools.pairwise(bounds), 1)
    ]


def ship(panels, holds, load_cases, length, frames=3000, symmetric=True, **settings):
    section = {"name": "Midship", "symmetric": symmetric, "web_frame_spacing": frames}
    return {
        "format": 1,
        "ship": {"length": length},
        "sections": [section | {"material": "AH32", "panels": panels, "holds": holds}],
        "load_cases": load_cases,
        "criteria": ["thermal-stress"],
        "settings": {"thermal-stress": settings},
    }


def box_panels(spacing=1000, profile="FB 200x12"):
    """12 m wide and 8 m deep."""
    return [
        panel("Bottom", "bottom", [[0, 0], [6, 0]], 14, spacing, profile=profile),
        panel("Side", "side", [[6, 0], [6, 8]], 12, spacing, profile=profile),
        panel("Deck", "deck", [[6, 8], [0, 8]], 13, spacing, profile=profile),
    ]


def tanker_panels(spacing=620):
    """A double hull 32 m wide and 18 m deep, with a hopper, camber and a centreline bulkhead."""
    s = spacing
    return [
        panel("Bottom", "bottom", [[0, 0], [14.2, 0]], 16, s),
        {"name": "Bilge", "role": "bilge", "path": [[14.2, 0], [16, 1.8]], "radius": 1.8}
        | {"thickness": 16},
        panel("Side", "side", [[16, 1.8], [16, 18]], 15, s),
        panel("Deck", "deck", [[16, 18], [0, 18.8]], 14, s),
        panel("Inner bottom", "inner-bottom", [[0, 2], [11.3, 2]], 15, s),
        panel("Hopper", "hopper", [[11.3, 2], [14, 5.08]], 15, s),
        panel("Inner side", "inner-side", [[14, 5.08], [14, 18.1]], 13, s),
        panel("Centre", "bulkhead", [[0, 0], [0, 18.8]], 13, s, "outboard"),
        panel("Girder 1", "girder", [[5.65, 0], [5.65, 2]], 12, s, "inboard"),
        panel("Girder 2", "girder", [[11.3, 0], [11.3, 2]], 13, s, "inboard"),
        *(
            panel(f"Stringer {n}", "stringer", [[14, z], [16, z]], 11, s)
            for n, z in enumerate((5.08, 9.4, 13.7), 1)
        ),
    ]


SUN = {"name": "Sun", "temperature": {"add": {"Deck": 20}}}
HOT_CARGO = {
    "name": "Hot cargo",
    "still_water_moment": 1e6,
    "still_water_shear": 2e4,
    "temperature": {
        "add": {"Deck": 40, "Inner bottom": 50, "Hopper": 50, "Inner side": 50, "Centre": 50},
        "along": {"holds": ["No. 2"], "elsewhere": "Sun"},
    },
}


def tanker(load_cases=(HOT_CARGO, SUN), **settings):
    return ship(tanker_panels(), holds(50, 77, 104, 131), list(load_cases), 180, **settings)
