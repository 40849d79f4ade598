"""A tree of dicts, lists and text to a Ship, or to all that is wrong with it."""

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from ..plugin import registry
from ..problems import Invalid
from ..ship.fields import repeated_names
from ..ship.materials import GRADES, Material, built_in
from ..ship.model import Ship
from ..ship.section import Section
from ..structure.section import build_section
from .cross_checks import cross_faults
from .messages import Fault, faults_of

_NAMED_LISTS = ("sections", "load_cases", "plates", "cylinders", "deckhouses")


def validate(tree: Any) -> tuple[Ship | None, list[Fault]]:
    """The ship is None if there is any fault."""
    if not isinstance(tree, dict):
        return None, [((), "is not a ship file, which starts with 'format: 1'; try hullcheck init")]
    names = _names(tree)
    faults = [*_name_faults(tree), *_settings_faults(tree.get("settings"))]
    try:
        ship = Ship.model_validate(tree, context=names)
    except ValidationError as error:
        return None, [*faults, *faults_of(error), *_salvaged_geometry_faults(tree, names)]
    geometry = [
        fault
        for index, section in enumerate(ship.sections)
        for fault in _geometry_faults(index, section, ship.all_materials)
    ]
    try:
        faults += geometry
        faults += cross_faults(ship)
    except Invalid as invalid:
        # A cross-check needed a section that could not be built.
        faults += [] if geometry else invalid.faults
    return (None if faults else ship), faults


def _entries(tree: Any, key: str) -> list[Any]:
    entries = tree.get(key) if isinstance(tree, dict) else None
    return list(entries) if isinstance(entries, list | tuple) else []


def names_in(entries: list[Any]) -> list[str]:
    names = (entry.get("name") if isinstance(entry, dict) else None for entry in entries)
    return [str(n).strip() if isinstance(n, str | int | float) else "" for n in names]


def _own_materials(tree: dict[str, Any]) -> list[str]:
    materials = tree.get("materials")
    return [str(name).strip() for name in materials] if isinstance(materials, dict) else []


def material_names(tree: dict[str, Any]) -> dict[str, None]:
    return dict.fromkeys([*_own_materials(tree), *GRADES])


def _names(tree: dict[str, Any]) -> dict[str, Any]:
    sections = _entries(tree, "sections")
    houses = [d.get("house") for d in _entries(tree, "deckhouses") if isinstance(d, dict)]
    panels = [panel for drawing in sections + houses for panel in _entries(drawing, "panels")]
    return {
        "material": material_names(tree),
        "section": dict.fromkeys(names_in(sections)),
        "panel": dict.fromkeys(names_in(panels)),
        "criterion": dict.fromkeys([*registry.SETS, *registry.criterion_ids()]),
    }


def _name_faults(tree: dict[str, Any]) -> Iterator[Fault]:
    for key in _NAMED_LISTS:
        names = names_in(_entries(tree, key))
        yield from (fault for fault in repeated_names(key, names) if names[int(fault[0][1])])
    for name in _own_materials(tree):
        if name in GRADES:
            yield ("materials", name), f"'{name}' is a built-in grade; give yours another name"


def _settings_faults(settings: Any) -> Iterator[Fault]:
    for name, given in settings.items() if isinstance(settings, dict) else ():
        id = str(name).strip().lower()
        if id in registry.SETS:
            yield ("settings", name), f"settings belong to a criterion, and '{name}' is a set"
        elif isinstance(given, dict) and not isinstance(
            found := registry.find(id), registry.Broken
        ):
            try:
                found.settings.model_validate(given)
            except ValidationError as error:
                yield from faults_of(error, ("settings", name))


def _geometry_faults(
    index: int, section: Section, materials: Mapping[str, Material]
) -> Iterator[Fault]:
    try:
        build_section(section, materials)
    except Invalid as invalid:
        yield from ((("sections", index, *path), message) for path, message in invalid.faults)


def _salvaged_geometry_faults(tree: dict[str, Any], names: dict[str, Any]) -> Iterator[Fault]:
    """Those of the sections that are sound in a file that is not. Geometry needs no real grades."""
    materials = dict.fromkeys(names["material"], built_in()["A"])
    for index, given in enumerate(_entries(tree, "sections")[:50]):
        try:
            section = Section.model_validate(given, context=names)
        except ValidationError:
            continue
        yield from _geometry_faults(index, section, materials)
