"""Small OCX models of our own. Coordinates are given in m, scantlings in mm."""

import math
from types import SimpleNamespace
from xml.sax.saxutils import quoteattr

import yaml

from hullcheck.engine import assess, load, to_dict
from hullcheck.engine.ocx.importer import import_section

UNITS = """<UnitsML><UnitSet>
<Unit xml:id="u1"><UnitSymbol type="m"/></Unit>
<Unit xml:id="u2"><RootUnits><EnumeratedRootUnit unit="meter" prefix="m"/></RootUnits></Unit>
<Unit xml:id="u3"><RootUnits><EnumeratedRootUnit unit="foot"/></RootUnits></Unit>
<Unit xml:id="u4"><RootUnits><EnumeratedRootUnit unit="newton"/>
<EnumeratedRootUnit unit="meter" powerNumerator="-2"/></RootUnits></Unit>
<Unit xml:id="uKG/M3"><UnitSymbol type="kg/m3"/></Unit>
</UnitSet></UnitsML>"""
METRES = {"u1": 1.0, "u2": 0.001, "u3": 0.3048}


def tag(element, /, *children, **attributes):
    listed = "".join(f" {key}={quoteattr(str(value))}" for key, value in attributes.items())
    return f"<ocx:{element}{listed}>{''.join(children)}</ocx:{element}>"


def value(name, number, unit="u2"):
    return tag(name, numericvalue=number, unit=unit)


