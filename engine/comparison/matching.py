"""Which element of one revision an element of the other is: by name, then by position.

The names that count are those of sections, panels and entries. The number in `longitudinal 3`
passes to another stiffener when one is put in before it, so it counts only after the position.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

import numpy as np

from ..arrays import Floats
from ..structure.elements import Place
from .renames import Renames

SAME_PLACE = 0.002
"""Of the section's size: about what rounding its dimensions can move an element."""
REACH = 0.6
"""Of the spacing: an element that is further from an old one is not that one moved."""

Matches = dict[Place, Place]
"""From the new to the old. The halves of a plate field that was divided both lead to it."""


def _renamed(place: Place, renames: Renames) -> Place:
    if place.section is None:
        return place._replace(element=renames.referred("element", place.element))
    section = renames.new_name(("sections",), place.section)
    start, rest = section, place.element.removeprefix(place.section)
    panel = place.panel and renames.new_name(("sections", section, "panels"), place.panel)
    if panel and rest.startswith(f"/{place.panel}/"):
        start, rest = f"{section}/{panel}", rest.removeprefix(f"/{place.panel}")
    return place._replace(element=start + rest, section=section, panel=panel)


def _grouped(
    key: Callable[[Place], Hashable], olds: Iterable[Place], news: Iterable[Place]
) -> dict[Hashable, tuple[list[Place], list[Place]]]:
    groups: dict[Hashable, tuple[list[Place], list[Place]]] = defaultdict(lambda: ([], []))
    for revision, places in enumerate((olds, news)):
        for place in places:
            groups[key(place)][revision].append(place)
    return groups


def _points(places: Sequence[Place]) -> Floats:
    return np.array([place.position for place in places], dtype=float).reshape(-1, 2)


def _nearest(
    olds: Sequence[Place], news: Sequence[Place], reach: float, *, shared: bool = False
) -> Matches:
    points, candidates = _points(olds), []
    for j, new in enumerate(news):
        distance = np.hypot(*(points - np.array(new.position)).T)
        for i in np.flatnonzero(distance <= reach).tolist():
            old = olds[i]
            rank = old.panel != new.panel, round(distance[i], 3), old.element != new.element
            candidates.append((rank, i, j))
    matches: Matches = {}
    taken: set[int] = set()
    for _, i, j in sorted(candidates):
        if news[j] not in matches and (shared or i not in taken):
            matches[news[j]] = olds[i]
            taken.add(i)
    return matches


def _left(olds: Sequence[Place], news: Sequence[Place], matches: Matches) -> list[list[Place]]:
    taken = set(matches.values())
    return [[p for p in olds if p not in taken], [p for p in news if p not in matches]]


def _in_section(olds: list[Place], news: list[Place]) -> Matches:
    """Elements of one kind."""
    matches = {place: place for place in set(olds) & set(news)}
    size = np.ptp(_points(olds + news), axis=0).max()
    gone, come = _left(olds, news, matches)
    matches |= _nearest(gone, come, SAME_PLACE * size)
    whole = _grouped(lambda p: (p.panel, p.side), olds, ())
    for key, (gone, come) in _grouped(
        lambda p: (p.panel, p.side), *_left(olds, news, matches)
    ).items():
        if not (gone and come):
            continue
        by_name = {place.element: place for place in gone}
        if by_name.keys() == {place.element for place in come}:
            matches |= {place: by_name[place.element] for place in come}
            continue
        gaps = np.hypot(*np.diff(_points(sorted(whole[key][0], key=_along)), axis=0).T)
        reach = REACH * float(np.median(gaps)) if len(gaps) else np.inf
        if come[0].kind == "plate":
            matches |= _nearest(gone, come, reach, shared=True)
        matches |= _nearest(gone, come, reach)
    return matches


def _along(place: Place) -> tuple[int, str]:
    return len(place.element), place.element


def match(olds: Sequence[Place], news: Sequence[Place], renames: Renames | None = None) -> Matches:
    actual = {_renamed(place, renames) if renames else place: place for place in olds}
    matches: Matches = {}
    for before, after in _grouped(
        lambda p: (p.kind, p.section, None if p.position else p.element), actual, news
    ).values():
        if before and after:
            matches |= _in_section(before, after) if after[0].position else {after[0]: before[0]}
    return {new: actual[old] for new, old in matches.items()}


def renames_by_position(olds: Sequence[Place], news: Sequence[Place]) -> Renames:
    """For a revision of which only the results are known."""
    renames = Renames()
    sections = [{p.section for p in places if p.section} for places in (olds, news)]
    gone, come = sections[0] - sections[1], sections[1] - sections[0]
    if len(gone) == len(come) == 1:
        renames.names["sections",] = {gone.pop(): come.pop()}
    kept = {(p.section, p.panel) for p in news}
    known = {(p.section, p.panel) for p in (_renamed(old, renames) for old in olds)}
    votes = Counter(
        (new.section, old.panel, new.panel)
        for new, old in match(olds, news, renames).items()
        if (new.section, old.panel) not in kept and (new.section, new.panel) not in known
    )
    for (section, before, after), _ in votes.most_common():
        names = renames.names.setdefault(("sections", section or "", "panels"), {})
        if before and after and before not in names and after not in names.values():
            names[before] = after
    return renames
