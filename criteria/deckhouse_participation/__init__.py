"""How much of the hull girder's bending a long deckhouse takes (Crawford and Ruby, SSC-67)."""

from hullcheck.engine.plugin import Check, Criterion, Quantity, Step, Value

from .checks import DeckhouseSettings, check_deckhouse
from .figures import figures

_PAPER = "SSC-67, Appendix 4"
_OURS = "Coupled beams, as SSC-67 recommends; the solution and the limit are ours"

_STRESS, _NUMBER, _LENGTH = Quantity.STRESS, Quantity.NUMBER, Quantity.LENGTH
_MOMENT, _AREA, _INERTIA = Quantity.MOMENT, Quantity.AREA, Quantity.INERTIA

_VALUES = (
    Value("navier_top_stress", "σ_N", _STRESS, "House top at mid-length, by beam theory"),
    Value("bleich_top_stress", "σ_B", _STRESS, "House top at mid-length, by Bleich's formula"),
    Value("deviation_factor", "Φ", _NUMBER, "1 for a house with no support, 0 for beam theory"),
    Value("u", "u", _NUMBER, "Bleich's measure of the house's length and support"),
    Value("midlength_top_stress", "σ_C", _STRESS, "House top at mid-length, by the coupled beams"),
    Value("efficiency", "η", _NUMBER, "The house's force at mid-length over that of beam theory"),
    Value("foundation_stiffness", "K", _STRESS, "Mean support, with the point supports smeared"),
    Value("station", "x_s", _LENGTH, "Where along the ship the check governs"),
    Value("hull_girder_stress", "σ_g", _STRESS, "From the girder's moment, at the governing point"),
    Value("thermal_stress", "σ_T", _STRESS, "From temperature there, by the coupled beams"),
)

_WORKING = (
    ("E", "E", _STRESS, "The hull's modulus, to which areas and inertias are transformed"),
    ("A1", "A_1", _AREA, "Area of the house"),
    ("I1", "I_1", _INERTIA, "Inertia of the house"),
    ("e1", "e_1", _LENGTH, "From the house's centroid down to the deck"),
    ("A2", "A_2", _AREA, "Area of the hull"),
    ("I2", "I_2", _INERTIA, "Inertia of the hull"),
    ("e2", "e_2", _LENGTH, "From the hull's centroid up to the deck"),
    ("a", "a", _LENGTH, "Between the two centroids"),
    ("IA", "I_A", _INERTIA, "Inertia of the two areas about their common centroid"),
    ("mu", "μ", _NUMBER, "Bleich's ratio of house to hull"),
    ("J", "J", _INERTIA, "Inertia with which the house resists its support"),
    ("l", "l", _LENGTH, "Length of the house, or the longest between its expansion joints"),
    ("M_mid", "M_m", _MOMENT, "The girder's moment at the middle of that length"),
    ("x_top", "x_t", _LENGTH, "Height of the house top above the house's centroid"),
    ("n_top", "n_t", _NUMBER, "Modulus of the house top over E"),
    ("correction", "Δσ", _STRESS, "Change at the house top if the house had no support"),
    ("M", "M", _MOMENT, "The girder's moment at the governing station"),
    ("N", "N_1", Quantity.FORCE, "The house's axial force there, by the coupled beams"),
    ("M1", "M_1", _MOMENT, "The house's own bending moment there, by the coupled beams"),
    ("M2", "M_2", _MOMENT, "The hull's own bending moment there"),
    ("x", "x", _LENGTH, "Height of the governing point above its own beam's centroid"),
    ("n", "n", _NUMBER, "Modulus at the governing point over E"),
    ("yield_stress", "σ_Y", _STRESS, "Yield stress at the governing point"),
    ("transfer", "ΔN", Quantity.FORCE, "Force taken up by the house over h, by the coupled beams"),
    ("reach", "h", _LENGTH, "Height of the house, but at most half its length"),
    ("t", "t", Quantity.SCANTLING, "Thickness of the house sides at the deck, all together"),
)

