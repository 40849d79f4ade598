"""Drawn panels cut into segments, joined at nodes and mirrored."""

import bisect
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Labels
from ..ship.materials import Material
from ..ship.section import Drawing
from .junctions import Spot, find_junctions
from .paths import Path, left_normals
from .plating import Plating

MIRROR = np.array([-1.0, 1.0])


def components(count: int, links: Iterable[Sequence[int]]) -> Ints:
    """For each of `count` things, the number of the group that the links join it to."""
    parent = list(range(count))

    def root(item: int) -> int:
        while parent[item] != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item

    for a, b in links:
        parent[root(a)] = root(b)
    return np.unique([root(item) for item in range(count)], return_inverse=True)[1]


def sides(y: Floats, tolerance: Floats) -> Labels:
    return np.select([y > tolerance, y < -tolerance], ["port", "starboard"], "centre")


def build_plating(
    drawing: Drawing, paths: Sequence[Path], materials: Mapping[str, Material]
) -> Plating:
    junctions = find_junctions(paths)
    spots = [spot for pair in junctions for spot in pair]
    cuts = [
        _cuts(path, [spot.girth for spot in spots if spot.panel == index])
        for index, path in enumerate(paths)
    ]
    first = np.cumsum([0, *map(len, cuts)])

    def node(spot: Spot) -> int:
        return int(first[spot.panel] + np.argmin(abs(cuts[spot.panel] - spot.girth)))

    parts = [_segments(drawing, n, path, cuts[n], materials) for n, path in enumerate(paths)]
    columns = {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}
    starts = np.setdiff1d(np.arange(first[-1]), first[1:] - 1)
    columns["ends"] = np.stack([starts, starts + 1], axis=1)
    links = [(node(a), node(b)) for a, b in junctions]
    if drawing.symmetric:
        links = _mirror(columns, links, int(first[-1]))

    joined = components(int(columns["ends"].max()) + 1, links)[columns.pop("ends")]
    ends = np.unique(joined, return_inverse=True)[1].reshape(-1, 2)
    points = columns["points"]
    total = np.stack([np.bincount(ends.ravel(), axis) for axis in points.reshape(-1, 2).T], axis=1)
    side = sides(points[:, :, 0].mean(axis=1), columns["thickness"] / 2)
    nodes = total / np.bincount(ends.ravel())[:, None]
    return Plating(nodes=nodes, ends=ends, side=side, field=np.full(len(ends), -1), **columns)


def _cuts(path: Path, junctions: Sequence[float]) -> Floats:
    """The girths at which a panel is cut. A cut within a thickness of an earlier one is dropped."""
    panel, girth = path.panel, path.corners[-1]
    y = path.at(path.corners)[:, 0]
    crossed = np.flatnonzero(y[:-1] * y[1:] < 0)
    centreline = path.corners[crossed] + np.diff(path.corners)[crossed] * (
        y[crossed] / (y[crossed] - y[crossed + 1])
    )
    feet = [at for group in panel.stiffeners for at in group.positions]
    edges = [hole.at + half * hole.width for hole in panel.openings for half in (-0.5, 0.5)]
    cuts, near = [0.0, girth], min(panel.thicknesses) * (1 + 1e-6)
    for cut in (*path.corners, *feet, *junctions, *edges, *panel.seams, *centreline):
        index = bisect.bisect(cuts, cut)
        if 0 < index < len(cuts) and min(cut - cuts[index - 1], cuts[index] - cut) > near:
            cuts.insert(index, cut)
    return path.faceted(np.array(cuts))


def _segments(
    drawing: Drawing, index: int, path: Path, cuts: Floats, materials: Mapping[str, Material]
) -> dict[str, Any]:
    panel, points = path.panel, path.at(cuts)
    middle = (cuts[:-1] + cuts[1:]) / 2
    strake = np.searchsorted(panel.seams, middle)
    inherited = panel.material or drawing.material or ""
    names = [own.material or inherited for own in panel.strakes] or [inherited]
    opening = np.zeros(len(middle), dtype=bool)
    for hole in panel.openings:
        opening |= abs(middle - hole.at) < hole.width / 2
    face = path.stiffened_face
    constant = {
        "seaward": -face * path.sea_face * float(panel.is_wetted),
        "corrosion": panel.corrosion,
        "effective": panel.effective,
        "radius": panel.radius or 0.0,
        "panel": index,
    }
    by_strake = {
        "thickness": panel.thicknesses,
        "material": names,
        "density": [materials[name].mass_density for name in names],
        "conductivity": [materials[name].thermal_conductivity for name in names],
    } | {
        key: [getattr(materials[name], key) for name in names]
        for key in ("yield_stress", "modulus", "poisson", "expansion")
    }
    return {
        "points": np.stack([points[:-1], points[1:]], axis=1),
        "length": np.diff(cuts),
        "girth": cuts[:-1],
        "normal": face * left_normals(points[:-1], points[1:]),
        "opening": opening,
        "strake": strake,
        **{key: np.full(len(middle), value) for key, value in constant.items()},
        **{key: np.array(values)[strake] for key, values in by_strake.items()},
    }


def _mirror(
    columns: dict[str, Any], links: list[tuple[int, int]], count: int
) -> list[tuple[int, int]]:
    """Append the starboard half to the columns, and return the links of both halves."""
    on_centreline = columns["points"][:, :, 0] <= columns["thickness"][:, None] / 2
    shared = columns["ends"][on_centreline].tolist()
    copied = ~on_centreline.all(axis=1)
    for key, column in columns.items():
        copy = column[copied]
        if key in ("points", "normal"):
            copy = copy * MIRROR
        columns[key] = np.concatenate([column, copy + count if key == "ends" else copy])
    last = columns["ends"].max()
    twins = [(a + count, b + count) for a, b in links] + [(n, n + count) for n in shared]
    return links + [pair for pair in twins if max(pair) <= last]
