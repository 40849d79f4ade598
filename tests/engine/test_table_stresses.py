import datetime
import json
import re
import zipfile

import openpyxl
import pytest

from hullcheck.engine import assess, from_dict, load
from tests.tables import EXAMPLES, refusal, rows_of, save

HEADER = "Name,Length [mm],Breadth [mm],Thickness [mm],Material,Stiffener,Load,"
HEADER += "sigma_x [MPa],sigma_y [MPa],tau [MPa],Pressure [kPa]"
CLEAN = f"""{HEADER}
Deck,2400,800,14.5,AH36,HP 200x10,Hog,120.5,-10,15,0
101,3000,750,12,A,,Hog,-80,-5.25,30,110
Deck,2400,800,14.5,AH36,HP 200x10,Sag,-135,4,12,25
"""
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def _load(name, *numbers):
    return {"name": name} | dict(
        zip(("sigma_x", "sigma_y", "tau", "pressure"), numbers, strict=True)
    )


DECK = {"name": "Deck", "length": 2400, "breadth": 800, "thickness": 14.5, "material": "AH36"}
DECK["stiffener"] = {"profile": "HP 200x10"}
DECK["loads"] = [_load("Hog", 120.5, -10, 15, 0), _load("Sag", -135, 4, 12, 25)]
WEB = {"name": "101", "length": 3000, "breadth": 750, "thickness": 12, "material": "A"}
WEB["loads"] = [_load("Hog", -80, -5.25, 30, 110)]
TYPED = from_dict({"format": 1, "plates": [DECK, WEB]})


def test_a_table_gives_the_results_of_the_same_plates_typed(tmp_path):
    ship = load(save(tmp_path / "panels.csv", CLEAN))
    assert (ship.plates, ship.warnings) == (TYPED.plates, ())
    assert assess(ship, all_cases=True).checks == assess(TYPED, all_cases=True).checks


