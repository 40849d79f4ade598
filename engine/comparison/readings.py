"""A revision's results as the comparison needs them, from an assessment or a saved file."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..assessment.assessment import Assessment
from ..assessment.rows import STATUSES, Status
from ..structure.elements import Place


class Reading(NamedTuple):
    """The governing result of one check on one element."""

    status: Status
    utilisation: float | None
    load_case: str | None
    partial: bool = False
    """Some load case could not be checked."""

    @property
    def severity(self) -> tuple[int, float]:
        return STATUSES.index(self.status), self.utilisation or 0.0


class Spot(NamedTuple):
    """One check of one element."""

    criterion: str
    check: str
    place: Place


Readings = dict[Spot, Reading]


def governing(results: Iterable[tuple[Spot, Reading]]) -> Readings:
    worst: Readings = {}
    for spot, reading in results:
        if (other := worst.get(spot)) is not None:
            partial = reading.partial or other.partial
            reading = max(other, reading, key=lambda r: r.severity)._replace(partial=partial)
        worst[spot] = reading
    return worst


def readings(assessment: Assessment) -> Readings:
    def each() -> Iterator[tuple[Spot, Reading]]:
        for rows in assessment.rows:
            columns = rows.element, rows.status, rows.utilisation, rows.case, rows.unchecked
            for element, status, u, case, partial in zip(
                *(c.tolist() for c in columns), strict=True
            ):
                spot = Spot(rows.criterion, rows.check, rows.places[element])
                yield (
                    spot,
                    Reading(STATUSES[status], u if math.isfinite(u) else None, case, partial),
                )

    return governing(each())


def places_of(results: Readings) -> list[Place]:
    return list(dict.fromkeys(spot.place for spot in results))
