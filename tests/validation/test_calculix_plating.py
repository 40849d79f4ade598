"""Plating against CalculiX models of 20-node bricks."""

import itertools

import numpy as np

from hullcheck.criteria.plating_stress import clamped_plate, strip
from tests.criteria.plates import NU, E, plate, results, sigma_E
from tests.validation.calculix import solve
from tests.validation.study import Row, Study, study

CORNERS = [(0, 0), (2, 0), (2, 2), (0, 2)]
MIDDLES = [(1, 0), (2, 1), (1, 2), (0, 1)]
BRICK = [(*at, z) for ring in (CORNERS, MIDDLES) for z in (0, 2) for at in ring]
BRICK += [(*at, 1) for at in CORNERS]


def graded(start, end, count):
    """Grid lines that close up toward the start, where the bending changes fastest."""
    return start + (end - start) * np.linspace(0, 1, count + 1) ** 1.7


def stresses(xs, ys, zs, solid, held, pressure, strain=(0.0, 0.0)):
    """σx and σy by position, for the cells of a grid that are `solid`, pressed from below.

    `held` gives the fixed directions at a position. A `strain` that the supports resist loads the
    plate in its plane, and makes the analysis nonlinear.
    """
    lines = [np.interp(np.arange(2 * len(s) - 1) / 2, np.arange(len(s)), s) for s in (xs, ys, zs)]
    nodes, bricks, pressed = {}, [], []
    for cell in itertools.product(*(range(len(s) - 1) for s in (xs, ys, zs))):
        if solid(*cell):
            steps = [tuple(2 * np.array(cell) + offset) for offset in BRICK]
            at = [tuple(float(line[i]) for line, i in zip(lines, s, strict=True)) for s in steps]
            bricks.append([nodes.setdefault(point, len(nodes) + 1) for point in at])
            pressed += [len(bricks)] * (cell[2] == 0)
    deck = ["*NODE,NSET=ALL", *(f"{n},{x:.6f},{y:.6f},{z:.6f}" for (x, y, z), n in nodes.items())]
    deck.append("*ELEMENT,TYPE=C3D20R,ELSET=STEEL")
    for number, brick in enumerate(bricks, 1):
        deck += [f"{number},{','.join(map(str, brick[:15]))},", ",".join(map(str, brick[15:]))]
    deck += ["*MATERIAL,NAME=STEEL", "*ELASTIC", f"{E},{NU}", "*EXPANSION,TYPE=ORTHO"]
    deck += [f"{strain[0]:.8e},{strain[1]:.8e},0", "*SOLID SECTION,ELSET=STEEL,MATERIAL=STEEL"]
    deck += ["*INITIAL CONDITIONS,TYPE=TEMPERATURE", "ALL,0", "*BOUNDARY"]
    deck += [f"{n},{way},{way}" for point, n in nodes.items() for way in held(*point)]
    deck += ["*STEP,NLGEOM" if any(strain) else "*STEP", "*STATIC", "*TEMPERATURE", "ALL,1"]
    deck += ["*DLOAD", *(f"{n},P1,{pressure}" for n in pressed), "*EL FILE", "S", "*END STEP", ""]
    block = solve("\n".join(deck))["frd"].split("STRESS")[-1].split("\n -3")[0]
    found = {
        int(line[3:13]): np.array([float(line[13:25]), float(line[25:37])])
        for line in block.splitlines()
        if line.startswith(" -1")
    }
    return {point: found[n] for point, n in nodes.items()}


def clamped_quarter(a, b, h, sx, sy, q):
    """The greatest bending stress on the short and on the long edge."""

    def held(x, y, z):
        edge = x == 0 or y == 0
        return [1] * (edge or x == a / 2) + [2] * (edge or y == b / 2) + [3] * (edge and z == h / 2)

    strain = (-(sx - NU * sy) / E, -(sy - NU * sx) / E)
    grid = graded(0, a / 2, 18), graded(0, b / 2, 12), [0, h]
    s = stresses(*grid, lambda *cell: True, held, q, strain)
    bending = {(x, y): abs(s[x, y, 0] - s[x, y, h]) / 2 for x, y, z in s if z == 0}
    return [max(both[way] for at, both in bending.items() if at[way] == 0) for way in (0, 1)]


