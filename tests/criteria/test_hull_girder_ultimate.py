import numpy as np
import pytest
from pytest import approx

from hullcheck.criteria.hull_girder_ultimate import curves
from hullcheck.criteria.hull_girder_ultimate.collapse import collapse
from hullcheck.criteria.hull_girder_ultimate.division import divide
from hullcheck.criteria.hull_girder_ultimate.elements import elements
from hullcheck.criteria.hull_girder_ultimate.smith import bend
from hullcheck.engine import load
from hullcheck.engine.assessment.worked import figures
from hullcheck.engine.plugin import Profiles
from hullcheck.engine.structure.section import build_section
from tests.girders import SHIP, box, in_full, run, stiffened_box, structure_of, table
from tests.helpers import CASES, one

LOADED = {"still_water_moment": 100000, "wave_moment": "hogging"}
E = 206000.0


def element(kind, *sizes):
    profile = Profiles(np.array([kind]), *np.array(sizes, float)[:, None])
    return curves.StiffenerElement(profile, 800.0, 14.0, 3200.0, 315.0, 315.0, E)


def ultimate(section, *cases, **more):
    return run("hull-girder-ultimate", section, *cases, **more)


def moments(section):
    return [one.ultimate_moment for one in collapse(structure_of(section)).values()]


def hard_girth(section, panel):
    structure = structure_of(section)
    pieces = divide(structure)
    girth = (pieces.end - pieces.start) * structure.plating.length[pieces.segment]
    return girth @ (pieces.hard & (structure.plating.panel[pieces.segment] == panel))


@pytest.mark.parametrize(
    ("e", "expected"),
    [
        (0.5, [146.28, 145.89, 148.88, 146.26, 59.53]),
        (1.0, [251.46, 248.33, 260.30, 247.33, 93.62]),
        (2.0, [207.64, 198.21, 216.26, 198.23, 74.81]),
    ],
)
def test_load_end_shortening_curves(e, expected):
    tee, flat = element("tee", 300, 10, 100, 15), element("flat", 200, 14, 0, 0)
    assert curves.tripping_stress(tee) == approx(593.74, abs=0.01)
    found = [curve(tee, e) for curve in (curves.beam_column, curves.torsional, curves.flanged_web)]
    found += [curves.flat_bar_web(flat, e), curves.wide_plate(800, 3200, 14, 315, E, e)]
    assert min(e, 1) * np.hstack(found) == approx(expected, abs=0.01)


def test_a_nearly_square_plate_keeps_its_stiffness_at_small_strains():
    strength = curves.wide_plate(900, 1000, 14, 315, E, np.geomspace(1e-8, 0.15, 200))
    assert strength.min() > 0.9 * 315


def test_hard_corners_reach_half_a_spacing_or_twenty_thicknesses():
    assert hard_girth(stiffened_box(), 1) == approx(2 * (750 / 2 + 1000 / 2))
    assert hard_girth(box(Side={"frames": {"spacing": 800}}), 1) == approx(4 * 20 * 15)


def test_a_slender_plate_between_junctions_is_no_hard_corner():
    assert hard_girth(box(2, 2, 8), 1) == 0
    assert hard_girth(box(2, 2, 50), 1) == approx(4000)


def test_a_longitudinal_beside_transverse_framing_takes_its_other_spacing():
    bars = {"stiffeners": [{"profile": "FB 200x14", "at": [700]}]}
    structure = structure_of(box(Side=bars))
    pieces = divide(structure)
    girth = (pieces.end - pieces.start) * structure.plating.length[pieces.segment]
    assert girth @ (pieces.longitudinal == 0) == approx(700)


def test_a_tall_coaming_with_a_free_edge_buckles():
    section = stiffened_box(Coaming={"path": [[4.5, 10], [4.5, 11.5]]})
    assert hard_girth(section, 3) == approx(2 * 10 * 15)
    first = collapse(structure_of(section))["sagging"].failures[0]
    assert ("Coaming" in first.element, first.mode) == (True, "plate buckling")


def awkward():
    deck = {"corrosion": 3, "material": "AH36", "openings": [{"at": 4100, "width": 400}]}
    wall = {"path": [[0, 0], [0, 10]], "effective": 0.5, "frames": {"spacing": 700}}
    return structure_of(stiffened_box(Deck=deck, Wall=wall, Flat={"path": [[9, 4], [8, 4]]}))


def barge():
    ship = load(CASES / "barge.yaml")
    return build_section(ship.sections[0], ship.all_materials)


@pytest.mark.parametrize("build", [barge, awkward])
def test_the_elements_make_up_the_net_section_and_start_elastic(build):
    structure = build()
    fibres, net = elements(structure).fibres, structure.properties
    assert fibres.area.sum() == approx(net.area)
    for sense in (1, -1):
        path = bend(fibres, sense)
        assert path.neutral_axis[0] == approx(net.neutral_axis)
        assert path.moment[1] / path.curvature[1] == approx(E * net.inertia, 0.01)


