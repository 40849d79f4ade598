"""The result file. Its keys and units are listed in docs/results.md."""

import hashlib
import io
import json
import math
from collections.abc import Iterator
from importlib import metadata
from typing import Any

import numpy as np
import pydantic_core

from ..assessment.assessment import Assessment
from ..assessment.gaugings import gauged_places
from ..assessment.runner import Run
from ..assessment.waivers import WaiverUse
from ..plugin.outcome import Table
from ..plugin.registry import Broken
from ..plugin.settings import list_settings
from ..ship.fields import Model
from ..ship.model import Ship
from ..structure.section import structure_of
from ..units import Quantity

FORMAT = 1


def program_version() -> str:
    return metadata.version("hullcheck")


def to_dict(assessment: Assessment, *, remedies: bool = False) -> dict[str, Any]:
    """The assessment as its JSON file holds it. `remedies` adds what would clear each failure."""
    return head(assessment) | {"checks": list(_checks(assessment, remedies))}


def to_json(assessment: Assessment, *, remedies: bool = False) -> bytes:
    """One result a line, so that two result files can be compared with diff."""
    file = io.BytesIO()
    file.write(b"{\n")
    for key, value in head(assessment).items():
        file.write(f'"{key}": {json.dumps(value, ensure_ascii=False, allow_nan=False)},\n'.encode())
    file.write(b'"checks": [')
    for n, entry in enumerate(_checks(assessment, True) if remedies else assessment.each_entry()):
        file.write(b",\n" if n else b"\n")
        file.write(pydantic_core.to_json(entry, inf_nan_mode="null"))
    file.write(b"\n]\n}\n")
    return file.getvalue()


def _checks(assessment: Assessment, with_remedies: bool) -> Iterator[dict[str, Any]]:
    found = {}
    if with_remedies:
        from ..sizing.remedy import remedies

        for remedy in remedies(assessment, assessment.worst(None, statuses=["fail"])):
            found[id(remedy.result._rows), remedy.result._index] = {"remedy": remedy.to_dict()}
    for result in assessment.each_result():
        entry = result.to_dict()
        yield entry | found.get((id(result._rows), result._index), {}) if found else entry


def head(assessment: Assessment) -> dict[str, Any]:
    """All but the checks."""
    ship = assessment.ship
    runs = [(id, run) for id, run in assessment.runs.items() if isinstance(run, Run)]
    return {
        "format": FORMAT,
        "verdict": assessment.verdict,
        "left_out": list(assessment.left_out),
        "waivers": [waiver_entry(use) for use in assessment.waivers],
        "program_version": program_version(),
        "ship": {"name": ship.particulars.name, "revision": ship.particulars.revision},
        "inputs": [
            {"file": file.path.name, "sha256": hashlib.sha256(file.content).hexdigest()}
            for file in ship.inputs
        ],
        "criteria": [_criterion(id, run) for id, run in assessment.runs.items()],
        "warnings": list(assessment.warnings),
        "remarks": [{"criterion": id, "text": text} for id, text in assessment.remarks],
        "sections": _sections(ship),
        "gaugings": [place.to_dict() for place in gauged_places(assessment)],
        "tables": [_table(id, table) for id, run in runs for table in run.tables.values()],
    }


def waiver_entry(use: WaiverUse) -> dict[str, Any]:
    waiver = use.waiver
    return dict(waiver) | {
        "position": waiver.position and [at / Quantity.LENGTH.factor for at in waiver.position],
        "state": use.state,
        "detail": use.detail,
        "matched": list(use.elements),
        "matched_utilisation": use.utilisation,
    }


def _criterion(id: str, run: Run | Broken) -> dict[str, Any]:
    if isinstance(run, Broken):
        return {"id": id, "version": None, "source": None, "settings": {}, "units": {}}
    criterion = run.criterion
    return {
        "id": id,
        "version": criterion.version,
        "source": criterion.source,
        "settings": {s.name: _plain(s.value, s.quantity) for s in list_settings(run.settings)},
        "units": {v.name: v.quantity.unit for v in criterion.values if not v.working},
    }


def _plain(value: object, quantity: Quantity) -> object:
    if isinstance(value, float):
        return value / quantity.factor if math.isfinite(value) else None
    if isinstance(value, Model):
        return {name: _plain(part, Quantity.NUMBER) for name, part in value}
    if isinstance(value, list | tuple):
        return [_plain(part, quantity) for part in value]
    return value if value is None or isinstance(value, int | str) else str(value)


def _sections(ship: Ship) -> list[dict[str, Any]]:
    keys = {
        "area": Quantity.AREA,
        "neutral_axis": Quantity.LENGTH,
        "inertia": Quantity.INERTIA,
        "deck_modulus": Quantity.SECTION_MODULUS,
        "bottom_modulus": Quantity.SECTION_MODULUS,
        "mass_per_length": Quantity.MASS_PER_LENGTH,
    }
    listed = []
    for section in ship.sections:
        properties = structure_of(ship, section).properties
        listed.append(
            {"name": section.name, "x": ship.station(section) / Quantity.LENGTH.factor}
            | {key: getattr(properties, key) / quantity.factor for key, quantity in keys.items()}
            | {"reference_modulus": properties.modulus}
        )
    return listed


def _table(criterion: str, table: Table) -> dict[str, Any]:
    return {
        "criterion": criterion,
        "id": table.id,
        "title": table.title,
        "element": table.element,
        "load_case": table.load_case,
        "units": {c.name: c.quantity.unit for c in table.columns if c.quantity},
        "columns": {
            c.name: _plain(np.asarray(c.entries).tolist(), c.quantity or Quantity.NUMBER)
            for c in table.columns
        },
    }
