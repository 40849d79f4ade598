"""Writes the tables that tests read."""

import csv
import io

import openpyxl
import pytest

from hullcheck.engine import InputError, load
from tests.helpers import ROOT

EXAMPLES = ROOT / "examples" / "tables"


def rows_of(text):
    """CSV text as a spreadsheet would hold it."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    return [[cell(each) for each in row] for row in csv.reader(io.StringIO(text))]


def save(path, content, encoding="utf-8"):
    """Text, or a workbook given as {sheet: rows}."""
    if isinstance(content, str):
        path.write_bytes(content.encode(encoding))
        return path
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in content.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def refusal(source, read=load):
    with pytest.raises(InputError) as error:
        read(source)
    return str(error.value)
