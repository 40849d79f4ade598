"""A comparison on one screen."""

from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from ..units import System
from . import summary
from .causes import MOST_MOVERS
from .change import Change
from .checks import CheckChange, movers
from .comparison import Comparison

MOST_LOOSENED = 4
MOST_CHANGES = 5
MOST_SECTIONS = 2
MOST_WARNINGS = 2
MOST_CHECKS = 4
"""Groups of alike checks, over all the headings."""
_TITLES = ("name", "revision")
_STYLES = {"worse": "bold red", "incomplete": "bold yellow", "no-worse": "green"}


def show(comparison: Comparison, console: Console, units: System = "si") -> None:
    old, new = comparison.old, comparison.new
    console.print(f"{new.head['ship']['name']}: {old.label} -> {new.label}", style="bold")
    loosened = [change.wording(units) for change in comparison.changes if change.loosens]
    _list(console, "Less is asked of the structure", loosened, MOST_LOOSENED, "yellow")
    unmended = [
        f"{_name(group)}: {summary.old_and_new(group[0])}. {summary.why_hidden(group[0])}"
        for group in summary.hidden(comparison)
    ]
    _list(console, "Not counted as failures, but not mended", unmended, 1, "yellow")
    others = [change.wording(units) for change in _by_weight(comparison)]
    _list(console, "Changes", others, MOST_CHANGES - 2 * bool(loosened))
    if not comparison.changes and old.ship:
        console.print("No input has changed.")
    _list(console, "Sections", _sections(comparison, units), MOST_SECTIONS)
    _checks(comparison, console, units)
    _list(console, "Warnings on the new revision", new.head["warnings"], MOST_WARNINGS, "yellow")
    console.print()
    counts = [f"{n} {word}" for word, n in comparison.counts.items() if n]
    console.print(f"Checks: {', '.join(counts) or 'none'}.", *comparison.notes, soft_wrap=True)
    style = "yellow" if loosened and comparison.outcome == "no-worse" else None
    headline = summary.HEADLINES[comparison.outcome].upper()
    console.print(
        Text(f"{headline}:", style or _STYLES[comparison.outcome]), summary.tally(comparison)
    )


def _list(console: Console, title: str, lines: Sequence[str], most: int, style: str = "") -> None:
    if not lines:
        return
    console.print(title, style=f"bold {style}")
    shown = lines if len(lines) <= most + 1 else lines[:most]
    for line in shown:
        console.print(f"  {line}", style=style, soft_wrap=True)
    if len(lines) > len(shown):
        console.print(f"  and {len(lines) - most} more; -o FILE lists them all", style="dim")


def _sections(comparison: Comparison, units: System) -> list[str]:
    lines = []
    for name, old, new in comparison.sections:
        rows = list(summary.property_changes(old, new, units))
        if old and new and any(before != after for _, before, after, _, _ in rows):
            (_, before, after, unit, share), *moduli = rows[:3]
            said = ", ".join(f"{what} {change}" for what, *_, change in moduli)
            lines.append(f"{name}: weight {before} -> {after} {unit} ({share}), {said}")
    return lines


def _name(group: Sequence[CheckChange]) -> str:
    first = group[0]
    more = f" (+{len(group) - 1} alike)" * (len(group) > 1)
    return f"{first.criterion} {first.check}, {first.element}{more}"


def _by_weight(comparison: Comparison) -> list[Change]:
    """Those that do not loosen: the causes of failures first, names and titles last."""
    failures = [group[0] for group in summary.regressions(comparison)]
    blamed = {
        change
        for check in failures
        for cause in summary.leading(check, 2)[0]
        for change in cause.changes
    }

    def rank(change: Change) -> tuple[bool, bool]:
        return change not in blamed, change.key[0] == "report" or change.key[-1] in _TITLES

    return sorted((change for change in comparison.changes if not change.loosens), key=rank)


def _checks(comparison: Comparison, console: Console, units: System) -> None:
    failures, mended = summary.regressions(comparison), summary.fixed(comparison)
    # The checks of one panel move together, and the largest tells the story.
    moved: dict[str, list[CheckChange]] = {}
    for group in movers(comparison.checks)[:MOST_MOVERS]:
        moved.setdefault(group[0].spot.place.panel or group[0].element, group)
    room = MOST_CHECKS - any(change.loosens for change in comparison.changes)
    for title, groups, most, style, causes in (
        ("Failures, new or worse", failures, 3, "red", 2),
        ("Fixed", mended, 1 if failures else 2, "green", 1),
        ("Largest movers", list(moved.values()), 3, "", 1),
    ):
        shown = groups[: min(most, room)]
        room -= len(shown)
        if shown:
            rest = sum(map(len, groups[len(shown) :]))
            console.print(title + f" ({rest} more not shown)" * bool(rest and style), style="bold")
        for group in shown:
            numbers = Text(summary.old_and_new(group[0]), style)
            name = ". ".join([_name(group), *group[0].notes[:1]])
            console.print(" ", numbers, name, soft_wrap=True)
            for line in _causes(group[0], units, causes):
                console.print(f"      {line}", style="dim", no_wrap=True, overflow="ellipsis")


def _causes(check: CheckChange, units: System, most: int) -> list[str]:
    shown, others = summary.leading(check, most)
    lines = [f"{summary.effect(c.effect)} {summary.changed(c.changes, units, 1)}" for c in shown]
    rest = (("other changes", others), ("interaction", check.interaction or 0.0))
    left = ", ".join(f"{summary.effect(n)} {name}" for name, n in rest if abs(n) >= 0.0005)
    if most > 1 or not lines:
        return lines + [left] * bool(left)
    return [lines[0] + f"; {left}" * bool(left)]
