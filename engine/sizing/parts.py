"""A ship divided into parts that can be sized apart, each with what may be changed in it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.rows import FAIL, WAIVED
from ..ship.model import Ship
from ..ship.profiles import Profile
from ..structure.network import components
from .floors import minimum_thickness, reference_length, slender_thickness
from .options import subjects_by_name
from .scantlings import Element, Inventory, Member, Scantling, Subject, element_of, inventory
from .source import Spot, find_spots
from .variables import Variable

IN_A_TABLE = "Not changed, as they come from a table; change them there"
GAUGED = "Not changed, as they are gauged; check --remedies says what to renew"
SHARED = "Not changed, as an alias shares them with something that cannot be sized"
NOT_PLAIN = "Not changed, as they are not written plainly on one line"
UNCHECKED = "Not reduced, as a check on them could not be made, or none applies"
WAIVED_THERE = "Not reduced, as a failure on them is waived"
IN_A_HOUSE = "Not reduced, as a deckhouse's own plating and stiffeners are not checked"
CURVED = "Not reduced, as unstiffened curved plating has no slenderness limit to hold it"
BELOW_FLOOR = "Drawn below the minimum thickness or the slenderness limit, and not raised for that"


class Part(NamedTuple):
    subjects: list[Subject]
    members: dict[Element, Member]
    variables: list[Variable]


Notes = dict[str, list[Scantling]]


def divide(first: Assessment, text: str, *, reduce: bool) -> tuple[list[Part], Notes]:
    """The parts, and the scantlings that are left alone, by the reason."""
    ship = first.ship
    named = subjects_by_name(ship)
    found = {subject: inventory(ship, subject) for subject in named.values()}
    notes: Notes = {}
    floors = _floors(first, found, notes) if reduce else {}
    variables = list(_variables(found, text, floors, notes))

    number = {subject: n for n, subject in enumerate(found)}
    links = list(_links(ship, named, variables))
    part_of = components(len(found), [(number[a], number[b]) for a, b in links]).tolist()
    parts = [Part([], {}, []) for _ in set(part_of)]
    for subject, n in zip(found, part_of, strict=True):
        parts[n].subjects.append(subject)
        parts[n].members.update(found[subject].members)
    for variable in variables:
        parts[part_of[number[variable.scantlings[0].subject]]].variables.append(variable)
    return [part for part in parts if part.variables], notes


def _links(
    ship: Ship, named: Mapping[tuple[str, str], Subject], variables: Sequence[Variable]
) -> Iterator[tuple[Subject, Subject]]:
    for house in ship.deckhouses:
        if isinstance(house.hull, str):
            yield named["deckhouses", house.name], named["sections", house.hull]
    for variable in variables:
        yield from ((variable.scantlings[0].subject, s.subject) for s in variable.scantlings[1:])
    # Entries of `plates` are independent, but one assessment tries them all.
    yield from ((Subject("plates", 0), Subject("plates", n)) for n in range(len(ship.plates)))


def _variables(
    found: Mapping[Subject, Inventory], text: str, floors: Mapping[Scantling, float], notes: Notes
) -> Iterator[Variable]:
    spots = find_spots(text)
    sharing: dict[Spot, list[Scantling]] = {}
    for scantling in (s for each in found.values() for s in each.scantlings):
        if scantling.gaugings:
            notes.setdefault(GAUGED, []).append(scantling)
        elif spot := spots.get(scantling.path):
            sharing.setdefault(spot, []).append(scantling)
        else:
            reason = NOT_PLAIN if scantling.path in spots else IN_A_TABLE
            notes.setdefault(reason, []).append(scantling)
    for spot, scantlings in sharing.items():
        if len(scantlings) < spot.uses:
            notes.setdefault(SHARED, []).extend(scantlings)
        else:
            free = all(s in floors for s in scantlings)
            floor = max(floors[s] for s in scantlings) if free else None
            yield Variable(spot, tuple(scantlings), floor)


def _floors(
    first: Assessment, found: Mapping[Subject, Inventory], notes: Notes
) -> dict[Scantling, float]:
    """The least gross thickness of each scantling that may be reduced."""
    checked, unchecked, waived = _elements(first)
    floors, L2 = {}, reference_length(first.ship)
    for subject, each in found.items():
        barred = _made_of(each, unchecked)
        # The girder's checks bear on all of a section's plating, but say nothing of the rest.
        seen = {s for e, member in each.members.items() if e in checked for s in member.own}
        if subject.key == "sections" and not checked.isdisjoint(each.members):
            seen |= {s for s in each.scantlings if not isinstance(s.size, Profile)}
        barred |= set(each.scantlings) - seen
        accepted, slender = _made_of(each, waived), slender_thickness(first.ship, subject, each)
        for s in each.scantlings:
            if subject.key == "deckhouses":
                notes.setdefault(IN_A_HOUSE, []).append(s)
            elif s in barred or s in accepted:
                notes.setdefault(UNCHECKED if s in barred else WAIVED_THERE, []).append(s)
            elif slender.get(s) == np.inf:
                notes.setdefault(CURVED, []).append(s)
            else:
                floors[s] = max(minimum_thickness(s, L2), slender.get(s, 0.0)) + s.corrosion
                if (s.size.thinnest if isinstance(s.size, Profile) else s.size) < floors[s] - 1e-9:
                    notes.setdefault(BELOW_FLOOR, []).append(s)
    return floors


def _elements(first: Assessment) -> tuple[set[Element], set[Element], set[Element]]:
    """Those with any result, with a check that was not made, and with a waived one."""
    sets: tuple[set[Element], set[Element], set[Element]] = set(), set(), set()
    for rows in first.rows:
        masks = rows.status <= FAIL, rows.unchecked, rows.status == WAIVED
        for elements, mask in zip(sets, masks, strict=True):
            elements.update(element_of(rows.places[n]) for n in np.unique(rows.element[mask]))
    return sets


def _made_of(found: Inventory, elements: Collection[Element]) -> set[Scantling]:
    members = [member for element, member in found.members.items() if element in elements]
    return {s for member in members for s in member.own or found.scantlings}
