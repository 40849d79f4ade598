"""An aluminium house on a steel box, from its scantlings, against a CalculiX shell model."""

import itertools

import numpy as np

from hullcheck.engine import assess, from_dict
from tests.validation.calculix import solve
from tests.validation.study import Row, Study, study

MOMENT, WARMING = 2.5e11, 30.0
SIDE, WALL, DECK, TOP, BEAM = 8000, 6000, 10_000, 12_800, 600
HOUSE_END, HULL_END = 30_000, 45_000
FRAMES = range(1000, HULL_END, 2000)
BULKHEADS = (9000, 29_000)
STATIONS = sorted({0, *FRAMES, HOUSE_END, HULL_END})
BREADTHS, DEPTHS = (0, 2000, 4000, WALL, 7000, SIDE), (0, 3000, 6000, 8000, DECK - BEAM, DECK)
MATERIALS = {"A": (206e3, 0.3, 1.2e-5), "5083-H116": (70e3, 0.33, 2.3e-5)}
PANELS = {
    "Bottom": ("A", 14, [(y, 0) for y in BREADTHS]),
    "Side": ("A", 12, [(SIDE, z) for z in DEPTHS]),
    "Deck": ("A", 10, [(y, DECK) for y in BREADTHS]),
    "Wall": ("5083-H116", 7, [(WALL, z) for z in (DECK, 11_400, TOP)]),
    "Top": ("5083-H116", 6, [(y, TOP) for y in BREADTHS[:4]]),
}


