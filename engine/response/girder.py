"""The hull girder's bending moment and shear force."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..ship.loads import LoadCase
from ..ship.model import Particulars
from .pieces import read
from .waves import wave_moment, wave_shear


@dataclass(frozen=True, eq=False)
class GirderLoads:
    """Each is load case x position."""

    still_water_moment: Floats
    wave_moment: Floats
    still_water_shear: Floats
    wave_shear: Floats

    @property
    def moment(self) -> Floats:
        return self.still_water_moment + self.wave_moment

    @property
    def shear(self) -> Floats:
        return self.still_water_shear + self.wave_shear


def girder_loads(
    particulars: Particulars, load_cases: Sequence[LoadCase], x: Floats | float
) -> GirderLoads:
    at = np.atleast_1d(np.asarray(x, dtype=float))
    loads = np.zeros((4, len(load_cases), len(at)))
    for n, case in enumerate(load_cases):
        moment, shear = case.wave_moment, case.wave_shear
        loads[:, n] = (
            read(case.still_water_moment, at),
            wave_moment(particulars, at, moment) if isinstance(moment, str) else read(moment, at),
            read(case.still_water_shear, at),
            wave_shear(particulars, at, shear) if isinstance(shear, str) else read(shear, at),
        )
    return GirderLoads(*loads)
