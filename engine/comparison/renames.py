"""The old revision in the new one's terms: its names, and the direction of its paths."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from ..ship.model import Ship
from ..ship.section import Drawing, Panel, Section
from .values import form_of, likeness

Key = tuple[str, ...]

_MOST_PAIRS = 40_000
_REFERS_TO = {
    "hull": ("sections",),
    "contents": ("compartments",),
    "elsewhere": ("load_cases",),
    "element": ("plates", "cylinders", "deckhouses"),
}
"""Otherwise `panel` and `panels` refer to an entry of `panels`, and so on."""


@dataclass
class Renames:
    names: dict[Key, dict[str, str]] = field(default_factory=dict)
    """For each list, by its key in the new revision: the old names that changed, and to what."""
    turned: dict[tuple[Key, str], Panel] = field(default_factory=dict)
    """The old panels whose path now runs the other way, by their list and new name."""
    _used: dict[str, set[str]] = field(default_factory=dict)
    _anywhere: dict[tuple[str, str], set[str]] = field(default_factory=dict)

    def add(self, key: Key, names: Mapping[str, str]) -> None:
        for old, new in names.items():
            self.names.setdefault(key, {})[old] = new
            self._anywhere.setdefault((key[-1], old), set()).add(new)

    def new_name(self, key: Key, name: str) -> str:
        return self.names.get(key, {}).get(name, name)

    def referred(self, key: str, name: str, section: str | None = None) -> str:
        """What a reference under that key reads in the new revision."""
        if section and (within := self.names.get(("sections", section, f"{key}s"), {}).get(name)):
            return within
        lists = _REFERS_TO.get(key, (key, f"{key}s"))
        if any(name in self._used.get(each, ()) for each in lists):
            return name
        found = {new for each in lists for new in self._anywhere.get((each, name), ())}
        tank, _, side = name.rpartition(" ")
        if not found and key in ("compartment", "contents") and side in ("port", "starboard"):
            return f"{self.referred(key, tank)} {side}"
        return found.pop() if len(found) == 1 else name


def is_named(entries: Any) -> bool:
    return isinstance(entries, tuple) and all(
        isinstance(entry, BaseModel) and isinstance(getattr(entry, "name", None), str)
        for entry in entries
    )


def differing(old: BaseModel, new: BaseModel) -> list[str]:
    """The keys whose values are not the same, the name aside."""

    def same(a: Any, b: Any, model: type[BaseModel], key: str) -> bool:
        if isinstance(a, BaseModel) and type(a) is type(b):
            return not differing(a, b)
        if isinstance(a, tuple) and isinstance(b, tuple) and a and isinstance(a[0], BaseModel):
            return len(a) == len(b) and all(same(x, y, model, key) for x, y in zip(a, b))  # noqa: B905
        return likeness(a, b, form_of(model, key)) != "different"

    model = type(old)
    keys = [key for key in model.model_fields if key != "name"]
    return [key for key in keys if not same(getattr(old, key), getattr(new, key), model, key)]


def _gaps(old: Panel, new: Panel) -> tuple[float, float]:
    """Between the ends of two paths, run the same way and run against each other."""
    (a, b), (c, d) = (old.path[0], old.path[-1]), (new.path[0], new.path[-1])
    return math.dist(a, c) + math.dist(b, d), math.dist(a, d) + math.dist(b, c)


def _distance(old: Any, new: Any) -> float | None:
    """How unlike two entries of different names are; None if one is not the other renamed."""
    if isinstance(old, Panel):
        gap = min(_gaps(old, new)) / max(old.girth, new.girth)
        return gap if gap < (0.25 if old.role == new.role else 0.02) else None
    keys = differing(old, new)
    if isinstance(old, Section):
        return len(keys) if "x" not in keys or "panels" not in keys else None
    # Other loads under another name are another load case, and the old one was dropped.
    movable = hasattr(old, "loads") or hasattr(old, "start")
    return len(keys) if len(keys) <= movable and "loads" not in keys else None


def _pair(old: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, str]:
    gone, come = [n for n in old if n not in new], [n for n in new if n not in old]
    many = len(gone) * len(come) > _MOST_PAIRS
    candidates = zip(gone, come, strict=False) if many else itertools.product(gone, come)
    scored = [(d, a, b) for a, b in candidates if (d := _distance(old[a], new[b])) is not None]
    paired: dict[str, str] = {}
    taken: set[str] = set()
    for _, a, b in sorted(scored, key=lambda entry: entry[0]):
        if a not in paired and b not in taken:
            paired[a] = b
            taken.add(b)
    return paired


def _by_name(value: Any) -> Mapping[str, Any] | None:
    if isinstance(value, dict) and all(isinstance(entry, BaseModel) for entry in value.values()):
        return value
    return {entry.name: entry for entry in value} if is_named(value) else None


def _find(old: BaseModel, new: BaseModel, key: Key, found: Renames) -> None:
    for name in type(old).model_fields:
        a, b, at = getattr(old, name), getattr(new, name), (*key, name)
        if isinstance(a, BaseModel) and type(a) is type(b):
            _find(a, b, at, found)
        elif (olds := _by_name(a)) and (news := _by_name(b)):
            found._used.setdefault(name, set()).update(news)
            found.add(at, paired := _pair(olds, news))
            for old_name, entry in olds.items():
                if (other := news.get(new_name := paired.get(old_name, old_name))) is None:
                    continue
                if isinstance(entry, Panel):
                    along, against = _gaps(entry, other)
                    if against < along:
                        found.turned[at, new_name] = entry
                elif isinstance(entry, Drawing) or entry != other:
                    _find(entry, other, (*at, new_name), found)


def _turned(panel: Panel) -> Panel:
    girth = panel.girth
    edges = [0.0, *panel.seams, girth]
    widths: list[float | None] = [end - start for start, end in itertools.pairwise(edges)]
    widths[0] = None
    strakes = [s.model_copy(update={"width": w}) for s, w in zip(panel.strakes, widths)]  # noqa: B905
    row = dict.fromkeys(("first", "spacing", "count"))
    groups = [
        group.model_copy(update=row | {"at": tuple(max(girth - at, 0.0) for at in group.positions)})
        for group in panel.stiffeners
    ]
    openings = [o.model_copy(update={"at": girth - o.at}) for o in panel.openings]
    return panel.model_copy(
        update={
            "path": panel.path[::-1],
            "strakes": tuple(strakes[::-1]),
            "stiffeners": tuple(groups),
            "openings": tuple(openings),
        }
    )


def _recounted(entry: Any, section: str | None, found: Renames) -> Iterator[tuple[str, int]]:
    """Strakes and longitudinals are referred to by their number along the path."""
    for (at, name), panel in found.turned.items():
        if name == entry.panel and section in (None, at[1]):
            counts = {
                "strake": len(panel.thicknesses),
                "longitudinal": sum(len(group.positions) for group in panel.stiffeners),
            }
            for key, count in counts.items():
                if number := getattr(entry, key, None):
                    yield key, count + 1 - number
            return


def _respelt(value: Any, key: Key, section: str | None, found: Renames) -> Any:
    if isinstance(value, str):
        return value if key[-1] == "name" else found.referred(key[-1], value, section)
    if isinstance(value, dict) and key[0] != "settings":
        renamed = {found.new_name(key, name): entry for name, entry in value.items()}
        return {found.referred(key[-1], name): entry for name, entry in renamed.items()}
    if isinstance(value, tuple) and value and is_named(value):
        return tuple(_entry(entry, key, section, found) for entry in value)
    if isinstance(value, tuple) and value and isinstance(value[0], str | BaseModel):
        return tuple(_respelt(entry, key, section, found) for entry in value)
    if not isinstance(value, BaseModel):
        return value
    if isinstance(own := getattr(value, "section", None), str):
        section = found.new_name(("sections",), own)
    parts = {name: _respelt(part, (*key, name), section, found) for name, part in value}
    value = value.model_copy(update={n: v for n, v in parts.items() if v != getattr(value, n)})
    if hasattr(value, "panel"):
        return value.model_copy(update=dict(_recounted(value, section, found)))
    return value


def _entry(entry: Any, key: Key, section: str | None, found: Renames) -> Any:
    name = found.new_name(key, entry.name)
    entry = _respelt(entry, (*key, name), name if key == ("sections",) else section, found)
    return (_turned(entry) if (key, name) in found.turned else entry).model_copy(
        update={"name": name}
    )


def in_new_terms(old: Ship, new: Ship) -> tuple[Ship, Renames]:
    found, later = Renames(), Renames()
    _find(old, new, (), found)
    if not (found.names or found.turned):
        return old, found
    old = _respelt(old, (), None, found)
    # A renamed load case is the same only once the panels that it names have their new names.
    _find(old, new, (), later)
    for key, names in later.names.items():
        found.add(key, names)
    return (_respelt(old, (), None, later) if later.names else old), found


def without_straight_points(path: Sequence[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    kept = [path[0]]
    for point, following in itertools.pairwise(path[1:]):
        detour = math.dist(kept[-1], point) + math.dist(point, following)
        if not math.isclose(detour, math.dist(kept[-1], following), rel_tol=1e-14):
            kept.append(point)
    return (*kept, path[-1])
