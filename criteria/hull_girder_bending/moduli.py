"""The section moduli of IACS UR S5 and the minima of UR S7 and S11, in N and mm."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Mask, Particulars, SectionStructure

from ..rule_scope import material_factor


def minimum_modulus(C: float, L: float, B: float, Cb: float, k: float) -> float:
    """W_min of S7.1 for a new ship. The factor is the rule's cm3 over m3."""
    return 1e-6 * C * L**2 * B * (Cb + 0.7) * k


def minimum_inertia(C: float, L: float, B: float, Cb: float) -> float:
    """I_min of S11.3.1.2. The factor holds the rule's cm4 over m4."""
    return 3e-8 * C * L**3 * B * (Cb + 0.7)


def trunk_lever(y: Floats, x: Floats, B: float) -> Floats:
    """y_t of S5, for a point y above the neutral axis and x from the centreline."""
    return y * (0.9 + 0.2 * x / B)


class Flange(NamedTuple):
    """The point above, or below, the neutral axis that comes nearest to its permissible stress."""

    inertia: float
    neutral_axis: float
    y: float
    level: float
    """Its height, or that of the deck line where the lever is measured to that."""
    lever: float
    k: float
    panel: str
    trunk: bool
    """It lies above the deck line, and the lever is y_t."""
    weaker: bool
    """It governs by its steel, which is weaker than that of the outermost point."""
    tilted: bool

    @property
    def modulus(self) -> float:
        return self.inertia / self.lever


def flanges(structure: SectionStructure, particulars: Particulars) -> dict[str, Flange]:
    """At "deck" and "keel", on gross scantlings; empty where the plating has no depth."""
    plating, feet = structure.plating, structure.feet
    gross = structure.properties_with(0.0)
    solid = np.flatnonzero(plating.girder_thickness > 0)
    bars = np.flatnonzero(feet.girder_area > 0)

    # S5 measures to the moulded lines, so a longitudinal counts at its foot.
    segment = np.concatenate([solid, solid, feet.segment[bars]])
    y, z = np.concatenate([plating.points[solid, 0], plating.points[solid, 1], feet.point[bars]]).T
    ReH = plating.yield_stress[solid]
    k = material_factor(np.concatenate([ReH, ReH, structure.stiffeners.yield_stress[bars]]))
    thickness = plating.thickness[segment]
    if not (z.size and z.min() < gross.neutral_axis < z.max()):
        return {}

    panels = structure.definition.panels
    side = np.array([panel.role == "side" for panel in panels])[plating.panel[segment]]
    deck_line = _deck_line(z, side, particulars.depth)
    if deck_line <= gross.neutral_axis:
        deck_line = float(z.max())
    for line in (0.0, deck_line):
        z = np.where(np.abs(z - line) <= thickness, line, z)
    # Nothing holds an unsymmetric girder sideways, so its neutral axis tilts.
    tilt = gross.product / gross.inertia_z
    axis = gross.neutral_axis + tilt * (y - gross.centre)
    height, to_deck = z - axis, deck_line - axis
    above = trunk_lever(height, np.abs(y), particulars.breadth or 0.0)
    up = np.where(z > deck_line, np.maximum(above, to_deck), height)
    trunk = (z > deck_line) & (above > to_deck)

    def flange(lever: Floats) -> Flange:
        i = int(np.argmax(lever * k))
        return Flange(
            inertia=gross.inertia - tilt * gross.product,
            neutral_axis=float(axis[i]),
            y=float(y[i]),
            level=float(z[i] if trunk[i] else min(z[i], deck_line)),
            lever=float(lever[i]),
            k=float(k[i]),
            panel=panels[plating.panel[segment[i]]].name,
            trunk=bool(trunk[i]),
            weaker=bool(k[i] > k[lever == lever.max()].min()),
            tilted=abs(tilt) > 1e-6,
        )

    return {"deck": flange(up), "keel": flange(-height)}


def _deck_line(z: Floats, side: Mask, depth: float | None) -> float:
    """The moulded depth, or the top of the side shell where sheer lifts it higher."""
    known = [*z[side], *([] if depth is None else [min(depth, z.max())])]
    return float(max(known, default=z.max()))
