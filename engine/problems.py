"""What is wrong with an input, and where."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One fault in an input, with how to mend it."""

    message: str
    file: str | None = None
    line: int | None = None
    key: str | None = None

    def __str__(self) -> str:
        where = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return ": ".join(part for part in (where, self.key, self.message) if part)


class InputError(ValueError):
    """The input cannot be assessed. `problems` lists everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Invalid(ValueError):
    """Faults found by a validator, each with its path below the thing validated."""

    def __init__(self, faults: Iterable[tuple[KeyPath, str]]) -> None:
        self.faults = list(faults)
        super().__init__("; ".join(message for _, message in self.faults))


def refuse(faults: Iterable[tuple[KeyPath, str]]) -> None:
    """Raise `Invalid` if there are any faults."""
    if found := list(faults):
        raise Invalid(found)


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """The message for a name that does not exist, with the nearest that does."""
    names = {candidate.casefold(): candidate for candidate in known}
    start = f"unknown {what} '{name[:80]}'"
    if nearest := difflib.get_close_matches(name[:80].casefold(), names, n=1, cutoff=0.5):
        return f"{start}; did you mean '{names[nearest[0]]}'?"
    if not names:
        return f"{start}; there is none to choose from"
    listed = list(names.values())
    return f"{start}; choose from {', '.join(listed[:25])}{', ...' if len(listed) > 25 else ''}"
