"""The interaction curve of one plate field, with its load."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import Chart, Floats, Plates, Quantity, Series

from .. import flat_plate
from .collapse import Strengths, compressions, interaction

_MOST_POINTS = 200


def interaction_chart(p: Plates, s: Strengths, field: int, permissible: float) -> Iterator[Chart]:
    own = Strengths._make(each[field : field + 1] for each in s)
    if own.sxu[0] <= 0:
        return
    sx, sy = (each[0] for each in compressions(s, p))
    tau = p.tau[0, field]
    # Both ends of the field's range of stress: von Mises may govern at the tensile one.
    spread = np.unique([0.0, p.sigma_x_min[0, field] - p.sigma_x_max[0, field]])
    along = own.along_ship[0]
    x, y = sx[field] + spread * along, sy[field] + spread * ~along

    angle = np.radians(np.arange(0, 90.5 if min(x.min(), y.min()) >= 0 else 360.5, 0.5))
    cos, sin = np.cos(angle), np.sin(angle)
    per_stress, _ = interaction(own, cos, sin)

    def curve(usage: float) -> tuple[Floats, Floats]:
        left = np.sqrt(np.maximum((usage * own.yield_stress) ** 2 - 3 * tau**2, 0))
        at_yield = left / flat_plate.von_mises(cos, sin, 0.0)
        reach = at_yield / np.maximum(per_stress * at_yield / usage, 1)
        return reach * cos, reach * sin

    series = [
        Series("Collapse", *curve(1.0)),
        Series(f"Permissible, {permissible:g}", *curve(permissible), "dashed"),
    ]
    alike = np.isclose(np.array(s, dtype=float), np.array(own, dtype=float)).all(axis=0) & ~p.shell
    alike &= (np.arange(len(alike)) != field) & (sx >= 0) & (sy >= 0)
    if alike.any():
        others = np.unique(np.array([sx[alike], sy[alike]]), axis=1)
        shown = others[:, :: 1 + others.shape[1] // _MOST_POINTS]
        series.append(Series("Plates of equal strength", shown[0], shown[1], "points"))
    series.append(Series("This plate", x, y, "points"))
    long_side, short_side = ("along the ship", "along the girth")[:: 1 if along else -1]
    yield Chart(
        title="Biaxial interaction curve",
        x_label=f"Compression {long_side}",
        x_quantity=Quantity.STRESS,
        y_label=f"Compression {short_side}",
        y_quantity=Quantity.STRESS,
        series=tuple(series),
        caption="A load inside the dashed curve passes. The curves are the lesser of the scaled "
        "buckling interaction and yield, at this plate's shear stress.",
    )
