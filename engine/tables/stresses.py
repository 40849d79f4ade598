"""Panel stresses from a finite-element model, as `plates`. Rows of one name are one plate."""

import functools
import math
from collections.abc import Callable, Collection
from typing import Any, TypeVar

import numpy as np
from pydantic import TypeAdapter, ValidationError

from ..problems import KeyPath
from ..ship.fields import Corrosion, Model, Pressure, Share, Spacing, Stress, Thickness, Tilt
from ..ship.plates import Plate, PlateLoad, PlateStiffener, Welding
from ..ship.profiles import Profile
from ..ship.references import MaterialName
from .entries import truth, with_unit
from .layout import Column, Layout, plain
from .sheet import Origin
from .table import Table

_DERIVED = r"mises|vm|eqv|equiv|princ|allow|permiss|yield|reh|modulus|crit|tresca|^e |^s(igma)?e "
_STRESS = (
    rf"^(?!.*(?:{_DERIVED}))"
    r"(?:.*(?:stress|sigma|shear|tau)|.* (?:[mkg]?pa|[kp]si|bar|.*/[mc]?m.?[2²])$)"
)


def _normal_stress(axis: str, digit: str, words: str) -> str:
    """sigma_x, Sxx, S11, stress x and so on."""
    heads = ("sigma_", "sig", "s", "stress", "normal stress", "membrane stress")
    names = [head + tail for head in heads for tail in (axis, 2 * axis, 2 * digit)]
    names += [f"{axis} stress", f"{axis} normal stress"]
    return ",".join(names + [f"{word} stress" for word in words.split()])


LAYOUT = Layout(
    "panel stresses",
    (
        Column(
            "name",
            "Name, Panel, Plate, Element, ID, Panel name, Panel ID, Panel no, Plate name, "
            "Plate ID, Element name, Element ID, Element no, Elem, EID, Label",
        ),
        Column("length", "Length, a, L, Span, Panel length, Plate length, Length a", Spacing),
        Column(
            "breadth",
            "Breadth, b, s, Width, Spacing, Stiffener spacing, Panel breadth, Panel width, "
            "Plate breadth, Plate width, Breadth b",
            Spacing,
        ),
        Column(
            "thickness",
            "Thickness, t, tp, Thk, Thick, Plate thickness, Plate thk, Gross thickness, "
            "t gross, Thickness t",
            Thickness,
        ),
        Column("material", "Material, Grade, Mat, Steel, Steel grade, Material grade"),
        Column(
            "corrosion",
            "Corrosion, tc, tk, Corrosion addition, Corrosion allowance",
            Corrosion,
            "corr",
        ),
        Column("stiffener", "Stiffener, Profile, Stiffener profile, Stiff, Stf", like="^stiffener"),
        Column(
            "stiffener_material", "Stiffener material, Stiffener grade", like="stif.*(mat|grade)"
        ),
        Column("tilt", "Tilt, Stiffener tilt", Tilt),
        Column("welding", "Welding"),
        Column("restraint", "Restraint", Share),
        Column(
            "load",
            "Load, Load case, LC, Case, Load name, Load case name, Load case ID, Subcase, "
            "Condition, Loading condition, Load condition, Combination",
        ),
        Column(
            "sigma_x",
            _normal_stress("x", "1", "longitudinal axial"),
            Stress,
            rf"^(?!.*(?:y|22|tau|shear|trans|press))(?={_STRESS})",
        ),
        Column(
            "sigma_y",
            _normal_stress("y", "2", "transverse"),
            Stress,
            rf"^(?!.*(?:x|11|tau|shear|long|press))(?={_STRESS})",
        ),
        Column(
            "tau",
            "tau, tau_xy, txy, t12, tau12, sxy, s12, sigma_xy, sigxy, sigma12, Shear, "
            "Shear stress, Shear xy, Stress xy, xy stress, xy shear, xy shear stress",
            Stress,
            rf"^(?!.*press)(?={_STRESS})",
        ),
        Column(
            "pressure",
            "Pressure, p, q, Press, Lateral pressure, p lat, Lateral load, Design pressure",
            Pressure,
            r"press|lateral|^p.* (?:[mk]?pa|psi|bar|kn/m.*)$| (?:kpa|bar|kn/m.*)$",
        ),
        Column("dynamic", "Dynamic"),
    ),
    needs=("name", "length", "breadth", "thickness", "material", "sigma_x sigma_y tau pressure"),
)
_STRESSES = ("sigma_x", "sigma_y", "tau")
_SIZES = ("length", "breadth", "thickness", "corrosion", "tilt", "restraint")
_NONE = ("none", "no", "na", "unstiffened")

M = TypeVar("M", bound=Model)


class Plates(list[Plate]):
    """With the first row of each."""

    table: Table
    rows: list[int]

    def locate(self, path: KeyPath) -> Origin | None:
        if not path:
            return None
        return self.table.origin(self.rows[int(path[0])], str(path[1]) if path[1:] else None)


