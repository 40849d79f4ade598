"""Panels a second through a Python API: `panels.py hullcheck` or `panels.py anystructure`.

Each runs in its own environment, on the same seeded panels, and prints its two rates as JSON.
"""

import json
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np


def panels(count: int) -> dict[str, Any]:
    rng = np.random.default_rng(1)
    ranges = {
        "length": (2400, 4200),
        "breadth": (600, 900),
        "thickness": (12, 22),
        "sigma_x": (-180, -40),
        "sigma_y": (-40, -5),
        "tau": (5, 60),
        "pressure": (20, 200),
        "web_height": (250, 450),
    }
    drawn = rng.uniform(*np.transpose(list(ranges.values())), size=(count, len(ranges)))
    return dict(zip(ranges, drawn.T.copy(), strict=True))


def hullcheck(given: dict[str, Any], stiffened: bool) -> None:
    from hullcheck.criteria.panel_buckling import buckling_utilisations

    tee = {"stiffener": "tee", "web_thickness": 12, "flange_width": 150, "flange_thickness": 18}
    profile = tee if stiffened else {"web_height": None}
    assert buckling_utilisations(yield_stress=355, **given | profile).governing.min() > 0


def anystructure(given: dict[str, Any], stiffened: bool) -> None:
    from anystruct.api import FlatStru

    # One object serves all panels, which is the quicker way to use it.
    model = FlatStru(f"Flat plate, {'stiffened' if stiffened else 'unstiffened'}")
    model.set_material(mat_yield=355, emodule=206_000)
    for length, breadth, thickness, sx, sy, tau, pressure, web in np.transpose(
        list(given.values())
    ).tolist():
        model.set_plate_geometry(spacing=breadth, thickness=thickness, span=length)
        model.set_stresses(pressure / 1000, -sx, -sx, -sy, -sy, tau)
        if stiffened:
            model.set_stiffener(web, 12, 150, 18, "T", breadth)
        model.set_fixation_parameters()
        model.set_buckling_parameters()
        assert model.get_buckling_results()["Plate"]


def rate(check: Callable[[dict[str, Any], bool], None], stiffened: bool, count: int) -> float:
    given, times = panels(count), []
    for _ in range(3):
        start = time.perf_counter()
        check(given, stiffened)
        times.append(time.perf_counter() - start)
    return count / min(times)


if __name__ == "__main__":
    program, counts = {
        "hullcheck": (hullcheck, (1_000_000, 1_000_000)),
        "anystructure": (anystructure, (100, 20_000)),
    }[sys.argv[1]]
    print(json.dumps([rate(program, True, counts[0]), rate(program, False, counts[1])]))
