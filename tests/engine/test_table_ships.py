"""Scantlings, loading computers' tables, and the workbook that holds a whole ship."""

import json
import re

import numpy as np
import openpyxl
import pytest

from hullcheck.engine import assess, from_dict, load
from tests.helpers import ROOT, box
from tests.tables import EXAMPLES, refusal, rows_of, save

QUICK = ["plating-stress", "stiffener-tilt", "deckhouse-participation", "local-scantlings"]
SCANTLINGS = (EXAMPLES / "scantlings.csv").read_text()


@pytest.mark.parametrize("example", ["starter", "tanker", "ferry", "pressure-hull"])
def test_the_workbook_gives_the_results_of_its_yaml(run, example):
    assert run("init", example, "-o", "ship.xlsx")[0] == 0
    book, typed = load("ship.xlsx"), load(ROOT / "examples" / f"{example}.yaml")
    assert (book.warnings, book.particulars) == ((), typed.particulars)
    assert (book.criteria, book.load_cases) == (typed.criteria, typed.load_cases)
    assert assess(book, only=QUICK).checks == assess(typed, only=QUICK).checks != []


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "words"),
    [
        ("Scantlings", "C2", "botom", r"row 2, column C \(Role\): .*did you mean 'bottom'"),
        ("Scantlings", "J2", "thick", "row 2, column J .*not a finite number"),
        ("Scantlings", "P4", 40, "row 4: .*beyond the panel"),
        ("Sections", "C2", None, "row 2, column C .*write yes"),
        ("Ship", "B4", -100, "row 4, column B .*greater than zero"),
        ("Ship", "A4", "Lenght", "row 4, column A .*did you mean 'Length'"),
        ("Load cases", "C2", "hoging", "row 2, column C .*did you mean 'hogging'"),
        ("Local loads", "A2", "Saging", "row 2, column A .*unknown load case"),
        ("Other", "A2", "load_cases[Gone].draught", "row 2, column A .*unknown load case"),
    ],
)
def test_a_workbook_is_refused_at_its_cell(run, sheet, cell, value, words):
    run("init", "-o", "ship.xlsx")
    book = openpyxl.load_workbook("ship.xlsx")
    book[sheet][cell] = value
    book.save("ship.xlsx")
    assert re.search(f"sheet '{sheet}', {words}", refusal("ship.xlsx"))


def drawn(tmp_path, text):
    section = {"name": "Midship", "symmetric": True, "web_frame_spacing": 2400, "material": "A"}
    section["panels"] = {"file": save(tmp_path / "s.csv", text)}
    return {"format": 1, "sections": [section]}


def test_a_table_of_scantlings_is_the_section_that_was_typed(tmp_path):
    typed = load(ROOT / "examples" / "starter.yaml")
    untidy = SCANTLINGS.replace("\nBottom,,", "\n,,").replace(",bilge,", ", BILGE ,")
    untidy = untidy.replace("Side,,", "SIDE ,,")
    panels = from_dict(drawn(tmp_path, untidy)).sections[0].panels
    sections = (typed.sections[0].model_copy(update={"panels": panels}),)
    ship = typed.model_copy(update={"sections": sections})
    assert assess(ship, only=QUICK).checks == assess(typed, only=QUICK).checks


def test_strakes_drawn_by_their_ends_need_no_width(tmp_path):
    text = (
        "Panel,y1,z1,y2,z2,t,Grade\nShell,0,0,2,0,14,AH36\nShell,2,0,5,0,12,\nShell,5,0,5,6,10,\n"
    )
    (shell,) = from_dict(drawn(tmp_path, text)).sections[0].panels
    assert (shell.seams, shell.thicknesses) == ((2000, 5000), (14, 12, 10))
    assert [shell.material, *(s.material for s in shell.strakes)] == [None, "AH36", None, None]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (",13,A,,", ",13,A,2,", "row 3, column K .*holds for a whole panel"),
        ("Bottom,,,,,,,,13", "Bottom,,1,1,2,2,,,13", "row 3, column C .*does not continue"),
        ("8,8.5,0,8.5", "8,8.5,0,top", "row 8, column F .*'top' is not a finite number$"),
        ("HP 220x10", "", "row 7, column M .*no profile"),
        ("8,8.5,0,8.5", "8,8.5,,8.5", "row 8, column E .*both ends"),
        ("Corrosion [mm]", "Corr. add [mm]", "rename it 'Corrosion'"),
    ],
)
def test_scantlings_that_are_refused(tmp_path, old, new, words):
    assert re.search(words, refusal(drawn(tmp_path, SCANTLINGS.replace(old, new)), from_dict))


FRAMES = rows_of("Fr,L [mm]\n-5,-3000\n0,0\n100,60000\n150,100000")
LIMITS = rows_of(
    "Fr,Шпангоут,Bending moment min [kN∙m],Bending moment max [kN∙m]\n"
    "-5,а,0,0\n#50,б,-400,600\n75,в,-,900\n125,г,-800,700\n150,д,0,0"
)
CURVE = rows_of("L [m],Fr,SF [kN],BM [t·m],BM [%]\n0,0,0,0,0\n-,50,30,100,5\n100,150,0,0,0")


def loaded(tmp_path, sheets, key="still_water_moment", x=50, **keys):
    link = {"file": save(tmp_path / "loads.xlsx", sheets), **keys}
    data = box(load_cases=[{"name": "Ballast", key: link}]) | {"ship": {"length": 100}}
    data["sections"][0]["x"] = x
    return data


