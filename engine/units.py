"""A closed table of units for each kind of quantity.

Inside the engine everything is in N, mm, s, K and radians, so stress and pressure are both in
MPa, moments in N mm and mass in tonnes.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Literal

System = Literal["si", "us"]

GRAVITY = 9810.0
"""mm/s2, as the class rules take it."""
SEA_DENSITY = 1.025e-9
"""t/mm3."""

_KGF = 9.80665
_LBF = 0.45359237 * _KGF
_BTU_PER_HOUR = 1055.056 / 3600
_LENGTH = {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": 25.4, "ft": 304.8}
_FORCE = {"N": 1.0, "kN": 1e3, "MN": 1e6, "GN": 1e9, "kgf": _KGF, "tf": 1e3 * _KGF}
_FORCE |= {"lbf": _LBF, "kip": 1e3 * _LBF, "LTf": 2240 * _LBF}


def _power(exponent: int) -> dict[str, float]:
    return {f"{name}{exponent}": size**exponent for name, size in _LENGTH.items()}


def _ratio(top: Mapping[str, float], bottom: Mapping[str, float]) -> dict[str, float]:
    return {f"{a}/{b}": x / y for a, x in top.items() for b, y in bottom.items()}


_STRESS = {"MPa": 1.0, "kPa": 1e-3, "Pa": 1e-6, "GPa": 1e3, "bar": 0.1}
_STRESS |= {"psi": _LBF / 25.4**2, "ksi": 1e3 * _LBF / 25.4**2, "psf": _LBF / 304.8**2}
_STRESS |= _ratio(_FORCE, _power(2))
_MOMENT = {"kNm": 1e6} | {f"{a} {b}": x * y for a, x in _FORCE.items() for b, y in _LENGTH.items()}
_MOMENT |= {f"{b} {a}": _FORCE[a] * _LENGTH[b] for a in ("lbf", "kip") for b in ("in", "ft")}
_DEGREES = {"K": 1.0, "degC": 1.0, "degF": 5 / 9}
_EXPANSION = {f"{one}/{name}": 1 / size for name, size in _DEGREES.items() for one in ("", "1")}
_MASS = {"t": 1.0, "kg": 1e-3, "lb": 0.45359237e-3, "LT": 2240 * 0.45359237e-3}
_DENSITY = _ratio(_MASS, _power(3)) | {"g/cm3": 1e-9}
_ANGLE = {"deg": math.pi / 180, "rad": 1.0}
_FLUX = {"W/m2": 1e-3, "kW/m2": 1.0, "Btu/h ft2": _BTU_PER_HOUR / 0.3048**2 * 1e-3}
_FILM = {"W/m2K": 1e-3, "Btu/h ft2 degF": _FLUX["Btu/h ft2"] * 1.8}
_CONDUCTIVITY = {"W/mK": 1.0, "Btu/h ft degF": _BTU_PER_HOUR / 0.3048 * 1.8}


@dataclass(frozen=True, eq=False)
class _Units:
    factors: Mapping[str, float]
    standard: str
    shown: tuple[str, str]
    consistent: tuple[str, str]


class Quantity(Enum):
    """A kind of quantity. It decides the unit in which a number is read, saved and shown."""

    NUMBER = _Units({"": 1.0, "%": 0.01}, "", ("", ""), ("", ""))
    LENGTH = _Units(_LENGTH, "m", ("m", "ft"), ("mm", "in"))
    SCANTLING = _Units(_LENGTH, "mm", ("mm", "in"), ("mm", "in"))
    AREA = _Units(_power(2), "m2", ("m2", "in2"), ("mm2", "in2"))
    SECTION_MODULUS = _Units(_power(3), "m3", ("m3", "ft3"), ("mm3", "in3"))
    INERTIA = _Units(_power(4), "m4", ("m4", "ft4"), ("mm4", "in4"))
    PROFILE_AREA = _Units(_power(2), "m2", ("cm2", "in2"), ("mm2", "in2"))
    PROFILE_MODULUS = _Units(_power(3), "m3", ("cm3", "in3"), ("mm3", "in3"))
    PROFILE_INERTIA = _Units(_power(4), "m4", ("cm4", "in4"), ("mm4", "in4"))
    WARPING_CONSTANT = _Units(_power(6), "m6", ("cm6", "in6"), ("mm6", "in6"))
    CURVATURE = _Units(_ratio({"1": 1.0}, _LENGTH), "1/m", ("1/m", "1/ft"), ("1/mm", "1/in"))
    STRESS = _Units(_STRESS, "MPa", ("MPa", "ksi"), ("MPa", "psi"))
    PRESSURE = _Units(_STRESS, "kPa", ("kPa", "psi"), ("MPa", "psi"))
    FORCE = _Units(_FORCE, "kN", ("kN", "kip"), ("N", "lbf"))
    MOMENT = _Units(_MOMENT, "kNm", ("kNm", "kip ft"), ("N mm", "lbf in"))
    LINE_LOAD = _Units(_ratio(_FORCE, _LENGTH), "kN/m", ("kN/m", "lbf/in"), ("N/mm", "lbf/in"))
    TEMPERATURE = _Units(_DEGREES, "K", ("K", "degF"), ("K", "degF"))
    EXPANSION = _Units(_EXPANSION, "/K", ("/K", "/degF"), ("/K", "/degF"))
    ANGLE = _Units(_ANGLE, "deg", ("deg", "deg"), ("rad", "rad"))
    MASS = _Units(_MASS, "t", ("t", "LT"), ("t", "LT"))
    MASS_PER_LENGTH = _Units(_ratio(_MASS, _LENGTH), "t/m", ("t/m", "LT/ft"), ("t/mm", "LT/in"))
    DENSITY = _Units(_DENSITY, "t/m3", ("t/m3", "lb/ft3"), ("t/mm3", "lb/in3"))
    HEAT_FLUX = _Units(_FLUX, "W/m2", ("W/m2", "Btu/h ft2"), ("W/m2", "Btu/h ft2"))
    FILM = _Units(_FILM, "W/m2K", ("W/m2K", "Btu/h ft2 degF"), ("W/m2K", "Btu/h ft2 degF"))
    CONDUCTIVITY = _Units(
        _CONDUCTIVITY, "W/mK", ("W/mK", "Btu/h ft degF"), ("W/mK", "Btu/h ft degF")
    )

    @property
    def factors(self) -> Mapping[str, float]:
        """The size of each accepted unit, in internal units."""
        return self.value.factors

    @property
    def unit(self) -> str:
        """The unit of a bare number in a ship file, and of every number in JSON."""
        return self.value.standard

    @property
    def factor(self) -> float:
        """The size of `unit`, in internal units."""
        return self.factors[self.unit]

    def shown(self, system: System) -> tuple[str, float]:
        """The unit that a report uses, and its size."""
        unit = self.value.shown[system == "us"]
        return unit, self.factors[unit]

    def consistent(self, system: System) -> tuple[str, float]:
        """The unit in which formulas need no conversion factors, and its size."""
        unit = self.value.consistent[system == "us"]
        return unit, self.factors[unit]
