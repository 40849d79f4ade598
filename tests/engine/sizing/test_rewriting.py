import json

import pytest

from hullcheck.engine import InputError
from hullcheck.engine.ship.profiles import Profile
from hullcheck.engine.sizing.size import size
from hullcheck.engine.sizing.source import Spot
from tests.engine.sizing.ships import girder, save, strip

HEAD = "# Πλάκα 船 𝛔\nformat: 1\ncriteria: [plating-stress]   # one\nplates:\n"
REST = "length: 700, breadth: 7000, material: A, loads: [{name: Sea, pressure: 200}]"


def written(folder, text):
    sizing = size(save(folder, text), folder / "out.yaml")
    return (folder / "out.yaml").read_bytes().decode(), sizing


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("8", "14.5"),
        ("8.0mm", "14.5mm"),
        ("8,5 mm", "14,5 mm"),
        ("'0.8 cm'", "'1.45 cm'"),
        ("8e-3 m", "0.0145 m"),
        ("0.375 in", "0.59375 in"),
        ("&t 8", "&t 14.5"),
    ],
)
@pytest.mark.parametrize(("mark", "newline"), [("", "\n"), ("\ufeff", "\r\n")])
def test_only_the_size_changes(tmp_path, old, new, mark, newline):
    def text(thickness):
        entry = f"  - {{name: Ω,  thickness: {thickness}, {REST}}}  # was 8\n"
        return mark + (HEAD + entry).replace("\n", newline)

    assert written(tmp_path, text(old))[0] == text(new)


def test_aliased_and_merged_sizes_change_together(tmp_path):
    light = "loads: [{name: Sea, pressure: 10}]"
    text = HEAD + (
        f"  - &a {{name: A, thickness: &t 8, {REST.replace('200', '10')}}}\n"
        f"  - {{name: B, thickness: *t, {REST}}}\n"
        "  - {<<: *a, name: C}\n"
        f"  - {{<<: *a, name: D, thickness: 9, {light}}}\n"
    )
    out, sizing = written(tmp_path, text)
    assert out == text.replace("&t 8", "&t 14.5")
    assert [change.what for change in sizing.changes] == ["A", "B", "C"]


def test_a_value_shared_with_something_else_is_left(tmp_path):
    text = HEAD + f"  - {{name: A, thickness: &t 8, {REST}}}\nship: {{revision: *t}}\n"
    out, sizing = written(tmp_path, text)
    assert (out, sizing.assessment.verdict) == (text, "fail")
    assert "an alias shares them" in sizing.notes[0]


def test_json_stays_json(tmp_path):
    size(save(tmp_path, json.dumps(strip()), "ship.json"), tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text()) == strip(14.5)


def test_a_table_is_left_and_named(tmp_path):
    table = "name,length,breadth,thickness,material,load,pressure\nP,700,7000,8,A,Sea,200\n"
    save(tmp_path, table, "plates.csv")
    text = HEAD + "  file: plates.csv\n"
    out, sizing = written(tmp_path, text)
    assert (out, sizing.assessment.verdict) == (text, "fail")
    assert "come from a table" in sizing.notes[0]
    (tmp_path / "other").mkdir()
    with pytest.raises(InputError, match="ship file's folder"):
        size(tmp_path / "ship.yaml", tmp_path / "other" / "out.yaml")
    with pytest.raises(InputError, match="only a YAML ship file"):
        size(tmp_path / "plates.csv", tmp_path / "new.yaml")


def test_gauged_plating_is_left_and_named(tmp_path):
    data = girder(0, ["slenderness"])
    data["gaugings"] = [{"panel": "Deck", "side": "both", "thickness": 4}]
    _, sizing = written(tmp_path, data)
    assert (sizing.changes, sizing.assessment.verdict) == ((), "fail")
    assert "gauged" in sizing.notes[0]


@pytest.mark.parametrize(
    ("old", "new", "spelt"),
    [
        ("HP200*10", "HP 220x11", "HP220*11"),
        ("300x10/100x10", "T 320x11+120x14", "320x11/120x14"),
        ("L 100x100x10x10", "L 120x100x10x12", "L 120x100x10x12"),
        ("L 100x75x8", "L 120x75x8x10", "L 120x75x8x10"),
        ("FB 6x0.5 in", "FB 6.5x0.53125 in", "FB 6.5x0.53125 in"),
        ("150x12,5 FB", "FB 160x13.5", "160x13,5 FB"),
    ],
)
def test_a_profile_keeps_its_spelling(old, new, spelt):
    assert Spot(0, old, 1).spelt(Profile.parse(old), Profile.parse(new)) == spelt
