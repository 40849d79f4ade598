"""The `report` key: who issues the report, and on what paper. It changes no result."""

from typing import Annotated, Literal

from .fields import ANY_CASE, Model, Name


class Office(Model):
    office: Name | None = None
    """The design office's name, printed at the head of every page."""
    logo: Name | None = None
    """A PNG, JPEG or SVG file, relative to the ship file."""
    document: Name | None = None
    """The document number."""
    client: Name | None = None
    paper: Annotated[Literal["a4", "letter"], ANY_CASE] | None = None
    """By default A4 with SI units and Letter with US units."""
