"""A load case's temperature over the whole model: round the section and along the ship."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from hullcheck.engine.plugin import Floats, Girder, Hold, Ints, LoadCase

from .hull_model import HullModel
from .slices import read

GAUSS = np.array([-1.0, 1.0]) / np.sqrt(3.0)


@dataclass(frozen=True, kw_only=True, eq=False)
class Samples:
    """Gauss points round the section, two between every kink of the temperature and strip edge."""

    strip: Ints
    across: Floats
    """From -1 at the strip's start to 1 at its end."""
    width: Floats
    """Of the plating that the point stands for."""
    points: Floats
    """(n, 2): y and z."""
    mean: sparse.csr_array
    """Takes values at the points to their mean over each strip."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Heating:
    samples: Samples
    at_samples: Floats
    """Slice x sample."""
    at_feet: Floats
    """Slice x longitudinal."""
    mean: Floats
    """Slice x strip, as are the rises from the middle to the strip's and the slice's end."""
    across: Floats
    along: Floats
    inside: Floats
    """Station x triangle: of a bulkhead or web there."""


def heating(model: HullModel, section: Girder, case: LoadCase) -> Heating:
    """Between the load case's own temperature and the one elsewhere, by a factor along x."""
    cases = (case, _elsewhere(case, section.all_load_cases))
    pieces, ends = section.plating_temperatures(cases)
    start, end = pieces.segment + pieces.share.T
    samples, girth = _samples(model, start)
    piece = np.searchsorted(start, girth) - 1
    share = (girth - start[piece]) / (end - start)[piece]
    T = ends[:, piece, 0] * (1 - share) + ends[:, piece, 1] * share
    foot = np.searchsorted(pieces.segment, section.structure.feet.segment + model.foot_end)
    at_feet = ends[:, foot - model.foot_end, model.foot_end]
    mean, across = T @ samples.mean.T, 3 * (T * samples.across) @ samples.mean.T

    gauss = model.girder.middles + GAUSS[:, None] * np.diff(model.girder.stations) / 2
    aft, forward = _factor(case, model.holds, gauss)
    factor, rise = (aft + forward) / 2, (forward - aft) / np.ptp(GAUSS)

    def blend(pair: Floats, by: Floats = factor) -> Floats:
        blended: Floats = pair[1] + np.outer(by, pair[0] - pair[1])
        return blended

    # A bulkhead is at the mean of the temperatures on its two sides.
    behind, ahead = factor + rise, factor - rise
    at_stations = (np.append(ahead[0], behind) + np.append(ahead, behind[-1])) / 2
    inside = np.array([_inside(model, samples, *pair) for pair in zip(cases, T, strict=True)])
    return Heating(
        samples=samples,
        at_samples=blend(T),
        at_feet=blend(at_feet),
        mean=blend(mean),
        across=blend(across),
        along=np.outer(rise, mean[0] - mean[1]),
        inside=blend(inside, at_stations),
    )


def _elsewhere(case: LoadCase, cases: Sequence[LoadCase]) -> LoadCase:
    temperature = case.temperature
    if temperature is None or temperature.along is None:
        return case
    if name := temperature.along.elsewhere:
        return next(other for other in cases if other.name == name)
    rest = None
    if weather := temperature.surroundings:
        empty = weather.model_copy(update={"contents": {}})
        rest = type(temperature)().model_copy(update={"surroundings": empty})
    return case.model_copy(update={"temperature": rest})


def _factor(case: LoadCase, holds: Sequence[Hold], x: Floats) -> Floats:
    along = case.temperature.along if case.temperature else None
    if along is None:
        return np.ones_like(x)
    if along.factors:
        return read(along.factors, x)
    factor = np.zeros_like(x)
    for hold in (hold for hold in holds if hold.name in along.holds):
        factor[(hold.start <= x) & (x <= hold.end)] = 1.0
    return factor


def _samples(model: HullModel, kinks: Floats) -> tuple[Samples, Floats]:
    """Also returns where the points lie, in the measure of `model.cuts`."""
    strips = model.girder.strips
    cuts = np.unique(np.append(model.cuts, kinks).round(9))
    half = np.repeat(np.diff(cuts) / 2, 2)
    girth = np.repeat(cuts[:-1], 2) + half * (1 + np.resize(GAUSS, len(half)))
    strip = np.searchsorted(model.cuts, girth) - 1
    extent = np.diff(model.cuts)[strip]
    across = 2 * (girth - model.cuts[strip]) / extent - 1
    share, width = half / extent, strips.width[strip]
    samples = Samples(
        strip=strip,
        across=across,
        width=share * width,
        points=strips.middle[strip] + (across * width / 2)[:, None] * strips.tangent[strip],
        mean=sparse.csr_array((share, (strip, np.arange(len(strip))))),
    )
    return samples, girth


def _inside(model: HullModel, samples: Samples, case: LoadCase, T: Floats) -> Floats:
    """The tables by height and breadth hold on a bulkhead as they do on the plating.

    Of the rest it takes the mean round each space, as the air or cargo in that space does.
    """
    mesh, temperature = model.mesh, case.temperature
    if temperature is None:
        return np.zeros(len(mesh.space))
    y, z = np.vstack([samples.points, mesh.centres]).T
    tabled = read(temperature.by_breadth, y) + read(temperature.by_height, z)
    rest = mesh.lining @ (samples.mean @ (T - tabled[: len(T)]))
    inside: Floats = tabled[len(T) :] + rest[mesh.space]
    return inside
