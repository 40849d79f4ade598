"""The sentences that the terminal and the reports share."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..output import numbers
from ..units import System
from .change import Change
from .checks import Cause, CheckChange, alike, by_utilisation
from .comparison import PROPERTIES, Comparison
from .readings import Reading

HEADLINES = {"worse": "Worse", "incomplete": "Incomplete", "no-worse": "No new failure"}
PROPERTY_NAMES = {
    "mass_per_length": "weight",
    "deck_modulus": "deck modulus",
    "bottom_modulus": "bottom modulus",
    "neutral_axis": "neutral axis",
    "inertia": "moment of inertia",
}


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def tally(comparison: Comparison) -> str:
    """What must be said wherever the outcome is."""
    counts, results = comparison.counts, comparison.new.readings.values()
    deeper = sum(check.is_regression for check in comparison.checks) - counts["new-failure"]
    failing = sum(result.status == "fail" for result in results)
    loosened = sum(change.loosens for change in comparison.changes)
    parts = [
        (loosened, f"{counted(loosened, 'change')} ask{'s' * (loosened == 1)} less"),
        (counts["new-failure"], counted(counts["new-failure"], "new failure")),
        (deeper, f"{counted(deeper, 'failure')} worse"),
        (old := failing - deeper - counts["new-failure"], f"{old} still failing"),
        (counts["fixed"], f"{counts['fixed']} fixed"),
        (waived := sum(result.status == "waived" for result in results), f"{waived} waived"),
        (unchecked := sum(result.partial for result in results), f"{unchecked} not checked"),
        (not results, "nothing was checked"),
    ]
    said = ", ".join(text for count, text in parts if count)
    return (
        f"{said}. " * bool(said) + f"Verdict {comparison.old.verdict} -> {comparison.new.verdict}."
    )


def regressions(comparison: Comparison) -> list[list[CheckChange]]:
    return alike(by_utilisation([check for check in comparison.checks if check.is_regression]))


def fixed(comparison: Comparison) -> list[list[CheckChange]]:
    return alike(by_utilisation([check for check in comparison.checks if check.change == "fixed"]))


def hidden(comparison: Comparison) -> list[list[CheckChange]]:
    return alike(by_utilisation([check for check in comparison.checks if check.is_hidden]))


def standing(comparison: Comparison) -> list[list[CheckChange]]:
    """Failures of both revisions that are no worse."""
    checks = [c for c in comparison.checks if c.new_status == "fail" and not c.is_regression]
    return alike(by_utilisation(checks))


def reading(result: Reading | None, decimals: int = 2) -> str:
    if result is None:
        return "none"
    if result.utilisation is None:
        return result.status.replace("-", " ")
    return numbers.utilisation(result.utilisation, decimals)


def old_and_new(check: CheckChange) -> str:
    """With decimals enough to show a small movement."""
    for decimals in (2, 3, 4, 5, 6):
        before, after = reading(check.old, decimals), reading(check.new, decimals)
        if before != after or check.change == "same":
            break
    return f"{before} -> {after}"


def why_hidden(check: CheckChange) -> str:
    return " ".join(check.notes) or ("No longer checked." if check.new is None else "")


def effect(value: float | None) -> str:
    return "new" if value is None else f"{round(value, 3) + 0.0:+.3f}"


def changed(changes: tuple[Change, ...], system: System, most: int = 2) -> str:
    if len(changes) == 1:
        return changes[0].wording(system)
    more = "; ..." * (len(changes) > most)
    return f"{len(changes)} together: {'; '.join(c.wording(system) for c in changes[:most])}{more}"


def leading(check: CheckChange, most: int) -> tuple[list[Cause], float]:
    """The causes that are worth showing, and the sum of the others."""
    least = max(0.0005, 0.1 * max((abs(c.effect or 0.0) for c in check.causes), default=0.0))
    shown = [
        cause
        for n, cause in enumerate(check.causes)
        if not n or cause.fails_alone or cause.effect is None or abs(cause.effect) >= least
    ]
    kept = sorted(shown[1:], key=lambda cause: -abs(cause.effect or 1))[: most - 1]
    shown = [cause for n, cause in enumerate(shown) if not n or cause in kept]
    return shown, sum(cause.effect or 0.0 for cause in check.causes if cause not in shown)


def property_changes(
    old: Mapping[str, Any] | None, new: Mapping[str, Any] | None, system: System
) -> Iterator[tuple[str, str, str, str, str]]:
    """Each as its name, the old value, the new, the unit and the change in per cent."""
    for key, quantity in PROPERTIES.items():
        unit, size = quantity.shown(system)
        before, after = (
            numbers.figures(each[key] * quantity.factor / size) if each else "-"
            for each in (old, new)
        )
        share = round(100 * (new[key] / old[key] - 1), 1) if old and new and old[key] else None
        change = "" if share is None else f"{share + 0.0:+.1f} %"
        yield PROPERTY_NAMES[key], before, after, numbers.unit_text(unit), change