@study
def test_clamped_plate():
    b, h, q = 800.0, 8.0, 1e-3
    loads = [(1, 0, 0), (1, 3.8, 0), (1.25, -6, 4), (1.6, 7, -6), (2.25, 3.9, 0), (3, 0, 1.2)]
    loads += [(1.45, -12, -12), (4.2, -10, 1.4), (4, 3.9, 0)]
    rows = []
    for aspect, kx, ky in loads:
        sx, sy = -kx * sigma_E(h, b), -ky * sigma_E(h, b)
        edges = clamped_quarter(aspect * b, b, h, sx, sy, q)
        ours = edge_bending(aspect, kx, ky) * q / 2 * (b / h) ** 2
        rows += [
            Row(f"a/b {aspect}, kx {kx}, ky {ky}: {name} edge", fe, own, "MPa", rel=0.03)
            for name, fe, own in zip(("short", "long"), edges, ours, strict=True)
        ]
    return Study(
        criterion="plating-stress",
        title="A clamped plate under pressure and in-plane loads",
        source="CalculiX, geometrically nonlinear, 20-node bricks",
        reference="CalculiX",
        text="The greatest bending stress on each edge, for b/t = 100 under 1 kPa. kx and ky "
        "are the compressions along the long and the short side over σ_E; they run from strong "
        "tension to near the buckling of the hinged plate. The criterion claims 3 %.",
        rows=rows,
        plot=True,
    )


def edge_bending(aspect, kx, ky):
    g, kx, ky = np.array([1 / aspect**2]), np.array([kx]), np.array([ky])
    (long, short, _, _), _ = clamped_plate.plate_factors(g, kx, ky)
    return np.append(short, long) * strip.bending_factor(clamped_plate.equivalent_z(g, kx, ky))


def stiffened_quarter(l, s, h, web, flange, q):
    """Half a bay of half a longitudinal, with the plating clamped along the web frame."""
    (hw, tw), (bf, tf) = web, flange
    ys = np.r_[0, graded(tw / 2, bf / 2, 3), np.linspace(bf / 2, s / 2, 7)[1:]]
    zs = np.r_[0, np.linspace(h, h + hw, 4), h + hw + tf]

    def held(x, y, z):
        on_frame = x == 0 and (z == h / 2 or (z > h and y <= tw / 2))
        return [1] * (x in (0, l / 2)) + [2] * (y in (0, s / 2)) + [3] * on_frame

    def solid(i, j, k):
        return k == 0 or j == 0 or (k == 4 and j < 4)

    return stresses(graded(0, l / 2, 18), ys, zs, solid, held, q)


@study
def test_stiffened_panel():
    panels = [
        (2400, 600, 12, (200, 9), (90, 12), 100),
        (4000, 840, 18, (400, 11), (150, 20), 200),
        (3200, 700, 14, (200, 10), (60, 15), 100),
    ]
    rows, relief = [], []
    for l, s, h, web, flange, q in panels:
        found = stiffened_quarter(l, s, h, web, flange, q / 1e3)
        faces = np.array([found[0, s / 2, z][0] for z in (0, h)])
        profile = "T {}x{}+{}x{}".format(*web, *flange)
        extra = {"stiffener": {"profile": profile}}
        loaded = [plate(l, s, h, extra=extra, pressure=q, sigma_x=sx) for sx in (-120, 120)]
        pressed, pulled = results("plating-stress", "combined-stress", loaded)
        name = f"{l} x {s} x {h} mm, {profile}, {q} kPa"
        rows.append(Row(f"{name}, compression", 120 - faces.min(), pressed.demand, "MPa", rel=0.05))
        rows.append(Row(f"{name}, tension", 120 + faces.max(), pulled.demand, "MPa", rel=0.08))
        assert pulled.demand > 120 + faces.max()
        relief.append(faces.mean() / pulled.values["longitudinal_bending_stress"])
    return Study(
        criterion="plating-stress",
        title="Plating on a longitudinal",
        source="CalculiX, linear, 20-node bricks",
        reference="CalculiX",
        text="Plate, web and flange of one bay, clamped at the web frames, under pressure. The "
        "figure is the surface stress at the frame midway between longitudinals, with 120 MPa "
        f"added along the ship. Shear lag leaves only {min(relief):.0%} to {max(relief):.0%} of "
        "the beam's stress there, and the longitudinal's deflection adds to the plate's bending. "
        "So the criterion takes no relief from that stress in compression, and is held to 5 %; it "
        "adds all of it in tension, where it must err on the safe side.",
        rows=rows,
        plot=True,
    )
