"""Profile names, as ship files, drawings and ship design programs spell them.

The height of an angle or a bulb flat is overall; that of a tee is the web alone.
"""

import re
from typing import Literal

from ..units import Quantity

Kind = Literal["flat", "tee", "angle", "bulb"]
_Sizes = tuple[float, float, float, float]

_MARKS: dict[Kind, str] = {
    "flat": "FB FL F ST FLAT FLATBAR",
    "tee": "T TW BUT TEE TBAR FBT",
    "angle": "L UA IA EA AE ANGLE LBAR",
    "bulb": "HP B BF RP BULB BULBFLAT",
}
_KINDS = {mark: kind for kind, marks in _MARKS.items() for mark in marks.split()}
_HOW: dict[Kind, str] = {
    "flat": "FB 150x12 (height x thickness)",
    "tee": "T 400x11+150x20 (web height x thickness + flange width x thickness)",
    "angle": "L 250x90x10x15 (overall height x flange width x web x flange thickness)",
    "bulb": "HP 200x10 (height x thickness)",
}
_ANY = "FB 150x12, T 400x11+150x20, L 250x90x10x15 or HP 200x10"
_LONGEST = 100
_BARE_WIDTH = (20.0, 5000.0)
_BARE_THICKNESS = (2.0, 200.0)

_CATALOGUE_NUMBER = re.compile(r"^(?:\d+ - |_ch\d+-\d+-)", re.IGNORECASE)
_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)"
_NAME = re.compile(
    rf"(?P<before>[a-z. ]*?)[ _-]*(?P<sizes>{_NUMBER}(?: ?[x+/] ?{_NUMBER})*)"
    r" ?(?P<unit>(?:mm|cm|m|in|ft)\b)?(?P<after>[a-z.() ]*?) ?(?P<last>\b(?:mm|cm|m|in|ft))?"
)


def read_profile(text: str) -> tuple[Kind, float, float, float, float]:
    """Kind, web height, web thickness, flange width and flange thickness, in mm.

    The web height leaves out the flange. A bulb flat has its overall height and, like a flat
    bar, a flange of no size. Raises ValueError, saying how to write the name.
    """
    name = _CATALOGUE_NUMBER.sub("", " ".join(text.split())).lower()
    name = re.sub(r"(?<=[\d ])[×*х](?=[\d .])", "x", name)
    match = _NAME.fullmatch(name) if len(name) <= _LONGEST else None
    if not match or (match["unit"] and match["last"]):
        raise ValueError(f"'{text[:_LONGEST]}' is not a profile name; write it like {_ANY}")
    unit = match["unit"] or match["last"]
    signs = "".join(re.findall("[x+/]", match["sizes"]))
    kind: Kind | None = None
    try:
        numbers = [_number(digits) for digits in re.findall(_NUMBER, match["sizes"])]
        kind = _kind(match["before"] + match["after"], signs, numbers)
        if "/" in signs and unit in ("in", "ft"):
            raise ValueError("has a '/' that may be a fraction of an inch: use decimals")
        if re.search(r" -\d", name):
            raise ValueError("has a negative size")
        scale = Quantity.SCANTLING.factors[unit or "mm"]
        h, tw, bf, tf = _arrange(kind, signs, [number * scale for number in numbers])
        _check_sizes((h, tw, bf, tf), bare=not unit)
    except ValueError as error:
        how = _HOW[kind] if kind else _ANY
        raise ValueError(f"the profile '{text}' {error}; write it like {how}") from None
    return kind, h - tf if kind == "angle" else h, tw, bf, tf


def _number(digits: str) -> float:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise ValueError(f"has {digits}, which may be {whole} or {decimal}")
    number = float(digits.replace(",", "."))
    if number == 0:
        raise ValueError("has a size of zero")
    return number


def _kind(letters: str, signs: str, numbers: list[float]) -> Kind:
    mark = re.sub("[^a-z]", "", letters).upper()
    if mark in _KINDS:
        return _KINDS[mark]
    if mark:
        raise ValueError(f"is of an unknown kind, {mark}")
    # Drawings leave the letters off only where the order of the sizes tells the kind.
    if signs in ("x+x", "x/x"):
        return "tee"
    if signs in ("xxx", "xx/") and numbers[1] > numbers[2]:
        return "angle"
    raise ValueError("does not say which kind it is")


def _arrange(kind: Kind, signs: str, numbers: list[float]) -> _Sizes:
    """Height as written, web thickness, flange width, flange thickness."""
    if kind in ("flat", "bulb"):
        if signs != "x":
            raise ValueError("needs two sizes")
        return numbers[0], numbers[1], 0.0, 0.0
    if kind == "angle" and signs == "xx":
        return numbers[0], numbers[2], numbers[1], numbers[2]
    if signs not in ("x+x", "x/x", "xxx", "xx/"):
        raise ValueError("needs four sizes")
    h, second, third, tf = numbers
    if signs in ("x+x", "x/x") or (signs == "xxx" and third > second):
        return h, second, third, tf
    if kind == "tee":
        raise ValueError("is written as a rolled tee, whose height may or may not hold the flange")
    return h, third, second, tf


def _check_sizes(sizes: _Sizes, *, bare: bool) -> None:
    h, tw, bf, tf = sizes
    if tw > h or tf >= h or (bf and (tf > bf or tw >= bf)):
        raise ValueError("is thicker than it is high or wide: are the sizes in the right order?")
    ranges = (_BARE_WIDTH, _BARE_THICKNESS) * 2
    for size, (low, high) in zip(sizes, ranges, strict=True):
        if bare and size and not low <= size <= high:
            raise ValueError(
                f"has a size of {size:g} mm where {low:g} to {high:g} is expected "
                "(if it is meant, or is not in mm, put the unit after the last size)"
            )
