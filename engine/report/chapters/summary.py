"""Page one: the verdict, its counts, and each criterion's worst utilisation as a bar."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from ...assessment.assessment import Assessment
from ...assessment.result import Result
from ...assessment.rows import STATUSES, Status
from ...assessment.runner import Run
from .. import text
from ..blocks import where
from ..drawing.canvas import INK
from ..drawing.utilisation import band_colour
from ..page import Frame

BAR = 150.0
"""Points."""
_COUNTED: dict[Status, str] = {
    "pass": "passed",
    "fail": "failed",
    "waived": "waived",
    "not-assessed": "not assessed",
    "error": "in error",
}


class Bar(NamedTuple):
    id: str
    title: str
    svg: Markup
    utilisation: str
    margin: str
    status: str


@dataclass(frozen=True, kw_only=True)
class Summary:
    verdict: str
    statement: str
    counts: list[tuple[str, str]]
    governing: str
    provisos: list[str]
    """What must be said wherever the verdict is."""
    bars: list[Bar]
    idle: str
    """The criteria that found nothing to check."""


def title_of(assessment: Assessment, criterion: str) -> str:
    run = assessment.runs[criterion]
    return run.criterion.title if isinstance(run, Run) else criterion


def check_title(assessment: Assessment, criterion: str, check: str) -> str:
    run = assessment.runs[criterion]
    titles = {each.id: each.title for each in run.criterion.checks} if isinstance(run, Run) else {}
    return titles.get(check, "All checks")


def status_of(assessment: Assessment, criterion: str) -> Status | None:
    return next((s for s in reversed(STATUSES) if assessment.count(s, criterion)), None)


def governing(
    assessment: Assessment, criterion: str | None = None, check: str | None = None
) -> Result | None:
    """The worst failure, which a higher figure that was waived must not hide; else the worst."""
    failing = assessment.worst(criterion=criterion, check=check, statuses=["fail"])
    return next(iter(failing or assessment.worst(criterion=criterion, check=check)), None)


def summary(assessment: Assessment) -> Summary:
    worst = {id: governing(assessment, id) for id in assessment.runs}
    highest = max((r.utilisation or 0 for r in worst.values() if r), default=0)
    end = min(2.0, max(1.1, math.ceil(10 * min(highest, 2)) / 10))
    bars, idle = [], []
    for id, result in worst.items():
        if (status := status_of(assessment, id)) is None:
            idle.append(id)
            continue
        u = result.utilisation if result else None
        svg = _bar(u, result.status if result else status, end)
        bars.append(
            Bar(id, title_of(assessment, id), svg, text.utilisation(u), text.margin(u), status)
        )
    return Summary(
        verdict=assessment.verdict,
        statement=_statement(assessment),
        counts=[
            (f"{assessment.count(status):,}", word)
            for status, word in _COUNTED.items()
            if status != "error" or assessment.count(status)
        ],
        governing=_governing(assessment),
        provisos=_provisos(assessment),
        bars=bars,
        idle=text.listed(idle, 20),
    )


def room_on_first_page(said: Summary, around: Frame) -> float:
    """The points of height that the summary leaves, estimated from its lines of text."""
    lines = (
        text.width(" ".join([said.governing, *said.provisos])) // 70
        + len(said.idle) // 90
        + text.width(around.ship) // 40
        + text.width(around.office) // 40
        + text.width(around.revision + around.client + around.document) // 35
        + sum(len(bar.title) // 44 for bar in said.bars)
    )
    return (475 if around.paper == "a4" else 435) - 17 * len(said.bars) - 14 * lines


def _statement(assessment: Assessment) -> str:
    total, failed = assessment.count(), assessment.count("fail")
    checks = text.counted(total, "check")
    if failed:
        return f"{failed:,} of {checks} {'fails' if failed == 1 else 'fail'}."
    if not total:
        return "Nothing was checked: the file describes nothing that the criteria apply to."
    if assessment.verdict == "incomplete":
        return "Some checks could not be made, so this is not a pass."
    if waived := assessment.count("waived"):
        return f"{total - waived:,} of {checks} pass; the rest exceed their limit and are waived."
    return f"All {checks} pass." if total > 1 else "The one check passes."


def _governing(assessment: Assessment) -> str:
    if r := governing(assessment):
        case = f", under {text.shortened(r.load_case, 40)}" if r.load_case else ""
        return (
            f"Governing: {text.utilisation(r.utilisation)} at {text.shortened(where(r), 80)}{case}."
        )
    return ""


def _provisos(assessment: Assessment) -> list[str]:
    said = []
    if assessment.left_out:
        said.append(f"Left out of this run: {text.listed(assessment.left_out, 20)}.")
    by_state: dict[str, list[str]] = {}
    for n, use in enumerate(assessment.waivers, 1):
        name = f"W{n} ({use.waiver.criterion}, {text.shortened(use.waiver.place, 48)})"
        few = len(assessment.waivers) <= 3
        by_state.setdefault(use.state.replace("-", " "), []).append(name if few else f"W{n}")
    said += [f"Waivers {state}: {text.listed(names, 8)}." for state, names in by_state.items()]
    if assessment.warnings:
        said.append(f"{text.counted(len(assessment.warnings), 'warning')} on the input.")
    return said


def _bar(utilisation: float | None, status: str, end: float) -> Markup:
    """On a track that ends at the limit. A bar beyond `end` ends in a point."""
    limit, bar = BAR / end, ""
    if utilisation is not None:
        length = min(utilisation, end) * limit
        tip = f"H{length - 5:.1f}l5 4l-5 4" if utilisation > end else f"H{length:.1f}v8"
        outline = f' stroke="{INK}" stroke-width="0.6"' * (utilisation > 1)
        bar = f'<path d="M0.3 2{tip}H0.3Z" fill="{band_colour(utilisation, status)}"{outline}/>'
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{BAR + 1:g}pt" height="12pt" '
        f'viewBox="0 0 {BAR + 1:g} 12"><path d="M0 2H{limit:.1f}v8H0Z" fill="#eef2f5"/>{bar}'
        f'<path d="M{limit:.1f} 0v12" stroke="{INK}" stroke-width="0.8"/></svg>'
    )
