"""A cylinder with its loads, as criteria see it."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..ship.cylinder import Cylinder
from ..ship.materials import Material
from ..ship.model import Ship
from ..structure.elements import Place
from .state import Single, case_names


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedCylinder:
    """Loads are load case x 1, and NaN where the file does not give them."""

    ring: Single
    shell: Single
    definition: Cylinder
    shell_material: Material
    frame_material: Material
    pressure: Floats
    line_load: Floats


def load_cylinder(ship: Ship, cylinder: Cylinder) -> LoadedCylinder:
    cases = case_names(cylinder.loads)
    return LoadedCylinder(
        ring=Single((Place(cylinder.name, "ring"),), cases),
        shell=Single((Place(cylinder.name, "shell"),), cases),
        definition=cylinder,
        shell_material=ship.material(cylinder.material),
        frame_material=ship.material(cylinder.frame.material or cylinder.material),
        pressure=np.array([[load.pressure] for load in cylinder.loads], dtype=float),
        line_load=np.array([[load.line_load] for load in cylinder.loads], dtype=float),
    )
