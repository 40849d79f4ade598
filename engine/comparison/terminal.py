"""A comparison on one screen."""

from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from ..units import System
from . import summary
from .checks import CheckChange, movers
from .comparison import Comparison

MOST_LOOSENED = 6
MOST_CHANGES = 6
MOST_SECTIONS = 2
MOST_CHECKS = 5
"""Groups of alike checks, over all the headings."""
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
    _list(console, "No longer failures, but not mended", unmended, 2, "yellow")
    others = [change.wording(units) for change in comparison.changes if not change.loosens]
    _list(console, "Changes", others, MOST_CHANGES)
    if not comparison.changes and old.ship:
        console.print("No input has changed.")
    _list(console, "Sections", _sections(comparison, units), MOST_SECTIONS)
    _checks(comparison, console, units)
    console.print()
    counts = [f"{n} {word}" for word, n in comparison.counts.items() if n]
    console.print(f"Checks: {', '.join(counts) or 'none'}.", *comparison.notes, soft_wrap=True)
    style = "yellow" if loosened and comparison.outcome == "no-worse" else None
    headline = summary.HEADLINES[comparison.outcome].upper()
    console.print(Text(headline, style or _STYLES[comparison.outcome]), summary.tally(comparison))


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


def _checks(comparison: Comparison, console: Console, units: System) -> None:
    failures, mended = summary.regressions(comparison), summary.fixed(comparison)
    moved = [group for group in movers(comparison.checks) if not group[0].is_hidden]
    room = MOST_CHECKS
    for title, groups, most, style in (
        ("Failures, new or worse", failures, 3, "red"),
        ("Fixed", mended, 1 if failures else 2, "green"),
        ("Largest movers", moved, 3, ""),
    ):
        shown = groups[: min(most, room)]
        room -= len(shown)
        if shown:
            rest = f" (and {sum(map(len, groups[len(shown) :]))} more)"
            console.print(title + rest * (groups is not moved and groups != shown), style="bold")
        for group in shown:
            numbers = Text(summary.old_and_new(group[0]), style)
            console.print(" ", numbers, _name(group), soft_wrap=True)
            if causes := _causes(group[0], units, 2 if groups is failures else 1):
                console.print(f"      {causes}", style="dim", soft_wrap=True)


def _causes(check: CheckChange, units: System, most: int) -> str:
    shown, others = summary.leading(check, most)
    parts = [f"{summary.changed(c.changes, units, 1)} ({summary.effect(c.effect)})" for c in shown]
    for name, rest in (("other changes", others), ("interaction", check.interaction or 0.0)):
        parts += [f"{name} {summary.effect(rest)}"] * (abs(rest) >= 0.0005)
    return "; ".join(parts)
