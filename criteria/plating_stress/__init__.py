"""Plating under pressure and in-plane stress, after Klitchieff (1954)."""

from collections.abc import Iterator

import numpy as np

from hullcheck.engine.plugin import (
    Buckled,
    Check,
    Context,
    Criterion,
    Factor,
    Outcome,
    Quantity,
    Remark,
    Settings,
    setting,
)

from .. import flat_plate
from . import working
from .combined import combined_stress
from .stability import elastic_buckling

_SHARED = ("length", "breadth", "thickness", "modulus", "poisson", "span", "elastic_stress")


class PlatingSettings(Settings):
    permissible: Factor = setting(1.0, "Share of the yield stress; 1 is first yield", ours=True)


def check_plates(context: Context[PlatingSettings]) -> Iterator[Outcome | Remark]:
    p = context.plates
    stable = elastic_buckling(p)
    buckled = (stable.usage > 1) & ~p.shell
    stress = combined_stress(context, stable.usage)
    capacity = context.settings.permissible * p.yield_stress
    over = (stress.demand > capacity) & ~buckled & ~p.shell
    if buckled.any():
        for value in stress.values.values():
            if value.ndim == 2:
                value[buckled] = np.nan

    # An outstand can stand on one edge, but a shell needs both to take its hoop stress.
    too_free = p.free_edges > np.where(p.shell, 0, 1)
    unsupported = {
        "Too few of the field's edges are supported for this method. "
        "Draw the plating or the longitudinal that holds its edge.": too_free,
        **flat_plate.unknown_shear(p.tau),
    }
    notes = flat_plate.scope_notes(p)
    yield Outcome(
        "combined-stress",
        p,
        demand=stress.demand,
        capacity=capacity,
        values={name: stable.values[name] for name in (*_SHARED, "outstand", "shear_stress")}
        | {"buckling_usage": np.where(p.free_edges > 0, stable.usage, np.nan)}
        | {"yield_stress": p.yield_stress, "pressure": p.pressure, "applied_y": p.sigma_y}
        | stress.values,
        not_assessed=unsupported
        | {
            "The plating is too thin for the bending solution under so much tension. "
            "Thicken it or add a stiffener.": stress.beyond_table & ~over
        },
        buckled=Buckled(
            buckled,
            stable.load,
            stable.critical,
            "The plating is past its elastic buckling stress, where the theory does not hold.",
        ),
        notes=notes
        | {
            "Still short of the first plastic hinge.": over & ~stress.hinged,
            "At or past the first plastic hinge.": over & stress.hinged,
            "A curved shell: it carries the pressure as hoop stress, without bending.": p.shell,
        },
    )
    yield Outcome(
        "stability",
        p,
        demand=stable.load,
        capacity=stable.critical,
        values=stable.values,
        applies=~p.shell,
        not_assessed=unsupported,
        notes=notes | {"The plating is past its elastic buckling stress.": buckled},
    )
    if p.shell.any():
        yield Remark(
            "The stability check is for flat plates and leaves out curved shells, such as a bilge "
            "without longitudinals. The criterion panel-buckling checks them."
        )


CRITERION = Criterion(
    id="plating-stress",
    title="Plating under pressure and in-plane stress",
    version=1,
    source="Klitchieff, On the Strength of Ship Bottom Plating, Schiffstechnik 2, 1954",
    description="""\
Pressure bends the plating between its supports. Compression in its plane increases that \
bending, and tension reduces it. Klitchieff solves this for a clamped strip, with the pull of \
the deflected plating on the hull girder (eq. 18). We extend it to a clamped plate of any \
proportions, by a Ritz solution that runs into his strip as the plate grows long.

combined-stress looks at both faces at three points: where the edge at a frame and the edge \
along the ship each bend most, and the centre. That is the middle of an edge, except that \
compression along a long plate moves the long edge's peak toward its ends. The demand is the \
greatest direct or von Mises stress, shear included. The membrane stress includes that from \
the bending of the longitudinal which carries the plate: with pressure on the smooth side, \
tension at the web frames and compression at mid-span. It counts only where it adds to the \
stress along the ship, since shear lag leaves little relief in the middle of a field.

First yield is stricter than the class rules, which allow local yielding. An ordinary 840 x 18 \
mm panel of AH32 at 220 kPa and 190 MPa comes to about 1.12. So a failing result says whether \
it is still short of the first plastic hinge, where the bending stress is 1.5 (1 - (σ_m/σ_Y)²) \
σ_Y for a von Mises membrane stress σ_m. Raise `permissible` to accept some yielding.

stability compares the greatest compression with the elastic buckling of the plate on hinged \
edges, since neighbouring fields can buckle in opposite directions. The paper has no shear, \
but shear buckles a plate too, so we add it by the interaction R + R_τ² = 1. Without shear the \
check is the paper's. Past buckling the theory does not hold, and combined-stress fails as \
well.

A field with one free edge, such as a coaming or half a face plate, is an outstand; its \
treatment is ours and errs on the safe side. It buckles as a plate hinged on three edges. \
Pressure bends it as a cantilever or from frame to frame, whichever gives the lesser moment. A \
field with two free edges is not assessed. A curved shell without longitudinals carries \
pressure as the hoop stress q R/h, and has no stability result: see panel-buckling.""",
    validity="""\
Thin elastic plating, flat to begin with, under uniform pressure. The greatest moment on each \
edge is within 3 % of plate theory at any aspect ratio, from buckling to a tension of 100 \
times a hinged strip's buckling stress. The exception is close to buckling against a cross \
tension of 50 times that stress or more, where it can be 6 % high. Under greater tension \
still, a field that could pass wrongly is not assessed. The twisting of the plate toward its \
corners is left out. It matters only under shear with next to no direct stress, where the \
demand can be 5 % low. stability is elastic, so it says nothing of a stocky plate's collapse: \
biaxial-plate-strength does. Its shear interaction is at most 2 % unsafe, and gives tension \
little credit.""",
    assumptions=(
        "Plate edges are clamped against pressure and hinged against buckling.",
        "A field's greatest pressure and shear are uniform over it. Each end of its range of "
        "stress along the ship is taken as uniform in turn, and the worse is reported.",
        "A longitudinal is clamped at its web frames. Its bending adds to the plating's stress, "
        "but changes sign along the span and is left out of stability and of the factor K.",
        "Shear enters von Mises and stability, but does not amplify the plate's bending.",
        "The pull of the deflected plating acts along the short side and is not counted on against "
        "buckling. In a section it acts only where that side runs along the ship.",
        "Curved plating between longitudinals, and arcs under 30 degrees, are taken as flat.",
    ),
    needs="a section or an entry of plates",
    settings=PlatingSettings,
    checks=(
        Check(
            id="combined-stress",
            title="Membrane and bending stress",
            quantity=Quantity.STRESS,
            clause="Klitchieff (1954), eq. 10' and 18, Tables I and II; the finite plate is ours",
            steps=working.COMBINED_STEPS,
            advice="Thicken the plate, close the spacing, or use a stronger steel.",
        ),
        Check(
            id="stability",
            title="Elastic buckling of the plating",
            quantity=Quantity.STRESS,
            clause="Klitchieff (1954), section 3; SSC-217, eq. 4; shear and outstands are ours",
            steps=working.STABILITY_STEPS,
            advice="Thicken the plate or add a stiffener. A stronger steel does not help.",
        ),
    ),
    values=working.VALUES,
    on_plates=check_plates,
)
