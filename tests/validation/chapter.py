"""docs/validation.md and its plots, from the studies."""

import importlib
import re
from pathlib import Path
from xml.sax.saxutils import escape

from matplotlib.ticker import MaxNLocator

from hullcheck.engine.output.explain import markdown_table
from hullcheck.engine.output.numbers import figures
from hullcheck.engine.plugin import registry
from tests.validation import study as studies

LONGEST_OPEN_TABLE = 12
INTRODUCTION = """# Validation

Each comparison below is a test in `tests/validation/`, and this page is written from those tests
by `make docs`. The references are publications, experiments, closed forms and independent
programs. A tolerance is the one that the test enforces; where there is none, the text says what
is asserted. The differences are ours less the reference."""


def slug(text):
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")


def all_builders():
    for path in sorted(Path(__file__).parent.glob("test_*.py")):
        importlib.import_module(f"tests.validation.{path.stem}")
    return list(studies.STUDIES)


def chapter_pages():
    """By path below docs/."""
    found = [build() for build in all_builders()]
    order = registry.expand(registry.SETS)
    topics = sorted({s.criterion for s in found}, key=lambda id: (*order, id).index(id))
    contents = [
        (f"[{id}](#{slug(id)})", "; ".join(s.title for s in found if s.criterion == id))
        for id in topics
    ]
    parts = [INTRODUCTION, markdown_table(("Subject", "Studies"), contents)]
    if bare := [f"`{id}`" for id in order if id not in topics]:
        parts.append(
            f"No independent reference was found for {', '.join(bare)}. Their tests hold the "
            "formulas to hand calculations, which catches slips but validates nothing."
        )
    pages = {}
    for id in topics:
        parts.append(f"## {id}")
        for study in (s for s in found if s.criterion == id):
            parts.append(section(study))
            if study.plot:
                pages[f"plots/{slug(study.title)}.svg"] = plot(study)
    return {"validation.md": "\n\n".join(parts) + "\n"} | pages


def section(study):
    parts = [f"### {study.title}", f"Source: {study.source}", " ".join(study.text.split())]
    if study.plot:
        parts.append(f"![Ours against {study.reference}](plots/{slug(study.title)}.svg)")
    headings = ("Case", study.reference, "Ours", "Unit", "Difference", "Tolerance")
    table = markdown_table(headings, map(cells, study.rows))
    if len(study.rows) > LONGEST_OPEN_TABLE:
        table = (
            f"<details><summary>{len(study.rows)} comparisons</summary>\n\n{table}\n\n</details>"
        )
    parts.append(table)
    if study.misprints:
        parts += [
            "Misprints:",
            "\n".join(f"- {' '.join(text.split())}" for text in study.misprints),
        ]
    return "\n\n".join(parts)


def cells(row):
    # Rounding noise differs between machines and must not reach the page.
    ours, gap = round(row.ours, 9), round(row.ours - row.reference, 9)
    share = (
        f"{round(100 * gap / abs(row.reference), 1) + 0:+.1f} %"
        if row.reference
        else figures(gap, 2)
    )
    limits = [f"{100 * (row.rel or 0):g} %"] * bool(row.rel) + [figures(row.abs or 0, 3)] * bool(
        row.abs
    )
    return row.label, figures(row.reference), figures(ours), row.unit, share, " or ".join(limits)


def plot(study):
    """Ours against the reference, with the line of agreement."""
    values = [v for row in study.rows for v in (row.reference, row.ours)]
    ticks = MaxNLocator(6).tick_values(min(0, *values), max(values))

    def scaled(value):
        return 320 * (value - ticks[0]) / (ticks[-1] - ticks[0])

    marks = []
    for tick in ticks:
        x, y, label = 70 + scaled(tick), 335 - scaled(tick), figures(round(tick, 9))
        marks += [
            f'<path d="M{x:.0f} 15V335M70 {y:.0f}H390" stroke="#ddd"/>',
            f'<text x="{x:.0f}" y="352" text-anchor="middle">{label}</text>',
            f'<text x="64" y="{y + 4:.0f}" text-anchor="end">{label}</text>',
        ]
    marks.append('<path d="M70 335L390 15" stroke="#555"/>')
    marks += [
        f'<circle cx="{70 + scaled(row.reference):.0f}" cy="{335 - scaled(row.ours):.0f}" r="3.5"'
        ' fill="#1f5f99" fill-opacity="0.7"/>'
        for row in study.rows
    ]
    unit = f", {escape(study.rows[0].unit)}" * bool(study.rows[0].unit)
    return "\n".join(
        [
            '<svg xmlns="http://www.w3.org/2000/svg" width="420" height="380"'
            ' font-family="sans-serif" font-size="12">',
            '<rect width="420" height="380" fill="white"/>',
            *marks,
            f'<text x="230" y="372" text-anchor="middle">{escape(study.reference)}{unit}</text>',
            '<text transform="translate(14 175) rotate(-90)" text-anchor="middle">'
            f"Ours{unit}</text>",
            "</svg>\n",
        ]
    )
