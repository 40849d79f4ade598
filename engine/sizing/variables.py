"""What the search may change: one written value, and the sizes that it may take."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property

from ..ship.profiles import Profile
from .floors import least_dimensions, stiffness
from .scantlings import Scantling, Size, amount
from .source import Spot
from .steps import THICKEST, Grid, bulb_flats, dimensions, larger_bulbs, ways

MOST_AREA = 16.0
"""Of a profile, as a multiple of what is drawn."""
STRIDE, STEP = 0.85, 0.96
"""A long and a short step down."""
BULBS_TRIED = 6
_SLACK = 1e-9


@dataclass(frozen=True, eq=False)
class Variable:
    spot: Spot
    scantlings: tuple[Scantling, ...]
    """More than one where the file repeats the value by an alias. They change together."""
    floor: float | None
    """The least gross thickness, of plating or of a web and flange. None keeps what is drawn."""

    @property
    def drawn(self) -> Size:
        return self.scantlings[0].size

    @cached_property
    def grid(self) -> Grid:
        return self.spot.grid(self.drawn)

    @cached_property
    def _density(self) -> float:
        return sum(s.material.mass_density * s.extent for s in self.scantlings)

    def mass(self, size: Size) -> float:
        return self._density * amount(size)

    def larger(self, size: Size, factor: float) -> list[Size]:
        """Sizes about `factor` times as heavy, the one of the same shape first."""
        if not isinstance(size, Profile):
            most = min(max(4 * amount(self.drawn), amount(self.drawn) + 30), THICKEST)
            if (thickness := self.grid.moved(size, factor)) > most:
                thickness = self.grid.moved(size, 1.001)
            return [thickness] if thickness <= most else []
        first = self.scantlings[0]
        if size.kind == "bulb":
            heavier = larger_bulbs(first, size)
            near = [bulb for bulb in heavier if amount(bulb) >= amount(size) * factor**0.5]
            near = near or heavier[-1:]
            higher = [bulb for bulb in near if bulb.height > size.height + 1]
            thicker = [bulb for bulb in near if bulb.web_thickness > size.web_thickness]
            return list(dict.fromkeys([*higher[:1], *near[:2], *thicker[:1]]))
        shapes = (
            self.grid.enlarged(first, size, way, factor ** (1 if n else 0.5))
            for n, way in enumerate(ways(size))
        )
        most = MOST_AREA * amount(self.drawn)
        return [shape for shape in dict.fromkeys(shapes) if shape and amount(shape) <= most]

    def smaller(self, size: Size) -> Iterator[tuple[Hashable, Size]]:
        """Lighter sizes that it may take, each with a name for that kind of step."""
        for step, lighter in self._lighter(size):
            if lighter and amount(lighter) < amount(size) - 1e-6 and self._allows(lighter):
                yield step, lighter

    def _lighter(self, size: Size) -> Iterator[tuple[Hashable, Size | None]]:
        drawn = self.drawn
        if not isinstance(size, Profile):
            least = amount(drawn) if self.floor is None else 0.0
            short, long = (max(self.grid.moved(size, f), least) for f in (0.999, STRIDE))
            yield from [("stride", long)] * (long < short) + [("step", short)]
            return
        assert isinstance(drawn, Profile)
        if size.kind == "bulb":
            listed = sorted({*bulb_flats(), drawn}, key=amount, reverse=True)
            lighter = [b for b in listed if amount(b) < amount(size) - 1e-6 and self._allows(b)]
            yield from ((bulb, bulb) for bulb in lighter[:BULBS_TRIED])
            return
        kept = dimensions(drawn) if self.floor is None else (0.0,) * 4
        for n, way in enumerate(ways(size)):
            h, tw, bf, tf = map(
                max, self.grid.reshaped(size, way, STEP if n else STRIDE**0.5), kept
            )
            shape = self.grid.profile(size, (h, tw, bf, tf))
            yield way, drawn if (h, tw, bf, tf) == dimensions(drawn) else shape

    def _allows(self, size: Size) -> bool:
        drawn = self.drawn
        if size == drawn:
            return True
        if not isinstance(size, Profile):
            return size >= min(self.floor or THICKEST, amount(drawn)) - _SLACK
        assert isinstance(drawn, Profile)
        if self.floor is None and (amount(size) < amount(drawn) or size.height < drawn.height - 1):
            return False
        sizes, was = dimensions(size), dimensions(drawn)
        parts = (1, 3) if size.kind in ("tee", "angle") else (1,)
        if any(sizes[n] < min(self.floor or THICKEST, was[n]) - _SLACK for n in parts):
            return False
        for of in self.scantlings:
            least = least_dimensions(of, size)
            if any(has < asked - _SLACK for has, asked in zip(sizes, least, strict=True)):
                return False
        # Without it, a stiffener that no selected check loads would shrink until it held nothing.
        return self.floor is None or all(
            stiffness(of, size) >= least
            for of, least in zip(self.scantlings, self._least_stiffness, strict=True)
        )

    @cached_property
    def _least_stiffness(self) -> list[float]:
        assert isinstance(self.drawn, Profile)
        return [min(1.0, stiffness(of, self.drawn)) for of in self.scantlings]
