"""The weight of what can be sized."""

import math
from typing import NamedTuple

from ..ship.cylinder import Cylinder
from ..ship.model import Ship
from ..ship.section import Drawing
from ..structure.profiles import Profiles
from ..structure.section import build_section
from ..units import Quantity
from .scantlings import Subject, inventory


class Weight(NamedTuple):
    what: str
    before: float
    after: float
    unit: str
    """t/m for a section, else t."""


def weights(before: Ship, after: Ship) -> tuple[Weight, ...]:
    return tuple(
        Weight(what, old / quantity.factor, new / quantity.factor, quantity.unit)
        for (what, old, quantity), (_, new, _) in zip(_masses(before), _masses(after), strict=True)
    )


def _masses(ship: Ship) -> list[tuple[str, float, Quantity]]:
    def per_length(drawing: Drawing) -> float:
        return build_section(drawing, ship.all_materials).properties.mass_per_length

    masses = [(s.name, per_length(s), Quantity.MASS_PER_LENGTH) for s in ship.sections]
    if ship.plates:
        total = sum(
            entry.length * s.mass(s.size)
            for n, entry in enumerate(ship.plates)
            for s in inventory(ship, Subject("plates", n)).scantlings
        )
        masses.append(("Plates", total, Quantity.MASS))
    masses += [(c.name, _cylinder(ship, c), Quantity.MASS) for c in ship.cylinders]
    return masses + [
        (d.name, per_length(d.house) * (d.end - d.start), Quantity.MASS)
        for d in ship.deckhouses
        if isinstance(d.house, Drawing)
    ]


def _cylinder(ship: Ship, cylinder: Cylinder) -> float:
    frame, R, t = cylinder.frame, cylinder.radius, cylinder.thickness
    outward, profile = 1 if frame.side == "outside" else -1, Profiles.of([frame.profile])
    width, thick = (f.width, f.thickness) if (f := frame.faying_flange) else (0.0, 0.0)
    ring = profile.area[0] * (R + outward * (t / 2 + thick + profile.centroid[0]))
    ring += width * thick * (R + outward * (t + thick) / 2)
    shell = ship.material(cylinder.material).mass_density * R * t
    frames = ship.material(frame.material or cylinder.material).mass_density * ring
    return float(2 * math.pi * cylinder.length * (shell + frames / cylinder.frame_spacing))
