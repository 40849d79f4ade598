import re

import pytest

from hullcheck.engine import assess, from_dict, to_dict
from hullcheck.engine.assessment.gaugings import gauged_places
from hullcheck.engine.structure.section import structure_of
from tests.helpers import box, select
from tests.tables import refusal, save

BARS = [{"profile": "T 200x10+100x14", "first": 1000, "spacing": 1000, "count": 4}]
HOGGING = [{"name": "Hogging", "still_water_moment": 40000, "draught": 4}]


def surveyed(gaugings, **bottom):
    strakes = [{"width": 2000, "thickness": 14}, {"thickness": 12}]
    own = {"thickness": None, "strakes": strakes, "corrosion": 2, "stiffeners": BARS} | bottom
    data = box(load_cases=HOGGING, bottom=own, side={"frames": {"spacing": 500}})
    return data | {"gaugings": gaugings}


def built(data):
    ship = from_dict(data)
    return structure_of(ship, ship.sections[0])


def test_one_side_of_the_deck_by_hand():
    # The box less a strip 5 m x 4 mm, centred at y = 2.5 m and z = 6 m, from 0.32 m2.
    p = built(box() | {"gaugings": [{"panel": "Deck", "side": "port", "thickness": 6}]}).properties
    rise, inertia = -0.02 * 3 / 0.30, 2 * 0.1 * 9 + 2 * 0.01 * 6**3 / 12 - 0.02 * 9
    assert p.area == pytest.approx(0.30e6)
    assert (p.neutral_axis, p.centre) == pytest.approx((3e3 + rise * 1e3, -0.02 * 2.5e3 / 0.30))
    assert p.inertia == pytest.approx((inertia - 0.30 * rise**2) * 1e12)
    assert p.product == pytest.approx((-0.02 * 2.5 * 3 - 0.30 * rise * (-0.05 / 0.30)) * 1e12)


def test_gauged_all_over_is_the_ship_built_that_thin():
    readings = [{"strake": 1, "thickness": 12.5}, {"strake": 2, "thickness": 9}]
    readings += [{"longitudinal": n, "thickness": 8.5, "flange": 13} for n in range(1, 5)]
    gauged = from_dict(surveyed([{"panel": "Bottom", "side": "both"} | r for r in readings]))
    strakes = [{"width": 2000, "thickness": 12.5}, {"thickness": 9}]
    bars = [BARS[0] | {"profile": "T 200x8.5+100x13"}]
    thin = from_dict(surveyed([], strakes=strakes, stiffeners=bars, corrosion=0))
    only = ["core", "panel-buckling", "local-scantlings", "slenderness"]
    assert assess(gauged, only=only).checks == assess(thin, only=only).checks
    assert gauged.sections == from_dict(surveyed([])).sections


@pytest.mark.parametrize(("readings", "net"), [([11, 8.5, 11.5], 8.5), ([11], 11), ([12.6], 12)])
def test_the_least_reading_counts_on_its_side_and_never_above_the_design(readings, net):
    place = {"panel": "Bottom", "side": "starboard", "strake": 2}
    fields = built(surveyed([place | {"thickness": t} for t in readings])).fields
    thickness = dict(zip((p.element for p in fields.places), fields.thickness, strict=True))
    plates = ("4 starboard", "4 port", "2 starboard")
    assert [thickness[f"Box/Bottom/plate {plate}"] for plate in plates] == [net, 10, 12]


@pytest.mark.parametrize(
    ("reading", "web", "flange"),
    [({"thickness": 9.5}, 9.5, 12), ({"thickness": 7}, 7, 11), ({"flange": 10}, 6, 10)],
)
def test_a_part_that_was_not_measured_gains_nothing(reading, web, flange):
    bars = built(
        surveyed([{"panel": "Bottom", "side": "port", "longitudinal": 2} | reading])
    ).stiffeners
    sizes = zip(bars.net_profile.web_thickness, bars.net_profile.flange_thickness, strict=True)
    net = dict(zip((place.element for place in bars.places), sizes, strict=True))
    assert net.pop("Box/Bottom/longitudinal 2 port") == (web, flange)
    assert set(net.values()) == {(8, 12)}


def test_diminution_and_the_margin_left(tmp_path):
    text = "Member;Strake;Thickness;Gauged P;Gauged S\nBottom;2;12;9,0;11,4\nBottom;2;12;9,6;\n"
    assessment = assess(from_dict(surveyed({"file": save(tmp_path / "utm.csv", text)})))
    port, starboard = gauged_places(assessment)
    assert (port.side, port.design, port.measured, port.diminution) == ("port", 12, 9, 3)
    assert (port.readings, starboard.readings, starboard.measured) == (2, 1, 11.4)
    own = [select(assessment, element=f"Box/Bottom/plate {n} port") for n in (3, 4, 5)]
    assert port.worst.utilisation == max(r.utilisation for results in own for r in results)
    assert port.worst.utilisation > starboard.worst.utilisation
    assert to_dict(assessment)["gaugings"][0]["diminution_share"] == 0.25


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("Botom,P,1,,12,", "column A .*did you mean 'Bottom'"),
        ("Bottom,,1,,12,", "column B .*add the side"),
        ("Bottom,PS,1,,12,", "column B .*not clearly a side"),
        ("Side,CL,,,9,", "column B .*not found at 'centre'"),
        ("Bottom,P,,,12,", "column C .*from 1 to 2"),
        ("Bottom,P,3,,12,", "column C .*from 1 to 2"),
        ("Bottom,P,,5,9,", "column D .*it has 4"),
        ("Bottom,P,2,,112,", "column E .*12 mm by design"),
        ("Bottom,P,2,,,", "column E .*no reading"),
        ("Bottom,P,2,,0,", "column E .*greater than zero"),
    ],
)
def test_a_gauging_that_matches_nothing_is_refused(tmp_path, row, words):
    table = save(tmp_path / "utm.csv", f"Panel,Side,Strake,Longitudinal,Gauged,Flange\n{row}\n")
    assert re.search(f"row 2, {words}", refusal(surveyed({"file": table}), from_dict))


def test_a_panel_of_two_sections_needs_its_section():
    data = surveyed([{"panel": "Deck", "side": "port", "thickness": 9}])
    data["sections"].append(data["sections"][0] | {"name": "Aft"})
    assert "add the section" in refusal(data, from_dict)
    data["gaugings"][0]["section"] = "Aft"
    assert [place.section for place in gauged_places(assess(from_dict(data)))] == ["Aft"]


def test_port_and_starboard_are_mirror_images():
    def utilisations(side):
        places = [{"strake": 2, "thickness": 8}, {"longitudinal": 3, "thickness": 7}]
        data = surveyed([{"panel": "Bottom", "side": side} | place for place in places])
        data["load_cases"] = [HOGGING[0] | {"still_water_shear": 900}]
        checks = assess(from_dict(data), only=["core", "panel-buckling"]).checks
        return {
            (r.check, r.element.rpartition(" ")[0], r.side == side): r.utilisation for r in checks
        }

    assert utilisations("port") == pytest.approx(utilisations("starboard"), rel=1e-9)
