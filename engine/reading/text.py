"""Files as bytes within a size limit, and bytes as text."""

import codecs
from pathlib import Path

from ..problems import InputError, Problem
from ..ship.model import InputFile

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_file(path: Path, most_bytes: int) -> InputFile:
    try:
        with path.open("rb") as stream:
            content = stream.read(most_bytes + 1)
    except OSError as error:
        raise InputError([Problem(f"cannot be read: {error.strerror}", str(path))]) from None
    if len(content) > most_bytes:
        raise InputError([Problem(f"is past the limit of {most_bytes // 10**6} MB", str(path))])
    return InputFile(path, content)


def decode(file: InputFile) -> str:
    content = file.content
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    if not marked and b"\0" in content[:4]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in marked[:1] or ("utf-8-sig", "cp1252"):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError([Problem("is not text in a known encoding; save it as UTF-8", str(file.path))])
