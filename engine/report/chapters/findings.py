"""What fails, what could not be checked, and what was accepted or warned of."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...assessment.assessment import Assessment
from ...assessment.result import OTHER_CASE, Result
from ...assessment.rows import ERROR, NOT_ASSESSED, STATUSES
from ...assessment.runner import Run
from ...sizing.remedy import SCOPE, remedies
from ...units import Quantity, System
from .. import text
from ..blocks import IN_RESULTS, Grid, Head, badge, left_over, where, with_aside
from ..grouping import Member, extent, failure_groups
from .summary import check_title, governing, title_of

MOST_IN_FULL, MOST_IN_BRIEF = 12, 30
MOST_REASONS, MOST_WARNINGS = 25, 25


class Finding(NamedTuple):
    number: int
    title: str
    criterion: str
    utilisation: str
    facts: list[tuple[str, str]]


@dataclass(frozen=True, kw_only=True)
class Findings:
    statement: str
    in_full: list[Finding]
    in_brief: Grid
    scope: str
    """Of the remedies."""
    unchecked: Grid
    waivers: Grid
    warnings: list[str]


def worst_of_each(assessment: Assessment, groups: list[list[Member]]) -> list[Result]:
    return [
        result
        for worst, *_ in groups[: MOST_IN_FULL + MOST_IN_BRIEF]
        for result in assessment.results(worst.rows, np.array([worst.row]))
    ]


def findings(assessment: Assessment, system: System) -> tuple[Findings, list[Result]]:
    """The chapter, and the worst result of each finding that it numbers."""
    groups = failure_groups(assessment)
    worst = worst_of_each(assessment, groups)
    mends = [
        _scope(group) + remedy.text(system).replace(" -> ", " → ")
        for group, remedy in zip(groups, remedies(assessment, worst), strict=False)
    ]
    numbered = list(enumerate(zip(groups, worst, mends, strict=False), 1))
    warnings = list(assessment.warnings)
    if len(warnings) > MOST_WARNINGS:
        warnings[MOST_WARNINGS:] = [left_over(MOST_WARNINGS, len(warnings), "warning", IN_RESULTS)]
    chapter = Findings(
        statement=_statement(assessment, len(groups)),
        in_full=[_in_full(assessment, n, *each, system) for n, each in numbered[:MOST_IN_FULL]],
        in_brief=Grid(
            (
                Head("No.", 0.45),
                Head("Check", 2.6),
                Head("Where", 3),
                Head("Util.", 0.6, True),
                Head("What would pass", 3),
            ),
            [_in_brief(assessment, n, *each) for n, each in numbered[MOST_IN_FULL:]],
            "Further findings",
            left_over(len(numbered), len(groups), "finding", IN_RESULTS),
        ),
        scope=SCOPE * bool(groups),
        unchecked=_unchecked(assessment),
        waivers=_waivers(assessment),
        warnings=warnings,
    )
    return chapter, worst


def _scope(group: list[Member]) -> str:
    """A remedy is proven for one element, and its neighbours may lie in another strake."""
    return "For the worst: " * (len({member.place for member in group}) > 1)


def _statement(assessment: Assessment, count: int) -> str:
    if count:
        return (
            f"{text.counted(count, 'finding')}, the worst first. Neighbouring elements that fail "
            "the same check make one finding, and its figures are those of the worst of them."
        )
    made = assessment.count("pass") + assessment.count("waived")
    return "No check that was made fails." if made else "No check was made."


def demand_and_capacity(result: Result, system: System) -> tuple[Markup, Markup]:
    quantity = result._rows.quantity
    demand, capacity = ((n or 0) * quantity.factor for n in (result.demand, result.capacity))
    digits = text.telling_digits(demand, capacity)
    unit = f" {text.unit(quantity, system)}".rstrip()
    return (
        text.number(demand, quantity, system, digits) + unit,
        text.number(capacity, quantity, system, digits) + unit,
    )


def _in_full(
    assessment: Assessment,
    number: int,
    group: list[Member],
    worst: Result,
    remedy: str,
    system: System,
) -> Finding:
    places = list(dict.fromkeys(member.place for member in group))
    place = extent(places)
    if len(places) > 1:
        place += f". The worst of these {len(places):,} is {where(worst).rpartition(' / ')[2]}"
    if position := group[0].place.position:
        y, z = (text.measured(each, Quantity.LENGTH, system) for each in position)
        place += Markup(", at y\xa0=\xa0{}, z\xa0=\xa0{}").format(y, z)
    first, *others = dict.fromkeys(m.case or "Does not depend on the load" for m in group)
    amount = Markup("Demand {} against a capacity of {}: margin <b>{}</b>").format(
        *demand_and_capacity(worst, system), text.margin(worst.utilisation)
    )
    run = assessment.runs[worst.criterion]
    check = (
        next(c for c in run.criterion.checks if c.id == worst.check)
        if isinstance(run, Run)
        else None
    )
    facts = {
        "Where": place,
        "Load case": first + f"; also {text.listed(others, 3)}" * bool(others),
        "By how much": amount,
        "What would pass": remedy,
        "Advice": text.prose(check.advice) if check else "",
        "Notes": " ".join(worst.notes),
        "Clause": text.prose(check.clause) if check else "",
    }
    return Finding(
        number,
        check_title(assessment, worst.criterion, worst.check),
        worst.criterion,
        text.utilisation(worst.utilisation),
        [(label, fact) for label, fact in facts.items() if fact],
    )


def _in_brief(
    assessment: Assessment, number: int, group: list[Member], worst: Result, remedy: str
) -> list[str]:
    return [
        f"F{number}",
        with_aside(check_title(assessment, worst.criterion, worst.check), worst.criterion),
        with_aside(extent([member.place for member in group]), worst.load_case or ""),
        text.utilisation(worst.utilisation),
        remedy,
    ]


def least_margins(assessment: Assessment, system: System, most: int) -> Grid:
    """The worst result of each of the checks that come closest to their limits."""
    checks = dict.fromkeys((rows.criterion, rows.check) for rows in assessment.rows)
    worst = [r for id, check in checks if (r := governing(assessment, id, check))]
    rows = [
        [
            with_aside(check_title(assessment, r.criterion, r.check), r.criterion),
            with_aside(text.shortened(where(r), 48), text.shortened(r.load_case or "", 48)),
            *demand_and_capacity(r, system),
            with_aside(text.margin(r.utilisation), badge(r.status) * (r.status != "pass")),
        ]
        for r in sorted(worst, key=lambda r: -(r.utilisation or 0))[:most]
    ]
    numbers = (Head("Demand", 1.3, True), Head("Capacity", 1.3, True), Head("Margin", 0.9, True))
    return Grid((Head("Check", 3), Head("Where", 3.5), *numbers), rows, "The least margins")


def _unchecked(assessment: Assessment) -> Grid:
    found: dict[tuple[int, str, str], tuple[list[str], list[str]]] = {}
    for rows in assessment.rows:
        for code in (ERROR, NOT_ASSESSED):
            # A row's first note is the reason.
            left = rows.status == code
            reasons = list(rows.notes.items())
            if code == NOT_ASSESSED:
                hidden = rows.unchecked & (rows.status != ERROR) & ~left
                reasons = [*((said, mask & left) for said, mask in reasons), (OTHER_CASE, hidden)]
                left = left | hidden
            for reason, mask in reasons:
                if (here := left & mask).any():
                    checks, names = found.setdefault((code, rows.criterion, reason), ([], []))
                    checks.append(rows.check)
                    names += [rows.places[n].element for n in rows.element[here]]
                    left = left & ~mask
    table = [
        [
            badge(STATUSES[code]),
            with_aside(title_of(assessment, id), ", ".join(dict.fromkeys(checks))),
            f"{len(names):,}",
            with_aside(text.shortened(reason, 700), text.listed(list(dict.fromkeys(names)), 3)),
        ]
        for (code, id, reason), (checks, names) in sorted(found.items(), key=lambda f: -f[0][0])
    ]
    return Grid(
        (Head("Status", 1.35), Head("Criterion", 2), Head("Checks", 0.7, True), Head("Why", 5)),
        table[:MOST_REASONS],
        "Checks that could not be made",
        left_over(MOST_REASONS, len(table), "reason", IN_RESULTS),
    )


def _waivers(assessment: Assessment) -> Grid:
    """Every one, however many: a waiver is never left to the attachment."""
    rows = [
        [
            f"W{n}",
            with_aside(use.waiver.place, f"{use.waiver.criterion}, {use.waiver.check}"),
            with_aside(use.waiver.reason, f"Accepted by {use.waiver.accepted_by}"),
            f"{use.waiver.utilisation:g}",
            with_aside(Markup("<b>{}</b>").format(use.state.replace("-", " ")), use.detail),
        ]
        for n, use in enumerate(assessment.waivers, 1)
    ]
    heads = (Head("No.", 0.45), Head("Place", 2.7), Head("Reason", 3.4), Head("Up to", 0.6, True))
    return Grid((*heads, Head("Outcome", 2.6)), rows, "Waivers")