def shell_model(bulkheads):
    """A quarter of the ship in eight-node shells. Returns the input and its nodes by position."""
    nodes, lines, count = {}, [], itertools.count(1)

    def plate(name, material, thickness, quads):
        lines.append(f"*ELEMENT, TYPE=S8R, ELSET={name}")
        for corners in map(np.array, quads):
            points = [*corners, *(corners + np.roll(corners, -1, axis=0)) // 2]
            ids = [nodes.setdefault(tuple(p.tolist()), len(nodes) + 1) for p in points]
            lines.append(", ".join(map(str, [next(count), *ids])))
        lines.append(f"*SHELL SECTION, ELSET={name}, MATERIAL={material}\n{thickness}")

    def across(stations, depths):
        cells = itertools.product(stations, *map(itertools.pairwise, (BREADTHS, depths)))
        return [[(x, a, c), (x, b, c), (x, b, d), (x, a, d)] for x, (a, b), (c, d) in cells]

    for name, (material, thickness, path) in PANELS.items():
        stations = [x for x in STATIONS if material == "A" or x <= HOUSE_END]
        cells = itertools.product(itertools.pairwise(stations), itertools.pairwise(path))
        quads = [[(a, *p), (b, *p), (b, *q), (a, *q)] for (a, b), (p, q) in cells]
        plate(name, material, thickness, quads)
    plate("Beams", "A", 16, across(FRAMES, DEPTHS[-2:]))
    if bulkheads:
        plate("Bulkheads", "A", 8, across(bulkheads, DEPTHS[:-1]))
    for name, (E, poisson, expansion) in MATERIALS.items():
        lines.append(f"*MATERIAL, NAME={name}\n*ELASTIC\n{E}, {poisson}\n*EXPANSION\n{expansion}")

    lines += ["*BOUNDARY", f"{nodes[0, SIDE, 3000]}, 3, 3"]
    for (x, y, _), n in nodes.items():
        held = {*((1, 5, 6) if x == 0 else ()), *((2, 4, 6) if y == 0 else ())}
        lines += [f"{n}, {k}, {k}" for k in held]
    report = "*NODE PRINT, NSET=ALL\nU\n*END STEP"
    lines += ["*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0", "*STEP\n*STATIC\n*CLOAD"]
    lines += [f"{nodes[at]}, 1, {force:.8e}" for at, force in end_forces().items()]
    lines += [report, f"*STEP\n*STATIC\n*CLOAD, OP=NEW\n*TEMPERATURE\nALL, {WARMING}", report]
    head = ["*NODE, NSET=ALL", *(f"{n}, {x}, {y}, {z}" for (x, y, z), n in nodes.items())]
    return "\n".join(head + lines) + "\n", nodes


def end_forces():
    """Beam theory's stress on the hull's end, as nodal forces by Simpson's rule."""
    areas = {}
    for _, thickness, path in (PANELS[name] for name in ("Bottom", "Side", "Deck")):
        for p, q in itertools.pairwise(np.array(path)):
            for point, share in ((p, 1 / 6), ((p + q) // 2, 2 / 3), (q, 1 / 6)):
                at = (HULL_END, *point.tolist())
                areas[at] = areas.get(at, 0) + share * thickness * np.hypot(*(q - p))
    area, z = np.array(list(areas.values())), np.array(list(areas))[:, 2]
    lever = z - area @ z / area.sum()
    return dict(zip(areas, MOMENT / 2 * area * lever / (area @ lever**2), strict=True))


def by_calculix(bulkheads):
    """For bending and for warming: the stress across the house top amidships, centre to side."""
    deck, nodes = shell_model(bulkheads)
    E, _, expansion = MATERIALS["5083-H116"]
    steps = solve(deck)["dat"].split("displacements")[1:]
    stresses = []
    for text, warming in zip(steps, (0, WARMING), strict=True):
        rows = [line.split() for line in text.splitlines()[1:]]
        u = {int(row[0]): float(row[1]) for row in rows if len(row) == 4 and row[0].isdigit()}
        strain = np.array([u[nodes[1000, y, TOP]] / 1000 for y in range(0, WALL + 1, 1000)])
        stresses.append(E * (strain - expansion * warming))
    return stresses


def by_coupled_beams(bulkheads):
    def drawing(*names):
        panels = [
            {
                "name": name,
                "role": {"Bottom": "bottom", "Side": "side", "Deck": "deck"}.get(name, "other"),
                "material": PANELS[name][0],
                "thickness": PANELS[name][1],
                "path": (np.array(PANELS[name][2])[[0, -1]] / 1e3).tolist(),
            }
            for name in names
        ]
        return {"symmetric": True, "web_frame_spacing": 2000, "panels": panels}

    bulkhead = {"thickness": 8, "height": DECK / 1e3}
    deckhouse = {
        "name": "House",
        "start": -HOUSE_END / 1e3,
        "end": HOUSE_END / 1e3,
        "hull": "Box",
        "house": drawing("Wall", "Top"),
        "support": {
            "deck": {"breadth": 2 * SIDE / 1e3, "offset": (SIDE - WALL) / 1e3, "thickness": 10},
            "beams": [{"profile": f"FB {BEAM}x16", "spacing": 2000}],
            "points": [
                {"x": s * x / 1e3, "bulkhead": bulkhead} for x in bulkheads for s in (-1, 1)
            ],
        },
    }
    ship = {
        "format": 1,
        "criteria": ["deckhouse-participation"],
        "sections": [{"name": "Box", **drawing("Bottom", "Side", "Deck")}],
        "deckhouses": [deckhouse],
    }
    stresses = []
    warm = {"name": "Warm", "temperature": {"by_height": [[0, WARMING]]}}
    for case in ({"name": "Hogging", "still_water_moment": MOMENT / 1e6}, warm):
        run = assess(from_dict(ship | {"load_cases": [case]})).runs["deckhouse-participation"]
        table = run.tables["along-length", "House", case["name"]]
        along = {column.name: column.entries for column in table.columns}
        stresses.append(float(np.interp(0, along["x"], along["House top"])))
    return stresses


@study
def test_an_aluminium_house_on_a_steel_box():
    rows, peaks = [], []
    for support, bulkheads in (("beams", ()), ("beams and four bulkheads", BULKHEADS)):
        both = zip(by_calculix(bulkheads), by_coupled_beams(bulkheads), strict=True)
        for load, (across, ours) in zip(("Hogging", "Warmed"), both, strict=True):
            mean = float(np.trapezoid(across) / (len(across) - 1))
            rows.append(Row(f"{load}, on {support}", mean, ours, "MPa", rel=0.1))
            peaks.append(np.abs(across).max() / abs(ours) - 1)
    return Study(
        criterion="deckhouse-participation",
        title="An aluminium house on a steel hull, from scantlings",
        source="CalculiX, eight-node shells",
        text="A house 60 m long, 12 m wide and 2.8 m high on a box 16 m by 10 m, with deck beams "
        f"every 2 m, under {MOMENT / 1e6:,.0f} kNm or warmed all over by {WARMING:.0f} K. The rows "
        "are the mean stress across the house top amidships. They are held to 10 %, since beams "
        "have no shear lag; for the same reason the shell model's greatest stress across the top "
        f"is up to {100 * max(peaks):.0f} % above ours.",
        reference="CalculiX",
        rows=rows,
    )
