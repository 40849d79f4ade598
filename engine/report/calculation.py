"""One result worked through: what is given, then each formula, its numbers and its result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from ..assessment.assessment import Assessment
from ..assessment.result import Result
from ..assessment.worked import Worked, work
from ..output.numbers import unit_text
from ..plugin import formula
from ..plugin.declaration import Step
from ..units import Quantity, System
from . import text
from .blocks import where
from .typeset import Typesetter, number_text, numeral, symbol

AGREEMENT = 5e-4
"""A formula is printed with enough figures for a calculator to come this close to its result."""
LINE_LENGTH = 84
"""Characters of a formula that fit the page."""


class Term(NamedTuple):
    symbol: Markup
    value: Markup
    meaning: str


class Line(NamedTuple):
    name: str
    meaning: str
    symbol: Markup
    formula: Markup
    numbers: Markup
    """Empty where the formula is a single symbol."""
    value: Markup
    condition: Markup
    clause: str

    @property
    def long(self) -> bool:
        """The numbers go on a line of their own. A fraction is as wide as its longer half."""
        html = self.symbol + self.formula + self.numbers + self.value + self.condition
        halves = re.findall('"frac"><span>(.*?)</span><span>(.*?)</span></span>', html)
        stacked = sum(min(len(Markup(half).striptags()) for half in pair) for pair in halves)
        return bool(self.numbers) and len(html.striptags()) - stacked > LINE_LENGTH


@dataclass(frozen=True, kw_only=True)
class Calculation:
    title: str
    clause: str
    where: str
    load_case: str
    units: str
    given: list[Term]
    lines: list[Line]
    reported: list[Term]
    """The result's other values, which no step uses."""
    ratio: Markup
    utilisation: str
    margin: str
    status: str
    notes: tuple[str, ...]


def calculation(assessment: Assessment, result: Result, system: System) -> Calculation | None:
    if (worked := work(assessment, result)) is None:
        return None
    numbers = {
        name: number / worked.terms[name].quantity.consistent(system)[1]
        for name, number in worked.numbers.items()
    }
    close = text.telling_digits(numbers["demand"], numbers["capacity"])
    derived = {step.name for step in worked.steps}
    # A demand or capacity from a numerical solution, or past buckling, has no step of its own.
    given = [n for n in dict.fromkeys([*worked.given, "demand", "capacity"]) if n not in derived]

    def value(name: str) -> Markup:
        return _value(worked, name, system, close if name in ("demand", "capacity") else 4)

    def term(name: str, shown: Markup) -> Term:
        return Term(symbol(worked.terms[name].symbol).html, shown, worked.terms[name].meaning)

    others = [name for name in result.values if name not in derived and name not in given]
    ratio = Typesetter(lambda name: numeral(numbers[name], close), numeric=True)
    return Calculation(
        title=worked.check.title,
        clause=worked.check.clause,
        where=where(result),
        load_case=result.load_case or "",
        units="lbf and in" if system == "us" else "N and mm",
        given=[term(name, value(name)) for name in given],
        lines=[_line(worked, step, numbers, value(step.name)) for step in worked.steps],
        reported=[
            term(name, text.measured(worked.numbers[name], worked.terms[name].quantity, system))
            for name in others
        ],
        ratio=ratio.formula("demand / capacity"),
        utilisation=text.utilisation(result.utilisation, 3),
        margin=text.margin(result.utilisation),
        status=result.status,
        notes=result.notes,
    )


def _value(worked: Worked, name: str, system: System, digits: int) -> Markup:
    """In the unit of the formulas, and in the trade's if that is another number."""
    quantity, number = worked.terms[name].quantity, worked.numbers[name]
    unit, size = quantity.consistent(system)
    shown = numeral(number / size, digits).html + f"\xa0{unit_text(unit)}" * bool(unit)
    obvious = quantity is Quantity.STRESS and name not in ("demand", "capacity")
    if size == quantity.shown(system)[1] or number == 0 or obvious:
        return shown
    usual = text.measured(number, quantity, system, digits)
    return shown + Markup(' <span class="usual">({})</span>').format(usual)


def _line(worked: Worked, step: Step, numbers: Mapping[str, float], value: Markup) -> Line:
    digits, term = _digits(step, numbers), worked.terms[step.name]
    symbols = Typesetter(lambda name: symbol(worked.terms[name].symbol), numeric=False)
    numerals = Typesetter(lambda name: numeral(numbers[name], digits), numeric=True)
    trivial = step.formula.strip() in numbers or not formula.names(step.formula)
    return Line(
        name=step.name,
        meaning=term.meaning,
        symbol=symbol(term.symbol).html,
        formula=symbols.formula(step.formula),
        numbers=Markup() if trivial else numerals.formula(step.formula),
        value=value,
        condition=symbols.formula(step.when, stack=False) if step.when else Markup(),
        clause=step.clause,
    )


def _digits(step: Step, numbers: Mapping[str, float]) -> int:
    """More than four where the formula takes a small difference of large numbers."""
    exact, names = numbers[step.name], formula.names(step.formula)
    for digits in range(4, 12):
        rounded = {name: float(number_text(numbers[name], digits)) for name in names}
        try:
            if abs(formula.evaluate(step.formula, rounded) - exact) <= AGREEMENT * abs(exact):
                return digits
        except (ArithmeticError, ValueError):
            continue
    return 12
