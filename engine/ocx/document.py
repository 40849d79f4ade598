"""An OCX file as a tree of local names, with its units and references resolved."""

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NoReturn
from xml.etree.ElementTree import Element
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

import numpy as np
from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from ..arrays import Floats
from ..problems import InputError, Problem
from ..units import Quantity
from .notes import plain

MAX_MEGABYTES = 150
MAX_TAG_MEGABYTES = 4
MAX_ELEMENTS = 2_000_000
MAX_ATTRIBUTES = 50
MAX_DEPTH = 100
MAX_POINTS = 30_000_000
"""Points worked out on curves and surfaces, in one import."""

_MEGABYTE = 1_000_000
_FARTHEST = 1e9
_SMALLER = "export only the hold or blocks round the section"
# The bulk of many models, and of no use to a section.
_UNUSED = {"DesignView", "Arrangement", "Penetration", "ConnectionConfiguration", "Bracket"}
_UNUSED |= {"SplitBy", "CustomProperties", "PhysicalProperties", "WebContour", "FlangeContour"}
_ROOT_UNITS = {"meter": 1e3, "metre": 1e3, "inch": 25.4, "foot": 304.8, "yard": 914.4}
_ROOT_UNITS |= {"newton": 1.0, "pascal": 1e-6, "gram": 1e-6, "metric_ton": 1.0}
_PREFIXES = {"": 1.0, "m": 1e-3, "c": 1e-2, "d": 0.1, "k": 1e3, "K": 1e3, "M": 1e6, "G": 1e9}
_UNIT_WORDS = {"meter": "m", "metre": "m", "millimeter": "mm", "millimetre": "mm", "Kg/m3": "kg/m3"}


class UnreadableError(Exception):
    """One part of the model cannot be read. The rest may be."""


def name_of(element: Element) -> str:
    return plain(element.get("name", "")) or plain(element.get("id", "")) or element.tag


