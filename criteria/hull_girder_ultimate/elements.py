"""A section as elements, each with the least of its load-end shortening curves."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Floats, Ints, Labels, Profiles, SectionStructure

from . import curves
from .division import Pieces, divide, field_thickness, net_thickness
from .smith import Fibres, strain_grid

YIELD = "yield"
_KINDS = np.array(["flat", "tee", "angle", "bulb"])
_BANDS = 30
"""An element taller than the section's depth over this is summed in several fibres.

In a section that may be unsymmetric, so is one wider than its breadth over this.
"""


@dataclass(frozen=True, eq=False)
class Elements:
    fibres: Fibres
    names: Labels
    """For each fibre, the longitudinal or plate field that it is part of."""
    peak_strain: Floats
    """For each curve, the relative shortening at which it peaks."""
    mode: Labels
    """For each curve, how it then fails."""


class _Curves(NamedTuple):
    """Distinct curves, and which of them each element follows."""

    strength: Floats
    yield_stress: Floats
    modulus: Floats
    mode: Labels
    followed: Ints


def elements(structure: SectionStructure) -> Elements:
    pieces = divide(structure)
    stiffened, bare = _stiffener_curves(structure, pieces), _plate_curves(structure, pieces)
    attached = pieces.longitudinal >= 0
    curve = np.empty(len(attached), dtype=int)
    curve[attached] = stiffened.followed[pieces.longitudinal[attached]]
    curve[~attached] = len(stiffened.mode) + bare.followed

    strength, R, E, mode = (
        np.concatenate(both) for both in zip(stiffened[:4], bare[:4], strict=True)
    )
    # Annex 3 takes each element's yield strain from its mean yield stress.
    strength[:, 0] = R
    peak = _peak(strength)
    mode = np.where(strength[np.arange(len(R)), peak] >= R * (1 - 1e-9), YIELD, mode)
    area, y, z, curve, element = _fibres(structure, pieces, curve, stiffened.followed)
    places = (*structure.stiffeners.places, *structure.fields.places)
    return Elements(
        Fibres(area=area, y=y, z=z, curve=curve, strength=strength, yield_strain=R / E),
        np.array([place.element for place in places])[element],
        strain_grid()[peak],
        mode,
    )


def _peak(strength: Floats) -> Ints:
    stress = strength * np.minimum(strain_grid(), 1)
    first: Ints = np.argmax(stress >= stress.max(axis=1, keepdims=True) * (1 - 1e-9), axis=1)
    return first


def _distinct(*columns: Floats) -> tuple[list[Floats], Ints]:
    """The distinct rows, as column vectors to set against the strains, and each row's index."""
    table = np.column_stack(columns)
    # Single precision, so that round-off in the geometry does not multiply the curves.
    _, first, index = np.unique(
        table.astype(np.float32), axis=0, return_index=True, return_inverse=True
    )
    return [column[:, None] for column in table[first].T], index.ravel()


def _stiffener_curves(structure: SectionStructure, pieces: Pieces) -> _Curves:
    plating, bars = structure.plating, structure.stiffeners
    width = (pieces.end - pieces.start) * plating.length[pieces.segment]
    area = width * net_thickness(plating)[pieces.segment]

    def total(of: Floats, own: Floats) -> Floats:
        # A sliver of the strake at its foot stands in where a longitudinal has no other plating.
        sums = np.bincount(pieces.longitudinal + 1, of, len(bars.places) + 1)[1:]
        return np.where(sums > 0, sums, own)

    foot = structure.feet.segment
    t_foot = net_thickness(plating)[foot]
    s, Ap = total(width, t_foot), total(area, t_foot**2)
    force = area * plating.yield_stress[pieces.segment]
    Rp = total(force, t_foot**2 * plating.yield_stress[foot]) / Ap
    p = bars.profile.less(bars.corrosion / 2)
    (kind, hw, tw, bf, tf, *rest), index = _distinct(
        *(np.argmax(p.kind[:, None] == _KINDS, axis=1).astype(float), p.web_height),
        *(p.web_thickness, p.flange_width, p.flange_thickness),
        *(s, Ap / s, bars.span, Rp, bars.yield_stress, bars.modulus),
    )
    element = curves.StiffenerElement(Profiles(_KINDS[kind.astype(int)], hw, tw, bf, tf), *rest)
    e = strain_grid()
    web = np.where(kind == 0, curves.flat_bar_web(element, e), curves.flanged_web(element, e))
    each = np.array([curves.beam_column(element, e), curves.torsional(element, e), web])
    least = each.min(axis=0)
    governing = each[:, np.arange(len(least)), _peak(least)].argmin(axis=0)
    modes = np.array(["beam-column buckling", "torsional buckling", "web buckling"])
    R = element.mean(element.Rp, element.Rs)
    return _Curves(least, R[:, 0], element.E[:, 0], modes[governing], index)


