"""Ship files of a given size: a large double-hull tanker, each section and load case different."""

import random
from pathlib import Path
from typing import Any

import yaml

LENGTH = 280


def section(number: int, count: int) -> dict[str, Any]:
    """613 elements: plate fields and longitudinals of both halves."""

    def panel(name: str, role: str, path: list[list[float]], bars: int, **more: Any) -> Any:
        group = {"profile": "T 500x13+160x22", "first": 840, "spacing": 840, "count": bars} | more
        thickness = 21 + number % 7 * 0.5
        drawn = {"name": name, "role": role, "path": path, "thickness": thickness, "corrosion": 3}
        return drawn | {"stiffeners": [group] * bool(bars)}

    return {
        "name": f"Frame {number + 1}",
        "x": round(LENGTH * (0.3 + 0.4 * (number + 0.5) / count), 2),
        "symmetric": True,
        "web_frame_spacing": 4200 + number,
        "material": "AH36",
        "panels": [
            panel("Bottom", "bottom", [[0, 0], [22, 0]], 26),
            panel("Bilge", "bilge", [[22, 0], [24, 2]], 0) | {"radius": 2},
            panel("Side", "side", [[24, 2], [24, 23]], 24),
            panel("Deck", "deck", [[24, 23], [0, 23]], 28),
            panel("Inner bottom", "inner-bottom", [[0, 2.52], [21.48, 2.52]], 24),
            panel("Inner side", "inner-side", [[21.48, 0], [21.48, 23]], 26),
            panel("Centre bulkhead", "bulkhead", [[0, 0], [0, 23]], 26, toward="outboard"),
            panel("Girder", "girder", [[10.08, 0], [10.08, 2.52]], 2, toward="outboard"),
            panel("Lower stringer", "stringer", [[21.48, 8.72], [24, 8.72]], 2),
            panel("Upper stringer", "stringer", [[21.48, 15.44], [24, 15.44]], 2),
        ],
    }


def load_case(number: int, rng: random.Random) -> dict[str, Any]:
    """With waves, shear, sea and cargo pressure and a temperature, each with kinks of its own."""
    hogging, draught = number % 2 == 0, round(rng.uniform(8, 17), 2)
    moment = round(rng.uniform(1e6, 4e6)) * (1 if hogging else -1)
    cargo = [[2.52, round(rng.uniform(100, 200))], [23, 10]]
    return {
        "name": f"Case {number + 1}",
        "still_water_moment": [[0, 0], [100, moment], [180, moment], [LENGTH, 0]],
        "wave_moment": "hogging" if hogging else "sagging",
        "still_water_shear": round(rng.uniform(-6e4, 6e4)),
        "wave_shear": "positive" if hogging else "negative",
        "draught": draught,
        "pressures": {"Inner bottom": cargo[0][1], "Inner side": cargo},
        "temperature": {
            "by_height": [[draught, 0], [round(draught + 0.5, 2), 10]],
            "add": {"Deck": round(rng.uniform(0, 25))},
        },
    }


def write_ship(path: Path, sections: int, cases: int) -> Path:
    rng = random.Random(1)
    particulars = {"length": LENGTH, "breadth": 48, "depth": 23, "draught": 17}
    ship = {
        "format": 1,
        "ship": particulars | {"block_coefficient": 0.82},
        "sections": [section(number, sections) for number in range(sections)],
        "load_cases": [load_case(number, rng) for number in range(cases)],
    }
    path.write_text(yaml.safe_dump(ship, sort_keys=False, default_flow_style=None))
    return path
