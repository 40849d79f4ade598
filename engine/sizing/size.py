"""A light design that passes, as the same ship file with other sizes."""

import codecs
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..assessment.assess import assess
from ..assessment.assessment import Assessment
from ..assessment.runner import Run
from ..output.files import check_targets, write_files
from ..problems import InputError, Problem
from ..reading.ship_file import load, load_with
from ..reading.text import decode, read_file
from ..ship.model import InputFile, Ship
from .change import Change
from .grow import grow
from .parts import Notes, Part, divide
from .source import rewrite
from .trials import Design, Trials
from .trim import Trimmer
from .weight import Weight, weights

SUFFIXES = (".yaml", ".yml", ".json")
WORK = 150_000
"""Elements x assessments, after which the search of one part stops refining."""
LEAST_WORK, MOST_WORK = 150, 1200
CYCLES, SETTLINGS = 2, 4
MOST_NAMES = 5


@dataclass(frozen=True)
class Sizing:
    """What `size` wrote."""

    assessment: Assessment
    """Of the file as it was written. What fails in it could not be mended."""
    changes: tuple[Change, ...]
    weights: tuple[Weight, ...]
    notes: tuple[str, ...]
    """What was left alone, and why."""


def size(
    path: str | os.PathLike[str],
    output: str | os.PathLike[str],
    *,
    reduce: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Sizing:
    """Write the ship file at `path` to `output`, with scantlings that pass its criteria.

    Steel is added where it is needed. `reduce` also takes it away where it is not.
    """
    source, target = Path(path), Path(output)
    ship = _load(source, target)
    text, first = decode(ship.inputs[0])[0], assess(ship)
    broken = [id for id, run in first.runs.items() if not isinstance(run, Run)]
    parts, left_alone = divide(first, text, reduce=reduce and not broken)
    notes = list(_in_words(left_alone))
    if reduce and broken:
        notes.append(f"Nothing is reduced, as {', '.join(broken)} could not be run.")
    if reduce and not ship.particulars.length:
        notes.append("The minimum thicknesses are those of a 300 m ship: 'ship' gives no length.")

    design: Design = {}
    for n, part in enumerate(parts if len(broken) < len(first.runs) else ()):
        most_work = min(max(WORK / len(part.members), LEAST_WORK), MOST_WORK)

        def tick(work: float, n: int = n, scale: float = most_work / 3) -> None:
            if progress:
                progress(100 * n + int(100 * work / (work + scale)), 100 * len(parts))

        found, cut_short = _search(_trials(first, part, tick), most_work)
        design |= {v: new for v, new in found.items() if new != v.drawn}
        if cut_short:
            name = part.subjects[0].of(ship).name
            notes.append(f"{name}: the search reached its limit; some sizes could be a step less.")

    marked = ship.inputs[0].content.startswith(codecs.BOM_UTF8)
    text = rewrite(text, {v.spot: v.spot.spelt(v.drawn, new) for v, new in design.items()})
    written = InputFile(target, text.encode("utf-8-sig" if marked else "utf-8"))
    sized = load_with(
        target, lambda file, most: written if file == target else read_file(file, most)
    )
    assessment = assess(sized)
    write_files({target: written.content}, [file.path for file in ship.inputs])
    changes = (Change(s.label, s.size, new) for v, new in design.items() for s in v.scantlings)
    return Sizing(assessment, tuple(changes), weights(ship, sized), tuple(notes))


def _load(source: Path, target: Path) -> Ship:
    if source.suffix.lower() not in SUFFIXES:
        reason = "only a YAML ship file can be rewritten; check --remedies says what to change here"
        raise InputError([Problem(reason, str(source))])
    if target.suffix.lower() not in (".yaml", ".yml", source.suffix.lower()):
        raise InputError([Problem("a ship file is YAML; end its name in .yaml", str(target))])
    check_targets([target], [source])
    ship = load(source)
    check_targets([target], [file.path for file in ship.inputs])
    if len(ship.inputs) > 1 and not target.parent.samefile(source.parent):
        named = ship.inputs[1].path.name
        reason = f"must be in the ship file's folder, from which that names '{named}'"
        raise InputError([Problem(reason, str(target))])
    return ship


def _trials(first: Assessment, part: Part, tick: Callable[[float], None]) -> Trials:
    # A waiver that is not in use must not become a reason to take steel away.
    in_use = tuple(use.waiver for use in first.waivers if use.state == "applied")
    runs = [run for run in first.runs.values() if isinstance(run, Run)]
    checks = [
        (run.criterion.id, id)
        for run in runs
        for id in dict.fromkeys(["all", *(check.id for check in run.criterion.checks)])
    ]
    ship = first.ship.model_copy(update={"waivers": in_use})
    return Trials(ship, part.subjects, part.members, part.variables, checks, tick)


def _search(trials: Trials, most_work: float) -> tuple[Design, bool]:
    """The design, and whether more work might have made it lighter."""
    design = grow(trials, trials.drawn)
    trials.give_up(design)
    # Growing overshoots, and takes no steel from where it does little. Shedding all that the
    # elements can spare, and giving the girder back what it needs, moves it to where it counts.
    reducing = any(variable.floor for variable in design)
    for _ in range(CYCLES if reducing or trials.work <= most_work / 2 else 0):
        shed = Trimmer(trials, design, most_work).to_local_limits()
        if shed == design:
            break
        again = grow(trials, shed)
        if trials.mass(again) >= trials.mass(design) or trials.excess(again).any():
            break
        design = again
        if again == shed or trials.work > most_work / 2:
            break
    trimmer = Trimmer(trials, design, max(most_work, trials.work + most_work / 3))
    design = trimmer.to_all_limits()
    if trials.estimated and design != trials.drawn:
        design = _settled(trials, design)
    return design, trimmer.cut_short


def _settled(trials: Trials, design: Design) -> Design:
    """With whatever more the holds ask, once they are solved and not estimated."""
    for _ in range(SETTLINGS):
        trials.settle(design)
        if not trials.excess(design).any():
            return design
        if (grown := grow(trials, design)) == design:
            break
        design = grown
    trials.settle(design)
    if not trials.excess(design).any():
        return design
    # Taking steel away must never turn a sound ship into a failing one.
    trials.settle(trials.drawn)
    return design if trials.excess(trials.drawn).any() else trials.drawn


def _in_words(notes: Notes) -> Sequence[str]:
    return [
        f"{reason}: {'; '.join(s.label for s in scantlings[:MOST_NAMES])}"
        + f" and {len(scantlings) - MOST_NAMES} more" * (len(scantlings) > MOST_NAMES)
        + "."
        for reason, scantlings in notes.items()
    ]
