"""What counts as a changed input, and its words."""

import random

import pytest
import yaml

from hullcheck.engine import assess, from_dict, load
from hullcheck.engine.comparison.differences import differences
from tests.engine.comparison.revisions import ROW, barge, compared, panel, revised, texts
from tests.helpers import ROOT

STRAKES = [{"width": 1200, "thickness": 12}, {"thickness": 10, "material": "AH32"}]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"thickness": 9}, "Deck: 10 -> 9 mm"),
        ({"thickness": 10.001}, "Deck: 10 -> 10.001 mm"),
        ({"material": "AH36"}, "Deck: material A -> AH36"),
        ({"corrosion": 1}, "Deck: corrosion 0 -> 1 mm"),
        ({"path": [[5, 6], [0, 6.1]]}, "Deck: path [0, 6] -> [0, 6.1] m at point 2"),
        ({"wetted": False}, "Deck: wetted true -> false"),
        (
            {"stiffeners": [ROW | {"profile": "HP 140x8"}]},
            "Deck: longitudinals, FB 120x10 -> HP 140x8",
        ),
        (
            {"stiffeners": [ROW | {"count": 8}, {"profile": "FB 150x10", "at": [4500]}]},
            "Deck: longitudinal 9, FB 120x10 -> FB 150x10",
        ),
        (
            {"stiffeners": [ROW | {"count": 8}]},
            "Deck: 1 longitudinal FB 120x10 removed, at 4500 mm",
        ),
        (
            {"stiffeners": [ROW, {"profile": "FB 90x8", "at": [250]}]},
            "Deck: 1 longitudinal FB 90x8 added, at 250 mm",
        ),
        (
            {"stiffeners": [ROW | {"spacing": 480}]},
            "Deck: 8 longitudinals moved, 500 mm apart from 500 mm -> 480 mm apart from 500 mm",
        ),
        (
            {"stiffeners": [ROW | {"profile": "FB 90x9", "spacing": 400, "count": 11, "tilt": 1}]},
            "Deck: 9 x FB 120x10 -> 11 x FB 90x9, spacing 500 -> 400 mm, tilt none -> 1 deg",
        ),
        (
            {"thickness": None, "strakes": STRAKES},
            "Deck: plating 10 mm A -> 12 mm A over 1200 mm, then 10 mm AH32",
        ),
    ],
)
def test_one_edit_is_one_change_in_a_designers_words(keys, expected):
    assert texts(barge(), revised(barge(), deck=keys)) == [expected]


def test_an_inherited_value_changes_once_where_it_is_written():
    new = barge()
    new["sections"][0] |= {"material": "AH36", "web_frame_spacing": 2400}
    assert sorted(texts(barge(), new)) == [
        "Box: material A -> AH36",
        "Box: web frame spacing 2000 -> 2400 mm",
    ]


def test_loads_are_worded_by_case_and_panel():
    new = barge(25_000)
    new["load_cases"][0]["pressures"] = {"Deck": 8, "Side": 3}
    assert texts(barge(), new) == [
        "Load case 'Hog': still water moment 20,000 -> 25,000 kNm",
        "Load case 'Hog': pressure on Deck, 5 -> 8 kPa",
        "Load case 'Hog': pressure on Side, added (3 kPa)",
    ]


@pytest.mark.parametrize(
    "keys",
    [
        {"thickness": "1 cm"},
        {"thickness": "0.394 in"},
        {"thickness": "0.3937 in"},
        {"material": "A", "web_frame_spacing": "2 m", "wetted": True, "effective": 1},
        {"thickness": None, "strakes": [{"thickness": 10, "material": "A"}]},
        {"path": [[5, 6], [2, 6], [0, 6]]},
        {"path": [["16.404 ft", "19.685 ft"], [0, "19.685 ft"]]},
        {"stiffeners": [{"profile": "FB 120x10", "at": list(range(4500, 0, -500))}]},
        {"stiffeners": [ROW | {"first": 2500, "count": 5}, ROW | {"count": 4}]},
        {"stiffeners": [ROW | {"material": "A", "span": 2000, "corrosion": 0, "toward": "down"}]},
        {"stiffeners": [ROW | {"first": "19.7 in", "spacing": "19.7 in"}]},
        {"stiffeners": [ROW | {"profile": "FB 4.72x0.394 in"}]},
        {"path": [[0, 6], [5, 6]]},
    ],
)
def test_another_spelling_is_no_change(keys):
    comparison = compared(barge(), revised(barge(), deck=keys))
    assert comparison.changes == []
    assert {check.change for check in comparison.checks} == {"same"}


