"""CalculiX models of one bay of a ring-framed cylinder, in N and mm."""

import functools
import itertools
from typing import NamedTuple

import numpy as np

from tests.validation.calculix import solve

ALONG_WEB = 16


class Stresses(NamedTuple):
    web_bending: float
    flange_tilt: float
    flange_hoop: float
    shell_hoop: float
    """At mid-bay and mid-thickness."""


class Mesh:
    """Eight-node quadrilaterals in blocks. z is up the frame from the shell's middle, y axial."""

    def __init__(self):
        self.nodes, self.elements = {}, []

    def node(self, z, y):
        return self.nodes.setdefault((round(z, 6), round(y, 6)), len(self.nodes) + 1)

    def block(self, zs, ys):
        """The element numbers, by z and y."""
        first = len(self.elements) + 1
        for (a, b), (c, d) in itertools.product(itertools.pairwise(zs), itertools.pairwise(ys)):
            z, y = (a + b) / 2, (c + d) / 2
            corners = [(a, c), (b, c), (b, d), (a, d), (z, c), (b, y), (z, d), (a, y)]
            self.elements.append([self.node(*corner) for corner in corners])
        return np.arange(first, len(self.elements) + 1).reshape(len(zs) - 1, len(ys) - 1)


def mirrored(*pieces):
    half = np.concatenate(pieces)
    return np.unique(np.round(np.concatenate([-half, half]), 6))


def deck(f, p, theta):
    mesh = Mesh()
    web_y = mirrored([0, f.t / 2])
    faying_y = mirrored([0], np.linspace(f.t / 2, f.b / 2, 5))
    shell_y = mirrored(faying_y, f.b / 2 + (f.Lf - f.b) / 2 * np.linspace(0, 1, 15) ** 1.5)
    shell = mesh.block([-f.h / 2, 0, f.h / 2], shell_y)
    if f.Ab:
        mesh.block([f.h / 2, f.root], faying_y)
    web = mesh.block(f.root + np.linspace(0, f.d, ALONG_WEB + 1), web_y)
    flange_y = mirrored([0], np.linspace(f.t / 2, f.w / 2, 6))
    flange = mesh.block(np.linspace(f.tip - f.tf, f.tip, 3), flange_y) if f.Af else web[-1:]

    def place(z, y):
        # The frame turns about its root; the first row of elements takes up the mismatch.
        if z > f.root + 1e-5:
            up = z - f.root
            z, y = f.root + up - theta * y * min(up * ALONG_WEB / f.d, 1), y + theta * up
        # Inside, y is reversed with z so that the elements keep their sense.
        return f"{f.radius(z):.9g}, {-f.side * y:.9g}"

    def cut(y):
        return [mesh.node(z, y) for z in np.linspace(-f.h / 2, f.h / 2, 5)]

    held, (lead, *led) = cut(shell_y[0]), cut(shell_y[-1])
    wetted = [f"{e}, P4, {p}" for e in shell[0]] if f.inside else []
    if not f.inside:
        wetted = [f"{e}, P2, {p}" for e in shell[-1]]
    lines = ["*NODE", *(f"{n}, {place(*at)}" for at, n in mesh.nodes.items())]
    lines += ["*ELEMENT, TYPE=CAX8R, ELSET=ALL"]
    lines += [", ".join(map(str, [n, *nodes])) for n, nodes in enumerate(mesh.elements, 1)]
    lines += ["*MATERIAL, NAME=M", "*ELASTIC", f"{f.E}, {f.nu}"]
    lines += ["*SOLID SECTION, ELSET=ALL, MATERIAL=M", "*BOUNDARY", *(f"{n}, 2, 2" for n in held)]
    lines += ["*EQUATION", *(f"2\n{n}, 2, 1, {lead}, 2, -1" for n in led)]
    lines += ["*STEP, NLGEOM", "*STATIC", "*DLOAD", *wetted]
    lines += [f"{e}, P3, {p * f.R / (2 * f.h):.9g}" for e in shell[:, -1]]
    lines += ["*EL PRINT, ELSET=ALL", "S", "*END STEP", ""]
    return "\n".join(lines), shell, web, flange, flange_y if f.Af else web_y


