"""HTML to PDF/A-3. This is the only module that needs Pango."""

import contextlib
import hashlib
import io
import sys
from collections.abc import Iterable, Sequence
from datetime import datetime, time
from pathlib import PurePath
from types import ModuleType
from typing import NamedTuple

from ..collector import no_collection
from ..problems import InputError, Problem
from ..ship.model import InputFile
from .page import today

NO_PANGO = """a PDF needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
fonts-liberation
  Other Linux     sudo dnf install pango liberation-fonts, or your system's like
  macOS           brew install pango, then set DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib
  Windows         install MSYS2 and run pacman -S mingw-w64-ucrt-x86_64-pango in it,
                  then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin
Every other format works without it: -o report.html holds the same report."""


class Attachment(NamedTuple):
    name: str
    content: bytes
    description: str
    relationship: str = "Data"
    """Of PDF/A-3: Source for an input, Data for a result."""

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def attach(inputs: Iterable[InputFile], results: Iterable[Attachment] = ()) -> list[Attachment]:
    """The inputs and then the results, each under a name of its own."""
    sources = [Attachment(file.path.name, file.content, "Input", "Source") for file in inputs]
    named: dict[str, Attachment] = {}
    for attachment in (*sources, *results):
        path, name, n = PurePath(attachment.name), attachment.name, 1
        while name in named:
            n += 1
            name = f"{path.stem}-{n}{path.suffix}"
        named[name] = attachment._replace(name=name)
    return list(named.values())


def require_pango() -> ModuleType:
    """WeasyPrint, or an `InputError` that says what to install."""
    try:
        # It prints advice of its own before it raises.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except (OSError, ImportError) as error:
        cause = str(error).partition("\n")[0][:160]
        raise InputError([Problem(f"{NO_PANGO}\nThe cause: {cause}")]) from None
    return sys.modules["weasyprint"]


def to_pdf(html: str, attachments: Sequence[Attachment] = ()) -> bytes:
    """Nothing is fetched, from the network or the disk: a picture must be a data URL."""
    weasyprint = require_pango()
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=("data",), fail_on_errors=True)
    midnight = datetime.combine(today(), time())
    attached = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(each.content),
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=midnight,
            modified=midnight,
        )
        for each in attachments
    ]
    # Layout makes a million objects and little garbage; collecting takes a quarter of its time.
    try:
        with no_collection():
            pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
                attachments=attached,
                pdf_variant="pdf/a-3b",
                pdf_identifier=hashlib.sha256(html.encode()).hexdigest()[:32].encode(),
            )
    except weasyprint.urls.FatalURLFetchingError as error:
        reason = "the logo or a template refers to another file, and a report fetches none"
        raise InputError([Problem(f"{reason}; embed it as a data URL. {error}"[:400])]) from None
    return pdf