def test_a_deck_of_like_elements_collapses_at_their_strength():
    """With next to no sides and a heavy bottom, the moment is the deck's force times the depth."""
    bars = [{"profile": "T 300x10+100x15", "first": 800, "spacing": 800, "count": 24}]
    section = box(
        *(40, 10, 14),
        material="AH32",
        web_frame_spacing=3200,
        Deck={"stiffeners": [*bars, {"profile": "T 300x10+100x15", "at": [20000]}]},
        Side={"effective": 0},
        Bottom={"thickness": 60},
    )
    found = collapse(structure_of(section))["sagging"]
    plate, bar, centroid = 800 * 14, 4500, 7 + (3000 * 150 + 1500 * 307.5) / 4500
    expected = 49 * 248.33 * (plate * 1e4 + bar * (1e4 - centroid)) + plate * 315 * 1e4
    assert found.ultimate_moment == approx(expected, 0.003)
    assert {failure.mode for failure in found.failures} == {"yield", "torsional buckling"}


def test_halves_drawn_or_mirrored_and_a_model_to_scale_agree():
    assert moments(in_full(stiffened_box())) == approx(moments(stiffened_box()), 1e-5)
    half_size = box(9, 5, 7.5, web_frame_spacing=1200)
    assert 8 * np.array(moments(half_size)) == approx(moments(box()), 1e-3)


def test_an_unsymmetric_section_carries_no_sideways_moment():
    """Both flanges of a stocky Z yield one way, so only part of each can help."""
    path = [[-0.1, 0], [0, 0], [0, 0.4], [0.1, 0.4]]
    zed = box(symmetric=False) | {"panels": [{"name": "Z", "path": path, "thickness": 20}]}
    # Each flange reverses beyond b / sqrt(2) from the web, which balances its sideways moment.
    plastic = 235 * 20 * (400**2 / 4 + (2**0.5 - 1) * 100 * 400)
    assert moments(zed) == approx([plastic] * 2, 0.01)


def test_the_criterion_and_its_factors():
    results = ultimate(stiffened_box(), LOADED)
    C = 10.75 - 2**1.5
    hogging, sagging = one(results, check="hogging"), one(results, check="sagging")
    assert hogging.demand == approx(100000 + 1.2 * 0.19 * C * 1e4 * 18 * 0.8)
    assert sagging.demand == approx(-100000 + 1.2 * 0.11 * C * 1e4 * 18 * 1.5)
    assert hogging.capacity == approx(hogging.values["ultimate_moment"] / (1.05 * 1.15))
    assert sagging.capacity == approx(sagging.values["ultimate_moment"] / 1.05)
    assert any("150 m" in note for note in hogging.notes)
    changed = ultimate(stiffened_box(), LOADED, still_water_factor=1.5, capacity_factor=2.1)
    assert one(changed, check="hogging").demand == approx(hogging.demand + 50000)
    assert one(changed, check="hogging").capacity == approx(hogging.capacity / 2)


def test_the_curve_and_the_first_failures_are_reported():
    results = ultimate(stiffened_box(), LOADED)
    curve, failures = table(results, "moment-curvature"), table(results, "first-failures")
    assert (np.diff(curve["curvature"]) > 0).all()
    assert curve["moment"].max() == approx(one(results, check="hogging").values["ultimate_moment"])
    assert -curve["moment"].min() == approx(one(results, check="sagging").values["ultimate_moment"])
    first = failures["element"][failures["sense"] == "sagging"][0]
    assert first.startswith("Box/Deck/")
    assert any(first in note for note in one(results, check="sagging").notes)


def test_a_small_ship_is_not_assessed_but_gets_its_ultimate_moment():
    result = one(
        ultimate(box(), LOADED | {"wave_moment": 0}, ship=SHIP | {"length": 50}), check="hogging"
    )
    assert result.status == "not-assessed"
    assert result.values["ultimate_moment"] == approx(moments(box())[0] / 1e6)


def test_aluminium_is_not_assessed_unless_left_out():
    house = {"path": [[5, 10], [5, 12], [0, 12]], "material": "5083-H116"}
    assert ultimate(stiffened_box(House=house), LOADED).verdict == "incomplete"
    assert ultimate(stiffened_box(House=house | {"effective": 0}), LOADED).verdict == "pass"


def test_the_chart_marks_the_peak_and_what_is_required():
    results = ultimate(stiffened_box(), LOADED)
    result = one(results, check="sagging")
    (chart,) = figures(results, result)
    series = {line.label: np.max(line.y) / 1e6 for line in chart.series}
    assert series["Moment"] == approx(result.values["ultimate_moment"])
    assert series["Required"] / series["Ultimate moment"] == approx(result.utilisation)


def random_section(rng):
    section = in_full(stiffened_box(web_frame_spacing=int(rng.uniform(1500, 5000))))
    section["panels"].append({"name": "Wall", "path": [[y := rng.uniform(-8, 8), 0], [y, 11]]})
    for panel in section["panels"]:
        panel |= {"thickness": rng.uniform(7, 30), "material": str(rng.choice(["A", "AH36"]))}
        if rng.random() < 0.3:
            panel |= {"stiffeners": [], "frames": {"spacing": 700}}
    if rng.random() < 0.5:
        del section["panels"][2]
    return section


@pytest.mark.parametrize("seed", range(6))
def test_any_section_balances_and_stays_below_its_plastic_moment(seed):
    for found in collapse(structure_of(random_section(np.random.default_rng(seed)))).values():
        assert 0.05 * found.plastic_moment < found.ultimate_moment < found.plastic_moment
        assert (np.diff(np.abs(found.path.moment[:10])) > 0).all()
