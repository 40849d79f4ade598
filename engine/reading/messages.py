"""pydantic's errors in a designer's words, placed at their line and key."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from ..problems import Invalid, KeyPath, Problem, unknown
from ..ship.fields import Misplaced
from ..tables.sheet import Origin

Fault = tuple[KeyPath, str]

_TABLE = re.compile(r"(?i)\.(csv|tsv|xlsx)$")
_MAPPING = "expected keys and values, as in {key: value}"
_LIST = "expected a list: [a, b], or one entry a line, each starting with '-'"
_WHOLE = "expected a whole number"
_EITHER = "expected true or false"
_PLAIN = {
    "model_type": _MAPPING,
    "dict_type": _MAPPING,
    "tuple_type": _LIST,
    "list_type": _LIST,
    "int_parsing": _WHOLE,
    "int_type": _WHOLE,
    "int_from_float": _WHOLE,
    "bool_parsing": _EITHER,
    "bool_type": _EITHER,
    "string_type": "expected text",
}


def faults_of(error: ValidationError, under: KeyPath = ()) -> Iterator[Fault]:
    for details in error.errors(include_url=False):
        path = (*under, *details["loc"])
        cause = details.get("ctx", {}).get("error")
        if isinstance(cause, Invalid):
            yield from (((*path, *below), message) for below, message in cause.faults)
        elif details["type"] == "missing" and isinstance(path[-1], str):
            yield path[:-1], f"'{path[-1]}' is missing; add it"
        elif (
            details["type"] == "too_short" and len(details["input"]) >= details["ctx"]["min_length"]
        ):
            continue  # Short only because its entries were refused, which is reported already.
        else:
            yield path, _message(details)


def _message(details: ErrorDetails) -> str:
    kind, given, context = details["type"], details["input"], details.get("ctx", {})
    if isinstance(given, Misplaced):
        key = str(details["loc"][-1])
        hinted = given.hint and f"unknown key '{key}'; {given.hint}"
        return hinted or unknown("key", key, sorted(given.known))
    if given is None or given == "":
        return "has no value; give one or remove the key"
    if kind in ("tuple_type", "model_type") and isinstance(given, str) and _TABLE.search(given):
        return f"a table is named as {{file: {given}}}, under a key that takes one"
    if kind == "value_error":
        return str(context["error"])
    if kind == "literal_error":
        choices = context["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return unknown("choice", str(given), choices)
    if kind == "missing" or (kind == "too_long" and context["max_length"] == 2):
        return "expected a pair such as [9.5, 0]; in brackets, write decimals with a point"
    if kind == "too_short":
        return f"needs at least {context['min_length']}, but has {context['actual_length']}"
    if kind == "too_long":
        return f"is past the limit of {context['max_length']} entries"
    return _PLAIN.get(kind) or details["msg"].replace("Input should", "must")


def place(tree: Any, fault: Fault, file: str | None) -> Problem:
    """Follow the path as far as the tree goes, calling list entries by their names.

    What came from a table knows its cell, and that is then the place.
    """
    (path, message), node, line, key = fault, tree, 1 if file else None, ""
    cell = _cell(node, path)
    for depth, step in enumerate(path, 1):
        if isinstance(node, dict) and isinstance(step, int) and step < len(node):
            step = list(node)[step]  # A mapping that the model reads as a list.
        if isinstance(node, dict) and step in node:
            key += f".{step}"
        elif isinstance(node, list | tuple) and isinstance(step, int) and step < len(node):
            name = node[step].get("name") if isinstance(node[step], dict) else None
            key += f"[{name if isinstance(name, str) and name else step + 1}]"
        else:
            continue
        if hasattr(node, "lines"):
            line = node.lines[step]
        node = node[step]
        cell = _cell(node, path[depth:]) or cell
    if cell and cell.row:
        return cell.problem(message)
    return Problem(message, file, None if cell else line, key.lstrip(".") or None)


def _cell(node: Any, below: KeyPath) -> Origin | None:
    return node.locate(below) if hasattr(node, "locate") else None
