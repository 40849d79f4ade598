"""The plating's change of temperature."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Floats
from ..ship.loads import LoadCase
from ..structure.section import SectionStructure
from ..structure.walls import walls_of, walls_with_house
from .pieces import Pieces, cut, reached, read
from .surroundings import Profile, steady_profile

Temperatures = tuple[Pieces, Floats]
"""The plating cut at every kink, and the changes as load case x piece x end."""


def plating_temperatures(
    structure: SectionStructure, cases: Sequence[LoadCase], longest: float | None = None
) -> Temperatures:
    steady = {
        n: steady_profile(walls_of(structure), case)
        for n, case in enumerate(cases)
        if case.surroundings
    }
    return _summed(structure, cases, steady, longest)


def temperatures_with_house(
    hull: SectionStructure, house: SectionStructure, name: str, cases: Sequence[LoadCase]
) -> tuple[Temperatures, Temperatures]:
    """Of a hull and of the house on it, which shades it and shares its warmth."""
    below, above, first = {}, {}, 2 * len(hull.plating.ends)
    for n, case in enumerate(cases):
        if case.surroundings:
            stations, change = steady_profile(walls_with_house(hull, house, name), case)
            split = np.searchsorted(stations, first - 0.5)
            below[n] = Profile(stations[:split], change[:split])
            above[n] = Profile(stations[split:] - first, change[split:])
    return _summed(hull, cases, below), _summed(house, cases, above)


def _summed(
    structure: SectionStructure,
    cases: Sequence[LoadCase],
    steady: Mapping[int, Profile],
    longest: float | None = None,
) -> Temperatures:
    given = {n: case.temperature for n, case in enumerate(cases) if case.temperature}
    heights = [z for t in given.values() for z, _ in t.by_height]
    breadths = [y for t in given.values() for y, _ in t.by_breadth]
    stations = np.unique(np.concatenate([[], *(each.stations for each in steady.values())]))
    pieces = cut(structure.plating, heights, breadths, longest, stations)
    y, z = np.moveaxis(pieces.points, -1, 0)
    change = np.zeros((len(cases), *y.shape))
    for n, temperature in given.items():
        change[n] = read(temperature.by_height, z) + read(temperature.by_breadth, y)
        for load in temperature.add:
            change[n, reached(load, structure, pieces)] += load.value
    for n, profile in steady.items():
        change[n] += np.interp(pieces.stations, *profile)
    return pieces, change
