"""Proportions that keep plates, webs and flanges from buckling early, whatever the load."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hullcheck.engine.plugin import (
    Check,
    Context,
    Criterion,
    Floats,
    Outcome,
    Quantity,
    Step,
    Value,
)

from .rule_margin import RuleSettings, with_margin
from .rule_scope import not_steel, ship_out_of_scope
from .stiffener_section import FLANGE_COEFFICIENT, MILD_STEEL, flange_outstand

WEB_COEFFICIENT = {"flat": 22.0, "bulb": 45.0, "angle": 75.0, "tee": 75.0}
"""C_w of UR S35 Sec 2, Table 1."""
BOUNDARY_COEFFICIENT, OTHER_COEFFICIENT = 100.0, 125.0
"""C of KR Pt 12 Table 10.2.1: hull envelope and tank boundaries, and other structure."""
S35 = "IACS UR S35 (Feb 2023, Corr.1 Sep 2024)"
KR = "The KR limit for plating"


def required_thickness(width: Floats, C: Floats | float, ReH: Floats) -> Floats:
    t: Floats = width / C * np.sqrt(ReH / MILD_STEEL)
    return t


def _thickness_values(
    width: Floats, C: Floats | float, ReH: Floats, t: Floats
) -> dict[str, Floats]:
    return {
        "required": required_thickness(width, C, ReH),
        "offered": t,
        "width": width,
        "coefficient": np.asarray(C),
        "yield_stress": ReH,
        "mild_steel": np.asarray(MILD_STEEL),
    }


def check_plates(context: Context[RuleSettings]) -> Iterator[Outcome]:
    p = context.plates
    other = np.isin(p.role, ("coaming", "other")) & ~p.wetted
    C = np.where(other, OTHER_COEFFICIENT, BOUNDARY_COEFFICIENT)
    # Plating with a free edge spans between its frames, or stands out as a flat bar does.
    width = np.where(p.free_edges > 0, p.length, np.minimum(p.length, p.breadth))
    outstand = (p.free_edges == 1) & (p.breadth / WEB_COEFFICIENT["flat"] < width / C)
    width, C = np.where(outstand, p.breadth, width), np.where(outstand, WEB_COEFFICIENT["flat"], C)
    values = _thickness_values(width, C, p.yield_stress, p.thickness)
    yield Outcome(
        "plate",
        p,
        demand=values["required"],
        capacity=p.thickness,
        values=values,
        applies=~p.shell | (p.free_edges > 0),
        not_assessed=not_steel(KR, p.modulus) | ship_out_of_scope(KR, context.particulars, ()),
        notes={
            "An edge is free: the field is held to the limit of a flat bar or of plating between "
            "its frames, whichever asks less (ours)": p.free_edges > 0,
        },
    )


def check_longitudinals(context: Context[RuleSettings]) -> Iterator[Outcome]:
    g = context.longitudinals
    profile, ReH = g.net_profile, g.yield_stress
    kind, hw = profile.kind, profile.web_height
    Cw = np.select([kind == name for name in WEB_COEFFICIENT], [*WEB_COEFFICIENT.values()])
    depth = np.where(kind == "bulb", profile.height, hw)
    flanged = (kind == "tee") | (kind == "angle")
    web = _thickness_values(depth, Cw, ReH, profile.web_thickness)
    outstand, tf = flange_outstand(profile), profile.flange_thickness
    flange = _thickness_values(outstand, FLANGE_COEFFICIENT, ReH, tf)
    # Dividing is exact where 0.2 hw is not, and a flange of just that width must pass.
    width = {"required": hw / 5, "offered": profile.flange_width, "width": hw}
    for check, values in (("web", web), ("flange", flange), ("flange-width", width)):
        yield Outcome(
            check,
            g,
            demand=values["required"],
            capacity=values["offered"],
            values=values,
            applies=flanged | (check == "web"),
            not_assessed=not_steel("UR S35", g.modulus),
        )


def _check(id: str, title: str, clause: str, advice: str, formula: str) -> Check:
    steps = (Step("required", formula), Step("demand", "required"), Step("capacity", "offered"))
    return Check(
        id=id, title=title, quantity=Quantity.SCANTLING, clause=clause, steps=steps, advice=advice
    )


_thickness_check = partial(_check, formula="width / coefficient * sqrt(yield_stress / mild_steel)")

_RULE = Criterion(
    id="slenderness",
    title="Slenderness of plates and stiffeners",
    version=1,
    source=f"{S35}, Sec 2; for plates, KR Rules 2025 Pt 15 Ch 8 Sec 2 and Pt 12 Sec 10",
    description="""\
The net thickness of a plate field, a web or a flange must be at least its width over a
coefficient, times the root of its yield stress over 235 MPa. The demand is the required net
size and the capacity the offered one. No load enters.

The coefficient is 75 for the web of an angle or a T, 45 for a bulb flat, 22 for a flat bar and
12 for a flange's outstand. A flange must also be a fifth as wide as its web is high.

UR S35 sets no limit for plating. That of the Korean Register's tanker rules is used, on the
field's short side: 100 for the hull envelope, tank boundaries and girder webs, and 125 for other
structure.""",
    validity="""\
Steel only, and plating only in ships of 90 m or more. Curved bilge plating and a rounded gunwale
are exempt. The proportions of transverse members and brackets, and the least inertia of
stiffeners, are not assessed.""",
    settings=RuleSettings,
    checks=(
        _thickness_check(
            "plate",
            "Plate slenderness",
            "KR Rules 2025 Pt 15 Ch 8 Sec 2, 2.1.1, with C from Pt 12 Table 10.2.1",
            "Thicken the plate or bring its stiffeners closer.",
        ),
        _thickness_check(
            "web", "Web slenderness", f"{S35} Sec 2, 2.1.1 a", "Use a thicker or a lower web."
        ),
        _thickness_check(
            "flange",
            "Flange slenderness",
            f"{S35} Sec 2, 2.1.1 b",
            "Use a thicker or a narrower flange.",
        ),
        _check(
            "flange-width", "Flange width", f"{S35} Sec 2, 2.1.2", "Widen the flange.", "width / 5"
        ),
    ),
    values=(
        Value("required", "t_req", Quantity.SCANTLING, "Required net size"),
        Value("offered", "t_off", Quantity.SCANTLING, "Offered net size"),
        Value("width", "b", Quantity.SCANTLING, "Plate side, web height or outstand", working=True),
        Value("coefficient", "C", Quantity.NUMBER, "Slenderness coefficient", working=True),
        Value("yield_stress", "R_eH", Quantity.STRESS, "Yield stress", working=True),
        Value("mild_steel", "R_0", Quantity.STRESS, "Yield stress of mild steel", working=True),
    ),
    assumptions=(
        "Proportions are those of the scantlings less all their corrosion.",
        "The limit for plating was written for large tankers. Its use for other ships of 90 m or "
        "more is ours.",
        "All plating counts as hull envelope, tank boundary or girder web, except dry panels whose "
        "role is coaming or other (ours).",
    ),
    needs="a section or plates",
    on_plates=check_plates,
    on_longitudinals=check_longitudinals,
)
CRITERION = with_margin(_RULE)
