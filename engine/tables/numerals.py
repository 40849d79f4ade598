"""Cells as numbers. Whether 1,250 or 1.250 is a decimal is learnt from the rest of the table."""

import datetime
import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from ..ship.fields import Measure
from ..ship.numbers import split_quantity, unit_size
from .sheet import Broken

EMPTY = frozenset(("", "-", "–", "—", "−", "--"))
_OTHER = {".": ",", ",": "."}
_EITHER_WAY = re.compile(r"[-+−–]? ?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")


def _shows_decimal(text: str, mark: str) -> bool:
    d, o = re.escape(mark), re.escape(_OTHER[mark])
    by_digits = rf"{d}(?:(?:\d\d?|\d{{4,}})(?![\d.,])|\d+[eE]|(?<=\d{{4}}{d})\d)"
    by_place = rf"{d}(?:(?<=[^\d.,]0{d})|(?<=[{o}' \xa0\u202f]\d{{3}}{d}))\d"
    return any(re.search(p, text) for p in (by_digits, by_place, rf"{o}\d{{3}}{o}\d{{3}}"))


@dataclass(frozen=True)
class Notation:
    decimal: str | None
    """The mark that the table's numbers show to be its decimal one; None for neither or both."""
    point_is_decimal: bool

    @classmethod
    def of(cls, texts: Sequence[str], delimiter: str | None) -> "Notation":
        text = "\n" + "\n".join(texts)
        shown = [mark for mark in ".," if _shows_decimal(text, mark)]
        decimal = shown[0] if len(shown) == 1 else None
        return cls(decimal, decimal == "." or (delimiter == "," and not shown))

    def quickly(self, cells: Sequence[object]) -> Floats:
        """The cells that are plainly numbers; NaN for the rest."""
        mark, whole = self.decimal or ".", r"\d{1,20}"
        group = _OTHER[mark] + " '\xa0\u202f"
        if self.decimal:
            whole = rf"(?:{whole}|[1-9]\d?\d?(?:[{group}]\d{{3}}){{1,4}})"
        doubt = "" if self.decimal or self.point_is_decimal else r"(?!\d{1,3}\.\d{3} *$)"
        pattern = rf" *[-+−]?{doubt}{whole}(?:[{mark}]\d{{0,30}})?(?:[eE][-+]?\d{{1,3}})? *"
        is_plain = re.compile(pattern, re.ASCII).fullmatch
        tidy = str.maketrans(mark + "−", ".-", group)

        def number(cell: object) -> float:
            if type(cell) is not str:
                return cell if type(cell) is float else math.nan
            return float(cell.translate(tidy)) if is_plain(cell) else math.nan

        numbers = list(map(number, cells))
        return np.array(numbers, dtype=float)

    def read(self, cell: object, measure: Measure, column_unit: str) -> float:
        """One cell in internal units, or a ValueError that says what is wrong with it."""
        if isinstance(cell, Broken):
            raise ValueError(cell.reason)
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            raise ValueError(f"holds the date or time {cell}; format it as a number and retype it")
        if isinstance(cell, str):
            number, unit = self._number(cell.strip(), measure, column_unit)
        elif isinstance(cell, int | float) and not isinstance(cell, bool):
            number, unit = float(cell), column_unit
        else:
            raise ValueError(f"holds {str(cell).upper()}, not a number")
        written = repr(number).removesuffix(".0")
        return measure(f"{written} {unit}".strip())

    def _number(self, text: str, measure: Measure, column_unit: str) -> tuple[float, str]:
        # How a spreadsheet is told to keep a number as text.
        text = text[2:-1] if text.startswith('="') and text.endswith('"') else text.lstrip("'")
        readings, unit = split_quantity(text)
        unit = unit or column_unit
        if not (match := _EITHER_WAY.match(unicodedata.normalize("NFKC", text))):
            return readings[0], unit
        small, large = readings[0], float(round(readings[0] * 1000))
        if match[1] == self.decimal or (match[1] == "." and self.point_is_decimal):
            return small, unit
        size = unit_size(unit, measure.quantity) if unit else measure.quantity.factor
        likely = [n for n in (small, large) if is_usual(np.array(n * size), measure)]
        if self.decimal and likely != [small]:
            return large, unit
        if not self.decimal and len(likely) == 1:
            return likely[0], unit
        cause = f"'{match[1]}' may mark decimals or thousands"
        short = match[0].rstrip("0").rstrip(".,") if match[0].endswith("0") else f"{match[0]}0"
        option = "" if self.decimal else ", or set 'decimal' beside 'file' in a ship file"
        raise ValueError(f"'{text}' is ambiguous, as {cause}: write {short} or {large:.0f}{option}")


def is_usual(values: Floats, measure: Measure) -> Mask:
    """Whether values in internal units would be accepted as bare numbers."""
    size = abs(values) / measure.quantity.factor
    within = (size >= measure.low) & (size <= min(measure.high, measure.most, 1e12))
    signed = {"any": values == values, "positive": values > 0, "not negative": values >= 0}
    return np.asarray((within | (values == 0)) & signed[measure.sign])