FORMS = {
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": SEMICOLONS,
    "declared": "sep=;\n" + SEMICOLONS,
    "windows": CLEAN.replace("\n", "\r\n") + "\x1a",
    "old mac": CLEAN.replace("\n", "\r"),
    "point thousands": SEMICOLONS.replace("2400", "2.400").replace("3000", "3.000,0"),
    "comma thousands": CLEAN.replace("2400", '"2,400"'),
    "space thousands": CLEAN.replace("2400", "2\u202f400").replace("3000", "3'000"),
    "minus": CLEAN.replace("-", "−"),
    "case and spaces": CLEAN.replace(HEADER, HEADER.upper())
    .replace("AH36", "ah 36")
    .replace(",", " , "),
    "grade in words": CLEAN.replace(",A,", ",Grade A,"),
    "titles": "Hold 3, rev B\n\nUnits;as shown\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "repeated header": CLEAN.replace("101", f"{HEADER}\n101"),
    "empty first column": re.sub(r"(?m)^(?=.)", ",", CLEAN),
    "ditto": CLEAN.replace("Deck,2400,800,14.5,AH36,HP 200x10,Sag", "Deck,,,,,,Sag"),
    "synonyms": CLEAN.replace(
        HEADER, "Panel ID,a,b,t_mm,Grade,Profile,LC,σx (N/mm²),S22,τxy,p (Kpa)"
    ),
    "units row": CLEAN.replace(
        HEADER, re.sub(r" \[\w+\]", "", HEADER) + "\n-,[mm],mm,(mm),,,,Mpa,MPa,N/mm2,kN/m2"
    ),
    "other units": CLEAN.replace("Length [mm]", "Length [m]")
    .replace("2400", "2.4")
    .replace("3000", "300 cm"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(tmp_path, form):
    ship = load(save(tmp_path / "panels.csv", FORMS[form]))
    assert (ship.plates, ship.warnings) == (TYPED.plates, ())


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((e, "Dæk 甲板") for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le")),
        ("cp1252", "Dæk på bådens side"),
        ("cp1252", "Pont supérieur"),
        ("cp1250", "Pokład główny"),
        ("cp1251", "Верхняя палуба"),
        ("cp1253", "Κύριο κατάστρωμα"),
        ("cp932", "上甲板のパネル"),
        ("gbk", "主甲板左舷"),
        ("cp949", "상갑판 좌현"),
    ],
)
def test_encodings_of_tables_and_ship_files(tmp_path, encoding, name):
    table = save(tmp_path / "panels.csv", CLEAN.replace("Deck", name), encoding)
    typed = save(tmp_path / "ship.yaml", f"format: 1\nship: {{name: {name}}}", encoding)
    assert load(table).plates[0].name == load(typed).particulars.name == name
    assert bool(load(table).warnings) == (not encoding.startswith("utf"))


def test_a_workbook_with_titles_text_numbers_merged_cells_and_other_sheets(tmp_path):
    header, hog, web, sag = rows_of(CLEAN)
    hog[3], sag[0] = "14,5", None
    rows = [["Hold 3"], [], [*header, "Remark"], [*hog, "see plot"], sag, [], web]
    path = save(tmp_path / "fe.xlsx", {"Cover": [["Report", 7]], "Results": rows})
    book = openpyxl.load_workbook(path)
    book["Results"].merge_cells("A4:A5")
    book.save(path)
    ship = load(path)
    assert ship.plates == TYPED.plates
    assert ship.warnings == ("fe.xlsx, sheet 'Results': columns not read: 'Remark'.",)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("-80", "", r"row 3, column H \(sigma_x \[MPa\]\): is empty"),
        ("-5.25", "-", "row 3, column I .*is empty"),
        ("-80", "NaN", "row 3, column H .*not a finite"),
        ("-80", "80-", "minus in front"),
        ("101", "", "row 3, column A .*is empty"),
        (",12,A", ",,A", "row 3, column D .*is empty"),
        (",12,A", ",-12,A", "row 3, column D .*greater than zero"),
        (",12,A", ",800,A", "row 3, column D .*not less than the plate's sides"),
        (",A,", ",AH63,", "row 3, column E .*did you mean"),
        ("HP 200x10,Sag", "HP 220x10,Sag", "row 4, column F .*differs from row 2"),
        ("Sag", "Hog", "row 4, column G .*in row 2 too"),
        ("-5.25", "-5,25", "row 3: has 12 cells under 11 headers"),
        ("101", '"101', "row 3: a quote"),
        ("sigma_y [MPa]", "sigma_y mid [MPa]", "column I .*rename it 'sigma_y'"),
        ("tau [MPa]", "Schub [MPa]", "column J .*rename it 'tau'"),
        ("Pressure [kPa]", "Presure", "column K .*rename it 'Pressure'"),
        ("Pressure [kPa]", "Load [kPa]", "column K .*rename it 'Pressure'"),
        ("tau [MPa]", "Sxx [MPa]", "column J .*may be sigma_x"),
        ("tau [MPa]", "tau [kN]", "row 1, column J .*not a unit of stress"),
        ("Thickness [mm]", "Dicke", "needs a column for Thickness.*'Dicke'"),
    ],
)
def test_refused_at_its_cell(tmp_path, old, new, words):
    assert re.search(words, refusal(save(tmp_path / "panels.csv", CLEAN.replace(old, new))))


@pytest.mark.parametrize("mark", ".,")
def test_a_separator_that_nothing_explains_is_refused(tmp_path, mark):
    text = f"Name;a;b;t;Grade;sx\nP;2400;800;12;A;-1{mark}250\n"
    assert "decimals or thousands" in refusal(save(tmp_path / "p.csv", text))
    shown = load(save(tmp_path / "p.csv", text.replace(";12;", f";12{mark}5;")))
    assert shown.plates[0].loads[0].sigma_x == -1.25
    told = {"file": save(tmp_path / "p.csv", text), "decimal": "comma" if mark == "." else "point"}
    assert from_dict({"format": 1, "plates": told}).plates[0].loads[0].sigma_x == -1250


def test_a_bare_column_is_held_to_the_usual_range(tmp_path):
    text = "Name,a,b,t,Grade,sx\nP,2400,800,0.012,A,-120e6\n"
    found = refusal(save(tmp_path / "p.csv", text))
    assert "probably in m" in found
    assert "probably in Pa" in found


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("#DIV/0!", "the error #DIV/0!"),
        ("=1+1", "no saved result"),
        (datetime.date(2020, 5, 14), "date"),
        (True, "TRUE"),
    ],
)
def test_a_cell_without_a_number_is_not_an_empty_one(tmp_path, cell, words):
    rows = rows_of(CLEAN)
    rows[2][10] = cell
    found = refusal(save(tmp_path / "fe.xlsx", {"FE": rows}))
    assert re.search(f"sheet 'FE', row 3, column K .*{words}", found)


