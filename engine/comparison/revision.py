"""One of the two things compared: an assessed ship, or a result file that was saved."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from ..assessment.assessment import Assessment, Verdict
from ..assessment.result import OTHER_CASE
from ..assessment.rows import Status
from ..output.json_file import head
from ..problems import InputError, Problem
from ..ship.model import InputFile, Ship
from ..structure.elements import Kind, Place
from .readings import Reading, Readings, Spot, governing, readings


@dataclass(frozen=True)
class Revision:
    head: Mapping[str, Any]
    """The result file without its checks."""
    readings: Readings
    inputs: tuple[InputFile, ...]
    assessment: Assessment | None = None
    source: str = ""
    """Its file, with the git revision if it has one."""

    @property
    def ship(self) -> Ship | None:
        return self.assessment.ship if self.assessment else None

    @property
    def verdict(self) -> Verdict:
        verdict: Verdict = self.head["verdict"]
        return verdict

    @property
    def label(self) -> str:
        revision = self.head["ship"]["revision"]
        if revision and self.source:
            return f"revision {revision} ({self.source})"
        return f"revision {revision}" if revision else self.source or "a ship"


def assessed(assessment: Assessment, source: str | None = None) -> Revision:
    inputs = assessment.ship.inputs
    source = source or (inputs[0].path.name if inputs else "")
    return Revision(head(assessment), readings(assessment), inputs, assessment, source)


class _Saved(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False, defer_build=True)


class _Check(_Saved):
    criterion: str
    check: str
    element: str
    kind: Kind
    section: str | None
    panel: str | None
    side: str | None
    position: tuple[float, float] | None
    load_case: str | None
    status: Status
    utilisation: float | None
    notes: list[str]


class _Criterion(_Saved):
    id: str
    version: int | None
    settings: dict[str, Any]


class _Section(_Saved):
    name: str
    neutral_axis: float
    inertia: float
    deck_modulus: float
    bottom_modulus: float
    mass_per_length: float


class _Ship(_Saved):
    name: str
    revision: str | None


class _Result(_Saved):
    format: Literal[1]
    verdict: Verdict
    ship: _Ship
    inputs: list[dict[str, str]]
    left_out: list[str]
    criteria: list[_Criterion]
    sections: list[_Section]
    checks: list[_Check]


def saved_content(file: InputFile) -> dict[str, Any] | None:
    """None unless it is a result file: a ship file may be JSON too."""
    try:
        content = json.loads(file.content)
    except (ValueError, RecursionError):
        return None
    return content if isinstance(content, dict) and "checks" in content else None


def saved(content: Mapping[str, Any], file: InputFile | None = None) -> Revision:
    try:
        result = _Result.model_validate(content)
    except ValidationError as error:
        fault = error.errors()[0]
        key, name = ".".join(map(str, fault["loc"])), file and str(file.path)
        reason = f"{fault['msg']}; this is not a result as 'hullcheck check -o FILE.json' saves it"
        raise InputError([Problem(reason, name or None, key=key)]) from None
    results = governing(map(_reading, result.checks))
    head = result.model_dump(exclude={"checks"})
    return Revision(head, results, (file,) if file else (), None, file.path.name if file else "")


def _reading(check: _Check) -> tuple[Spot, Reading]:
    at = check.position and (check.position[0] * 1e3, check.position[1] * 1e3)
    place = Place(check.element, check.kind, check.section, check.panel, check.side, at)
    partial = check.utilisation is None or OTHER_CASE in check.notes
    reading = Reading(check.status, check.utilisation, check.load_case, partial)
    return Spot(check.criterion, check.check, place), reading
