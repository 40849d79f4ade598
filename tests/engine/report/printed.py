"""Reads a typeset formula back as a person with a calculator would, knowing only the notation."""

import html
import math
import re

_FUNCTIONS = {
    name: getattr(math, name)
    for name in ["sqrt", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"]
}
_FUNCTIONS |= {"ln": math.log, "abs": abs, "min": min, "max": max, "π": math.pi}
_FUNCTIONS |= {"cot": lambda x: 1 / math.tan(x), "coth": lambda x: 1 / math.tanh(x)}
_TAGS = {
    '<span class="frac">': ("(", ")"),
    '<span class="root">': ("sqrt(", ")"),
    '<span class="tall">': ("", ""),
    "<sup>": ("**(", ")"),
    '<sup class="high">': ("**(", ")"),
    "<span>": ("(", ")"),
}
_SIGNS = {"×": "*", "·": "*", "\u2009": "*", "−": "-", "\xa0": " ", "≤": "<=", "≥": ">=", "≠": "!="}


def calculate(markup, symbols=None):
    """`symbols` gives the number for the markup of each symbol."""
    text, arithmetic, open_tags = str(markup), "", []
    if symbols:
        longest_first = sorted(symbols, key=len, reverse=True)
        pattern = "(" + "|".join(map(re.escape, longest_first)) + ")(?!<sub>)"
        text = re.sub(pattern, lambda found: f"({symbols[found[0]]!r})", text)
    text = text.replace("</span><span>", "</span>/<span>")
    for token in re.split("(<.*?>)", text):
        if token.startswith("</"):
            arithmetic += open_tags.pop()
        elif token.startswith("<"):
            arithmetic += _TAGS[token][0]
            open_tags.append(_TAGS[token][1])
        else:
            for letter in html.unescape(token):
                opens = arithmetic.rstrip()[-1:] in "(+-*/,<>="
                bar = "abs(" if opens else ")"
                arithmetic += bar if letter == "|" else _SIGNS.get(letter, letter)
    return eval(arithmetic.replace(" = ", " == "), _FUNCTIONS.copy())


def value(markup):
    """The number that a printed value starts with."""
    number = re.match(r"(?:−?[\d.]+\xa0×\xa010<sup>.*?</sup>|−?10<sup>.*?</sup>|−?[\d.]+)", markup)
    return calculate(number[0])


def words(page):
    """The text of an HTML report."""
    body = re.sub(r"<(script|style).*?</\1>", "", page, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())
