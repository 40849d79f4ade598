"""Plate fields and longitudinals, named and measured."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..ship.section import Drawing, Panel
from .elements import Kind, Place, PlateFields, Stiffeners
from .feet import Stand
from .network import sides
from .paths import SUPPORT_ANGLE, Path
from .plating import Feet, Plating
from .profiles import Profiles
from .supports import Run


class Field(NamedTuple):
    panel: int
    """That which holds most of it."""
    girth: float
    run: Run


def order_fields(runs: Iterable[Run], plating: Plating) -> list[Field]:
    """By panel, along its path, port before starboard."""
    panel, length, girth = plating.panel.tolist(), plating.length.tolist(), plating.girth.tolist()
    fields = []
    for run in runs:
        share: Counter[int] = Counter()
        for segment in run.segments:
            share[panel[segment]] += round(length[segment] * 100)
        owner = max(sorted(share), key=share.__getitem__)
        fields.append(Field(owner, min(girth[s] for s in run.segments if panel[s] == owner), run))
    return sorted(fields, key=lambda field: (field.panel, field.girth, min(field.run.segments)))


def _places(
    section: str, kind: Kind, names: Iterable[tuple[str, int]], points: Floats, thickness: Floats
) -> list[Place]:
    side = sides(points[:, 0], thickness / 2).tolist()
    return [
        Place(f"{section}/{panel}/{kind} {number} {at}", kind, section, panel, at, (y, z))
        for (panel, number), at, (y, z) in zip(names, side, points.tolist(), strict=True)
    ]


def _middle(run: Run, plating: Plating) -> Floats:
    remaining = plating.length[run.segments].sum() / 2
    for segment, entered in run.entries:
        start, end = plating.points[segment, entered], plating.points[segment, 1 - entered]
        if (share := remaining / plating.length[segment]) <= 1:
            break
        remaining -= plating.length[segment]
    return np.asarray(start + share * (end - start))


def _frame_spacing(panel: Panel, drawing: Drawing) -> float:
    return panel.web_frame_spacing or drawing.web_frame_spacing or np.inf


def build_fields(
    name: str,
    drawing: Drawing,
    paths: Sequence[Path],
    fields: Sequence[Field],
    plating: Plating,
    feet: Feet,
) -> PlateFields:
    panels = drawing.panels
    members = np.concatenate([field.run.segments for field in fields])
    starts = np.cumsum([0] + [len(field.run.entries) for field in fields[:-1]])

    def over(reduce: np.ufunc, values: Floats) -> Floats:
        return reduce.reduceat(values[members], starts)

    def least(values: Floats) -> Ints:
        solid = np.where(plating.opening, np.inf, values)
        return np.asarray(members[np.lexsort((solid[members], plating.field[members]))[starts]])

    net = plating.thickness - plating.corrosion
    thinnest, weakest, softest = least(net), least(plating.yield_stress), least(plating.modulus)
    owner = np.array([field.panel for field in fields])
    spans = [p.frames.spacing if p.frames else _frame_spacing(p, drawing) for p in panels]
    shell = [abs(path.turn) >= SUPPORT_ANGLE and not path.panel.stiffeners for path in paths]
    distinct = sorted({(field.panel, field.girth) for field in fields})
    firsts = {panel: n for n, (panel, _) in reversed(list(enumerate(distinct)))}
    number = {key: n - firsts[key[0]] + 1 for n, key in enumerate(distinct)}
    names = [(panels[field.panel].name, number[field.panel, field.girth]) for field in fields]
    middles = np.array([_middle(field.run, plating) for field in fields])
    # By segment and end: a wall that meets the plating at a foot is not carried by that bar.
    longitudinal = np.full(plating.ends.shape, -1)
    for segment in (feet.beyond, feet.segment):
        end = (plating.ends[segment, 1] == feet.node).astype(int)
        longitudinal[segment, end] = np.arange(len(segment))
    edges = np.array([field.run.edges for field in fields])
    return PlateFields(
        places=_places(name, "plate", names, middles, plating.thickness[thinnest]),
        role=np.array([panel.role for panel in panels])[owner],
        length=over(np.maximum, np.array(spans)[plating.panel]),
        breadth=over(np.add, plating.length),
        thickness=net[thinnest],
        corrosion=plating.corrosion[thinnest],
        yield_stress=plating.yield_stress[weakest],
        modulus=plating.modulus[softest],
        poisson=plating.poisson[softest],
        radius=np.where(over(np.minimum, plating.radius) > 0, over(np.maximum, plating.radius), 0),
        shell=np.array(shell)[owner],
        free_edges=np.array([sum(field.run.free) for field in fields]),
        opening=over(np.add, plating.length * plating.opening),
        transverse=over(np.minimum, np.array([bool(p.frames) for p in panels])[plating.panel]) > 0,
        wetted=over(np.maximum, abs(plating.seaward)) > 0,
        longitudinals=longitudinal[edges[..., 0], edges[..., 1]],
        restraint=np.zeros(len(fields)),
        welding=np.full((len(fields), 2), np.nan),
    )


def build_stiffeners(
    name: str,
    drawing: Drawing,
    stands: Sequence[Stand],
    plating: Plating,
    feet: Feet,
    fields: PlateFields,
) -> Stiffeners:
    beyond = np.where(feet.beyond == feet.segment, -1, plating.field[feet.beyond])
    plates = np.stack([plating.field[feet.segment], beyond])
    present = plates >= 0
    carried = fields.breadth * np.where(fields.free_edges > 0, 1.0, 0.5)

    def mean(values: Floats) -> Floats:
        return np.asarray((values[plates] * present).sum(axis=0) / present.sum(axis=0))

    def of_material(key: str) -> Floats:
        return np.array([getattr(s.material, key) for s in stands])

    names = [(s.panel.name, s.number) for s in stands]
    return Stiffeners(
        places=_places(name, "longitudinal", names, feet.point, 2 * feet.offset),
        role=np.array([s.panel.role for s in stands], dtype=str),
        profile=Profiles.of([s.group.profile for s in stands]),
        corrosion=np.array([s.panel.corrosion_of(s.group) for s in stands]),
        span=np.array([s.group.span or _frame_spacing(s.panel, drawing) for s in stands]),
        spacing=(carried[plates] * present).sum(axis=0),
        plate_thickness=mean(fields.thickness),
        plate_corrosion=mean(fields.corrosion),
        plate_yield_stress=np.where(present, fields.yield_stress[plates], np.inf).min(axis=0),
        yield_stress=of_material("yield_stress"),
        modulus=of_material("modulus"),
        poisson=of_material("poisson"),
        expansion=of_material("expansion"),
        tilt=np.array([s.group.tilt for s in stands], dtype=float),
        effective=np.array([s.effective for s in stands]),
        plates=plates.T,
    )
