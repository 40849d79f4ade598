"""What the report says and draws, read from its HTML."""

import itertools
import re
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

from hullcheck.engine import InputError, assess, from_dict, load, write
from hullcheck.engine.plugin import Chart, Quantity, Series, registry
from hullcheck.engine.report.chapters.response import stresses
from hullcheck.engine.report.document import Report
from hullcheck.engine.report.drawing.chart import chart_figure
from hullcheck.engine.report.drawing.scantlings import scantling_figure
from hullcheck.engine.report.drawing.utilisation import BANDS, element_bands
from hullcheck.engine.report.grouping import extent, failure_groups
from hullcheck.engine.response.batches import batches
from hullcheck.engine.structure.section import structure_of
from tests.engine.report.printed import words
from tests.engine.report.ships import NAMES, barge, oddly_named, picture, plates, save
from tests.helpers import ROOT, box

ONLY = "biaxial-plate-strength"


def said(ship, system="si", **options):
    return words(Report(assess(from_dict(ship), **options), system).page("pdf"))


def test_a_failing_ship():
    text = said(barge())
    first_page = text.partition("Prepared")[0]
    assert re.search(r"Test barge Revision A .* FAIL 3 of \d+ checks fail", first_page)
    assert "3 failed 0 waived 0 not assessed" in first_page
    assert re.search(r"F1 2\.44 Collapse of the plating.*F2 2\.20.*F3 2\.20", text)
    assert "What would pass Midship/Centre bulkhead: 10 → 16 mm" in text
    # The wave moment and the inertia are those in the head of the case file.
    for expected in ("270,918", "11.6", "Fatigue", "Torsion", "Slamming", "Transverse strength"):
        assert expected in text
    assert "biaxial-plate-strength permissible 0.9 ours" in text
    assert "it needs a deckhouse" in text


def test_us_units():
    text = said(barge(), "us", only=[ONLY])
    assert "328.1 ft" in text and "34.08" in text and "In lbf and in" in text
    assert "MPa" not in text


def test_what_was_left_out_or_waived_stands_with_the_verdict():
    waiver = {"criterion": ONLY, "check": "ultimate", "section": "Midship", "utilisation": 3}
    waiver |= {"panel": "Centre bulkhead", "position": [0, 4], "reason": "Why", "accepted_by": "Us"}
    text = said(barge(waivers=[waiver, waiver | {"check": "other"}]), only=[ONLY])
    first_page = text.partition("Prepared")[0]
    assert "1 waived" in first_page and "Left out of this run: thermal-stress" in first_page
    assert "Waivers applied: W1" in first_page and "Waivers unmatched: W2" in first_page
    assert "Why Accepted by Us" in text


@pytest.mark.parametrize(
    ("ship", "reason"),
    [({"format": 1}, "Nothing was checked"), (barge(load_cases=[]), "add load_cases")],
)
def test_what_was_not_checked_is_no_pass(ship, reason):
    text = said(ship)
    assert "INCOMPLETE" in text and reason in text and "PASS" not in text


def test_gaugings():
    gaugings = [{"panel": "Deck", "side": "port", "thickness": 11.7}]
    text = said(barge(gaugings=gaugings), only=["thermal-stress"])
    assert re.search(r"Deck / strake 1 port Midship; 1 reading 13 11.7 1.3 0 10.0 %", text)


def test_a_broken_criterion_or_figure_costs_nothing_else(monkeypatch):
    def find(id, find=registry.find):
        if id == "plating-stress":
            return registry.Broken(id, "it is broken")
        return replace(find(id), figures=lambda context, focus: 1 / 0)

    ship = from_dict(plates(criteria=[ONLY, "plating-stress"]))
    monkeypatch.setattr(registry, "find", find)
    text = words(Report(assess(ship)).page("html"))
    assert "INCOMPLETE" in text and "1 in error" in text and "it is broken" in text
    assert "could not be shown: ZeroDivisionError" in text and "Governing case" in text


def test_neighbours_that_fail_alike_are_one_finding():
    bars = [{"profile": "FB 150x12", "at": [400, 1400, 2400, 2800, 3200, 4600, 4900]}]
    ship = box(deck={"stiffeners": bars}, load_cases=[{"name": "S", "still_water_moment": -110000}])
    groups = failure_groups(assess(from_dict(ship), only=[ONLY]))
    on_deck = [extent([m.place for m in g]) for g in groups if g[0].place.panel == "Deck"]
    assert on_deck == [
        "Box / Deck / plate 6 port and starboard",
        "Box / Deck / plates 2–3 port and starboard",
    ]
    worst = [round(group[0].utilisation, 9) for group in groups]
    assert worst == sorted(worst, reverse=True)


def test_ten_times_the_elements_are_no_more_rows():
    few, many = (Report(assess(from_dict(plates(n, -200)))).page("pdf") for n in (50, 500))
    assert many.count("<tr") == few.count("<tr")
    assert "24 of 500 plates are shown: the attached input" in words(many)