@pytest.mark.parametrize(
    ("old", "new"),
    [(10, "0.39 in"), (10, "0.395 in"), (25.4, 25.5), (12.7, 12.69), ("0.5 in", "0.501 in")],
)
def test_a_small_change_is_not_taken_for_rounding(old, new):
    ships = (revised(barge(), deck={"thickness": each}) for each in (old, new))
    assert len(texts(*ships)) == 1


def test_order_sets_defaults_and_constant_tables_are_no_change():
    old, new = barge() | {"criteria": ["core"]}, barge()
    new["criteria"] = [
        "plating-stress",
        "core",
    ]
    new["settings"] = {"thermal-stress": {"permissible": "90 %"}}
    new["sections"][0]["panels"].reverse()
    new["sections"][0]["x"] = 0
    new["load_cases"][0] |= {"still_water_moment": [[0, "20 MN m"], [90, 2e4]], "dynamic": False}
    new["load_cases"][0]["pressures"] = [{"panel": "Deck", "value": "0.725 psi"}]
    new["load_cases"].reverse()
    assert texts(old, new) == []


def test_material_moved_from_the_section_to_its_panels_is_no_change():
    new = revised(barge(), **{name: {"material": "A"} for name in ("bottom", "side", "deck")})
    new["sections"][0]["material"] = "AH36"
    assert texts(barge(), new) == []


def test_a_reversed_path_takes_its_strakes_stiffeners_openings_and_gaugings_along():
    def ship(path, strakes, at, opening, strake, longitudinal):
        deck = {"path": path, "thickness": None, "strakes": strakes}
        deck["stiffeners"] = [{"profile": "FB 120x10", "at": at}]
        deck["openings"] = [{"at": opening, "width": 300}]
        place = {"panel": "Deck", "side": "port", "thickness": 9}
        gaugings = [place | {"strake": strake}, place | {"longitudinal": longitudinal}]
        return revised(barge(), deck=deck) | {"gaugings": gaugings}

    turned = [{"width": 3804, "thickness": 10, "material": "AH32"}, {"thickness": 12}]
    old = ship([[5, 6], [0, 6.2]], STRAKES, [700, 1500, 3000], 2000, 1, 1)
    # The girth is 5003.998 mm.
    comparison = compared(old, ship([[0, 6.2], [5, 6]], turned, [2004, 3504, 4304], 3004, 2, 3))
    assert comparison.changes == []
    assert {check.change for check in comparison.checks} == {"same"}
    assert len(texts(old, ship([[0, 6.2], [5, 6]], STRAKES, [700, 1500, 3000], 2000, 1, 1))) > 3


def test_the_order_of_stiffeners_on_both_faces_is_a_change_as_it_turns_the_pressure():
    groups = [ROW, {"profile": "FB 90x8", "at": [250], "toward": "up"}]
    ships = (revised(barge(), deck={"stiffeners": each}) for each in (groups, groups[::-1]))
    assert texts(*ships) == ["Deck: side of the stiffeners listed first, down -> up"]


def test_a_rename_carries_its_references():
    old = barge() | {"materials": {"S355": {"yield": 355, "modulus": 206e3}}}
    old["sections"][0]["material"] = "S355"
    text = yaml.dump(old)
    for a, b in {"Deck": "Top", "Box": "Frame 40", "S355": "Yard", "Hog": "Crest"}.items():
        text = text.replace(a, b)
    comparison = compared(old, yaml.safe_load(text))
    assert [change.action for change in comparison.changes] == ["renamed"] * 4
    assert "Deck: renamed 'Top'" in [change.text for change in comparison.changes]
    assert {check.change for check in comparison.checks} == {"same"}


def test_a_waiver_in_other_units_is_the_same_and_one_that_moves_is_new():
    def ship(*position):
        waiver = {"criterion": "slenderness", "check": "plate", "section": "Box", "panel": "Deck"}
        waiver |= {"position": position, "utilisation": 1.1, "reason": "-", "accepted_by": "Hull"}
        return barge() | {"waivers": [waiver]}

    assert texts(ship(1.25, 6), ship("4.101 ft", "19.69 ft")) == []
    changes = compared(ship(1.25, 6), ship(1.75, 6)).changes
    assert [(c.action, c.loosens) for c in changes] == [("added", True), ("removed", False)]


