"""The hull girder's section properties."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..ship.section import Drawing
from .elements import Stiffeners
from .plating import Feet, Plating

GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
"""Two points along a line that integrate a product of linear functions exactly."""


class Fibres(NamedTuple):
    """Lumps with the axial stiffness, and its first and second moments, of what they stand for."""

    stiffness: Floats
    """E A."""
    points: Floats


@dataclass(frozen=True, kw_only=True)
class Properties:
    """Of the section transformed to its stiffest material."""

    modulus: float
    area: float
    neutral_axis: float
    centre: float
    """y of the centroid."""
    inertia: float
    """For vertical bending."""
    inertia_z: float
    product: float
    deck_height: float
    """z of the deck at side."""
    bottom_height: float
    mass_per_length: float
    """Gross, with the members that are not effective."""

    @property
    def deck_modulus(self) -> float:
        return self.inertia / abs(self.deck_height - self.neutral_axis)

    @property
    def bottom_modulus(self) -> float:
        return self.inertia / (self.neutral_axis - self.bottom_height)

    def strain_per_moment(self, points: Floats) -> Floats:
        """Under a hogging moment. An unsymmetric section is left free to bend sideways too."""
        skew = self.product / self.inertia_z if self.inertia_z > 1e-9 * self.inertia else 0.0
        lever = points[..., 1] - self.neutral_axis - skew * (points[..., 0] - self.centre)
        return np.asarray(lever / (self.modulus * (self.inertia - skew * self.product)))


def line_fibres(points: Floats, stiffness: Floats) -> Fibres:
    """Two for each straight line, given as (n, 2 ends, 2)."""
    along = points[:, :1] + GAUSS[:, None] * (points[:, 1:] - points[:, :1])
    return Fibres(np.repeat(stiffness / 2, 2), along.reshape(-1, 2))


def stiffener_fibres(feet: Feet, stiffeners: Stiffeners, corrosion_share: float = 0.5) -> Fibres:
    """Two for each longitudinal, a radius of gyration either side of its centroid."""
    profile = stiffeners.profile.less(corrosion_share * stiffeners.corrosion)
    moved = profile.centroid - stiffeners.profile.less(stiffeners.corrosion / 2).centroid
    along = moved[:, None] + np.sqrt(profile.inertia / profile.area)[:, None] * [-1, 1]
    points = feet.centroid[:, None] + along[:, :, None] * feet.direction[:, None]
    stiffness = stiffeners.modulus * profile.area * stiffeners.effective
    return Fibres(np.repeat(stiffness / 2, 2), points.reshape(-1, 2))


def join(*parts: Fibres) -> Fibres:
    return Fibres(*map(np.concatenate, zip(*parts, strict=True)))


def girder_fibres(
    plating: Plating, feet: Feet, stiffeners: Stiffeners, corrosion_share: float = 0.5
) -> Fibres:
    thickness = (plating.thickness - corrosion_share * plating.corrosion) * ~plating.opening
    stiffness = plating.modulus * thickness * plating.effective * plating.length
    longitudinals = stiffener_fibres(feet, stiffeners, corrosion_share)
    return join(line_fibres(plating.points, stiffness), longitudinals)


def section_properties(
    drawing: Drawing, plating: Plating, feet: Feet, stiffeners: Stiffeners, corrosion_share: float
) -> Properties:
    stiffness, points = girder_fibres(plating, feet, stiffeners, corrosion_share)
    modulus = max(plating.modulus.max(), stiffeners.modulus.max(initial=0))
    area = stiffness / modulus
    centroid = area @ points / area.sum()
    y, z = (points - centroid).T
    plate_area = plating.thickness * plating.length * ~plating.opening
    return Properties(
        modulus=float(modulus),
        area=float(area.sum()),
        neutral_axis=float(centroid[1]),
        centre=0.0 if drawing.symmetric else float(centroid[0]),
        inertia=float(area @ z**2),
        inertia_z=float(area @ y**2),
        product=0.0 if drawing.symmetric else float(area @ (y * z)),
        deck_height=_deck_height(drawing, plating, centroid[1]),
        bottom_height=float(plating.points[plating.effective > 0, :, 1].min(initial=centroid[1])),
        mass_per_length=float(
            plate_area @ plating.density + stiffeners.profile.area @ feet.density
        ),
    )


def _deck_height(drawing: Drawing, plating: Plating, neutral_axis: float) -> float:
    role = np.array([panel.role for panel in drawing.panels])[plating.panel]
    counted = plating.girder_thickness > 0
    deck, side = plating.ends[counted & (role == "deck")], plating.ends[role == "side"]
    for nodes in (np.intersect1d(deck, side), deck, plating.ends[counted]):
        height = plating.nodes[nodes, 1].max(initial=-np.inf)
        if height > neutral_axis:
            return float(height)
    return float(neutral_axis + plating.thickness.max())


def restraint(drawing: Drawing, plating: Plating, fibres: Fibres) -> Floats:
    """For each segment, Klitchieff's r = W/W0: the girder without its plating, and with.

    That plating is all of one role, so a bottom drawn as several panels does not restrain itself.
    """
    parts = [f"panel {p.name}" if p.role == "other" else p.role for p in drawing.panels]
    part = np.unique(parts, return_inverse=True)[1][plating.panel]
    stiffness, z = fibres.stiffness, fibres.points[:, 1]
    own = slice(2 * len(part))
    removed = [np.bincount(np.repeat(part, 2), (stiffness * z**n)[own])[part] for n in range(3)]
    area, first, second = ((stiffness * z**n).sum() - removed[n] for n in range(3))
    with np.errstate(all="ignore"):
        lever = plating.points[:, :, 1].mean(axis=1) - first / area
        r = 1 / (1 + removed[0] * (1 / area + lever**2 / (second - first**2 / area)))
    return np.asarray(np.clip(np.nan_to_num(r), 0, 1))
