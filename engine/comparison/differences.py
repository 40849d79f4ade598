"""Two revisions walked together, key by key.

The walk follows the models' own fields, so a key that is added to the ship file is compared
without a word here. What is special here only takes away other spellings, or finds better words.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from ..plugin import registry
from ..ship.model import Ship
from ..ship.plates import WeldZone
from ..ship.section import Panel, Strake
from ..ship.waivers import Waiver
from ..units import System
from .blend import ABSENT, Blend, of_mapping, of_model, of_parts
from .change import Change, Mark, Trail
from .defaults import Parents, is_inherited, passes_down, self_contained, spelt_alike
from .ledger import GIRTH_SLACK, Ledger
from .longitudinals import Longitudinals
from .renames import Renames, differing, in_new_terms, is_named, without_straight_points
from .value_words import words
from .values import Form, form_of
from .wording import entry_trail, field_trail, identity, label, summary

Both = tuple[Parents, Parents]
_IN_ANY_ORDER = ("expansion_joints", "holds", "panels", "at")
"""Lists of plain values whose order means nothing."""
_MOST_PAIRS = 2500


@dataclass(frozen=True)
class Differences:
    changes: list[Change]
    blend: Blend
    """Of the whole ship."""
    renames: Renames
    exact: bool
    """The blend of all the changes is the new revision, to the last figure."""


def differences(old: Ship, new: Ship) -> Differences:
    respelt, renames = in_new_terms(old, new)
    walk = _Walk(renames, one_section=len({s.name for s in (*respelt.sections, *new.sections)}) < 2)
    blend = walk.model(respelt, new, Trail(), ((), ()))
    exact = not (walk.ledger.rounded or renames.turned)
    return Differences([*walk.ledger.changes, *walk.renamed()], blend, renames, exact)


class _Walk:
    def __init__(self, renames: Renames, one_section: bool) -> None:
        self.ledger, self.renames, self.one_section = Ledger(), renames, one_section
        self.slack = 0.0

    def renamed(self) -> Iterator[Change]:
        for key, names in self.renames.names.items():
            for old, new in names.items():
                trail = Trail(key)
                if len(key) > 1:
                    trail = entry_trail(Trail(key[:1]), key[1], self.one_section)._replace(key=key)
                text = entry_trail(trail, old, self.one_section).says(f"renamed '{new}'")
                yield Change(
                    action="renamed",
                    key=(*key, new, "name"),
                    old=old,
                    new=new,
                    wording=lambda _, text=text: text,  # type: ignore[misc]
                )

    def value(self, old: Any, new: Any, form: Form, trail: Trail, parents: Both) -> Blend:
        if old == new:
            return Blend(old)
        if isinstance(old, BaseModel) and type(old) is type(new) and type(old) is not WeldZone:
            return self.model(old, new, trail, parents)
        if isinstance(old, dict) and isinstance(new, dict):
            return of_mapping(self.entries(old, new, form, trail, parents))
        if isinstance(old, tuple) and isinstance(new, tuple) and trail.key[0] != "settings":
            if is_named(old + new):
                olds, news = ({entry.name: entry for entry in each} for each in (old, new))
                return of_parts(list(self.entries(olds, news, form, trail, parents).values()))
            if all(isinstance(entry, BaseModel) for entry in old + new):
                return of_parts(list(self.unnamed(old, new, trail, parents)))
            if trail.key[-1] in _IN_ANY_ORDER:
                old, new = tuple(sorted(old)), tuple(sorted(new))
        slack = self.slack if trail.key[-1] in ("at", "width") else 0.0
        if self.ledger.same(old, new, form, slack):
            return Blend(old)
        strake = int(trail.key[-2]) - 1 if trail.key[2:5:2] == ("panels", "strakes") else None
        return self.ledger.record(trail, old, new, form, mark=Mark(strake=strake))

    def model(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        old, new = spelt_alike(old, new, *parents)
        if isinstance(old, Panel):
            self.slack = GIRTH_SLACK * ((trail.key[:-1], old.name) in self.renames.turned)
            old, new = _plated_alike(old, new)
        inner = (old, *parents[0]), (new, *parents[1])
        kind: Any = type(old)

        def field(name: str) -> Blend:
            a, b, at = getattr(old, name), getattr(new, name), field_trail(trail, old, name)
            if a != b and (special := _SPECIAL.get((kind, name))):
                return special(self, a, b, at, inner)
            return self.value(a, b, form_of(kind, name), at, inner)

        parts = {name: field(name) for name in kind.model_fields if not passes_down(old, name)}
        so_far = of_model(old, parts).old
        for name in kind.model_fields:
            if name not in parts and is_inherited(so_far, name):
                parts[name] = field(name)
        if isinstance(old, Panel):
            self.slack = 0.0
        return of_model(old, parts)

    def entry(self, old: Any, new: Any, form: Form, trail: Trail, parents: Both) -> Blend:
        if old is not ABSENT and new is not ABSENT:
            return self.value(old, new, form, trail, parents)
        old, new = self_contained(old, parents[0]), self_contained(new, parents[1])
        entry = new if old is ABSENT else old

        def wording(system: System) -> str:
            return summary(entry, form, trail, system, added=old is ABSENT)

        return self.ledger.record(trail, old, new, form, wording=wording)

    def entries(
        self, old: Mapping[str, Any], new: Mapping[str, Any], form: Form, at: Trail, parents: Both
    ) -> dict[str, Blend]:
        parts = {}
        for name in dict.fromkeys([*old, *new]):
            trail = entry_trail(at, str(name), self.one_section)
            parts[name] = self.entry(
                old.get(name, ABSENT), new.get(name, ABSENT), form, trail, parents
            )
        return parts

    def unnamed(
        self, old: tuple[Any, ...], new: tuple[Any, ...], trail: Trail, parents: Both
    ) -> Iterator[Blend]:
        """Entries are paired by what they refer to, and among those by how little they differ."""
        groups: dict[Hashable, tuple[list[Any], list[Any]]] = defaultdict(lambda: ([], []))
        for revision, entries in enumerate((old, new)):
            for entry in entries:
                groups[identity(entry)][revision].append(entry)
        for olds, news in groups.values():
            for a, b in _closest(olds, news):
                at = entry_trail(trail, label(a if b is ABSENT else b), self.one_section)
                yield self.entry(a, b, Form(), at, parents)

    def strakes(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        if len(old) != len(new):
            old, new = (
                tuple(s.model_copy(update={"material": _material(s, up)}) for s in strakes)
                for strakes, up in zip((old, new), parents, strict=True)
            )
            return self.ledger.record(
                trail._replace(words=("plating",)),
                old,
                new,
                wording=lambda units: f"{_plating(old, units)} -> {_plating(new, units)}",
            )
        at = [trail.into(str(n + 1), f"strake {n + 1}," * (len(old) > 1)) for n in range(len(old))]
        return of_parts([self.model(*each, parents) for each in zip(old, new, at, strict=True)])

    def stiffeners(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        return Longitudinals(self.ledger, trail, parents, self.slack).blend()

    def path(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        form = form_of(Panel, "path")
        if self.ledger.same(without_straight_points(old), without_straight_points(new), form):
            return Blend(old)
        return self.value(old, new, form, trail, parents)

    def criteria(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        olds, news = ({id: id for id in registry.expand(names)} for names in (old, new))
        return of_parts(list(self.entries(olds, news, Form(), trail, parents).values()))

    def settings(self, old: Any, new: Any, trail: Trail, parents: Both) -> Blend:
        olds, news = ({id: _settings(id, given) for id in (*old, *new)} for given in (old, new))
        return of_mapping(self.entries(olds, news, Form(), trail, parents))


_SPECIAL = {
    (Panel, "strakes"): _Walk.strakes,
    (Panel, "stiffeners"): _Walk.stiffeners,
    (Panel, "path"): _Walk.path,
    (Ship, "criteria"): _Walk.criteria,
    (Ship, "settings"): _Walk.settings,
}


def _settings(id: str, given: Mapping[str, Any]) -> Any:
    criterion, own = registry.find(id), given.get(id, {})
    return own if isinstance(criterion, registry.Broken) else criterion.settings.model_validate(own)


def _plated_alike(old: Panel, new: Panel) -> tuple[Panel, Panel]:
    """In strakes if either is. The last one's width counts only where both give it."""
    if not (old.strakes or new.strakes):
        return old, new
    both = [
        list(panel.strakes) or [Strake.model_construct(thickness=panel.thicknesses[0])]
        for panel in (old, new)
    ]
    if not all(strakes[-1].width for strakes in both):
        for strakes in both:
            strakes[-1] = strakes[-1].model_copy(update={"width": None})
    a, b = ({"thickness": None, "strakes": tuple(strakes)} for strakes in both)
    return old.model_copy(update=a), new.model_copy(update=b)


