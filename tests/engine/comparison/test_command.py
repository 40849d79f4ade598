"""hullcheck compare, as a user runs it."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

from tests.engine.comparison.revisions import barge, revised
from tests.helpers import ROOT

needs_git = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def save(name, ship):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(yaml.dump(ship))
    return name


def git(*arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)


def thinned(moment=60_000):
    return revised(barge(moment), bottom={"thickness": 8})


def test_exit_statuses(run):
    sound, weak = save("sound.yaml", barge(60_000)), save("weak.yaml", thinned())
    unloaded = save("unloaded.yaml", barge() | {"load_cases": []})
    assert run("compare", sound, weak)[0] == 1
    assert run("compare", weak, sound)[0] == 0
    assert run("compare", sound, unloaded)[0] == 3
    status, printed = run("compare", weak, weak)
    assert status == 0
    assert "No input has changed" in printed
    assert "still failing. Verdict fail -> fail" in printed


def test_json(run):
    run("compare", save("a.yaml", barge(60_000)), save("b.yaml", thinned()), "-o", "c.json")
    result = json.loads(Path("c.json").read_text())
    assert result["changes"] == [
        {
            "text": "Bottom: 10 -> 8 mm",
            "action": "changed",
            "key": ["sections", "Box", "panels", "Bottom", "thickness"],
            "section": "Box",
            "panel": "Bottom",
            "old": 10,
            "new": 8,
            "unit": "mm",
            "loosens": False,
        }
    ]
    failure = next(check for check in result["checks"] if check["change"] == "new-failure")
    (cause,) = failure["causes"]
    assert cause["changes"] == [0]
    assert cause["effect"] == pytest.approx(failure["new_utilisation"] - failure["old_utilisation"])
    old, new = (result["sections"][0][age]["mass_per_length"] for age in ("old", "new"))
    assert old - new == pytest.approx(10 * 0.002 * 7.85)


def test_reports_hold_both_drawings_and_keep_names_as_text(run):
    name = "<b>{{ 7*7 }}</b>"
    new = revised(thinned(), side={"name": name}) | {"criteria": ["core"]}
    files = save("a.yaml", barge(60_000)), save("b.yaml", new)
    _, printed = run("compare", *files, "-o", "c.html", "-o", "c.pdf", "--units", "us")
    html = Path("c.html").read_text()
    assert name in printed
    assert name not in html
    assert "&lt;b&gt;{{ 7*7 }}" in html
    assert "Bottom: 0.3937 → 0.315 in" in html
    assert 'aria-label="Box, old"' in html
    assert 'aria-label="Box, new"' in html
    assert Path("c.pdf").read_bytes().startswith(b"%PDF")


def test_a_saved_result_as_the_old_revision(run):
    run("check", save("a.yaml", barge(60_000)), "-o", "a.json")
    status, printed = run("compare", "a.json", save("b.yaml", thinned()), "-o", "c.html")
    assert status == 1
    assert "no causes" in printed
    assert run("compare", "b.yaml", "a.json")[0] == 2
    assert run("compare", "a.json", "b.yaml", "-o", "a.json")[0] == 2
    Path("bad.json").write_text('{"format": 1, "checks": [3]}')
    assert run("compare", "bad.json", "b.yaml")[0] == 2
    Path("ship.json").write_text(json.dumps(barge(60_000)))
    assert "Bottom: 10 -> 8 mm" in run("compare", "ship.json", "b.yaml")[1]


def test_bad_usage_and_the_problems_of_both_files(run):
    good = save("a.yaml", barge())
    assert run("compare", good)[0] == 2
    assert run("compare", good, good, "--since", "HEAD")[0] == 2
    assert run("compare", good, good, "-o", "c.csv")[0] == 2
    bad = [save(f"{n}.yaml", revised(barge(), deck={"thickness": -n})) for n in (1, 2)]
    status, printed = run("compare", *bad, "-o", "c.json")
    assert status == 2
    assert all(name in printed for name in bad)
    assert not Path("c.json").exists()


@pytest.fixture
def repository(run):
    git("init")
    Path("loads.csv").write_text(
        "name,length,breadth,thickness,material,sigma_x\nP,2000,400,10,A,200\n"
    )
    save("hull/ship.yaml", {"format": 1, "plates": {"file": "../loads.csv"}})
    git("add", ".")
    git("commit", "-m", "First")


@needs_git
@pytest.mark.usefixtures("repository")
def test_since_brings_the_tables_of_that_revision(run, monkeypatch):
    assert run("compare", "--since", "HEAD", "hull/ship.yaml")[0] == 0
    Path("loads.csv").write_text(Path("loads.csv").read_text().replace(",200\n", ",220\n"))
    monkeypatch.chdir("hull")
    # As in a git hook.
    monkeypatch.setenv("GIT_DIR", ".git")
    status, printed = run("compare", "--since", "HEAD", "ship.yaml")
    assert status == 1
    assert "200 -> 220 MPa" in printed
    assert "ship.yaml at HEAD" in printed


@needs_git
@pytest.mark.usefixtures("repository")
@pytest.mark.parametrize(
    "revision", ["nowhere", "--output=made", "-h", "", "HEAD\nHEAD", "HEAD:hull"]
)
def test_a_revision_is_data(run, revision):
    status, printed = run("compare", f"--since={revision}", "hull/ship.yaml")
    assert status == 2
    assert "git knows no commit" in printed
    assert not list(Path().rglob("made"))


@needs_git
@pytest.mark.usefixtures("repository")
def test_since_says_what_the_revision_lacks(run):
    status, printed = run("compare", "--since", "HEAD", save("later.yaml", barge()))
    assert status == 2
    assert "HEAD:later.yaml: is not in that revision" in printed


@needs_git
def test_since_outside_a_repository(run, monkeypatch, tmp_path):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    status, printed = run("compare", "--since", "HEAD", save("a.yaml", barge()))
    assert status == 2
    assert "needs a git repository" in printed


def test_the_two_tankers_tell_their_story_on_one_screen(run):
    files = (ROOT / "examples" / f"{name}.yaml" for name in ("tanker", "tanker-b"))
    status, printed = run("compare", *files, "-o", "c.json")
    result = json.loads(Path("c.json").read_text())
    assert (status, result["old"]["verdict"], result["new"]["verdict"]) == (1, "pass", "fail")
    assert len(printed.splitlines()) <= 30
    touched = {change["panel"] for change in result["changes"]}
    failures = [check for check in result["checks"] if check["change"] == "new-failure"]
    assert touched.isdisjoint(check["panel"] for check in failures)
    for check in failures:
        assert any(cause["text"].startswith("Deck: 15.5 ->") for cause in check["causes"][:2])


def test_the_terminal_repeats_the_warnings_of_the_new_revision(run):
    stray = barge() | {"settings": {"panel-buckling": {"allowable": 0.9}}}
    _, printed = run("compare", save("old.yaml", barge()), save("new.yaml", stray))
    assert "which 'criteria' does not select" in printed
