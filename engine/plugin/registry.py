"""Finds criteria, built in or not, through their entry points."""

import functools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib import metadata
from typing import Any

from . import formula
from .context import Settings
from .declaration import Criterion

GROUP = "hullcheck.criteria"
HOOKS = ("on_plates", "on_longitudinals", "on_section", "on_cylinder", "on_deckhouse")

# A released set never gains members, so that a ship file's verdict keeps its meaning.
SETS = {
    "core": (
        "thermal-stress",
        "stiffener-tilt",
        "plating-stress",
        "deckhouse-participation",
        "biaxial-plate-strength",
    ),
    "iacs": (
        "hull-girder-bending",
        "hull-girder-shear",
        "hull-girder-ultimate",
        "panel-buckling",
        "local-scantlings",
        "slenderness",
    ),
    "pressure-hull": ("ring-stiffened-shell",),
}


@dataclass(frozen=True)
class Broken:
    """A criterion that could not be loaded."""

    id: str
    reason: str


@functools.cache
def _entry_points() -> dict[str, list[metadata.EntryPoint]]:
    found: dict[str, list[metadata.EntryPoint]] = {id: [] for ids in SETS.values() for id in ids}
    for entry in sorted(metadata.entry_points(group=GROUP), key=lambda entry: entry.name):
        found.setdefault(entry.name, []).append(entry)
    return found


def criterion_ids() -> list[str]:
    """Those built in, then the others. None is imported for this."""
    return list(_entry_points())


def expand(names: Iterable[str]) -> list[str]:
    """Ids for a list of ids and set names, each once."""
    return list(dict.fromkeys(id for name in names for id in SETS.get(name, (name,))))


def package_of(id: str) -> str:
    entries = _entry_points()[id]
    return " and ".join(f"{e.dist.name} {e.dist.version}" if e.dist else e.value for e in entries)


def find(id: str) -> Criterion[Any] | Broken:
    entries = _entry_points().get(id, [])
    if not entries:
        return Broken(id, "no installed package provides it; install its package again")
    if len(entries) > 1:
        return Broken(id, f"both {package_of(id)} provide this id; uninstall one")
    return _load(entries[0])


@functools.cache
def _load(entry: metadata.EntryPoint) -> Criterion[Any] | Broken:
    try:
        criterion: Criterion[Any] = entry.load()
        faults = "; ".join(_faults(entry.name, criterion))
    except (Exception, SystemExit) as error:
        faults = f"{type(error).__name__}: {error}"
    if faults:
        return Broken(entry.name, f"could not be loaded from {package_of(entry.name)}: {faults}")
    return criterion


def _faults(id: str, criterion: object) -> Iterator[str]:
    if not isinstance(criterion, Criterion):
        yield "the entry point does not name a Criterion"
        return
    if criterion.id != id:
        yield f"its id is '{criterion.id}', but its entry point is named '{id}'"
    if not isinstance(criterion.settings(), Settings):
        yield "its settings model does not derive from Settings"
    if not isinstance(criterion.version, int):
        yield "its version is not a whole number"
    if isinstance(criterion.assumptions, str):
        yield "its assumptions must be a tuple of sentences"
    if not criterion.checks or not any(getattr(criterion, hook) for hook in HOOKS):
        yield "it needs at least one check and one on_ function"
    values = [value.name for value in criterion.values]
    for what, listed in (("check", [check.id for check in criterion.checks]), ("value", values)):
        if len(set(listed)) < len(listed):
            yield f"it declares a {what} twice"
    known = {*values, *criterion.settings.model_fields, "demand", "capacity"}
    for check in criterion.checks:
        for step in check.steps:
            used = {step.name, *formula.names(step.formula), *formula.names(step.when)}
            if strange := sorted(used - known):
                yield f"a step of '{check.id}' uses {', '.join(strange)}, which it does not declare"
