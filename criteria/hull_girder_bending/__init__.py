"""Hull-girder bending strength to IACS UR S11.3, S7, S5 and S4."""

from .criterion import CRITERION

__all__ = ["CRITERION"]
