"""A ship file's tree as the rows of a workbook. What has no column goes on the sheet Other."""

import itertools
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from .scantlings import ENDS, OF_STIFFENERS
from .ship_sheets import LOAD_CASES, MATERIALS, PARTICULARS, SECTIONS

Cells = dict[str, Any]
"""By column key."""

_LENGTHS = ("length", "breadth", "depth", "draught")


def ship_rows(tree: dict[str, Any]) -> dict[str, list[Cells]]:
    """By sheet. Each value is taken out of a copy of the tree as it is given its cell."""
    ship = json.loads(json.dumps(tree))
    del ship["format"]
    rows: dict[str, list[Cells]] = defaultdict(list)
    for key, names in PARTICULARS.items():
        value = ship.get("ship", {}).pop(key, None)
        unit = "m" if key in _LENGTHS else None
        rows["Ship"].append({"key": names.partition(",")[0], "value": value, "unit": unit})
    rows["Ship"].append({"key": "Criteria", "value": ", ".join(ship.pop("criteria", ["core"]))})
    for name, material in ship.get("materials", {}).items():
        rows["Materials"].append(
            _take(material, *(c.key for c in MATERIALS.columns)) | {"name": name}
        )
    for section in ship.get("sections", ()):
        own = _take(section, *(column.key for column in SECTIONS.columns[1:]))
        rows["Sections"].append({"name": section["name"], "symmetric": "no"} | own)
        for panel in section["panels"]:
            place = {"section": section["name"], "panel": panel["name"]}
            rows["Scantlings"] += [place | cells for cells in _panel(panel)]
    for case in ship.get("load_cases", ()):
        named = {"case": case["name"]}
        rows["Still water"] += [named | cells for cells in _still_water(case)]
        rows["Local loads"] += [named | cells for cells in _local_loads(case)]
        own = _take(case, *(column.key for column in LOAD_CASES.columns[1:]))
        rows["Load cases"].append({"name": case["name"]} | own)
    rows["Other"] = [{"key": key, "value": value} for key, value in _rest(ship, "")]
    return rows


def _take(entry: Cells, *keys: str) -> Cells:
    return {key: entry.pop(key) for key in keys if isinstance(entry.get(key), str)}


def _panel(panel: Cells) -> list[Cells]:
    inherited = _take(panel, "material")
    strakes = panel.pop("strakes", None) or [_take(panel, "thickness")]
    rows = [inherited | strake for strake in strakes]
    rows[0] |= _take(
        panel, "role", "radius", "corrosion", "effective", "web_frame_spacing", "wetted"
    )
    rows[0]["frames"] = panel.pop("frames", {}).get("spacing")
    legs = itertools.pairwise(panel.pop("path"))
    first, *later = (dict(zip(ENDS, start + end, strict=True)) for start, end in legs)
    rows[:1] = [rows[0] | first, *later]
    for group in panel.pop("stiffeners", ()):
        at = {"at": "; ".join(group.pop("at"))} if "at" in group else {}
        own = _take(group, "profile", "material", "corrosion", "effective", *OF_STIFFENERS)
        rows.append(inherited | own | at)
    return rows


def _still_water(case: Cells) -> Iterator[Cells]:
    for load in ("moment", "shear"):
        if isinstance(case.get(f"still_water_{load}"), list):
            yield from ({"x": x, load: value} for x, value in case.pop(f"still_water_{load}"))


def _on_panels(loads: Any) -> list[Cells]:
    if isinstance(loads, dict):
        return [{"panel": panel, "value": value} for panel, value in loads.items()]
    return list(loads)


def _local_loads(case: Cells) -> Iterator[Cells]:
    for load in _on_panels(case.pop("pressures", ())):
        value = load.pop("value")
        for z, pressure in value if isinstance(value, list) else [(None, value)]:
            yield load | {"z": z, "pressure": pressure}
    temperature = case.get("temperature", {})
    yield from ({"z": z, "temperature": change} for z, change in temperature.pop("by_height", ()))
    for load in _on_panels(temperature.pop("add", ())):
        yield {"temperature": load.pop("value")} | load


def _rest(node: Cells, path: str) -> Iterator[tuple[str, str]]:
    for key, value in node.items():
        if isinstance(value, dict) and not any(re.search(r"[.\[\]]", k) for k in value):
            yield from _rest(value, f"{path}{key}.")
        elif isinstance(value, list) and all(isinstance(v, dict) and "name" in v for v in value):
            for entry in value:
                yield from _rest(entry, f"{path}{key}[{entry.pop('name')}].")
        else:
            yield path + key, value if isinstance(value, str) else _flow(value)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = isinstance(value, str) and re.fullmatch(r"-?\w[\w .+/-]*", value)
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)
