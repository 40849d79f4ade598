"""The stress that the bending of the longitudinals puts into the plating that they carry."""

from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Longitudinals, Mask, Plates

from .. import stiffener_section

AT_FRAME, AT_MIDSPAN = 1 / 12, -1 / 24
"""Moments of a clamped beam over q s l², positive where they stretch the plating."""


class Carriers(NamedTuple):
    """The longitudinals at the edges of each plate field, (2, n)."""

    longitudinal: Ints
    spacing: Floats
    span: Floats
    modulus: Floats
    """At the plate's smooth face. This and the two above are NaN where there is none."""
    compliance: Floats
    """s l²/Z, or 0."""
    at_frame: Floats
    """(2, 2, n): the least and the greatest moment over q s l² that the field sees at a frame."""
    at_midspan: Floats


class Secondary(NamedTuple):
    """What the worse of a field's two longitudinals adds at one point, load case x n."""

    stress: Floats
    moment: Floats
    """Over q s l²."""
    second: Mask
    """It is the one at the second edge."""


def carriers(p: Plates, stiffeners: Longitudinals) -> Carriers:
    s, l = stiffeners.spacing, stiffeners.span
    chi = stiffener_section.effective_breadth_factor(stiffener_section.effective_length(l), s)
    Z = stiffeners.net_profile.with_plate(chi * s, stiffeners.plate_thickness).plate_modulus

    # A field with one longitudinal has it twice. The index -1, none, picks the appended entry.
    edges = np.where(p.longitudinals < 0, p.longitudinals[:, ::-1], p.longitudinals).T
    s, l, Z = (np.append(size, np.nan)[edges] for size in (s, l, Z))

    # Neither moment is counted on for relief: shear lag leaves little of it in the middle of the
    # field. Where the longitudinal's supports are not the field's ends, either may meet any point.
    apart = np.abs(l / p.length - 1) > 0.1
    either = np.reshape([AT_MIDSPAN, AT_FRAME], (2, 1, 1))
    at_frame = np.where(apart, either, np.maximum(either, 0))
    at_midspan = np.where(apart, either, np.minimum(either, 0))
    return Carriers(edges, s, l, Z, np.nan_to_num(s * l**2 / Z), at_frame, at_midspan)


def secondary(moments: Floats, membrane: Floats, stress_per_moment: Floats) -> Secondary:
    """Of both moments in both longitudinals, that which takes the membrane stress furthest from 0.

    The two may differ in pressure as well as in size, so the choice depends on the load case.
    """
    least, greatest = moments[:, :, None]
    midway = membrane + (least + greatest) / 2 * stress_per_moment
    moment = np.where(midway * stress_per_moment >= 0, greatest, least)
    stress = moment * stress_per_moment
    second = np.abs(membrane + stress[1]) > np.abs(membrane + stress[0])
    stress, moment = (np.where(second, both[1], both[0]) for both in (stress, moment))
    return Secondary(stress, moment, second)
