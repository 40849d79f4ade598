"""The check `yield`. The engine's response holds the section method's stress (eq. 9, 10)."""

from collections.abc import Iterator

from hullcheck.engine.plugin import Check, Context, Longitudinals, Outcome, Plates, Quantity, Step

from .settings import ThermalSettings

CAPACITY = Step("capacity", "permissible * yield_stress", "our limit")
YIELD = Check(
    id="yield",
    title="Hull-girder and thermal stress",
    quantity=Quantity.STRESS,
    clause="SSC-152, eq. 9 and 10",
    steps=(
        Step("demand", "abs(hull_girder_stress + thermal_stress)"),
        CAPACITY,
    ),
    advice="Use a stronger steel here, lower the bending moment, or even out the temperature.",
)


def _outcome(elements: Plates | Longitudinals, settings: ThermalSettings) -> Outcome:
    return Outcome(
        YIELD.id,
        elements,
        demand=abs(elements.hull_girder_stress + elements.thermal_stress),
        capacity=settings.permissible * elements.yield_stress,
        applies=elements.heated,
        values={
            "thermal_stress": elements.thermal_stress,
            "hull_girder_stress": elements.hull_girder_stress,
            "temperature": elements.temperature,
            "peak_thermal_stress": elements.peak_thermal_stress,
            "yield_stress": elements.yield_stress,
        },
    )


def check_plates(context: Context[ThermalSettings]) -> Iterator[Outcome]:
    yield _outcome(context.plates, context.settings)


def check_longitudinals(context: Context[ThermalSettings]) -> Iterator[Outcome]:
    yield _outcome(context.longitudinals, context.settings)
