"""The plating's temperature from that of the air, the sea and the contents, and from the sun."""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..ship.loads import LoadCase
from ..ship.surroundings import Surroundings
from ..structure.cells import OUTSIDE
from ..structure.walls import NO_TANK, Walls
from .heat_flow import Network, Strips, fin_conductance, follow
from .pieces import Pieces, cut
from .sun import in_sun, sunlit

TOLERANCE = 0.005
"""How far the lines handed on may lie from the solution, as a share of its range."""
AIR, SEA, INDOORS, FIRST_TANK = range(4)
"""The nodes of the network start with these, then one a tank, one an air space, the plating's."""


class Profile(NamedTuple):
    """The change from the stress-free state, linear between stations of the plating as drawn."""

    stations: Floats
    change: Floats


@dataclass(frozen=True, eq=False)
class HeatFlow:
    pieces: Pieces
    strips: Strips
    network: Network
    temperature: Floats
    """Of each node of the network, degC."""


def steady_profile(walls: Walls, case: LoadCase) -> Profile:
    """For a load case that has `surroundings`."""
    assert case.surroundings
    return _profile(walls, case.surroundings, case.draught or -np.inf, tank_levels(walls, case))


def tank_levels(walls: Walls, case: LoadCase) -> tuple[float, ...]:
    """The z up to which each tank's contents reach, if it has any."""
    given = [(fill.compartment, fill.level) for fill in case.fills if fill.level is not None]
    return tuple(
        next((level for name, level in given if tank.answers_to(name)), np.inf)
        for tank in walls.tanks
    )


@functools.lru_cache(maxsize=256)
def _profile(
    walls: Walls, weather: Surroundings, draught: float, levels: tuple[float, ...]
) -> Profile:
    flow = heat_flow(walls, weather, draught, levels)
    strips, T = flow.strips, flow.temperature
    spread = np.ptp(np.append(T[strips.ends], strips.undisturbed(T)))
    strip, share, values = follow(strips, T, max(TOLERANCE * spread, 1e-6))
    first, last = flow.pieces.share[strip].T
    start, end = walls.origin[flow.pieces.segment[strip]].T
    along = first * (1 - share) + last * share
    stations, once = np.unique(start * (1 - along) + end * along, return_index=True)
    return Profile(stations, values[once] - weather.stress_free)


def heat_flow(
    walls: Walls, weather: Surroundings, draught: float, levels: tuple[float, ...]
) -> HeatFlow:
    sun = weather.sun
    stretches = sunlit(walls, sun.direction) if sun else np.zeros((0, 2))
    kinks = [z for z in (draught, *levels) if np.isfinite(z)]
    pieces = cut(walls, kinks, stations=stretches.ravel())
    segment, away = pieces.segment, walls.away[pieces.segment]

    known = _known(walls, weather)
    first_space = len(known)
    first_node = first_space + walls.space.max() + 1
    air = np.where(walls.space == OUTSIDE, AIR, first_space + walls.space)
    if walls.indoors is not None and not np.isnan(known[INDOORS]):
        air[walls.indoors] = INDOORS
    media = _media(walls, pieces, air[segment], known, draught, levels)
    bare = _films(walls, weather, first_node)[media]
    films = 1 / (1 / bare + walls.resistance[segment])
    absorbed = np.zeros(len(segment))
    if sun:
        facing = np.sum((away @ sun.direction).clip(0) * (media == AIR), axis=1)
        absorbed = sun.absorptivity * sun.flux * facing * in_sun(stretches, pieces.stations.mean(1))

    ends = first_node + _piece_ends(walls, pieces)
    strips = Strips(
        ends=ends,
        media=media,
        films=films,
        absorbed=absorbed,
        length=pieces.length,
        conductance=walls.conductance[segment],
    )
    network = Network(np.append(known, np.full(ends.max() + 1 - len(known), np.nan)))
    network.add(strips)
    fins = walls.fins
    foot = np.searchsorted(segment, fins.segment + fins.end) - fins.end
    lost = fin_conductance(films[foot, fins.face], fins.conductance, fins.length)
    network.link(ends[foot, fins.end], media[foot, fins.face], lost)
    floor = away[..., 1] * pieces.length[:, None]
    _add_surfaces(network, weather, air[segment], media, floor, first_space)
    covered = ((walls.cell == OUTSIDE) & (walls.space != OUTSIDE))[segment]
    _add_covers(network, weather, air[segment][covered], floor[covered])
    return HeatFlow(pieces, strips, network, network.solve())


def _known(walls: Walls, weather: Surroundings) -> Floats:
    """The temperatures of the first nodes; NaN for a compartment without contents."""
    contents = weather.contents
    tanks = [
        next((T for name, T in contents.items() if tank.answers_to(name)), np.nan)
        for tank in walls.tanks
    ]
    sea = weather.air if weather.sea is None else weather.sea
    return np.array([weather.air, sea, contents.get(walls.house or "", np.nan), *tanks])


def _films(walls: Walls, weather: Surroundings, media: int) -> Floats:
    """By the medium's node."""
    given = weather.films
    films = np.full(media, given.void)
    films[[AIR, SEA]] = given.air, given.sea
    for index, tank in enumerate(walls.tanks, FIRST_TANK):
        films[index] = tank.definition.film or given.liquid
    return films


def _media(
    walls: Walls,
    pieces: Pieces,
    air: Ints,
    known: Floats,
    draught: float,
    levels: tuple[float, ...],
) -> Ints:
    """The node before each face of each piece."""
    segment = pieces.segment
    # Just off the face, so that a level plate at the very surface is wet underneath only.
    z = pieces.points[..., 1].mean(axis=1)[:, None] + 1e-3 * walls.away[segment, :, 1]
    tank = walls.tank[segment]
    filled: Mask = (tank != NO_TANK) & ~np.isnan(known[FIRST_TANK + tank])
    filled &= z < np.array([*levels, 0.0])[tank]
    afloat = (air == AIR) & walls.wetted[segment] & (z < draught)
    return np.select([filled, afloat], [FIRST_TANK + tank, SEA], air)


def _piece_ends(walls: Walls, pieces: Pieces) -> Ints:
    """The plating's own nodes, then one for each cut inside a segment."""
    ends = walls.ends[pieces.segment]
    inner = np.flatnonzero(np.diff(pieces.segment) == 0)
    ends[inner, 1] = ends[inner + 1, 0] = len(walls.nodes) + np.arange(len(inner))
    return ends


def _add_surfaces(
    network: Network, weather: Surroundings, air: Ints, media: Ints, floor: Floats, spaces: int
) -> None:
    """Contents warm the air above them. Their surface is as broad as the floor, less overhangs."""
    wet = (media >= FIRST_TANK) & (media < spaces)
    pairs, pair = np.unique(air[wet] * spaces + media[wet], return_inverse=True)
    breadth = np.bincount(pair, floor[wet], len(pairs))
    network.link(pairs // spaces, pairs % spaces, weather.films.void * breadth.clip(0))


def _add_covers(network: Network, weather: Surroundings, air: Ints, floor: Floats) -> None:
    """Where an outline is open to the sky, a thin level cover closes it."""
    spaces, space = np.unique(air, return_inverse=True)
    breadth = np.bincount(space, floor, len(spaces)).clip(0)
    films, sun = weather.films, weather.sun
    inward = films.void / (films.void + films.air)
    network.link(spaces, AIR, inward * films.air * breadth)
    if sun:
        network.heat(spaces, inward * sun.absorptivity * sun.flux * sun.direction[1] * breadth)
