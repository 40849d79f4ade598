"""The data behind the HTML report's explorer: drawings, and results in columns."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..arrays import Floats
from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..assessment.result import OTHER_CASE
from ..assessment.rows import ERROR, NOT_ASSESSED, STATUSES, Rows
from ..assessment.runner import Run
from ..structure.elements import Place
from ..structure.section import SectionStructure, structure_of
from ..units import Quantity, System
from . import text
from .chapters.structure import severities
from .chapters.summary import check_title, title_of
from .drawing.canvas import path_data
from .drawing.section import SectionView
from .drawing.utilisation import BAND_OF_STATUS, BANDS, LIMITS

MOST_ROWS = 120_000
"""About 12 MB. Past it only governing load cases are kept, and then only the worst results."""
SIZE = (640.0, 560.0)


def explorer_data(assessment: Assessment, system: System) -> dict[str, Any]:
    source, every_case = _by_load_case(assessment)
    kept = _within_limit(source)
    places: dict[Place, int] = {}
    cases: dict[str | None, int] = {None: 0} | {
        case.name: n for n, case in enumerate(assessment.ship.load_cases, 1)
    }
    groups = [_group(source, rows, places, cases, system) for rows in kept]
    severity = severities(assessment)
    sections = sorted(assessment.ship.sections, key=lambda each: -severity.get(each.name, 0))
    drawings = [_drawing(structure_of(assessment.ship, each), places, system) for each in sections]
    shown, limit = sum(map(len, kept)), ""
    if shown < source.count():
        limit = f"The worst {shown:,} of {source.count():,} results are here; results.json has all."
    elif not every_case:
        limit = "Too many results to keep every load case: each check has its governing one only."
    return {
        "statuses": STATUSES,
        "bands": [{"label": label, **pen._asdict()} for label, pen in BANDS],
        "limits": LIMITS,
        "bandOfStatus": BAND_OF_STATUS,
        "criteria": [
            [id, title_of(assessment, id)] for id in assessment.runs if source.count(criterion=id)
        ],
        "cases": list(cases),
        "places": [[place.element, _position(place, system)] for place in places],
        "groups": groups,
        "sections": drawings,
        "limit": limit,
    }


def _by_load_case(assessment: Assessment) -> tuple[Assessment, bool]:
    """The same ship with every load case kept, if that is not too much for a page."""
    ship = assessment.ship
    if all(run.all_cases for run in assessment.runs.values() if isinstance(run, Run)):
        return assessment, True
    own = [len(each.loads) for each in ship.plates] + [len(each.loads) for each in ship.cylinders]
    most = max(len(ship.load_cases), *own, 1)
    if most == 1 or most * assessment.count() > MOST_ROWS:
        return assessment, most == 1
    return assess(ship, only=list(assessment.runs), all_cases=True), True


def _within_limit(assessment: Assessment) -> list[Rows]:
    if assessment.count() <= MOST_ROWS:
        return list(assessment.rows)
    u = np.nan_to_num(np.concatenate([rows.utilisation for rows in assessment.rows]))
    status = np.concatenate([rows.status for rows in assessment.rows])
    kept = np.zeros(len(u), dtype=bool)
    kept[np.lexsort((u, status))[-MOST_ROWS:]] = True
    masks = np.split(kept, np.cumsum([len(rows) for rows in assessment.rows])[:-1])
    pairs = zip(assessment.rows, masks, strict=True)
    return [rows.take(np.flatnonzero(mask)) for rows, mask in pairs if mask.any()]


def _short(column: Floats) -> list[float | None]:
    return [float(f"{n:.5g}") if abs(n) < np.inf else None for n in column.tolist()]


def _group(
    assessment: Assessment,
    rows: Rows,
    places: dict[Place, int],
    cases: dict[str | None, int],
    system: System,
) -> dict[str, Any]:
    size, declared = rows.quantity.shown(system)[1], assessment.declared_values(rows.criterion)
    hidden = rows.unchecked & (rows.status != ERROR) & (rows.status != NOT_ASSESSED)
    # Shortening must not bring a failure down to 1.
    utilisation = np.where(
        rows.utilisation > 1, np.maximum(rows.utilisation, 1.0001), rows.utilisation
    )
    return {
        "criterion": rows.criterion,
        "check": rows.check,
        "title": check_title(assessment, rows.criterion, rows.check),
        "unit": text.unit(rows.quantity, system),
        "place": [places.setdefault(rows.places[n], len(places)) for n in rows.element.tolist()],
        "case": [cases.setdefault(name, len(cases)) for name in rows.case],
        "status": rows.status.tolist(),
        "demand": _short(rows.demand / size),
        "capacity": _short(rows.capacity / size),
        "utilisation": _short(utilisation),
        "values": [
            {
                "symbol": value.symbol,
                "meaning": value.meaning,
                "unit": text.unit(value.quantity, system),
                "numbers": _short(column / value.quantity.shown(system)[1]),
            }
            for name, column in rows.values.items()
            if not (value := declared[name]).working
        ],
        "notes": [
            [note, np.flatnonzero(mask).tolist()]
            for note, mask in {**rows.notes, OTHER_CASE: hidden}.items()
            if mask.any()
        ],
    }


def _position(place: Place, system: System) -> str:
    if place.position is None:
        return ""
    y, z = (text.plain(round(each, 1), Quantity.LENGTH, system) for each in place.position)
    return f"y = {y}, z = {z} {text.unit(Quantity.LENGTH, system)}"


def _scantlings(structure: SectionStructure, system: System) -> Iterator[str]:
    """Of each plate field, then of each longitudinal."""
    fields, bars, plating = structure.fields, structure.stiffeners, structure.plating

    def sizes(*values: float) -> str:
        shown = " × ".join(text.plain(value, Quantity.SCANTLING, system) for value in values)
        return f"{shown} {text.unit(Quantity.SCANTLING, system)}"

    for n, net in enumerate(fields.thickness):
        grades = ", ".join(np.unique(plating.material[plating.field == n]).tolist())
        yield f"{sizes(fields.length[n], fields.breadth[n], net)} less corrosion, {grades}"
    for n, segment in enumerate(structure.feet.segment):
        panel = structure.definition.panels[plating.panel[segment]]
        profile = text.profile(panel.stiffeners[structure.feet.group[n]].profile, system)
        yield f"{profile} as designed, span {sizes(bars.span[n])}, spacing {sizes(bars.spacing[n])}"


def _drawing(
    structure: SectionStructure, places: dict[Place, int], system: System
) -> dict[str, Any]:
    """Each element as its place, its outline, whether it is a longitudinal, and its scantlings."""
    view, field = SectionView(structure, *SIZE, margin=8), structure.plating.field
    plates = range(len(structure.fields.places))
    outlines = [path_data(view.plate_lines[view.segments & (field == n)]) for n in plates]
    outlines += [path_data([lines]) for lines in view.profile_lines]
    own = [*structure.fields.places, *structure.stiffeners.places]
    (left, bottom), (right, top) = view.at(view.low), view.at(view.high)
    return {
        "name": structure.name,
        "box": np.round([left - 8, top - 8, right - left + 16, bottom - top + 16], 1).tolist(),
        "elements": [
            [places.setdefault(place, len(places)), outline, place.kind == "longitudinal", said]
            for place, outline, said in zip(
                own, outlines, _scantlings(structure, system), strict=True
            )
        ],
    }
