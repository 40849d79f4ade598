"""Runs a CalculiX model, or skips the test where CalculiX is not installed."""

import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from tests.validation.study import has_calculix


def solve(deck):
    """The text of each result file, by extension: "dat", "frd", "sta"."""
    if not has_calculix():
        pytest.skip("CalculiX (ccx) is not installed")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.inp").write_text(deck)
        run = subprocess.run(
            ["ccx", "model"],
            cwd=folder,
            capture_output=True,
            text=True,
            env=os.environ | {"OMP_NUM_THREADS": "1"},
            timeout=900,
        )
        assert "*ERROR" not in run.stdout, run.stdout[-2000:]
        return {kind: Path(folder, f"model.{kind}").read_text() for kind in ("dat", "frd", "sta")}
