"""A CalculiX shell model of a quarter of a ship whose plates are all level or upright."""

import itertools
from collections import defaultdict

import numpy as np

from tests.validation.calculix import solve

SIZE = 500.0
"""mm, of an element."""


def _cuts(start, end):
    return np.linspace(
        start, end, max(1, round(np.max(np.abs(np.subtract(end, start))) / SIZE)) + 1
    )


class Shells:
    """Symmetric about y = 0 and x = `half_length`. Each element has one temperature."""

    def __init__(self, half_length):
        self.half_length = half_length
        self.nodes, self.elements = {}, []

    def lengthwise(self, start, end, thickness, temperature, name=None):
        """A plate between two (y, z) points. `temperature` is a function of x, y and z."""
        for a, b in itertools.pairwise(_cuts(start, end)):
            for aft, forward in itertools.pairwise(_cuts(0, self.half_length)):
                corners = [(aft, *a), (forward, *a), (forward, *b), (aft, *b)]
                self._add(corners, thickness, temperature, name)

    def transverse(self, x, low, high, thickness, temperature):
        """A rectangle between two opposite (y, z) corners."""
        for a, b in itertools.pairwise(_cuts(low[0], high[0])):
            for c, d in itertools.pairwise(_cuts(low[1], high[1])):
                self._add([(x, a, c), (x, b, c), (x, b, d), (x, a, d)], thickness, temperature)

    def _add(self, corners, thickness, temperature, name=None):
        keys = [tuple(round(float(c), 3) for c in corner) for corner in corners]
        nodes = [self.nodes.setdefault(key, len(self.nodes) + 1) for key in keys]
        middle = np.mean(corners, axis=0)
        self.elements.append((nodes, thickness, round(temperature(*middle), 6), middle, name))

    def stresses(self):
        """By plate name: the elements' middles, and their membrane σx, σs and τ."""
        lines = [line.split() for line in solve(self._deck())["dat"].splitlines()]
        table = np.array([line[:8] for line in lines if line and line[0].isdigit()], dtype=float)
        xx, yy, zz, xy, xz, _ = table[:, 2:].reshape(len(self.elements), -1, 6).mean(axis=1).T
        stress = np.column_stack([xx, yy + zz, np.hypot(xy, xz)])
        *_, middles, names = (np.array(c, dtype=object) for c in zip(*self.elements, strict=True))
        return {n: (middles[names == n].astype(float), stress[names == n]) for n in set(names)}

    def _deck(self):
        lines = ["*NODE, NSET=NALL"]
        lines += [f"{n}, {x}, {y}, {z}" for (x, y, z), n in self.nodes.items()]
        lines.append("*ELEMENT, TYPE=S4, ELSET=EALL")
        alike = defaultdict(list)
        for n, (nodes, thickness, change, _, _) in enumerate(self.elements, 1):
            lines.append(", ".join(map(str, [n, *nodes])))
            alike[thickness, change].append(str(n))
        # All is warmed by 1 K, and the expansion carries the change, so that it can have a step.
        for n, ((thickness, change), members) in enumerate(alike.items()):
            lines += [f"*ELSET, ELSET=E{n}", *members, f"*MATERIAL, NAME=M{n}"]
            lines += ["*ELASTIC", "206000, 0.3", "*EXPANSION, TYPE=ORTHO"]
            lines.append(f"{1.2e-5 * change:.6e}, {1.2e-5 * change:.6e}, 0")
            lines += [f"*SHELL SECTION, ELSET=E{n}, MATERIAL=M{n}", str(thickness)]
        lines.append("*BOUNDARY")
        for (x, y, _), n in self.nodes.items():
            lines += [f"{n}, 1, 1"] * (x == self.half_length) + [f"{n}, 2, 2"] * (y == 0)
        corner = max((y, -z, n) for (x, y, z), n in self.nodes.items() if x == self.half_length)
        lines += [f"{corner[2]}, 3, 3", "*INITIAL CONDITIONS, TYPE=TEMPERATURE", "NALL, 0"]
        lines += ["*STEP", "*STATIC", "*TEMPERATURE", "NALL, 1"]
        lines += ["*EL PRINT, ELSET=EALL, GLOBAL=YES", "S", "*END STEP"]
        return "\n".join(lines) + "\n"
