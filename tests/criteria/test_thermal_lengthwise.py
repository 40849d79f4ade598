"""The check `yield-lengthwise`: its limits, its symmetries and how it fails."""

import time

import numpy as np
import pytest
from scipy.linalg import lapack

from hullcheck.criteria.thermal_stress import band
from hullcheck.engine import assess, from_dict
from hullcheck.engine.assessment.worked import figures, work
from tests.criteria.hold_ships import HOT_CARGO, SUN, box_panels, holds, panel, ship, tanker
from tests.helpers import assert_worked, one, select

CHECK = "yield-lengthwise"
E_ALPHA = 206_000 * 1.2e-5
WARM_TOP = {"by_height": [[3, 0], [5, 50]]}
MIDDLE_HOLD = WARM_TOP | {"along": {"holds": ["No. 2"]}}
THREE = (20, 36, 52, 68)


def run(*cases, panels=None, spaces=None, length=88, **options):
    named = [{"name": f"Case {n}"} | case for n, case in enumerate(cases)]
    data = ship(panels or box_panels(), spaces or holds(*THREE), named, length, **options)
    return assess(from_dict(data), all_cases=True)


def demands(assessment, **keys):
    results = select(assessment, check=CHECK, **keys)
    assert results
    return np.array([r.demand for r in results], dtype=float)


def deck_centre(assessment, **keys):
    return one(assessment, check=CHECK, panel="Deck", kind="plate", side="centre", **keys)


def rounded_panels():
    """Many folds, a free edge, and an opening."""
    bottom = panel("Bottom", "bottom", [[0, 0], [4.5, 0]], 14, 900)
    bilge = {"name": "Bilge", "role": "bilge", "path": [[4.5, 0], [6, 1.5]], "radius": 1.5}
    deck = panel("Deck", "deck", [[6, 8], [0, 8.3]], 13, 1000)
    return [
        bottom,
        bilge | {"thickness": 14},
        panel("Side", "side", [[6, 1.5], [6, 8]], 12, 900),
        deck | {"openings": [{"at": 2500, "width": 400}]},
        panel("Shelf", "stringer", [[6, 5.5], [5, 5.5]], 12),
    ]


def test_far_from_the_ends_it_is_the_section_method():
    case = {"still_water_moment": 1e5, "temperature": WARM_TOP | {"add": {"Bilge": 30}}}
    assessment = run(case, panels=rounded_panels(), spaces=holds(95, 105, bulkhead=0), length=200)
    # Smearing moves the longitudinals into the plating, which is worth under 1 % of E α T.
    beam = select(assessment, check="yield", panel="Bottom")[0].values["thermal_stress"]
    bottom = [r.values["thermal_stress"] for r in select(assessment, check=CHECK, panel="Bottom")]
    assert bottom == pytest.approx([beam] * 17, abs=0.01 * E_ALPHA * 50)
    bilge = one(assessment, check=CHECK, panel="Bilge", side="port")
    ours, beam, girth, _ = figures(assessment, bilge)[0].series
    assert abs(beam.y).min() > 20
    assert ours.y == pytest.approx(beam.y, abs=0.5)
    assert girth.y == pytest.approx(0, abs=0.5)


def test_free_expansion_gives_no_stress():
    uniform = {"add": {entry["name"]: 50 for entry in rounded_panels()}}
    assert demands(run({"temperature": uniform}, panels=rounded_panels())).max() < 0.01
    linear = {"by_height": [[-1, 0], [9, 50]], "by_breadth": [[-7, 0], [7, 30]]}
    bent = run({"temperature": linear}, length=300)
    assert demands(bent).max() < 0.01 * E_ALPHA * 50
    assert work(bent, deck_centre(bent)).numbers["imbalance"] < 1e-5


def test_a_step_in_temperature_splits_the_girth_stress_evenly():
    # The plating on the two sides has one girth strain, so the stress jumps by E α ΔT.
    step = {"by_height": [[0, 40]], "along": {"factors": [[43.9999, 1], [44.0001, 0]]}}
    assessment = run({"temperature": step}, spaces=holds(20, 68), refinement=2)
    girth = figures(assessment, deck_centre(assessment))[0].series[2]
    after = np.searchsorted(girth.x, 44_000)
    half = E_ALPHA * 40 / 2
    assert girth.y[after - 1 : after + 1] == pytest.approx([-half, half], rel=0.05)


def test_stress_along_the_ship_dies_at_a_free_end():
    assessment = run({"temperature": WARM_TOP}, spaces=holds(0, 30, bulkhead=0))
    result = one(assessment, check=CHECK, element="Midship/Side/plate 6 port")
    ours, beam, *_ = figures(assessment, result)[0].series
    assert abs(ours.y[0]) < 0.05 * abs(beam.y[0])
    assert ours.y[-1] == pytest.approx(beam.y[-1], rel=0.01)


