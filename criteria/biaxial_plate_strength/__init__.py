"""Collapse of plating under biaxial compression, after SSC-217 (1970)."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import (
    Chart,
    Check,
    Context,
    Criterion,
    Factor,
    Floats,
    Focus,
    Outcome,
    Quantity,
    Remark,
    Settings,
    Welding,
    setting,
)

from .. import flat_plate
from . import working
from .chart import interaction_chart
from .collapse import Strengths, compressions, interaction, strengths

_LEAST_STEEL_MODULUS = 180e3


class BiaxialSettings(Settings):
    permissible: Factor = setting(0.9, "Share of the collapse load", ours=True)
    welding: Welding = setting(
        "light",
        "For plates that give none: light (g 1.25, l 3.5, as tested), heavy (1, 7: stick-welded), "
        "none, or {g, l}",
        validate_default=True,
    )


def _strengths(context: Context[BiaxialSettings]) -> tuple[Strengths, dict[str, Floats]]:
    return context.once(
        ("biaxial-plate-strength", context.settings.welding),
        lambda: strengths(context.plates, context.settings.welding),
    )


def check_plates(context: Context[BiaxialSettings]) -> Iterator[Outcome | Remark]:
    p = context.plates
    s, values = _strengths(context)
    sx, sy = compressions(s, p)
    usage, half_waves = interaction(s, sx, sy)
    # Von Mises is least at half the other stress, and greatest at the end further from there.
    along = np.where(p.sigma_x_min + p.sigma_x_max > p.sigma_y, p.sigma_x_max, p.sigma_x_min)
    von_mises = flat_plate.von_mises(along, p.sigma_y, p.tau)

    b_over_t = np.round(values["breadth"] / p.thickness, 6)
    yield Outcome(
        "ultimate",
        p,
        demand=np.maximum(usage, von_mises / p.yield_stress),
        capacity=context.settings.permissible,
        values=values
        | {"compression_x": sx, "compression_y": sy, "half_waves": half_waves}
        | {"stress_along": along, "stress_across": p.sigma_y, "shear_stress": p.tau}
        | {"interaction": usage, "von_mises": von_mises},
        applies=~p.shell,
        not_assessed={
            "Neither edge along the ship is supported. "
            "Draw the plating or the longitudinal that holds one.": p.free_edges > 1,
            "The residual stress takes all the plate's strength, which is outside the method. "
            "Check `welding`, or thicken the plate.": s.sxu <= 0,
            **flat_plate.unknown_shear(p.tau),
        },
        notes=flat_plate.scope_notes(p)
        | {
            "b/t is outside the tested range of 30 to 90.": (
                ((b_over_t < 30) | (b_over_t > 90)) & ~s.outstand
            ),
            "The tests were on steel, and this material is much less stiff.": (
                p.modulus < _LEAST_STEEL_MODULUS
            ),
            "The pressure is beyond the tested (p/2)(b/t)² of 1.1 times the yield stress.": (
                np.abs(p.pressure) > 2.2 * p.yield_stress / b_over_t**2
            ),
            "Shear is over 30 % of its elastic buckling stress, and this method has no shear "
            "buckling: see panel-buckling.": np.abs(p.tau) > 0.3 * values["critical_shear"],
        },
    )
    if p.shell.any():
        yield Remark(
            "The method is for flat plates and leaves out curved shells, such as a bilge without "
            "longitudinals. The criterion panel-buckling checks them."
        )


def figures(context: Context[BiaxialSettings], focus: Focus) -> Iterator[Chart]:
    s, _ = _strengths(context)
    return interaction_chart(context.plates, s, focus.element, context.settings.permissible)


CRITERION = Criterion(
    id="biaxial-plate-strength",
    title="Plate strength under biaxial compression",
    version=1,
    source="Becker, Goldman and Pazerycki, Compressive Strength of Ship Hull Girders, Part I: "
    "Unstiffened Plates, SSC-217, 1970",
    description="""\
The collapse of plating between stiffeners, compressed in one or both directions. The method is \
our assembly of the report's equations and conclusions, checked against its 45 collapse tests.

x runs along the plate's long side, so a transversely framed plate gets the hull-girder stress \
as σ_y. The strength along x is eq. 18, reduced by up to 10 % for slender plates and by the \
share of the welding stress that matters. The strength along y is the buckling stress, with the \
Johnson-Ostenfeld correction. The buckling interaction of eq. 4, scaled to those two strengths, \
gives the usage. Tension counts as zero there, and the usage is never less than the von Mises \
stress over yield.

Pressure is not a load here. In the tests it barely changed the strength along x, and it reduced \
the biaxial strength only out of a reserve after buckling that this curve never counts. Shear \
enters von Mises alone. A note marks high values of either.

A field with one free edge is an outstand, and its treatment is ours: both strengths are the \
buckling stresses of a plate hinged on three edges, with the same correction, and their shares \
add. A field with two free edges is not assessed. Curved shells get no result: see \
panel-buckling.""",
    validity="""\
Tested on welded mild steel with a/b = 3 and b/t from 30 to 90. At the default permissible, \
every specimen fails the check at its collapse load. That holds with the seven specimens that \
had no end load taken as wide columns, since the tests could not support their short edges. \
Taken as a/b = 3, three of the seven come to 0.85-0.86 and would pass. The method is very \
conservative for slender plates in biaxial compression, which collapsed at a usage of up to 3.""",
    assumptions=(
        "Plate edges are hinged, and a field's greatest compression is uniform over it.",
        "Plating is as flat as the test specimens: there is no allowance for dents or distortion.",
        "Curved plating between longitudinals, and arcs under 30 degrees, are taken as flat.",
    ),
    needs="a section or an entry of plates",
    settings=BiaxialSettings,
    checks=(
        Check(
            id="ultimate",
            title="Collapse of the plating",
            quantity=Quantity.NUMBER,
            clause="SSC-217, eq. 4, 13, 15, 17 and 18, Fig. 3, conclusions 2 and 6",
            steps=working.STEPS,
            advice="Thicken the plate, or add stiffeners along the greater compression.",
        ),
    ),
    values=working.VALUES,
    on_plates=check_plates,
    figures=figures,
)
