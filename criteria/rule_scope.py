"""Where the IACS requirements apply, where they ask for special consideration, and their k.

The functions that return a mapping give what `Outcome` takes as `not_assessed` or `notes`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    from hullcheck.engine.plugin import Floats, Girder, Mask, Particulars, SectionStructure

Reasons = dict[str, ArrayLike]

SHORTEST = 90e3
LONGEST = 500e3
MAIN_DIMENSIONS = ("length", "breadth", "block_coefficient")


def material_factor(yield_stress: ArrayLike) -> Floats:
    """k of UR S4.

    The rule lists grades only. Ours: a steel between two grades takes the weaker one's k, and
    below 235 MPa k rises in proportion.
    """
    ReH = np.asarray(yield_stress, dtype=float)
    # A grade written in other units arrives a fraction of an MPa off.
    grades = [np.round(ReH) >= grade for grade in (390, 355, 315, 235)]
    return np.select(grades, [0.68, 0.72, 0.78, 1.0], 235 / ReH)


def is_steel(modulus: ArrayLike) -> Mask:
    E = np.asarray(modulus, dtype=float)
    return (E >= 190e3) & (E <= 220e3)


def not_steel(rule: str, *moduli: ArrayLike) -> Reasons:
    """Elements of which any part, given by its modulus, is of another metal."""
    other: Mask = np.zeros((), dtype=bool)
    for modulus in moduli:
        other = other | ~is_steel(modulus)
    return {f"{rule} applies to steel only: assess this material by a rule written for it": other}


def girder_not_steel(rule: str, structure: SectionStructure) -> Reasons:
    """Empty where every member that counts in the hull girder is of steel."""
    plating = structure.plating.modulus[structure.plating.girder_thickness > 0]
    stiffeners = structure.stiffeners.modulus[structure.feet.girder_area > 0]
    if is_steel(plating).all() and is_steel(stiffeners).all():
        return {}
    advice = "if the hull is steel, leave the other members out with `effective: 0`"
    return {f"{rule} applies to steel only: {advice}": True}


def ship_out_of_scope(
    rule: str, particulars: Particulars, needs: tuple[str, ...] = MAIN_DIMENSIONS
) -> Reasons:
    """Why the rule cannot be applied to this ship; empty where it can.

    `needs` names the particulars without which the check cannot be made.
    """
    reasons: Reasons = {}
    if missing := [key for key in needs if getattr(particulars, key) is None]:
        reasons[f"{rule} needs the ship's particulars: add {', '.join(missing)} to `ship`"] = True
    if particulars.length is not None and particulars.length < SHORTEST:
        reasons[f"{rule} does not apply to a ship under 90 m in length"] = True
    return reasons


def waves_out_of_scope(particulars: Particulars) -> Reasons:
    """Why UR S11 gives no wave loads for this ship; empty where it does."""
    reasons = ship_out_of_scope("UR S11", particulars)
    if particulars.length is not None and particulars.length > LONGEST:
        reasons["UR S11 gives no wave loads for a ship over 500 m in length"] = True
    return reasons


def special_consideration(particulars: Particulars) -> Reasons:
    """What UR S11.1 leaves to the society's special consideration, as far as a file shows it."""
    L, B, D = particulars.length, particulars.breadth, particulars.depth
    Cb = particulars.block_coefficient
    features = {
        "L/B is 5 or less": L is not None and B is not None and L / B <= 5,
        "B/D is 2.5 or more": B is not None and D is not None and B / D >= 2.5,
        "L is 500 m or more": L is not None and L >= LONGEST,
        "the block coefficient is under 0.6": Cb is not None and Cb < 0.6,
    }
    return {
        f"UR S11.1 calls for special consideration where {feature}": where
        for feature, where in features.items()
        if where
    }


def heated_cargo(section: Girder) -> Reasons:
    """On every result of a ship with a temperature, since a cold load case may be the one shown."""
    note = (
        "Thermal stress is not included, as the rule has none: see thermal-stress. UR S11.1 calls "
        "for special consideration of heated cargo"
    )
    heated = any(case.temperature is not None for case in section.all_load_cases)
    return {note: True} if heated else {}
