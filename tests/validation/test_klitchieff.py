"""Klitchieff, On the Strength of Ship Bottom Plating, Schiffstechnik 2, 1954."""

import math

import numpy as np

from hullcheck.criteria.plating_stress import strip
from hullcheck.engine import assess, load
from tests.helpers import CASES, one
from tests.validation.study import Row, Study, study

SOURCE = "Klitchieff, On the Strength of Ship Bottom Plating, Schiffstechnik 2, 1954"
T_PER_CM2 = 98.0665

TENSION = {0.0: 1.0, 0.2: 0.997, 0.4: 0.989, 0.6: 0.977, 0.8: 0.960, 1.0: 0.939, 1.2: 0.916}
TENSION |= {1.4: 0.890, 1.6: 0.862, 1.8: 0.834, 2.0: 0.806, 2.5: 0.736, 3.0: 0.672}
TENSION |= {3.5: 0.614, 4.0: 0.563}
COMPRESSION = {0.1: 1.001, 0.2: 1.003, 0.3: 1.006, 0.4: 1.011, 0.5: 1.017, 0.6: 1.025}
COMPRESSION |= {0.7: 1.034, 0.8: 1.045, 0.9: 1.059, 1.0: 1.074, 1.1: 1.091, 1.2: 1.111}
COMPRESSION |= {1.3: 1.134, 1.4: 1.161, 1.5: 1.192}


@study
def test_tables():
    return Study(
        criterion="plating-stress",
        title="The bending factor of a clamped strip",
        source=f"{SOURCE}, Tables I and II",
        text="K for every u = πλ/2 in both tables, to within one unit of the last printed digit.",
        rows=[
            Row(
                f"{name}, u = {u}",
                K,
                float(strip.bending_factor(np.array([sign * (u / math.pi) ** 2]))[0]),
                abs=0.001,
            )
            for name, sign, table in (("Tension", 1, TENSION), ("Compression", -1, COMPRESSION))
            for u, K in table.items()
        ],
    )


@study
def test_example():
    assessment = assess(load(CASES / "bottom-plating.yaml"), all_cases=True)
    sagging, hogging = (
        one(assessment, check="combined-stress", load_case=name) for name in ("Sagging", "Hogging")
    )
    # The paper's own intermediate figures, with the sign of the hogging one put right.
    in_sagging, in_hogging = 0.7807 * 0.633, 0.7807 * (1 - 1.468 / 9.73)
    hull = 3825 / 3670
    from_table = float(np.interp(1.468, list(COMPRESSION), list(COMPRESSION.values())))
    comparisons = {
        "Sagging, bending": (in_sagging, sagging.values["bending_stress"]),
        "Sagging, total": (hull + in_sagging, sagging.demand),
        "Hogging, bending (corrected)": (in_hogging, hogging.values["bending_stress"]),
        "Hogging, total (corrected)": (hull + in_hogging, hogging.demand),
    }
    return Study(
        criterion="plating-stress",
        title="Bottom plating in a transversely framed ship",
        source=f"{SOURCE}, section 4",
        text="The paper's strip, 30 x 0.75 in under 10 psi, run from a ship file as a clamped "
        "plate twenty times as long as its span. The paper works to three or four figures.",
        rows=[
            Row(label, published, ours / T_PER_CM2, "t/cm2", rel=0.005)
            for label, (published, ours) in comparisons.items()
        ],
        misprints=(
            "In hogging the paper prints 0.90 and 1.94 t/cm2. It adds 1.468/9.73 to 1 where "
            f"1 - u cot u subtracts it. Its own Table II gives K = {from_table:.2f} at u = 1.468, "
            f"so a bending stress of {from_table * 0.7031e-3 / 2 * 40**2:.2f} t/cm2.",
        ),
    )
