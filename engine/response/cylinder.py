"""A cylinder with its loads, as criteria see it."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..ship.cylinder import Cylinder
from ..ship.model import Ship
from ..structure.elements import Place
from ..structure.profiles import Profiles
from .state import Single, case_names

_USUAL_OUT_OF_ROUNDNESS = 0.005


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedCylinder:
    """Thicknesses are less all corrosion. A part that the frame lacks has zero size."""

    ring: Single
    shell: Single
    """The two elements that results can be given for."""
    radius: float
    """To the middle of the shell."""
    thickness: float
    length: float
    frame_spacing: float
    out_of_roundness: float
    """As given, or 0.5 % of the radius."""
    yield_stress: float
    modulus: float
    poisson: float
    steel: bool
    """Both shell and frame are of steel."""
    inside: bool
    """The frames stand inside the shell."""
    frame_kind: str
    """"flat", "tee", "angle" or "bulb"."""
    web_height: float
    web_thickness: float
    flange_width: float
    flange_thickness: float
    faying_width: float
    faying_thickness: float
    frame_yield_stress: float
    frame_modulus: float
    tilt: float
    """Radians; NaN where the file gives none."""
    pressure: Floats
    line_load: Floats
    """Both are load case x 1, positive inward, and NaN where the file does not give them."""


def load_cylinder(ship: Ship, cylinder: Cylinder) -> LoadedCylinder:
    cases = case_names(cylinder.loads)
    frame, faying, corrosion = cylinder.frame, cylinder.frame.faying_flange, cylinder.corrosion
    material = ship.material(cylinder.material)
    frame_material = ship.material(frame.material or cylinder.material)
    net = Profiles.of([frame.profile]).less(corrosion)
    out_of_roundness = cylinder.out_of_roundness
    if out_of_roundness is None:
        out_of_roundness = _USUAL_OUT_OF_ROUNDNESS * cylinder.radius
    return LoadedCylinder(
        ring=Single((Place(cylinder.name, "ring"),), cases),
        shell=Single((Place(cylinder.name, "shell"),), cases),
        radius=cylinder.radius,
        thickness=cylinder.thickness - corrosion,
        length=cylinder.length,
        frame_spacing=cylinder.frame_spacing,
        out_of_roundness=out_of_roundness,
        yield_stress=material.yield_stress,
        modulus=material.modulus,
        poisson=material.poisson,
        steel=material.is_steel and frame_material.is_steel,
        inside=frame.side == "inside",
        frame_kind=frame.profile.kind,
        web_height=net.web_height.item(),
        web_thickness=net.web_thickness.item(),
        flange_width=net.flange_width.item(),
        flange_thickness=net.flange_thickness.item(),
        faying_width=faying.width if faying else 0.0,
        faying_thickness=faying.thickness - corrosion if faying else 0.0,
        frame_yield_stress=frame_material.yield_stress,
        frame_modulus=frame_material.modulus,
        tilt=np.nan if frame.tilt is None else frame.tilt,
        pressure=np.array([[load.pressure] for load in cylinder.loads], dtype=float),
        line_load=np.array([[load.line_load] for load in cylinder.loads], dtype=float),
    )
