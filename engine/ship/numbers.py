"""Numbers and units as people type them."""

import functools
import re
import unicodedata

from ..units import Quantity

_SPLIT = re.compile(r"([-+]?(?:\d|[.,]\d)[\d., ']*?(?:[eE][-+]?\d+)?) *(1 ?/.*|[^\d., '].*)?")
_PLAIN = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)")
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
_TYPOGRAPHY = str.maketrans("−–‑’·∙⋅*º", "---'    °")
_SYNONYMS = {"°": "deg", "degrees": "deg", "degree": "deg", "mpa": "MPa", "C": "degC", "F": "degF"}
_SYNONYMS |= {"inch": "in", '"': "in", "kips": "kip", "/C": "/degC", "/F": "/degF"}
_TONS = re.compile(r"(?i)\b(tons?|tonnes?|t|tm|mt)\b")


def split_quantity(text: str) -> tuple[list[float], str]:
    """The readings of the number (two for "1,250") and the unit as written."""
    # Normalising would turn the exponent of 10³ into a digit of the number.
    if len(text) > 80 or re.search("[0-9][²³¹⁰⁴-⁹⁻]", text):
        raise ValueError(f"'{text[:40]}' is not a number; write powers of ten as in 2.06e5")
    clean = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY)).strip()
    if not (match := _SPLIT.fullmatch(re.sub(r"^([-+]) ", r"\1", clean))):
        raise ValueError(f"'{text}' is not a finite number")
    if match[2] == "-":
        raise ValueError(f"'{text}' has its sign behind it; write the minus in front")
    if re.match(r"/ ?\d|(?:ft|feet) ?-?\d", match[2] or ""):
        raise ValueError(f"'{text}' is not one number; write a decimal, such as 0.5625 in")
    digits, _, exponent = match[1].lower().partition("e")
    readings = []
    if _PLAIN.fullmatch(pointed := digits.replace(",", ".")):
        readings.append(pointed)
    if (grouped := _GROUPED.fullmatch(digits)) and not _PLAIN.fullmatch(digits):
        readings.append(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}")
    if not readings:
        raise ValueError(f"'{text}' is not a number: check its commas, points and spaces")
    return [float(f"{reading}e{exponent or 0}") for reading in readings], match[2] or ""


def _key(unit: str) -> str:
    unit = unicodedata.normalize("NFKC", unit.translate(_TYPOGRAPHY)).strip()
    unit = re.sub(r"° ?(?=[CF])", "deg", unit)
    return re.sub(r"[ .^()-]", "", _SYNONYMS.get(unit, unit))


@functools.cache
def _spellings(quantity: Quantity) -> dict[str, float]:
    exact = {_key(unit): size for unit, size in quantity.factors.items()}
    # Letter case is free except for the prefix M, which in lower case would mean milli.
    loose = {k.lower(): size for k, size in exact.items() if not k.startswith("M")}
    upper = {k.upper(): size for k, size in exact.items() if k.startswith("M")}
    return loose | upper | exact


@functools.lru_cache(maxsize=512)
def unit_size(unit: str, quantity: Quantity) -> float:
    """The size of a written unit in internal units, or a ValueError that says what to write."""
    key, table = _key(unit), _spellings(quantity)
    mega = key.upper() if key.startswith("M") else key
    if size := table.get(key) or table.get(key.lower()) or table.get(mega):
        return size
    if quantity is Quantity.NUMBER:
        raise ValueError(f"this is a plain number and takes no unit, but has '{unit}'")
    if _TONS.search(unit) and any("tf" in name for name in table):
        raise ValueError(f"'{unit}' is ambiguous: write tf for the tonne-force, LTf for long tons")
    kind = quantity.name.lower().replace("_", " ").replace("scantling", "length")
    usual = dict.fromkeys(
        form(system)[0] for system in ("si", "us") for form in (quantity.shown, quantity.consistent)
    )
    raise ValueError(f"'{unit}' is not a unit of {kind}; use one such as {', '.join(usual)}")
