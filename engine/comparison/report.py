"""A comparison as HTML and PDF."""

from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup

from ..report import text
from ..report.blocks import Grid, Head, badge, left_over, with_aside
from ..report.page import Medium, frame, render
from ..report.pdf import Attachment, attach, to_pdf
from ..units import System
from . import summary
from .causes import MOST_MOVERS
from .change import Change
from .checks import WORDS, CheckChange, alike, movers
from .comparison import Comparison
from .drawing import section_figures

MOST_ROWS = {"pdf": 200, "html": 5000}
MOST_EXPLAINED = {"pdf": 25, "html": 500}
MOST_DRAWN = 12
_CHECK_HEADS = [
    Head("Check", 2.3),
    Head("Where", 2.9),
    Head("Old", 0.75, True),
    Head("New", 0.75, True),
]


def _typeset(plain: str) -> str:
    return plain.replace(" -> ", " → ")


def _signed(plain: str) -> str:
    return text.signed(plain).replace(" %", "\xa0%")


def _last(element: str) -> str:
    return element.rpartition("/")[2]


class Report:
    def __init__(
        self, comparison: Comparison, system: System, medium: Medium, templates: Path | None = None
    ) -> None:
        self.comparison, self.system, self.medium = comparison, system, medium
        self.templates = templates
        self.numbers = {change: n for n, change in enumerate(comparison.changes, 1)}
        self.rest = "the attached JSON has all" if medium == "pdf" else "-o FILE.json has all"

    def html(self) -> str:
        comparison, checks = self.comparison, self.comparison.checks
        ship = comparison.new.ship
        assert ship is not None
        loosened = [change for change in comparison.changes if change.loosens]
        lost = [c for c in checks if c.new and c.new.partial and not c.is_hidden]
        return render(
            "comparison.html",
            frame(ship, "Comparison of revisions", self.system, self.medium),
            self.templates,
            outcome=comparison.outcome,
            headline=summary.HEADLINES[comparison.outcome],
            tally=_typeset(summary.tally(comparison)),
            old=comparison.old.label,
            new=comparison.new.label,
            saved=comparison.old.ship is None,
            notes=list(comparison.notes),
            warnings=list(comparison.new.head["warnings"]),
            loosened=self._changes(loosened),
            hidden=self._plain_checks(summary.hidden(comparison)),
            changes=self._changes([c for c in comparison.changes if not c.loosens]),
            regressions=self._explained(summary.regressions(comparison)),
            fixed=self._explained(summary.fixed(comparison)),
            movers=self._explained(movers(checks)[:MOST_MOVERS]),
            standing=self._plain_checks(summary.standing(comparison)),
            unchecked=self._plain_checks(alike(lost)),
            come_and_gone=self._come_and_gone(),
            criteria=self._criteria(),
            sections=self._sections(),
            inputs=self._inputs(),
        )

    def pdf(self, results: bytes) -> bytes:
        comparison = self.comparison
        files = [
            Attachment(f"{age}-{file.path.name}", file.content, f"Input, {age} revision", "Source")
            for age, revision in (("old", comparison.old), ("new", comparison.new))
            for file in revision.inputs
        ]
        files.append(Attachment("comparison.json", results, "Every change and every check"))
        return to_pdf(self.html(), attach((), files))

    def _changes(self, changes: Sequence[Change]) -> Grid:
        shown = changes[: MOST_ROWS[self.medium]]
        return Grid(
            [Head("No.", 0.5), Head("Change", 9)],
            [[str(self.numbers[c]), _typeset(c.wording(self.system))] for c in shown],
            note=left_over(len(shown), len(changes), "change", self.rest),
        )

    def _check_cells(self, group: Sequence[CheckChange]) -> list[str]:
        check = group[0]
        result = check.new or check.old
        was = check.old_spot.place.element if check.old_spot else check.element
        asides = [
            result.load_case if result else "",
            f"was {_last(was)}" * (_last(was) != _last(check.element)),
            f"{len(group) - 1} more alike" * (len(group) > 1),
        ]
        place = check.element.replace("/", " / ") if check.spot.place.section else check.element
        return [
            with_aside(check.criterion, check.check),
            with_aside(place, "; ".join(filter(None, asides))),
            *(
                Markup("{}<br>{}").format(summary.reading(each, 3), badge(each.status))
                if each and each.status in ("fail", "waived")
                else summary.reading(each, 3)
                for each in (check.old, check.new)
            ),
        ]

    def _plain_checks(self, groups: Sequence[Sequence[CheckChange]]) -> Grid:
        shown = groups[: MOST_EXPLAINED[self.medium]]
        return Grid(
            [*_CHECK_HEADS, Head("Change", 3)],
            [[*self._check_cells(g), with_aside(g[0].change, " ".join(g[0].notes))] for g in shown],
            note=left_over(len(shown), len(groups), "group", self.rest),
        )

    def _explained(self, groups: Sequence[Sequence[CheckChange]]) -> Grid:
        if self.comparison.old.ship is None:
            return self._plain_checks(groups)
        shown = groups[: MOST_EXPLAINED[self.medium]]
        return Grid(
            [*_CHECK_HEADS, Head("Effect of each change", 4.6)],
            [[*self._check_cells(group), self._causes(group[0])] for group in shown],
            note=left_over(len(shown), len(groups), "group", self.rest),
        )

    def _causes(self, check: CheckChange) -> Markup:
        if not check.causes and check.interaction is None:
            return with_aside(
                "", " ".join(check.notes) or "Not traced: it needs the holds solved again."
            )
        shown, others = summary.leading(check, 4)
        lines = [
            (
                summary.effect(cause.effect),
                _typeset(summary.changed(cause.changes, self.system))
                + " (fails with this alone)" * cause.fails_alone,
            )
            for cause in shown
        ]
        lines += [(summary.effect(others), "other changes")] * (abs(others) >= 0.0005)
        if check.interaction is not None:
            lines.append((summary.effect(check.interaction), "interaction"))
        line = Markup('<div class="cause"><b>{}</b>{}</div>')
        notes = Markup("<small>{}</small>").format(" ".join(check.notes)) if check.notes else ""
        return Markup("").join(line.format(_signed(a), b) for a, b in lines) + notes

    def _come_and_gone(self) -> Grid:
        groups: dict[tuple[str, str], list[CheckChange]] = {}
        for check in self.comparison.checks:
            if check.change in ("added", "removed"):
                place = check.spot.place
                owner = f"{place.section} / {place.panel}" if place.panel else place.element
                groups.setdefault((owner, check.change), []).append(check)
        rows = []
        for (owner, change), checks in list(groups.items())[: MOST_EXPLAINED[self.medium] * 2]:
            parts = dict.fromkeys(_last(c.element) for c in checks if c.spot.place.panel)
            ids = dict.fromkeys(check.criterion for check in checks)
            worst = max((c.new_utilisation or c.old_utilisation or 0.0) for c in checks)
            where = with_aside(owner, text.listed(list(parts), 4))
            numbers = str(len(checks)), text.utilisation(worst or None)
            rows.append([where, change, text.listed(list(ids)), *numbers])
        heads = [Head("Where", 3), Head("Change"), Head("Criteria", 4)]
        heads += [Head("Checks", 0.8, True), Head("Worst", 0.8, True)]
        return Grid(heads, rows, note=left_over(len(rows), len(groups), "place", self.rest))

    def _criteria(self) -> Grid:
        by_criterion: dict[str, list[CheckChange]] = {}
        for check in self.comparison.checks:
            by_criterion.setdefault(check.criterion, []).append(check)

        def worst(values: Sequence[float | None]) -> str:
            return text.utilisation(max((u for u in values if u is not None), default=None))

        rows = [
            [
                id,
                worst([check.old_utilisation for check in checks]),
                worst([check.new_utilisation for check in checks]),
                *(str(sum(c.change == word for c in checks) or text.NOTHING) for word in WORDS),
            ]
            for id, checks in by_criterion.items()
        ]
        titles = ["Worst, old", "Worst, new", *(w.replace("-", " ").capitalize() for w in WORDS)]
        return Grid([Head("Criterion", 2.7), *(Head(title, 1, True) for title in titles)], rows)

    def _sections(self) -> list[dict[str, object]]:
        comparison, listed = self.comparison, []
        touched = {change.section for change in comparison.changes}
        heads = [Head("", 2), *(Head(title, 1, True) for title in ("Old", "New", "Change"))]
        sections = sorted(comparison.sections, key=lambda section: section.name not in touched)
        for n, (name, old, new) in enumerate(sections):
            rows = [
                [f"{what.capitalize()} [{unit}]", *map(_signed, (before, after, share))]
                for what, before, after, unit, share in summary.property_changes(
                    old, new, self.system
                )
            ]
            drawn = n < MOST_DRAWN and (name in touched or not n)
            figures = (
                section_figures(comparison, name, old["name"] if old else None) if drawn else ()
            )
            listed.append({"name": name, "properties": Grid(heads, rows), "figures": list(figures)})
        return listed

    def _inputs(self) -> Grid:
        rows = [
            [age, file["file"], Markup("<code>{}</code>").format(file["sha256"])]
            for age, revision in (("Old", self.comparison.old), ("New", self.comparison.new))
            for file in revision.head["inputs"]
        ]
        return Grid([Head("Revision", 0.8), Head("File", 2.4), Head("SHA-256", 5.4)], rows)
