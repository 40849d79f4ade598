"""What can be known to have changed since a result was saved, without its ship file."""

from collections.abc import Iterator
from typing import Any

from ..assessment.assessment import Assessment
from ..plugin import registry
from ..ship.model import Ship
from .change import Action, Change
from .checks import CheckChange
from .revision import Revision


def _change(text: str, action: Action, *key: str, old: Any = None, new: Any = None) -> Change:
    return Change(action=action, key=key, old=old, new=new, wording=lambda _: text, loosens=True)


def as_it_was(old: Revision, new: Ship) -> tuple[Ship, list[Change]]:
    """The new ship with the saved criteria and settings, and those that cannot be put back."""
    settings, unreadable = dict(new.settings), []
    for entry in old.head["criteria"]:
        id, criterion = entry["id"], registry.find(entry["id"])
        if isinstance(criterion, registry.Broken) or entry["version"] is None:
            continue
        try:
            criterion.settings.model_validate(entry["settings"])
            settings[id] = entry["settings"]
        except ValueError:
            text = f"{id}: the saved settings are not those of this version"
            unreadable.append(_change(text, "changed", "settings", id))
    criteria = (*(entry["id"] for entry in old.head["criteria"]), *old.head["left_out"])
    return new.model_copy(update={"criteria": criteria, "settings": settings}), unreadable


def new_versions(old: Revision, new: Revision) -> Iterator[Change]:
    versions = {entry["id"]: entry["version"] for entry in old.head["criteria"]}
    for entry in new.head["criteria"]:
        id, before, after = entry["id"], versions.get(entry["id"]), entry["version"]
        if None not in (before, after) and before != after:
            text = f"Criterion {id}: version {before} -> {after}, so its method is not the same"
            yield _change(text, "changed", "criteria", id, "version", old=before, new=after)


def dropped_cases(old: Revision, new: Assessment) -> Iterator[Change]:
    """Only a load case that governed somewhere is known to have been there."""
    ship = new.ship
    loads = [load for entry in ship.plates for load in entry.loads]
    kept = {case.name for case in ship.load_cases} | {load.name for load in loads}
    kept |= {load.name for cylinder in ship.cylinders for load in cylinder.loads}
    for name in dict.fromkeys(reading.load_case for reading in old.readings.values()):
        if name is not None and name not in kept:
            yield _change(f"Load case '{name}': dropped", "removed", "load_cases", name, old=name)


def new_waivers(checks: list[CheckChange]) -> Iterator[Change]:
    """Only a waiver that applies can be told from the results."""
    for check in checks:
        if check.new_status == "waived" and (
            check.old_status != "waived" or check.change == "worse"
        ):
            name = f"of {check.criterion} {check.check}, {check.element}"
            if check.old_status != "waived":
                yield _change(f"Waiver {name}: added", "added", "waivers", name)
            else:
                yield _change(f"Waiver {name}: now covers more", "changed", "waivers", name)
