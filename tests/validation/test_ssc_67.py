"""Crawford and Ruby, Model Tests on Hull-Deckhouse Interaction, SSC-67, 1955."""

import csv
import functools

import numpy as np

from hullcheck.criteria.deckhouse_participation.bleich import Bleich, deviation_factor
from hullcheck.engine import assess, from_dict
from hullcheck.engine.structure.deckhouse import beam_stiffness, bulkhead_stiffness
from tests.helpers import DATA, one
from tests.validation.study import Row, Study, study

CRITERION = "deckhouse-participation"
PAPER = "Crawford and Ruby, SSC-67"
PSI = 0.00689475729
E = 10.6e6
HULL = (17.81, 1653, 12.71)
LOW, HIGH = Bleich(1.19, 6.66, 3.88, *HULL), Bleich(0.94, 8.79, 4.89, *HULL)
TOP = {LOW: 2.12, HIGH: 2.61}


@functools.cache
def nine_tests():
    with (DATA / "ssc-67-tests.csv").open() as file:
        return {int(row["test"]): row for row in csv.DictReader(file)}


def assessed(test, support, flexible):
    """The model of that test, as a ship file would give it."""
    height, half = float(test["house_height_in"]), float(test["house_length_in"]) / 2
    house = {
        "area": f"{test['house_area_in2']} in2",
        "inertia": f"{test['house_inertia_in4']} in4",
        "centroid": f"{test['house_centroid_in']} in",
        "height": f"{height} in",
    }
    hull = {"area": "17.81 in2", "inertia": "1653 in4", "centroid": "11.29 in", "height": "24 in"}
    if flexible:
        house["shear_area"], hull["shear_area"] = f"{2 * 0.028 * height} in2", "6 in2"
        support = support | {"deck_shear": "36390 psi"}
    alloy = {"yield": "42 ksi", "modulus": f"{E} psi", "poisson": 0.33, "expansion": 2.3e-5}
    ship = {
        "format": 1,
        "criteria": [CRITERION],
        "materials": {"alloy": alloy},
        "load_cases": [{"name": "Test", "still_water_moment": f"{test['moment_kip_in']} kip in"}],
        "deckhouses": [
            {
                "name": "Model",
                "start": f"{-half} in",
                "end": f"{half} in",
                "house": house | {"material": "alloy"},
                "hull": hull | {"material": "alloy"},
                "support": support,
            }
        ],
    }
    return one(assess(from_dict(ship)), check="house-stress").values


def rms(differences):
    return float(np.sqrt(np.mean(np.square(differences))))


@study
def test_the_nine_model_tests():
    rows, with_paper_K, smeared = [], [], []
    for number, test in nine_tests().items():
        points = [
            {"x": f"{x} in", "stiffness": f"{test['point_stiffness_lbf_per_in']} lbf/in"}
            for x in test["point_x_in"].split()
        ]
        support = {"stiffness": f"{test['deck_beams_psi']} psi", "points": points}
        values, measured = assessed(test, support, True), float(test["measured_top_psi"])
        rows.append(Row(f"Test {number}", measured, values["midlength_top_stress"] / PSI, "psi"))
        smeared.append(values["bleich_top_stress"] / PSI - measured)
        uniform = assessed(test, {"stiffness": f"{test['paper_K_psi']} psi"}, False)
        with_paper_K.append(uniform["bleich_top_stress"] / PSI - measured)
    error = rms([row.ours - row.reference for row in rows])
    assert error <= 700
    worst = max(rows, key=lambda row: abs(row.ours - row.reference))
    shortfall = max(row.reference - row.ours for row in rows)
    return Study(
        criterion=CRITERION,
        title="Coupled beams against nine model tests",
        source=f"{PAPER}, Table VII",
        text="Stress in the house top at mid-length, on a 20 ft aluminium hull with three houses. "
        "Nothing is fitted: the supports have the stiffness that the paper calculated (ordinary "
        "beams) or measured (bulkheads and outsize beams), and the 0.028 in of the house sides is "
        f"estimated from the section areas. The error is {error:.0f} psi rms, and must not pass "
        f"700. Bleich's formula gives {rms(with_paper_K):.0f} psi with the paper's K and "
        f"{rms(smeared):.0f} psi with ours. The worst is {worst.label.lower()}, which the paper "
        f"could not explain either; no prediction is more than {shortfall:.0f} psi too low.",
        reference="Measured",
        rows=rows,
        plot=True,
    )