def curve(data, key="still_water_moment", unit=1e6):
    return (np.array(getattr(from_dict(data).load_cases[0], key)) / [1e3, unit]).ravel().tolist()


def test_limits_by_frame_number(tmp_path):
    # Frames are 0.6 m apart up to 100, then 0.8 m: 50 is at 30 m, 75 at 45 m, 125 at 80 m.
    sheets = {"Title": [["Loading manual"]], "Limits": LIMITS, "Frames": FRAMES}
    greatest = [-3, 0, 30, 600, 45, 900, 80, 700, 100, 0]
    assert curve(loaded(tmp_path, sheets, limit="max")) == pytest.approx(greatest)
    least = loaded(tmp_path, sheets, limit="min")
    assert curve(least) == pytest.approx([-3, 0, 30, -400, 80, -800, 100, 0])
    assert "no value in row 4" in from_dict(least).warnings[0]
    assert isinstance(least["load_cases"][0]["still_water_moment"], dict)
    reversed_sign = curve(loaded(tmp_path, sheets, limit="max", factor=-1))
    assert reversed_sign == pytest.approx([-3, 0, 30, 400, 80, 800, 100, 0])


def test_a_curve_from_the_sheet_named_like_the_load_case(tmp_path):
    sheets = {"Full": rows_of("x,BM\n0,1\n100,1"), "ballast": CURVE, "Frames": FRAMES}
    assert curve(loaded(tmp_path, sheets)) == pytest.approx([0, 0, 30, 980.665, 100, 0])
    shear = loaded(tmp_path, sheets, "still_water_shear")
    assert curve(shear, "still_water_shear", 1e3) == pytest.approx([0, 0, 30, 30, 100, 0])


def test_a_named_column_another_origin_and_a_step(tmp_path):
    sheets = {"S": rows_of("x [m],Sea [MN],Port [MN]\n-50,0,0\n0,2,9\n0,-3,9\n50,0,0")}
    data = loaded(tmp_path, sheets, "still_water_shear", column="Sea", origin=50)
    expected = [0, 0, 49.999, 2000, 50, -3000, 100, 0]
    assert curve(data, "still_water_shear", 1e3) == pytest.approx(expected)


def test_one_of_several_conditions(tmp_path):
    rows = rows_of("Condition,x,BM [kNm]\nFull,0,-1\nFull,100,-2\nBallast,0,3\nBallast,100,4")
    assert curve(loaded(tmp_path, {"S": rows})) == [0, 3, 100, 4]
    assert curve(loaded(tmp_path, {"S": rows}, condition="Full")) == [0, -1, 100, -2]


@pytest.mark.parametrize(
    ("sheets", "keys", "words"),
    [
        ({"S": LIMITS, "F": FRAMES}, {}, "add 'limit: max'"),
        ({"S": LIMITS}, {"limit": "max"}, "need a frame table"),
        ({"S": LIMITS, "F": FRAMES[:-1]}, {"limit": "max"}, "row 5, column A .*outside the frame"),
        ({"A": CURVE, "B": CURVE}, {}, "'A', 'B' each hold"),
        ({"S": rows_of("x,BM\n-50,0\n0,9\n50,0")}, {}, "set 'origin'"),
        ({"S": rows_of("x,BM\n0,0\n40,9")}, {}, "misses section 'Box' at 50 m"),
        ({"S": rows_of("x,BM\n0,0\n100,9\n0,1\n100,2")}, {}, "row 4, column A .*out of order"),
        ({"S": rows_of("x,BM\n0,0\n,9\n100,0")}, {}, "row 3, column A .*is empty"),
        ({"S": rows_of("x,BM hog,BM sag\n0,9,7\n100,9,7")}, {"limit": "min"}, "lost its sign"),
        ({"S": rows_of("x,BM [ton m]\n0,9\n100,9")}, {}, "ambiguous"),
        ({"S": rows_of("x,BM,Moment\n0,9,1\n100,9,1")}, {}, "choose with 'column'"),
        ({"S": CURVE}, {"shet": "S"}, "did you mean 'sheet'"),
    ],
)
def test_loads_that_are_refused(tmp_path, sheets, keys, words):
    assert re.search(words, refusal(loaded(tmp_path, sheets, **keys), from_dict))


def test_every_file_read_is_recorded_once():
    ship = load(EXAMPLES / "surveyed.yaml")
    tables = {"scantlings.csv", "still-water.csv", "frames.csv", "gaugings.csv"}
    assert [file.path.name for file in ship.inputs[:1]] == ["surveyed.yaml"]
    assert sorted(file.path.name for file in ship.inputs[1:]) == sorted(tables)
    assert all(file.content == file.path.read_bytes() for file in ship.inputs)


def test_the_schema_describes_the_file_forms(run):
    schema = json.loads(run("schema")[1])
    definitions = schema["$defs"]
    for described, form in (
        (schema["properties"]["plates"], "TableFile"),
        (schema["properties"]["gaugings"], "TableFile"),
        (definitions["Section"]["properties"]["panels"], "TableFile"),
        (definitions["LoadCase"]["properties"]["still_water_shear"], "CurveFile"),
    ):
        assert {"$ref": f"#/$defs/{form}"} in described["anyOf"]
        assert definitions[form]["required"] == ["file"]
