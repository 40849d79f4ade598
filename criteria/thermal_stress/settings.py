"""What a ship file can set."""

from hullcheck.engine.plugin import Factor, Settings, setting


class ThermalSettings(Settings):
    permissible: Factor = setting(0.9, "Share of the yield stress", ours=True)