@study
def test_the_coupled_beams_return_bleichs_formula():
    rows = []
    for K in (0.01, 82, 374, 1261, 13_700, 1e6):
        values = assessed(nine_tests()[2], {"stiffness": f"{K} psi"}, False)
        bleich, ours = values["bleich_top_stress"], values["midlength_top_stress"]
        rows.append(Row(f"u = {values['u']:.2f}", bleich / PSI, ours / PSI, "psi", rel=1e-3))
    return Study(
        criterion=CRITERION,
        title="Coupled beams in Bleich's limit",
        source=f"{PAPER}, Appendix 4",
        text="The long, low house, rigid in shear, on a uniform support under a constant moment. "
        "The formula is then exact, so the stress at the house top must agree within 0.1 %.",
        reference="Closed form",
        rows=rows,
    )


def stresses(house):
    """Beam theory and Δσ for unit moment, at house top, main deck and bottom."""
    hull = [(house.navier_hull(x), house.correction_hull(x)) for x in (12.71, -11.29)]
    return [(house.navier_house(TOP[house]), house.correction_house(TOP[house])), *hull]


def slide_rule(label, printed, ours):
    return Row(label, printed, ours, "psi", rel=0.01, abs=50)


PLACES = ("house top", "main deck", "bottom")
TABLE_III = {
    "Low house": (LOW, 306.5, 0.0417, 0.468, (6440, 4270, -4550), (-7118, 1001, -352)),
    "High house": (HIGH, 276.8, 0.0462, 0.438, (7190, 4410, -4510), (-7770, 932, -354)),
}


@study
def test_table_iii():
    rows = []
    for name, (house, IA, mu, C, navier, change) in TABLE_III.items():
        rows += [
            Row(f"{name}, I_A", IA, house.IA, "in4", rel=0.01),
            Row(f"{name}, μ", mu, house.mu, rel=0.01),
            Row(f"{name}, u at K = 1 psi", C, house.u(160, 1, E), rel=0.01),
        ]
        for place, a, b, ours in zip(PLACES, navier, change, stresses(house), strict=True):
            rows.append(slide_rule(f"{name}, beam theory, {place}", a, 720e3 * ours[0]))
            rows.append(slide_rule(f"{name}, Δσ, {place}", b, 720e3 * ours[1]))
    return Study(
        criterion=CRITERION,
        title="Bleich's section constants",
        source=f"{PAPER}, Table III",
        text="At 720,000 lbf in, within the 1 % or 50 psi of a slide rule.",
        rows=rows,
        misprints=(
            "Appendix 4, as scanned, takes a square root in u. Only a fourth root has no "
            f"dimension, and it gives {LOW.u(160, 82, E):.2f} for test 2, where Table IV has 1.41.",
        ),
    )


