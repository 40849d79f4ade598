"""The contract between the engine and a criterion. docs/plugins.md is its manual."""

from ..arrays import Floats, Ints, Labels, Mask
from ..response.cylinder import LoadedCylinder
from ..response.deckhouse import LoadedDeckhouse
from ..response.girder import girder_loads
from ..response.shear_flow import unit_shear_stress
from ..response.state import Girder, Longitudinals, Plates
from ..response.waves import wave_coefficient, wave_moment, wave_shear
from ..ship.fields import Factor, Number, quantity
from ..ship.holds import Hold
from ..ship.loads import LoadCase
from ..ship.model import Particulars
from ..ship.plates import Welding
from ..structure.elements import Place
from ..structure.plating import Feet, Plating
from ..structure.profiles import Beam, Profiles
from ..structure.section import SectionStructure
from ..units import Quantity
from .context import Context, Settings
from .declaration import Check, Criterion, Focus, Step, Value, setting
from .outcome import Buckled, Chart, Column, Outcome, Remark, Series, Table

__all__ = [
    "Beam",
    "Buckled",
    "Chart",
    "Check",
    "Column",
    "Context",
    "Criterion",
    "Factor",
    "Feet",
    "Floats",
    "Focus",
    "Girder",
    "Hold",
    "Ints",
    "Labels",
    "LoadCase",
    "LoadedCylinder",
    "LoadedDeckhouse",
    "Longitudinals",
    "Mask",
    "Number",
    "Outcome",
    "Particulars",
    "Place",
    "Plates",
    "Plating",
    "Profiles",
    "Quantity",
    "Remark",
    "SectionStructure",
    "Series",
    "Settings",
    "Step",
    "Table",
    "Value",
    "Welding",
    "girder_loads",
    "quantity",
    "setting",
    "unit_shear_stress",
    "wave_coefficient",
    "wave_moment",
    "wave_shear",
]