def test_names_stay_text():
    page = Report(assess(from_dict(oddly_named()), only=[ONLY])).page("html")
    assert all(name in words(page) for name in NAMES.values())
    assert page.count("</script>") == 2 and "<img" not in page
    for svg in re.findall("<svg xmlns.*?</svg>", page):
        ElementTree.fromstring(svg)


def test_the_stress_drawn_is_the_stress_checked():
    (batch,) = batches(from_dict(barge()))
    heated = batch.under("Sagging in the sun")
    whole, temperature, thermal = stresses(heated.section)
    field = heated.section.structure.plating.field[whole.pieces.segment]
    drawn = [whole.values[field == n].min() for n in range(field.max() + 1)]
    assert drawn == pytest.approx(heated.plates.sigma_x_min[0])
    assert temperature.values.max() == 35
    assert thermal.values.max() == pytest.approx(42.1, abs=0.2)


def test_colours_follow_the_results_and_darken_in_greyscale():
    assessment = assess(from_dict(barge()), only=[ONLY])
    structure = structure_of(assessment.ship, assessment.ship.sections[0])
    bands, _ = element_bands(structure, assessment.rows)
    labels = {p.element: BANDS[n][0] for p, n in zip(structure.fields.places, bands, strict=True)}
    for result in assessment.checks:
        limit = next((n for n in (0.4, 0.6, 0.8, 1.0) if result.utilisation <= n), None)
        assert labels[result.element] == (f"≤ {limit}" if limit else "fails")
    greys = [np.dot(list(bytes.fromhex(p.colour[1:])), [0.3, 0.59, 0.11]) for _, p in BANDS[1:5]]
    assert all(lighter - darker > 35 for lighter, darker in itertools.pairwise(greys))
    assert all(pen.casing for _, pen in BANDS[5:])


@pytest.mark.parametrize("example", ["tanker", "bulk-carrier", "ferry"])
def test_the_drawing_names_every_panel_and_is_to_its_scale(example):
    ship = load(ROOT / "examples" / f"{example}.yaml")
    structure = structure_of(ship, ship.sections[0])
    figure = scantling_figure(structure, "Scantlings", "si")
    svg = ElementTree.fromstring(figure.svg)
    assert {panel.name for panel in ship.sections[0].panels} <= {node.text for node in svg}
    plating = next(node for node in svg if node.get("stroke-width") == "1.3")
    x = [float(n) for n in re.findall(r"[ML]([\d.]+)", plating.get("d"))]
    scale = float(re.search(r"1:([\d.]+)", figure.caption)[1])
    assert np.ptp(x) * 25.4 / 72 * scale == pytest.approx(ship.particulars.breadth / 2, rel=2e-3)


def test_a_chart_is_drawn_in_the_readers_units_with_gaps():
    line = Series("Line", [0, 1524, np.nan, 2000, 3048], [0, 68.94757, 0, 10, 10])
    axes = {"x_label": "x", "x_quantity": Quantity.LENGTH, "y_label": "Stress"}
    chart = Chart(title="T", **axes, y_quantity=Quantity.STRESS, series=(line,))
    svg = ElementTree.fromstring(chart_figure(chart, "us").svg)
    ticks = ["0", "2", "4", "6", "8", "10"]
    assert [node.text for node in svg if node.text] == [*ticks, *ticks, "x [ft]", "Stress [ksi]"]
    assert svg[-1].get("d").count("M") == 2


def test_an_office_sets_its_name_logo_and_blocks(tmp_path):
    (tmp_path / "logo.png").write_bytes(picture())
    office = {"office": "Yard & Co", "logo": "logo.png", "document": "D-17"}
    ship, folder = save(plates(report=office), tmp_path / "ship.yaml"), tmp_path / "ours"
    folder.mkdir()
    (folder / "office.css").write_text("h1 { color: teal }")
    (folder / "report.html").write_text(
        '{% extends "hullcheck/report.html" %}'
        "{% block appendix %}Terms for {{ frame.document }}{% endblock %}"
        "{% block footer %}Unused{% endblock %}{% block basis %}{% endblock %}"
    )
    write(assess(load(ship)), tmp_path / "r.html", templates=folder)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Yard & Co" in words(page) and "Terms for D-17" in page and "teal" in page
    assert 'src="data:image/png;base64,' in page and "Fatigue" not in page
    with pytest.raises(InputError, match="never written over"):
        write(assess(load(ship)), folder / "report.html", templates=folder)


@pytest.mark.parametrize("fault", ["{% if %}", "{{ nothing }}", "{{ frame.__class__.__mro__ }}"])
def test_a_bad_template_is_refused_at_its_line(fault, tmp_path):
    (tmp_path / "page.html").write_text(f"\n{fault}")
    with pytest.raises(InputError, match=r"page\.html:2: the template cannot be used"):
        write(assess(from_dict(plates())), tmp_path / "r.html", templates=tmp_path)
    assert not (tmp_path / "r.html").exists()


@pytest.mark.parametrize("content", [b"not a picture", picture()[:50], b"<html/>"])
def test_a_logo_must_be_a_picture(content, tmp_path):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError, match="a logo must be"):
        load(save(plates(report={"logo": "logo.png"}), tmp_path / "ship.yaml"))
