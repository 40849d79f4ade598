"""The lengthwise solution against CalculiX shell models of ships with one hot hold."""

import numpy as np

from hullcheck.engine import assess, from_dict
from hullcheck.engine.assessment.worked import figures
from tests.criteria.hold_ships import box_panels, holds, panel, ship
from tests.helpers import select
from tests.validation.hold_shells import SIZE, Shells
from tests.validation.study import Row, Study, study

SOURCE = "CalculiX, S4 shell elements"
LENGTH, BULKHEADS, FRAMES, WEB = 60, (6, 22, 38, 54), 2000, 11
AFT, HOT = (1000 * x for x in BULKHEADS[:2])
MIDDLE = 500 * LENGTH


def hot(x):
    """1 in the middle hold, and a half on its bulkhead."""
    return (1 + np.sign(round(x - HOT))) / 2


def plating(panels, temperature):
    model = Shells(MIDDLE)
    for entry in panels:
        start, end = 1000 * np.array(entry["path"])
        model.lengthwise(start, end, entry["thickness"], temperature(entry["name"]), entry["name"])
    return model


def fields(panels, temperature, stresses, breadth):
    """Each port plate field: its result, its chart, and the x and stresses of its shells."""
    case = {"name": "Hot", "temperature": temperature | {"along": {"holds": ["No. 2"]}}}
    spaces = [hold | {"web_thickness": WEB} for hold in holds(*BULKHEADS)]
    assessment = assess(from_dict(ship(panels, spaces, [case], LENGTH, FRAMES)))
    for result in select(assessment, check="yield-lengthwise", kind="plate"):
        if result.side != "starboard":
            middles, stress = stresses[result.panel]
            distance = np.hypot(*(middles[:, 1:] - 1000 * np.array(result.position)).T)
            own = distance < breadth(result) / 2
            yield assessment, result, middles[own, 0], stress[own]


def demand_row(result, x, stress):
    sx, ss, tau = stress.T
    von_mises = np.sqrt(sx**2 - sx * ss + ss**2 + 3 * tau**2)
    starts = [a for a in np.arange(AFT, MIDDLE - FRAMES + 1, SIZE) if not a < HOT < a + FRAMES]
    worst = max(von_mises[(a < x) & (x < a + FRAMES)].mean() for a in starts)
    return f"{result.element.removeprefix('Midship/')}, demand", worst, result.demand


def within_share_of_peak(found, share):
    """The rows, the peak, and the greatest difference as a share of it."""
    peak = max(abs(reference) for _, reference, _ in found)
    rows = [Row(*entry, "MPa", abs=share * peak) for entry in found]
    return rows, peak, max(abs(row.ours - row.reference) for row in rows) / peak


@study
def test_bulkheaded_box():
    profile = [[3, 0], [5, 50]]

    def temperature(x, y, z):
        return hot(x) * np.interp(z / 1000, *np.array(profile).T)

    model = plating(box_panels(), lambda name: temperature)
    flat_bars = [((y, z), (y, abs(z - 200))) for y in range(1000, 6000, 1000) for z in (0, 8000)]
    for foot, top in flat_bars + [((6000, z), (5800, z)) for z in range(1000, 8000, 1000)]:
        model.lengthwise(foot, top, 12, temperature)
    for x in (AFT, HOT):
        model.transverse(x, (0, 0), (6000, 8000), 14, temperature)

    found = []
    compared = fields(
        box_panels(),
        {"by_height": profile},
        model.stresses(),
        lambda r: 2000 - 1000 * bool(r.position[0]),
    )
    for assessment, result, x, stress in compared:
        found.append(demand_row(result, x, stress))
        if result.position not in ((0, 8), (5.5, 8), (6, 5.5), (6, 2.5)):
            continue
        along, _, girth, *_ = figures(assessment, result)[0].series
        for column, (symbol, series) in enumerate({"σx": along, "σs": girth}.items()):
            for at in (17_750, 20_750, 23_250, 26_250, 29_750):
                label = f"{result.element.removeprefix('Midship/')}, {symbol} at x = {at / 1e3:g} m"
                found.append(
                    (label, stress[x == at, column].mean(), np.interp(at, series.x, series.y))
                )
    assert len(found) == 20 + 40
    rows, peak, worst = within_share_of_peak(found, 0.1)
    return Study(
        criterion="thermal-stress",
        title="A bulkheaded box with one hot hold",
        source=SOURCE,
        text=(
            f"A box 12 m wide, 8 m deep and {LENGTH} m long with free ends, flat-bar longitudinals "
            "and four bulkheads. The upper half of the middle hold is 50 K warmer, with a step at "
            "its bulkheads. CalculiX models each longitudinal, where we smear them. Compared are "
            "the demand of every plate field, and the stresses along four of them, from 1.25 m "
            f"off the bulkhead at x = {HOT / 1e3:g} m. 10 % of the peak of {peak:.0f} MPa is "
            f"allowed, and the greatest difference is {100 * worst:.1f} % of it."
        ),
        rows=rows,
        reference="CalculiX",
        plot=True,
    )


