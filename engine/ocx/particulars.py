"""The ship's name and main dimensions, held against the section that was cut."""

import math

from ..units import Quantity
from .document import Document, name_of
from .entries import Entry
from .notes import Notes, plain
from .paths import Points

_DIMENSIONS = {
    "length": "RuleLength",
    "breadth": "MouldedBreadth",
    "depth": "MouldedDepth",
    "draught": "ScantlingDraught",
}
_PLAUSIBLE = (100.0, 600e3)


def particulars(document: Document, section: Points, x: float, notes: Notes) -> Entry:
    def given(tag: str, kind: Quantity = Quantity.LENGTH) -> float:
        return document.optional(document.root, f".//PrincipalParticulars/{tag}", kind)

    sizes = {key: given(tag) for key, tag in _DIMENSIONS.items()}
    if not _plausible(sizes["length"]) and _plausible(given("Lpp")):
        sizes["length"] = given("Lpp")
        notes.add("Guessed", "the rule length is the length between perpendiculars")
    for key, size in list(sizes.items()):
        if not _plausible(size):
            notes.add("Skipped", "particulars that the model lacks; add them under 'ship'", key)
            del sizes[key]

    def leave_out(key: str, reason: str) -> None:
        text = f"the {key} of {sizes.pop(key) / 1e3:g} m is left out: {reason}"
        notes.add("Implausible", text)

    if sizes.get("draught", 0) > sizes.get("depth", math.inf):
        leave_out("draught", "it is more than the depth")
    if "length" in sizes and not 0 <= x <= sizes["length"]:
        leave_out("length", "the section lies outside it")
    for key, measured in (("breadth", 2 * abs(section.real).max()), ("depth", section.imag.max())):
        if abs(sizes.get(key, measured) - measured) > 0.2 * measured:
            text = (
                f"the {key} is {sizes[key] / 1e3:g} m, but the section's is {measured / 1e3:.4g} m"
            )
            notes.add("Implausible", text)
    aft_end = given("FP_Pos") - sizes.get("length", math.nan)
    if given("FP_Pos") > 0 and abs(aft_end) > 0.005 * sizes.get("length", math.nan):
        notes.add(
            "Guessed",
            f"x is the model's; if the rule length begins at x = {aft_end / 1e3:.5g} m, as the "
            "fore perpendicular suggests, take that off the section's x",
        )
    entry: Entry = {"name": _name(document)} | {k: round(v) / 1e3 for k, v in sizes.items()}
    block = given("BlockCoefficient", Quantity.NUMBER)
    if 0.2 <= block <= 1:
        entry["block_coefficient"] = round(block, 4)
    elif block == 0 or math.isnan(block):
        text = "particulars that the model lacks; add them under 'ship'"
        notes.add("Skipped", text, "block_coefficient")
    else:
        notes.add("Implausible", f"the block coefficient of {block:g} is left out")
    return entry


def _plausible(size: float) -> bool:
    return _PLAUSIBLE[0] <= size <= _PLAUSIBLE[1]


def _name(document: Document) -> str:
    names = [plain(e.get("shipName", "")) for e in document.root.iter("ShipDesignation")]
    return next(filter(None, names), None) or name_of(next(document.root.iter("Vessel")))