class Model:
    """A model from x = 0 to `length`, written in one schema version and one unit of length."""

    def __init__(self, version="3.0.0", unit="u1", length=12):
        self.version, self.unit, self.length = version, unit, length
        self.panels, self.materials, self.bars, self.extra, self.shapes = [], [], [], [], []
        self.particulars = {"RuleLength": 100, "MouldedBreadth": 20, "MouldedDepth": 8}
        self.particulars["ScantlingDraught"] = 5
        self.material("A", 235, grade="A")
        self.material("A36", 355, grade="A36")
        self.bar("FB160X14", "FlatBar", Height=160, Width=14)
        self.bar("HP180X9", "BulbFlat", Height=180, WebThickness=9, FlangeWidth=34)
        self.bar("T200", "TBar", Height=200, Width=90, WebThickness=9, FlangeThickness=12)

    def material(self, name, stress, grade="", modulus=206e3, density=7850):
        stresses = (
            value("YieldStress", stress * 1e6, "u4"),
            value("YoungsModulus", modulus * 1e6, "u4"),
        )
        weight = value("Density", density, "uKG/M3")
        self.materials.append(tag("Material", *stresses, weight, id=name, name=name, grade=grade))

    def bar(self, name, shape, **sizes):
        sizes = (value(key, size) for key, size in sizes.items())
        self.bars.append(tag("BarSection", tag(shape, *sizes), id=name, name=name))

    def point(self, name, xyz, **attributes):
        xyz = [each / METRES[self.unit] for each in xyz]
        if self.version >= "3":
            return tag(name, coordinates=" ".join(map(str, xyz)), unit=self.unit, **attributes)
        axes = "".join(value(axis, each, self.unit) for axis, each in zip("XYZ", xyz, strict=True))
        return tag(name, tag("Point3D", axes) if name == "ControlPoint" else axes, **attributes)

    def vector(self, name, xyz):
        if self.version >= "3":
            return tag(name, direction=" ".join(map(str, xyz)))
        return tag(name, **dict(zip("xyz", xyz, strict=True)))

    def line(self, a, b):
        return tag("Line3D", self.point("StartPoint", a), self.point("EndPoint", b))

    def arc(self, *points):
        return tag(
            "CircumArc3D", *map(self.point, ("StartPoint", "IntermediatePoint", "EndPoint"), points)
        )

    def polygon(self, *points):
        return tag("PolyLine3D", *(self.point("Point3D", p) for p in points), isClosed="true")

    def cubic_polygon(self, *corners):
        """Straight sides written as one cubic NURBS."""
        points = [
            [p + (q - p) * n / 3 for p, q in zip(a, b, strict=True)]
            for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
            for n in range(3)
        ]
        knots = [0, *sorted(3 * list(range(len(corners) + 1))), len(corners)]
        return tag(
            "NURBS3D",
            tag("NURBSproperties", degree=3),
            tag("KnotVector", value=" ".join(map(str, knots))),
            tag("ControlPtList", *(self.point("ControlPoint", p) for p in [*points, corners[0]])),
        )

    def plate(self, contour, thickness, material="A"):
        steel = tag("PlateMaterial", value("Thickness", thickness), localRef=material)
        return tag("Plate", tag("OuterContour", contour), steel, name="plate")

    def strip(self, a, b, thickness=10, material="A", x=None):
        """A flat plate along the ship, between two points (y, z)."""
        aft, fore = x or (0, self.length)
        corners = (aft, *a), (fore, *a), (fore, *b), (aft, *b)
        return self.plate(self.cubic_polygon(*corners), thickness, material)

    def curved(self, a, middle, b, thickness=13):
        aft, fore = ([(x, *point) for point in (a, middle, b)] for x in (0, self.length))
        edges = (
            self.arc(*aft),
            self.line(aft[0], fore[0]),
            self.arc(*fore),
            self.line(aft[2], fore[2]),
        )
        return self.plate(tag("CompositeCurve3D", *edges), thickness)

    def stiffener(self, start, end, web, bar="FB160X14", material="A"):
        trace = self.line(start, end)
        return tag(
            "Stiffener",
            tag("TraceLine", trace) if self.version >= "2.8.5" else trace,
            tag("SectionRef", localRef=bar),
            tag("MaterialRef", localRef=material),
            tag("Inclination", self.vector("WebDirection", web)),
            name="bar",
        )

    def longitudinal(self, foot, web, bar="FB160X14", material="A"):
        return self.stiffener((0, *foot), (self.length, *foot), (0, *web), bar, material)

    def panel(self, name, function, plates, stiffeners=(), more=""):
        parts = tag("ComposedOf", *plates), tag("StiffenedBy", *stiffeners), more
        self.panels.append(tag("Panel", *parts, name=name, functionType=function))

    def web(self, x, y=(-10, 10), z=(0, 8), function="WEB_FRAME", more=""):
        outline = self.polygon((x, y[0], z[0]), (x, y[1], z[0]), (x, y[1], z[1]), (x, y[0], z[1]))
        self.panel(f"Web {x}", function, [self.plate(outline, 10)], more=more)

    def box(self, webs=(0, 3, 6, 9, 12), deck="Deck", stiffeners=(), more="", material="A"):
        """20 m by 8 m, of 10 mm plate. The options go to the deck."""
        self.panel("Bottom", "SHELL", [self.strip((-10, 0), (10, 0))])
        self.panel("Side", "SHELL", [self.strip((y, 0), (y, 8)) for y in (-10, 10)])
        self.panel(deck, "DECK", [self.strip((-10, 8), (10, 8), 10, material)], stiffeners, more)
        for x in webs:
            self.web(x)
        return self

    def barge(self):
        """The barge of tests/cases/barge.yaml."""
        plates, bars, deck_bars = [self.strip((-1.2, 0), (1.2, 0), 14)], [], []
        for s in (1, -1):
            corner = (s * (9 + math.sqrt(0.5)), 1 - math.sqrt(0.5))
            plates += [self.strip((s * a, 0), (s * b, 0), 12) for a, b in ((1.2, 5), (5, 9))]
            plates.append(self.curved((s * 9, 0), corner, (s * 10, 1)))
            plates.append(self.strip((s * 10, 1), (s * 10, 8), 11))
            bars += [self.longitudinal((s * 0.6 * n, 0), (0, 1), "T200") for n in range(1, 15)]
            bars += [
                self.longitudinal((s * 10, 1 + 0.7 * n), (-s, 0), "HP180X9") for n in range(1, 10)
            ]
            deck_bars += [
                self.longitudinal((s * 0.625 * n, 8), (0, -1), material="A32") for n in range(1, 16)
            ]
        self.material("A32", 315, grade="A32")
        self.panel("Shell", "SHELL", plates, bars)
        self.panel(
            "Deck", "DECK: Weather deck", [self.strip((-10, 8), (10, 8), 13, "A32")], deck_bars
        )
        frames = [
            self.stiffener((0.6 * n, 0, 0), (0.6 * n, 0, 8), (0, 1, 0))
            for n in range(1, 20)
            if n % 4
        ]
        self.panel("Centre", "LONGITUDINAL: Bulkhead", [self.strip((0, 0), (0, 8))], frames)
        for n in range(6):
            self.web(2.4 * n)
        return self

    def text(self):
        sizes = [value(key, size, "u1") for key, size in self.particulars.items()]
        sizes.append(value("BlockCoefficient", 0.9, "none"))
        data = tag("ClassificationData", tag("PrincipalParticulars", *sizes))
        catalogue = tag(
            "ClassCatalogue",
            tag("MaterialCatalogue", *self.materials),
            tag("XSectionCatalogue", *self.bars),
            tag("HoleShapeCatalogue", *self.shapes),
        )
        vessel = tag("Vessel", data, *self.extra, *self.panels, name="Test ship")
        root = {"schemaVersion": self.version, "xmlns:ocx": f"urn:ocx:{self.version}"}
        return tag("ocxXML", vessel, catalogue, UNITS, **root)

    def write(self, folder, encoding="utf-8"):
        path = folder / "model.3docx"
        path.write_text(self.text(), encoding=encoding)
        return path


class Result:
    def __init__(self, model, folder, x="5"):
        imported = import_section(model.write(folder), x)
        self.text, self.notes = imported.text, "\n".join(imported.notes)
        self.data = yaml.safe_load(self.text)
        self.path = folder / "ship.yaml"
        self.path.write_text(self.text, encoding="utf-8")
        self.ship = load(self.path)
        self.section = self.data["sections"][0]
        self.panels = {panel["name"]: panel for panel in self.section["panels"]}

    @property
    def properties(self):
        return SimpleNamespace(**to_dict(assess(self.ship))["sections"][0])
