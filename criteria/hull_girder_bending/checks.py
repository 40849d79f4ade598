"""Stress, minimum modulus and minimum inertia of one section."""

from collections.abc import Iterator
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import (
    Chart,
    Context,
    Floats,
    Focus,
    Outcome,
    Quantity,
    Remark,
    Series,
    quantity,
    setting,
)

from .. import hull_girder_loads as loads
from ..rule_margin import RuleSettings
from ..rule_scope import (
    Reasons,
    girder_not_steel,
    heated_cargo,
    special_consideration,
    waves_out_of_scope,
)
from .moduli import Flange, flanges, minimum_inertia, minimum_modulus

PERMISSIBLE = 175.0
"""MPa within 0.4 L amidships, for k = 1."""
IN_SERVICE = 0.9
STRESS_CHECKS = ("deck-stress", "keel-stress")
MIDSHIP_CHECKS = ("deck-modulus", "keel-modulus", "inertia")
NONE_AMIDSHIPS = (
    "No section lies within 0.4 L amidships, so the ship's minimum modulus and inertia (UR S7, "
    "S11.3.1.2) have not been checked: add the midship section"
)


class BendingSettings(RuleSettings):
    in_service: bool = setting(False, "Take S7's minimum modulus for a ship in service, 0.9 of new")
    end_stress: Annotated[float, quantity(Quantity.STRESS, positive=True)] = setting(
        PERMISSIBLE,
        "Permissible stress for k = 1 within 0.1 L of each end, from where it runs straight to "
        "175 MPa at 0.4 L amidships. The rule leaves it to each society",
        ours=True,
    )


Here = Context[BendingSettings]


def check_section(context: Here) -> Iterator[Outcome | Remark]:
    section = context.section
    if reasons := _out_of_scope(context):
        yield from _not_assessed(context, STRESS_CHECKS, reasons)
        yield from _not_assessed(context, MIDSHIP_CHECKS if _amidships(context) else (), reasons)
        return
    if reasons := loads.missing_loads(section, "moment"):
        yield from _not_assessed(context, STRESS_CHECKS, reasons)
    else:
        yield from _stresses(context)
    if _amidships(context):
        yield from _minima(context)
    elif _none_amidships(context):
        yield Remark(NONE_AMIDSHIPS + ".")
    else:
        yield Remark(
            f"{section.structure.name} lies outside 0.4 L amidships, so the minimum modulus and "
            "inertia are not checked there."
        )


def _not_assessed(context: Here, checks: tuple[str, ...], reasons: Reasons) -> Iterator[Outcome]:
    for check in checks:
        yield Outcome(check, context.section, demand=np.nan, capacity=np.nan, not_assessed=reasons)


def _out_of_scope(context: Here) -> Reasons:
    reasons = waves_out_of_scope(context.particulars)
    reasons |= girder_not_steel("UR S11", context.section.structure)
    if not reasons and not _flanges(context):
        reasons["The section's plating has no depth: draw the whole girder"] = True
    return reasons


def _flanges(context: Here) -> dict[str, Flange]:
    return context.once("flanges", lambda: flanges(context.section.structure, context.particulars))


def _amidships(context: Here, x: float | None = None) -> bool:
    length, x = context.particulars.length, context.section.x if x is None else x
    return length is None or abs(x / length - 0.5) <= 0.2 + 1e-9


def _none_amidships(context: Here) -> bool:
    return not any(_amidships(context, x) for x in context.section.all_x)


def _mild_steel_limit(context: Here, x: ArrayLike) -> Floats:
    end = context.settings.end_stress
    stations = np.array([0.1, 0.3, 0.7, 0.9]) * (context.particulars.length or 0.0)
    limits = [end, PERMISSIBLE, PERMISSIBLE, end]
    return np.asarray(np.interp(np.asarray(x, dtype=float), stations, limits))


def permissible_still_water(context: Here, x: ArrayLike, sense: int) -> Floats:
    """What this section could carry at x beside the rule's wave; hogging positive."""
    weakest = min(flange.modulus / flange.k for flange in _flanges(context).values())
    total = sense * _mild_steel_limit(context, x) * weakest
    return np.asarray(total - loads.rule_wave(context.particulars, x, "moment", sense))


