import hashlib
import io
import json
import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

from hullcheck.engine import InputError, assess, from_dict, load, to_dict, write
from hullcheck.engine.report.document import Report
from tests.engine.report.ships import NAMES, oddly_named, picture, plates, save, skip_without_pango


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    skip_without_pango()
    folder = tmp_path_factory.mktemp("pdf")
    (folder / "logo.png").write_bytes(picture())
    ship = oddly_named() | {"criteria": ["biaxial-plate-strength"]}
    ship["report"] = {"office": "The office", "logo": "logo.png", "document": "D-17"}
    assessment = assess(load(save(ship, folder / "ship.yaml")))
    reader = PdfReader(io.BytesIO(Report(assessment).pdf()))
    return assessment, reader, [" ".join(page.extract_text().split()) for page in reader.pages]


def test_page_one_answers_the_question(made):
    _, reader, pages = made
    for expected in ("FAIL", "{{ 7*7 }} Ωμέγα", "2.44", "1 failed", "Prepared", "Approved"):
        assert expected in pages[0]
    assert len(reader.pages[0].images) == 1
    assert NAMES["ship"] in reader.metadata.title


def test_every_page_is_a4_numbered_and_headed(made):
    _, reader, pages = made
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    for n, page in enumerate(pages, 1):
        assert f"Page {n} of {len(pages)}" in page and "The office" in page and "D-17" in page


def test_bookmarks_and_contents_lead_to_the_chapters(made):
    _, reader, pages = made
    marks = [mark for mark in reader.outline if not isinstance(mark, list)][2:]
    assert len(marks) == 6
    for mark in marks:
        assert mark.title.split()[-1] in pages[reader.get_destination_page_number(mark)]
    links = {note.get_object().get("/Dest") for note in reader.pages[1]["/Annots"]}
    assert {"findings", "basis", "record"} <= links <= {None, *reader.named_destinations}


def test_it_is_pdf_a_3_with_inputs_and_results_attached(made):
    assessment, reader, pages = made
    xmp = reader.root_object["/Metadata"].get_data()
    assert b'part="3"' in xmp and "/OutputIntents" in reader.root_object
    attached = {name: content for name, (content,) in reader.attachments.items()}
    assert attached.keys() == {"ship.yaml", "logo.png", "results.json"}
    assert attached["ship.yaml"] == assessment.ship.inputs[0].path.read_bytes()
    assert json.loads(attached["results.json"]) == to_dict(assessment)
    assert all(hashlib.sha256(content).hexdigest() in pages[-1] for content in attached.values())
    assert f"hullcheck {to_dict(assessment)['program_version']}" in pages[-1]


def command(folder, *arguments, before="pass", **environment):
    code = f"import sys; {before}; from hullcheck.engine.cli import main; main()"
    return subprocess.run(
        [sys.executable, "-c", code, "check", save(plates(), folder / "ship.yaml"), *arguments],
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        text=True,
    )


def test_the_same_input_gives_the_same_bytes(tmp_path):
    skip_without_pango()
    for seed in "12":
        outputs = ("-o", f"{seed}.pdf", "-o", f"{seed}.html", "--units", "us")
        command(tmp_path, *outputs, PYTHONHASHSEED=seed, SOURCE_DATE_EPOCH="86400")
    for kind in ("pdf", "html"):
        assert (tmp_path / f"1.{kind}").read_bytes() == (tmp_path / f"2.{kind}").read_bytes()
    first = PdfReader(tmp_path / "1.pdf").pages[0]
    assert list(first.mediabox[2:]) == [612, 792] and "1970-01-02" in first.extract_text()


def test_without_pango_all_else_works(tmp_path):
    no_libraries = "import cffi; cffi.FFI.dlopen = lambda *_: open('no such library')"
    refused = command(tmp_path, "-o", "r.pdf", before=no_libraries)
    assert refused.returncode == 2 and "Traceback" not in refused.stderr and not refused.stdout
    assert all(advice in refused.stderr for advice in ("apt install", "brew install", "MSYS2"))
    assert command(tmp_path, "-o", "r.html", "-o", "r.xlsx", before=no_libraries).returncode == 0
    assert {path.name for path in tmp_path.glob("r.*")} == {"r.html", "r.xlsx"}


def test_nothing_is_fetched(tmp_path):
    skip_without_pango()
    (tmp_path / "other.png").write_bytes(picture())
    (tmp_path / "report.html").write_text(f'<img src="{(tmp_path / "other.png").as_uri()}">')
    with pytest.raises(InputError, match="fetches none"):
        write(assess(from_dict(plates())), tmp_path / "r.pdf", templates=tmp_path)
