"""hullcheck check --watch: the outputs kept up to date as the inputs are saved."""

import contextlib
import html
import sys
import time
import traceback
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import Path

from ..assessment.assessment import Assessment
from ..output.files import write_files
from ..problems import InputError
from ..reading.ship_file import load
from ..ship.model import Ship
from .status import BAD_INPUT, FAULT, OF_VERDICT, print_problems

INTERVAL = 0.25
"""Seconds between looks. Polling sees an editor that saves by renaming, and a network drive."""
_EMPTY_PAGE = b'<!DOCTYPE html><meta charset="utf-8"><title>hullcheck</title><body></body>'

Stamps = dict[Path, tuple[int, int, int] | None]


def _stamps(paths: Iterable[Path]) -> Stamps:
    found: Stamps = {}
    for path in paths:
        try:
            status = path.stat()
            found[path] = status.st_mtime_ns, status.st_size, status.st_ino
        except OSError:
            found[path] = None
    return found


@dataclass
class Watcher:
    ship: Path
    targets: list[Path]
    templates: Path | None
    make: Callable[[Ship], tuple[Assessment, dict[Path, bytes]]]
    show: Callable[[Assessment], None]
    _inputs: set[Path] = field(default_factory=set)
    _faulty: set[Path] = field(default_factory=set)
    """Files that an error named: a table that is missing or wrong is mended in its own file."""
    _pages: dict[Path, bytes] = field(default_factory=dict)
    """The HTML outputs of the last good run."""
    _warning: str = ""

    def run(self) -> int:
        """Until Ctrl-C. The exit status is that of the last run, or 2 if none was finished."""
        status = BAD_INPUT
        try:
            while True:
                seen = _stamps(self._watched())
                # A run that is cut short must not leave an earlier pass as the status.
                status = BAD_INPUT
                status = self._once()
                seen = _stamps(self._watched()) | seen
                print(
                    f"{time.strftime('%H:%M:%S')} Watching {self.ship}; Ctrl-C stops.", flush=True
                )
                self._wait(seen)
                print()
        except KeyboardInterrupt:
            # A page that is handed on should not keep looking for a newer one.
            with contextlib.suppress(InputError):
                self._publish({}, live=False)
        return status

    def _watched(self) -> set[Path]:
        folder = self.templates.glob("*") if self.templates else ()
        own = {path.resolve() for path in self.targets}
        paths = (self.ship, *self._inputs, *self._faulty, *folder)
        return {path for path in paths if path.resolve() not in own}

    def _wait(self, seen: Stamps) -> None:
        """Until something has changed and then stood still, so that half a file is not read."""
        last = seen
        while True:
            time.sleep(INTERVAL)
            now = _stamps({*seen, *self._watched()})
            if now != seen and now == last:
                return
            last = now

    def _once(self) -> int:
        try:
            model = load(self.ship)
            self._inputs = {file.path for file in model.inputs}
            assessment, made = self.make(model)
            pages = {path: made.pop(path) for path in list(made) if path.suffix.lower() == ".html"}
            self._pages, self._warning = pages, ""
            self._publish(made)
            self.show(assessment)
            return OF_VERDICT[assessment.verdict]
        except InputError as error:
            print_problems(error)
            self._faulty = {Path(p.file) for p in error.problems if p.file}
            status, self._warning = BAD_INPUT, "\n".join(map(str, error.problems[:20]))
        except Exception:
            traceback.print_exc()
            print("This is a fault of hullcheck. There is no verdict.", file=sys.stderr)
            status, self._warning = FAULT, "hullcheck stopped with a fault: see the terminal."
        with contextlib.suppress(InputError):
            self._publish({})
        return status

    def _publish(self, others: dict[Path, bytes], *, live: bool = True) -> None:
        """A page says what is wrong, so that an earlier verdict is not taken for the present."""
        extra, pages = "", dict(self._pages)
        if live:
            script = files("hullcheck.templates").joinpath("live.js").read_text("utf-8")
            extra = f'<script data-stamp="{time.time_ns()}">{script}</script>'
        if self._warning:
            extra += (
                '<pre id="out-of-date" style="position: sticky; top: 0; z-index: 9; margin: 0; '
                "padding: 1em 2em; max-height: 45vh; overflow: auto; white-space: pre-wrap; "
                'background: #f7d774"><b>OUT OF DATE: the input as last saved has no verdict.</b>\n'
                f"{html.escape(self._warning)}</pre>"
            )
            for path in self.targets:
                if path.suffix.lower() == ".html" and not path.exists():
                    pages[path] = self._pages.setdefault(path, _EMPTY_PAGE)
        body = b"<body>" + extra.encode(errors="backslashreplace")
        dressed = {path: page.replace(b"<body>", body, 1) for path, page in pages.items()}
        write_files(others | dressed, [self.ship, *self._inputs])