@functools.cache
def run(f, p, theta):
    """Stresses as magnitudes, under pressure p with closed ends, allowing for large deflection."""
    text, shell, web, flange, edges = deck(f, p, theta)
    printed = solve(text)["dat"].rsplit("stresses", 1)[1].split("\n\n")[1]
    points = np.array([line.split()[2:5] for line in printed.splitlines()], dtype=float)
    radial, _, hoop = points.reshape(-1, 8, 3).mean(axis=1).T

    # The corners of the web are singular, so its bending is carried to them from the rows between.
    # The web is two elements thick: their means differ by the stress at its face.
    bending = np.diff(radial[web[1:-1] - 1]).ravel()
    height = (np.arange(1, ALONG_WEB - 1) + 0.5) / ALONG_WEB
    ends = np.polyval(np.polyfit(height, bending, 3), [0, 1])

    y, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    gradient, mean = np.polyfit(y, hoop[flange - 1].mean(axis=0), 1, w=np.sqrt(widths))
    mid_bay = hoop[shell[:, [0, -1]] - 1].mean()
    return Stresses(np.abs(ends).max(), abs(gradient) * f.w / 2, abs(mean), abs(mid_bay))


def tripping_pressure(f, around=36):
    """The lowest buckling pressure of a quarter of one bay of an inside T frame, in bricks."""
    mesh = Mesh()
    shell_y = mirrored(np.linspace(f.t / 2, f.Lf / 2, 3))
    shell = mesh.block([-f.h / 2, f.h / 2], shell_y)
    mesh.block(f.root + np.linspace(0, f.d, 5), [-f.t / 2, f.t / 2])
    mesh.block([f.tip - f.tf, f.tip], mirrored([f.t / 2, f.w / 2]))
    count, last = len(mesh.nodes), 2 * around

    lines = ["*NODE, NSET=NODES"]
    for station, ((z, y), n) in itertools.product(range(last + 1), mesh.nodes.items()):
        r, angle = f.radius(z), np.pi / 2 * station / last
        lines.append(
            f"{station * count + n}, {r * np.cos(angle):.6f}, {y}, {r * np.sin(angle):.6f}"
        )
    lines.append("*ELEMENT, TYPE=C3D20R, ELSET=ALL")
    pressed, used = [], set()
    for number, (ring, (index, quad)) in enumerate(
        itertools.product(range(around), enumerate(mesh.elements, 1)), 1
    ):
        far, middle, near = ([(2 * ring + i) * count + n for n in quad] for i in range(3))
        brick = [*near[:4], *far[:4], *near[4:], *far[4:], *middle[:4]]
        lines += [", ".join(map(str, [number, *brick[:10]])) + ",", ", ".join(map(str, brick[10:]))]
        used.update(brick)
        pressed += [f"{number}, P6, 1"] * (index in shell)
    lines += ["*MATERIAL, NAME=M", "*ELASTIC", f"{f.E}, {f.nu}"]
    lines += ["*SOLID SECTION, ELSET=ALL, MATERIAL=M"]
    lines += ["*TRANSFORM, NSET=NODES, TYPE=C", "0, 0, 0, 0, 1, 0", "*BOUNDARY"]
    lines += [f"{n}, 2, 2\n{last * count + n}, 2, 2" for n in mesh.nodes.values()]
    cuts = [n for (_, y), n in mesh.nodes.items() if abs(y) == shell_y[-1]]
    held = {station * count + n for station in range(last + 1) for n in cuts}
    # Holding the cuts against circumferential movement keeps the whole ring from going oval.
    lines += [f"{n}, 2, 3" for n in sorted(held & used)]
    lines += ["*STEP", "*BUCKLE", "2", "*DLOAD", *pressed, "*END STEP", ""]
    return float(solve("\n".join(lines))["dat"].split()[-3])
