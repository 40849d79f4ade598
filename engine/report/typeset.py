"""A criterion's formulas as HTML: in symbols, or with the numbers put in.

HTML rather than pictures, so that a formula can be searched, copied and broken over lines. Only
the outermost fractions are stacked; those inside them take a slash.
"""

import ast
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from markupsafe import Markup, escape

from ..output.numbers import figures
from ..plugin.formula import parse
from . import text

LOGIC, SUM, PRODUCT, POWER, ATOM = range(5)
"""How tightly a piece binds."""
_WORD = re.compile("[a-z]{3}|ln")
_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.And: "and",
    ast.Or: "or",
}


class Piece(NamedTuple):
    html: Markup
    binds: int = ATOM
    tall: bool = False
    """It holds a stacked fraction."""


def symbol(name: str) -> Piece:
    """From plain text with one underscore before a subscript. Words stand upright."""
    base, _, subscript = name.partition("_")
    html = Markup("{}" if _WORD.search(base) else "<i>{}</i>").format(base)
    html += Markup("<sub>{}</sub>").format(subscript) * bool(subscript)
    return Piece(html, ATOM if re.fullmatch(r"[\w'′ ]+", base) else SUM)


def number_text(value: float, digits: int) -> str:
    """Without thousands separators, which would be taken for the commas of min and max."""
    if abs(value) < 1e7:
        return figures(value, digits).replace(",", "")
    return re.sub(r"\.?0*e\+0*", "e", f"{value:.{digits - 1}e}")


def numeral(value: float, digits: int = 12) -> Piece:
    written = number_text(value, digits)
    binds = SUM if value < 0 else PRODUCT if "e" in written else ATOM
    return Piece(text.powers_of_ten(written), binds)


def _enclosed(piece: Piece, left: str = "(", right: str = ")") -> Piece:
    form = '<span class="tall">{}</span>' if piece.tall else "{}"
    return Piece(
        Markup(form).format(left) + piece.html + Markup(form).format(right), ATOM, piece.tall
    )


def _bound(piece: Piece, least: int) -> Piece:
    return piece if piece.binds >= least else _enclosed(piece)


def _joined(pieces: list[Piece], between: str, binds: int) -> Piece:
    return Piece(escape(between).join(p.html for p in pieces), binds, any(p.tall for p in pieces))


def _factors(node: ast.expr) -> Iterator[tuple[ast.expr, bool]]:
    """The parts of a * b / c * d, and whether each divides."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        yield from _factors(node.left)
        yield node.right, isinstance(node.op, ast.Div)
    else:
        yield node, False


class Typesetter(NamedTuple):
    term: Callable[[str], Piece]
    """What stands for a name."""
    numeric: bool
    """Factors are then joined by ×."""

    def formula(self, formula: str, *, stack: bool = True) -> Markup:
        return self._set(parse(formula), stack).html

    def _set(self, node: ast.expr, stack: bool) -> Piece:
        match node:
            case ast.Name(id="pi"):
                return Piece(Markup("π"))
            case ast.Name(id=name):
                return self.term(name)
            case ast.BinOp(left, ast.Pow(), right):
                base, power = _bound(self._set(left, stack), ATOM), self._set(right, False)
                form = '{}<sup class="high">{}</sup>' if base.tall else "{}<sup>{}</sup>"
                return Piece(Markup(form).format(base.html, power.html), POWER, base.tall)
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self._quotients(node, stack)
            case ast.BinOp(left, op, right):
                terms = [
                    _bound(self._set(left, stack), SUM),
                    _bound(self._set(right, stack), PRODUCT),
                ]
                return _joined(terms, f" {_SIGNS[type(op)]}\xa0", SUM)
            case ast.UnaryOp(op, operand):
                inner = _bound(self._set(operand, stack), PRODUCT)
                sign = {ast.USub: "−", ast.UAdd: "+", ast.Not: "not "}[type(op)]
                return Piece(sign + inner.html, SUM, inner.tall)
            case ast.Call(ast.Name(id=name), arguments):
                return self._call(name, [self._set(each, stack) for each in arguments])
            case ast.BoolOp(op, parts):
                pieces = [_bound(self._set(part, stack), SUM) for part in parts]
                return _joined(pieces, f" {_SIGNS[type(op)]} ", LOGIC)
            case ast.Compare(first, ops, rest):
                piece = self._set(first, stack)
                for test, other in zip(ops, rest, strict=True):
                    sides = [piece, self._set(other, stack)]
                    piece = _joined(sides, f"\xa0{_SIGNS[type(test)]}\xa0", SUM)
                return piece._replace(binds=LOGIC if self.numeric else SUM)
        return numeral(ast.literal_eval(node))

    def _call(self, name: str, arguments: list[Piece]) -> Piece:
        inner = _joined(arguments, ", ", ATOM)
        if name == "abs":
            return _enclosed(inner, "|", "|")
        if name == "sqrt":
            return Piece(
                Markup('<span class="root">{}</span>').format(inner.html), POWER, inner.tall
            )
        called = "ln" if name == "log" else name
        return Piece(called + _enclosed(inner).html, POWER, inner.tall)

    def _quotients(self, node: ast.expr, stack: bool) -> Piece:
        groups: list[tuple[list[ast.expr], list[ast.expr]]] = []
        for factor, divides in _factors(node):
            if not divides and (not groups or groups[-1][1]):
                groups.append(([], []))
            groups[-1][divides].append(factor)
        pieces = []
        for above, below in groups:
            top = self._product([self._set(each, stack and not below) for each in above])
            if not below:
                pieces.append(top)
                continue
            bottom = self._product([self._set(each, False) for each in below])
            if stack:
                form = '<span class="frac"><span>{}</span><span>{}</span></span>'
                pieces.append(Piece(Markup(form).format(top.html, bottom.html), PRODUCT, True))
            else:
                slashed = _joined([_bound(top, PRODUCT), _bound(bottom, POWER)], "/", PRODUCT)
                pieces.append(_enclosed(slashed) if len(groups) > 1 else slashed)
        return self._product(pieces)

    def _product(self, pieces: list[Piece]) -> Piece:
        if len(pieces) == 1:
            return pieces[0]
        first, *rest = (_bound(piece, PRODUCT) for piece in pieces)
        html, last = first.html, first
        for piece in rest:
            plain = piece.html.striptags()
            wordy = _WORD.search(re.sub("<sub>.*?</sub>|<.*?>", " ", last.html + " " + piece.html))
            spaced = not (
                wordy or plain[:1].isdigit() or piece.tall or "/" in last.html.striptags()
            )
            html += (" ×\xa0" if self.numeric else "\u2009" if spaced else " ·\xa0") + piece.html
            last = piece
        return Piece(html, PRODUCT, any(piece.tall for piece in pieces))
