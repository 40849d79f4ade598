"""A stiffener's profile."""

import functools
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from pydantic_core import CoreSchema, core_schema

from ..arrays import Floats
from .profile_spellings import read_profile


def bulb_flange_width(height: Floats | float, web_thickness: Floats | float) -> Floats:
    """Of a bulb flat's equivalent angle, in mm (UR S35, Sec. 5, 2.3.3)."""
    factor = np.where(np.less_equal(height, 120), 1.1 + (120 - height) ** 2 / 3000, 1.0)
    return factor * (web_thickness + height / 6.7 - 2)


@dataclass(frozen=True)
class Profile:
    """A web and a flange, in mm. A bulb flat is held as its equivalent angle."""

    kind: Literal["flat", "tee", "angle", "bulb"]
    web_height: float
    """Without the flange."""
    web_thickness: float
    flange_width: float = 0.0
    flange_thickness: float = 0.0

    @staticmethod
    @functools.lru_cache(maxsize=4096)
    def parse(text: str) -> "Profile":
        kind, height, web, width, flange = read_profile(text)
        if kind != "bulb":
            return Profile(kind, height, web, width, flange)
        if (flange := height / 9.2 - 2) <= 0:
            raise ValueError(f"'{text}' is too low for a bulb flat; give it as an angle (L)")
        return Profile(kind, height - flange, web, float(bulb_flange_width(height, web)), flange)

    @property
    def height(self) -> float:
        return self.web_height + self.flange_thickness

    @property
    def thinnest(self) -> float:
        """The thickness that corrosion would eat first."""
        built_up = self.kind in ("tee", "angle")
        return min(self.web_thickness, self.flange_thickness) if built_up else self.web_thickness

    def __str__(self) -> str:
        h, tw, bf, tf = self.height, self.web_thickness, self.flange_width, self.flange_thickness
        if self.kind == "tee":
            return f"T {self.web_height:g}x{tw:g}+{bf:g}x{tf:g}"
        if self.kind == "angle":
            return f"L {h:g}x{bf:g}x{tw:g}x{tf:g}"
        return f"{'FB' if self.kind == 'flat' else 'HP'} {h:g}x{tw:g}"

    @classmethod
    def _validate(cls, given: object) -> "Profile":
        if isinstance(given, Profile):
            return given
        if not isinstance(given, str):
            raise ValueError("expected a profile such as FB 150x12, HP 200x10 or T 400x11+150x20")
        return cls.parse(given)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls._validate)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: object, handler: object) -> dict[str, Any]:
        examples = ["FB 150x12", "T 400x11+150x20", "L 250x90x10x15", "HP 200x10"]
        return {"type": "string", "examples": examples}
