"""Writes the pages of docs/ that are generated: the criteria and the validation chapter."""

from hullcheck.engine.output.explain import explain, markdown_table
from hullcheck.engine.plugin import registry
from tests.helpers import ROOT
from tests.validation.chapter import chapter_pages

DOCS = ROOT / "docs"
GENERATED = "<!-- Written by `make docs` from {}; edit that, not this page. -->\n"


def criteria_pages():
    """By path below docs/."""
    pages, rows = {}, []
    for name, ids in registry.SETS.items():
        for id in ids:
            criterion = registry.find(id)
            pages[f"criteria/{id}.md"] = (
                GENERATED.format("the criterion's declaration")
                + explain(criterion, formulas=False)
                + f"\n`hullcheck explain {id}` also lists the formulas.\n"
            )
            rows.append((f"`{name}`", f"[`{id}`]({id}.md)", criterion.title, criterion.needs))
    pages["criteria/README.md"] = (
        GENERATED.format("the criteria's declarations")
        + "# Criteria\n\nA ship file selects sets or single criteria under `criteria`, and changes"
        " their limits under `settings`. A set never gains members.\n\n"
        + markdown_table(("Set", "Criterion", "What it checks", "It needs"), rows)
        + "\n"
    )
    return pages


def validation_pages():
    pages = chapter_pages()
    pages["validation.md"] = GENERATED.format("tests/validation") + pages["validation.md"]
    return pages


if __name__ == "__main__":
    pages = criteria_pages() | validation_pages()
    for stale in (*DOCS.glob("criteria/*.md"), *DOCS.glob("plots/*.svg")):
        stale.unlink()
    for name, text in pages.items():
        (DOCS / name).parent.mkdir(exist_ok=True)
        (DOCS / name).write_text(text, encoding="utf-8")
