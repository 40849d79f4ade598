"""One changed input."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from ..units import System
from .values import Form, plain

Action = Literal["changed", "added", "removed", "renamed"]
SUBJECTS = ("sections", "plates", "cylinders", "deckhouses")
"""The lists whose entries are assessed."""


class Trail(NamedTuple):
    """Where in the ship file something is, as keys and in words."""

    key: tuple[str, ...] = ()
    """With the names of entries in place of their numbers."""
    subject: str = ""
    words: tuple[str, ...] = ()

    def into(self, key: str, word: str | None = None) -> "Trail":
        word = key.replace("_", " ") if word is None else word
        return Trail((*self.key, key), self.subject, (*self.words, word) if word else self.words)

    def about(self, subject: str) -> "Trail":
        return Trail(self.key, subject)

    def says(self, text: str) -> str:
        said = " ".join(filter(None, (*self.words, text)))
        return f"{self.subject}: {said}" if self.subject else said[:1].upper() + said[1:]


class Mark(NamedTuple):
    """The parts of a panel that a change touches, for the drawing."""

    plating: bool = True
    strake: int | None = None
    old_feet: tuple[float, ...] = ()
    """The girths of longitudinals."""
    new_feet: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Change:
    """Only `text`, `action`, `key`, `loosens` and `to_dict` are public."""

    action: Action
    key: tuple[str, ...]
    loosens: bool = False
    """It asks less of the structure: a limit, a criterion, a load case or a waiver."""
    old: Any = field(default=None, repr=False)
    """In internal units, as is `new`."""
    new: Any = field(default=None, repr=False)
    form: Form = field(default=Form(), repr=False)
    wording: Callable[[System], str] = field(repr=False)
    mark: Mark = field(default=Mark(), repr=False)
    number: int = field(default=-1, repr=False)
    """By which a blend of the two revisions takes it; -1 for what no blend can leave out."""

    @property
    def text(self) -> str:
        return self.wording("si")

    @property
    def section(self) -> str | None:
        return self.key[1] if self.key[0] == "sections" else None

    @property
    def panel(self) -> str | None:
        return self.key[3] if self.section and self.key[2:3] == ("panels",) else None

    def loosening(self) -> "Change":
        return replace(self, loosens=True)

    def to_dict(self) -> dict[str, Any]:
        numeric = isinstance(self.old, float) or isinstance(self.new, float)
        return {
            "text": self.text,
            "action": self.action,
            "key": list(self.key),
            "section": self.section,
            "panel": self.panel,
            "old": plain(self.old, self.form),
            "new": plain(self.new, self.form),
            "unit": self.form.unit if numeric else None,
            "loosens": self.loosens,
        }
