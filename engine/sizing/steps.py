"""The sizes that may follow a thickness or a profile, up and down. The steps are ours."""

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..ship.profiles import Profile
from .floors import least_dimensions
from .scantlings import Scantling, Size, amount

THICKEST = 200.0
HIGHEST = 2500.0

_BULB_FLATS = {
    80: (5, 6, 7),
    100: (6, 7, 8),
    120: (6, 7, 8),
    140: (7, 8, 9),
    160: (7, 8, 9),
    180: (8, 9, 10, 11),
    200: (9, 10, 11, 12),
    220: (10, 11, 12),
    240: (10, 11, 12),
    260: (10, 11, 12, 13),
    280: (11, 12, 13),
    300: (11, 12, 13, 14),
    320: (12, 13, 14, 15),
    340: (12, 13, 14, 15),
    370: (13, 14, 15, 16),
    400: (14, 15, 16),
    430: (15, 17, 19, 20),
}
"""Thicknesses by height: our choice of the usual rolled sizes."""

Dimensions = tuple[float, float, float, float]
"""Height as it is written, web thickness, flange width and flange thickness."""
Way = tuple[int, ...]
"""Which of the dimensions change."""
_FLAT_WAYS: tuple[Way, ...] = ((0, 1), (0,), (1,))
_FLANGED_WAYS: tuple[Way, ...] = ((0, 1, 2, 3), (0,), (2, 3), (1,), (2,), (3,))


@functools.cache
def bulb_flats() -> list[Profile]:
    """Lightest first."""
    listed = (f"HP {h}x{t}" for h, thicknesses in _BULB_FLATS.items() for t in thicknesses)
    return sorted(map(Profile.parse, listed), key=amount)


def ways(profile: Profile) -> tuple[Way, ...]:
    """All dimensions together come first."""
    return _FLAT_WAYS if profile.kind == "flat" else _FLANGED_WAYS


def dimensions(p: Profile) -> Dimensions:
    height = p.web_height if p.kind == "tee" else p.height
    return height, p.web_thickness, p.flange_width, p.flange_thickness


@dataclass(frozen=True)
class Grid:
    """Round sizes in the unit in which a scantling is written."""

    unit: float = 1.0
    """In mm."""

    @property
    def inches(self) -> bool:
        return self.unit in (25.4, 304.8)

    def exact(self, length: float) -> float:
        """As it will be read back, so that a check at exactly its limit does not tip over."""
        return round(length / self.unit, 6) * self.unit

    def step(self, length: float, *, thickness: bool) -> float:
        if thickness:
            return 25.4 / 32 if self.inches else 0.5
        return (25.4 / 8 if self.inches else 5.0) * (2 if length > 100 else 1)

    def moved(self, length: float, factor: float, *, thickness: bool = True) -> float:
        """Near `factor` times the length, and at least one step from it."""
        step = self.step(length * factor, thickness=thickness)
        near = round(length * factor / step)
        if factor > 1:
            return self.exact(step * max(near, math.floor(length / step + 0.01) + 1))
        return self.exact(step * min(near, math.ceil(length / step - 0.01) - 1))

    def profile(self, like: Profile, sizes: Dimensions) -> Profile | None:
        """None where they make no profile."""
        h, tw, bf, tf = map(self.exact, sizes)
        flange = like.kind == "flat" or (0 < tf <= min(bf, THICKEST) and tf < h and tw < bf)
        if not (flange and 0 < tw <= min(h, THICKEST) and max(h, bf) <= HIGHEST):
            return None
        return Profile(like.kind, h - tf if like.kind == "angle" else h, tw, bf, tf)

    def reshaped(self, profile: Profile, way: Way, factor: float) -> Dimensions:
        h, tw, bf, tf = (
            self.moved(length, factor, thickness=n % 2 == 1) if n in way else length
            for n, length in enumerate(dimensions(profile))
        )
        return h, tw, bf, tf

    def enlarged(self, of: Scantling, profile: Profile, way: Way, factor: float) -> Profile | None:
        """With whatever else must grow for it to stay in proportion."""
        larger = self.profile(profile, self.reshaped(profile, way, factor))
        # The flange's width follows the web's height, and then its thickness follows the width.
        for n in (1, 2, 3):
            if larger is None:
                return None
            sizes, least = list(dimensions(larger)), least_dimensions(of, larger)[n]
            if sizes[n] < least:
                step = self.step(least, thickness=n != 2)
                sizes[n] = step * math.ceil(least / step)
                larger = self.profile(profile, (sizes[0], sizes[1], sizes[2], sizes[3]))
        return larger


def larger_bulbs(of: Scantling, profile: Profile) -> list[Profile]:
    """Those in proportion that are heavier and no lower, lightest first."""
    return [
        bulb
        for bulb in bulb_flats()
        if amount(bulb) > amount(profile) + 1e-6
        and bulb.height > profile.height - 1e-6
        and bulb.web_thickness >= least_dimensions(of, bulb)[1]
    ]


def thicker(thickness: float, most: float) -> list[float]:
    """Every half millimetre above it."""
    first = math.floor(2 * thickness + 0.01) + 1
    return [n / 2 for n in range(first, max(first, math.ceil(2 * most)) + 1)]


def ladders(of: Scantling, most: float) -> list[list[Size]]:
    """Series of ever heavier profiles of the same kind, up to `most` times the area."""
    profile = of.size
    assert isinstance(profile, Profile)
    if profile.kind == "bulb":
        return [list(larger_bulbs(of, profile))]
    return [list(_ladder(of, profile, way, most * amount(profile))) for way in ways(profile)]


def _ladder(of: Scantling, profile: Profile, way: Way, area: float) -> Iterator[Profile]:
    grid, last = Grid(), profile
    # Scaled from the first profile each time, since rounding up each step would change its shape.
    for n in range(1, 37):
        larger = grid.enlarged(of, profile, way, 1.04**n)
        if larger is None or amount(larger) > area:
            return
        if amount(larger) > amount(last):
            yield (last := larger)