def _material(strake: Strake, parents: Parents) -> str | None:
    return strake.material or parents[0].material or parents[1].material


def _plating(strakes: tuple[Strake, ...], system: System) -> str:
    form = form_of(Strake, "thickness")
    return ", then ".join(
        f"{words(strake.thickness, form, system)} {strake.material}"
        + f" over {words(strake.width, form, system)}" * (strake is not strakes[-1])
        for strake in strakes
    )


def _closest(olds: list[Any], news: list[Any]) -> Iterator[tuple[Any, Any]]:
    if len(olds) * len(news) <= _MOST_PAIRS:
        scores = [
            (len(differing(a, b)), i, j) for i, a in enumerate(olds) for j, b in enumerate(news)
        ]
    else:
        scores = [(0, n, n) for n in range(min(len(olds), len(news)))]
    if olds and isinstance(olds[0], Waiver):
        # A waiver that moves accepts another failure: it is a new one.
        scores = [(n, i, j) for n, i, j in scores if "position" not in differing(olds[i], news[j])]
    gone, come = dict(enumerate(olds)), dict(enumerate(news))
    for _, i, j in sorted(scores):
        if i in gone and j in come:
            yield gone.pop(i), come.pop(j)
    yield from ((entry, ABSENT) for entry in gone.values())
    yield from ((ABSENT, entry) for entry in come.values())
