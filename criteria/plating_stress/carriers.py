"""The stress that the bending of the longitudinals puts into the plating that they carry."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Longitudinals, Plates

from .. import stiffener_section

AT_FRAME, AT_MIDSPAN = 1 / 12, -1 / 24
"""Moments of a clamped beam over q s l², positive where they stretch the plating."""


class Carriers(NamedTuple):
    """For each plate field, the one of its two longitudinals that stresses the plating more."""

    longitudinal: Ints
    spacing: Floats
    span: Floats
    modulus: Floats
    """At the plate's smooth face. This and the two above are NaN where there is none."""
    compliance: Floats
    """s l²/Z, or 0."""
    at_frame: Floats
    """(2, n): the least and the greatest moment over q s l² that the field sees at a frame."""
    at_midspan: Floats


def carriers(p: Plates, stiffeners: Longitudinals) -> Carriers:
    s, l = stiffeners.spacing, stiffeners.span
    chi = stiffener_section.effective_breadth_factor(stiffener_section.effective_length(l), s)
    Z = stiffeners.net_profile.with_plate(chi * s, stiffeners.plate_thickness).plate_modulus

    # The appended entry is the one that the index -1, no longitudinal, picks.
    edges = np.append(s * l**2 / Z, 0.0)[p.longitudinals]
    weaker = p.longitudinals[np.arange(len(edges)), edges.argmax(axis=1)]
    s, l, Z = (np.append(size, np.nan)[weaker] for size in (s, l, Z))

    # Neither moment is counted on for relief: shear lag leaves little of it in the middle of the
    # field. Where the longitudinal's supports are not the field's ends, either may meet any point.
    apart = np.abs(l / p.length - 1) > 0.1
    either = np.array([[AT_MIDSPAN], [AT_FRAME]])
    at_frame = np.where(apart, either, np.maximum(either, 0))
    at_midspan = np.where(apart, either, np.minimum(either, 0))
    return Carriers(weaker, s, l, Z, edges.max(axis=1), at_frame, at_midspan)


def worse_moment(moments: Floats, membrane: Floats, stress_per_moment: Floats) -> Floats:
    """Of the least and the greatest moment, that which takes the membrane stress further from 0."""
    least: Floats = moments[0]
    greatest: Floats = moments[1]
    midway: Floats = membrane + (least + greatest) / 2 * stress_per_moment
    return np.where(midway * stress_per_moment >= 0, greatest, least)
