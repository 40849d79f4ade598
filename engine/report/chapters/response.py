"""Stress, pressure and temperature round a section, each under the load case that gives most."""

from collections.abc import Callable, Iterator

import numpy as np

from ...arrays import Floats
from ...response.batches import Batch
from ...response.pressure import plating_pressures
from ...response.state import Girder, Plates
from ...response.thermal import section_plane
from ...ship.model import Ship
from ...ship.section import Section
from ...units import Quantity, System
from ..blocks import Figure
from ..drawing.distribution import Distribution, distribution_figure

_STRESS = Quantity.STRESS, ("tension", "compression")


def stresses(girder: Girder) -> tuple[Distribution, Distribution, Distribution]:
    """The whole longitudinal stress, the temperature and the thermal stress of one load case."""
    structure, plating = girder.structure, girder.structure.plating
    pieces, temperature = girder.plating_temperatures()
    strain = section_plane(structure, pieces, temperature).strain(pieces.points)[0]
    modulus = (plating.modulus * (plating.effective > 0))[pieces.segment, None]
    thermal = modulus * (strain - plating.expansion[pieces.segment, None] * temperature[0])
    hull = modulus * girder.moment[0, 0] * structure.properties.strain_per_moment(pieces.points)
    warmth = Quantity.TEMPERATURE, ("warmer", "cooler")
    return (
        Distribution("Longitudinal stress", *_STRESS, pieces, hull + thermal),
        Distribution("Change of temperature", *warmth, pieces, temperature[0]),
        Distribution("Thermal stress", *_STRESS, pieces, thermal),
    )


def _pressure(girder: Girder) -> Distribution:
    pieces, pressure = plating_pressures(girder.structure, girder.load_cases)
    signs = ("on the smooth side", "on the stiffened side")
    return Distribution("Net pressure", Quantity.PRESSURE, signs, pieces, pressure[0])


def response_figures(ship: Ship, section: Section, system: System) -> Iterator[Figure]:
    if not ship.load_cases:
        return
    batch = Batch(ship, section, ship.load_cases)
    measures: list[Callable[[Plates], Floats]] = [
        lambda plates: plates.sigma_x,
        lambda plates: plates.pressure,
        lambda plates: abs(plates.peak_thermal_stress) + 1e-9 * abs(plates.temperature),
    ]
    peaks = np.hstack(
        [[abs(each(part.plates)).max(axis=1) for each in measures] for part in batch.in_parts()]
    )
    for kind, by_case in enumerate(peaks):
        if not by_case.any():
            continue
        name = ship.load_cases[by_case.argmax()].name
        girder = batch.under(name).section
        shown = [_pressure(girder)] if kind == 1 else stresses(girder)
        for each in shown[1:] if kind == 2 else shown[:1]:
            yield distribution_figure(girder.structure, each, f"{section.name}, {name}.", system)
