"""The check `yield-lengthwise`. The solver needs scipy, so it is imported only where it runs."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import (
    Chart,
    Check,
    Context,
    Focus,
    Longitudinals,
    Outcome,
    Plates,
    Quantity,
    Step,
)

from .section_method import CAPACITY
from .settings import ThermalSettings

YIELD_LENGTHWISE = Check(
    id="yield-lengthwise",
    title="Equivalent stress along the holds",
    quantity=Quantity.STRESS,
    clause="SSC-152, eq. 11 to 40, solved by finite elements",
    steps=(
        Step("longitudinal_stress", "hull_girder_stress + thermal_stress"),
        Step(
            "equivalent_stress",
            "sqrt(longitudinal_stress**2 - longitudinal_stress * girth_stress"
            " + girth_stress**2 + 3 * shear_stress**2)",
            "von Mises",
        ),
        Step("demand", "equivalent_stress + unevenness"),
        CAPACITY,
    ),
    advice=(
        "Use a stronger steel here, lower the bending moment, or lessen the difference in "
        "temperature from the neighbouring hold."
    ),
)


def check_holds(context: Context[ThermalSettings]) -> Iterator[Outcome]:
    section = context.section
    if not section.definition.holds or not any(c.temperature for c in section.load_cases):
        return
    from .along_holds import governing
    from .strips import NoSolution

    try:
        found = governing(context)
    except NoSolution as failure:
        yield Outcome(
            YIELD_LENGTHWISE.id,
            section,
            demand=np.nan,
            capacity=np.nan,
            errors={f"The lengthwise solution failed: {failure}.": True},
        )
        return
    kinds: tuple[Plates | Longitudinals, ...] = context.plates, context.longitudinals
    for elements, values in zip(kinds, found, strict=True):
        yield Outcome(
            YIELD_LENGTHWISE.id,
            elements,
            demand=values.pop("demand"),
            capacity=context.settings.permissible * elements.yield_stress,
            applies=elements.heated,
            values={**values, "yield_stress": elements.yield_stress},
        )


def figures(context: Context[ThermalSettings], focus: Focus) -> Iterator[Chart]:
    if focus.check == YIELD_LENGTHWISE.id and focus.kind != "section":
        from .along_holds import charts

        yield from charts(context, focus)
