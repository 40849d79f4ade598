"""Thicknesses measured on a ship in service."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .fields import ANY_CASE, Model, Thickness
from .references import PanelName, SectionName


class Gauging(Model):
    """One reading. It stands for a whole strake, or one longitudinal, on the side named."""

    section: SectionName | None = None
    """Needed where several sections have the panel."""
    panel: PanelName
    side: Annotated[Literal["port", "starboard", "centre", "both"], ANY_CASE] | None = None
    """Needed where the strake or longitudinal is found on both sides."""
    strake: Annotated[int, Field(ge=1)] | None = None
    """Counted along the panel's path, from 1. Needed where the panel has several."""
    longitudinal: Annotated[int, Field(ge=1)] | None = None
    """Its number in the results."""
    thickness: Thickness | None = None
    """mm, of the strake or of the longitudinal's web."""
    flange: Thickness | None = None
    """mm, of the flange of a tee or an angle."""

    def reaches(self, side: str) -> bool:
        return self.side in (None, "both", side)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.strake and self.longitudinal:
            raise ValueError("give either 'strake' or 'longitudinal'; each needs its own entry")
        if self.flange and not self.longitudinal:
            raise ValueError("add 'longitudinal': only a longitudinal has a flange")
        if not (self.thickness or self.flange):
            raise ValueError("add 'thickness', as it was measured")
        return self
