"""Which Windows code page a text is in, where it is not Unicode.

No page changes a digit or a delimiter, so a wrong choice garbles names and nothing else.
"""

import re

# The letters beyond ASCII that the page's languages use most.
_LATIN = {
    "cp1252": "àáâãäåæçèéêëíîïñóôõöøúûüßœ",
    "cp1250": "ąćęłńóśźżáčďéěíňřšťúůýžőűöüăâîşţđ",
    "cp1254": "çğıöşü",
}
_OTHER_SCRIPTS = {"cp1251": "оеаинтсрвлкмдпубь", "cp1253": "αοιετσνηυρπκμλάέίόή"}
_EAST_ASIAN = {"cp932": "shift_jis", "gbk": "gb2312", "cp949": "euc_kr"}
"""Each with the smaller set that holds its everyday characters."""
_SIGNS = "°²³µ·×–—’‘“”\xa0±§"
_KOREAN = (
    "이다는의에을하고가지로서기사한리자도대어인시수정부아나일전상적보제주구중장성동소화조"
    "선판갑측저외내호깅새만재항박물벽격종횡강창현우좌"
)
_AXES = ("", "x", "y", "xx", "yy", "xy")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
_WORDS = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")


def likeliest_page(content: bytes) -> str | None:
    lines = (line for line in content.splitlines() if not line.isascii())
    sample = b"\n".join(dict.fromkeys(lines))[:20_000]
    scores = {}
    for page in (*_LATIN, *_OTHER_SCRIPTS, *_EAST_ASIAN):
        try:
            content.decode(page)
        except UnicodeDecodeError:
            continue
        words = [w for w in _WORDS.findall(sample.decode(page, "ignore")) if not w.isascii()]
        marks = [_mark(c, word, page) for word in words for c in _BEYOND_ASCII.findall(word[:50])]
        scores[page] = sum(marks) / max(len(marks), 1)
    return max(scores, key=scores.__getitem__, default=None)


def _mark(character: str, word: str, page: str) -> float:
    """How natural the character is in its word, from 0 to 1."""
    latin = len(_BEYOND_ASCII.sub("", word))
    if page in _EAST_ASIAN:
        everyday = character.encode(_EAST_ASIAN[page], "ignore")
        # Korean is also valid as Chinese, so it is known by its commonest syllables.
        if page == "cp949":
            return (
                1.0
                if character in _KOREAN
                else 0.6 * ("가" <= character <= "힣" and len(everyday) == 2)
            )
        first_level = everyday[:1] < (b"\x99" if page == "cp932" else b"\xd8")
        return 0.8 * (len(everyday) == 2 and first_level and not latin)
    if character in _SIGNS:
        return 0.9 if character not in "³±" or word[-1] == character else 0.0
    if page in _LATIN:
        return float(character.lower() in _LATIN[page] and (latin > 0 or len(word) < 3))
    if page == "cp1253" and character in "στ" and word[0] == character and word[1:] in _AXES:
        return 1.1
    return 0.0 if latin else 1.0 if character.lower() in _OTHER_SCRIPTS[page] else 0.4
