"""A section bent to collapse in both senses, and the tables and chart that show it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import Chart, Column, Quantity, SectionStructure, Series, Table

from .elements import Elements, elements
from .smith import Path, bend, plastic_moment

SENSES = {"hogging": 1, "sagging": -1}
_LISTED = 10


class Failure(NamedTuple):
    """An element at the peak of its own curve."""

    element: str
    mode: str
    curvature: float
    moment: float


@dataclass(frozen=True, eq=False)
class Collapse:
    """In one sense."""

    path: Path
    failures: list[Failure]
    """The first few, in order."""
    plastic_moment: float

    @property
    def ultimate_moment(self) -> float:
        return abs(float(self.path.moment[self.path.peak]))


def collapse(structure: SectionStructure) -> dict[str, Collapse]:
    parts = elements(structure)
    paths = {name: bend(parts.fibres, sense) for name, sense in SENSES.items()}
    plastic = plastic_moment(parts.fibres)
    return {name: Collapse(p, first_failures(parts, p), plastic) for name, p in paths.items()}


def first_failures(parts: Elements, path: Path) -> list[Failure]:
    strain, curve = path.strain(parts.fibres), parts.fibres.curve
    used = np.where(strain < 0, -strain / parts.peak_strain[curve], strain)
    failed = np.flatnonzero(used.max(axis=0) >= 1)
    step = np.argmax(used[:, failed] >= 1, axis=0)
    before, after = used[step - 1, failed], used[step, failed]
    # Rounded, so that round-off does not decide the order of mirrored elements.
    when = np.round(step - 1 + (1 - before) / (after - before), 6)
    steps = np.arange(len(path.moment))
    found: dict[str, Failure] = {}
    for i in np.argsort(when, kind="stable"):
        fibre, name = failed[i], str(parts.names[failed[i]])
        mode = parts.mode[curve[fibre]] if strain[step[i], fibre] < 0 else "yield in tension"
        curvature, moment = (float(np.interp(when[i], steps, of)) for of in path[:2])
        found.setdefault(name, Failure(name, str(mode), curvature, moment))
        if len(found) == _LISTED:
            break
    return list(found.values())


def curve_table(element: str, both: dict[str, Collapse]) -> Table:
    """From the end of the sagging curve, through zero, to the end of the hogging one."""
    curvature, moment, axis, _ = (
        np.concatenate([sagging[:0:-1], hogging])
        for sagging, hogging in zip(both["sagging"].path, both["hogging"].path, strict=True)
    )
    columns = (
        Column("curvature", Quantity.CURVATURE, curvature),
        Column("moment", Quantity.MOMENT, moment),
        Column("neutral_axis", Quantity.LENGTH, axis),
    )
    return Table("moment-curvature", "Moment against curvature", element, columns)


def failure_table(element: str, both: dict[str, Collapse]) -> Table:
    rows = [(sense, failure) for sense, one in both.items() for failure in one.failures]
    columns = (
        Column("sense", None, [sense for sense, _ in rows]),
        Column("element", None, [failure.element for _, failure in rows]),
        Column("mode", None, [failure.mode for _, failure in rows]),
        Column("curvature", Quantity.CURVATURE, [failure.curvature for _, failure in rows]),
        Column("moment", Quantity.MOMENT, [failure.moment for _, failure in rows]),
    )
    return Table("first-failures", "The elements that fail first", element, columns)


def chart(sense: str, one: Collapse, required: float) -> Chart:
    """In magnitudes. `required` is the ultimate moment that would just pass."""
    curvature, moment = np.abs(one.path.curvature), np.abs(one.path.moment)
    series = [
        Series("Moment", curvature, moment),
        Series("Ultimate moment", [curvature[one.path.peak]], [one.ultimate_moment], "points"),
        Series("Required", [0, curvature[-1]], [required] * 2, "dashed"),
    ]
    caption = ""
    for first in one.failures[:1]:
        series.append(
            Series("First failure", [abs(first.curvature)], [abs(first.moment)], "points")
        )
        caption = f"First to fail: {first.element}, by {first.mode}."
    return Chart(
        title=f"Moment against curvature, {sense}",
        x_label="Curvature",
        x_quantity=Quantity.CURVATURE,
        y_label="Moment",
        y_quantity=Quantity.MOMENT,
        series=tuple(series),
        caption=caption,
    )
