"""Failures gathered into findings: neighbouring elements that fail the same check are one."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.rows import FAIL, Rows
from ..structure.elements import Place
from . import text
from .drawing.section import element_number

MOST_SINGLE = 8
"""Entries of `plates` have no neighbours. More than this many failing one check are one finding."""


class Member(NamedTuple):
    """A failing row."""

    utilisation: float
    place: Place
    case: str | None
    rows: Rows
    row: int


def failure_groups(assessment: Assessment) -> list[list[Member]]:
    """Worst first, as are the members of each."""
    alike: dict[tuple[str | None, ...], list[Member]] = {}
    for rows in assessment.rows:
        for row in np.flatnonzero(rows.status == FAIL).tolist():
            place = rows.places[rows.element[row]]
            key = rows.criterion, rows.check, place.kind, place.section, place.panel
            member = Member(float(rows.utilisation[row]), place, rows.case[row], rows, row)
            alike.setdefault(key, []).append(member)
    groups = [sorted(g, key=_rank) for members in alike.values() for g in _neighbours(members)]
    return sorted(groups, key=lambda group: _rank(group[0]))


def _rank(member: Member) -> float:
    # Port and starboard differ only by rounding, which must not decide which is shown.
    return -round(member.utilisation, 10)


def _neighbours(members: list[Member]) -> Iterator[list[Member]]:
    if members[0].place.panel is None:
        by_element: dict[str, list[Member]] = {}
        for member in members:
            by_element.setdefault(member.place.element, []).append(member)
        yield from by_element.values() if len(by_element) <= MOST_SINGLE else [members]
        return
    group: list[Member] = []
    for member in sorted(members, key=_number):
        if group and _number(member) > _number(group[-1]) + 1:
            yield group
            group = []
        group.append(member)
    yield group


def _number(member: Member) -> int:
    return element_number(member.place.element)


def extent(places: Sequence[Place]) -> str:
    """Such as "Midship / Deck / plates 3–7 port and starboard", for places on one panel."""
    first, distinct = places[0], list(dict.fromkeys(places))
    if first.panel is None:
        return text.listed([place.element for place in distinct], 4)
    sides: dict[str, list[str]] = {}
    for side in ("port", "starboard", "centre"):
        if numbers := [element_number(p.element) for p in distinct if p.side == side]:
            sides.setdefault(text.ranges(numbers), []).append(side)
    parts = "; ".join(f"{numbers} {text.listed(names)}" for numbers, names in sides.items())
    several = len({element_number(place.element) for place in distinct}) > 1
    return f"{first.section} / {first.panel} / {first.kind}{'s' * several} {parts}"
