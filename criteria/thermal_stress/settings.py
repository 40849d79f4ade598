"""What a ship file can set."""

from hullcheck.engine.plugin import Factor, Settings, setting


class ThermalSettings(Settings):
    permissible: Factor = setting(0.9, "Share of the yield stress", ours=True)
    frame_depth: Factor = setting(
        0.1, "Depth of the web frames outside a double hull, over that of the section", ours=True
    )
    refinement: Factor = setting(
        1.0, "Fineness of the lengthwise solution's mesh: 2 halves the elements", ours=True
    )
