"""Writes the clamped plate's table: python -m hullcheck.criteria.plating_stress.tabulate"""

from pathlib import Path

import numpy as np

from hullcheck.engine.plugin import Floats

from . import clamped_plate, ritz, strip

_ENDLESS = 30.0
"""An aspect ratio at which the middle of the plate no longer feels its ends."""


def factors(aspect: float) -> Floats:
    """The table for one aspect ratio: difference x reserve x factor."""
    g = np.array(1 / aspect**2)
    kx, ky = clamped_plate.tabulated_loads(g)
    curvatures = ritz.curvatures(min(aspect, _ENDLESS), kx.ravel(), ky.ravel())
    K = strip.bending_factor(clamped_plate.equivalent_z(g, kx, ky))
    return curvatures.reshape(*K.shape, -1) / K[..., None]


def write(path: Path) -> None:
    solved = np.array([factors(aspect) for aspect in clamped_plate.ASPECTS])
    columns = clamped_plate.FACTORS * clamped_plate.RESERVES
    np.savetxt(
        path,
        np.rint(solved * clamped_plate.UNIT).reshape(-1, columns),
        fmt="%d",
        delimiter=",",
        header="Written by tabulate.py. clamped_plate.py describes the layout.",
    )


if __name__ == "__main__":
    write(Path(__file__).with_name(clamped_plate.TABLE))
