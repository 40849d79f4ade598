"""For each criterion: its method, its checks, the governing case worked through, its figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...assessment.assessment import Assessment
from ...assessment.result import Result
from ...assessment.rows import STATUSES
from ...assessment.runner import Run
from ...assessment.worked import figures
from ...plugin.outcome import Chart, Table
from ...structure.section import structure_of
from ...units import System
from .. import text
from ..blocks import Figure, Grid, Head, badge, where, with_aside
from ..calculation import Calculation, calculation
from ..drawing.canvas import FULL, HALF
from ..drawing.chart import chart_figure
from ..drawing.utilisation import Mark, utilisation_figure
from .findings import demand_and_capacity
from .summary import check_title, governing, status_of

MOST_CHARTS, MOST_NOTES = 5, 6
MOST_TABLES, MOST_TABLE_ROWS, MOST_TABLE_COLUMNS = 2, 20, 9


@dataclass(frozen=True, kw_only=True)
class Method:
    id: str
    title: str
    status: str
    description: str
    validity: str
    remarks: list[str]
    checks: Grid
    calculation: Calculation | None
    figures: list[Figure]
    tables: list[Grid]
    faults: list[str]
    """What the criterion was to show and could not."""


def methods(assessment: Assessment, system: System) -> Iterator[Method]:
    for id, run in assessment.runs.items():
        if isinstance(run, Run) and (status := status_of(assessment, id)):
            yield _method(assessment, run, status, system)


def _method(assessment: Assessment, run: Run, status: str, system: System) -> Method:
    criterion = run.criterion
    found = {check.id: governing(assessment, criterion.id, check.id) for check in criterion.checks}
    worst = {id: result for id, result in found.items() if result}
    faults: list[str] = []
    worked, drawn, tables = None, [], []
    if first := governing(assessment, criterion.id):
        drawn = _figures(assessment, [first, *worst.values()], system, faults)
        try:
            worked = calculation(assessment, first, system)
            tables = _tables(run, first, system)
        except Exception as error:
            faults.append(_fault("The working", error))
    return Method(
        id=criterion.id,
        title=criterion.title,
        status=status,
        description=criterion.description.strip().partition("\n\n")[0],
        validity=criterion.validity.strip(),
        remarks=[*run.remarks, *_notes(run)],
        checks=_checks(assessment, run, worst, system),
        calculation=worked,
        figures=drawn,
        tables=tables,
        faults=list(dict.fromkeys(faults)),
    )


def _fault(what: str, error: BaseException) -> str:
    return text.shortened(f"{what} could not be shown: {type(error).__name__}: {error}", 400)


def _notes(run: Run) -> Iterator[str]:
    """The notes on checks that were made, such as use beyond the tested range."""
    counts: dict[str, int] = {}
    for rows in run.rows:
        for note, mask in rows.notes.items():
            if count := int((mask & np.isfinite(rows.utilisation)).sum()):
                counts[note] = counts.get(note, 0) + count
    for note, count in list(counts.items())[:MOST_NOTES]:
        yield f"On {text.counted(count, 'check')}: {note}"
    if len(counts) > MOST_NOTES:
        yield f"The attached results hold {text.counted(len(counts) - MOST_NOTES, 'other note')}."


def _checks(assessment: Assessment, run: Run, worst: dict[str, Result], system: System) -> Grid:
    table = []
    for check in dict.fromkeys([*worst, *(rows.check for rows in run.rows)]):
        own = [r for r in assessment.rows if (r.criterion, r.check) == (run.criterion.id, check)]
        codes = np.concatenate([rows.status for rows in own])
        status, result = STATUSES[codes.max()], worst.get(check)
        alike = np.count_nonzero(codes == codes.max())
        count = f"all {alike:,}" if 1 < alike == len(codes) else f"{alike:,} of {len(codes):,}"
        numbers = (
            (
                with_aside(where(result), result.load_case or ""),
                *demand_and_capacity(result, system),
                text.utilisation(result.utilisation),
                text.margin(result.utilisation),
            )
            if result
            else (text.NOTHING,) * 5
        )
        title = check_title(assessment, run.criterion.id, check)
        table.append([with_aside(title, check), *numbers, with_aside(badge(status), count)])
    heads = (
        Head("Check", 2.9),
        Head("Worst element and load case", 3.3),
        Head("Demand", 1.4, True),
        Head("Capacity", 1.4, True),
        Head("Util.", 0.7, True),
        Head("Margin", 1.1, True),
        Head("Result", 1.15, True),
    )
    return Grid(heads, table)


def _figures(
    assessment: Assessment, results: Sequence[Result], system: System, faults: list[str]
) -> list[Figure]:
    """A plugin's figure may fail in any way, and that must not cost the reader the report."""
    charts: dict[str, Chart] = {}
    for result in (results[0], *(each for each in results if each.check != results[0].check)):
        try:
            for chart in figures(assessment, result):
                charts.setdefault(chart.title, chart)
        except (Exception, SystemExit) as error:
            faults.append(_fault(f"A figure of the check {result.check}", error))
    chosen = list(charts.values())[:MOST_CHARTS]
    if len(charts) > MOST_CHARTS:
        faults.append(f"{MOST_CHARTS} of the criterion's {len(charts)} figures are shown.")
    drawn = list(_map(assessment, results[0], half=len(chosen) % 2 == 1))
    for n, chart in enumerate(chosen):
        alone = n == 0 and len(chosen) % 2 == 1 and not drawn
        try:
            drawn.append(chart_figure(chart, system, half=not alone))
        except Exception as error:
            faults.append(_fault(f"The figure {chart.title}", error))
    return drawn


def _map(assessment: Assessment, result: Result, *, half: bool) -> Iterator[Figure]:
    ship = assessment.ship
    for section in (each for each in ship.sections if each.name == result.section):
        position, label = result.position, text.utilisation(result.utilisation)
        figure = utilisation_figure(
            structure_of(ship, section),
            [rows for rows in assessment.rows if rows.criterion == result.criterion],
            [Mark(np.multiply(position, 1e3).tolist(), label)] if position else [],
            f"Utilisation of {section.name}",
            f"By {result.criterion}, in the worst check and load case.",
            (HALF if half else FULL, 190),
        )
        if figure:
            yield figure


def _tables(run: Run, result: Result, system: System) -> list[Grid]:
    """The short ones that belong to the governing result. A curve is better seen as a chart."""
    return [
        _table(table, system)
        for table in run.tables.values()
        if table.element in (result.element, result.section)
        and table.load_case in (None, result.load_case)
        and 0 < len(table.columns) <= MOST_TABLE_COLUMNS
        and np.size(table.columns[0].entries) <= MOST_TABLE_ROWS
    ][:MOST_TABLES]


def _table(table: Table, system: System) -> Grid:
    heads, columns = [], []
    for column in table.columns:
        name, entries = column.name.replace("_", " "), np.asarray(column.entries).tolist()
        name = name.capitalize() if len(name) > 2 and name.islower() else name
        if (quantity := column.quantity) is None:
            heads.append(Head(name, min(3, max(1, max(map(len, entries), default=0) / 13))))
            columns.append(entries)
        else:
            heads.append(Head(text.heading(name, quantity, system), numeric=True))
            known = (each if np.isfinite(each) else None for each in entries)
            columns.append([text.number(each, quantity, system) for each in known])
    caption = ", ".join(filter(None, (table.title, table.element, table.load_case)))
    return Grid(heads, list(zip(*columns, strict=True)), caption)