def test_what_is_taken_as_zero_or_passed_over_is_said(tmp_path):
    text = "Name,a,b,t,Grade,sx,p,von Mises [MPa]\nP,2400,800,12,A,-90,,95\n\nPrinted on Monday\n"
    said = " ".join(assess(load(save(tmp_path / "p.csv", text))).warnings)
    for words in ("sigma_y, tau: taken as zero", "empty in row 2", "'von Mises", "row 4 taken as"):
        assert words in said


def test_a_ship_file_names_the_sheet_and_lends_its_materials(tmp_path):
    (tmp_path / "fe").mkdir()
    sheets = {"Old": rows_of(CLEAN), "New": rows_of(CLEAN.replace("AH36", "S460"))}
    assert "'Old', 'New' each hold" in refusal(save(tmp_path / "fe" / "fe.xlsx", sheets))
    text = "format: 1\nmaterials: {S460: {yield: 460, modulus: 206000}}\n"
    ship = load(save(tmp_path / "ship.yaml", text + r"plates: {file: fe\fe.xlsx, sheet: new}"))
    assert ship.plates[0].material == "S460"
    assert [file.path.name for file in ship.inputs] == ["ship.yaml", "fe.xlsx"]


def test_faults_of_the_ship_file_and_its_tables_come_in_one_run(tmp_path):
    save(tmp_path / "p.csv", CLEAN.replace("-80", "x"))
    text = "format: 1\nship: {depth: -1}\nplates: {file: p.csv}\ngaugings: {file: none.csv}"
    depth, missing, cell = refusal(save(tmp_path / "ship.yaml", text)).splitlines()
    assert "ship.yaml:2: ship.depth" in depth
    assert "ship.yaml:4: gaugings.file" in missing
    assert "p.csv:3: row 3, column H" in cell


def test_the_command_checks_a_table_and_never_writes_over_one(run, tmp_path):
    assert run("check", EXAMPLES / "panels.csv", "-o", "out.json")[0] == 0
    assert json.loads((tmp_path / "out.json").read_text())["inputs"][0]["file"] == "panels.csv"
    table = save(tmp_path / "p.csv", CLEAN)
    save(tmp_path / "ship.yaml", "format: 1\nplates: {file: p.csv}")
    assert run("check", "ship.yaml", "-o", "p.csv")[0] == 2
    assert table.read_text() == CLEAN
    assert "panels: {file: scantlings.csv}" in run("check", EXAMPLES / "scantlings.csv")[1]


def test_a_workbook_with_prefixed_tags_and_capitals_in_its_parts(tmp_path):
    """As the Open XML SDK writes them."""

    def rewritten(rows):
        with zipfile.ZipFile(path := save(tmp_path / "fe.xlsx", {"FE": rows})) as archive:
            parts = {name: archive.read(name).decode() for name in archive.namelist()}
        with zipfile.ZipFile(path, "w") as archive:
            for name, xml in parts.items():
                if "worksheets" in name:
                    xml = re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
                archive.writestr(name.replace("sheet1", "Sheet1"), xml.replace("sheet1", "Sheet1"))
        return path

    rows = rows_of(CLEAN)
    assert load(rewritten(rows)).plates == TYPED.plates
    rows[1][10] = "#REF!"
    assert "holds the error #REF!" in refusal(rewritten(rows))


def test_a_sheet_with_a_misspelt_header_is_not_dropped_in_silence(tmp_path):
    sheets = {"Hold 1": rows_of(CLEAN), "Hold 2": rows_of(CLEAN.replace("Name", "Nme"))}
    (warning,) = load(save(tmp_path / "fe.xlsx", sheets | {"Notes": [["Name", "Date"]]})).warnings
    assert "sheet 'Hold 2': not read" in warning
    assert "no column for Name" in warning


def test_a_stress_header_with_two_letters_swapped_is_refused(tmp_path):
    path = save(tmp_path / "fe.csv", CLEAN.replace("sigma_x [MPa]", "sgima_x"))
    assert "rename it 'sigma_x'" in refusal(path)


def test_a_repeated_load_is_reported_once(tmp_path):
    (line,) = refusal(save(tmp_path / "fe.csv", CLEAN.replace("Sag", "Hog"))).splitlines()
    assert "in row 2 too" in line
