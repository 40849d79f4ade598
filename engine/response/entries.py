"""Entries of `plates`, in the same arrays as the elements of a section."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, lock
from ..ship.materials import Material
from ..ship.model import Ship
from ..ship.plates import Plate
from ..structure.elements import Place
from ..structure.profiles import Profiles
from .state import Longitudinals, Plates


def _column(items: Sequence[Any], key: str) -> Floats:
    return np.array([getattr(item, key) for item in items], dtype=float)


def _constants(materials: Sequence[Material]) -> dict[str, Any]:
    return {key: _column(materials, key) for key in ("yield_stress", "modulus", "poisson")}


def _stresses(loads: dict[str, Any], sigma_x: Floats) -> dict[str, Any]:
    none = np.zeros_like(sigma_x)
    given = dict.fromkeys(("sigma_x", "sigma_x_min", "sigma_x_max", "hull_girder_stress"), sigma_x)
    cold = dict.fromkeys(("thermal_stress", "temperature", "peak_thermal_stress"), none)
    return loads | given | cold | {"heated": none > 0}


def load_entries(ship: Ship, entries: Sequence[Plate]) -> tuple[Plates, Longitudinals]:
    """The entries must all have the same number of loads."""
    count, grades = len(entries), ship.all_materials
    flat = [load for entry in entries for load in entry.loads]
    kinds = dict.fromkeys(("sigma_x", "sigma_y", "tau", "pressure"), float)
    loads: dict[str, Any] = {
        key: np.array([getattr(load, key) for load in flat], kind).reshape(count, -1).T.copy()
        for key, kind in {**kinds, "dynamic": bool, "name": object}.items()
    }
    loads["cases"], loads["tau"] = loads.pop("name"), abs(loads["tau"])
    stiffened = np.flatnonzero([entry.stiffener is not None for entry in entries])
    longitudinal = np.full((count, 2), -1)
    longitudinal[stiffened] = np.arange(len(stiffened))[:, None]
    corrosion, no = _column(entries, "corrosion"), np.zeros(count, dtype=bool)
    welding = [(e.welding.g, e.welding.l) if e.welding else (np.nan, np.nan) for e in entries]
    plates = Plates(
        places=[Place(entry.name, "plate") for entry in entries],
        role=np.full(count, ""),
        length=_column(entries, "length"),
        breadth=_column(entries, "breadth"),
        thickness=_column(entries, "thickness") - corrosion,
        corrosion=corrosion,
        radius=np.zeros(count),
        shell=no,
        free_edges=np.zeros(count, dtype=int),
        opening=np.zeros(count),
        transverse=no,
        wetted=no,
        longitudinals=longitudinal,
        restraint=_column(entries, "restraint"),
        welding=np.array(welding),
        **_constants([grades[entry.material] for entry in entries]),
        **_stresses(loads, loads["sigma_x"]),
    )
    stiffeners = [entry.stiffener for entry in entries if entry.stiffener]
    materials = [grades[e.stiffener.material or e.material] for e in entries if e.stiffener]
    sigma_x = plates.sigma_x[:, stiffened] * (
        _column(materials, "modulus") / plates.modulus[stiffened]
    )
    longitudinals = Longitudinals(
        places=[Place(entry.name, "longitudinal") for entry in entries if entry.stiffener],
        role=plates.role[stiffened],
        profile=Profiles.of([stiffener.profile for stiffener in stiffeners]),
        corrosion=corrosion[stiffened],
        span=plates.length[stiffened],
        spacing=plates.breadth[stiffened],
        plate_thickness=plates.thickness[stiffened],
        plate_corrosion=corrosion[stiffened],
        plate_yield_stress=plates.yield_stress[stiffened],
        expansion=_column(materials, "expansion"),
        tilt=_column(stiffeners, "tilt"),
        effective=np.ones(len(stiffened)),
        plates=np.stack([stiffened, stiffened], axis=1),
        sigma_x_foot=sigma_x,
        sigma_x_top=sigma_x,
        **_constants(materials),
        **_stresses({key: values[:, stiffened] for key, values in loads.items()}, sigma_x),
    )
    lock(plates, longitudinals, longitudinals.profile)
    return plates, longitudinals
