"""The plate field or longitudinal at a point of a section."""

import numpy as np

from ..arrays import Floats
from ..structure.elements import Kind, Place
from ..structure.section import SectionStructure

REACH = 50.0
"""mm by which a point may miss, so that a printed position serves."""
REACH_SHARE = 0.2
"""The same, as a share of the field's breadth or the spacing, where that is less."""
ON_SUPPORT = 0.02
"""A point within this share of a field's breadth from its edge is in neither field."""


class Nowhere(LookupError):
    """The message says why no one element is at the point."""


def locate(structure: SectionStructure, panel: str, kind: Kind, point: Floats) -> list[Place]:
    """One element; two only for longitudinals that stand back to back."""
    names = [each.name for each in structure.definition.panels]
    if panel not in names:
        raise Nowhere(f"'{structure.name}' has no panel '{panel}'")
    find = _field if kind == "plate" else _longitudinals
    return find(structure, names.index(panel), point)


def kind_at(structure: SectionStructure, panel: str, point: Floats) -> Kind:
    """A longitudinal where one stands, since its foot is in no field."""
    try:
        locate(structure, panel, "longitudinal", point)
    except Nowhere:
        return "plate"
    return "longitudinal"


def _field(structure: SectionStructure, panel: int, point: Floats) -> list[Place]:
    plating, fields = structure.plating, structure.fields
    name = structure.definition.panels[panel].name
    # A field may run over a butt, and is then named after one of the panels that it lies in.
    own = np.array([place.panel == name for place in fields.places])
    own[plating.field[(plating.panel == panel) & (plating.field >= 0)]] = True
    segments = np.flatnonzero((plating.field >= 0) & own[plating.field])
    start, along = plating.points[segments, 0], np.diff(plating.points[segments], axis=1)[:, 0]
    share = np.clip(((point - start) * along).sum(axis=1) / (along**2).sum(axis=1), 0, 1)
    distance = np.full(len(own), np.inf)
    gaps = np.hypot(*(start + share[:, None] * along - point).T)
    np.minimum.at(distance, plating.field[segments], gaps)
    nearest = int(distance.argmin())
    if distance[nearest] > min(REACH, REACH_SHARE * fields.breadth[nearest]):
        raise Nowhere(f"no plating of '{name}' is at that position")
    edge = np.hypot(distance[nearest], min(REACH, ON_SUPPORT * fields.breadth[nearest]))
    found = [fields.places[n] for n in np.flatnonzero(distance <= edge).tolist()]
    if len(found) > 1:
        between = " and ".join(place.element for place in found[:2])
        raise Nowhere(f"the position is on the support between {between}; move it into one")
    return found


def _longitudinals(structure: SectionStructure, panel: int, point: Floats) -> list[Place]:
    feet, stiffeners = structure.feet, structure.stiffeners
    own = structure.plating.panel[feet.segment] == panel
    distance = np.where(own, np.hypot(*(feet.point - point).T), np.inf)
    near = distance <= np.minimum(REACH, REACH_SHARE * stiffeners.spacing)
    if not near.any():
        name = structure.definition.panels[panel].name
        raise Nowhere(f"no longitudinal of '{name}' stands at that position")
    node = feet.node[np.where(near, distance, np.inf).argmin()]
    return [stiffeners.places[n] for n in np.flatnonzero(near & (feet.node == node)).tolist()]
