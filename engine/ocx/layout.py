"""The text of an imported ship file, laid out as a person would write it."""

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

_WIDTH = 100
_PLAIN = re.compile(r"[A-Za-z][\w .+/()-]*(?<! )|[\d.]+ (?:mm|deg)", re.ASCII)
_NOT_TEXT = re.compile(r"y|n|yes|no|on|off|true|false|null", re.IGNORECASE)
_LISTED = ("sections", "panels", "strakes", "stiffeners", "openings", "materials", "ship")
_LOAD_CASES = """\
# The model holds no loads. Add them like this (moments in kNm, draught in m):
# load_cases:
#   - {name: Hogging, still_water_moment: 100000, wave_moment: hogging, draught: 5}
#   - {name: Sagging, still_water_moment: -100000, wave_moment: sagging, draught: 5}
"""


def ship_text(ship: dict[str, Any], title: str, notes: list[str]) -> str:
    comments = _comment(title, "# ", "# ")
    comments += [line for note in notes for line in _comment(note, "# - ", "#   ")]
    return "\n".join([*comments, *_block(ship, "")]) + "\n" + _LOAD_CASES


def _comment(text: str, first: str, rest: str) -> list[str]:
    printable = "".join(c if c.isprintable() else " " for c in text)
    return textwrap.wrap(
        printable, _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )


def _block(mapping: dict[str, Any], indent: str) -> Iterator[str]:
    for key, value in mapping.items():
        head = f"{indent}{key}:"
        if key == "path":
            # No-break spaces keep a point on one line.
            points = " ".join(f"{_flow(point)},".replace(" ", "\xa0") for point in value)
            lines = textwrap.wrap(
                f"[{points[:-1]}]", _WIDTH - len(head) - 2, break_on_hyphens=False
            )
            yield f"{head} " + f"\n{' ' * (len(head) + 2)}".join(lines).replace("\xa0", " ")
        elif key not in _LISTED:
            yield f"{head} {_flow(value)}"
        elif isinstance(value, dict):
            yield head
            yield from (f"{indent}  {_flow(k)}: {_flow(v)}" for k, v in value.items())
        else:
            yield head
            for item in value:
                inner = indent + "    "
                first, *rest = _block(item, inner) if "name" in item else [_flow(item)]
                yield from (f"{indent}  - {first.lstrip()}", *rest)


def _flow(value: object) -> str:
    match value:
        case dict():
            return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
        case list():
            return "[" + ", ".join(map(_flow, value)) + "]"
        case str() if _PLAIN.fullmatch(value) and not _NOT_TEXT.fullmatch(value):
            return value
        case float():
            return f"{value:.10g}"
    # JSON's strings are YAML's too.
    return json.dumps(value, ensure_ascii=False)
