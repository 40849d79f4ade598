"""What can be assessed as written, but is probably not what was meant."""

from collections.abc import Iterator, Sequence

from ..plugin.registry import expand
from ..ship.model import Ship
from ..structure.compartments import compartment_warnings
from ..structure.lint import dry_outer_panels, geometry_warnings
from ..structure.section import SectionStructure, build_section
from .rows import Rows

WIDER = 1.1
"""A section this much wider than the ship is more than flare or a fender explains."""


def ship_warnings(ship: Ship) -> tuple[str, ...]:
    found = list(ship.warnings)
    waterlines = [case.waterline for case in ship.load_cases if case.waterline is not None]
    for section in ship.sections:
        structure = build_section(section, ship.all_materials)
        found += geometry_warnings(structure)
        found += compartment_warnings(structure)
        found += _size_warnings(ship, structure)
        if waterlines and (dry := dry_outer_panels(structure, max(waterlines))):
            found.append(
                f"{section.name}: outer plating below the waterline is dry and gets no sea "
                f"pressure: {_listed(dry)}. Set 'wetted: true' if the sea reaches it."
            )
    wetted = any(panel.is_wetted for section in ship.sections for panel in section.panels)
    if wetted and (ashore := [case.name for case in ship.load_cases if case.draught is None]):
        found.append(f"No draught, and so no sea pressure, in load case {_listed(ashore)}.")
    if unused := [id for id in ship.settings if id not in expand(ship.criteria)]:
        found.append(f"There are settings for {_listed(unused)}, which 'criteria' does not select.")
    return tuple(found)


def unchecked_warnings(ship: Ship, rows: Sequence[Rows]) -> Iterator[str]:
    """What the file describes and no criterion looked at, which a pass would seem to cover."""
    places = [each.places[0] for each in rows]
    outside = [place for place in places if place.section is None]
    names = [s.name for s in ship.sections if all(p.section != s.name for p in places)]
    for entries, kinds in ((ship.cylinders, ("ring", "shell")), (ship.deckhouses, ("deckhouse",))):
        checked = {place.element for place in outside if place.kind in kinds}
        names += [entry.name for entry in entries if entry.name not in checked]
    if not any(place.kind in ("plate", "longitudinal") for place in outside):
        names += [plate.name for plate in ship.plates]
    if names and rows:
        yield f"No criterion that was run checks {_listed(names)}, so the verdict leaves that out."


def _size_warnings(ship: Ship, structure: SectionStructure) -> Iterator[str]:
    y, breadth = structure.plating.nodes[:, 0], ship.particulars.breadth
    if not structure.definition.symmetric and y.min() == 0 and y.max() <= 0.6 * (breadth or 0):
        yield f"{structure.name}: this looks like half a section. If it is, set 'symmetric: true'."
    if breadth and (drawn := float(y.max() - y.min())) > WIDER * breadth:
        yield (
            f"{structure.name}: is drawn {drawn / breadth:.2g} times as wide as the ship's "
            "'breadth', on which the rules' wave loads rest. Check both."
        )


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - 4} more" * (len(names) > 4)
    return ", ".join(f"'{name}'" for name in names[:4]) + more
