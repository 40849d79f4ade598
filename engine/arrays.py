"""Names for the array types that pass between the stages."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]
Labels = NDArray[Any]


def lock(*holders: object) -> None:
    """Make the arrays of these objects read-only, so that no criterion can alter another's."""
    for holder in holders:
        for value in vars(holder).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
