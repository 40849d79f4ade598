"""A CalculiX model of a box girder with flat-bar longitudinals, bent to collapse in sagging.

Half the breadth is modelled in 20-node bricks, from the middle of one frame space to the middle
of the next. Both ends stay plane; one is turned about a neutral axis that is free to move.
"""

from itertools import pairwise

import numpy as np

from tests.validation.calculix import solve

SPACING, SPAN, PLATE = 800.0, 2400.0, 14.0
WEB_HEIGHT, WEB = 200.0, 16.0
BREADTH, DEPTH = 5 * SPACING, 3 * SPACING
YIELD, MODULUS = 315.0, 206000.0

# Corners, then the middles of the edges, in CalculiX's order, as halves of the brick's sides.
FACE = [(0, 0), (2, 0), (2, 2), (0, 2)]
EDGES = [(1, 0), (2, 1), (1, 2), (0, 1)]
BRICK = [
    (x, *p) for ring, x in ((FACE, 0), (FACE, 2), (EDGES, 0), (EDGES, 2), (FACE, 1)) for p in ring
]


def cells(fineness):
    """The half section as rectangles (y0, y1), (z0, z1), finest where it is compressed."""
    half, side, found = PLATE / 2, BREADTH / 2, []

    def add(y, z, across=1, up=1):
        ys, zs = np.linspace(*y, across + 1), np.linspace(*z, up + 1)
        found.extend((a, b) for a in pairwise(ys) for b in pairwise(zs))

    bars = [(y - WEB / 2, y + WEB / 2) for y in (SPACING / 2, 1.5 * SPACING)]
    skin, deck, bottom = (side - half, side + half), (DEPTH - half, DEPTH + half), (-half, half)
    strips = pairwise([0, *bars[0], *bars[1], *skin])
    for y, count in zip(strips, (2, 0, 4, 0, 4, 0), strict=True):
        add(y, deck, max(count * fineness, 1), 2)
        add(y, bottom)
    for y in bars:
        add(y, (deck[0] - WEB_HEIGHT, deck[0]), up=fineness)
        add(y, (half, half + WEB_HEIGHT))
    bars = [(z - WEB / 2, z + WEB / 2) for z in (SPACING, 2 * SPACING)]
    strips = pairwise([half, *bars[0], *bars[1], deck[0]])
    for z, count in zip(strips, (1, 0, 2, 0, 4), strict=True):
        add(skin, z, up=max(count * fineness, 1))
    for z in bars:
        add((skin[0] - WEB_HEIGHT, skin[0]), z)
    return found


def imperfect(x, y, z):
    """Plates out of flat by s/200 in their buckling mode; bars bowed and tilted by l/1000."""
    plate = SPACING / 200 * np.cos(3 * np.pi * x / SPAN)
    bow = SPAN / 1000 * np.cos(np.pi * x / SPAN)
    dy = dz = 0.0
    if z > DEPTH - WEB_HEIGHT - PLATE and y < BREADTH / 2 - PLATE:
        dz = plate * np.cos(np.pi * y / SPACING) + bow * np.cos(np.pi * y / BREADTH)
        dy = bow * (DEPTH - z) / WEB_HEIGHT
    elif y > BREADTH / 2 - PLATE:
        dy = plate * np.sin(np.pi * z / SPACING)
    return x, y + dy, z + dz


def model(fineness, steps):
    nodes, bricks = {}, []
    for x in pairwise(np.linspace(0, SPAN, 10 * fineness + 1)):
        for y, z in cells(fineness):
            halves = [np.linspace(*side, 3).round(4).tolist() for side in (x, y, z)]
            points = [(halves[0][i], halves[1][j], halves[2][k]) for i, j, k in BRICK]
            bricks.append([nodes.setdefault(point, len(nodes) + 1) for point in points])
    driver = len(nodes) + 1
    lines = ["*NODE"]
    lines += ["{},{:.5f},{:.5f},{:.5f}".format(n, *imperfect(*p)) for p, n in nodes.items()]
    lines += [f"{driver},0,0,0", "*ELEMENT,TYPE=C3D20R,ELSET=STEEL"]
    for number, brick in enumerate(bricks, 1):
        lines += [",".join(map(str, [number, *brick[:15]])) + ",", ",".join(map(str, brick[15:]))]

    held = {n: imperfect(*p)[2] for p, n in nodes.items() if p[0] == 0}
    lines += ["*NSET,NSET=HELD", *map(str, held), "*BOUNDARY", "HELD,1,1"]
    lines += [f"{n},2,2" for (_, y, _), n in nodes.items() if y == 0]
    frame = {(y, z): n for (x, y, z), n in nodes.items() if x == SPAN / 2}
    lines += [f"{n},3,3" for (_, z), n in frame.items() if z == DEPTH]

    # The driver's first freedom stretches the far end, and its second shortens the deck.
    lines.append("*EQUATION")
    for point, n in nodes.items():
        if point[0] == SPAN:
            lever = 2 * imperfect(*point)[2] / DEPTH - 1
            lines += ["3", f"{n},1,1,{driver},1,-1,{driver},2,{lever + 1e-9:.9f}"]
    # The web frame keeps the side and the deck's bars straight, and lets the plating spread.
    for line in (BREADTH / 2, SPACING / 2, 1.5 * SPACING):
        first, *rest = [
            n for (y, z), n in frame.items() if y == line and (y == BREADTH / 2 or z > DEPTH / 2)
        ]
        for n in rest:
            lines += ["2", f"{n},2,1,{first},2,-1"]

    lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", f"{MODULUS},0.3", "*PLASTIC", f"{YIELD},0"]
    lines += ["*SOLID SECTION,ELSET=STEEL,MATERIAL=STEEL"]
    for strain, count in steps:
        lines += ["*STEP,NLGEOM", "*STATIC", f"{1 / count:.6f},1,1e-3,{1 / count:.6f}"]
        lines += ["*BOUNDARY", f"{driver},2,2,{strain * YIELD / MODULUS * SPAN:.6f}"]
        lines += ["*NODE PRINT,NSET=HELD", "RF", "*END STEP"]
    return "\n".join(lines) + "\n", held


def moments(fineness=1, steps=((0.6, 1), (1.2, 8))):
    """The whole box's sagging moment after each increment, N mm.

    A step is the curvature to reach, over that of first yield, and its number of increments.
    """
    deck, heights = model(fineness, steps)
    found = []
    for block in solve(deck)["dat"].split("forces (fx,fy,fz)")[1:]:
        rows = [line.split() for line in block.splitlines()[1:] if line.strip()]
        found.append(2 * sum(float(row[1]) * heights[int(row[0])] for row in rows))
    return np.array(found)
