"""The report of an assessment: its chapters gathered once, then set as HTML or as a PDF."""

import base64
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from ..assessment.assessment import Assessment
from ..assessment.result import Result
from ..output.json_file import to_json
from ..ship.section import Section
from ..structure.section import structure_of
from ..units import System
from . import text
from .blocks import Figure, Grid
from .chapters.basis import basis
from .chapters.criteria import methods
from .chapters.findings import MOST_IN_FULL, Findings, findings, least_margins
from .chapters.response import response_figures
from .chapters.structure import sections_drawn, structure
from .chapters.summary import Summary, room_on_first_page, summary
from .drawing.canvas import FULL
from .drawing.utilisation import Mark, utilisation_figure
from .explorer import explorer_data
from .page import Frame, Medium, frame, render
from .pdf import Attachment, attach, to_pdf

TITLE = "Structural assessment"
SMALL, LARGE = 110.0, 200.0
"""Points. With less room page one has no drawing; with less than the second it is repeated."""
TALLEST, ROW = 300.0, 34.0
"""Points: a utilisation drawing, and a row of the least margins, which fill what is left."""


class FirstPage(NamedTuple):
    """What goes between the bars and the signatures, as far as there is room."""

    room: float = 0.0
    drawing: Figure | None = None
    margins: Grid | None = None
    contents: bool = False


class Report:
    def __init__(
        self, assessment: Assessment, system: System = "si", templates: Path | None = None
    ) -> None:
        self.assessment, self.system, self.templates = assessment, system, templates

    def pdf(self) -> bytes:
        return to_pdf(self.page("pdf"), self._attachments)

    def html(self) -> bytes:
        return self.page("html").encode()

    def page(self, medium: Medium) -> str:
        around = frame(self.assessment.ship, TITLE, self.system, medium)
        on_screen = medium == "html"
        first = FirstPage() if on_screen else self._first_page(around)
        shown = first.drawing is not None and first.room >= LARGE
        maps = (self._map(section, TALLEST) for section in self._drawn[shown:])
        told = first.margins or self._findings[1]
        return render(
            "report.html",
            around,
            self.templates,
            **self._chapters,
            summary=self._summary,
            first_page=first,
            margins=None if told else least_margins(self.assessment, self.system, 6),
            maps=[each for each in maps if each],
            explorer=explorer_data(self.assessment, self.system) if on_screen else None,
            files=[_file(each, on_screen) for each in self._attachments],
        )

    @cached_property
    def _attachments(self) -> list[Attachment]:
        every = any(getattr(run, "all_cases", False) for run in self.assessment.runs.values())
        description = f"Every check, in {'every' if every else 'its governing'} load case"
        results = Attachment("results.json", to_json(self.assessment), description)
        return attach(self.assessment.ship.inputs, [results])

    @cached_property
    def _summary(self) -> Summary:
        return summary(self.assessment)

    @cached_property
    def _drawn(self) -> list[Section]:
        return sections_drawn(self.assessment)

    @cached_property
    def _findings(self) -> tuple[Findings, list[Result]]:
        return findings(self.assessment, self.system)

    @cached_property
    def _chapters(self) -> dict[str, object]:
        assessment, drawn, system = self.assessment, self._drawn, self.system
        return {
            "findings": self._findings[0],
            "basis": basis(assessment, drawn, system),
            "structure": list(structure(assessment, drawn, system)),
            "response": [f for s in drawn for f in response_figures(assessment.ship, s, system)],
            "methods": list(methods(assessment, system)),
            "idle": [
                (id, said) for id, said in assessment.remarks if not assessment.count(criterion=id)
            ],
        }

    def _first_page(self, around: Frame) -> FirstPage:
        left = room = room_on_first_page(self._summary, around)
        drawing = margins = None
        if self._drawn and room >= SMALL:
            drawing = self._map(self._drawn[0], min(room, TALLEST))
        left -= drawing.height + 20 if drawing else -20
        if left >= 3 * ROW:
            margins = least_margins(self.assessment, self.system, min(10, int(left // ROW)))
            left -= ROW * (len(margins.rows) + 1)
        return FirstPage(room, drawing, margins, left >= 150 + 14 * len(self._summary.bars))

    def _map(self, section: Section, height: float) -> Figure | None:
        assessment, worst = self.assessment, self._findings[1]
        labels = [(f"F{n}", result) for n, result in enumerate(worst, 1)] or [
            (text.utilisation(result.utilisation), result) for result in assessment.worst()
        ]
        at: dict[tuple[float, float], list[str]] = {}
        for label, result in labels[:MOST_IN_FULL]:
            if result.section == section.name and result.position:
                at.setdefault(result.position, []).append(label)
        return utilisation_figure(
            structure_of(assessment.ship, section),
            assessment.rows,
            [Mark((1e3 * y, 1e3 * z), ", ".join(names)) for (y, z), names in at.items()],
            f"Utilisation of {text.shortened(section.name, 40)}",
            "The worst of all checks and load cases on each plate field and longitudinal.",
            (FULL, height),
        )


def _file(attachment: Attachment, linked: bool) -> dict[str, str]:
    """On screen an attachment is a link that saves it."""
    data = base64.b64encode(attachment.content).decode() if linked else ""
    return {
        "name": attachment.name,
        "description": attachment.description,
        "size": f"{len(attachment.content):,}",
        "sha256": attachment.sha256,
        "url": Markup(f"data:application/octet-stream;base64,{data}" * linked),
    }
