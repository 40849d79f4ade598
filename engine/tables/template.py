"""The workbook that `hullcheck init` writes, filled with an example to be typed over."""

import io
import re
from typing import Any, get_args

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from ..ship.materials import GRADES
from ..ship.section import Role, Toward
from .layout import Column, Layout
from .sheet import letters
from .ship_rows import Cells, ship_rows
from .ship_sheets import GUIDE, sheets

_NOTES = {
    "Ship": "The particulars. Criteria are ids or sets (core, iacs): see hullcheck criteria.",
    "Sections": "A row a section. x is forward of the aft end of the rule length. A symmetric "
    "section is drawn by its port half.",
    "Scantlings": "A row a strake (Thickness) or a group of stiffeners (Profile). A panel's first "
    "row has its ends, y to port and z up; a later row may continue the path. Strakes follow the "
    "path, and the last takes the rest. Stiffeners stand at First, Spacing and Count, or At "
    "(600; 1250), by girth. An empty Material is the section's. Thicknesses are gross.",
    "Load cases": "A row a load case. Hogging is positive. A wave load is a value, or hogging, "
    "sagging, positive or negative for that of UR S11.",
    "Still water": "Optional: moment and shear along the ship, in place of one value under Load "
    "cases. Frame numbers need a sheet Frames with the columns Frame and x.",
    "Local loads": "Optional: a pressure on a panel, positive on its smooth side (rows with z make "
    "a curve); a panel's temperature change; or, with z and no panel, the change by height.",
    "Materials": f"Optional: materials beside the built-in {', '.join(GRADES)}.",
    "Plates": "Optional: panels with stresses from a finite-element model, tension positive. Rows "
    "of one name are load cases of one plate.",
    "Gaugings": "Optional: thicknesses measured in service, a row a reading of a strake, or of a "
    "longitudinal's web and flange.",
    "Other": "Optional: any other key of a ship file, such as settings.plating-stress.permissible "
    "or deckhouses[Aft].start. Write lists as [1, 2]. Delete the example's rows if your ship "
    "has no such parts.",
}
_ONLY = {
    "Still water": ("case", "x", "frame", "moment", "shear"),
    "Gaugings": ("section", "panel", "side", "strake", "longitudinal", "gauged", "flange"),
}
_YES_NO = ("yes", "no")
_CHOICES = {"role": get_args(Role), "toward": get_args(Toward)}
_CHOICES |= {"symmetric": _YES_NO, "wetted": _YES_NO, "dynamic": _YES_NO}
_TEXT = ("name", "section", "panel", "case", "load", "at", "profile", "material")
_HEAD = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3A5F")


def ship_workbook(tree: dict[str, Any]) -> bytes:
    book, rows = Workbook(), ship_rows(tree)
    _guide(book.worksheets[0])
    for title, layout in sheets().items():
        _fill(book.create_sheet(title), layout, rows[title])
    book.save(content := io.BytesIO())
    return content.getvalue()


def _guide(sheet: Worksheet) -> None:
    sheet.title = GUIDE
    sheet.append(
        [
            "hullcheck",
            "Type over the example, save, and run: hullcheck check ship.xlsx -o report.pdf",
        ]
    )
    sheet.append(
        ["Units", "Those of the headers. Change one there, or write it in a cell: 0.5 in."]
    )
    for row in _NOTES.items():
        sheet.append(row)
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 14, 100
    for title, note in sheet.rows:
        title.font, title.alignment = Font(bold=True), Alignment(vertical="top")
        note.alignment = Alignment(wrap_text=True, vertical="top")


def _fill(sheet: Worksheet, layout: Layout, rows: list[Cells]) -> None:
    keys = _ONLY.get(sheet.title) or [column.key for column in layout.columns]
    sheet.append([_header(layout[key]) for key in keys])
    for row in rows:
        sheet.append([_cell(row.get(key), key in _TEXT) for key in keys])
    sheet.freeze_panes = "C2" if sheet.title == "Scantlings" else "A2"
    for index, (key, cells) in enumerate(zip(keys, sheet.columns, strict=True)):
        cells[0].font, cells[0].fill = _HEAD
        column = sheet.column_dimensions[letters(index)]
        column.width = min(60, 3 + max(len(str(cell.value or "")) for cell in cells))
        if key in _CHOICES:
            choices = DataValidation(
                "list", formula1=f'"{",".join(_CHOICES[key])}"', allow_blank=True
            )
            choices.add(f"{letters(index)}2:{letters(index)}2000")
            sheet.add_data_validation(choices)


def _header(column: Column) -> str:
    unit = column.measure.quantity.unit if column.measure else "mm" * (column.key == "at")
    return f"{column.title} [{unit}]" if unit else column.title


def _cell(text: str | None, is_text: bool) -> str | float | None:
    if text and not is_text and re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?", text):
        return float(text)
    return {"true": "yes", "false": "no"}.get(text or "", text)
