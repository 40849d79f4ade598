"""Tables for the results and charts for the report."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from hullcheck.engine.plugin import Chart, Column, Context, Floats, Focus, Quantity, Series, Table

from .analysis import Analysis
from .beams import nearest


def along_table(analysis: Analysis, case: int) -> Table:
    built, x = analysis.deckhouse.structure, analysis.x
    peaks = [analysis.house_peak.station[case, 0], analysis.deck_peak.station[case, 0]]
    ends = np.flatnonzero(np.isin(x, built.cuts))
    rows = nearest(x, np.append(np.linspace(x[0], x[-1], 21), built.points[:, 0]))
    rows = np.unique(np.concatenate([rows, peaks, ends, [analysis.middle]]))
    # An end has a station on each side, which differ only where the deck is rigid in shear.
    step = np.diff(analysis.total.N[case, rows], prepend=0.0)
    rows = rows[(np.diff(x[rows], prepend=-np.inf) > 0) | (step != 0)]

    house, hull = analysis.deflections
    curves = [
        ("Moment", Quantity.MOMENT, analysis.M),
        ("House force", Quantity.FORCE, analysis.total.N),
        ("House top", Quantity.STRESS, analysis.house_stress(analysis.deckhouse.house.top)),
        ("House top, beam theory", Quantity.STRESS, analysis.navier_top),
        ("House foot", Quantity.STRESS, analysis.house_stress(analysis.deckhouse.house.foot)),
        ("Deck", Quantity.STRESS, analysis.deck_stress(analysis.deck_peak.fibre[case, 0])),
        ("Connection shear", Quantity.STRESS, analysis.connection_shear),
        ("House deflection", Quantity.SCANTLING, house),
        ("Hull deflection", Quantity.SCANTLING, hull),
    ]
    columns = [Column("x", Quantity.LENGTH, x[rows])]
    columns += [Column(name, kind, curve[case, rows]) for name, kind, curve in curves]
    return _table("along-length", "Along the deckhouse", analysis, case, columns)


def stiffness_table(
    trials: Mapping[float, Analysis], usage: Mapping[float, Mapping[str, Floats]], case: int
) -> Table:
    factors = sorted(trials)
    shape = trials[1].deckhouse.cases.shape
    middles = [trials[factor].midlength() for factor in factors]
    columns = [Column("Stiffness factor", Quantity.NUMBER, factors)]
    for heading, kind, name in (
        ("K", Quantity.STRESS, "foundation_stiffness"),
        ("u", Quantity.NUMBER, "u"),
        ("Top stress, Bleich", Quantity.STRESS, "bleich_top_stress"),
        ("Top stress, coupled beams", Quantity.STRESS, "midlength_top_stress"),
        ("Efficiency", Quantity.NUMBER, "efficiency"),
    ):
        entries = [np.broadcast_to(middle[name], shape)[case, 0] for middle in middles]
        columns.append(Column(heading, kind, entries))
    for check in usage[1]:
        entries = [usage[factor][check][case, 0] for factor in factors]
        columns.append(Column(f"Utilisation, {check}", Quantity.NUMBER, entries))
    title = "On softer and stiffer vertical supports"
    return _table("support-stiffness", title, trials[1], case, columns)


def support_table(analysis: Analysis, case: int) -> Table:
    points = np.vstack([s.span.points for s in analysis.solutions])
    lift = np.concatenate(
        [np.interp(s.span.points[:, 0], s.x, s.total.w[case]) for s in analysis.solutions]
    )
    columns = [
        Column("x", Quantity.LENGTH, points[:, 0]),
        Column("Stiffness", Quantity.LINE_LOAD, points[:, 1]),
        Column("Force, holding down", Quantity.FORCE, points[:, 1] * lift),
    ]
    return _table("point-supports", "Forces on the point supports", analysis, case, columns)


def _table(id: str, title: str, analysis: Analysis, case: int, columns: list[Column]) -> Table:
    known = tuple(c for c in columns if np.isfinite(c.entries).all())
    deckhouse = analysis.deckhouse
    return Table(id, title, deckhouse.places[0].element, known, str(deckhouse.cases[case, 0]))


def figures(context: Context[Any], focus: Focus) -> Iterator[Chart]:
    analysis = Analysis.of(context.deckhouse)
    house, hull = context.deckhouse.house, context.deckhouse.hull

    def chart(title: str, y: str, kind: Quantity, caption: str, *series: Series) -> Chart:
        return Chart(
            title=title,
            x_label="x",
            x_quantity=Quantity.LENGTH,
            y_label=y,
            y_quantity=kind,
            series=series,
            caption=caption,
        )

    x = analysis.x
    if focus.check == "house-stress":
        bleich = np.ravel(analysis.midlength()["bleich_top_stress"])
        yield chart(
            "Stress along the deckhouse",
            "Longitudinal stress",
            Quantity.STRESS,
            "Beam theory takes hull and house as one section. It and Bleich's formula are for "
            "the girder's moment alone; the coupled beams include any temperature.",
            Series("Top", x, analysis.house_stress(house.top)[0]),
            Series("Foot", x, analysis.house_stress(house.foot)[0]),
            Series("Top, beam theory", x, analysis.navier_top[0], "dashed"),
            Series("Top, Bleich", x[[analysis.middle]], bleich, "points"),
        )
        of_house, of_hull = analysis.deflections
        yield chart(
            "Deflection of house and hull",
            "Deflection, upward",
            Quantity.SCANTLING,
            "From the straight line through the hull at the two ends of the house.",
            Series("House", x, of_house[0]),
            Series("Hull", x, of_hull[0], "dashed"),
        )
    elif focus.check == "deck-stress":
        fibre, M = int(analysis.deck_peak.fibre[0, 0]), analysis.M[0]
        bare = hull.stress(fibre, np.zeros_like(M), M) + hull.thermal_stress[0, fibre]
        yield chart(
            "Stress in the deck under the house",
            "Longitudinal stress",
            Quantity.STRESS,
            "The house relieves the deck along its middle, but not at its ends or its joints.",
            Series("With the house", x, analysis.deck_stress(fibre)[0]),
            Series("Hull alone", x, bare, "dashed"),
        )
    else:
        yield chart(
            "Shear at the foot of the house sides",
            "Shear stress",
            Quantity.STRESS,
            "Averaged over one height of the house.",
            Series("Connection shear", x, analysis.connection_shear[0]),
        )
