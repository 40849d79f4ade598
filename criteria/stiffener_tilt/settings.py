"""What the user may set."""

import math
from typing import Annotated

from pydantic import Field

from hullcheck.engine.plugin import Factor, Quantity, Settings, quantity, setting

GREATEST_TILT = math.radians(45)


class TiltSettings(Settings):
    permissible: Factor = setting(1.0, "Share of the yield stress and of each buckling load")
    ring_tilt: Annotated[float, quantity(Quantity.ANGLE), Field(ge=0, le=GREATEST_TILT)] = setting(
        math.radians(3), "Tilt of a ring frame that gives none; the paper's examples", ours=True
    )
