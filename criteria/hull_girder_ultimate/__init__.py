"""Hull-girder ultimate strength by the incremental (Smith) method of IACS UR S11A."""

from .criterion import CRITERION

__all__ = ["CRITERION"]
