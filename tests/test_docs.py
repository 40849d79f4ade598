"""The manual's links lead somewhere, its ship files load and its Python runs."""

import re

import pytest

from hullcheck.engine import load
from tests.helpers import ROOT
from tests.write_docs import DOCS, criteria_pages

PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def blocks(language):
    return [
        pytest.param(text, id=f"{page.stem}-{n}")
        for page in PAGES
        for n, text in enumerate(
            re.findall(f"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
        )
    ]


def test_the_criteria_pages_are_current():
    written = {f"criteria/{p.name}": p.read_text(encoding="utf-8") for p in DOCS.glob("criteria/*")}
    assert written == criteria_pages(), "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in DOCS.glob("*.md") if f"docs/{page.name}" not in readme] == []


@pytest.mark.parametrize(
    "text",
    [b for b in blocks("yaml") if b.values[0].startswith("format:") and "file:" not in b.values[0]],
)
def test_whole_ship_files_load(text, tmp_path):
    (tmp_path / "ship.yaml").write_text(text, encoding="utf-8")
    assert load(tmp_path / "ship.yaml").format == 1


@pytest.mark.parametrize("text", blocks("python"))
def test_python_runs(text, tmp_path, monkeypatch, capsys):
    (tmp_path / "ship.yaml").write_bytes((ROOT / "examples" / "starter.yaml").read_bytes())
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    exec(text, {})
    assert capsys.readouterr().out
