"""What the import guessed, skipped or found implausible."""

from typing import Literal

Heading = Literal["To mend", "Skipped", "Implausible", "Guessed"]
_HEADINGS: tuple[Heading, ...] = ("To mend", "Skipped", "Implausible", "Guessed")
_NAMES_SHOWN = 12
_LONGEST_NAME = 80


def plain(text: str) -> str:
    """A name from the model as one printable line, safe in a comment and on a terminal."""
    printable = "".join(c if c.isprintable() else " " for c in text[: 4 * _LONGEST_NAME])
    return " ".join(printable.split())[:_LONGEST_NAME].strip()


class Notes:
    """Each remark once, with the names of the parts that it concerns."""

    def __init__(self) -> None:
        self._parts: dict[tuple[Heading, str], dict[str, None]] = {}

    def add(self, heading: Heading, text: str, part: str = "") -> None:
        parts = self._parts.setdefault((heading, text), {})
        if part:
            parts[part] = None

    def lines(self) -> list[str]:
        lines = []
        for heading, text in sorted(self._parts, key=lambda key: _HEADINGS.index(key[0])):
            parts = list(self._parts[heading, text])
            names = ", ".join(parts[:_NAMES_SHOWN])
            if len(parts) > _NAMES_SHOWN:
                names += f" and {len(parts) - _NAMES_SHOWN} more"
            lines.append(f"{heading}: {text}" + (f" ({names})." if names else "."))
        return lines
