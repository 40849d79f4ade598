import json
import os
import re
import shutil
import subprocess
import sys
from importlib import metadata

import numpy as np
import pytest

from hullcheck.engine import assess, from_dict, load, to_dict
from hullcheck.engine.plugin import (
    Buckled,
    Check,
    Criterion,
    Outcome,
    Quantity,
    Settings,
    Step,
    Value,
    registry,
)
from tests.helpers import CASES, ROOT, assert_worked, one, select

PLATE = {"name": "P", "length": 2400, "breadth": 600, "thickness": 12, "material": "A"}
LOADS = [{"name": "a", "sigma_x": 10, "pressure": 100}, {"name": "b", "sigma_x": 20}]
SHIP = {"format": 1, "criteria": ["trial", "plating-stress"], "plates": [PLATE | {"loads": LOADS}]}


def criterion(on_plates, **changes):
    declared = {
        "id": "trial",
        "title": "Trial",
        "version": 1,
        "source": "None",
        "description": "",
        "validity": "",
        "settings": Settings,
        "checks": (Check(id="c", title="C", quantity=Quantity.STRESS, clause=""),),
        "values": (Value("v", "v", Quantity.PRESSURE, "V", least=True),),
    }
    return Criterion(**declared | changes, on_plates=on_plates)


@pytest.fixture
def install(monkeypatch):
    def install(*plugins):
        entries = []
        for plugin in plugins:
            name = f"plugin_{id(plugin)}"
            monkeypatch.setattr(sys.modules["builtins"], name, plugin, raising=False)
            target = plugin if isinstance(plugin, str) else f"builtins:{name}"
            entries.append(metadata.EntryPoint("trial", target, registry.GROUP))
        known = registry._entry_points() | {"trial": entries}
        monkeypatch.setattr(registry, "_entry_points", lambda: known)
        registry._load.cache_clear()

    return install


def giving(**outcome):
    def on_plates(context):
        yield Outcome(
            "c", context.plates, **{"demand": context.plates.sigma_x, "capacity": 40} | outcome
        )

    return criterion(on_plates)


def overwrite(context):
    context.plates.sigma_x[:] = 0
    return []


@pytest.mark.parametrize(
    ("plugins", "words"),
    [
        (["no_such_module:X"], "ModuleNotFoundError"),
        ([object()], "does not name a Criterion"),
        ([giving(), giving()], "provide this id"),
        ([criterion(list, id="other")], "its id is 'other'"),
        (
            [
                criterion(
                    list,
                    checks=(
                        Check(
                            id="c",
                            title="",
                            quantity=Quantity.STRESS,
                            clause="",
                            steps=(Step("demand", "x"),),
                        ),
                    ),
                )
            ],
            "uses x",
        ),
        ([criterion(list, version="1")], "whole number"),
        ([criterion(list, assumptions="One.")], "tuple of sentences"),
        ([criterion(lambda context: 1 / 0)], "ZeroDivisionError"),
        ([criterion(lambda context: sys.exit(0))], "SystemExit"),
        ([criterion(lambda context: [3])], "not an Outcome"),
        ([criterion(lambda context: context.cylinder)], "holds no cylinder"),
        ([criterion(overwrite)], "read-only"),
        ([giving(values={"w": 1})], "does not declare"),
        ([giving(demand=np.ones((3, 3)))], "ValueError"),
        ([giving(demand=[[1], [np.nan]])], "finite"),
        ([giving(demand=[[1], [-300]])], "finite"),
        ([giving(capacity=0)], "finite"),
        ([giving(capacity=np.inf)], "finite"),
        ([giving(errors={"Did not converge.": [[True], [False]]})], "Did not converge."),
    ],
)
def test_a_broken_plugin_gives_errors_and_hides_nothing(install, plugins, words):
    install(*plugins)
    assessment = assess(from_dict(SHIP))
    result = one(assessment, criterion="trial")
    assert (assessment.verdict, result.status, result.utilisation) == ("incomplete", "error", None)
    assert words in result.notes[0]
    assert one(assessment, check="combined-stress").demand > 100
    json.dumps(to_dict(assessment), allow_nan=False)


def test_the_worst_case_governs_and_a_least_value_is_the_least(install):
    install(giving(values={"v": [[0.001], [0.002]]}))
    result = one(assess(from_dict(SHIP)), criterion="trial")
    assert (result.load_case, result.demand, result.utilisation, result.margin) == (
        "b",
        20,
        0.5,
        0.5,
    )
    assert result.values == {"v": 1}
    every = select(assess(from_dict(SHIP), all_cases=True), criterion="trial")
    assert [(r.load_case, r.values["v"]) for r in every] == [("a", 1), ("b", 2)]


