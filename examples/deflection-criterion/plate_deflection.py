"""An owner's limit on how far plating may deflect under pressure."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import (
    Check,
    Context,
    Criterion,
    Factor,
    Outcome,
    Quantity,
    Settings,
    Step,
    Value,
    setting,
)


class DeflectionSettings(Settings):
    limit: Factor = setting(0.25, "Deflection allowed, in plate thicknesses", ours=True)


def check_plates(context: Context[DeflectionSettings]) -> Iterator[Outcome]:
    plates = context.plates
    b, t, q = np.minimum(plates.length, plates.breadth), plates.thickness, plates.pressure
    e, nu = plates.modulus, plates.poisson
    yield Outcome(
        "deflection",
        plates,
        demand=abs(q) * b**4 * (1 - nu**2) / (32 * e * t**3),
        capacity=context.settings.limit * t,
        values={"pressure": q, "span": b, "thickness": t, "modulus": e, "poisson": nu},
        applies=(q != 0) & ~plates.shell,
        not_assessed={"The plate has a free edge: support it.": plates.free_edges > 0},
    )


CRITERION = Criterion(
    id="plate-deflection",
    title="Deflection of plating under pressure",
    version=1,
    source="Klitchieff, On the Strength of Ship Bottom Plating, Schiffstechnik 2, 1954",
    description="Each plate field is taken as a clamped strip across its short side.",
    validity="Flat plating, small deflections. In-plane stress is left out.",
    needs="pressure on flat plating",
    settings=DeflectionSettings,
    checks=(
        Check(
            id="deflection",
            title="Deflection at mid-span",
            quantity=Quantity.SCANTLING,
            clause="Klitchieff, eq. 5",
            steps=(
                Step(
                    "demand",
                    "abs(pressure) * span**4 * (1 - poisson**2) / (32 * modulus * thickness**3)",
                    "eq. 5",
                ),
                Step("capacity", "limit * thickness"),
            ),
            advice="Thicken the plate, or set the stiffeners closer.",
        ),
    ),
    values=(
        Value("pressure", "q", Quantity.PRESSURE, "Pressure"),
        Value("span", "b", Quantity.SCANTLING, "Short side", working=True),
        Value("thickness", "t", Quantity.SCANTLING, "Net thickness", working=True),
        Value("modulus", "E", Quantity.STRESS, "Young's modulus", working=True),
        Value("poisson", "ν", Quantity.NUMBER, "Poisson's ratio", working=True),
    ),
    on_plates=check_plates,
)
