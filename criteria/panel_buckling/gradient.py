"""A field's stress along the ship as the linear distribution that the rule presumes."""

from typing import Any, NamedTuple

import numpy as np

from hullcheck.engine.plugin import Context, Floats, Girder, Mask, SectionStructure

LEAST_PSI = -100.0
"""Bounds the ratio where the compression all but vanishes. Raising it errs on the safe side."""
NOISE = 1e-6
"""MPa."""


class Gradient(NamedTuple):
    along: Floats
    """The greatest compression; the greatest tension, negative, where there is none."""
    psi: Floats
    enveloped: Mask
    """The temperature is not linear across the field, so these two only bound the stress."""


def gradient(context: Context[Any]) -> Gradient:
    """A straight line that nowhere lies below the compression, and is it where that is straight."""
    p = context.plates
    high, low = -p.sigma_x_min, -p.sigma_x_max
    compressed, enveloped = high > 0, np.zeros(1, dtype=bool)
    along = np.where(compressed, high, low)
    if not context.in_section:
        return Gradient(along, np.ones(1), enveloped)

    structure = context.section.structure
    tangent, plain = context.once("panel-buckling lines", lambda: _lines(structure))
    graded = compressed & plain
    if np.any(p.heated):
        # The compression is its chord plus something between -below and +above. The chord's ends
        # are at most `high` and `low + below`, and the chord raised by `above` bounds it all.
        above, below = _off_chord(context.section, tangent)
        enveloped = graded & (above + below > NOISE)
        top, low = high + above, low + below + above
        # The uniform peak is a bound too, and is taken where it has the lower mean.
        graded = graded & (top + low < 2 * high)
        along = np.where(graded, top, along)
    psi = np.divide(low, along, out=np.ones(along.shape), where=graded)
    return Gradient(along, np.maximum(psi, LEAST_PSI), enveloped)


def _lines(structure: SectionStructure) -> tuple[Floats, Mask]:
    """Each field's direction, and whether a plane strain gives a linear stress across it.

    It does not past a knuckle, a curve, an opening or a change of stiffness.
    """
    plating, count = structure.plating, len(structure.fields.places)
    segments = np.flatnonzero(plating.field >= 0)
    field = plating.field[segments]
    any_one = np.zeros(count, dtype=int)
    any_one[field] = segments
    tangent = plating.normal[any_one] @ np.array([[0.0, 1.0], [-1.0, 0.0]])
    stiffness = plating.modulus * (plating.effective > 0) * ~plating.opening
    kinked = np.abs(np.sum(plating.normal[segments] * tangent[field], axis=1)) > 1e-3
    stepped = stiffness[segments] != stiffness[any_one[field]]
    return tangent, np.bincount(field, kinked | stepped, count) == 0


def _off_chord(girder: Girder, tangent: Floats) -> tuple[Floats, Floats]:
    """How far E α T lies above and below the line between its values at each field's edges.

    The rest of the stress comes from plane strains, so this is all that is not linear in it.
    """
    plating = girder.structure.plating
    pieces, temperature = girder.plating_temperatures()
    segment = np.repeat(pieces.segment, 2)
    field = plating.field[segment]
    position = np.sum(pieces.points.reshape(-1, 2) * tangent[field], axis=1)
    order = np.lexsort((position, field))
    order = order[field[order] >= 0]
    field, position, segment = field[order], position[order], segment[order]
    first = np.flatnonzero(np.diff(field, prepend=-1))
    last = np.append(first[1:], len(field)) - 1
    width = np.maximum(position[last] - position[first], np.finfo(float).tiny)
    share = (position - position[first][field]) / width[field]

    restrained = temperature.reshape(len(temperature), -1)[:, order]
    restrained = restrained * (plating.modulus * plating.expansion)[segment]
    start, end = restrained[:, first[field]], restrained[:, last[field]]
    off = restrained - start - (end - start) * share
    return np.maximum.reduceat(off, first, axis=1), -np.minimum.reduceat(off, first, axis=1)