def test_stepped_plating_takes_the_stress_of_the_thinner_section():
    case = {"still_water_moment": 2e5, "temperature": {"add": {"Deck": 30}}}
    (hold,) = holds(20, 100, bulkhead=0)
    stepped = run(case, spaces=[hold | {"steps": [{"panel": "Deck", "thickness": 9}]}], length=120)
    bottom, side, deck = box_panels()
    thinner = run(case, panels=[bottom, side, deck | {"thickness": 9}], spaces=[hold], length=120)
    beam = one(thinner, check="yield", element=deck_centre(thinner).element)
    series = figures(stepped, deck_centre(stepped))[0].series[3]
    assert np.interp(60_000, series.x, series.y) == pytest.approx(beam.demand, rel=0.005)


def test_a_step_reaches_only_its_strake_and_stretch():
    bottom, side, deck = box_panels()
    del deck["thickness"]
    deck["strakes"] = [{"width": 3000, "thickness": 13}, {"thickness": 13}]
    step = {"panel": "Deck", "strake": 2, "thickness": 8, "start": 40, "end": 46}
    case = {"still_water_moment": 2e5, "temperature": {"add": {"Deck": 0}}}
    spaces = [holds(20, 68)[0] | {"steps": [step]}]
    assessment = run(case, panels=[bottom, side, deck], spaces=spaces)
    result = deck_centre(assessment)
    drawn = one(assessment, check="yield", element=result.element).demand
    edge = one(assessment, check=CHECK, element="Midship/Deck/plate 1 port")
    assert 40 < result.values["station"] < 46
    assert drawn < edge.demand < result.demand < drawn * 13 / 8


def test_each_place_has_the_moment_and_shear_of_its_own_x():
    cold = {"temperature": {"add": {"Deck": 0}}}
    assessment = run(
        cold | {"still_water_moment": [[44, 1e5], [60, 2e5]]},
        cold | {"still_water_shear": [[44, 0], [60, 5000]]},
    )
    result = deck_centre(assessment, load_case="Case 0")
    at_section = one(assessment, check="yield", element=result.element, load_case="Case 0")
    assert result.demand == pytest.approx(2 * at_section.demand, rel=1e-6)
    side = select(assessment, check=CHECK, panel="Side", kind="plate", load_case="Case 1")
    mean = np.mean([r.values["shear_stress"] for r in side])
    assert mean == pytest.approx(5e6 / (2 * 8000 * 12), rel=0.03)


def test_the_ways_to_say_where_it_is_hot_agree():
    by_factors = {"factors": [[35.9999, 0], [36, 1], [52, 1], [52.0001, 0]]}
    inside_out = {"along": {"holds": ["No. 1", "No. 3"], "elsewhere": "Case 3"}}
    cases = [MIDDLE_HOLD, WARM_TOP | {"along": by_factors}, inside_out, WARM_TOP]
    assessment = run(*({"temperature": t} for t in cases), spaces=holds(0, 36, 52, 88))
    first, *others = (demands(assessment, load_case=f"Case {n}") for n in range(4))
    assert others[0] == pytest.approx(first, abs=0.01)
    assert others[1] == pytest.approx(first, abs=0.01)
    assert abs(others[2] - first).max() > 20


def test_mirror_image_scale_and_sign():
    rng = np.random.default_rng(152)
    y, T = np.sort(rng.uniform(-6, 6, 5)), rng.uniform(-30, 30, 5)
    tables = [np.column_stack(pair).tolist() for pair in ((y, T), (-y, -2 * T))]
    cases = ({"temperature": {"by_breadth": t, "along": {"holds": ["No. 1"]}}} for t in tables)
    assessment = run(*cases, panels=rounded_panels())
    port = demands(assessment, side="port", load_case="Case 0")
    assert demands(assessment, side="starboard", load_case="Case 1") == pytest.approx(
        2 * port, rel=0.01
    )


def test_a_scale_model_has_the_same_stresses():
    def model(unit, change):
        panels = [
            entry
            | {"path": [[f"{y} {unit}", f"{z} {unit}"] for y, z in entry["path"]]}
            | {"thickness": f"{entry['thickness'] / 1000} {unit}"}
            for entry in box_panels(spacing=None)
        ]
        spaces = holds(*(f"{x} {unit}" for x in THREE), bulkhead=f"0.014 {unit}")
        case = {"temperature": {"add": {"Deck": change}}}
        return run(case, panels=panels, spaces=spaces, length=f"88 {unit}", frames=f"3 {unit}")

    assert demands(model("in", "90 degF")) == pytest.approx(demands(model("m", 50)), rel=1e-3)