class Document:
    """The model. Lengths come out in mm and stresses in MPa."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.root = self._parse(self._read())
        self._points_left = MAX_POINTS
        self._factors: dict[tuple[str, Quantity], float] = {}
        self._units = {unit.get("id", ""): unit for unit in self.root.iter("Unit")}
        self._targets: dict[str, list[Element]] = {}
        for element in self.root.iter():
            if "localRef" not in element.attrib and not element.tag.endswith("Ref"):
                for key in filter(None, (element.get("id"), element.get("GUIDRef"))):
                    self._targets.setdefault(key, []).append(element)

    def refuse(self, message: str, line: int | None = None) -> NoReturn:
        raise InputError([Problem(message=message, file=str(self.path), line=line)])

    def spend(self, points: int) -> None:
        """A few bytes can describe a great deal of geometry, so that is limited too."""
        self._points_left -= points
        if self._points_left < 0:
            self.refuse(f"the model's geometry needs over {MAX_POINTS:,} points; {_SMALLER}")

    def target(self, reference: Element | None, *endings: str) -> Element | None:
        """What a reference points to, among elements whose tag has one of these endings."""
        keys = () if reference is None else (reference.get("localRef"), reference.get("GUIDRef"))
        found = (element for key in keys for element in self._targets.get(key or "", ()))
        return next((element for element in found if element.tag.endswith(endings)), None)

    def optional(self, parent: Element, path: str, kind: Quantity = Quantity.LENGTH) -> float:
        """A quantity, or NaN where the model has none that can be read."""
        try:
            return self.quantity(parent, path, kind)
        except UnreadableError:
            return math.nan

    def quantity(self, parent: Element, path: str, kind: Quantity = Quantity.LENGTH) -> float:
        element = child(parent, path)
        return numbers(element, "numericvalue", 1)[0] * self._factor(element, kind)

    def point(self, element: Element) -> Floats:
        if "coordinates" in element.attrib:
            factor = self._factor(element, Quantity.LENGTH)
            xyz = [factor * value for value in numbers(element, "coordinates", 3)]
        elif (inner := element.find("Point3D")) is not None:
            return self.point(inner)
        else:
            xyz = [self.quantity(element, axis) for axis in "XYZ"]
        if max(map(abs, xyz)) > _FARTHEST:
            raise UnreadableError("a point lies over 1,000 km away")
        return np.array(xyz)

    def _factor(self, element: Element, kind: Quantity) -> float:
        if kind is Quantity.NUMBER:
            return 1.0
        key = (element.get("unit", ""), kind)
        if key not in self._factors:
            self._factors[key] = self._resolve(*key)
        return self._factors[key]

    def _resolve(self, unit_id: str, kind: Quantity) -> float:
        # The symbol comes first: some exporters write no root units, and some wrong ones.
        unit = self._units.get(unit_id)
        if unit is None:
            symbols = [re.sub("^[Uu]_?", "", unit_id).replace("Over", "/")]
            symbols.append(symbols[0].lower())
        else:
            symbols = [symbol.get("type", "") for symbol in unit.iter("UnitSymbol")]
        for symbol in symbols:
            if factor := kind.factors.get(_UNIT_WORDS.get(symbol, symbol)):
                return factor
        roots = [] if unit is None else list(unit.iter("EnumeratedRootUnit"))
        try:
            factor = math.prod(
                (_ROOT_UNITS[root.get("unit", "")] * _PREFIXES[root.get("prefix", "")])
                ** int(root.get("powerNumerator", "1"))
                for root in roots
            )
        except (KeyError, ValueError, OverflowError):
            factor = 0.0
        if roots and any(math.isclose(factor, known) for known in kind.factors.values()):
            return float(factor)
        raise UnreadableError(f"'{plain(unit_id)}' is not a known unit of {kind.name.lower()}")

    def _read(self) -> bytes:
        try:
            if not self.path.is_file():
                self.refuse("there is no such file")
            if self.path.stat().st_size > MAX_MEGABYTES * _MEGABYTE:
                self.refuse(f"the file is over the limit of {MAX_MEGABYTES} MB; {_SMALLER}")
            data = self.path.read_bytes()
        except OSError as error:
            self.refuse(f"the file cannot be read: {error.strerror}")
        if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
            self.refuse("this is an archive, not an OCX model; unpack it and import the .3docx")
        # The second kind of end tag is UTF-16's.
        if data.count(b"<") - data.count(b"</") - data.count(b"<\0/") > MAX_ELEMENTS:
            self.refuse(f"the file is over the limit of {MAX_ELEMENTS:,} elements; {_SMALLER}")
        return data

    def _parse(self, data: bytes) -> Element:
        # Without namespace processing: the namespace changes with every schema version.
        parser = DefusedExpatParser(forbid_dtd=True)
        builder = _Builder()
        parser.setContentHandler(builder)
        try:
            idle = 0
            for chunk in _chunks(data):
                before = builder.events
                parser.feed(chunk)
                idle = idle + 1 if builder.events == before else 0
                if idle >= MAX_TAG_MEGABYTES:
                    raise UnreadableError(f"one tag or text is over {MAX_TAG_MEGABYTES} MB long")
            parser.close()
        except DefusedXmlException:
            self.refuse("OCX has no DOCTYPE or entities, and none are read; remove the declaration")
        except SAXParseException as error:
            message = f"this is not well-formed XML ({error.getMessage()}); export the model again"
            self.refuse(message, error.getLineNumber())
        except (LookupError, ValueError):
            self.refuse("the file's encoding cannot be read; save it as UTF-8")
        except UnreadableError as error:
            self.refuse(str(error), parser.getLineNumber())
        return builder.top[0]


def child(parent: Element, *paths: str) -> Element:
    """The first of these that the parent has."""
    for path in paths:
        if (element := parent.find(path)) is not None:
            return element
    raise UnreadableError(f"{plain(parent.tag)} has no {paths[0]}")


def numbers(element: Element, key: str, count: int | None = None) -> list[float]:
    try:
        values = [float(word) for word in element.get(key, "").split()]
    except ValueError:
        values = []
    if not values or count not in (None, len(values)) or not all(abs(v) < 1e15 for v in values):
        raise UnreadableError(f"the {key} of {plain(element.tag)} cannot be read as a number")
    return values


def direction(element: Element) -> Floats:
    """A unit vector."""
    if "direction" in element.attrib:
        vector = np.array(numbers(element, "direction", 3))
    else:
        vector = np.array([numbers(element, axis, 1)[0] for axis in "xyz"])
    return unit_vector(vector)


def unit_vector(vector: Floats) -> Floats:
    if (length := float(np.linalg.norm(vector))) < 1e-9:
        raise UnreadableError("a direction has no length")
    return vector / length


def _chunks(data: bytes) -> Iterator[bytes]:
    return (data[start : start + _MEGABYTE] for start in range(0, len(data) or 1, _MEGABYTE))


class _Builder(ContentHandler):
    def __init__(self) -> None:
        super().__init__()
        self.top = Element("")
        self.events = 0
        self._open: list[Element | None] = [self.top]
        self._local: dict[str, str] = {}

    def _strip(self, name: str) -> str:
        return self._local.get(name) or self._local.setdefault(name, name.rpartition(":")[2])

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        self.events += 1
        tag, parent, element = self._strip(name), self._open[-1], None
        if parent is self.top and tag != "ocxXML":
            raise UnreadableError(f"this is not an OCX model: it begins with <{plain(tag)}>")
        if len(self._open) > MAX_DEPTH:
            raise UnreadableError(f"elements are nested past the limit of {MAX_DEPTH} levels")
        if len(attrs) > MAX_ATTRIBUTES:
            raise UnreadableError(f"an element is over the limit of {MAX_ATTRIBUTES} attributes")
        if parent is not None and tag not in _UNUSED:
            element = Element(tag, {self._strip(key): value for key, value in attrs.items()})
            parent.append(element)
        self._open.append(element)

    def endElement(self, name: str) -> None:
        self._open.pop()
