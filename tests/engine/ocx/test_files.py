import re
import time

import pytest
import typer
from typer.testing import CliRunner

from hullcheck.engine import load
from hullcheck.engine.cli.import_ocx import import_ocx
from hullcheck.engine.ocx import document
from hullcheck.engine.ocx.importer import import_section
from hullcheck.engine.problems import InputError
from tests.engine.ocx.models import Model, Result, tag, value


def run(*arguments):
    app = typer.Typer()
    app.command()(import_ocx)
    return CliRunner().invoke(app, list(map(str, arguments)))


def test_command_writes_a_ship_file_and_lists_its_notes(tmp_path):
    ship = tmp_path / "ship.yaml"
    result = run(Model().barge().write(tmp_path), "--x", "5", "-o", ship)
    assert result.exit_code == 0
    assert "5 panels, 38 longitudinals in the half" in result.output
    assert load(ship).sections[0].x == 5000
    for text in (result.output, ship.read_text()):
        assert "Guessed: moulded lines are the plates' mid-lines" in text


def test_command_keeps_an_existing_file_unless_forced(tmp_path):
    model, ship = Model().box().write(tmp_path), tmp_path / "ship.yaml"
    ship.write_text("mine")
    assert "--force" in str(run(model, "-o", ship).exception)
    assert isinstance(run(model, "--x", "50", "-o", ship, "--force").exception, InputError)
    assert ship.read_text() == "mine"
    assert run(model, "-o", ship, "--force").exit_code == 0
    assert load(ship).sections


def test_command_never_writes_over_the_model(tmp_path):
    model = Model().box().write(tmp_path).rename(tmp_path / "model.yaml")
    before = model.read_bytes()
    assert isinstance(run(model, "-o", model, "--force").exception, InputError)
    assert model.read_bytes() == before
    assert ".yaml" in str(run(model, "-o", tmp_path / "ship.pdf").exception)


@pytest.mark.parametrize(
    ("position", "x"), [("4,5", 4.5), ("5000 mm", 5), ("10 ft", 3.048), ("fr7", 4.2), (None, 4.5)]
)
def test_positions(tmp_path, position, x):
    model = Model().box()
    frame = tag("RefPlane", value("ReferenceLocation", 4200), id="FR7", name="X4.2")
    model.extra.append(tag("CoordinateSystem", tag("XRefPlanes", frame)))
    assert Result(model, tmp_path, position).section["x"] == x


@pytest.mark.parametrize(
    ("position", "message"), [("120", "runs from x = 0 to 12 m"), ("aft", "name of a frame")]
)
def test_bad_positions(tmp_path, position, message):
    with pytest.raises(InputError, match=message):
        import_section(Model().box().write(tmp_path), position)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings(tmp_path, encoding):
    model = Model().box(deck="Палуба")
    assert import_section(model.write(tmp_path, encoding)) == import_section(model.write(tmp_path))


@pytest.mark.parametrize(
    "name",
    [
        "NO",
        "1.10",
        "a: b # c",
        '"\\',
        "{x}, [y]",
        "*a &b !c",
        "甲板 🚢",
        "Bottom",
        "x\nformat: 2",
        "x\u2028y\x85z",
    ],
)
def test_names_stay_names(tmp_path, name):
    model = Model()
    model.material(name, 460)
    result = Result(model.box(deck=name, webs=(), material=name), tmp_path)
    deck = next(panel for panel in result.ship.sections[0].panels if panel.role == "deck")
    assert deck.name.removesuffix(" deck") == " ".join(name.split())
    assert result.ship.material(deck.material).yield_stress == 460
    head = result.text[: result.text.index("\nformat: 1")]
    assert all(line.startswith("#") for line in head.splitlines())


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not well-formed"),
        (b"<ocxXML>\n<Vessel>\n</ocxXML>", ":3: this is not well-formed"),
        (b"<html/>", "not an OCX model"),
        (b"PK\x03\x04", "unpack it"),
        (b'<?xml version="1.0" encoding="nonesuch"?><ocxXML/>', "encoding"),
        (b"<ocxXML><Vessel/></ocxXML>", "no plating"),
        (b'<!DOCTYPE ocxXML [<!ENTITY a "b">]><ocxXML>&a;</ocxXML>', "DOCTYPE"),
    ],
)
def test_what_is_not_a_model(tmp_path, content, message):
    path = tmp_path / "model.3docx"
    path.write_bytes(content)
    with pytest.raises(InputError, match=message):
        import_section(path)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        import_section(tmp_path / "absent.3docx")


def test_an_external_entity_is_never_read(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("kept to itself")
    path = tmp_path / "model.3docx"
    path.write_text(f'<!DOCTYPE a [<!ENTITY e SYSTEM "{other.as_uri()}">]><ocxXML>&e;</ocxXML>')
    with pytest.raises(InputError, match="DOCTYPE") as caught:
        import_section(path)
    assert "kept to itself" not in str(caught.value)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (lambda: "<a>" * 101 + "</a>" * 101, "100 levels"),
        (lambda: "<a/>" * 2_000_001, "2,000,000 elements"),
        (lambda: f'<a b="{"c" * 6_000_000}"/>', "4 MB"),
        (lambda: "<a " + " ".join(f'b{n}=""' for n in range(51)) + "/>", "50 attributes"),
        (lambda: "<Plate/>" * 100_001, "100,000 plates"),
    ],
)
def test_limits_refuse_quickly(tmp_path, body, message):
    path = tmp_path / "model.3docx"
    path.write_text(f"<ocxXML>{body()}</ocxXML>")
    start = time.process_time()
    with pytest.raises(InputError, match=message):
        import_section(path)
    assert time.process_time() - start < 3


def test_limit_on_size(tmp_path):
    path = tmp_path / "model.3docx"
    with path.open("wb") as file:
        file.truncate(150_000_001)
    with pytest.raises(InputError, match="150 MB"):
        import_section(path)


def test_limit_on_geometry(tmp_path, monkeypatch):
    monkeypatch.setattr(document, "MAX_POINTS", 100)
    with pytest.raises(InputError, match="100 points"):
        import_section(Model().box().write(tmp_path))


def test_any_one_spoilt_value_gives_a_refusal_or_a_file(tmp_path):
    model = Model()
    model.panel("Bilge", "SHELL", [model.curved((9, 0), (9.707, 0.293), (10, 1))])
    model.panel(
        "Deck", "DECK", [model.strip((0, 1), (10, 1))], [model.longitudinal((2, 1), (0, -1))]
    )
    model.web(3)
    text, path, ship = model.text(), tmp_path / "model.3docx", tmp_path / "ship.yaml"
    written = 0
    for n, match in enumerate(re.finditer(r'(?<==")[^"]*(?=")', text)):
        spoilt = ("", "NaN", "0", "-1", "1e300", "0 0 0")[n % 6]
        path.write_text(text[: match.start()] + spoilt + text[match.end() :])
        try:
            imported = import_section(path, "5")
        except InputError:
            continue
        if imported.sound:
            ship.write_text(imported.text)
            written += len(load(ship).sections)
    assert written > 100


def test_a_file_that_does_not_load_says_what_to_mend(tmp_path):
    model, ship = Model(), tmp_path / "ship.yaml"
    model.panel("Deck", "DECK", [model.strip((-3, 1), (3, 1))])
    result = run(model.write(tmp_path), "-o", ship)
    assert result.exit_code == 3
    assert "To mend" in result.output
    assert "# - To mend" in ship.read_text()
