"""Steady temperatures against closed forms, in W, m and degC."""

import math

import numpy as np

from tests.tanks import WHOLE, double_hull, plate, tank_ship, temperatures, weather
from tests.validation.study import Row, Study, study

K_T = 50 * 0.010
AIR, SEA, LIQUID, VOID = 15, 500, 150, 10


@study
def test_cooling_fin():
    length, root, air = 0.4, 100, 0
    fin = plate("Fin", "other", [2, 6], [2, 6 + length])
    held = WHOLE | {"film": "1e6 W/m2K"}
    T = temperatures(tank_ship([held], weather(air=air, contents={"Tank": root}), extra=[fin]))
    m = math.sqrt(2 * AIR / K_T)
    rows = [
        Row(
            f"Fin, {1e3 * s:g} mm from its root",
            T(2, 6) * math.cosh(m * (length - s)) / math.cosh(m * length),
            T(2, 6 + s),
            "degC",
            abs=0.005 * root,
        )
        for s in (0.03, 0.07, 0.15, 0.27, 0.4)
    ]

    inside, sea, air = 60, 5, 30
    case = weather(3, air=air, sea=sea, contents={"Tank": inside})
    T = temperatures(tank_ship([WHOLE | {"film": VOID}], case))
    dry, wet = ((VOID * inside + h * out) / (VOID + h) for h, out in ((AIR, air), (SEA, sea)))
    m_dry, m_wet = (math.sqrt((VOID + h) / K_T) for h in (AIR, SEA))
    waterline = (m_dry * dry + m_wet * wet) / (m_dry + m_wet)
    for s in (-0.05, -0.02, 0, 0.05, 0.13, 0.4):
        far, m = (dry, m_dry) if s > 0 else (wet, m_wet)
        exact = far + (waterline - far) * math.exp(-m * abs(s))
        label = f"Side, {1e3 * s:+g} mm from the waterline"
        rows.append(Row(label, exact, T(5, 3 + s), "degC", abs=0.005 * (dry - wet)))
    return Study(
        criterion="thermal-stress",
        title="Steel temperatures: the cooling fin",
        source="The solution of k t T'' = h (T - T_e)",
        reference="Closed form",
        text=(
            "A plate 400 mm high and 10 mm thick stands in air on a hot deck, and follows "
            "cosh m(L - s) / cosh mL. A side shell with warm air behind it passes from air into "
            "the sea, which makes two long fins joined at the waterline. The solution is handed to "
            "the stress analysis as straight lines, so the tolerance is theirs: 0.5 % of the range."
        ),
        rows=rows,
    )


def _lost_outside(T, draught, air, sea):
    """By the shell of the box, from its temperatures."""
    y, z = T.pieces.points.mean(axis=1).T / 1e3
    shell = np.isclose(abs(y), 5) | np.isclose(z, 0) | np.isclose(z, 6)
    mean = T.values[0].mean(axis=1)
    flux = np.where(z < draught, SEA * (mean - sea), AIR * (mean - air))
    return flux[shell] @ T.pieces.length[shell] / 1e3


@study
def test_heat_balance():
    inner = plate("Inner", "other", [0, 1], [4, 1], [4, 5], [0, 5])
    T = temperatures(tank_ship([WHOLE], weather(air=0, contents={"Tank": 80}), extra=[inner]))
    resistances = np.array([1 / (24 * LIQUID), 1 / (24 * VOID), 1 / (32 * VOID), 1 / (32 * AIR)])
    flow = 80 / resistances.sum()
    rows = [
        Row("Tank in a void: its wall", 80 - flow * resistances[0], T(4, 3), "degC", rel=1e-9),
        Row("Tank in a void: the shell", flow * resistances[-1], T(5, 3), "degC", rel=1e-9),
    ]

    elevation, draught = math.radians(40), 2
    sun = {"elevation": 40, "bearing": "port"}
    T = temperatures(double_hull(weather(draught, air=20, sea=20, sun=sun)))
    shown = 10 * math.sin(elevation) + (6 - draught) * math.cos(elevation)
    lost = _lost_outside(T, draught, 20, 20)
    rows.append(Row("Empty double hull: sun taken in, heat lost", 630 * shown, lost, "W/m", 0.01))

    case = weather(draught, air=20, sea=10, contents={"Cargo": 80})
    T = temperatures(double_hull(case, compartments=[{"name": "Cargo", "at": [2, 3], "film": 10}]))
    y, z = T.pieces.points.mean(axis=1).T / 1e3
    walls = (z >= 1) & (abs(y) <= 4)
    faces = np.where(y == 0, 2, 1)[walls]
    given = 10 * (80 - T.values[0, walls].mean(axis=1)) * faces @ T.pieces.length[walls] / 1e3
    lost = _lost_outside(T, draught, 20, 10)
    rows.append(Row("Heated double hull: heat given, heat lost", given, lost, "W/m", 0.01))
    return Study(
        criterion="thermal-stress",
        title="Steel temperatures: the heat balance",
        source="Resistances in series, and the conservation of heat",
        reference="Heat balance",
        text=(
            "A tank stands free in a void, so its heat passes four films in series. In a double "
            "hull, what the shell loses to air and sea is summed from the temperatures that the "
            "stress analysis receives. It is compared with the sunlight on the hull's silhouette, "
            "and with what the cargo gives to its walls. The 1 % allows for the straight lines."
        ),
        rows=rows,
    )
