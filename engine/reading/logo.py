"""The office's logo: read with the ship file, so that a bad one is refused before any work."""

import io
from pathlib import Path

from ..problems import InputError, Problem
from ..ship.model import InputFile
from .files import Reader

MOST_BYTES = 2_000_000
MOST_PIXELS = 16_000_000


def read_logo(path: Path, read: Reader) -> InputFile:
    file = read(path, MOST_BYTES)
    if media_type(file.content) is None:
        reason = f"a logo must be a PNG or JPEG of at most {MOST_PIXELS // 10**6} megapixels"
        raise InputError([Problem(f"{reason}, or an SVG; save it as one", str(path))])
    return file


def media_type(content: bytes) -> str | None:
    """None for anything but a whole picture of a kind that every reader of a report can show."""
    from defusedxml import ElementTree
    from PIL import Image

    try:
        if not content.startswith((b"\x89PNG", b"\xff\xd8")):
            root = ElementTree.fromstring(content)
            return "image/svg+xml" if root.tag == "{http://www.w3.org/2000/svg}svg" else None
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_PIXELS:
                return None
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except (OSError, ValueError, SyntaxError, LookupError, Image.DecompressionBombError):
        return None