# Test: K in psi, u and Φ of Table IV, then Table V at house top, main deck and bottom.
CALCULATED_K = {
    2: (82, 1.41, 0.565, (2410, 4836, -4749)),
    3: (374, 2.06, 0.117, (5563, 4356, -4561)),
    4: (3480, 3.59, -0.073, (6970, 4207, -4534)),
    5: (82, 1.32, 0.636, (2250, 5014, -4746)),
    6: (13_700, 4.73, -0.018, (7432, 4453, -4576)),
    7: (13_700, 4.73, -0.018, (7330, 4393, -4504)),
    8: (82, 0.66, 0.966, (-320, 5376, -4906)),
    9: (34_100, 2.98, -0.083, (8010, 4441, -4580)),
    10: (3480, 3.36, -0.080, (7834, 4348, -4502)),
}
MEASURED_K = {
    2: (645, 2.36, 0.004, (6412, 4274, -4551)),
    3: (926, 2.58, -0.046, (6716, 4194, -4504)),
    4: (1261, 2.79, -0.072, (6965, 4208, -4535)),
    5: (645, 2.21, 0.052, (6795, 4469, -4538)),
    6: (2510, 3.10, -0.082, (7935, 4393, -4541)),
    7: (2510, 3.10, -0.082, (7826, 4334, -4481)),
    8: (645, 1.10, 0.788, (1090, 5204, -4842)),
    9: (5310, 1.87, 0.222, (5585, 4732, -4690)),
    10: (1111, 2.53, -0.037, (7508, 4388, -4517)),
}


def predictions():
    for basis, table in (("calculated K", CALCULATED_K), ("measured K", MEASURED_K)):
        for number, (K, *printed) in table.items():
            test, house = nine_tests()[number], LOW if number < 5 else HIGH
            u = house.u(float(test["house_length_in"]), K, E)
            yield f"Test {number}, {basis}", house, float(test["moment_kip_in"]) * 1e3, u, printed


@study
def test_table_iv():
    G = E / (2 * 1.33)
    rows = [
        Row("One deck beam", 164, beam_stiffness(E, 0.00391, 30, 7), "lbf/in", rel=0.01),
        Row("Bulkheads, t = 0.02 in", 272e3, bulkhead_stiffness(G, 12, 0.02, 7), "lbf/in", 0.01),
    ]
    for label, _, _, u, (printed_u, phi, _) in predictions():
        rows.append(Row(f"{label}, u", printed_u, u, rel=0.01))
        rows.append(Row(f"{label}, Φ", phi, deviation_factor(u), abs=0.01))
    return Study(
        criterion=CRITERION,
        title="Support stiffness, u and the deviation factor",
        source=f"{PAPER}, Table IV",
        text="Within 1 %, and 0.01 on Φ, which the authors interpolated in a table.",
        rows=rows,
        misprints=(
            "Table IV, as scanned, gives 12 × 10.6e6 / (49 × 62) as 4.10e4. It is "
            f"{beam_stiffness(E, 1, 30, 7) / 1e4:.2f}e4, as the table's own line 2 confirms: "
            "164 lbf/in for 0.00391 in4.",
        ),
    )


@study
def test_table_v():
    rows = [
        slide_rule(f"{label}, {place}", stress, M * (navier + deviation_factor(u) * change))
        for label, house, M, u, (_, _, printed) in predictions()
        for place, stress, (navier, change) in zip(PLACES, printed, stresses(house), strict=True)
    ]
    return Study(
        criterion=CRITERION,
        title="Stresses by Bleich's formula",
        source=f"{PAPER}, Table V",
        text="Within 1 % or 50 psi, once the misprints are mended.",
        rows=rows,
        plot=True,
        misprints=(
            "Table V, as scanned, has five sums that its own terms contradict. Test 2: 2110 psi "
            "for 6440 − 4030 = 2410, and 4736 for 4270 + 566 = 4836. Test 7: −4594 "
            "for −4510 + 6 = −4504. Test 8: 90 for "
            "7270 − 6180 = 1090. Test 9: 4832 for 4520 + 212 = 4732.",
            "Table V gives Φ = 0.266 for test 8. Table IV has 0.966, and so has the product "
            "beside it: 0.966 × 7850 = 7590, to three figures.",
            "Table V scales the main deck's 4410 psi by 1.003 to 4510 in test 10, for 4423, and "
            "carries that into both its results: 4435 and 4475 should be 4348 and 4388.",
            "Table V omits the minus sign of the two bottom stresses of test 4.",
        ),
    )
