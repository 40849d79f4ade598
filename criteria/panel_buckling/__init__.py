"""Buckling of plate fields, stiffened panels and longitudinals by IACS UR S35."""

from hullcheck.engine.plugin import Check, Criterion, Quantity

from ..rule_margin import with_margin
from . import plate_working, stiffener_working
from .checks import BucklingSettings, check_panels
from .panels import Utilisations, buckling_utilisations

__all__ = ["CRITERION", "Utilisations", "buckling_utilisations"]

SOURCE = "IACS UR S35 (Feb 2023, Corr.1 Sep 2024)"

_RULE = Criterion(
    id="panel-buckling",
    title="Buckling of plates and stiffeners",
    version=1,
    source=f"{SOURCE}, Sec 3 and 5; allowable utilisation from KR Rules 2025 Pt 15 Ch 8",
    description="""\
The closed-form method of UR S35. The demand is the rule's η: the in-plane stresses over those
at failure, when they grow together and the pressure stays as it is. The capacity is the
allowable η of the load case, static or static plus dynamic. The values count compression as
positive, as the rule does.

A plate field is simply supported, with the fixity that its longitudinals give. Its x axis is
its long side, so the stress along the ship is σ_y where it is transversely framed. The stress
gradient across the field counts. A field with a free edge is assessed as UP-B, and one with an
opening as the widest strip beside it. A curved field takes the better of its curved and its
flat capacity.

A longitudinal is checked with its effective plating for elastic buckling of the whole panel,
and for first yield at its top (stiffener-induced, with tripping) and at the plate
(plate-induced). Only compression at mid-span is checked: local-scantlings covers the bending
that pressure causes at the supports.

From Python, hullcheck.criteria.panel_buckling.buckling_utilisations gives the same η for arrays
of flat panels.""",
    validity="""\
Steel only. Transverse frames, web frames, corrugations and pillars are not assessed, nor is
plating with both edges along the ship free. The rule's allowances for the side shell of
single-skin bulk carriers (clamped short edges, F_tran) are not taken.

Table 3 prints a minus sign before the last bracket of f_3 in case 2, which makes K_y jump and
turn negative. The product printed in UR S11A is used.""",
    settings=BucklingSettings,
    checks=(
        Check(
            id="plate",
            title="Plate buckling",
            quantity=Quantity.NUMBER,
            clause=f"{SOURCE} Sec 5, 2.2",
            steps=plate_working.STEPS,
            advice="Thicken the plate, bring its stiffeners closer, or stiffen a free edge.",
        ),
        Check(
            id="overall",
            title="Overall buckling of the stiffened panel",
            quantity=Quantity.NUMBER,
            clause=f"{SOURCE} Sec 5, 2.1",
            steps=stiffener_working.OVERALL,
            advice="Use a deeper profile or a shorter span.",
        ),
        Check(
            id="stiffener-induced",
            title="Stiffener-induced failure",
            quantity=Quantity.NUMBER,
            clause=f"{SOURCE} Sec 5, 2.3.4",
            steps=stiffener_working.STIFFENER_INDUCED,
            advice="Use a wider flange, a thicker web or a shorter span.",
        ),
        Check(
            id="plate-induced",
            title="Plate-induced failure",
            quantity=Quantity.NUMBER,
            clause=f"{SOURCE} Sec 5, 2.3.4",
            steps=stiffener_working.PLATE_INDUCED,
            advice="Thicken the plate, or use a deeper profile.",
        ),
    ),
    values=plate_working.VALUES + stiffener_working.VALUES,
    assumptions=(
        "Capacities are those of the scantlings less all their corrosion, with the partial safety "
        "factor S = 1.",
        "Longitudinals are continuous and fixed at both ends, with no tripping brackets. Their "
        "stress and pressure are those at the plating, without the reduction for finite-element "
        "stresses of Sec 5, 2.3.6.",
        "A field has its thinnest strake throughout and its greatest shear stress, acting in full "
        "with the normal stress. A junction with other plating gives it no fixity (ours).",
        "Where the stress is not linear across a field, as at a kink in the temperature, a "
        "knuckle or a curve, a linear or uniform compression that bounds it is taken (ours).",
    ),
    needs="a section with load cases, or plates",
    on_plates=check_panels,
)
CRITERION = with_margin(_RULE)
