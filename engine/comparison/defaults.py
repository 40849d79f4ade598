"""What a key means where it is left out, so that writing it out is no change."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from pydantic import BaseModel

from ..ship.cylinder import Cylinder, RingFrame
from ..ship.holds import ThicknessStep
from ..ship.loads import LoadCase
from ..ship.materials import Material
from ..ship.plates import PlateStiffener
from ..ship.section import DEFAULT_TOWARD, Drawing, Panel, Section, StiffenerGroup, Strake

Parents = tuple[Any, ...]
"""The models that hold something, the nearest first and the ship last."""
Default = Callable[[Any, Parents], Any]
M = TypeVar("M", bound=BaseModel)


def _inherited(key: str) -> Default:
    def find(_: Any, parents: Parents) -> Any:
        return next((v for p in parents if (v := getattr(p, key, None)) is not None), None)

    return find


_MATERIAL = {"material": _inherited("material")}
# A default that is missing here errs on the safe side: writing it out is listed as a change.
_DEFAULTS: dict[type[BaseModel], dict[str, Default]] = {
    Section: {"x": lambda section, parents: parents[-1].station(section)},
    Panel: _MATERIAL
    | {
        "web_frame_spacing": _inherited("web_frame_spacing"),
        "wetted": lambda panel, _: panel.is_wetted,
    },
    Strake: _MATERIAL,
    StiffenerGroup: _MATERIAL
    | {
        "span": _inherited("web_frame_spacing"),
        "corrosion": _inherited("corrosion"),
        "effective": _inherited("effective"),
        "toward": lambda _, parents: DEFAULT_TOWARD.get(parents[0].role),
    },
    PlateStiffener: _MATERIAL,
    RingFrame: _MATERIAL,
    Cylinder: {"out_of_roundness": lambda cylinder, _: 0.005 * cylinder.radius},
    Material: {"density": lambda material, _: material.mass_density},
    LoadCase: {"dynamic": lambda case, _: case.is_dynamic},
    ThicknessStep: {"start": _inherited("start"), "end": _inherited("end")},
}


def _filled(model: M, keys: Sequence[str], parents: Parents) -> M:
    defaults = _DEFAULTS[type(model)] if keys else {}
    update = {key: defaults[key](model, parents) for key in keys if getattr(model, key) is None}
    return model.model_copy(update=update) if update else model


def spelt_alike(old: M, new: M, old_parents: Parents, new_parents: Parents) -> tuple[M, M]:
    """What one writes out, written out in both. What neither does goes on following its source."""
    keys = [
        key
        for key in _DEFAULTS.get(type(old), ())
        if (getattr(old, key) is None) != (getattr(new, key) is None)
    ]
    return _filled(old, keys, old_parents), _filled(new, keys, new_parents)


def self_contained(entry: Any, parents: Parents) -> Any:
    """An entry that only one revision has, made independent of what the other passes down."""
    if type(entry) not in (Panel, StiffenerGroup):
        return entry
    return _filled(entry, [key for key in _DEFAULTS[type(entry)] if key != "wetted"], parents)


def passes_down(model: BaseModel, key: str) -> bool:
    """The key does nothing but serve the parts that leave it out."""
    if isinstance(model, Drawing):
        return key in ("material", "web_frame_spacing")
    return isinstance(model, Panel) and key == "material"


def is_inherited(model: Any, key: str) -> bool:
    """Whether any part takes such a key."""
    if isinstance(model, Panel):
        parts: tuple[Strake | StiffenerGroup, ...] = (*model.strakes, *model.stiffeners)
        return not model.strakes or any(part.material is None for part in parts)
    return any(
        getattr(panel, key) is None and (key != "material" or is_inherited(panel, key))
        for panel in model.panels
    )
