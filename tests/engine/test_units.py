import re

import pint
import pytest
import yaml

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.ship.fields import Measure
from hullcheck.engine.units import Quantity
from tests.helpers import CASES

UNITS = pint.UnitRegistry()
WORDS = {"kNm": "kN*m", "LTf": "force_long_ton", "LT": "long_ton", "t": "tonne", "psf": "lbf/ft**2"}
WORDS |= {"degC": "delta_degC", "degF": "delta_degF", "mK": "m*K", "m2K": "m**2*K", "h": "hour"}
WORDS |= {"ksi": "kip/in**2", "tf": "force_metric_ton"}


def by_pint(unit):
    def product(text):
        words = [WORDS.get(w, re.sub(r"(?<=[a-z])(\d)", r"**\1", w)) for w in text.split()]
        return "*".join(f"({word})" for word in words) or "1"

    return UNITS.Quantity(1.0) * UNITS("/".join(f"({product(p)})" for p in unit.split("/")))


@pytest.mark.parametrize("quantity", [q for q in Quantity if q is not Quantity.NUMBER])
def test_every_factor_agrees_with_pint(quantity):
    for unit, factor in quantity.factors.items():
        base = by_pint(unit).to_base_units()
        # Internal units are mm and tonne, in which force is N.
        scale = 1e3 ** (base.dimensionality["[length]"] - base.dimensionality["[mass]"])
        assert factor == pytest.approx(base.magnitude * scale, rel=1e-6), unit


@pytest.mark.parametrize(
    ("text", "quantity", "expected"),
    [
        ("2.06e5", Quantity.STRESS, 206_000),
        ("14,5 mm", Quantity.SCANTLING, 14.5),
        ("1 200 mm", Quantity.SCANTLING, 1200),
        ("1\u202f200,5mm", Quantity.SCANTLING, 1200.5),
        ("0,250 m", Quantity.SCANTLING, 250),
        ("1.250 m", Quantity.SCANTLING, 1250),
        ("235 N/mm²", Quantity.STRESS, 235),
        ("235 N/mm^2", Quantity.STRESS, 235),
        ("−1,200,000 kN·m", Quantity.MOMENT, -1.2e12),
        ("1.200.000,5 kNm", Quantity.MOMENT, 1.2000005e12),
        ("2 MNm", Quantity.MOMENT, 2e9),
        ("1 tf m", Quantity.MOMENT, 9.80665e6),
        ("18 °F", Quantity.TEMPERATURE, 10),
        ("1.2e-5 /K", Quantity.EXPANSION, 1.2e-5),
        ("1.2e-5 1/°C", Quantity.EXPANSION, 1.2e-5),
        ("180°", Quantity.ANGLE, 3.14159265),
    ],
)
def test_read_as_meant(text, quantity, expected):
    assert Measure(quantity)(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "quantity", "words"),
    [
        ("1,250", Quantity.MOMENT, "ambiguous"),
        ("12 50 mm", Quantity.SCANTLING, "not a number"),
        ("1e999", Quantity.STRESS, "finite"),
        (".nan", Quantity.STRESS, "finite"),
        ("2 10³", Quantity.STRESS, "powers of ten"),
        ("5 ton", Quantity.FORCE, "ambiguous"),
        ("5 ton m", Quantity.MOMENT, "ambiguous"),
        ("5 mN", Quantity.FORCE, "not a unit of force"),
        ("14 MPa", Quantity.SCANTLING, "not a unit of length"),
        (True, Quantity.STRESS, "expected a number"),
    ],
)
def test_refused(text, quantity, words):
    with pytest.raises(ValueError, match=words):
        Measure(quantity)(text)


def in_us_units(node, key=None):
    foot, inch, kip_foot = (0.3048, "ft"), (25.4, "in"), (4.4482216152605 * 0.3048, "kip ft")
    scales = dict.fromkeys(
        ("length", "breadth", "depth", "draught", "x", "path", "radius", "wave_head"), foot
    )
    scales |= dict.fromkeys(("web_frame_spacing", "width", "thickness", "first", "spacing"), inch)
    scales |= {"still_water_moment": kip_foot, "Deck": (5 / 9, "degF")}
    if isinstance(node, dict):
        return {k: in_us_units(v, k) for k, v in node.items()}
    if key == "by_height":
        return [[in_us_units(z, "x"), in_us_units(change, "Deck")] for z, change in node]
    if isinstance(node, list):
        return [in_us_units(item, key) for item in node]
    if key == "profile":
        return re.sub(r"\d+", lambda size: repr(int(size[0]) / 25.4), node) + " in"
    return f"{node / scales[key][0]!r} {scales[key][1]}" if key in scales else node


def test_a_ship_in_us_units_gives_the_same_results():
    data = in_us_units(yaml.safe_load((CASES / "barge.yaml").read_text()))
    assert data["ship"]["length"].endswith("ft")
    ships = from_dict(data), load(CASES / "barge.yaml")
    us, si = (assess(ship, only=["core", "iacs"], all_cases=True).checks for ship in ships)
    for a, b in zip(us, si, strict=True):
        assert (a.element, a.check, a.status, a.notes) == (b.element, b.check, b.status, b.notes)
        assert (a.utilisation or 0) == pytest.approx(b.utilisation or 0, rel=1e-6, abs=1e-9)
