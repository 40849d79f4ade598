"""How a ship file names a table."""

from typing import Annotated, Literal

from pydantic import Field

from ..ship.fields import ANY_CASE, Measure, Model, Name, Station
from ..units import Quantity


class TableFile(Model):
    """A CSV, TSV or XLSX table."""

    file: Annotated[str, Field(min_length=1, max_length=1000)]
    """Relative to the ship file."""
    sheet: Name | None = None
    """Needed where several sheets of the workbook hold such a table."""
    decimal: Annotated[Literal["point", "comma"], ANY_CASE] | None = None
    """The table's decimal mark, where its numbers do not show it."""


class CurveFile(TableFile):
    """A loading computer's table of moment and shear along the ship."""

    limit: Annotated[Literal["min", "max"], ANY_CASE] | None = None
    """Takes the least or the greatest permissible value in place of the curve."""
    column: Name | None = None
    """The header of the column to take, whatever it is called."""
    condition: Name | None = None
    """Where the table has several; by default the load case's name."""
    frames: TableFile | None = None
    """The position of each frame; by default a sheet of the same workbook."""
    origin: Station | None = None
    """x, m, of the point from which the table measures forward; by default 0."""
    factor: Annotated[float, Measure(Quantity.NUMBER, 0.01, 10, most=10)] = 1.0
    """Multiplies the values: -1 for a table in which sagging is positive."""
