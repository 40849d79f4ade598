"""No changed input may go unlisted, whatever keys the ship file gains."""

import copy

import pytest
import yaml

from hullcheck.engine import InputError, from_dict
from hullcheck.engine.comparison.differences import differences
from tests.helpers import CASES, ROOT


def leaves(tree, path=()):
    if isinstance(tree, dict | list):
        for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(value, (*path, key))
    else:
        yield path, tree


OTHER = {"A": "D", "AH32": "AH36", "hogging": "sagging", "sagging": "hogging", "port": "starboard"}
OTHER |= {
    "positive": "negative",
    "negative": "positive",
    "outboard": "inboard",
    "inside": "outside",
}
OTHER |= {"core": "iacs", "iacs": "pressure-hull", "girder": "other", "5083-H116": "6082-T6"}


def mutations(value):
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int | float):
        return [value * 0.999 or 0.001, value * 1.001, value - 1]
    digit = next((c for c in value if c in "12345678"), None)
    return [
        OTHER.get(value) or (value.replace(digit, str(int(digit) + 1), 1) if digit else f"{value}2")
    ]


def mutated(tree, path, value):
    tree = copy.copy(tree)
    tree[path[0]] = mutated(tree[path[0]], path[1:], value) if path[1:] else value
    return tree


FILES = [*(ROOT / "examples").glob("*.yaml"), *CASES.glob("*.yaml")]
FILES = sorted(file for file in FILES if file.stem != "tanker-b")


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_no_changed_leaf_goes_unlisted(file, monkeypatch):
    # Building each mutated section would take minutes, and the differences do not need it.
    monkeypatch.setattr("hullcheck.engine.reading.validate._geometry_faults", lambda *_: ())
    monkeypatch.setattr("hullcheck.engine.reading.validate.cross_faults", lambda _: ())
    tree = yaml.safe_load(file.read_text())
    old, tried, every = from_dict(tree), 0, list(leaves(tree))
    for path, value in every:
        for other in mutations(value):
            try:
                new = from_dict(mutated(tree, path, other))
            except InputError:
                continue
            if new != old:
                changes = differences(old, new).changes
                assert changes, (path, value, other)
                assert all(change.text and change.wording("us") for change in changes)
                assert all(change.to_dict()["key"] for change in changes)
                tried += 1
                break
    assert tried > 0.7 * len(every)
