"""Numbers, units and lists as the report prints them."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace

from markupsafe import Markup, escape

from ..output import numbers
from ..ship.profiles import Profile
from ..units import Quantity, System

NOTHING = "–"
SIZES = {"si": "mm", "us": "inches"}
"""The unit of scantlings, in a sentence."""


def signed(text: str) -> str:
    return text.replace("-", "−")


def powers_of_ten(text: str) -> Markup:
    """From 1.2e-5, as `numbers.figures` writes it."""
    mantissa, _, exponent = signed(text).partition("e")
    if not exponent:
        return escape(mantissa)
    factor = "" if mantissa == "1" else f"{mantissa}\xa0×\xa0"
    return Markup("{}10<sup>{}</sup>").format(factor, exponent)


def unit(quantity: Quantity, system: System) -> str:
    return numbers.unit_text(quantity.shown(system)[0])


def heading(name: str, quantity: Quantity, system: System) -> str:
    return f"{name} [{shown}]" if (shown := unit(quantity, system)) else name


def plain(value: float, quantity: Quantity, system: System, digits: int = 4) -> str:
    """A value in internal units, in the report's unit but without it."""
    return signed(numbers.figures(value / quantity.shown(system)[1], digits))


def number(value: float | None, quantity: Quantity, system: System, digits: int = 4) -> Markup:
    if value is None:
        return Markup(NOTHING)
    return powers_of_ten(plain(value, quantity, system, digits))


def measured(value: float, quantity: Quantity, system: System, digits: int = 4) -> Markup:
    shown = unit(quantity, system)
    return number(value, quantity, system, digits) + f"\xa0{shown}" * bool(shown)


def telling_digits(demand: float, capacity: float) -> int:
    """Enough figures that a failing demand does not print as its capacity."""
    digits = 4
    while digits < 12 and capacity < demand < capacity * (1 + 10.0 ** (1 - digits)):
        digits += 1
    return digits


def utilisation(value: float | None, decimals: int = 2) -> str:
    return NOTHING if value is None else numbers.utilisation(value, decimals)


def margin(utilisation_: float | None) -> str:
    if utilisation_ is None:
        return NOTHING
    if utilisation_ > 100:
        return "<\xa0−9900\xa0%"
    return signed(numbers.margin(utilisation_)).replace(" ", "\xa0")


def profile(given: Profile, system: System) -> str:
    if system == "si":
        return str(given).replace("x", "×")
    inch = Quantity.SCANTLING.shown(system)[1]
    sizes = {name: round(size / inch, 3) for name, size in vars(given).items() if name != "kind"}
    return f"{replace(given, **sizes)} in".replace("x", "×")


def plating(thicknesses: Iterable[float], grades: Iterable[str | None], system: System) -> str:
    """Such as "14.5 AH32". A grade that would read as part of the number is bracketed."""
    sizes = "/".join(plain(each, Quantity.SCANTLING, system) for each in thicknesses)
    grade = "/".join(filter(None, grades))
    return f"{sizes} ({grade})" if grade[:1].isdigit() else f"{sizes} {grade}"


def prose(plain_text: str) -> Markup:
    """A criterion's own words, in which `key` is code and σ_x has a subscript."""
    parts = []
    for n, part in enumerate(str(escape(plain_text)).split("`")):
        lowered = re.sub(r"\b([^\W\d_])_([^\W_]{1,4}(?:,[^\W_]{1,3})?)\b", r"\1<sub>\2</sub>", part)
        parts.append(f"<code>{part}</code>" if n % 2 else lowered)
    return Markup("".join(parts))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def listed(names: Sequence[str], most: int = 6) -> str:
    shown = [*names[:most], f"{len(names) - most:,} more"] if len(names) > most else list(names)
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def ranges(values: Iterable[int]) -> str:
    """1, 2, 3 and 7 as "1–3, 7"."""
    runs: list[list[int]] = []
    for value in sorted(set(values)):
        if runs and value == runs[-1][-1] + 1:
            runs[-1].append(value)
        else:
            runs.append([value])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def width(text: str) -> int:
    """In Latin letters."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def shortened(text: str, most: int) -> str:
    """To that width, where a name must fit a drawing or a header."""
    if width(text[: most + 1]) <= most:
        return text
    kept = text[: most - 1]
    while width(kept) >= most:
        kept = kept[:-1]
    return kept.rstrip() + "…"
