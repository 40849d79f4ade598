"""A comparison to files, in the format that each one's extension names."""

import json
from collections.abc import Sequence
from pathlib import Path

from ..output.files import write_files
from ..output.formats import check_templates
from ..units import System
from .comparison import Comparison

FORMATS = (".pdf", ".html", ".json")


def to_json(comparison: Comparison) -> bytes:
    """One change or check a line."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def entry(key: str, value: object) -> str:
        if key in ("changes", "checks") and isinstance(value, list) and value:
            return f"{encode(key)}: [\n" + ",\n".join(map(encode, value)) + "\n]"
        return f"{encode(key)}: {encode(value)}"

    body = ",\n".join(entry(key, value) for key, value in comparison.to_dict().items())
    return f"{{\n{body}\n}}\n".encode()


def _content(comparison: Comparison, suffix: str, units: System, templates: Path | None) -> bytes:
    if suffix == ".json":
        return to_json(comparison)
    from .report import Report

    if suffix == ".html":
        return Report(comparison, units, "html", templates).html().encode()
    return Report(comparison, units, "pdf", templates).pdf(to_json(comparison))


def write_comparison(
    comparison: Comparison, targets: Sequence[Path], units: System, templates: Path | None = None
) -> None:
    inputs = [file.path for file in (*comparison.old.inputs, *comparison.new.inputs)]
    write_files(
        {path: _content(comparison, path.suffix.lower(), units, templates) for path in targets},
        [*inputs, *check_templates(templates)],
    )
