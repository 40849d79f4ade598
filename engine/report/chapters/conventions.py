"""What the engine itself assumes, before any criterion, and what no assessment covers."""

import math
from collections.abc import Iterator

from ...ship.model import Ship
from ...structure.paths import SUPPORT_ANGLE

NOT_COVERED = (
    "Fatigue, brittle fracture, welds and structural details.",
    "Torsion and horizontal wave bending of the hull girder.",
    "Slamming, whipping, sloshing, green seas, ice, wheel loads, collision and vibration.",
    "Transverse strength: web frames, floors, transverse frames and bulkheads, and the bending "
    "of the double bottom and other primary members.",
    "Any structure or load that the input does not describe. The loads are taken as given.",
    "Class approval. The documents named are followed as stated; no society has approved this "
    "program or this report.",
)


def conventions(ship: Ship) -> Iterator[str]:
    """Those that bear on this ship."""
    yield (
        "Utilisation is demand over capacity, and the capacity includes the permissible factor. "
        "The margin is 1 less the utilisation. A check passes at 1 or less, unrounded."
    )
    yield (
        "x runs forward from the aft end of the rule length, y to port and z up from the baseline. "
        "Tension and hogging are positive. Pressure is positive on a plate's smooth side and on "
        "the outside of a cylinder. A temperature is a change from the stress-free state."
    )
    yield (
        "Thicknesses are gross. Hull-girder stress takes off half the corrosion and local checks "
        "all of it, unless a criterion says otherwise. Without a figure the corrosion is nil."
    )
    if ship.sections:
        yield from _of_sections(ship)
    if ship.plates:
        yield (
            "The stresses of an entry of plates are used as given, uniform over the plate, and are "
            "not raised for corrosion. Its stiffener runs along its length, one every breadth."
        )


def _of_sections(ship: Ship) -> Iterator[str]:
    yield (
        "Plane sections stay plane, with no shear lag. Mixed materials are transformed to the "
        "stiffest. An unsymmetric section is free to bend sideways under a vertical moment."
    )
    yield (
        "A plate field runs between longitudinals and junctions of "
        f"{math.degrees(SUPPORT_ANGLE):.0f}° or more. A seam, a butt, the centreline and a free "
        "edge support nothing. A field takes its thinnest strake, its weakest material, and its "
        "greatest pressure and shear stress. No stress along the girth is applied to it."
    )
    yield (
        "A longitudinal carries half of each plate field beside it and spans between web frames, "
        "unless its span is given. A bulb flat is taken as its equivalent angle."
    )
    panels = [panel for section in ship.sections for panel in section.panels]
    shares = [p.effective for p in panels] + [g.effective for p in panels for g in p.stiffeners]
    if any(share not in (None, 1) for share in shares) or any(p.openings for p in panels):
        yield (
            "Openings are deducted. A partly effective member adds only its share to the girder, "
            "but is checked at the full stress; one with no share carries no hull-girder stress."
        )
    yield "A table of loads is linear between its points and constant beyond them."
    if any(case.temperature for case in ship.load_cases):
        yield (
            "Thermal stress is that of a long, free girder (SSC-152, eq. 9 and 10), and is added "
            "to the hull-girder stress in the plates and longitudinals that the criteria check."
        )
