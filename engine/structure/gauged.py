"""Gaugings laid over a design: what was measured takes the place of gross less corrosion.

The least reading of a place counts, and none counts for more than the design's gross thickness.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Mask
from ..ship.gaugings import Gauging
from ..ship.profiles import Profile
from ..ship.section import Drawing
from .elements import Stiffeners
from .feet import Stand
from .network import sides
from .plating import Plating

FLANGED = ("tee", "angle")
_LEAST = 0.01
"""Of a part taken as wasted away, so that its checks fail rather than divide by zero."""


def strake_segments(drawing: Drawing, plating: Plating, panel: str, strake: int) -> Mask:
    """On every side. Strakes count from 1."""
    index = [each.name for each in drawing.panels].index(panel)
    return np.asarray((plating.panel == index) & (plating.strake == strake - 1) & ~plating.opening)


def find_longitudinals(stiffeners: Stiffeners, panel: str, number: int) -> dict[str, int]:
    """The index of the panel's longitudinal of that number, by side."""
    return {
        str(place.side): index
        for index, place in enumerate(stiffeners.places)
        if place.panel == panel and place.element.endswith(f"/longitudinal {number} {place.side}")
    }


def gauge_plating(drawing: Drawing, plating: Plating, gaugings: Sequence[Gauging]) -> Plating:
    measured = np.full(len(plating.thickness), np.inf)
    for gauging in gaugings:
        if gauging.thickness and not gauging.longitudinal:
            place = strake_segments(drawing, plating, gauging.panel, gauging.strake or 1)
            if gauging.side not in (None, "both"):
                place &= plating.side == gauging.side
            measured[place] = np.minimum(measured[place], gauging.thickness)
    return replace(
        plating,
        thickness=np.minimum(plating.thickness, measured),
        corrosion=np.where(np.isfinite(measured), 0.0, plating.corrosion),
    )


def gauge_stands(
    stands: Sequence[Stand], plating: Plating, gaugings: Sequence[Gauging]
) -> list[Stand]:
    """`plating` is the design's."""
    readings: dict[tuple[str, int | None], list[Gauging]] = {}
    for gauging in gaugings:
        readings.setdefault((gauging.panel, gauging.longitudinal), []).append(gauging)
    gauged = list(stands)
    for index, stand in enumerate(stands):
        if candidates := readings.get((stand.panel.name, stand.number)):
            y = plating.points[stand.segment, stand.end, :1]
            side = str(sides(y, plating.thickness[[stand.segment]] / 2)[0])
            if own := [gauging for gauging in candidates if gauging.reaches(side)]:
                profile = _worn(stand.group.profile, stand.panel.corrosion_of(stand.group), own)
                group = stand.group.model_copy(update={"profile": profile, "corrosion": 0.0})
                gauged[index] = stand._replace(group=group)
    return gauged


def _worn(profile: Profile, corrosion: float, readings: Sequence[Gauging]) -> Profile:
    design = [profile.web_thickness, profile.flange_thickness]
    measured = [[g.thickness for g in readings], [g.flange for g in readings]]
    losses = [
        max(0.0, gross - min(taken)) if (taken := [t for t in part if t]) else None
        for gross, part in zip(design, measured, strict=True)
    ]
    # A part that was not measured has lost its whole allowance, or as much as the part that was.
    assumed = max(corrosion, *(loss for loss in losses if loss is not None), 0.0)
    web, flange = (
        max(gross - assumed, _LEAST * gross) if loss is None else gross - loss
        for gross, loss in zip(design, losses, strict=True)
    )
    flange = flange if profile.kind in FLANGED else profile.flange_thickness
    return replace(profile, web_thickness=web, flange_thickness=flange)


def is_one_sided(gaugings: Sequence[Gauging]) -> bool:
    return any(gauging.side in ("port", "starboard") for gauging in gaugings)
