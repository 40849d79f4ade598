import csv
import io

import openpyxl
import pytest

from hullcheck.engine import assess, from_dict
from hullcheck.engine.output import sheets
from tests.engine.report.ships import plates

NAMES = ["=1+1", "+1", "-1", "@A1", "#N/A", "船 Ω"]


@pytest.fixture(scope="module")
def assessment():
    ship = plates(len(NAMES), ship={"name": "=2+2"})
    for entry, name in zip(ship["plates"], NAMES, strict=True):
        entry["name"] = name
    return assess(from_dict(ship))


def test_the_workbook_holds_every_result_as_text_and_numbers(assessment):
    book = openpyxl.load_workbook(io.BytesIO(sheets.to_xlsx(assessment)))
    sheet = book["Results"]
    assert sheet.freeze_panes == "D2" and sheet.auto_filter.ref == sheet.dimensions
    header, *rows = sheet.iter_rows()
    for row, result in zip(rows, assessment.checks, strict=True):
        cells = {head.value: cell for head, cell in zip(header, row, strict=True)}
        assert (cells["element"].value, cells["element"].data_type) == (result.element, "s")
        assert cells["utilisation"].value == pytest.approx(result.utilisation, rel=1e-15)
    summary = book["Summary"]
    assert [summary[cell].value for cell in ("B1", "B2")] == ["pass", "=2+2"]
    assert summary["B2"].data_type == "s"


def test_results_beyond_a_sheet_go_on_the_next(assessment, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 4)
    book = openpyxl.load_workbook(io.BytesIO(sheets.to_xlsx(assessment)))
    assert [book[name].max_row - 1 for name in ("Results", "Results 2")] == [4, 2]


def test_no_name_in_the_csv_starts_like_a_formula(assessment):
    rows = csv.DictReader(io.StringIO(sheets.to_csv(assessment).decode("utf-8-sig")))
    assert [row["element"] for row in rows] == ["'=1+1", "'+1", "'-1", "'@A1", "#N/A", "船 Ω"]
