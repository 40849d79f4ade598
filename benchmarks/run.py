"""Measures the figures of docs/performance.md, all in one run. For Linux and macOS."""

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from ships import write_ship

HERE = Path(__file__).parent
PEER = HERE.parent / "build" / "anystructure"
PEER_PACKAGE = "anystructure==6.1.1"
IMPORTS = "import numpy, pydantic, yaml, jinja2, scipy.sparse.linalg"
HULLCHECK = Path(sys.executable).with_name("hullcheck")

Line = tuple[str, str, str, bool]
"""The work, what was measured, the target, and whether it was met."""


def timed(command: list[str | Path], repeats: int) -> tuple[float, float]:
    """The least wall time in s, and the peak memory in MB."""
    times, peak = [], 0
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise SystemExit(f"{command} gave no verdict of pass or fail")
        peak = max(peak, usage.ru_maxrss)
    return min(times), peak / (1e6 if sys.platform == "darwin" else 1e3)


def ship_lines(folder: Path) -> Iterator[Line]:
    def check(sections: int, cases: int, sets: str, repeats: int) -> tuple[float, float]:
        ship = write_ship(folder / "ship.yaml", sections, cases)
        only = [word for name in sets.split() for word in ("--only", name)]
        return timed([HULLCHECK, "check", ship, *only], repeats)

    unit, _ = timed([sys.executable, "-c", IMPORTS], 9)
    print(f"Import time, `{IMPORTS}`: {unit:.2f} s\n")
    whole = {}
    for sections, cases, sets, limit in (
        (1, 20, "core", 2),
        (10, 200, "core", 10),
        (10, 200, "core iacs", 25),
    ):
        seconds, memory = check(sections, cases, sets, 9 if sections == 1 else 3)
        whole[sets] = seconds
        yield (
            f"`check`, {sections} x 613 elements x {cases} load cases, `{sets}`",
            f"{seconds:.2f} s = {seconds / unit:.1f} x import time; {memory:.0f} MB",
            f"{limit} x; 1 GB",
            seconds <= limit * unit and memory <= 1000,
        )
    for what, sections, cases in (("load cases", 10, 2000), ("sections", 100, 200)):
        seconds, memory = check(sections, cases, "core iacs", 1)
        ratio = seconds / whole["core iacs"]
        measured = f"{seconds:.1f} s = {ratio:.1f} x the time; {memory:.0f} MB"
        yield (
            f"The last with ten times the {what}",
            measured,
            "12 x; 1 GB",
            ratio <= 12 and memory <= 1000,
        )


def panel_lines() -> Iterator[Line]:
    python = PEER / "bin" / "python"
    if not (PEER / "installed").exists():
        subprocess.run([sys.executable, "-m", "venv", PEER], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", PEER_PACKAGE], check=True)
        (PEER / "installed").touch()
    ours, theirs = (
        json.loads(subprocess.check_output([program, HERE / "panels.py", name]).splitlines()[-1])
        for program, name in ((sys.executable, "hullcheck"), (python, "anystructure"))
    )
    for what, a, b, target in zip(
        ("Stiffened", "Unstiffened"), ours, theirs, (10_000, 50), strict=True
    ):
        measured = f"{a:,.0f}/s against {b:,.0f}/s = {a / b:,.0f} x"
        yield f"{what} panels, beside ANYstructure", measured, f"{target:,} x", a / b >= target


def main() -> None:
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {PEER_PACKAGE}")
    with tempfile.TemporaryDirectory() as folder:
        lines = [*ship_lines(Path(folder)), *panel_lines()]
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    for work, measured, target, met in lines:
        print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |")


if __name__ == "__main__":
    main()
