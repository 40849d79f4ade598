"""Materials, and the grades that are built in."""

import functools
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from ..problems import refuse
from ..units import Quantity
from .compartments import Conductivity
from .fields import Density, Measure, Model

_LEAST_STEEL_MODULUS = 150e3


class Material(Model):
    yield_stress: Annotated[float, Measure(Quantity.STRESS, 20, 2500, "positive", 1e4)] = Field(
        alias="yield"
    )
    """MPa. For aluminium, the welded strength."""
    modulus: Annotated[float, Measure(Quantity.STRESS, 5e3, 5e5, "positive", 1.3e6)]
    """Young's modulus, MPa."""
    poisson: Annotated[float, Measure(Quantity.NUMBER, 0, 0.499, "not negative", 0.499)] = 0.3
    expansion: Annotated[float, Measure(Quantity.EXPANSION, 0, 2e-4, "not negative", 1e-2)] = 1.2e-5
    """Thermal expansion, /K. Required unless the modulus is a steel's."""
    density: Density | None = None
    """t/m3, for weights. By default 7.85 with a steel's modulus, else 2.7."""
    conductivity: Conductivity | None = None
    """W/mK. By default 50 with a steel's modulus, else 130, an aluminium alloy's."""

    @property
    def is_steel(self) -> bool:
        return self.modulus >= _LEAST_STEEL_MODULUS

    @property
    def mass_density(self) -> float:
        return self.density or (7.85e-9 if self.is_steel else 2.7e-9)

    @property
    def thermal_conductivity(self) -> float:
        return self.conductivity or (50.0 if self.is_steel else 130.0)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.yield_stress >= self.modulus / 5:
            refuse([(("yield",), "is not small beside the modulus; check the units of both")])
        if not self.is_steel and "expansion" not in self.model_fields_set:
            refuse([((), "add 'expansion': its default is a steel's, and this modulus is not")])
        return self


_STEEL_YIELD = dict.fromkeys("ABDE", 235) | {
    f"{letter}H{strength}": stress
    for strength, stress in ((32, 315), (36, 355), (40, 390))
    for letter in "ADEF"
}
_WELDED_ALUMINIUM_YIELD = {"5083-H116": 125, "6082-T6": 115}
GRADES = (*_STEEL_YIELD, *_WELDED_ALUMINIUM_YIELD)


@functools.cache
def built_in() -> Mapping[str, Material]:
    steel = {"modulus": 206e3}
    aluminium = {"modulus": 70e3, "poisson": 0.33, "expansion": 2.3e-5}
    return {
        name: Material.model_validate({"yield": stress, **constants})
        for grades, constants in ((_STEEL_YIELD, steel), (_WELDED_ALUMINIUM_YIELD, aluminium))
        for name, stress in grades.items()
    }
