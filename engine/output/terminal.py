"""The verdict, each criterion's worst result and the failures, on one screen."""

from collections import Counter
from collections.abc import Iterable

from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..assessment.assessment import Assessment
from ..assessment.result import Result
from ..assessment.rows import ERROR, NOT_ASSESSED, STATUSES, Status
from ..units import System
from . import numbers

MOST_FAILURES = 6
MOST_LINES = 4
"""Of warnings, and of reasons why checks were not made."""
STYLES = {"pass": "green", "fail": "bold red", "waived": "cyan"}


def plain_console(*, stderr: bool = False) -> Console:
    """One that prints names as they are, whatever brackets they hold."""
    console = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = max(console.width, 160)
    return console


def styled(status: str, text: str | None = None) -> Text:
    return Text(text or status, STYLES.get(status, "bold yellow"))


def grid(*headings: str) -> Table:
    table = Table(box=None, pad_edge=False, header_style="dim")
    for heading in headings:
        table.add_column(heading, overflow="fold")
    return table


def show(
    assessment: Assessment, console: Console, units: System = "si", *, remedies: bool = False
) -> None:
    ship = assessment.ship.particulars
    console.print(ship.name + f", revision {ship.revision}" * bool(ship.revision), style="bold")
    console.print(_summary(assessment))
    if assessment.count("fail"):
        console.print()
        groups = _worst_failures(assessment)
        console.print(_failures(assessment, groups, units))
        if remedies:
            console.print()
            _show_remedies(assessment, [group[0] for group in groups], console, units)
    _some(console, _reasons(assessment))
    _some(console, [f"Warning: {text}" for text in assessment.warnings])
    console.print()
    for use in assessment.waivers:
        # One that matches nothing is among the warnings.
        if use.state != "unmatched":
            style = STYLES["waived"] if use.state == "applied" else "yellow"
            console.print(str(use), style=style, soft_wrap=True)
    console.print(styled(assessment.verdict, assessment.verdict.upper()), tally(assessment))


def tally(assessment: Assessment) -> str:
    """What must be said wherever the verdict is."""
    words: dict[Status, str] = {
        "fail": "failed",
        "waived": "waived",
        "not-assessed": "not assessed",
        "error": "in error",
    }
    counts = [f"{n} {word}" for status, word in words.items() if (n := assessment.count(status))]
    total = assessment.count()
    text = (
        ", ".join([f"{total} check{'s' * (total != 1)}", *counts])
        if total
        else "Nothing was checked"
    )
    states = Counter(use.state.replace("-", " ") for use in assessment.waivers)
    if states:
        text += ". Waivers: " + ", ".join(f"{n} {state}" for state, n in states.items())
    return text + f". Left out: {', '.join(assessment.left_out)}" * bool(assessment.left_out)


def _where(result: Result) -> str:
    return result.element + f", {result.load_case}" * bool(result.load_case)


def _summary(assessment: Assessment) -> Table:
    table = grid("Criterion", "Status", "Worst", "Where")
    table.columns[0].no_wrap = True
    for id in assessment.runs:
        found = [status for status in STATUSES if assessment.count(status, id)]
        worst = next(iter(assessment.worst(criterion=id)), None)
        if not found:
            table.add_row(id, "-", "-", "nothing to check", style="dim")
        elif worst is None:
            table.add_row(id, styled(found[-1]), "-", "")
        else:
            table.add_row(
                id, styled(found[-1]), numbers.utilisation(worst.utilisation), _where(worst)
            )
    return table


def _worst_failures(assessment: Assessment) -> list[list[Result]]:
    """By check and panel, worst first: an element's neighbours usually fail alike."""
    groups: dict[tuple[str | None, ...], list[Result]] = {}
    for r in assessment.worst(2000, statuses=["fail"]):
        groups.setdefault((r.criterion, r.check, r.section, r.panel or r.element), []).append(r)
    return list(groups.values())[:MOST_FAILURES]


def _show_remedies(
    assessment: Assessment, results: list[Result], console: Console, units: System
) -> None:
    from ..sizing.remedy import SCOPE, remedies

    table = grid("Failure", "What would pass")
    for remedy in remedies(assessment, results):
        result = remedy.result
        table.add_row(f"{result.criterion} {result.check}\n{result.element}", remedy.text(units))
    console.print(table)
    console.print(SCOPE, style="dim")


def _failures(assessment: Assessment, groups: list[list[Result]], units: System) -> Table:
    table, shown = grid("Failure", "Util.", "Demand / capacity", "Where"), 0
    for worst, *alike in groups:
        unit, size = worst._rows.quantity.shown(units)
        scale = worst._rows.quantity.factor / size
        pair = " / ".join(numbers.figures((n or 0) * scale) for n in (worst.demand, worst.capacity))
        table.add_row(
            f"{worst.criterion} {worst.check}",
            styled("fail", numbers.utilisation(worst.utilisation)),
            f"{pair} {numbers.unit_text(unit)}",
            _where(worst) + f" (+{len(alike)} alike)" * bool(alike),
        )
        shown += 1 + len(alike)
    if rest := assessment.count("fail") - shown:
        table.add_row(f"and {rest} more", "", "", "-o FILE lists them all", style="dim")
    return table


def _reasons(assessment: Assessment) -> list[str]:
    counts: Counter[tuple[int, str, str]] = Counter()
    for rows in assessment.rows:
        for code in (ERROR, NOT_ASSESSED):
            # A row's first note is the reason.
            left = rows.status == code
            for text, mask in rows.notes.items():
                if found := int((left & mask).sum()):
                    counts[code, rows.criterion, text] += found
                    left = left & ~mask
    return [
        f"{STATUSES[code].replace('-', ' ').capitalize()}: {id} ({count}). {text}"
        for (code, id, text), count in sorted(counts.items(), key=lambda item: -item[0][0])
    ]


def _some(console: Console, lines: Iterable[str]) -> None:
    lines = list(lines)
    for line in lines[:MOST_LINES]:
        console.print(line, style="yellow", soft_wrap=True)
    if len(lines) > MOST_LINES:
        console.print(f"and {len(lines) - MOST_LINES} more; -o FILE lists them all", style="yellow")