@pytest.mark.parametrize(("capacity", "status"), [(20, "pass"), (np.nextafter(20, 0), "fail")])
def test_the_limit_is_one_unrounded(install, capacity, status):
    install(giving(capacity=capacity))
    assert assess(from_dict(SHIP)).verdict == status


def test_an_unassessed_case_outranks_a_pass_and_is_noted_on_a_failure(install):
    gap = {"Add data.": [[True], [False]]}
    install(giving(not_assessed=gap))
    result = one(assess(from_dict(SHIP)), criterion="trial")
    assert (result.status, result.load_case, result.notes) == ("not-assessed", "a", ("Add data.",))
    install(giving(not_assessed=gap, capacity=1))
    result = one(assess(from_dict(SHIP)), criterion="trial")
    assert result.status == "fail"
    assert "could not be checked" in result.notes[0]


def test_past_buckling_is_a_failure_whatever_the_formula_gives(install):
    install(giving(demand=-5, buckled=Buckled([[True], [True]], [[30], [30]], 30, "Buckled.")))
    result = one(assess(from_dict(SHIP)), criterion="trial")
    assert (result.status, result.demand, result.notes) == ("fail", 30, ("Buckled.",))


def test_the_example_plugin_installs_and_runs(tmp_path):
    source = shutil.copytree(ROOT / "examples" / "deflection-criterion", tmp_path / "source")
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation"]
    subprocess.run([*pip, "--target", tmp_path / "site", source], check=True, capture_output=True)
    (tmp_path / "ship.json").write_text(json.dumps(SHIP | {"criteria": ["plate-deflection"]}))
    subprocess.run(
        [sys.executable, "-m", "hullcheck.engine.cli", "check", "ship.json", "-o", "out.json"],
        check=True,
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
    )
    (result,) = json.loads((tmp_path / "out.json").read_text())["checks"]
    rigidity = 206e3 * 12**3 / (12 * (1 - 0.3**2))
    assert result["demand"] == pytest.approx(0.1 * 600**4 / (384 * rigidity))
    assert (result["capacity"], result["unit"], result["values"]) == (3, "mm", {"pressure": 100})


@pytest.mark.parametrize("id", registry.expand(registry.SETS))
def test_every_built_in_criterion_declares_itself_fully(id):
    found = registry.find(id)
    assert all((found.title, found.source, found.description, found.validity, found.needs))
    assert all(check.clause and check.advice and check.steps for check in found.checks)
    assert len({value.symbol for value in found.values}) == len(found.values)


@pytest.mark.parametrize(
    "path", [*CASES.glob("*.yaml"), *(ROOT / "examples").glob("*.yaml")], ids=lambda path: path.stem
)
def test_every_formula_shown_gives_the_computed_value(path):
    assessment = assess(load(path), only=registry.SETS)
    assert not assessment.count("error")
    assert_worked(assessment)


def test_the_engine_and_the_criteria_meet_only_at_the_contract():
    def imports(folder):
        text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / folder).rglob("*.py"))
        return set(
            re.findall(r"^\s*(?:from|import) ((?:hullcheck|engine|criteria)[\w.]*)", text, re.M)
        )

    assert not imports("engine")
    outside = {name for name in imports("criteria") if not name.startswith("hullcheck.criteria")}
    assert outside == {"hullcheck.engine.plugin"}


def test_a_plain_check_loads_no_heavy_library():
    program = (
        "import sys; from hullcheck.engine import assess, cli, load;"
        "assess(load(sys.argv[1]), only=['core', 'iacs', 'pressure-hull']);"
        "print({'scipy', 'weasyprint', 'openpyxl', 'ruamel'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", program, CASES / "barge.yaml"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "set()\n"


def test_the_criterion_in_the_manual_runs(install):
    source = re.search(r"(?s)```py\n(.*?)```", (ROOT / "docs/plugins.md").read_text("utf-8"))[1]
    exec(source.replace("office-stress", "trial"), names := {})
    install(names["CRITERION"])
    assessment = assess(from_dict(SHIP), only=["trial"])
    assert one(assessment).utilisation == pytest.approx(20 / (0.8 * 235))
    assert_worked(assessment)
