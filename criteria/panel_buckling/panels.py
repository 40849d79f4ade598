"""Panel buckling straight from arrays, for parameter sweeps and finite-element results."""

from collections.abc import Mapping
from math import prod
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import Floats, Profiles, Quantity

from ..stiffener_section import with_effective_flange
from .factors import EDGE_RESTRAINT, edge_correction
from .plate import Method, Panel, flat_plate
from .stiffener import Stiffener, stiffened_panel

_BLOCK = 8192
"""Panels worked at a time: few enough for the intermediate arrays to stay in the cache."""
_LOADS = ("sigma_x", "sigma_y", "tau", "pressure")
_WEB, _FLANGE = ("web_height", "web_thickness"), ("flange_width", "flange_thickness")


class Utilisations(NamedTuple):
    """η of UR S35 for each mode, before any allowable value. Stiffener modes are 0 without one."""

    plate: Floats
    overall: Floats
    stiffener_induced: Floats
    plate_induced: Floats

    @property
    def governing(self) -> Floats:
        greatest: Floats = np.maximum.reduce(self)
        return greatest


def buckling_utilisations(
    *,
    length: ArrayLike,
    breadth: ArrayLike,
    thickness: ArrayLike,
    yield_stress: ArrayLike,
    sigma_x: ArrayLike = 0.0,
    sigma_y: ArrayLike = 0.0,
    tau: ArrayLike = 0.0,
    pressure: ArrayLike = 0.0,
    stiffener: str | None = None,
    web_height: ArrayLike | None = None,
    web_thickness: ArrayLike | None = None,
    flange_width: ArrayLike | None = None,
    flange_thickness: ArrayLike | None = None,
    modulus: ArrayLike = 206e3,
    poisson: ArrayLike = 0.3,
    method: Method = "A",
) -> Utilisations:
    """The UR S35 utilisations of flat panels under uniform stresses, as for entries of `plates`.

    Numbers and arrays broadcast together. Sizes are net, in mm; stresses are in MPa with
    tension positive and x along `length`; pressure is in kPa, positive on the smooth side.

    `stiffener` is "flat", "tee" or "angle", of the plate's material, running along the length
    at every `breadth`; `web_height` excludes the flange. For "bulb" give the dimensions of its
    equivalent angle.

    A utilisation is infinite where a stiffener fails whatever the in-plane stress: it yields
    under the pressure alone, is less stiff than its plating, or is a flat bar so deep that the
    rule leaves it no web. Input that is not finite, or a size that is not positive, raises
    ValueError.

    >>> eta = buckling_utilisations(
    ...     length=3200, breadth=800, thickness=[12, 14, 16], yield_stress=315, sigma_x=-150
    ... )
    >>> eta.governing.round(2).tolist()
    [0.69, 0.61, 0.55]
    """
    if method not in ("A", "B"):
        raise ValueError(f"method must be 'A' or 'B', not {method!r}")
    given = {"length": length, "breadth": breadth, "thickness": thickness, "modulus": modulus}
    given |= {"yield_stress": yield_stress, "poisson": poisson}
    given |= dict(zip(_LOADS, (sigma_x, sigma_y, tau, pressure), strict=True))
    given |= _profile(stiffener, (web_height, web_thickness, flange_width, flange_thickness))
    arrays = {name: _checked(name, numbers) for name, numbers in given.items()}

    shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    work = shape or (1,)
    arrays = {k: a.reshape((1,) * (len(work) - a.ndim) + a.shape) for k, a in arrays.items()}
    # Cutting the longest axis leaves whatever is constant along it unexpanded.
    axis = int(np.argmax(work))
    step = max(_BLOCK * work[axis] // max(prod(work), 1), 1)
    eta = np.zeros((len(Utilisations._fields), *work))
    for start in range(0, work[axis] if prod(work) else 0, step):
        cut = (*[slice(None)] * axis, slice(start, start + step))
        block = {k: a[cut] if a.shape[axis] > 1 else a for k, a in arrays.items()}
        for mode, part in enumerate(_modes(block, stiffener, method)):
            eta[mode][cut] = part
    return Utilisations(*eta.reshape(len(eta), *shape))


def _profile(kind: str | None, sizes: tuple[ArrayLike | None, ...]) -> dict[str, ArrayLike]:
    if kind is not None and kind not in EDGE_RESTRAINT:
        raise ValueError(f"stiffener must be one of {', '.join(EDGE_RESTRAINT)}, not {kind!r}")
    given = {k: size for k, size in zip(_WEB + _FLANGE, sizes, strict=True) if size is not None}
    needed = () if kind is None else _WEB if kind == "flat" else _WEB + _FLANGE
    if tuple(given) != needed:
        raise ValueError(
            f"stiffener={kind!r} takes {', '.join(needed) or 'no sizes'}, "
            f"but was given {', '.join(given) or 'none'}"
        )
    return given


def _checked(name: str, numbers: ArrayLike) -> Floats:
    array = np.asarray(numbers, dtype=float)
    if not np.all(np.isfinite(array)):
        raise ValueError(f"{name} must be finite")
    if name == "poisson":
        if np.any((array < 0) | (array >= 0.5)):
            raise ValueError("poisson must be at least 0 and under 0.5")
    elif name not in _LOADS and np.any(array <= 0):
        raise ValueError(f"{name} must be positive")
    return array


def _modes(given: Mapping[str, Floats], kind: str | None, method: Method) -> tuple[Floats, ...]:
    l, s, tp, ReH = given["length"], given["breadth"], given["thickness"], given["yield_stress"]
    E, nu = given["modulus"], given["poisson"]
    sx, sy, tau, one = -given["sigma_x"], -given["sigma_y"], given["tau"], np.ones(1)
    panel = Panel(l, s, tp, ReH, E, nu, F_long=one, free_edge=np.zeros(1, dtype=bool))
    if kind is None:
        return (flat_plate(panel, sx, one, sy, tau, method).flat_utilisation,)

    sizes = (given.get(name, np.zeros(1)) for name in _WEB + _FLANGE)
    profile = with_effective_flange(Profiles(np.array([kind]), *sizes), ReH)
    panel = panel._replace(F_long=edge_correction(profile.kind, profile.web_thickness, tp))
    plate = flat_plate(panel, sx, one, sy, tau, method)
    C = np.where(l >= s, plate.reduction_x, plate.reduction_y)
    p = given["pressure"] * Quantity.PRESSURE.factor
    result = stiffened_panel(Stiffener(profile, l, s, tp, ReH, ReH, E, nu), C, sx, sy, tau, p)
    stiff_enough = result.section.inertia >= result.overall.least_inertia
    modes = result.overall.overall_utilisation, result.at_flange.eta, result.at_plate.eta
    return plate.flat_utilisation, *(np.where(stiff_enough, eta, np.inf) for eta in modes)
