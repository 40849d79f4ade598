"""A panel's role, from its function in the model and its place in the section."""

import numpy as np

from ..ship.section import Role
from . import paths
from .notes import Notes
from .panels import Panel
from .paths import TOLERANCE, Points

# The first phrase found in a functionType decides.
_STATED: dict[str, Role] = {
    "inner bottom": "inner-bottom",
    "inner side": "inner-side",
    "hopper": "hopper",
    "top tank": "topside",
    "stringer": "stringer",
    "girder": "girder",
    "coaming": "coaming",
    "bulwark": "other",
    "bottom shell": "bottom",
}
_LEVEL, _PLUMB = 20.0, 70.0
"""Degrees from the horizontal."""


class Roles:
    """Tells outer plating from inner by whether a ray from it meets more of the section."""

    def __init__(self, section: list[Points], notes: Notes) -> None:
        self._notes = notes
        self._starts = np.concatenate([line[:-1] for line in section])
        self._steps = np.concatenate([np.diff(line) for line in section])
        self._half_breadth = abs(np.concatenate(section).real).max()
        heights = np.concatenate(section).imag
        self._base, self._depth = heights.min(), max(float(np.ptp(heights)), 1.0)

    def of(self, panel: Panel) -> tuple[Role, bool]:
        """The role, and whether the panel is on the outside."""
        function = panel.member.function
        chord = panel.path[-1] - panel.path[0]
        slope = float(np.degrees(np.arctan2(abs(chord.imag), abs(chord.real))))
        centre = complex(paths.spread(panel.path, 1)[0])
        height = (centre.imag - self._base) / self._depth
        outboard = 1 if centre.real >= 0 else -1
        above, below = self._open(panel, 1j), self._open(panel, -1j)
        beside = abs(centre.real) > 4 * TOLERANCE and self._open(panel, outboard)
        shell = function.startswith(("shell", "sheer"))
        outer = shell or (beside if slope > _PLUMB else below or (above and height > 0.5))
        stated = next((role for phrase, role in _STATED.items() if phrase in function), None)
        if stated == "bottom" and slope > _LEVEL:
            stated = None
        if stated == "inner-bottom" and (below or height > 0.5):
            stated = None
        if stated:
            return stated, outer
        role: Role
        if slope > _PLUMB:
            share = abs(chord.imag) / self._depth
            if shell or (beside and not self._open(panel, -outboard)):
                role = "side"
            elif share >= 0.35 and abs(centre.real) > 0.75 * self._half_breadth:
                role = "inner-side"
            else:
                role = "girder" if share < 0.35 and "bulkhead" not in function else "bulkhead"
        elif slope > _LEVEL and outer:
            role = "deck" if function.startswith("deck") and above else "side"
            role = "bilge" if below and height < 0.5 else role
        elif slope > _LEVEL:
            role = "hopper" if height < 0.5 else "topside"
        elif below and height < 0.5 and (shell or not above):
            role = "bottom"
        elif height < 0.25 and not below:
            role = "inner-bottom"
        else:
            role = "deck" if above or function.startswith("deck") else "stringer"
        if (role not in function or "inner bottom" in function) and not shell:
            self._notes.add("Guessed", f"the role {role}, from its place", panel.member.name)
        return role, outer

    def _open(self, panel: Panel, toward: complex) -> bool:
        """Whether most of the panel sees no other plating in this direction."""
        # The slight slant keeps a ray off the plating that lies along it.
        turn = np.conj(toward) * np.exp(1e-3j)
        clear = 0
        for point in paths.spread(panel.path, 3):
            a, step = (self._starts - point) * turn, self._steps * turn
            met = (a.imag > 0) != ((a + step).imag > 0)
            distance = a[met].real - a[met].imag * step[met].real / step[met].imag
            clear += not (distance > 4 * TOLERANCE).any()
        return clear >= 2