def _stresses(context: Here) -> Iterator[Outcome]:
    section, particulars, x = context.section, context.particulars, context.section.x
    wave = loads.worst_waves(section, particulars, "moment")
    moment = section.still_water_moment + wave.load
    limit = _mild_steel_limit(context, x)
    values = loads.moment_values(section, particulars, wave) | {
        "moment": moment,
        "mild_steel_limit": limit,
        "permissible_hogging": permissible_still_water(context, x, 1),
        "permissible_sagging": permissible_still_water(context, x, -1),
    }
    notes = loads.load_notes(section, "moment", wave) | heated_cargo(section)
    notes |= special_consideration(particulars)
    outside = "Outside 0.4 L amidships, S11.3.2 leaves the limit to each society: see end_stress"
    notes[outside] = not _amidships(context)
    notes[NONE_AMIDSHIPS] = _none_amidships(context)
    elsewhere = "The still-water moment is greater elsewhere within 0.4 L amidships than here"
    notes[elsewhere] = _peaks_elsewhere(context)
    for name, flange in _flanges(context).items():
        yield Outcome(
            f"{name}-stress",
            section,
            demand=np.abs(moment) / flange.modulus,
            capacity=limit / flange.k,
            values=values | _flange_values(flange),
            notes=notes | _flange_notes(flange),
        )


def _peaks_elsewhere(context: Here) -> ArrayLike:
    if not _amidships(context):
        return False
    length, peaks = context.particulars.length or 0.0, []
    for case in context.section.load_cases:
        x, moment = np.array(case.still_water_moment).T
        peaks.append(np.abs(np.interp(np.clip(x, 0.3 * length, 0.7 * length), x, moment)).max())
    return np.array(peaks)[:, None] > 1.01 * np.abs(context.section.still_water_moment)


def _minima(context: Here) -> Iterator[Outcome]:
    section, ship = context.section, loads.ship_values(context.particulars)
    symbols = ship["wave_coefficient"], ship["length"], ship["breadth"], ship["block"]
    notes = special_consideration(context.particulars)
    service = IN_SERVICE if context.settings.in_service else 1.0
    for name, flange in _flanges(context).items():
        yield Outcome(
            f"{name}-modulus",
            section,
            demand=service * minimum_modulus(*symbols, flange.k),
            capacity=flange.modulus,
            values={**ship, **_flange_values(flange), "service_factor": service},
            notes=notes | _flange_notes(flange),
        )
    inertia = _flanges(context)["deck"].inertia
    yield Outcome(
        "inertia",
        section,
        demand=minimum_inertia(*symbols),
        capacity=inertia,
        values={**ship, "inertia": inertia},
        notes=notes,
    )


def _flange_values(flange: Flange) -> dict[str, ArrayLike]:
    return {
        "inertia": flange.inertia,
        "neutral_axis": flange.neutral_axis,
        "height": np.nan if flange.trunk else flange.level,
        "trunk_height": flange.level if flange.trunk else np.nan,
        "trunk_offset": abs(flange.y) if flange.trunk else np.nan,
        "lever": flange.lever,
        "section_modulus": flange.modulus,
        "material_factor": flange.k,
    }


def _flange_notes(flange: Flange) -> Reasons:
    return {
        f"Taken at {flange.panel}, above the deck line, with the lever of UR S5": flange.trunk,
        f"Taken at {flange.panel}, whose weaker steel governs": flange.weaker,
        "The section is not symmetric, so its neutral axis is left free to tilt": flange.tilted,
    }


def figures(context: Here, focus: Focus) -> Iterator[Chart]:
    section = context.section
    if focus.check != STRESS_CHECKS[0]:
        return
    length = context.particulars.length or 0.0
    at_sea = [case for case in section.all_load_cases if case.dynamic is not False]
    curves = [np.array(case.still_water_moment).T for case in (*section.load_cases, *at_sea)]
    stations = np.concatenate([curve[0] for curve in curves])
    x = np.union1d(np.linspace(0, length, 21), np.clip(stations, 0, length))
    own, *every = (np.interp(x, curve[0], curve[1]) for curve in curves)
    still_water = [Series(section.load_cases[0].name, x, own)]
    if len(every) > 1:
        still_water.append(Series("Greatest at sea", x, np.max(every, axis=0)))
        still_water.append(Series("Least at sea", x, np.min(every, axis=0)))
    here = section.x
    limits = [permissible_still_water(context, here, sense) for sense in (1, -1)]
    yield Chart(
        title="Still-water moment along the ship",
        x_label="x",
        x_quantity=Quantity.LENGTH,
        y_label="Moment, hogging positive",
        y_quantity=Quantity.MOMENT,
        series=(
            *still_water,
            Series("Permissible, hogging", x, permissible_still_water(context, x, 1), "dashed"),
            Series("Permissible, sagging", x, permissible_still_water(context, x, -1), "dashed"),
            Series(f"Permissible at {section.structure.name}", [here, here], limits, "points"),
        ),
        caption="The permissible moments allow for the wave moments of UR S11. Away from "
        f"{section.structure.name} they hold only as far as its scantlings are kept.",
    )
