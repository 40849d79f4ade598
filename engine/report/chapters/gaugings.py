"""A ship in service: what each gauged place has lost, and the margin that it has left."""

from ...assessment.assessment import Assessment
from ...assessment.gaugings import GaugedPlace, gauged_places
from ...assessment.rows import STATUSES
from ...units import Quantity, System
from .. import text
from ..blocks import IN_RESULTS, Grid, Head, badge, left_over, with_aside

MOST_ROWS = 50


def _rank(place: GaugedPlace) -> tuple[int, float]:
    worst = place.worst
    return (STATUSES.index(worst.status), worst.utilisation or 0) if worst else (0, 0)


def gaugings(assessment: Assessment, system: System) -> Grid:
    places, rows = sorted(gauged_places(assessment), key=_rank, reverse=True), []
    for place in places[:MOST_ROWS]:
        part = "strake" if place.part == "strake" else f"{place.part} of longitudinal"
        name, worst = f"{place.panel} / {part} {place.number} {place.side}", place.worst
        sizes = (place.design, place.measured, place.diminution, place.corrosion)
        rows.append(
            [
                with_aside(name, f"{place.section}; {text.counted(place.readings, 'reading')}"),
                *(text.number(size, Quantity.SCANTLING, system, 3) for size in sizes),
                text.signed(f"{100 * place.diminution / place.design:.1f}\xa0%"),
                with_aside(worst.criterion, worst.check) if worst else "no check",
                with_aside(text.margin(worst.utilisation), badge(worst.status)) if worst else "",
            ]
        )
    heads = (
        Head("Place", 3.7),
        *(
            Head(title, 1.25, True)
            for title in ("Design", "Measured", "Lost", "Allowance", "Diminution")
        ),
        Head("Governing check", 2.3),
        Head("Margin left", 1.25, True),
    )
    note = f"Thicknesses in {text.SIZES[system]}; the least reading counts. "
    note += "The least margin is first. " + left_over(len(rows), len(places), "place", IN_RESULTS)
    return Grid(heads, rows, "Gaugings: diminution and margins left", note)
