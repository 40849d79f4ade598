"""The report of an assessment: its chapters gathered once, then set as HTML or as a PDF."""

import base64
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from markupsafe import Markup

from ..assessment.assessment import Assessment
from ..assessment.result import Result
from ..output.json_file import to_json
from ..ship.section import Section
from ..structure.section import structure_of
from ..units import System
from . import text
from .blocks import Figure
from .chapters.basis import basis
from .chapters.criteria import methods
from .chapters.findings import MOST_IN_FULL, findings
from .chapters.response import response_figures
from .chapters.structure import sections_drawn, structure
from .chapters.summary import Summary, summary
from .drawing.canvas import FULL
from .drawing.utilisation import Mark, utilisation_figure
from .explorer import explorer_data
from .page import Frame, Medium, frame, render
from .pdf import Attachment, attach, to_pdf

TITLE = "Structural assessment"
LEAST_DRAWING = 110.0
"""Points of height, below which page one does without its drawing."""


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
        return render(
            "report.html",
            around,
            self.templates,
            **self._chapters,
            summary=self._summary,
            overview=None if on_screen else self._overview(around),
            explorer=explorer_data(self.assessment, self.system) if on_screen else None,
            files=[_file(each, on_screen) for each in self._attachments],
        )

    @cached_property
    def _attachments(self) -> list[Attachment]:
        which = "every" if any(self._all_cases()) else "its governing"
        description = f"Every check under {which} load case, at full precision"
        results = Attachment("results.json", to_json(self.assessment), description)
        return attach(self.assessment.ship.inputs, [results])

    def _all_cases(self) -> Iterator[bool]:
        return (getattr(run, "all_cases", False) for run in self.assessment.runs.values())

    @cached_property
    def _summary(self) -> Summary:
        return summary(self.assessment)

    @cached_property
    def _drawn(self) -> list[Section]:
        return sections_drawn(self.assessment)

    @cached_property
    def _findings(self) -> tuple[object, list[Result]]:
        return findings(self.assessment, self.system)

    @cached_property
    def _chapters(self) -> dict[str, object]:
        assessment, drawn, system = self.assessment, self._drawn, self.system
        maps = (self._map(section, 330) for section in drawn)
        return {
            "findings": self._findings[0],
            "maps": [each for each in maps if each],
            "basis": basis(assessment, drawn, system),
            "structure": list(structure(assessment, drawn, system)),
            "response": [f for s in drawn for f in response_figures(assessment.ship, s, system)],
            "methods": list(methods(assessment, system)),
            "idle": [
                (id, said) for id, said in assessment.remarks if not assessment.count(criterion=id)
            ],
        }

    def _overview(self, around: Frame) -> Figure | None:
        """The worst section, in the room that page one has left."""
        said = self._summary
        room = (385 if around.paper == "a4" else 345) - 17.2 * len(said.bars)
        room -= 13 * (len(" ".join([said.governing, *said.provisos])) // 70 + len(said.idle) // 90)
        room -= 13 * (
            (len(around.ship) + len(around.office + around.client + around.document)) // 60
        )
        if not self._drawn or room < LEAST_DRAWING:
            return None
        return self._map(self._drawn[0], min(room, 300), most_marks=5)

    def _map(
        self, section: Section, height: float, most_marks: int = MOST_IN_FULL
    ) -> Figure | None:
        assessment, worst = self.assessment, self._findings[1]
        labels = [(f"F{n}", result) for n, result in enumerate(worst, 1)] or [
            (text.utilisation(result.utilisation), result) for result in assessment.worst()
        ]
        at: dict[tuple[float, float], list[str]] = {}
        for label, result in labels[:most_marks]:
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
