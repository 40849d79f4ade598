"""The structure as it was read: sections, plates, cylinders and deckhouses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from ...assessment.assessment import Assessment
from ...assessment.rows import PASS
from ...ship.cylinder import Cylinder
from ...ship.deckhouse import Deckhouse, Properties
from ...ship.model import Ship
from ...ship.plates import Plate
from ...ship.section import Drawing, Panel, Section
from ...structure.section import build_section, structure_of
from ...units import Quantity, System
from .. import text
from ..blocks import IN_INPUT, IN_RESULTS, Figure, Grid, Head, left_over, lines, with_aside
from ..drawing.scantlings import scantling_figure
from ..drawing.sketches import cylinder_figure, deckhouse_figure
from .gaugings import gaugings

MOST_DRAWN = 2
"""Sections, and likewise deckhouses."""
MOST_CYLINDERS, MOST_ROWS, MOST_PANELS = 4, 24, 40
MM, M = Quantity.SCANTLING, Quantity.LENGTH


@dataclass(frozen=True)
class Part:
    """A heading with its tables and drawings."""

    title: str
    statement: str = ""
    tables: Sequence[Grid] = ()
    figures: Sequence[Figure] = ()


def severities(assessment: Assessment) -> dict[str, float]:
    """How much attention each section, and each element outside a section, deserves."""
    found: dict[str, float] = {}
    for rows in assessment.rows:
        u = np.nan_to_num(rows.utilisation)
        score = np.where(rows.status == PASS, 0, rows.status) + u / (1 + u)
        for row in np.argsort(-score, kind="stable")[: 1 if rows.places[0].section else 2000]:
            place = rows.places[rows.element[row]]
            name = place.section or place.element
            found[name] = max(found.get(name, 0), float(score[row]))
    return found


def sections_drawn(assessment: Assessment) -> list[Section]:
    """The worst first."""
    severity = severities(assessment)
    return sorted(assessment.ship.sections, key=lambda s: -severity.get(s.name, 0))[:MOST_DRAWN]


def structure(assessment: Assessment, drawn: list[Section], system: System) -> Iterator[Part]:
    ship, severity = assessment.ship, severities(assessment)

    def rank(entry: Plate | Cylinder | Deckhouse) -> float:
        return -severity.get(entry.name, 0)

    for n, section in enumerate(drawn):
        built = build_section(section, ship.all_materials)
        yield Part(
            section.name,
            tables=[
                *([_properties(ship, drawn, system)] if n == 0 else []),
                _scantlings(section, f"Panels of {section.name}", system),
            ],
            figures=[scantling_figure(built, f"Scantlings of {section.name}", system)],
        )
    if ship.gaugings:
        yield Part("Gaugings", tables=[gaugings(assessment, system)])
    if ship.plates:
        yield Part("Plates", tables=[_plates(assessment, sorted(ship.plates, key=rank), system)])
    if cylinders := sorted(ship.cylinders, key=rank):
        figures = [cylinder_figure(each, system) for each in cylinders[:MOST_CYLINDERS]]
        yield Part("Cylinders", tables=[_cylinders(cylinders, system)], figures=figures)
    for n, deckhouse in enumerate(sorted(ship.deckhouses, key=rank)[:MOST_DRAWN]):
        note = left_over(MOST_DRAWN, len(ship.deckhouses), "deckhouse", IN_INPUT) * (n == 0)
        yield _deckhouse(ship, deckhouse, note, system)


def _properties(ship: Ship, drawn: list[Section], system: System) -> Grid:
    columns = (
        ("Area", "area", Quantity.AREA),
        ("Neutral axis", "neutral_axis", M),
        ("Inertia", "inertia", Quantity.INERTIA),
        ("Deck modulus", "deck_modulus", Quantity.SECTION_MODULUS),
        ("Keel modulus", "bottom_modulus", Quantity.SECTION_MODULUS),
        ("Mass", "mass_per_length", Quantity.MASS_PER_LENGTH),
    )
    rows = []
    for section in ship.sections[:MOST_ROWS]:
        properties = structure_of(ship, section).properties
        numbers = (text.number(getattr(properties, key), q, system) for _, key, q in columns)
        rows.append([section.name, text.number(ship.station(section), M, system), *numbers])
    heads = [Head(text.heading(title, q, system), numeric=True) for title, _, q in columns]
    note = "Less half the corrosion; the mass is gross and of longitudinal material only. "
    note += "With the gaugings laid over the design. " * bool(ship.gaugings)
    if len(ship.sections) > len(drawn):
        note += f"Drawn are the {len(drawn)} sections with the worst results. "
    return Grid(
        [Head("Section", 1.4), Head(text.heading("x", M, system), 0.6, True), *heads],
        rows,
        "Section properties",
        note + left_over(len(rows), len(ship.sections), "section", IN_RESULTS),
    )


def _plating(panel: Panel, material: str | None, system: System) -> Iterator[str]:
    if panel.thickness:
        yield text.plating([panel.thickness], [material], system)
    for n, strake in enumerate(panel.strakes, 1):
        rest = n == len(panel.strakes)
        width = "the rest" if rest else f"{text.plain(strake.width or 0, MM, system)} wide"
        yield f"{text.plating([strake.thickness], [strake.material or material], system)}, {width}"
    for opening in panel.openings:
        width, at = (text.plain(size, MM, system) for size in (opening.width, opening.at))
        yield f"opening {width} wide at {at}"


def _framing(panel: Panel, system: System) -> Iterator[str]:
    if panel.frames:
        yield f"transverse frames at {text.plain(panel.frames.spacing, MM, system)}"
    for group in panel.stiffeners:
        said = [f"{len(group.positions)} of {text.profile(group.profile, system)}"]
        if group.spacing:
            said[0] += f" at {text.plain(group.spacing, MM, system)}"
        said += [group.material] if group.material else []
        for name, value, quantity in (
            ("span {}", group.span, MM),
            ("corrosion {}", group.corrosion, MM),
            ("share {}", group.effective, Quantity.NUMBER),
            ("tilt {}°", group.tilt, Quantity.ANGLE),
        ):
            said += [] if value is None else [name.format(text.plain(value, quantity, system))]
        yield ", ".join(said)


def _scantlings(drawing: Drawing, caption: str, system: System) -> Grid:
    rows = []
    for panel in drawing.panels[:MOST_PANELS]:
        traits = [panel.role] + ["wetted"] * (panel.is_wetted and isinstance(drawing, Section))
        traits += [f"share {panel.effective:g}"] * (panel.effective < 1)
        rows.append(
            [
                with_aside(panel.name, ", ".join(traits)),
                lines(list(_plating(panel, panel.material or drawing.material, system))),
                lines(list(_framing(panel, system))),
                text.number(panel.corrosion, MM, system),
                text.number(panel.web_frame_spacing or drawing.web_frame_spacing, MM, system),
            ]
        )
    heads = (Head("Panel", 1.8), Head("Plating", 2.6), Head("Stiffeners", 4.5))
    note = f"Sizes in {text.SIZES[system]}. " + "Counts are for one side. " * drawing.symmetric
    return Grid(
        (*heads, Head("Corrosion", 1.2, True), Head("Web frames", 1.2, True)),
        rows,
        caption,
        note + left_over(len(rows), len(drawing.panels), "panel", IN_INPUT),
    )


def _governing_loads(assessment: Assessment, names: set[str]) -> dict[tuple[str, str], float]:
    """For those entries of `plates`, the highest utilisation under each load that governs."""
    found: dict[tuple[str, str], float] = {}
    for rows in (rows for rows in assessment.rows if rows.places[0].section is None):
        wanted = np.array([place.element in names for place in rows.places])
        for row in np.flatnonzero(wanted[rows.element] & np.isfinite(rows.utilisation)):
            key = rows.places[rows.element[row]].element, rows.case[row]
            found[key] = max(found.get(key, 0), rows.utilisation[row])
    return found


def _plates(assessment: Assessment, plates: Sequence[Plate], system: System) -> Grid:
    highest = _governing_loads(assessment, {plate.name for plate in plates[:MOST_ROWS]})
    rows = []
    for plate in plates[:MOST_ROWS]:
        sizes = (plate.length, plate.breadth, plate.thickness)
        traits = [plate.material, f"corrosion {text.plain(plate.corrosion, MM, system)}"]
        traits += [text.profile(plate.stiffener.profile, system)] if plate.stiffener else []
        traits += [f"welding {plate.welding}"] * bool(plate.welding)
        traits += [f"restraint {plate.restraint:g}"] * bool(plate.restraint)
        most = max(1, 30 // len(plates))
        loads = sorted(plate.loads, key=lambda load: -highest.get((plate.name, load.name), -1))
        for n, load in enumerate(loads[:most]):
            stresses = (load.sigma_x, load.sigma_y, load.tau)
            size = " × ".join(text.plain(each, MM, system) for each in sizes)
            hidden = len(plate.loads) - most if n == most - 1 else 0
            rows.append(
                [
                    *((plate.name, with_aside(size, ", ".join(traits))) if n == 0 else ("", "")),
                    with_aside(load.name, f"and {hidden:,} more" * (hidden > 0)),
                    *(text.number(each, Quantity.STRESS, system) for each in stresses),
                    text.number(load.pressure, Quantity.PRESSURE, system),
                ]
            )
    stress = text.unit(Quantity.STRESS, system)
    names = (Markup("σ<sub>x</sub>"), Markup("σ<sub>y</sub>"), "τ")
    heads = (
        Head("Plate", 2),
        Head(text.heading("Length × breadth × thickness", MM, system), 3.2),
        Head("Load", 2),
        *(Head(name + f" [{stress}]", numeric=True) for name in names),
        Head(text.heading("p", Quantity.PRESSURE, system), numeric=True),
    )
    note = left_over(MOST_ROWS, len(plates), "plate", IN_INPUT)
    return Grid(heads, rows, "Plates with given stresses, the worst plate and load first", note)


def _cylinders(cylinders: Sequence[Cylinder], system: System) -> Grid:
    def size(value: float, quantity: Quantity = MM) -> str:
        return f"{text.plain(value, quantity, system)}\xa0{text.unit(quantity, system)}"

    rows = []
    for each in cylinders[:MOST_ROWS]:
        frame, faying, roundness = each.frame, each.frame.faying_flange, each.out_of_roundness
        shell = [
            f"radius {size(each.radius, M)}, length {size(each.length, M)}",
            f"{size(each.thickness)} of {each.material}, corrosion {size(each.corrosion)}",
            f"out of round by {'the default' if roundness is None else size(roundness)}",
        ]
        frames = [
            f"{text.profile(frame.profile, system)} {frame.material or each.material}",
            f"{frame.side}, at {size(each.frame_spacing)}",
            *([] if frame.tilt is None else [f"tilt {size(frame.tilt, Quantity.ANGLE)}"]),
            *([f"faying flange {size(faying.width)} × {size(faying.thickness)}"] if faying else []),
        ]
        loads = []
        for load in each.loads:
            parts = ((load.pressure, Quantity.PRESSURE), (load.line_load, Quantity.LINE_LOAD))
            loads.append(f"{load.name}: {', '.join(size(v, q) for v, q in parts if v is not None)}")
        rows.append([each.name, lines(shell), lines(frames), lines(loads)])
    heads = (Head("Cylinder", 1.7), Head("Shell", 2.6), Head("Frames", 2.3), Head("Loads", 2.8))
    note = left_over(len(rows), len(cylinders), "cylinder", IN_INPUT)
    return Grid(heads, rows, "Cylinders, the worst first", note)


def _deckhouse(ship: Ship, deckhouse: Deckhouse, note: str, system: System) -> Part:
    def size(value: float, quantity: Quantity = M) -> str:
        return f"{text.plain(value, quantity, system)}\xa0{text.unit(quantity, system)}"

    def body(given: Properties | Drawing | str) -> str:
        if not isinstance(given, Properties):
            return f"the section {given}" if isinstance(given, str) else "as drawn below"
        shear = given.shear_area
        return (
            f"{given.material}; area {size(given.area, Quantity.AREA)}, inertia "
            f"{size(given.inertia, Quantity.INERTIA)}, height {size(given.height)}, centroid "
            f"{size(given.centroid)} above its base, "
            + ("rigid in shear" if shear is None else f"shear area {size(shear, Quantity.AREA)}")
        )

    support, held = deckhouse.support, []
    if any(stiffness := sorted({k for _, k in support.stiffness})):
        ends = dict.fromkeys(size(k, Quantity.STRESS) for k in (stiffness[0], stiffness[-1]))
        held.append(f"foundation of {' to '.join(ends)}")
    if support.deck_shear:
        held.append(f"shear stiffness of the deck {size(support.deck_shear, Quantity.STRESS)}")
    if deck := support.deck:
        held.append(
            f"deck {size(deck.thickness, MM)} thick and {size(deck.breadth)} wide; "
            f"the house stands {size(deck.offset)} in from the side"
        )
    held += [
        f"beams {text.profile(b.profile, system)} at {size(b.spacing, MM)}" for b in support.beams
    ]
    for point in support.points:
        wall = point.bulkhead
        what = (
            f"bulkhead {size(wall.thickness, MM)} thick and {size(wall.height)} high"
            if wall
            else f"spring of {size(point.stiffness or 0, Quantity.LINE_LOAD)}"
        )
        held.append(f"{what} at x = {size(point.x)}")
    rows = [["House", body(deckhouse.house)], ["Hull", body(deckhouse.hull)]]
    rows.append(["Support", lines(held, 12)])
    if joints := deckhouse.expansion_joints:
        rows.append(["Expansion joints", f"at x = {text.listed([size(x) for x in joints], 20)}"])
    tables = [Grid((Head("Part"), Head("As given", 5)), rows, deckhouse.name)]
    figures = [deckhouse_figure(ship, deckhouse, system)]
    if isinstance(deckhouse.house, Drawing):
        built = build_section(deckhouse.house, ship.all_materials)
        figures.append(scantling_figure(built, f"Scantlings of {deckhouse.name}", system, 280))
        tables.append(_scantlings(deckhouse.house, f"Panels of {deckhouse.name}", system))
    return Part(deckhouse.name, note, tables, figures)