def test_a_slight_knuckle_changes_little():
    bottom, side, _ = box_panels()
    knuckled = panel("Deck", "deck", [[6, 8], [0, 8.01]], 13, 1000, profile="FB 200x12")
    flat = demands(run({"temperature": MIDDLE_HOLD}))
    bent = demands(run({"temperature": MIDDLE_HOLD}, panels=[bottom, side, knuckled]))
    assert bent == pytest.approx(flat, abs=0.02 * flat.max())


def test_a_finer_mesh_changes_little():
    coarse, fine = (
        demands(run({"temperature": MIDDLE_HOLD}, panels=rounded_panels(), refinement=r))
        for r in (1, 2)
    )
    assert coarse == pytest.approx(fine, abs=0.03 * fine.max())


def test_a_bulkhead_restrains_a_hot_deck_in_an_open_or_closed_section():
    bottom, side, deck = box_panels()
    ledge = panel("Deck", "deck", [[6, 8], [3, 8]], 13, 1000)
    for top in (deck, ledge):
        with_one, without = (
            run({"temperature": {"add": {"Deck": 40}}}, panels=[bottom, side, top], spaces=spaces)
            for spaces in (holds(30, 58), holds(30, 58, bulkhead=0))
        )
        for assessment, low, high in ((with_one, -1, -0.1), (without, -0.001, 0.001)):
            result = one(assessment, check=CHECK, element="Midship/Deck/plate 2 port")
            girth = figures(assessment, result)[0].series[2]
            assert low < girth.y[0] / (E_ALPHA * 40) < high


def test_unlike_metals_and_members_that_do_not_count():
    bottom, side, deck = box_panels(spacing=None)
    shelf = panel("Shelf", "stringer", [[6, 4], [4, 4]], 12, 1000) | {"effective": 0}
    panels = [bottom, side, deck | {"material": "5083-H116"}, shelf]
    case = {"still_water_moment": 5e4, "temperature": {"by_height": [[0, 30]]}}
    assessment = run(case, panels=panels, spaces=holds(96, 104, bulkhead=0), length=200)
    result = deck_centre(assessment)
    beam = one(assessment, check="yield", element=result.element)
    assert result.values["thermal_stress"] == pytest.approx(
        beam.values["thermal_stress"], rel=0.002
    )
    assert result.capacity == beam.capacity
    assert not demands(assessment, panel="Shelf").any()


def test_rows_only_for_heated_cases_and_their_working_holds():
    assessment = run({"still_water_moment": 1e5}, {"temperature": MIDDLE_HOLD})
    assert {r.load_case for r in assessment.checks} == {"Case 1"}
    assert_worked(assessment)
    assert len(work(assessment, deck_centre(assessment)).steps) == 4


def failure(assessment):
    result = one(assessment, check=CHECK)
    assert (result.status, assessment.verdict) == ("error", "incomplete")
    assert select(assessment, check="yield", status="pass")
    return " ".join(result.notes)


def test_a_model_too_large_is_an_error():
    assert "lower the setting refinement" in failure(run({"temperature": WARM_TOP}, refinement=10))


def test_a_solution_out_of_equilibrium_is_an_error(monkeypatch):
    solve = band.Band.solve
    monkeypatch.setattr(band.Band, "solve", lambda self, load: 0.99 * solve(self, load))
    assert "out of equilibrium" in failure(run({"temperature": WARM_TOP}))


def test_plating_in_separate_parts_is_an_error():
    loose = [*box_panels(), panel("Flat", "other", [[1, 4], [3, 4]], 10)]
    assert "separate parts" in failure(run({"temperature": WARM_TOP}, panels=loose))


def test_a_bulkhead_with_nothing_to_fill_is_an_error():
    tee = [
        panel("Deck", "deck", [[4, 6], [0, 6]], 12),
        panel("Web", "girder", [[0, 0], [0, 6]], 12),
    ]
    assert "no space for a bulkhead" in failure(run({"temperature": WARM_TOP}, panels=tee))


def test_three_holds_of_a_tanker(monkeypatch):
    bands, factorise = [], lapack.dpbtrf

    def counted(matrix, **options):
        bands.append(matrix.nbytes)
        return factorise(matrix, **options)

    monkeypatch.setattr(lapack, "dpbtrf", counted)
    cases = [HOT_CARGO | {"name": f"Hot {n}", "still_water_moment": 1e5 * n} for n in range(5)]
    described = from_dict(tanker([SUN, *cases]))
    start = time.thread_time()
    assessment = assess(described)
    assert time.thread_time() - start < 5
    assert len(bands) == 1
    assert bands[0] < 0.5e9
    results = select(assessment, check=CHECK)
    assert len(results) >= 600
    worst = max(results, key=lambda r: r.demand)
    assert min(abs(worst.values["station"] - x) for x in (77, 104)) == pytest.approx(1.5)
    assert work(assessment, worst).numbers["imbalance"] < 1e-3
