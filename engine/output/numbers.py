"""Numbers as a reader sees them."""

import math
import re

from ..units import Quantity, System

_SUPERSCRIPTS = str.maketrans("2346", "²³⁴⁶")


def utilisation(value: float | None, decimals: int = 2) -> str:
    """A failure never prints as 1.00: it is rounded up."""
    if value is None:
        return "-"
    if value > 1:
        value = max(value, 1 + 10**-decimals)
    return f"{value:.{decimals}f}" if value < 1e4 else f"{value:.1e}"


def margin(utilisation_: float | None) -> str:
    """In per cent. A failure never prints as 0."""
    if utilisation_ is None:
        return "-"
    share = 100 * (1 - utilisation_)
    return f"{min(share, -0.1) if utilisation_ > 1 else share:+.1f} %"


def figures(value: float, digits: int = 4) -> str:
    """To that many significant figures, in plain notation where that is readable."""
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e9:
        return re.sub(r"\.?0*e\+?(-?)0*", r"e\1", f"{value:.{digits - 1}e}")
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}" if abs(value) >= 1e4 else f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def unit_text(unit: str) -> str:
    return unit.translate(_SUPERSCRIPTS).replace("degF", "°F").replace("degC", "°C")


def measured(value: float, quantity: Quantity, system: System, digits: int = 4) -> str:
    """A value in internal units, with the unit that a report uses."""
    unit, size = quantity.shown(system)
    return f"{figures(value / size, digits)} {unit_text(unit)}".rstrip()
