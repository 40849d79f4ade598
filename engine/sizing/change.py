"""A change of one scantling, in a designer's words."""

from dataclasses import dataclass

from ..ship.profiles import Profile
from ..units import System
from .scantlings import Size
from .steps import dimensions

_PATTERNS = {
    "flat": "FB {0}x{1}",
    "bulb": "HP {0}x{1}",
    "tee": "T {0}x{1}+{2}x{3}",
    "angle": "L {0}x{2}x{1}x{3}",
}


@dataclass(frozen=True)
class Change:
    """A thickness in mm, or a profile."""

    what: str
    old: Size
    new: Size

    def text(self, system: System = "si") -> str:
        if self.old == self.new:
            return f"{self.what}: renewed at {size_text(self.new, system)}"
        old = size_text(self.old, system).removesuffix(" mm").removesuffix(" in")
        return f"{self.what}: {old} -> {size_text(self.new, system)}"


def number(length: float, unit: float = 1.0, decimals: int = 6) -> str:
    return f"{length / unit:.{decimals}f}".rstrip("0").rstrip(".")


def profile_name(profile: Profile, unit: float = 1.0, decimals: int = 6) -> str:
    return _PATTERNS[profile.kind].format(*(number(n, unit, decimals) for n in dimensions(profile)))


def size_text(size: Size, system: System = "si") -> str:
    """A bulb flat keeps its metric name."""
    if not isinstance(size, Profile):
        return f"{number(size, 25.4, 4)} in" if system == "us" else f"{number(size, 1, 3)} mm"
    if system == "us" and size.kind != "bulb":
        return f"{profile_name(size, 25.4, 4)} in"
    return profile_name(size, 1, 3)
