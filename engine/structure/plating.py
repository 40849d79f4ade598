"""A section's plating as a network of straight segments, and its longitudinals' places on it."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Labels, Mask


@dataclass(frozen=True, kw_only=True, eq=False)
class Plating:
    """Both halves of a section, cut at junctions, seams, longitudinals and openings.

    Arcs are faceted. Arrays have one entry a segment unless they say otherwise.
    """

    nodes: Floats
    """(nodes, 2): y and z."""
    ends: Ints
    """(n, 2): the nodes that a segment joins."""
    points: Floats
    """(n, 2 ends, 2): the ends as drawn, which lie within a plate thickness of their nodes."""
    length: Floats
    girth: Floats
    """Where the segment starts along its panel's path."""
    normal: Floats
    """(n, 2): unit vector toward the stiffened side. Positive pressure pushes this way."""
    seaward: Floats
    """+1 where the sea is on the smooth side, -1 on the stiffened side, 0 where dry."""
    thickness: Floats
    """Gross."""
    corrosion: Floats
    material: Labels
    yield_stress: Floats
    modulus: Floats
    poisson: Floats
    expansion: Floats
    density: Floats
    conductivity: Floats
    effective: Floats
    """The share in the hull girder, 0 to 1."""
    opening: Mask
    """The segment lies in an opening: it carries no longitudinal stress."""
    radius: Floats
    """Of the arc that it is a facet of; 0 where flat."""
    panel: Ints
    """Index into the panels of the ship file's section."""
    strake: Ints
    """Index into that panel's strakes; 0 where it has one thickness."""
    side: Labels
    """"port", "starboard" or "centre"."""
    field: Ints
    """Index of its plate field, or -1 in an opening between fields."""

    @property
    def girder_thickness(self) -> Floats:
        """What counts in the hull girder: less half the corrosion, times the effective share."""
        return np.where(self.opening, 0.0, (self.thickness - self.corrosion / 2) * self.effective)


@dataclass(frozen=True, kw_only=True, eq=False)
class Feet:
    """Where a section's longitudinals stand, one entry a longitudinal."""

    node: Ints
    segment: Ints
    """A segment of its own panel that ends at the foot."""
    beyond: Ints
    """The segment that carries the plating on past the foot; `segment` again where none does."""
    point: Floats
    """(n, 2): on the plate's mid-line."""
    direction: Floats
    """(n, 2): unit vector up the web."""
    offset: Floats
    """From the plate's mid-line to its face."""
    centroid: Floats
    """(n, 2): of the profile less half its corrosion."""
    girder_area: Floats
    """Less half the corrosion, times the effective share."""
    group: Ints
    """Index into its panel's `stiffeners`."""
    density: Floats