def _plate_curves(structure: SectionStructure, pieces: Pieces) -> _Curves:
    """Of hard corners and plate elements, each strake in its own material."""
    plating, fields = structure.plating, structure.fields
    bare = pieces.longitudinal < 0
    segment, buckles = pieces.segment[bare], ~pieces.hard[bare]
    field = plating.field[segment]
    t = np.minimum(net_thickness(plating)[segment], field_thickness(structure)[field])
    shape = (fields.length[field], fields.breadth[field], t, fields.free_edges[field])
    (soft, a, b, t, free, R, E), index = _distinct(
        buckles.astype(float),
        *(np.where(buckles, size, 1.0) for size in shape),
        plating.yield_stress[segment],
        plating.modulus[segment],
    )
    e = strain_grid()
    strength = np.select(
        [soft == 0, free > 0, b > a],
        [
            R + 0 * e,
            curves.free_edged_plate(a, b, t, R, E, (free == 1).astype(float), e),
            curves.wide_plate(a, b, t, R, E, e),
        ],
        curves.plating_stress(b, t, R, E, e),
    )
    return _Curves(strength, R[:, 0], E[:, 0], np.full(len(R), "plate buckling"), index)


def _fibres(
    structure: SectionStructure, pieces: Pieces, curve: Ints, stiffener_curve: Ints
) -> tuple[Floats, Floats, Floats, Ints, Ints]:
    """Area, y, z, curve and element of each fibre. Elements are longitudinals, then fields."""
    plating, feet = structure.plating, structure.feet
    first, second = plating.points[pieces.segment].transpose(1, 0, 2)
    band = np.ptp(plating.points, axis=(0, 1)) / _BANDS
    if structure.definition.symmetric:
        band[0] = np.inf  # The neutral axis stays level.
    share = pieces.end - pieces.start
    slices = 1 + (share * (np.abs(second - first) / band).max(axis=1)).astype(int)
    piece = np.repeat(np.arange(len(slices)), slices)
    rank = np.arange(len(piece)) - (np.cumsum(slices) - slices)[piece]
    along = pieces.start[piece] + (rank + 0.5) * (share / slices)[piece]
    point = first[piece] + along[:, None] * (second - first)[piece]
    area = (share / slices * (plating.length * plating.girder_thickness)[pieces.segment])[piece]

    # A longitudinal and the plating level with its foot act at their common centroid. Plating
    # further off, and every slice of a bare field, acts at its own.
    count = len(feet.node)
    owner = pieces.longitudinal[piece]
    level = np.append(feet.point[:, 1], np.inf)[owner]
    joined = np.abs(point[:, 1] - level) <= band[1] / 2
    fibre = np.concatenate(
        [np.arange(count), np.where(joined, owner, count + np.arange(len(piece)))]
    )
    element = np.where(owner >= 0, owner, count + plating.field[pieces.segment[piece]])
    area = np.concatenate([feet.girder_area, area])
    total = np.bincount(fibre, area, len(fibre)).astype(float)
    kept = total > 0
    y, z = (
        np.bincount(fibre, area * c, len(fibre))[kept] / total[kept]
        for c in np.concatenate([feet.centroid, point]).T
    )
    curve = np.concatenate([stiffener_curve, curve[piece]])
    return total[kept], y, z, curve[kept], np.concatenate([np.arange(count), element])[kept]
