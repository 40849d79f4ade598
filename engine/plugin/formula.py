"""The arithmetic in which a criterion states its formulas: parsed once, evaluated and typeset."""

import ast
import functools
import itertools
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "min": min,
    "max": max,
    "cot": lambda x: 1 / math.tan(x),
    "coth": lambda x: 1 / math.tanh(x),
    **{
        name: getattr(math, name)
        for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh")
    },
}
_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.And: all,
    ast.Or: any,
}
_NODES = (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.Name, ast.Load, *_OPERATORS)


@functools.cache
def parse(formula: str) -> ast.expr:
    try:
        tree = ast.parse(formula.strip(), mode="eval").body
    except SyntaxError as error:
        raise ValueError(f"the formula '{formula}' is not valid: {error.msg}") from None
    for node in ast.walk(tree):
        match node:
            case ast.Constant(value=int() | float()):
                pass
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in FUNCTIONS:
                pass
            case _ if not isinstance(node, _NODES):
                raise ValueError(f"the formula '{formula}' holds more than plain arithmetic")
    return tree


def names(formula: str) -> list[str]:
    """The values that a formula uses."""
    found = (n.id for n in ast.walk(parse(formula)) if isinstance(n, ast.Name)) if formula else ()
    return [name for name in dict.fromkeys(found) if name != "pi" and name not in FUNCTIONS]


def evaluate(formula: str, numbers: Mapping[str, float]) -> float:
    def value(node: ast.expr) -> Any:
        match node:
            case ast.Name(id=name):
                return math.pi if name == "pi" else numbers[name]
            case ast.BinOp(left, op, right):
                return _OPERATORS[type(op)](value(left), value(right))
            case ast.UnaryOp(op, operand):
                return _OPERATORS[type(op)](value(operand))
            case ast.BoolOp(op, parts):
                return _OPERATORS[type(op)](map(value, parts))
            case ast.Call(ast.Name(id=name), arguments):
                return FUNCTIONS[name](*map(value, arguments))
            case ast.Compare(first, ops, rest):
                pairs = itertools.pairwise(map(value, (first, *rest)))
                return all(_OPERATORS[type(op)](*p) for op, p in zip(ops, pairs, strict=True))
        return ast.literal_eval(node)

    return float(value(parse(formula)))
