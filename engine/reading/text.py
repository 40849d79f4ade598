"""Files as bytes within a size limit, and bytes as text."""

import codecs
import re
import stat
from pathlib import Path

from ..problems import InputError, Problem
from ..ship.model import InputFile
from .code_pages import likeliest_page

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_file(path: Path, most_bytes: int, *, pipe: bool = False) -> InputFile:
    """`pipe` allows what is not an ordinary file, and so might be waited on for ever."""

    def refusal(reason: str) -> InputError:
        return InputError([Problem(reason, str(path))])

    try:
        status = path.stat()
        if not (pipe or stat.S_ISREG(status.st_mode)):
            raise refusal("cannot be read: it is not an ordinary file")
        with path.open("rb") as stream:
            content = stream.read(most_bytes + 1) if status.st_size <= most_bytes else None
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror}") from None
    if content is None or len(content) > most_bytes:
        raise refusal(f"is past the limit of {most_bytes // 10**6} MB")
    return InputFile(path, content)


def _is_mostly_utf8(content: bytes) -> bool:
    ascii_bytes = len(content.decode("ascii", "ignore"))
    valid = len(content.decode("utf-8", "ignore").encode()) - ascii_bytes
    return valid >= 0.8 * (len(content) - ascii_bytes)


def decode(file: InputFile) -> tuple[str, str | None]:
    """The text, and a warning if its encoding had to be guessed."""
    content, doubt = file.content, None
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if not encoding and (start := content[:400]).count(0) > len(start) // 5:
        encoding = "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding == "utf-8" or (not encoding and _is_mostly_utf8(content)):
            reason = "has a character that is not UTF-8, as the rest of it is; retype that"
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError([Problem(reason, str(file.path), line)]) from None
        page = None if encoding or b"\0" in content else likeliest_page(content)
        text = content.decode(page) if page else "\0"
        if word := re.search(r"\w{0,20}[^\W\x00-\x7f²³µ]\w{0,20}", text):
            read = f"is not Unicode and was read as code page {page}, giving '{word[0]}'"
            doubt = f"{file.path.name}: {read}; save it as UTF-8 if that is wrong."
    if "\0" in text:
        reason = "is not text in a known encoding; save it as UTF-8"
        raise InputError([Problem(reason, str(file.path))])
    # Marks pile up when files are joined or saved twice, and DOS ends a file with Ctrl-Z.
    return text.replace("\ufeff", "").rstrip("\x1a"), doubt
