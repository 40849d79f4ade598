import time

import pytest

from hullcheck.engine import InputError, assess, from_dict, load
from tests.helpers import CASES, box

BARGE = (CASES / "barge.yaml").read_text()


def edited(tmp_path, *pairs):
    text = BARGE
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    (path := tmp_path / "ship.yaml").write_text(text, encoding="utf-8")
    return path


def problems(path):
    with pytest.raises(InputError) as error:
        load(path)
    return error.value.problems


def line_of(text):
    return BARGE[: BARGE.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("depth: 8", "dept: 8", "did you mean 'depth'"),
        ("material: AH32", "material: AH33", "did you mean '"),
        ("add: {Deck: 20}", "add: {Dek: 20}", "did you mean 'Deck'"),
        ("format: 1", "criteria: [plating-stres]\nformat: 1", "did you mean 'plating-stress'"),
        ("format: 1", "settings: {thermal-stress: {permisible: 1}}\nformat: 1", "'permissible'"),
        ("format: 1", "settings: {thermal-stress: {permissible: 90}}\nformat: 1", "range"),
        ("format: 1", "format: 2", "reads format 1"),
        ("role: side", "role: sied", "did you mean 'side'"),
        ("x: 50", "{", None),
        ("depth: 8", "depth: 8, depth: 9", "duplicate key"),
        ("name: Side", "name: Bottom", "duplicate name"),
        ("name: Sagging in the sun", "name: Hogging", "duplicate name"),
        ("path: [[0, 0], [0, 8]]", "path: [[2, 0], [4, 0]]", "overlaps panel 'Bottom'"),
        ("path: [[0, 0], [0, 8]]", "path: [[-1, 0], [-1, 8]]", "y >= 0"),
        ("path: [[0, 0], [0, 8]]", "path: [[0, 0], [0, 8000]]", "probably in mm"),
        ("count: 14", "count: 16", "beyond the panel"),
        ("count: 14", "count: 14, toward: inboard", "neither face"),
        ("count: 14", "count: 99999999", "less than or equal"),
        ("first: 600, spacing: 600", "first: 600, spacing: 0.6", "probably in m"),
        ("first: 600, spacing: 600, count: 14", "at: [820,5]", "ambiguous"),
        ("first: 600, spacing: 600, count: 14", "at: [1,250]", "ambiguous"),
        ("first: 600, spacing: 600, count: 14", "at: [600, 600]", "overlap"),
        ("thickness: 11", "thickness: 0", "greater than zero"),
        ("thickness: 11", "thickness: -11", "greater than zero"),
        ("thickness: 11", "thickness: .nan", "finite"),
        ("thickness: 11", "thickness: .inf", "finite"),
        ("thickness: 11", "thickness: 0.014", "probably in m:"),
        ("thickness: 11", "thickness: 11 kN", "not a unit of length"),
        ("thickness: 11", "thickness:", "has no value"),
        ("radius: 1,", "radius: 1, corrosion: 13,", "leaves nothing"),
        ("radius: 1,", "radius: 0.5,", "too small"),
        ("60000", "6000 ton m", "ambiguous"),
        ("60000", "1,250", "ambiguous"),
        ("format: 1", "materials: {x: {yield: 315e6, modulus: 2e5}}\nformat: 1", "probably in Pa"),
        ("format: 1", "materials: {x: {yield: 125, modulus: 7e4}}\nformat: 1", "add 'expansion'"),
        ("x: 50", "x: 150", "outside the rule length"),
        ("x: 50", "x: !!python/name:os.getcwd ''", "tags"),
        ("[[4.8, 0], [5.3, 15]]", "[[4.8, 0], [4.8, 15]]", "share one position"),
        ("{Deck: 20}", "[{panel: Centre bulkhead, side: port, value: 5}]", "acts on nothing"),
    ],
)
def test_refused_at_its_line(tmp_path, old, new, words):
    problem, *others = problems(edited(tmp_path, (old, new)))
    assert all(other.line == problem.line for other in others)
    assert problem.file.endswith("ship.yaml")
    assert (words or "not valid YAML") in problem.message
    assert problem.line == line_of(old) or words is None


def test_every_problem_is_reported_in_one_run(tmp_path):
    edits = [
        ("depth: 8", "depth: -8"),
        ("path: [[0, 0], [0, 8]]", "path: [[2, 0], [4, 0]]"),
        ("wave_head: 2", "wavehead: 2"),
        ("add: {Deck: 20}", "add: {Dek: 20}"),
    ]
    found = problems(edited(tmp_path, *edits))
    assert [problem.line for problem in found] == [line_of(old) for old, _ in edits]
    assert found[1].key == "sections[Midship].panels[Centre bulkhead].path"


