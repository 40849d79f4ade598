import csv
import json
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml

from hullcheck.engine import assess, load, to_dict
from hullcheck.engine.output import numbers
from tests.helpers import CASES, ROOT

EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))


def test_the_starter_passes_and_runs_all_five_core_criteria(run):
    assert run("init")[0] == 0
    status, printed = run("check", "ship.yaml", "-o", "out.json")
    assert status == 0
    assert len(printed.splitlines()) <= 24
    found = {row["criterion"] for row in json.loads(Path("out.json").read_text())["checks"]}
    assert len(found) == 11
    assert run("init")[0] == 2


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_is_written_and_judged_without_warnings(run, path):
    run("init", path.stem, "-o", "ship.yaml")
    assessment = assess(load("ship.yaml"))
    assert assessment.verdict == ("fail" if path.stem == "tanker-b" else "pass")
    assert not assessment.warnings


def test_exit_statuses(run, monkeypatch):
    assert run("check", CASES / "bottom-plating.yaml")[0] == 0
    assert run("check", CASES / "biaxial-plate.yaml")[0] == 1
    assert run("check", "missing.yaml")[0] == 2
    assert run("check", CASES / "barge.yaml", "--only", "thermal")[0] == 2
    assert run("check", CASES / "barge.yaml", "--units", "furlongs")[0] == 2
    assert run("check", CASES / "barge.yaml", "--only", "deckhouse-participation")[0] == 3
    monkeypatch.setattr("hullcheck.engine.output.terminal.show", lambda *_, **__: 1 / 0)
    assert run("check", CASES / "barge.yaml")[0] == 4


def test_criteria_left_out_are_named_with_the_verdict(run):
    status, printed = run("check", CASES / "barge.yaml", "--only", "thermal-stress", "-o", "o.json")
    assert status == 0
    assert "Left out: stiffener-tilt" in next(
        s for s in printed.splitlines() if s.startswith("PASS")
    )
    assert len(json.loads(Path("o.json").read_text())["left_out"]) == 4


def test_bad_input_touches_no_output_and_an_input_is_never_written_over(run):
    Path("old.json").write_text("kept")
    Path("bad.yaml").write_text("format: 1\nsectons: []\n")
    status, printed = run("check", "bad.yaml", "-o", "old.json")
    assert (status, Path("old.json").read_text()) == (2, "kept")
    assert printed == "bad.yaml:2: sectons: unknown key 'sectons'; did you mean 'sections'?\n"
    Path("ship.json").write_text('{"format": 1}')
    for target in ("ship.json", "out.doc", "nowhere/out.json"):
        assert run("check", "ship.json", "-o", "new.csv", "-o", target)[0] == 2
    assert sorted(path.name for path in Path().iterdir()) == ["bad.yaml", "old.json", "ship.json"]


def test_json_has_the_keys_and_units_of_the_contract(run):
    shutil.copy(CASES / "barge.yaml", ".")
    run("check", "barge.yaml", "-o", "out.json")
    saved = json.loads(Path("out.json").read_text())
    assert saved == to_dict(assess(load("barge.yaml")))
    assert saved["sections"][0]["inertia"] == pytest.approx(11.685, rel=0.003)
    row = next(r for r in saved["checks"] if r["element"] == "Midship/Bottom/plate 3 port")
    assert row["position"] == pytest.approx([1.5, 0])
    keys = "criterion check element kind section panel side position load_case status demand"
    assert " ".join(row) == keys + " capacity unit utilisation margin values notes"


@pytest.mark.parametrize("name", ["[bold]<b>{{ 1 }}", "=1+1", "Πλοίο Корабль 船"])
def test_a_name_stays_that_text(run, name):
    data = yaml.safe_load((CASES / "biaxial-plate.yaml").read_text())
    data["plates"][0]["name"] = name
    Path("ship.json").write_text(json.dumps(data, ensure_ascii=False), encoding="utf-8")
    assert name in run("check", "ship.json", "-o", "out.csv")[1]
    (row,) = csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["element"] == "'" * name.startswith("=") + name


def test_a_failure_never_prints_as_one():
    assert [numbers.utilisation(u) for u in (0.999, 1, 1.0001)] == ["1.00", "1.00", "1.01"]
    assert numbers.margin(1.0001) == "-0.1 %"


def test_criteria_and_explain(run):
    assert "ring-stiffened-shell" in run("criteria")[1]
    assert "0.9 (ours)" in run("explain", "thermal-stress")[1]
    assert "did you mean 'thermal-stress'" in run("explain", "thermal-stres")[1]


def test_the_schema_accepts_every_ship_and_no_misspelt_key(run):
    validator = jsonschema.Draft202012Validator(json.loads(run("schema")[1]))
    validator.check_schema(validator.schema)
    for path in (*EXAMPLES, *CASES.glob("*.yaml")):
        validator.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    assert not validator.is_valid({"format": 1, "ship": {"lenght": 100}})
