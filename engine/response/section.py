"""A section's plate fields and longitudinals under load."""

import functools
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, lock
from ..ship.loads import LoadCase
from ..ship.model import Ship
from ..ship.section import Section
from ..structure.elements import Place
from ..structure.section import SectionStructure, structure_of
from .girder import girder_loads
from .pieces import ByField, Pieces, at_feet, greatest
from .pressure import plating_pressures
from .shear_flow import unit_shear_stress
from .state import Girder, Longitudinals, Plates, case_names
from .thermal import Plane, section_plane


def load_girder(ship: Ship, section: Section, cases: Sequence[LoadCase]) -> Girder:
    structure, x = structure_of(ship, section), ship.station(section)
    girder = Girder(
        places=(Place(structure.name, "section", structure.name),),
        structure=structure,
        definition=section,
        x=x,
        all_x=tuple(map(ship.station, ship.sections)),
        all_load_cases=ship.load_cases,
        load_cases=tuple(cases),
        cases=case_names(cases),
        dynamic=np.array([[case.is_dynamic] for case in cases]),
        **vars(girder_loads(ship.particulars, cases, x)),
    )
    lock(girder)
    return girder


def load_elements(girder: Girder) -> tuple[Plates, Longitudinals]:
    structure, stiffeners = girder.structure, girder.structure.stiffeners
    pieces, temperature = girder.plating_temperatures()
    plane = section_plane(structure, pieces, temperature)
    wetted, pressure = plating_pressures(structure, girder.load_cases)
    by_field = ByField(structure.plating, wetted)
    tau = np.zeros((len(girder.cases), len(structure.fields.places)))
    if girder.shear.any():
        tau = np.where(girder.shear == 0, 0, abs(girder.shear) * _unit_shear(structure))
    heated = np.array([[case.temperature is not None] for case in girder.load_cases])
    plates = Plates(
        **vars(structure.fields),
        **_plate_stresses(girder, pieces, temperature, plane),
        cases=girder.cases,
        dynamic=girder.dynamic,
        heated=heated,
        sigma_y=np.zeros_like(tau),
        tau=tau,
        pressure=greatest(*by_field.extremes(by_field.gather(pressure))),
    )
    own, other = stiffeners.plates.T
    longitudinals = Longitudinals(
        **vars(stiffeners),
        **_longitudinal_stresses(girder, at_feet(structure, pieces, temperature), plane),
        cases=girder.cases,
        dynamic=girder.dynamic,
        heated=heated,
        sigma_y=np.zeros((len(tau), len(own))),
        tau=np.maximum(tau[:, own], tau[:, np.where(other < 0, own, other)]),
        pressure=_foot_pressures(structure, wetted, pressure),
    )
    lock(plates, longitudinals)
    return plates, longitudinals


def _foot_pressures(structure: SectionStructure, pieces: Pieces, pressure: Floats) -> Floats:
    """The greater of those either side of each foot, which differ where it stands on a butt."""
    plating, feet = structure.plating, structure.feet
    sides = []
    for segment in (feet.segment, feet.beyond):
        end = (plating.ends[segment, 1] == feet.node).astype(int)
        # A longitudinal on the panel's smooth side feels the pressure the other way round.
        face = np.sign(np.sum(feet.direction * plating.normal[segment], axis=1))
        sides.append(face * pressure[:, np.searchsorted(pieces.segment, segment + end) - end, end])
    return greatest(*sides)


@functools.lru_cache(maxsize=4)
def _unit_shear(structure: SectionStructure) -> Floats:
    plating = structure.plating
    stress = unit_shear_stress(plating, structure.feet, structure.stiffeners.modulus)
    in_field, fields = plating.field >= 0, np.zeros(len(structure.fields.places))
    if np.isnan(stress).any():
        return fields + np.nan
    np.maximum.at(fields, plating.field[in_field], stress[in_field])
    return fields


def _plate_stresses(
    girder: Girder, pieces: Pieces, temperature: Floats, plane: Plane
) -> dict[str, Any]:
    plating = girder.structure.plating
    by_field = ByField(plating, pieces)
    # The effective part of a partly effective member is at the full stress.
    modulus = (plating.modulus * (plating.effective > 0))[pieces.segment, None]
    per_moment = modulus * girder.structure.properties.strain_per_moment(pieces.points)
    free_strain = plating.expansion[pieces.segment, None] * temperature
    hull = girder.moment * by_field.gather(per_moment[None])
    thermal = by_field.gather(modulus * (plane.strain(pieces.points) - free_strain))
    total = hull + thermal
    low, high = by_field.extremes(total)
    sigma = greatest(low, high)
    point = by_field.locate(total, sigma)
    return {
        "sigma_x": sigma,
        "sigma_x_min": low,
        "sigma_x_max": high,
        "hull_girder_stress": np.take_along_axis(hull, point, axis=1),
        "thermal_stress": np.take_along_axis(thermal, point, axis=1),
        "temperature": np.take_along_axis(by_field.gather(temperature), point, axis=1),
        "peak_thermal_stress": greatest(*by_field.extremes(thermal)),
    }


def _longitudinal_stresses(girder: Girder, temperature: Floats, plane: Plane) -> dict[str, Any]:
    feet, stiffeners = girder.structure.feet, girder.structure.stiffeners
    modulus = stiffeners.modulus * (stiffeners.effective > 0)
    hull, thermal = [], []
    for height in (feet.offset, feet.offset + stiffeners.profile.height):
        points = feet.point + height[:, None] * feet.direction
        hull.append(
            girder.moment * (modulus * girder.structure.properties.strain_per_moment(points))
        )
        thermal.append(modulus * (plane.strain(points) - stiffeners.expansion * temperature))
    foot, top = hull[0] + thermal[0], hull[1] + thermal[1]
    at_top = abs(top) > abs(foot)
    return {
        "sigma_x": np.where(at_top, top, foot),
        "sigma_x_min": np.minimum(foot, top),
        "sigma_x_max": np.maximum(foot, top),
        "sigma_x_foot": foot,
        "sigma_x_top": top,
        "hull_girder_stress": np.where(at_top, hull[1], hull[0]),
        "thermal_stress": np.where(at_top, thermal[1], thermal[0]),
        "temperature": temperature,
        "peak_thermal_stress": greatest(*thermal),
    }
