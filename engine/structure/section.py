"""A drawn section as structure."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import lock
from ..problems import Invalid
from ..ship.gaugings import Gauging
from ..ship.materials import Material
from ..ship.model import Ship
from ..ship.section import Drawing, Section
from .elements import PlateFields, Stiffeners
from .feet import build_feet, stand_longitudinals
from .fields import build_fields, build_stiffeners, order_fields
from .gauged import gauge_plating, gauge_stands, is_one_sided
from .network import build_plating
from .paths import trace
from .plating import Feet, Plating
from .properties import Properties, girder_fibres, restraint, section_properties
from .supports import find_joints, find_runs


@dataclass(frozen=True, kw_only=True, eq=False)
class SectionStructure:
    name: str
    definition: Drawing
    plating: Plating
    feet: Feet
    fields: PlateFields
    stiffeners: Stiffeners

    @functools.cached_property
    def properties(self) -> Properties:
        """Less half the corrosion: those that give the hull-girder stress."""
        return self.properties_with(0.5)

    def properties_with(self, corrosion_share: float) -> Properties:
        """With that share of the corrosion removed; 0 is gross."""
        parts = self.plating, self.feet, self.stiffeners
        return section_properties(self.definition, *parts, corrosion_share)


def build_section(drawing: Drawing, materials: Mapping[str, Material]) -> SectionStructure:
    """Raises `Invalid` for geometry that cannot be assessed."""
    return _build(drawing, tuple(materials.items()), ())


def structure_of(ship: Ship, section: Section) -> SectionStructure:
    """As it is assessed: the design with the ship's gaugings laid over it."""
    return _build(section, tuple(ship.all_materials.items()), ship.gaugings_of(section))


# The reader builds each section to check it, and the assessment then finds it here.
@functools.lru_cache(maxsize=128)
def _build(
    drawing: Drawing, grades: tuple[tuple[str, Material], ...], gaugings: tuple[Gauging, ...]
) -> SectionStructure:
    name = drawing.name if isinstance(drawing, Section) else "House"
    materials, paths = dict(grades), trace(drawing)
    plating = build_plating(drawing, paths, materials)
    if not plating.girder_thickness.any():
        raise Invalid([(("panels",), "no plating counts in the hull girder; check 'effective'")])
    stands = stand_longitudinals(drawing, paths, plating, materials)
    if gaugings:
        stands = gauge_stands(stands, plating, gaugings)
        plating = gauge_plating(drawing, plating, gaugings)
    joints = find_joints(plating, [(s.segment, s.end) for s in stands], paths)
    feet = build_feet(stands, plating, joints, drawing.symmetric)
    runs = order_fields(find_runs(plating, joints), plating)
    for index, field in enumerate(runs):
        plating.field[field.run.segments] = index
    fields = build_fields(name, drawing, paths, runs, plating, feet)
    stiffeners = build_stiffeners(name, drawing, stands, plating, feet, fields)
    held = np.zeros(len(runs))
    r = restraint(drawing, plating, girder_fibres(plating, feet, stiffeners))
    np.maximum.at(held, plating.field[plating.field >= 0], r[plating.field >= 0])
    fields = replace(fields, restraint=held)
    lock(plating, feet, fields, stiffeners, stiffeners.profile)
    if is_one_sided(gaugings):
        # Both halves exist by now, and they are no longer alike.
        drawing = drawing.model_copy(update={"symmetric": False})
    structure = SectionStructure(
        name=name,
        definition=drawing,
        plating=plating,
        feet=feet,
        fields=fields,
        stiffeners=stiffeners,
    )
    p = structure.properties
    stiff = p.inertia * p.inertia_z - p.product**2 >= 1e-6 * p.inertia * p.inertia_z
    if not stiff or p.inertia <= 1e-12 * p.area**2:
        raise Invalid([(("panels",), "one flat plate is no hull girder; list it under 'plates'")])
    return structure
