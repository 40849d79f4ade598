"""A designer's words for the parts of a ship file."""

from collections.abc import Hashable
from typing import Any

from pydantic import BaseModel

from ..ship.loads import LoadCase
from ..ship.section import Panel, Section, Strake
from ..ship.waivers import Waiver
from ..units import System
from .change import Trail
from .value_words import words
from .values import SCANTLING, Form, key_of, stated

_SUBJECTS = {"ship": "Ship", "report": "Report"}
_UNSAID = ("value", "strakes", "stiffeners", "panels", "settings", "surroundings")
_WORDS = {
    "add": "on",
    "fills": "fill of",
    "contents": "of",
    "pressures": "pressure on",
    "loads": "load",
    "criteria": "criterion",
}
_REFERENCES = ("section", "panel", "compartment", "side", "strake", "longitudinal")
_MOST_LETTERS = 160


def field_trail(trail: Trail, model: BaseModel, name: str) -> Trail:
    key = key_of(type(model), name)
    if not trail.key and key in _SUBJECTS:
        return trail.into(key).about(_SUBJECTS[key])
    unsaid = key in _UNSAID or (key == "thickness" and isinstance(model, Panel | Strake))
    return trail.into(key, "" if unsaid else _WORDS.get(key))


def entry_trail(trail: Trail, name: str, one_section: bool) -> Trail:
    """From a list to its entry of that name."""
    key, at = trail.key[-1], trail.into(name, "") if name else trail
    noun = _WORDS.get(key) or key.replace("_", " ").removesuffix("s")
    if key == "panels":
        alone = one_section and trail.key[0] == "sections"
        return at.about(name if alone else f"{trail.subject}/{name}")
    if trail.key in (("sections",), ("settings",)):
        return at.about(name)
    if len(trail.key) == 1:
        return at.about(f"{noun.capitalize()} {repr(name) if key == 'load_cases' else name}")
    return at._replace(words=(*trail.words[:-1], f"{noun} {name}," if name else noun))


def identity(entry: BaseModel) -> Hashable:
    """Entries without a name are paired only where this is the same."""
    if isinstance(entry, Waiver):
        return label(entry.model_copy(update={"position": None})), entry.both_sides
    return label(entry)


def label(entry: BaseModel) -> str:
    """What an entry without a name is about."""
    if isinstance(entry, Waiver):
        return f"of {entry.criterion} {entry.check}, {entry.place}"
    parts = [(key, getattr(entry, key, None)) for key in _REFERENCES]
    return " ".join(f"{k} {v}" if isinstance(v, int) else str(v) for k, v in parts if v is not None)


def summary(entry: Any, form: Form, trail: Trail, system: System, *, added: bool) -> str:
    """Of an entry that only one revision has."""
    if not added and (trail.key[0] == "criteria" or isinstance(entry, LoadCase)):
        return "dropped"
    done = "added" if added else "removed"
    if isinstance(entry, Waiver):
        return f"{done}, up to {entry.utilisation:g}, accepted by {entry.accepted_by}"
    if isinstance(entry, Panel):
        count = sum(len(group.positions) for group in entry.stiffeners)
        plating = " / ".join(words(t, SCANTLING, system) for t in entry.thicknesses)
        return f"panel {done}, {plating}" + f" with {count} longitudinals" * bool(count)
    if isinstance(entry, Section):
        return f"section {done}"
    if not isinstance(entry, BaseModel):
        return done if trail.key[0] == "criteria" else f"{done} ({words(entry, form, system)})"
    details = ", ".join(
        f"{key.replace('_', ' ')} " * (key != "value") + words(value, inner, system)
        for key, value, inner in stated(entry)
        if key not in ("name", *_REFERENCES)
    )
    return f"{done} ({details})" if 0 < len(details) <= _MOST_LETTERS else done
