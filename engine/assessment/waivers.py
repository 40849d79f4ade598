"""Waivers applied to the results, and what became of each."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ..arrays import Mask
from ..plugin.registry import SETS, Broken
from ..problems import unknown
from ..ship.model import Ship
from ..ship.waivers import Waiver
from ..structure.elements import Kind, Place
from ..structure.section import structure_of
from .locate import Nowhere, kind_at, locate
from .rows import FAIL, WAIVED, Rows
from .runner import Run

State = Literal["applied", "exceeded", "not-needed", "not-checked", "unmatched"]
NEVER_WAIVED = "past buckling, which a waiver does not cover"


@dataclass(frozen=True)
class WaiverUse:
    """A waiver, and what it did."""

    waiver: Waiver
    state: State
    detail: str
    """The state in words, with the reason."""
    elements: tuple[str, ...] = ()
    """Those that it reached."""
    utilisation: float | None = None
    """The highest among them."""

    def __str__(self) -> str:
        waiver = self.waiver
        return f"Waiver of {waiver.criterion} {waiver.check}, {waiver.place}: {self.detail}"


def apply_waivers(
    ship: Ship, runs: Mapping[str, Run | Broken], given: Sequence[Rows], left_out: Collection[str]
) -> tuple[tuple[Rows, ...], tuple[WaiverUse, ...]]:
    """Each waiver is judged against the results as given, so that their order does not matter."""
    rows, uses = list(given), []
    for waiver in ship.waivers:
        run = runs.get(waiver.criterion)
        if isinstance(run, Broken) or waiver.criterion in left_out:
            uses.append(WaiverUse(waiver, "not-checked", "its criterion was not run."))
            continue
        try:
            reached = _reach(ship, run, waiver, given)
        except Nowhere as why:
            uses.append(WaiverUse(waiver, "unmatched", f"matches nothing: {why}."))
            continue
        for n, mask in reached.items():
            rows[n] = _waive(rows[n], mask & (given[n].status == FAIL), waiver)
        uses.append(_use(waiver, [given[n].take(np.flatnonzero(m)) for n, m in reached.items()]))
    return tuple(rows), tuple(uses)


def _reach(ship: Ship, run: Run | None, waiver: Waiver, rows: Sequence[Rows]) -> dict[int, Mask]:
    """By index into `rows`, the results at the waiver's place."""
    if waiver.criterion in SETS:
        raise Nowhere(f"'{waiver.criterion}' is a set; name the criterion")
    if run is None:
        raise Nowhere("'criteria' does not select that criterion")
    if waiver.check not in (checks := [check.id for check in run.criterion.checks]):
        raise Nowhere(unknown("check", waiver.check, checks).removesuffix("?"))
    of_check = {
        n: part
        for n, part in enumerate(rows)
        if (part.criterion, part.check) == (waiver.criterion, waiver.check)
    }
    places = _places(ship, waiver, [part.places for part in of_check.values()])
    reached = {
        n: np.array([place in places for place in part.places])[part.element]
        for n, part in of_check.items()
    }
    if not any(mask.any() for mask in reached.values()):
        raise Nowhere(f"the check does not apply to {min(places).element}")
    return {n: mask for n, mask in reached.items() if mask.any()}


def _places(ship: Ship, waiver: Waiver, checked: Sequence[Sequence[Place]]) -> set[Place]:
    if waiver.element:
        named = [p for places in checked for p in places if p.element == waiver.element]
        if drawn := [p for p in named if p.section]:
            named = [p for p in named if not p.section]
            if not named:
                raise Nowhere(f"in place of 'element' give {_keys(drawn[0])}")
        kind = _kind(waiver, {place.kind for place in named})
        return {place for place in named if place.kind == kind}
    here = {places[0].kind: places[0] for places in checked if places[0].section == waiver.section}
    if waiver.panel is None or waiver.position is None:
        if here and "section" not in here:
            raise Nowhere("the check is made on each element; add 'panel' and 'position'")
        return {here[_kind(waiver, here.keys() & {"section"})]}
    if here.keys() == {"section"}:
        raise Nowhere("the check is of the whole section; leave out 'panel' and 'position'")
    section = next(section for section in ship.sections if section.name == waiver.section)
    structure, (y, z) = structure_of(ship, section), waiver.position
    points = np.array([(y, z), (-y, z)] if waiver.both_sides else [(y, z)])
    kinds = here.keys() - {"section"}
    if waiver.kind is None and len(kinds) > 1:
        kinds = {kind_at(structure, waiver.panel, points[0])}
    kind = _kind(waiver, kinds)
    return {place for point in points for place in locate(structure, waiver.panel, kind, point)}


def _kind(waiver: Waiver, kinds: Collection[Kind]) -> Kind:
    if waiver.kind is None and len(kinds) > 1:
        raise Nowhere(f"add 'kind': {' or '.join(sorted(kinds))}")
    for kind in kinds:
        if waiver.kind in (None, kind):
            return kind
    raise Nowhere(f"the check has no result for such a {waiver.kind or 'place'}")


def _keys(place: Place) -> str:
    if place.position is None:
        return f"section: {place.section}"
    y, z = (round(coordinate / 1e3, 3) + 0.0 for coordinate in place.position)
    return f"section: {place.section}, panel: {place.panel}, position: [{y:g}, {z:g}]"


def _covered(rows: Rows, waiver: Waiver) -> Mask:
    # Past buckling the utilisation starts again from 1, and is no longer the figure accepted.
    return (rows.utilisation <= waiver.utilisation) & ~rows.ever_buckled


def _waive(rows: Rows, failing: Mask, waiver: Waiver) -> Rows:
    covered, notes = failing & _covered(rows, waiver), dict(rows.notes)
    terms = f"up to {waiver.utilisation:g} by {waiver.accepted_by}"
    for text, mask in (
        (f"Waived {terms}: {waiver.reason}", covered),
        (f"Beyond the waiver {terms}.", failing & ~covered & ~rows.ever_buckled),
        (f"It is {NEVER_WAIVED}.", failing & rows.ever_buckled),
    ):
        if mask.any():
            notes[text] = notes.get(text, False) | mask
    return replace(rows, status=np.where(covered, WAIVED, rows.status), notes=notes)


def _use(waiver: Waiver, parts: Sequence[Rows]) -> WaiverUse:
    elements = tuple(dict.fromkeys(p.places[n].element for p in parts for n in p.element))
    made = [u for part in parts for u in part.utilisation.tolist() if not math.isnan(u)]
    if not made:
        return WaiverUse(waiver, "not-checked", "the check could not be made there.", elements)
    worst, accepted = max(made), f"the {waiver.utilisation:g} accepted by {waiver.accepted_by}"
    # Rounded up, so that the figure shown is one that a waiver could accept.
    rounded = math.ceil(worst * 1000) / 1000
    shown = f"{worst:g}" if worst <= waiver.utilisation < rounded else f"{rounded:.3f}"
    state: State
    if any(part.ever_buckled.any() for part in parts):
        state, detail = "exceeded", f"the element is {NEVER_WAIVED}."
    elif worst > waiver.utilisation:
        state, detail = "exceeded", f"{shown} is beyond {accepted}."
    elif worst > 1:
        state, detail = "applied", f"{shown} is within {accepted}."
    else:
        state, detail = "not-needed", f"not needed, as the check passes at {shown}."
    return WaiverUse(waiver, state, detail, elements, worst)
