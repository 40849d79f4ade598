"""The model's materials and bar sections, in the terms of a ship file."""

import math
import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from ..ship.profile_spellings import read_profile
from ..units import Quantity
from .document import Document, UnreadableError, child, name_of
from .notes import Notes, plain

_GRADE = re.compile(r"(?:GRADE|GR|NV|VL|ABS|LR|BV)?(?:([ABDE])|([ADEF])H?(32|36|40))")
_STRENGTH = re.compile(r"(?:HT|HTS|H)(32|36|40)")
_YIELD = {"": 235.0, "32": 315.0, "36": 355.0, "40": 390.0}
_STEEL = {"modulus": 206e3, "poisson": 0.3, "expansion": 1.2e-5}
_ALUMINIUM = {"modulus": 70e3, "poisson": 0.33, "expansion": 2.3e-5}
_PLAUSIBLE = {"yield": (50, 1200), "modulus": (6e4, 2.3e5), "poisson": (0.2, 0.4)}
_PLAUSIBLE |= {"expansion": (5e-6, 3e-5)}
_PROPERTIES = {
    "yield": (".//YieldStress", Quantity.STRESS),
    "modulus": (".//YoungsModulus", Quantity.STRESS),
    "poisson": (".//PoissonRatio", Quantity.NUMBER),
    "expansion": (".//ThermalExpansionCoefficient", Quantity.NUMBER),
}
_FLANGED = {"TBar": "tee", "LBar": "angle", "LBarOF": "angle", "LBarOW": "angle"}


@dataclass(frozen=True)
class Bar:
    spelling: str
    height: float
    flat: bool = False


class Catalogue:
    """Reads an entry when a part first needs it, so that only those in use are remarked on."""

    def __init__(self, document: Document, notes: Notes) -> None:
        self._document, self._notes = document, notes
        self._names: dict[Element, str] = {}
        self.materials: dict[str, dict[str, float]] = {}
        """Those in use that are not built in."""

    def material(self, reference: Element | None, part: str) -> str:
        entry = self._document.target(reference, "Material", "Steel", "Aluminium")
        if entry is None:
            self._notes.add("Guessed", "grade A where the model gives no material", part)
            return "A"
        if entry not in self._names:
            self._names[entry] = self._read_material(entry)
        return self._names[entry]

    def bar(self, stiffener: Element, *, remark: bool = True) -> Bar:
        entry = self._document.target(stiffener.find("SectionRef"), "BarSection")
        if entry is None:
            raise UnreadableError("its section is not in the catalogue")
        shape = next((e for e in entry if e.tag.endswith("Flat") or "Bar" in e.tag), None)
        name = name_of(entry)
        if shape is None or shape.tag not in ("FlatBar", "BulbFlat", *_FLANGED):
            raise UnreadableError(f"{name} is not a flat bar, bulb flat, angle or tee")
        try:
            named = read_profile(name)
        except ValueError:
            named = None
        bar = self._read_bar(shape, named[1] if named else None)
        try:
            sizes = read_profile(bar.spelling)
        except ValueError:
            raise UnreadableError(f"{name} has implausible sizes, {bar.spelling}") from None
        if remark and named and (named[0] != sizes[0] or math.dist(named[1:], sizes[1:]) > 0.3):
            text = f"the section named {name} measures {bar.spelling}, which is used"
            self._notes.add("Implausible", text)
        elif remark and shape.tag == "TBar" and not named:
            self._notes.add("Guessed", "the height of a tee is that of its web alone", name)
        return bar

    def _read_bar(self, shape: Element, named_web: float | None) -> Bar:
        def size(*tags: str) -> float:
            return round(self._document.quantity(shape, child(shape, *tags).tag), 2)

        h, tw = size("Height"), size("WebThickness", "Width")
        if shape.tag == "FlatBar":
            h, tw = max(h, tw), min(h, tw)
            return Bar(f"FB {h:g}x{tw:g}", h, flat=True)
        if shape.tag == "BulbFlat":  # Exporters disagree on what its FlangeWidth is.
            return Bar(f"HP {h:g}x{tw:g}", h)
        bf, tf = size("Width"), size("FlangeThickness")
        if _FLANGED[shape.tag] == "angle":
            return Bar(f"L {h:g}x{bf:g}x{tw:g}x{tf:g}", h)
        if named_web and abs(named_web + tf - h) < 0.3:
            h = named_web
        return Bar(f"T {h:g}x{tw:g}+{bf:g}x{tf:g}", h + tf)

    def _read_material(self, entry: Element) -> str:
        name = name_of(entry)
        given = self._properties(entry, name)
        density = self._document.optional(entry, ".//Density", Quantity.DENSITY)
        if 2e-9 < density < 4e-9 or given.get("modulus", 2e5) < 9e4:
            if "yield" not in given:
                raise UnreadableError(f"the aluminium {name} has no yield stress")
            self._notes.add("Guessed", "the yield stress of aluminium is the welded one", name)
            return self._define(name, _ALUMINIUM | given)
        # Exporters leave `grade` at its default, so the name is asked first.
        graded = _grade(name) or _grade(entry.get("grade", ""))
        if graded is None and "yield" in given:
            if missing := [key for key in _STEEL if key not in given]:
                self._notes.add("Guessed", f"the {', '.join(missing)} of hull steel", name)
            return self._define(name, _STEEL | given)
        if graded is None:
            self._notes.add("Guessed", "grade A for a material with no grade or yield", name)
        grade, nominal = graded or ("A", _YIELD[""])
        for key, usual in _STEEL.items():
            if abs(given.get(key, usual) / usual - 1) > 0.15:
                text = f"{key} {given[key]:g} for hull steel; {usual:g} is used"
                self._notes.add("Implausible", text, name)
            elif abs(given.get(key, usual) / usual - 1) > 1e-3:
                text = f"the rules' {key} of {usual:g} holds, not the model's {given[key]:g}"
                self._notes.add("Guessed", text, name)
        stress = given.get("yield", nominal)
        if abs(stress / nominal - 1) > 0.01:
            text = f"yield {stress:g} MPa where {grade} has {nominal:g}; the lower is used"
            self._notes.add("Implausible", text, name)
            if stress < nominal:
                return self._define(name, _STEEL | {"yield": stress})
        return grade

    def _properties(self, entry: Element, name: str) -> dict[str, float]:
        given = {}
        for key, (path, kind) in _PROPERTIES.items():
            value, (low, high) = self._document.optional(entry, path, kind), _PLAUSIBLE[key]
            if low <= value <= high:
                given[key] = float(f"{value:.5g}")
            elif entry.find(path) is not None:
                self._notes.add("Implausible", f"{key} {value:.7g} is not used", name)
        return given

    def _define(self, name: str, values: dict[str, float]) -> str:
        # The yield in the name keeps it apart from the built-in grades.
        key = plain(f"{name[:60]} ({values['yield']:g} MPa)")
        while self.materials.get(key, values) != values:
            key += "'"
        self.materials[key] = values
        return key


def _grade(text: str) -> tuple[str, float] | None:
    text = re.sub("[^A-Z0-9]", "", text.upper())
    if match := _GRADE.fullmatch(text):
        return match[1] or f"{match[2]}H{match[3]}", _YIELD[match[3] or ""]
    if match := _STRENGTH.fullmatch(text):
        return f"AH{match[1]}", _YIELD[match[1]]
    return None
