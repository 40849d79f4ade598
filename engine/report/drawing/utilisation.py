"""A section coloured by utilisation.

The bands darken and widen together, and what does not pass has an outline, so the drawing reads
in greyscale and without telling red from green.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Ints
from ...assessment.rows import ERROR, FAIL, NOT_ASSESSED, WAIVED, Rows
from ...structure.section import SectionStructure
from ..blocks import Figure, Key
from .canvas import FULL, INK, Lettering, Pen, pen_key
from .section import OUTLINE, SectionView

LIMITS = (0.4, 0.6, 0.8)
BANDS = (
    ("no check", OUTLINE),
    ("≤ 0.4", Pen("#b4d6e6", 1.6)),
    ("≤ 0.6", Pen("#6aaed1", 2.1)),
    ("≤ 0.8", Pen("#2b78b2", 2.6)),
    ("≤ 1.0", Pen("#0f3466", 3.1)),
    ("waived", Pen("#ffffff", 2.4, casing="#6a3d9a")),
    ("not assessed", Pen("#f7d774", 2.4, "2.5 1.5", casing=INK)),
    ("fails", Pen("#f2622e", 3.4, casing="#000000")),
)
BAND_OF_STATUS = {WAIVED: 5, NOT_ASSESSED: 6, ERROR: 6, FAIL: 7}


class Mark(NamedTuple):
    position: Sequence[float]
    """y and z, mm."""
    label: str


def element_bands(structure: SectionStructure, results: Iterable[Rows]) -> tuple[Ints, Ints]:
    """The worst band of each plate field, and of each longitudinal."""
    places = [*structure.fields.places, *structure.stiffeners.places]
    index = {place: n for n, place in enumerate(places)}
    worst = np.zeros(len(places) + 1, dtype=int)
    for rows in results:
        if rows.places[0].section != structure.name:
            continue
        band = 1 + np.searchsorted(LIMITS, np.nan_to_num(rows.utilisation))
        for status, own in BAND_OF_STATUS.items():
            band[rows.status == status] = own
        element = np.array([index.get(place, -1) for place in rows.places])
        np.maximum.at(worst, element[rows.element], band)
    count = len(structure.fields.places)
    return worst[:count], worst[count:-1]


def utilisation_figure(
    structure: SectionStructure,
    results: Iterable[Rows],
    marks: Iterable[Mark],
    title: str,
    caption: str = "",
    size: tuple[float, float] = (FULL, 400.0),
) -> Figure | None:
    """None if none of the results is of a plate field or longitudinal of this section."""
    plates, longitudinals = element_bands(structure, results)
    if not plates.any() and not longitudinals.any():
        return None
    view = SectionView(structure, *size)
    segments = np.append(plates, 0)[structure.plating.field]
    # Narrower pens on a small drawing, where they would hide the longitudinals.
    weight = float(np.clip(view.scale * np.hypot(*(view.high - view.low)) / 380, 0.7, 1))
    keys: list[Key] = []
    for band, (label, pen) in enumerate(BANDS):
        here = (segments == band) & view.segments, longitudinals == band
        view.draw(pen._replace(width=round(pen.width * weight, 2)), *here)
        if 1 <= band <= len(LIMITS) + 1 or any(mask.any() for mask in here):
            keys.append(pen_key(pen, label))
    view.name_sides()
    for mark in marks:
        view.callout(mark.position, mark.label, Lettering(7, INK, bold=True))
    return Figure(view.canvas.svg(title), title, caption, keys, half=size[0] < FULL)


def band_colour(utilisation: float, status: str) -> str:
    if status == "pass":
        return BANDS[1 + int(np.searchsorted(LIMITS, utilisation))][1].colour
    return "#d9c7ec" if status == "waived" else BANDS[BAND_OF_STATUS[FAIL]][1].colour