def test_the_rule_wave_needs_a_ship_within_the_rule(tmp_path):
    found = problems(edited(tmp_path, ("length: 100", "length: 60")))
    assert ["90 to 500 m" in problem.message for problem in found] == [True, True]


def test_names_and_numbers_are_read_as_meant(tmp_path):
    edits = [
        ("name: Side", "name: NO"),
        ("x: 50", "x:\xa050"),
        ("name: Bottom", "name: 1.10"),
        ("{thickness: 12}", "{thickness: 14,5 mm}"),
        ("material: AH32", "material: ah 32"),
        ("role: bulkhead", "role: Inner Side"),
        ("first: 700, spacing: 700, count: 9", "at: [300,900,1500]"),
    ]
    bottom, _, side, deck, centre = load(edited(tmp_path, *edits)).sections[0].panels
    assert (bottom.name, side.name, deck.material) == ("1.10", "NO", "AH32")
    assert (bottom.strakes[1].thickness, centre.role) == (14.5, "inner-side")
    assert side.stiffeners[0].at == (300, 900, 1500)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not a ship file"),
        ("- 1", "not a ship file"),
        ("ship: {}", "'format' is missing"),
        ("format: 1\n---\nformat: 1", "second document"),
        ("a: " + "{b: " * 100_000, "nest"),
        ("a: &a [*a]", "no anchor"),
        ("a: " + "[" * 100, "nested"),
        (
            "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "limit",
        ),
        ("#" * 20_000_001, "limit of 20 MB"),
    ],
    ids=lambda text: text[:12],
)
def test_what_is_no_ship_file_is_refused_at_once(tmp_path, text, words):
    (path := tmp_path / "ship.yaml").write_text(text)
    start = time.process_time()
    assert words in problems(path)[0].message
    assert time.process_time() - start < 2


@pytest.mark.parametrize("case", [{}, {"temperature": {"add": {"Deck": -30}}}])
def test_no_load_and_cooling_are_ordinary(case):
    framed = {"frames": {"spacing": 500}}
    data = box(load_cases=[{"name": "Case", **case}], bottom=framed, side=framed, deck=framed)
    assert assess(from_dict(data)).verdict == "pass"


def test_a_section_without_load_cases_never_passes():
    assessment = assess(from_dict(box()))
    assert assessment.verdict == "incomplete"
    assert {(r.status, r.load_case) for r in assessment.checks} == {("not-assessed", None)}
    assert assess(from_dict({"format": 1})).verdict == "incomplete"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("first: 600, spacing: 600, count: 14", "at: [820,5]", "ambiguous"),
        ("thickness: 11", "thickness: 7/16 in", "write a decimal"),
        ("web_frame_spacing: 2400", "web_frame_spacing: 7 ft 10 in", "write a decimal"),
        ("format: 1", "format: 1\nplates: fe.csv", "{file: fe.csv}"),
        ("format: 1", "format: 1\nplates: [{file: fe.csv}]", "takes one table"),
    ],
)
def test_one_slip_is_one_problem(tmp_path, old, new, words):
    (problem,) = problems(edited(tmp_path, (old, new)))
    assert words in problem.message


def test_an_ocx_model_is_sent_to_the_import(tmp_path):
    (path := tmp_path / "hold.3docx").write_text("<ocxXML/>")
    assert "hullcheck import hold.3docx" in problems(path)[0].message


def test_a_breadth_that_the_section_belies_gets_a_warning(tmp_path):
    assert assess(load(edited(tmp_path))).warnings == ()
    (warning,) = assess(load(edited(tmp_path, ("breadth: 20", "breadth: 10")))).warnings
    assert "2 times as wide" in warning


def test_what_no_criterion_checks_is_named_beside_a_pass():
    sizes = {"thickness": 14, "material": "A"}
    plate = {"name": "P", "length": 2400, "breadth": 600, "loads": [{"name": "a", "sigma_x": -10}]}
    cylinder = {"name": "Hull", "radius": 2, "length": 8, "frame_spacing": 600}
    cylinder |= {"frame": {"profile": "T 200x14+120x20"}, "loads": [{"name": "a", "pressure": 50}]}
    ship = from_dict({"format": 1, "plates": [plate | sizes], "cylinders": [cylinder | sizes]})
    assert not assess(ship).warnings
    for only, name in (("iacs", "Hull"), ("pressure-hull", "P")):
        assessment = assess(ship, only=only)
        (warning,) = assessment.warnings
        assert assessment.verdict == "pass"
        assert f"checks '{name}', so the verdict leaves that out" in warning
