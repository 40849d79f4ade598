"""YAML as dicts, lists and text, with line numbers.

Scalars stay text, because YAML's own typing reads NO as false and 1.10 as 1.1.
"""

import re
from collections.abc import Iterator
from typing import Any, NoReturn

import yaml

from ..problems import InputError, Problem

MOST_NESTING = 20
MOST_NODES = 1_000_000
"""With every alias expanded."""

_NO_BREAK = re.compile(r"(?m)(?:^|(?<=[:,-]))[ \xa0]+")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Keyed(dict[str, Any]):
    lines: dict[str, int]


class Listed(list[Any]):
    lines: list[int]


def parse_yaml(text: str, file: str) -> tuple[Any, list[Problem]]:
    """The tree, and the faults that did not stop the reading."""
    # Text pasted from a page or a mail has no-break spaces where YAML needs ordinary ones.
    text = _NO_BREAK.sub(lambda spaces: " " * len(spaces[0]), text) if "\xa0" in text else text
    try:
        builder = _Builder(text, file)
        return builder.document(), builder.problems
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        opened = error.context_mark
        reason = f"not valid YAML: {error.problem}"
        if opened and mark and opened.line != mark.line:
            reason += f" ({error.context} that starts on line {opened.line + 1})"
        advice = "check the indentation (spaces, not tabs), brackets and quotes"
        line = mark.line + 1 if mark else None
        raise InputError([Problem(f"{reason}; {advice}", file, line)]) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError([Problem("holds characters that are not text", file)]) from None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.file = file
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0
        self.problems: list[Problem] = []

    def document(self) -> Any:
        trees = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (tree := self.node(event, 0, "")) != "":
                trees.append(tree)
                if len(trees) > 1:
                    self.stop(event, "holds a second document after '---'; keep one ship a file")
        return trees[0] if trees else None

    def stop(self, event: Any, message: str) -> NoReturn:
        raise InputError([Problem(message, self.file, _line(event))])

    def node(self, event: Any, depth: int, key: str) -> Any:
        before, value = self.count, None
        self.count += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self.stop(event, f"*{event.anchor} refers to no anchor completed before it")
            value, size = self.anchors[event.anchor]
            self.count += size
        elif event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.stop(event, f"tags such as {event.tag} are not read; remove it")
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("null", "~") else event.value
        elif depth >= MOST_NESTING:
            self.stop(event, f"is nested past the limit of {MOST_NESTING} levels")
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(depth + 1, key)
        else:
            value = self.mapping(depth + 1)
        if self.count > MOST_NODES:
            self.stop(event, f"is past the limit of {MOST_NODES:,} values, with aliases expanded")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.count - before
        return value

    def sequence(self, depth: int, key: str) -> Listed:
        items, previous = Listed(), None
        items.lines = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth, ""))
            items.lines.append(_line(event))
            if key == "at" and _split_at_comma(previous, event) and _may_be_one(*items[-2:]):
                a, b = items[-2:]
                message = (
                    f"'{a},{b}' is ambiguous: write {a}.{b} for a decimal, no comma for "
                    "thousands, or a space after the comma for two positions"
                )
                self.problems.append(Problem(message, self.file, items.lines[-1], key))
                del items[-1], items.lines[-1]  # Or it would be refused again, as a position.
            previous = event
        return items

    def mapping(self, depth: int) -> Keyed:
        entries, merged, previous = Keyed(), Keyed(), None
        entries.lines, merged.lines = {}, {}
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if not isinstance(event, yaml.ScalarEvent):
                self.stop(event, "a key must be plain text; put text with { } or [ ] in quotes")
            key, line, following = event.value.strip(), _line(event), next(self.events)
            value = self.node(following, depth, key)
            if value == "" and _split_at_comma(previous, event):
                # YAML cut {thickness: 14,5 mm} in two at the decimal comma.
                entries[next(reversed(entries))] += f",{key}"
                following = event
            elif key == "<<":
                for source in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(source, Keyed):
                        self.stop(event, "'<<' merges only mappings")
                    merged.update(source)
                    merged.lines.update(source.lines)
            elif key in entries:
                message = f"duplicate key, first given on line {entries.lines[key]}; remove one"
                self.problems.append(Problem(message, self.file, line, key))
                following = None
            else:
                entries[key], entries.lines[key] = value, line
            previous = following
        for key in merged:
            if key not in entries:
                entries[key], entries.lines[key] = merged[key], merged.lines[key]
        return entries


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _split_at_comma(before: Any, after: Any) -> bool:
    """Whether two unquoted scalars were written as digits, a comma and digits, without a space."""
    return (
        all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, after))
        and after.start_mark.index == before.end_mark.index + 1
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )


def _may_be_one(whole: str, rest: str) -> bool:
    """820,5 and 1,250 may be one number; 600,1200 and 300,900 are positions in order."""
    digits = re.split(r"[^\d.]", rest)[0]
    if not (whole.isdecimal() and digits.isdecimal()) or (
        whole == "0" != digits[:1] and len(digits) > 2
    ):
        return False
    return len(digits) < 3 or (len(digits) == 3 and (len(whole) < 3 or digits <= whole[:3]))
