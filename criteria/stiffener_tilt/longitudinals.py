"""Our extension to straight stiffeners, which are bent only by tilt that varies along the span.

The tilt of m half waves is that of one, divided by m. Each grows under axial compression as a
column's bow does, toward the torsional buckling stress of UR S35.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hullcheck.engine.plugin import Buckled, Context, Floats, Longitudinals, Outcome

from .. import stiffener_section as section
from .settings import GREATEST_TILT, TiltSettings

PAST_BUCKLING = "The stiffener is past elastic buckling, so its bending has no finite value"
AS_COLUMN = "It buckles as a column with its plating (ours): use a deeper profile or a shorter span"


class Waves(NamedTuple):
    """σ_ET(m) = a m² + b + c/m²."""

    a: Floats
    b: Floats
    c: Floats

    @classmethod
    def of(cls, torsion: section.Torsion, l: Floats, E: Floats, nu: Floats) -> "Waves":
        Ip, It, Iw, epsilon = torsion
        k2 = (np.pi / l) ** 2
        return cls(E * k2 * Iw / Ip, E * It / (2 * (1 + nu) * Ip), E * epsilon / (k2 * Ip))


def usual_tilt(l: Floats, hw: Floats) -> Floats:
    """Φ0 of UR S11A, Annex 2."""
    return 0.001 * l / hw


def worst_wave(waves: Waves, sc: Floats) -> tuple[Floats, Floats]:
    """The least of (σ_ET(m) - sc)/m over whole numbers, and its m.

    That expression has one minimum, where a m⁴ - (b - sc) m² - 3 c = 0, so only the two whole
    numbers beside it need trying.
    """
    a, b, c = waves
    spare = b - sc
    below = np.floor(np.sqrt((spare + np.sqrt(spare * spare + 12 * a * c)) / (2 * a)))
    below = np.maximum(below, 1.0)
    low, high = (a * m + (spare + c / (m * m)) / m for m in (below, below + 1))
    return np.minimum(low, high), below + (high < low)


class Properties(NamedTuple):
    """What does not depend on the load."""

    waves: Waves
    tilt: Floats
    sideways: Floats
    """E yw ef (π/l)²: the stress at the flange's edge for a radian of twist in one half wave."""
    mid_span: Floats
    """The stress in the flange there for unit pressure."""
    sET: Floats
    m: Floats
    column: Floats
    inputs: dict[str, ArrayLike]


def properties(s: Longitudinals) -> Properties:
    net, l = s.net_profile, s.span
    torsion = section.Torsion.of(net, s.spacing, s.plate_thickness)
    chi = section.effective_breadth_factor(section.effective_length(l), s.spacing)
    beam = net.with_plate(chi * s.spacing, s.plate_thickness)
    Z, area = beam.flange_modulus, net.area + s.spacing * s.plate_thickness
    yw, ef = section.free_edge_distance(net), section.flange_lever(net)
    sET, m = section.least_torsional_stress(torsion, l, s.modulus, s.poisson)
    return Properties(
        waves=Waves.of(torsion, l, s.modulus, s.poisson),
        tilt=np.where(np.isnan(s.tilt), usual_tilt(l, net.web_height), s.tilt),
        sideways=s.modulus * yw * ef * (np.pi / l) ** 2,
        mid_span=s.spacing * l**2 / (24 * Z),
        sET=sET,
        m=m,
        column=s.modulus * beam.inertia / area * (np.pi / l) ** 2,
        inputs={
            "modulus": s.modulus,
            "poisson": s.poisson,
            "yield_stress": s.yield_stress,
            "span": l,
            "spacing": s.spacing,
            "section_modulus": Z,
            "free_edge": yw,
            "flange_lever": ef,
            "polar_inertia": torsion.Ip,
            "torsion_constant": torsion.It,
            "warping_constant": torsion.Iw,
            "fixation": torsion.epsilon,
        },
    )


def check_longitudinals(context: Context[TiltSettings]) -> Iterator[Outcome]:
    s, permissible = context.longitudinals, context.settings.permissible
    own = context.once("longitudinals", lambda: properties(s))
    limit = permissible * s.yield_stress

    sc = np.maximum(-s.sigma_x_min, 0.0)
    tripped = sc >= own.sET
    reserve, m = worst_wave(own.waves, sc)
    rate = own.sideways * sc / reserve
    rate[tripped] = np.nan
    tilt_stress = own.tilt * rate
    bending = own.mid_span * s.pressure

    # The greater axial stress is not the worse where the bending opposes it, so try both.
    low, high = s.sigma_x_min, s.sigma_x_max
    mean, half = (low + high) / 2, (high - low) / 2
    mid_span, support = np.abs(mean + bending) + half, np.abs(mean - 2 * bending) + half
    demand = np.maximum(mid_span + tilt_stress, support)
    axial = np.where(mean + np.where(demand == support, -2, 1) * bending > 0, high, low)
    bowed = sc / own.column > np.maximum(demand / limit, 1.0)

    tilt_limit = (limit - mid_span) / rate
    tilt_limit[tilt_limit > GREATEST_TILT] = np.nan
    tilt_limit[tripped | bowed | (np.maximum(mid_span, support) > limit)] = 0.0

    values = own.inputs | {"compression": sc, "tilt": own.tilt, "tilt_limit": tilt_limit}
    values["flange_tilt_stress"] = tilt_stress
    yield Outcome(
        "flange",
        s,
        demand=demand,
        capacity=limit,
        values=values
        | {
            "axial_stress": axial,
            "column_stress": own.column,
            "pressure": s.pressure,
            "pressure_bending_stress": bending,
            "half_waves": m,
            "wave_stress": reserve * m + sc,
        },
        notes={AS_COLUMN: bowed},
        buckled=Buckled(tripped | bowed, sc, np.where(bowed, own.column, own.sET), PAST_BUCKLING),
    )
    yield Outcome(
        "tripping",
        s,
        demand=sc,
        capacity=permissible * own.sET,
        values=values | {"half_waves": own.m, "wave_stress": own.sET},
    )
