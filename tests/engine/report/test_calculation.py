"""What is printed, evaluated against what was computed."""

import random
import re

import pytest

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.assessment.worked import work
from hullcheck.engine.plugin.formula import evaluate
from hullcheck.engine.report import text
from hullcheck.engine.report.calculation import calculation
from hullcheck.engine.report.document import Report
from hullcheck.engine.report.typeset import Typesetter, numeral, symbol
from tests.engine.report.printed import calculate, value
from tests.engine.report.ships import barge
from tests.helpers import ROOT

# Four figures in the result, and as much again from the rounded numbers put in.
CLOSE = {"rel": 1.1e-3, "abs": 1e-9}


@pytest.fixture(scope="module", params=["starter", "pressure-hull", "barge"])
def assessment(request):
    if request.param == "barge":
        return assess(from_dict(barge()))
    return assess(load(ROOT / "examples" / f"{request.param}.yaml"))


@pytest.mark.parametrize("system", ["si", "us"])
def test_every_check_can_be_followed_with_a_calculator(assessment, system):
    checks = dict.fromkeys((rows.criterion, rows.check) for rows in assessment.rows)
    results = [r for id, check in checks for r in assessment.worst(criterion=id, check=check)]
    assert results
    for result in results:
        worked, printed = work(assessment, result), calculation(assessment, result, system)
        computed = {
            name: number / worked.terms[name].quantity.consistent(system)[1]
            for name, number in worked.numbers.items()
        }
        by_symbol = {str(symbol(worked.terms[n].symbol).html): v for n, v in computed.items()}
        for term in printed.given:
            assert value(term.value) == pytest.approx(by_symbol[term.symbol], **CLOSE)
        for line in printed.lines:
            about = result.criterion, result.check, line.name
            assert value(line.value) == pytest.approx(computed[line.name], **CLOSE), about
            in_symbols = calculate(line.formula, by_symbol)
            assert in_symbols == pytest.approx(computed[line.name], rel=1e-6, abs=1e-9), about
            if line.numbers:
                assert calculate(line.numbers) == pytest.approx(value(line.value), **CLOSE), about
            if line.condition:
                assert calculate(line.condition, by_symbol), about
        assert calculate(printed.ratio) == pytest.approx(result.utilisation, **CLOSE)
        assert float(printed.utilisation) == pytest.approx(result.utilisation, abs=1e-3)


def test_the_page_prints_those_numbers(assessment):
    page = Report(assessment).page("pdf")
    pattern = r'<span class="numbers">=&nbsp;(.*)</span>\n<b class="result">=&nbsp;(.*)</b>'
    lines = re.findall(pattern, page)
    assert len(lines) >= 5
    for numbers, result in lines:
        assert calculate(numbers) == pytest.approx(value(result), **CLOSE), numbers


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "d", "2", "1e-6", "pi"])
    x, y = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({1} / {0})", "({1} - {0})"]
    forms += ["(-{})", "({})**2", "abs({})", "sqrt(abs({}))", "max({}, {})", "2**sin({})"]
    return rng.choice(forms).format(x, y)


def test_no_formula_loses_its_meaning_in_type():
    rng, numbers = random.Random(1), {"a": 1.7, "b": -2.3, "c": 4.1e9, "d": -3e-7}
    numerals = Typesetter(lambda name: numeral(numbers[name]), numeric=True)
    symbols = Typesetter(symbol, numeric=False)
    by_symbol = {str(symbol(name).html): number for name, number in numbers.items()}
    for _ in range(600):
        formula = random_formula(rng, 4)
        # Taking the sine of a huge number would make much of a last digit.
        if "sin" in formula and re.search("c|d|e-6", formula):
            continue
        try:
            expected = pytest.approx(evaluate(formula, numbers), rel=1e-6)
        except ZeroDivisionError:
            continue
        assert calculate(numerals.formula(formula)) == expected, formula
        assert calculate(symbols.formula(formula), by_symbol) == expected, formula


def test_a_narrow_failure_prints_as_one():
    demand, capacity = 235.0002, 235.0
    digits = text.telling_digits(demand, capacity)
    assert value(numeral(demand, digits).html) > value(numeral(capacity, digits).html)
    assert (text.utilisation(demand / capacity), text.margin(demand / capacity)) == (
        "1.01",
        "−0.1\xa0%",
    )
