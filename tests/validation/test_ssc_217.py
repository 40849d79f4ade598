"""Becker, Goldman and Pazerycki, SSC-217, 1970: collapse tests on square tubes."""

import csv
import functools

import pytest

from hullcheck.engine import assess, from_dict
from tests.helpers import DATA
from tests.validation.study import Row, Study, study

CRITERION = "biaxial-plate-strength"
SOURCE = "Becker, Goldman and Pazerycki, SSC-217, 1970"
SHEET = {"yield": "39.2 ksi", "modulus": "29000 ksi", "poisson": 0.28, "expansion": "1.2e-5 /K"}
KSI = 6.894757
with (DATA / "ssc-217-tests.csv").open() as file:
    TESTS = [{key: float(text) for key, text in row.items()} for row in csv.DictReader(file)]


@functools.cache
def at_collapse(wide_column_aspect=100):
    """The result for each test. Without end load, the tests had no support on the short edges."""
    plates = []
    for number, test in enumerate(TESTS):
        breadth = 0.03 * test["b_over_t"]
        load = {
            "name": "Collapse",
            "sigma_x": f"{-test['sigma_x_ksi']} ksi",
            "sigma_y": f"{-test['sigma_y_ksi']} ksi",
            "pressure": f"{test['pressure_psi']} psi",
        }
        plates.append(
            {
                "name": f"Test {number}",
                "length": f"{breadth * (3 if test['sigma_x_ksi'] else wide_column_aspect)} in",
                "breadth": f"{breadth} in",
                "thickness": "0.03 in",
                "material": "sheet",
                "loads": [load],
            }
        )
    ship = {"format": 1, "criteria": [CRITERION], "materials": {"sheet": SHEET}, "plates": plates}
    results = {result.element: result for result in assess(from_dict(ship)).checks}
    return [results[plate["name"]] for plate in plates]


def value(name, b_over_t):
    result = next(r for t, r in zip(TESTS, at_collapse(), strict=True) if t["b_over_t"] == b_over_t)
    return result.values[name] / KSI


def passing_with_supported_ends():
    return [result.demand for result in at_collapse(3) if result.status == "pass"]


@study
def test_collapse():
    results = at_collapse()
    assert [result.status for result in results] == ["fail"] * 45
    usages = [result.demand for result in results]
    assert min(usages) >= 0.93
    rows = []
    for test, usage in zip(TESTS, usages, strict=True):
        b_over_t, sx, sy, pressure = test.values()
        label = f"b/t {b_over_t:g}: σx {sx:g}, σy {sy:g} ksi, {pressure:g} psi, usage {usage:.2f}"
        rows.append(Row(label, max(sx, sy), max(sx, sy) / usage, "ksi"))
    passing = passing_with_supported_ends()
    return Study(
        criterion=CRITERION,
        title="Collapse of plates in biaxial compression",
        source=f"{SOURCE}, Table 5",
        reference="Measured",
        text=f"All {len(TESTS)} collapse loads, each assessed from a ship file. The figure is the "
        "greater of the two stresses, as measured and where the same ratio of stresses reaches a "
        f"usage of 1. Usage at collapse runs from {min(usages):.2f} to {max(usages):.2f}, so at "
        "the default permissible of 0.9 every specimen fails. The high values are slender "
        "plates in biaxial compression, whose reserve after buckling the method does not count. "
        "The seven tests without end load are modelled as very long plates, because their short "
        "edges could not be supported (Table 8). Taken as a/b = 3 like the rest, "
        f"{len(passing)} of them come to {min(passing):.2f}-{max(passing):.2f} and would pass.",
        rows=rows,
        plot=True,
    )


@study
def test_residual_stress_and_uniaxial_strength():
    residual = {30: 14.9, 50: 8.00, 70: 5.46, 90: 4.16}
    rows = [
        Row(f"Residual stress, b/t {n}", published, value("residual_stress", n), "ksi", rel=0.01)
        for n, published in residual.items()
    ]
    for n in residual:
        alone = [
            test["sigma_x_ksi"]
            for test in TESTS
            if test["b_over_t"] == n and not test["sigma_y_ksi"] and not test["pressure_psi"]
        ]
        ours = value("longitudinal_strength", n)
        rows.append(Row(f"Strength, b/t {n}", sum(alone) / len(alone), ours, "ksi", rel=0.1))
    rows += [
        Row(f"Buckling, b/t {n}", measured, value("buckling_stress", n), "ksi", rel=0.1)
        for n, measured in ((70, 16.82), (90, 9.04))
    ]
    return Study(
        criterion=CRITERION,
        title="Residual stress, and plates compressed along their length",
        source=f"{SOURCE}, Tables 5, 6 and 9",
        text="The report read its residual stresses from a plot of eq. 17, hence 1 %. Strength "
        "(the mean of the tests without pressure) and buckling are measurements, held to the 10 % "
        "that the default permissible leaves.",
        rows=rows,
    )


def test_the_figures_in_the_stated_validity():
    assert sum(not test["sigma_x_ksi"] for test in TESTS) == 7
    passing = passing_with_supported_ends()
    assert len(passing) == 3
    assert (round(min(passing), 2), round(max(passing), 2)) == (0.85, 0.86)
    assert max(result.demand for result in at_collapse()) == pytest.approx(3, abs=0.2)
