"""How thin and how slender a scantling may be made, whichever criteria are selected.

The minimum net thicknesses are those of KR Rules 2025 Pt 15 Ch 6 Sec 3, Tables 1 to 3, outside
the ends and the machinery space. The proportions are those of IACS UR S35 Sec 2, and for plating
those of KR Pt 12 Table 10.2.1. Their use for any ship, material and cylinder is ours.
"""

import math

import numpy as np

from ..ship.materials import Material
from ..ship.model import Ship
from ..ship.profiles import Profile
from ..structure.profiles import Profiles
from ..structure.section import build_section
from .scantlings import Inventory, Scantling, Subject, element_of

MILD_STEEL, STEEL_MODULUS = 235.0, 206e3
LONGEST = 300.0
"""m: the limit of L2, and its value where the file gives no length."""
PLATE, FLANGE = 100.0, 12.0
STIFFNESS = 0.81e-4
"""C = 0.81, for mm in place of the rule's m, cm2 and cm4."""
WEB = {"flat": 22.0, "bulb": 45.0, "angle": 75.0, "tee": 75.0}


def reference_length(ship: Ship) -> float:
    return min((ship.particulars.length or math.inf) / 1e3, LONGEST)


def minimum_thickness(of: Scantling, L2: float) -> float:
    """Net. High-tensile steel earns no reduction, and a weaker metal takes k = 235 / yield."""
    if isinstance(of.size, Profile):
        return 4.5 + 0.007 * L2
    k = max(1.0, MILD_STEEL / of.material.yield_stress)
    L, root = L2 * math.sqrt(k), math.sqrt(L2 * k)
    other = 4.5 + 0.01 * L
    by_role = {
        "bottom": 7.5 + 0.03 * L if of.place == "keel" else 4.5 + 0.02 * L,
        "bilge": 4.5 + 0.02 * L,
        "side": 4.5 + 0.02 * L,
        "deck": max(3.7 + 0.019 * L, 6.5),
        "inner-bottom": 4.0 + 0.028 * L,
        "girder": 5.0 + 0.45 * root if of.place == "centre" else max(3.5 + 0.35 * root, other),
        "stringer": max(4.0 + 0.2 * root, other),
    }
    return by_role.get(of.role, other)


def _softness(material: Material) -> float:
    return 1.0 if material.is_steel else STEEL_MODULUS / material.modulus


def _strength(material: Material) -> float:
    """The rules' root of the yield stress over 235 MPa, at equal yield strain for other metals."""
    return math.sqrt(material.yield_stress / MILD_STEEL * _softness(material))


def _proportions(of: Scantling, p: Profile) -> tuple[float, float, float]:
    """The net web thickness, flange width and net flange thickness that the limits ask."""
    root, net_web = _strength(of.material), p.web_thickness - of.corrosion
    web = (p.height if p.kind == "bulb" else p.web_height) / WEB[p.kind] * root
    if p.kind in ("flat", "bulb"):
        return web, 0.0, 0.0
    outstand = p.flange_width / 2 if p.kind == "tee" else p.flange_width - net_web / 2
    return web, p.web_height / 5, outstand / FLANGE * root


def least_dimensions(of: Scantling, profile: Profile) -> tuple[float, float, float, float]:
    """Gross, in the order of `steps.Dimensions`, for `profile` to be in proportion.

    A scantling that is drawn beyond a limit is held to its own proportion.
    """
    drawn, c = of.size, of.corrosion
    assert isinstance(drawn, Profile)
    has = drawn.web_thickness - c, drawn.flange_width, drawn.flange_thickness - c
    web, width, flange = (
        asked * min(1.0, offered / first) if first else 0.0
        for asked, first, offered in zip(
            _proportions(of, profile), _proportions(of, drawn), has, strict=True
        )
    )
    return 0.0, web + c, width, flange + c if flange else 0.0


def stiffness(of: Scantling, profile: Profile) -> float:
    """The net inertia with 0.8 s of plating as drawn, over that of KR Pt 15 Ch 8 Sec 2, 3.1.3."""
    if not of.bays:
        return math.inf
    span, spacing, thickness, ReH = np.transpose(list(of.bays))
    beam = Profiles.of([profile]).less(of.corrosion).with_plate(0.8 * spacing, thickness)
    strain = ReH / MILD_STEEL * _softness(of.material)
    return float((beam.inertia / (STIFFNESS * span**2 * beam.area * strain)).min())


def slender_thickness(ship: Ship, subject: Subject, found: Inventory) -> dict[Scantling, float]:
    """The net thickness that its widest field asks of each plating; infinite for a shell."""
    if subject.key == "plates":
        entry, plating = subject.of(ship), found.scantlings[0]
        return {plating: min(entry.length, entry.breadth) / PLATE * _strength(plating.material)}
    if subject.key != "sections":
        return {}
    fields = build_section(subject.of(ship), ship.all_materials).fields
    ratio = np.minimum(fields.length, fields.breadth) / PLATE
    # With a free edge it spans between its frames, or stands out as a flat bar does.
    outstand = np.where(fields.free_edges == 1, fields.breadth / WEB["flat"], np.inf)
    free = np.minimum(fields.length / PLATE, outstand)
    ratio = np.where(fields.free_edges > 0, free, ratio)
    ratio = np.where(fields.shell, np.inf, ratio)
    least: dict[Scantling, float] = {}
    for place, asked in zip(fields.places, ratio.tolist(), strict=True):
        for strake in found.members[element_of(place)].own:
            least[strake] = max(least.get(strake, 0.0), asked * _strength(strake.material))
    return least