def read_plates(table: Table, materials: Collection[str]) -> Plates:
    """A plate with a faulty cell is left out, and the fault logged.

    Whole columns are checked against the model's own types and the plates are then made
    directly, several times faster than the model would validate them one by one.
    """
    table.report_ignored()
    groups: dict[str, list[int]] = {}
    for row, name in enumerate(_names(table, "name")):
        groups.setdefault(name, []).append(row)
    for row in groups.pop("", ()):
        table.fault(row, "name", "is empty; give the plate's name in each of its rows")
    loads = _loads(table, groups)
    shared = {
        key: _once(table, key, cells, groups) for key, cells in _own(table, materials).items()
    }
    plates, plate, stiffener = Plates(), _maker(Plate), functools.cache(_stiffener)
    plates.table, plates.rows = table, []
    for (name, rows), *cells in zip(groups.items(), *shared.values(), strict=True):
        length, breadth, thickness, corrosion, tilt, restraint, grade, bar, of_bar, weld = cells
        if not bar and (of_bar or tilt) and table.is_sound:
            table.fault(rows[0], "stiffener", "add the stiffener, whose material or tilt is given")
        if not (length and breadth and thickness and grade) or math.inf in cells[:6]:
            continue
        plates.rows.append(rows[0])
        plates.append(
            plate(
                name=name,
                length=length,
                breadth=breadth,
                thickness=thickness,
                material=grade,
                corrosion=corrosion or 0.0,
                stiffener=stiffener(bar, of_bar, tilt) if bar else None,
                welding=weld,
                restraint=restraint or 0.0,
                loads=tuple([loads[row] for row in rows]),
            )
        )
    return plates


def _maker(model: type[M]) -> Callable[..., M]:
    """As `model_construct` when every field is given, in a third of the time."""
    given, put = set(model.model_fields), object.__setattr__

    def make(**fields: Any) -> M:
        made = object.__new__(model)
        put(made, "__dict__", fields)
        put(made, "__pydantic_fields_set__", given)
        put(made, "__pydantic_extra__", None)
        put(made, "__pydantic_private__", None)
        return made

    return make


def _stiffener(profile: Profile, material: str | None, tilt: float | None) -> PlateStiffener:
    return PlateStiffener.model_construct(profile=profile, material=material, tilt=tilt)


def _names(table: Table, key: str) -> list[str]:
    names = table.texts(key)
    for row, name in enumerate(names):
        if len(name) > 200 or not name.isprintable():
            names[row] = " ".join(name.split())
            if len(name) > 200 or any(c < " " for c in names[row]):
                table.fault(row, key, "a name is at most 200 characters, with no control codes")
    return names


def _as(kind: Any, **context: Any) -> Callable[[str], Any]:
    def validate(text: str) -> Any:
        try:
            return TypeAdapter(kind).validate_python(text, context=context)
        except ValidationError as error:
            raise ValueError(error.errors()[0]["msg"].removeprefix("Value error, ")) from None

    return validate


def _own(table: Table, materials: Collection[str]) -> dict[str, list[Any]]:
    """The columns that describe the plate and not its load; None where a cell is empty."""

    def profile(text: str) -> Profile | bool:
        return plain(text) not in _NONE and Profile.parse(with_unit(table, "stiffener", text))

    sizes = {key: table.numbers(key) for key in _SIZES}
    grade = _as(MaterialName, material=materials)
    parsers: dict[str, Callable[[str], Any]]
    parsers = {"material": grade, "stiffener": profile, "stiffener_material": grade}
    parsers["welding"] = _as(Welding)
    columns = {key: [n if n == n else None for n in v.tolist()] for key, v in sizes.items()}
    return columns | {key: table.parsed(key, parse) for key, parse in parsers.items()}


def _once(table: Table, key: str, cells: list[Any], groups: dict[str, list[int]]) -> list[Any]:
    """A value for each plate. Its later rows may leave the cell empty, but not contradict it."""
    values = [cells[rows[0]] for rows in groups.values()]
    if key not in table:
        return values
    needed = key in LAYOUT.needs and None in values
    texts = table.texts(key) if needed else []
    for index, (name, (first, *later)) in enumerate(groups.items()):
        for row in later:
            if values[index] is None:
                values[index], first = cells[row], row
            elif cells[row] not in (None, values[index], math.inf) and values[index] != math.inf:
                rule = "rows of one name are load cases of one plate, so make them agree"
                table.fault(
                    row, key, f"differs from {table.row_numbers([first])} of '{name}'; {rule}"
                )
        if needed and values[index] is None and not any(texts[row] for row in groups[name]):
            table.fault(groups[name][0], key, "is empty; give it")
    return values


def _loads(table: Table, groups: dict[str, list[int]]) -> list[PlateLoad]:
    names = _names(table, "load")
    for plate, rows in groups.items():
        seen: dict[str, int] = {}
        for number, row in enumerate(rows, 1):
            names[row] = names[row] or f"Load {number}"
            if (first := seen.setdefault(names[row], row)) != row:
                twice = f"'{plate}' has load '{names[row]}' in {table.row_numbers([first])} too"
                table.fault(row, "load", f"{twice}; rename or remove one")
                names[row] += f" ({number})"  # Or the model would report it a second time.
    columns = []
    for key in (*_STRESSES, "pressure"):
        values = table.numbers(key)
        empty = np.flatnonzero(np.isnan(values)).tolist() if key in table else []
        for row in empty if key in _STRESSES or not any(k in table for k in _STRESSES) else ():
            table.fault(row, key, "is empty; give it, or write 0 if there is none")
        if empty:
            table.warn(key, f"empty in {table.row_numbers(empty)}, and taken as no pressure")
        columns.append(np.nan_to_num(values).tolist())
    absent = [LAYOUT[key].title for key in (*_STRESSES, "pressure") if key not in table]
    if absent and len(table):
        table.warn(None, f"no column for {', '.join(absent)}: taken as zero")
    load, dynamic = _maker(PlateLoad), table.parsed("dynamic", truth)
    return [
        load(name=name, sigma_x=x, sigma_y=y, tau=tau, pressure=p, dynamic=moving is not False)
        for name, x, y, tau, p, moving in zip(names, *columns, dynamic, strict=True)
    ]