DOUBLE_HULL = [
    panel("Bottom", "bottom", [[0, 0], [8, 0]], 14),
    panel("Side", "side", [[8, 0], [8, 10]], 13),
    panel("Deck", "deck", [[8, 10], [0, 10]], 13),
    panel("Inner bottom", "inner-bottom", [[0, 1.5], [6.5, 1.5]], 13),
    panel("Inner side", "inner-side", [[6.5, 1.5], [6.5, 10]], 12),
    panel("Girder 1", "girder", [[3, 0], [3, 1.5]], 12),
    panel("Girder 2", "girder", [[6.5, 0], [6.5, 1.5]], 12),
    panel("Stringer 1", "stringer", [[6.5, 1.5], [8, 1.5]], 11),
    panel("Stringer 2", "stringer", [[6.5, 6], [8, 6]], 11),
]
# Opposite corners of each space, and the share of its boundary that the cargo heats.
BALLAST = [
    ((0, 0), (3000, 1500), 6 / 15),
    ((3000, 0), (6500, 1500), 3.5 / 10),
    ((6500, 0), (8000, 1500), 0),
    ((6500, 1500), (8000, 6000), 4.5 / 12),
    ((6500, 6000), (8000, 10_000), 4 / 11),
]


@study
def test_double_hull():
    heated = {"Inner bottom": 50, "Inner side": 50}

    def uniform(change):
        return lambda x, y, z: hot(x) * change

    model = plating(DOUBLE_HULL, lambda name: uniform(heated.get(name, 0)))
    for x in range(0, MIDDLE + 1, FRAMES):
        bulkhead = x in (AFT, HOT)
        thickness = 14 if bulkhead else WEB / 2 if x == MIDDLE else WEB
        cargo = ((0, 1500 if bulkhead else 9000), (6500, 10_000), 30 / 43)
        for low, high, share in [*BALLAST, cargo]:
            model.transverse(x, low, high, thickness, uniform(50 * share))

    def breadth(result):
        """Each field reaches from its middle to the nearest plating that crosses it."""
        ends = np.array([point for entry in DOUBLE_HULL for point in entry["path"] if point[0]])
        line = np.isclose(ends, result.position).any(axis=1)
        return 2000 * np.hypot(*(ends[line] - result.position).T).min()

    compared = fields(DOUBLE_HULL, {"add": heated}, model.stresses(), breadth)
    rows, peak, worst = within_share_of_peak([demand_row(*each[1:]) for each in compared], 0.1)
    return Study(
        criterion="thermal-stress",
        title="A double hull with hot cargo in one hold",
        source=SOURCE,
        text=(
            "The same holds in a double hull 16 m wide and 10 m deep, whose inner bottom and inner "
            "sides are 50 K warmer in the middle hold. CalculiX models every floor, side web and "
            "deck transverse, where we smear the first two and leave the girth restraint of the "
            "last out. Both give the webs the mean temperature round their space. 10 % of the peak "
            f"of {peak:.0f} MPa is allowed, and the greatest difference is {100 * worst:.1f} %."
        ),
        rows=rows,
        reference="CalculiX",
        plot=True,
    )