def test_surroundings_are_temperatures_and_not_changes_of_one():
    tanker = yaml.safe_load((ROOT / "examples" / "tanker.yaml").read_text())
    text = yaml.dump(tanker).replace("Cargo", "Wing")
    new = yaml.safe_load(text.replace("Wing: 65", "Wing: 158 degF").replace("air: 10", "air: 50 F"))
    hotter, renamed = differences(from_dict(tanker), from_dict(new)).changes
    assert hotter.text.endswith("of Wing, 65 -> 70 °C")
    assert hotter.wording("us").endswith("149 -> 158 °F")
    assert renamed.action == "renamed"


def test_a_changed_table_is_listed(tmp_path):
    for file in (ROOT / "examples" / "tables").iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    old, readings = load(tmp_path / "surveyed.yaml"), tmp_path / "gaugings.csv"
    readings.write_text("\n".join(readings.read_text().splitlines()[:-1]))
    (change,) = differences(old, load(tmp_path / "surveyed.yaml")).changes
    assert (change.key[0], change.action) == ("gaugings", "removed")


def random_revision(rng):
    ship = barge(rng.choice([20_000, 30_000]))
    ship["criteria"] = ["biaxial-plate-strength", "stiffener-tilt", "plating-stress"]
    ship["sections"][0]["material"] = rng.choice(["A", "AH32"])
    for name in ("Bottom", "Side", "Deck"):
        entry = panel(ship, name)
        row = entry["stiffeners"][0]
        for holder, key, values in (
            (entry, "thickness", [9, 12]),
            (entry, "material", ["A", "AH36"]),
            (entry, "corrosion", [1, 2]),
            (entry, "path", [entry["path"][::-1]]),
            (row, "profile", ["HP 140x8", "T 150x8+60x10"]),
            (row, "spacing", [450, 480]),
            (row, "count", [7, 8]),
            (row, "corrosion", [0, 1]),
            (row, "material", ["A", "AH32"]),
        ):
            if rng.random() < 0.3:
                holder[key] = rng.choice(values)
        if rng.random() < 0.3:
            entry["strakes"] = [*STRAKES[:1], {"thickness": entry.pop("thickness")}]
        if rng.random() < 0.3:
            extra = {
                "profile": "FB 90x8",
                "at": [200],
                "toward": "outboard" if name == "Side" else "up",
            }
            entry["stiffeners"].insert(rng.randrange(2), extra)
    return from_dict(ship)


@pytest.mark.parametrize("seed", range(25))
def test_the_listed_changes_are_all_that_lies_between_the_revisions(seed):
    def utilisations(ship):
        return sorted(result.utilisation or 0 for result in assess(ship).checks)

    rng = random.Random(seed)
    old, new = random_revision(rng), random_revision(rng)
    blend = differences(old, new).blend
    assert utilisations(blend.given(set())) == pytest.approx(utilisations(old), abs=1e-9)
    assert utilisations(blend.given(blend.numbers)) == pytest.approx(utilisations(new), abs=1e-9)


US = {
    ("ft", 0.3048): "length breadth depth draught x path radius wave_head level air_pipe_head",
    ("in", 25.4): "thickness width corrosion first spacing at web_frame_spacing",
    ("kip", 4.4482216152605): "still_water_shear",
    ("psi", 6.894757293168): "vapour_pressure",
    ("lb/ft3", 0.01601846337396): "density",
}


def in_us_units(tree, figures, key=None):
    if isinstance(tree, dict):
        keys = {name: None if name == "at" and "name" in tree else name for name in tree}
        return {name: in_us_units(value, figures, keys[name]) for name, value in tree.items()}
    if isinstance(tree, list):
        return [in_us_units(value, figures, key) for value in tree]
    for (unit, size), keys in US.items():
        if key in keys.split():
            return f"{tree / size:.{figures}g} {unit}"
    return tree


@pytest.mark.parametrize("figures", [4, 5, 7])
def test_a_failing_tanker_put_into_us_units_is_unchanged_and_no_worse(figures):
    tanker = yaml.safe_load((ROOT / "examples" / "tanker-b.yaml").read_text())
    del tanker["sections"][0]["holds"], tanker["load_cases"][3]["temperature"]["along"]
    tanker["criteria"] = ["biaxial-plate-strength", "slenderness"]
    comparison = compared(tanker, in_us_units(tanker, figures))
    assert (comparison.changes, comparison.outcome) == ([], "no-worse")
    assert {check.change for check in comparison.checks} <= {"same"}
