"""Where the scantlings stand in a ship file's text, and that text with other sizes.

Only the characters of the sizes are replaced, so comments, order and layout stay as they are.
"""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import yaml

from ..problems import KeyPath
from ..ship.numbers import split_quantity, unit_size
from ..ship.profiles import Profile
from ..units import Quantity
from .change import number, profile_name
from .scantlings import Size
from .steps import Grid, dimensions

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?|\.\d+")
_PROFILE_UNIT = re.compile(r"(?i)(?<![a-z])(mm|cm|m|in|ft)\b")


@dataclass(frozen=True)
class Spot:
    """One written value. Aliases and merged keys give several scantlings the same spot."""

    start: int
    text: str
    uses: int
    """How many values of the file it stands for."""

    def grid(self, size: Size) -> Grid:
        if not isinstance(size, Profile):
            unit = split_quantity(self.text)[1]
            return Grid(unit_size(unit, Quantity.SCANTLING) if unit else 1.0)
        return Grid(Quantity.SCANTLING.factors[self._profile_unit or "mm"])

    @property
    def _profile_unit(self) -> str:
        return "".join(_PROFILE_UNIT.findall(self.text)[-1:]).lower()

    def spelt(self, old: Size, new: Size) -> str:
        """`new`, in the unit and the manner in which `old` is written here."""
        unit, comma = self.grid(old).unit, "," if re.search(r"\d,\d", self.text) else "."
        if not isinstance(new, Profile):
            digits = number(new, unit)
            # Three decimals after a comma could be read as thousands.
            digits = digits if re.search(r"\.\d{3}$", digits) else digits.replace(".", comma)
            return re.sub(r"^[-+]?[\d.,]+(?:[eE][-+]?\d+)?", digits, self.text)
        assert isinstance(old, Profile)
        count = 2 if old.kind in ("flat", "bulb") else 4
        usual = [(0, 2, 1, 3)] * (old.kind == "angle")
        for order in (*usual, *itertools.permutations(range(count))):
            if _same(self._with_numbers(old, order, unit, comma), old) and _same(
                text := self._with_numbers(new, order, unit, comma), new
            ):
                return text
        return f"{profile_name(new, unit)} {self._profile_unit or 'mm'}".removesuffix(
            " mm" * _same(profile_name(new), new)
        )

    def _with_numbers(
        self, profile: Profile, order: tuple[int, ...], unit: float, mark: str
    ) -> str:
        sizes = [number(dimensions(profile)[n], unit).replace(".", mark) for n in order]
        if len(_NUMBER.findall(self.text)) != len(sizes):
            return ""
        return _NUMBER.sub(lambda _: sizes.pop(0), self.text)


def _same(text: str, profile: Profile) -> bool:
    try:
        read = Profile.parse(text)
    except ValueError:
        return False
    pairs = zip(dimensions(read), dimensions(profile), strict=True)
    return read.kind == profile.kind and all(abs(a - b) < 1e-3 for a, b in pairs)


def find_spots(text: str) -> dict[KeyPath, Spot | None]:
    """Every value by its path; None for one that is not written out plainly on one line."""
    found = dict(_scalars(yaml.compose(text, _LOADER), (), None))
    uses = Counter(id(node) for node, _ in found.values())
    spots: dict[KeyPath, Spot | None] = {}
    for path, (node, rest) in found.items():
        if path[-1] in ("thickness", "profile"):
            # Counted from the end, since an anchor or a tag may stand before the value.
            start = node.end_mark.index - len(node.value) - bool(node.style)
            value = node.value + (f",{rest}" if rest else "")
            plain = text[start : start + len(value)] == value and node.style not in ("|", ">")
            lead = len(value) - len(value.lstrip())
            spots[path] = Spot(start + lead, value.strip(), uses[id(node)]) if plain else None
    return spots


def _scalars(node: Any, path: KeyPath, rest: str | None) -> Iterator[tuple[KeyPath, Any]]:
    if isinstance(node, yaml.ScalarNode):
        yield path, (node, rest)
    elif isinstance(node, yaml.SequenceNode):
        for index, item in enumerate(node.value):
            yield from _scalars(item, (*path, index), None)
    else:
        for key, (value, cut) in _entries(node).items():
            yield from _scalars(value, (*path, key), cut)


def _entries(mapping: Any) -> dict[str, tuple[Any, str | None]]:
    """With merged keys, and with what YAML cut off a value at its decimal comma."""
    own: dict[str, tuple[Any, str | None]] = {}
    merged: dict[str, tuple[Any, str | None]] = {}
    last, end = "", -2
    for key, value in mapping.value:
        if value.value == "" and key.start_mark.index == end + 1 and key.value[:1].isdigit():
            node, cut = own[last]
            own[last] = node, f"{cut},{key.value}" if cut else key.value
            end = key.end_mark.index
        elif key.value == "<<":
            for source in reversed(
                value.value if isinstance(value, yaml.SequenceNode) else [value]
            ):
                merged |= _entries(source)
        else:
            last, end = key.value.strip(), value.end_mark.index
            own[last] = value, None
    return merged | own


def rewrite(text: str, replacements: Mapping[Spot, str]) -> str:
    parts, done = [], 0
    for spot in sorted(replacements, key=lambda spot: spot.start):
        parts += [text[done : spot.start], replacements[spot]]
        done = spot.start + len(spot.text)
    return "".join(parts) + text[done:]
