"""What is worth trying for one failure, in the order in which it is tried."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..assessment.result import Result
from ..ship.model import Ship
from ..ship.profiles import Profile
from ..structure.section import build_section
from .scantlings import LISTS, Element, Inventory, Scantling, Size, Subject, amount
from .steps import ladders, thicker

MOST_THICKNESS, MOST_AREA = 3.0, 6.0
"""How far a scantling is raised, as a multiple of what is drawn."""
MOST_PANELS = 8
_LIST_OF = {"ring": "cylinders", "shell": "cylinders", "deckhouse": "deckhouses"}

Ladder = list[dict[Scantling, Size]]
"""Ever heavier changes."""


class Option(NamedTuple):
    what: str
    ladders: list[Ladder]
    most: Size | None = None


def subjects_by_name(ship: Ship) -> dict[tuple[str, str], Subject]:
    return {
        (key, entry.name): Subject(key, number)
        for key in LISTS
        for number, entry in enumerate(getattr(ship, key))
    }


def subjects_of(
    ship: Ship, named: Mapping[tuple[str, str], Subject], result: Result
) -> tuple[Subject, ...]:
    """What must be assessed to have that result again; its own subject first."""
    if result.section:
        return (named["sections", result.section],)
    subject = named.get((_LIST_OF.get(result.kind, "plates"), result.element))
    if subject is None:
        return ()
    hull = getattr(subject.of(ship), "hull", None)
    return (subject, named["sections", hull]) if isinstance(hull, str) else (subject,)


def options(ship: Ship, found: Sequence[Inventory], element: Element) -> Iterator[Option]:
    """The element itself, and then what it is joined to; for a whole girder, each panel."""
    if not found or (member := found[0].members.get(element)) is None:
        return
    if member.own:
        yield _option("this element alone", member.own)
        # A field between two groups of longitudinals has no one stiffener.
        profile = any(isinstance(s.size, Profile) for s in member.near)
        if member.near and not (profile and len(member.near) > 1):
            yield _option(f"its {'stiffener' if profile else 'plating'} alone", member.near)
        return
    panels = [_panels(ship, each) for each in found]
    if tried := [strakes for each in panels for strakes in each[:MOST_PANELS]]:
        some = len(tried) < sum(map(len, panels))
        which = f" of the {len(tried)} that count most in the girder" * some
        what = f"the plating of any one panel{which} (tried up to three times as thick)"
        yield Option(what, [_all_strakes(strakes) for strakes in tried])


def _option(what: str, scantlings: Sequence[Scantling]) -> Option:
    first = scantlings[0]
    # What has worn thin may need no more than renewal.
    renewal: Ladder = [gauged] if (gauged := {s: s.size for s in scantlings if s.gaugings}) else []
    if isinstance(first.size, Profile):
        series = ladders(first, MOST_AREA)
        most = max((size for sizes in series for size in sizes), key=amount, default=first.size)
        return Option(what, [renewal + [{first: size} for size in sizes] for sizes in series], most)
    thinnest = min(amount(s.size) for s in scantlings)
    steps = thicker(thinnest, MOST_THICKNESS * thinnest)
    rungs: Ladder = [gauged | {s: t for s in scantlings if amount(s.size) < t} for t in steps]
    return Option(what, [renewal + rungs], steps[-1])


def _panels(ship: Ship, found: Inventory) -> list[list[Scantling]]:
    """Each panel's strakes, those that give the girder most inertia first."""
    panels: dict[object, list[Scantling]] = {}
    for s in found.scantlings:
        if not isinstance(s.size, Profile):
            panels.setdefault(s.path[: s.path.index("panels") + 2], []).append(s)
    axis = 0.0
    if panels and (subject := found.scantlings[0].subject).key == "sections":
        axis = build_section(subject.of(ship), ship.all_materials).properties.neutral_axis
    return sorted(
        panels.values(),
        key=lambda strakes: -sum(s.mass(s.size) * (s.height - axis) ** 2 for s in strakes),
    )


def _all_strakes(strakes: Sequence[Scantling]) -> Ladder:
    """Every strake up by the same number of steps."""
    most = (MOST_THICKNESS - 1) * max(amount(s.size) for s in strakes)
    steps = [thicker(amount(s.size), amount(s.size) + most) for s in strakes]
    gauged = {s: s.size for s in strakes if s.gaugings}
    rungs: Ladder = [dict(zip(strakes, sizes, strict=True)) for sizes in zip(*steps, strict=False)]
    return [gauged] * bool(gauged) + rungs
