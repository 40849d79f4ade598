"""The sheets of a workbook that holds a whole ship."""

from typing import Annotated

from ..ship.fields import (
    Coordinate,
    Density,
    Force,
    Height,
    Measure,
    Moment,
    Pressure,
    Spacing,
    Station,
    TemperatureChange,
)
from ..ship.materials import Material
from . import gaugings, scantlings, still_water, stresses
from .layout import Column, Layout


def _of_material(field: str) -> object:
    (measure,) = (m for m in Material.model_fields[field].metadata if isinstance(m, Measure))
    return Annotated[float, measure]


KEYS = Layout(
    "keys and values",
    (Column("key", "Item, Key"), Column("value", "Value"), Column("unit", "Unit, Units")),
    needs=("key", "value"),
)
PARTICULARS = {
    "name": "Name, Ship, Ship name",
    "revision": "Revision, Rev",
    "length": "Length, Rule length, L",
    "breadth": "Breadth, Moulded breadth, Beam, B",
    "depth": "Depth, Moulded depth, D",
    "draught": "Draught, Draft, Scantling draught, T",
    "block_coefficient": "Block coefficient, Cb",
}
SECTIONS = Layout(
    "sections",
    (
        Column("name", "Section, Name"),
        Column("x", "x, Position", Station),
        Column("symmetric", "Symmetric, Symmetrical, Half"),
        Column("web_frame_spacing", "Web frame spacing, Web spacing", Spacing),
        Column("material", "Material, Grade", like="material|grade"),
    ),
    needs=("name", "symmetric"),
)
LOAD_CASES = Layout(
    "load cases",
    (
        Column("name", "Load case, Name, Case, Condition"),
        Column("still_water_moment", "Still-water moment, SWBM, Msw", Moment, "still|moment"),
        Column("wave_moment", "Wave moment, Mw, VWBM", Moment, "wave|moment"),
        Column("still_water_shear", "Still-water shear, SWSF, Qsw", Force, "shear"),
        Column("wave_shear", "Wave shear, Qw", Force, "shear"),
        Column("draught", "Draught, Draft, T", Height, "dra[uf]"),
        Column("wave_head", "Wave head", Coordinate, "head"),
        Column("dynamic", "Dynamic"),
    ),
    needs=("name", "still_water_moment wave_moment draught"),
)
LOCAL_LOADS = Layout(
    "pressures and temperatures",
    (
        Column("case", "Load case, Case, Condition"),
        Column("panel", "Panel"),
        Column("section", "Section"),
        Column("side", "Side"),
        Column("z", "z, Height", Coordinate),
        Column("pressure", "Pressure, p", Pressure, "press"),
        Column("temperature", "Temperature change, Temperature, dT, ΔT", TemperatureChange, "temp"),
    ),
    needs=("case", "panel", "pressure temperature"),
)
MATERIALS = Layout(
    "materials",
    (
        Column("name", "Material, Name, Grade"),
        Column("yield", "Yield, Yield stress, ReH", _of_material("yield_stress")),
        Column("modulus", "Modulus, E, Young's modulus", _of_material("modulus")),
        Column("poisson", "Poisson, Poisson's ratio", _of_material("poisson"), "poisson"),
        Column("expansion", "Expansion, Thermal expansion", _of_material("expansion"), "expan"),
        Column("density", "Density", Density, "dens"),
    ),
    needs=("name", "yield", "modulus"),
)


def sheets() -> dict[str, Layout]:
    """By title, in the workbook's order."""
    return {
        "Ship": KEYS,
        "Sections": SECTIONS,
        "Scantlings": scantlings.LAYOUT,
        "Load cases": LOAD_CASES,
        "Still water": still_water.layout(),
        "Local loads": LOCAL_LOADS,
        "Materials": MATERIALS,
        "Plates": stresses.LAYOUT,
        "Gaugings": gaugings.LAYOUT,
        "Other": KEYS,
    }


GUIDE = "Read me"
