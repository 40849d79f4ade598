"""The three checks, and how they would stand on softer or stiffer supports."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullcheck.engine.plugin import (
    Context,
    Factor,
    Floats,
    Ints,
    LoadedDeckhouse,
    Mask,
    Outcome,
    Settings,
    Table,
    setting,
)

from .analysis import Analysis, first_greatest
from .beams import SolutionError
from .figures import along_table, stiffness_table, support_table

CHECKS = ("house-stress", "deck-stress", "connection-shear")
DOUBT = 6
"""The bulkheads of SSC-67 proved this many times softer than calculated (Appendix 1)."""
SHORTEST = 10
"""Length over height of the shortest house tested, 80 in by 7.5 in, rounded down."""


class DeckhouseSettings(Settings):
    permissible: Factor = setting(
        0.75, "Share of the yield stress; about the 175/235 of UR S11", ours=True
    )


class Comparison(NamedTuple):
    demand: Floats
    strength: Floats | float
    values: dict[str, Floats | float]


def check_deckhouse(context: Context[DeckhouseSettings]) -> Iterator[Outcome | Table]:
    deckhouse, permissible = context.deckhouse, context.settings.permissible
    try:
        analysis = Analysis.of(deckhouse)
    except SolutionError as error:
        unknown = np.full(deckhouse.cases.shape, np.nan)
        for check in CHECKS:
            yield Outcome(
                check, deckhouse, demand=unknown, capacity=unknown, errors={str(error): True}
            )
        return

    trials = {f: Analysis.of(deckhouse, f) for f in (1 / DOUBT, 1 / 2, 2, DOUBT)} | {1: analysis}
    compared = {factor: compare(trial) for factor, trial in sorted(trials.items())}
    usage = {
        factor: {check: c.demand / (permissible * c.strength) for check, c in checks.items()}
        for factor, checks in compared.items()
    }
    shared = analysis.midlength() | _constants(analysis)
    for check, (demand, strength, values) in compared[1].items():
        passes = usage[1][check] <= 1
        yield Outcome(
            check,
            deckhouse,
            demand=demand,
            capacity=permissible * strength,
            values=shared | values,
            not_assessed={**deckhouse.not_assessed, **_missing(deckhouse, check)},
            errors={
                "The coupled beams did not converge: smooth any sudden step in the moment or "
                "in the support's stiffness": ~analysis.converged
            },
            notes={
                f"Would fail on supports {DOUBT} times softer, as the bulkheads of SSC-67 "
                "proved to be: confirm their stiffness": passes & (usage[1 / DOUBT][check] > 1),
                f"Would fail on supports {DOUBT} times stiffer: confirm that no bulkhead or "
                "pillar is left out": passes & (usage[DOUBT][check] > 1),
                **_scope(analysis),
            },
        )

    share = analysis.house_peak.share
    for unknown_cases in deckhouse.not_assessed.values():
        share = np.where(unknown_cases, 0.0, share)
    case = int(first_greatest(share.T)[0, 0])
    if analysis.converged[case, 0] and share[case, 0] > 0:
        yield along_table(analysis, case)
        yield stiffness_table(trials, usage, case)
        if len(deckhouse.structure.points):
            yield support_table(analysis, case)


def compare(analysis: Analysis) -> dict[str, Comparison]:
    found = (_house(analysis), _deck(analysis), _connection(analysis))
    return dict(zip(CHECKS, found, strict=True))


def _house(analysis: Analysis) -> Comparison:
    house, (_, station, fibre) = analysis.deckhouse.house, analysis.house_peak
    bending, total = (
        house.stress(fibre, _at(N, station), _at(m - house.lever * N, station))
        for N, m, _ in (analysis.bending, analysis.total)
    )
    stress = total + _at(house.thermal_stress, fibre)
    values = _point(analysis, station, bending, stress) | {
        "x": house.height[fibre],
        "n": house.fibre_modulus[fibre] / analysis.deckhouse.hull.modulus,
        "yield_stress": house.yield_stress[fibre],
    }
    return Comparison(np.abs(stress), house.yield_stress[fibre], values)


def _deck(analysis: Analysis) -> Comparison:
    hull, (_, station, fibre) = analysis.deckhouse.hull, analysis.deck_peak
    own_moments = [
        analysis.M - m - hull.lever * N for N, m, _ in (analysis.bending, analysis.total)
    ]
    bending, total = (
        hull.stress(fibre, -_at(forces.N, station), _at(M2, station))
        for forces, M2 in zip((analysis.bending, analysis.total), own_moments, strict=True)
    )
    stress = total + _at(hull.thermal_stress, fibre)
    values = _point(analysis, station, bending, stress) | {
        "x": hull.height[fibre],
        "n": hull.fibre_modulus[fibre] / hull.modulus,
        "yield_stress": hull.yield_stress[fibre],
        "M": _at(analysis.M, station),
        "M2": _at(own_moments[0], station),
    }
    return Comparison(np.abs(stress), hull.yield_stress[fibre], values)


def _connection(analysis: Analysis) -> Comparison:
    built = analysis.deckhouse.structure
    station = first_greatest(np.abs(analysis.transfer / analysis.reach))
    return Comparison(
        np.abs(_at(analysis.connection_shear, station)),
        built.foot_yield_stress / math.sqrt(3),
        {
            "station": analysis.middle_of_reach(station),
            "transfer": _at(analysis.transfer, station),
            "reach": analysis.reach[station],
            "t": built.foot_thickness,
            "yield_stress": built.foot_yield_stress,
        },
    )


def _at(values: Floats, index: Ints) -> Floats:
    """One entry for each load case."""
    return np.take_along_axis(values, index, axis=1)


def _point(
    analysis: Analysis, station: Ints, bending: Floats, stress: Floats
) -> dict[str, Floats | float]:
    N, m, _ = (_at(force, station) for force in analysis.bending)
    return {
        "station": analysis.x[station],
        "hull_girder_stress": bending,
        "thermal_stress": stress - bending,
        "N": N,
        "M1": m - analysis.bleich.e1 * N,
    }


def _constants(analysis: Analysis) -> dict[str, Floats | float]:
    names = ("A1", "I1", "e1", "A2", "I2", "e2", "a", "IA", "mu", "J")
    constants = {name: getattr(analysis.bleich, name) for name in names}
    return constants | {"E": analysis.deckhouse.hull.modulus}


def _missing(deckhouse: LoadedDeckhouse, check: str) -> dict[str, bool]:
    if check == "connection-shear" and math.isnan(deckhouse.structure.foot_thickness):
        return {"The thickness of the house sides is not known: give the house `shear_area`": True}
    return {}


def _scope(analysis: Analysis) -> dict[str, Mask | bool]:
    deckhouse = analysis.deckhouse
    shortest = min(s.span.length for s in analysis.solutions)
    return {
        f"A length of the house is under {SHORTEST} times its height, shorter than any that "
        "SSC-67 tested": shortest < SHORTEST * deckhouse.structure.height,
        **deckhouse.notes,
    }