_BLEICH = (
    Step("a", "e1 + e2", _PAPER),
    Step("IA", "a**2 * A1 * A2 / (A1 + A2)", _PAPER),
    Step("mu", "(I1 + IA * e1 / a) / (I2 + IA * e2 / a)", _PAPER),
    Step("J", "(e2 * I1 + mu * e1 * I2) / a", _PAPER),
    Step("u", "l / 2 * (foundation_stiffness * (1 + mu) / (4 * E * J))**0.25", _PAPER),
    Step(
        "deviation_factor",
        "(sin(u) * cosh(u) + cos(u) * sinh(u)) / (sin(u) * cos(u) + sinh(u) * cosh(u))",
        _PAPER,
        when="u < 100",
    ),
    Step("navier_top_stress", "n_top * M_mid * (IA / (a * A1) + x_top) / (I1 + I2 + IA)", _PAPER),
    Step(
        "correction",
        "-n_top * M_mid * mu / ((1 + mu) * J) * (IA * (e1 - mu * e2) / (a**2 * A1) + x_top)",
        _PAPER,
    ),
    Step("bleich_top_stress", "navier_top_stress + deviation_factor * correction", _PAPER),
)
_AGAINST_YIELD = (
    Step("demand", "abs(hull_girder_stress + thermal_stress)"),
    Step("capacity", "permissible * yield_stress"),
)

CRITERION = Criterion(
    id="deckhouse-participation",
    title="Deckhouse participation",
    version=1,
    source="Crawford and Ruby, Model Tests on Hull-Deckhouse Interaction, SSC-67, 1955",
    description="""\
A deckhouse is stretched along its foot by the deck, but bends with the hull only as far as its
supports pull it down. On a soft deck its top may carry next to nothing; over a bulkhead it may
carry more than beam theory says.

The verdict rests on our solution of house and hull as two Timoshenko beams, joined by vertical
springs, distributed and at points, and by the deck's stiffness in shear. The moment and the
support may vary along the house, and expansion joints cut it into separate lengths. Beam theory
and Bleich's formula, which SSC-67 tests, are reported beside it for the middle of the house, or
of its longest length, under the girder's moment alone.

Temperature acts through the same beams, so an aluminium house that expands more than its steel
hull is held back by it. The thermal stress within a drawn house or a named section is added.

The connection's shear is the force that the house takes up over one house height, over the area
of its sides at the deck in that length. It is greatest at an end as a rule, but is sought all
along the house.

The support's stiffness is seldom well known, so the house is also solved on supports from 6
times softer to 6 times stiffer, and a result that would then fail says so. For the load case that
governs the house, tables give that range, the forces on the point supports, and the stress,
deflection and connection shear along the length.""",
    validity="""\
Tested on single-tier aluminium models 11 to 27 times as long as high, under a constant hogging
moment. House and hull each keep one section along the house, and stay elastic and unbuckled.""",
    assumptions=(
        "Plane sections stay plane within the house and within the hull: shear lag across wide "
        "decks and between tiers is left out, unless the panels' `effective` allows for it.",
        "A house or hull without a shear area, and a deck without a shear stiffness, are rigid "
        "in shear.",
        "The house's plating is not checked for buckling or local loads, nor are its supports, "
        "the shear between its windows or the stress concentrations at its ends.",
        "Temperatures are the same all along the house, and the thermal stress within its section "
        "is taken to hold right to its ends.",
        "Other criteria take no credit for the house.",
    ),
    needs="a deckhouse",
    settings=DeckhouseSettings,
    values=_VALUES + tuple(Value(*entry, working=True) for entry in _WORKING),
    checks=(
        Check(
            id="house-stress",
            title="Greatest longitudinal stress in the house",
            quantity=_STRESS,
            clause=_OURS,
            steps=(
                *_BLEICH,
                Step("hull_girder_stress", "n * (N / A1 + M1 * x / I1)"),
                *_AGAINST_YIELD,
            ),
            advice="Stiffen the hull, use a stronger alloy, or cut the house by expansion joints.",
        ),
        Check(
            id="deck-stress",
            title="Greatest stress in the deck under the house and at its ends",
            quantity=_STRESS,
            clause=_OURS,
            steps=(
                Step("M2", "M - M1 - N * a"),
                Step("hull_girder_stress", "n * (M2 * x / I2 - N / A2)"),
                *_AGAINST_YIELD,
            ),
            advice="Thicken the deck, or move the house's ends and joints to a lower moment.",
        ),
        Check(
            id="connection-shear",
            title="Shear at the foot of the house sides",
            quantity=_STRESS,
            clause=_OURS,
            steps=(
                Step("demand", "abs(transfer) / (reach * t)"),
                Step("capacity", "permissible * yield_stress / sqrt(3)"),
            ),
            advice="Thicken the lowest strake of the house sides.",
        ),
    ),
    on_deckhouse=check_deckhouse,
    figures=figures,
)
