"""Files past the stated limits are refused quickly, in a process with little memory."""

import json
import os
import subprocess
import sys
import time
import zipfile

import pytest

from hullcheck.engine import assess, load
from tests.tables import refusal, save

HEADER = "Name,a,b,t,Grade,sx\n"
CAPPED = """
import json, resource, sys, time
resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from hullcheck.engine import InputError, load
for path in sys.argv[1:]:
    start = time.process_time()
    try:
        load(path)
    except InputError as error:
        print(json.dumps([str(error)[:400], time.process_time() - start]))
"""


def workbook(path, rows, strings="", padding=0):
    """A sound workbook with its sheet's XML replaced."""
    with zipfile.ZipFile(save(path, {"S": [["text"]]})) as sound:
        parts = {name: sound.read(name) for name in sound.namelist()}
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    parts["xl/sharedStrings.xml"] = f"<sst><si><t>{strings}</t></si></sst>"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
        with archive.open("xl/padding.xml", "w") as stream:
            for _ in range(padding):
                stream.write(b" " * 10**6)
    return path


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_past_each_limit(tmp_path):
    def at(*cells):
        return "".join(f'<row><c r="{cell}"><v>1</v></c></row>' for cell in cells)

    os.truncate(large := save(tmp_path / "large.csv", HEADER), 101 * 10**6)
    os.mkfifo(tmp_path / "pipe.csv")
    shared = "".join(f'<row><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(1, 50_000))
    unplaced = f'<row>{"<c><v>1</v></c>" * 9000}</row><row r="400000"><c><v>1</v></c></row>'
    cases = {
        large: "100 MB",
        save(tmp_path / "long.csv", HEADER + "P,1,1,1,A,1\n" * 500_001): "500,000 rows",
        save(tmp_path / "wide.csv", HEADER + "," * 10_000_001): "10,000,000 cells",
        save(tmp_path / "cell.csv", HEADER + '"' + "x" * 10**6): "a quote",
        workbook(tmp_path / "corner.xlsx", at("A1", "XFD1048576")): "500,000 rows",
        workbook(tmp_path / "sparse.xlsx", at("A1", "XFD400000")): "10,000,000 cells",
        workbook(tmp_path / "unplaced.xlsx", unplaced): "10,000,000 cells",
        workbook(tmp_path / "packed.xlsx", "", padding=251): "250 MB",
        workbook(tmp_path / "shared.xlsx", shared, "x" * 32_000): "250 MB",
        save(tmp_path / "cut.xlsx", "PK\x03\x04 and no more"): "damaged",
        save(tmp_path / "old.xls", "x"): "save it as .xlsx",
        save(tmp_path / "ship.yaml", "format: 1\nplates: {file: pipe.csv}"): "ordinary file",
    }
    command = [sys.executable, "-c", CAPPED, *cases]
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, capture_output=True, check=True, timeout=120, env=environment)
    for line, words in zip(done.stdout.splitlines(), cases.values(), strict=True):
        message, seconds = json.loads(line)
        assert words in message
        assert seconds < 3


def test_a_column_of_faults_is_not_listed_whole(tmp_path):
    rows = "".join(f"P{n},2400,800,12,Steel {n},x\n" for n in range(5000))
    found = refusal(save(tmp_path / "p.csv", HEADER + rows)).splitlines()
    assert len(found) == 40
    assert "Further faults of this column are not listed" in found[-1]


def test_a_tenth_of_the_largest_usual_table_is_read_whole_and_quickly(tmp_path):
    rows = "".join(f"P{n},{2400 + n / 8},800,12,A,{-n / 100}\n" for n in range(10_000))
    path, start = save(tmp_path / "p.csv", HEADER + rows), time.process_time()
    assessment = assess(load(path))
    assert time.process_time() - start < 3
    assert assessment.count(criterion="plating-stress") % 10_000 == 0
    assert [plate.loads[0].sigma_x for plate in assessment.ship.plates] == [
        -n / 100 for n in range(10_000)
    ]
