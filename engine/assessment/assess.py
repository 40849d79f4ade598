"""Runs the selected criteria over a ship."""

from collections.abc import Callable, Iterable

from ..plugin import registry
from ..problems import InputError, Problem, unknown
from ..response.batches import batches
from ..ship.model import Ship
from ..structure.elements import Place
from .assessment import Assessment
from .rows import Rows, error_rows
from .runner import Run
from .waivers import apply_waivers


def assess(
    ship: Ship,
    *,
    only: Iterable[str] | None = None,
    all_cases: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Assessment:
    """Check the ship against the criteria that it selects.

    `only` names criteria or sets to run instead. `all_cases` keeps every load case's result and
    not just the governing one. `progress` is told the work done and the whole as they change.
    """
    selected = registry.expand(ship.criteria)
    chosen = selected if only is None else _known([only] if isinstance(only, str) else only)
    runs = {id: _prepare(ship, id, all_cases) for id in chosen}
    working = [run for run in runs.values() if isinstance(run, Run)]
    done, total = 0, sum(batch.size for batch in batches(ship))
    for batch in batches(ship):
        for part in batch.in_parts():
            for run in working:
                run.on_elements(part)
            done += part.size
            if progress:
                progress(done, total)
        for run in working:
            run.on_whole(batch)
    rows: list[Rows] = []
    for id, found in runs.items():
        if isinstance(found, Run):
            rows += found.rows
        else:
            whole = [Place(ship.particulars.name, "section")]
            rows.append(error_rows(id, whole, f"The criterion did not run: {found.reason}"))
    left_out = tuple(id for id in selected if id not in chosen)
    waived, waivers = apply_waivers(ship, runs, rows, left_out)
    return Assessment(ship, runs, waived, left_out, waivers)


def _known(names: Iterable[str]) -> list[str]:
    ids, known = registry.expand(names), registry.criterion_ids()
    if strange := [id for id in ids if id not in known]:
        choices = [*registry.SETS, *known]
        raise InputError(Problem(unknown("criterion", id, choices)) for id in strange)
    return ids


def _prepare(ship: Ship, id: str, all_cases: bool) -> Run | registry.Broken:
    criterion = registry.find(id)
    if isinstance(criterion, registry.Broken):
        return criterion
    return Run(criterion, criterion.settings.model_validate(ship.settings.get(id, {})), all_cases)
