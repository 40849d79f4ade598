"""The loads of UR S11 on a section: each load case's still water, with the rule's waves.

The rule asks for its waves on every seagoing condition, whatever the load case itself says.
"""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import (
    Floats,
    Girder,
    Mask,
    Particulars,
    Quantity,
    Step,
    Value,
    wave_coefficient,
    wave_moment,
    wave_shear,
)

from .rule_scope import Reasons

Load = Literal["moment", "shear"]
KILOPASCAL = 1e-3

WAVE_ASSUMPTION = (
    "Every load case is taken as seagoing and meets the wave load of UR S11 in both senses, or "
    "its own where that is greater. Only a load case marked `dynamic: false` (harbour, test) is "
    "checked without it."
)

SHIP_VALUES = (
    Value("length", "L", Quantity.LENGTH, "Rule length", working=True),
    Value("breadth", "B", Quantity.LENGTH, "Moulded breadth", working=True),
    Value("block", "C_b", Quantity.NUMBER, "Block coefficient, at least 0.6", working=True),
    Value("wave_coefficient", "C", Quantity.NUMBER, "Wave coefficient of S11.2.2.1"),
    Value("rule_pressure", "p_0", Quantity.PRESSURE, "1 kPa, for the rule's units", working=True),
)
MOMENT_VALUES = (
    *SHIP_VALUES,
    Value("distribution", "f_M", Quantity.NUMBER, "Factor M of S11, Fig. 2", working=True),
    Value("rule_wave", "M_rule", Quantity.MOMENT, "Wave moment of UR S11", working=True),
    Value("still_water_moment", "M_s", Quantity.MOMENT, "Still-water moment"),
    Value("wave_moment", "M_w", Quantity.MOMENT, "The rule's, or the load case's if greater"),
)
_WAVE = "distribution * wave_coefficient * length**2 * breadth * rule_pressure"
MOMENT_STEPS = (
    Step("rule_wave", f"0.19 * {_WAVE} * block", "S11.2.2.1", when="rule_wave > 0"),
    Step("rule_wave", f"-0.11 * {_WAVE} * (block + 0.7)", "S11.2.2.1", when="rule_wave < 0"),
)


class Waves(NamedTuple):
    """Load case x 1."""

    load: Floats
    """What is added to the still water."""
    rule: Floats
    """The rule's value; NaN in a load case that is not at sea."""


def ship_values(particulars: Particulars) -> dict[str, float]:
    """For a ship within the rule's scope."""
    length = particulars.length or 0.0
    return {
        "length": length,
        "breadth": particulars.breadth or 0.0,
        "block": max(particulars.block_coefficient or 0.0, 0.6),
        "wave_coefficient": wave_coefficient(length),
    }


def at_sea(section: Girder) -> Mask:
    return np.array([case.dynamic is not False for case in section.load_cases], bool)[:, None]


def rule_wave(particulars: Particulars, x: ArrayLike, load: Load, sense: int) -> Floats:
    if load == "moment":
        return wave_moment(particulars, x, "hogging" if sense > 0 else "sagging")
    return wave_shear(particulars, x, "positive" if sense > 0 else "negative")


def waves(section: Girder, particulars: Particulars, load: Load, sense: int) -> Waves:
    """The waves in one sense: +1 for hogging or positive shear, -1 for the other."""
    own = section.wave_moment if load == "moment" else section.wave_shear
    rule = rule_wave(particulars, section.x, load, sense)
    sea = at_sea(section)
    greater = sense * np.maximum(sense * own, sense * rule)
    return Waves(np.where(sea, greater, own), np.where(sea, rule, np.nan))


def worst_waves(section: Girder, particulars: Particulars, load: Load) -> Waves:
    """The waves in whichever sense gives the greater total."""
    still = section.still_water_moment if load == "moment" else section.still_water_shear
    up, down = (waves(section, particulars, load, sense) for sense in (1, -1))
    worse = np.abs(still + up.load) >= np.abs(still + down.load)
    return Waves(np.where(worse, up.load, down.load), np.where(worse, up.rule, down.rule))


def moment_values(section: Girder, particulars: Particulars, wave: Waves) -> dict[str, ArrayLike]:
    """What MOMENT_VALUES declares."""
    ship = ship_values(particulars)
    here, amidships = wave_moment(particulars, [section.x, ship["length"] / 2], "hogging")
    return {
        **ship,
        "rule_pressure": KILOPASCAL,
        "distribution": here / amidships,
        "rule_wave": wave.rule,
        "still_water_moment": section.still_water_moment,
        "wave_moment": wave.load,
    }


def missing_loads(section: Girder, load: Load) -> Reasons:
    """Empty where some seagoing load case gives that load, if only as zero."""
    keys = {f"still_water_{load}", f"wave_{load}"}
    given = [case for case in section.load_cases if keys & case.model_fields_set]
    if not given:
        return {f"No load case gives a {load} load: add still_water_{load} to each": True}
    if all(case.dynamic is False for case in given):
        return {
            f"No seagoing load case gives a {load} load: add one without `dynamic: false`": True
        }
    return {}


def load_notes(section: Girder, load: Load, wave: Waves) -> Reasons:
    """Where the load checked is not the load case's own, or not the rule's."""
    own = section.wave_moment if load == "moment" else section.wave_shear
    key, sea = f"still_water_{load}", at_sea(section)
    silent = np.array([key not in case.model_fields_set for case in section.load_cases], bool)
    added = ~np.isclose(wave.load, own, rtol=1e-3, atol=0)
    return {
        f"Checked with the wave {load} of UR S11, which is more severe than the load case's": added,
        "Marked `dynamic: false`, so checked without the rule's wave load": ~sea,
        f"The load case gives no {key}; it is taken as zero": silent[:, None],
    }
