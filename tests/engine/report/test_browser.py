"""The HTML report and check --watch, in Chromium."""

import shutil
import signal
import subprocess
import sys

import pytest

from hullcheck.engine import assess, from_dict, write
from tests.engine.report.ships import NAMES, oddly_named, plates, save
from tests.helpers import one, select

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
PLATE, BAR = "Midship/Deck/plate 3 port", "Midship/Bottom/longitudinal 5 starboard"
SUN = "Sagging in the sun"


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    path, ship = tmp_path_factory.mktemp("html") / "report.html", from_dict(oddly_named())
    write(assess(ship), path)
    return path, assess(ship, all_cases=True)


@pytest.fixture
def page(browser, report):
    """Offline. Any error, dialog or request of another file fails the test."""
    page, faults = browser.new_context(offline=True).new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: faults.append(dialog))
    page.on("console", lambda message: faults.append(message.text))
    page.on(
        "request", lambda r: r.url.startswith(("data:", report[0].as_uri())) or faults.append(r)
    )
    page.goto(report[0].as_uri())
    yield page
    page.context.close()
    assert not faults


def column(page, n):
    return page.locator(f"#results tbody td:nth-child({n})").all_inner_texts()


def click_on(page, element):
    """With the mouse, half-way along its line, as a reader would."""
    target = page.locator(f'#drawing [data-element="{element}"]')
    page.locator("#drawing").evaluate("drawing => drawing.scrollIntoView({block: 'center'})")
    page.mouse.click(
        *target.evaluate(
            """path => {
                const at = path.getPointAtLength(path.getTotalLength() / 2);
                const {x, y} = at.matrixTransform(path.getScreenCTM());
                return [x, y];
            }"""
        )
    )


def test_it_opens_on_the_worst_and_names_stay_text(page):
    expect(page.locator("h1")).to_have_text(NAMES["ship"])
    assert column(page, 1)[0] == f"Midship/{NAMES['panel']}/plate 1 centre"
    assert (column(page, 3)[0], column(page, 6)[0]) == (NAMES["case"], "2.44")


def test_a_click_on_the_drawing_shows_the_numbers(page, report):
    page.select_option("#load-case", SUN)
    for element, criterion in ((PLATE, "biaxial-plate-strength"), (BAR, "thermal-stress")):
        page.select_option("#criterion", criterion)
        click_on(page, element)
        result = one(report[1], element=element, criterion=criterion, load_case=SUN)
        expect(page.locator("#detail h4")).to_have_text(element)
        shown = page.locator("#detail").inner_text().replace("−", "-")
        assert f"{result.utilisation:.2f}" in shown and f"{result.demand:.5g}" in shown
        assert all(f"{number:.5g}" in shown for number in result.values.values())


def test_the_load_case_recolours_the_drawing(page):
    deck = page.locator(f'#drawing [data-element="{PLATE}"]')
    page.select_option("#criterion", "biaxial-plate-strength")
    page.select_option("#load-case", SUN)
    compressed = int(deck.get_attribute("data-band"))
    page.select_option("#load-case", NAMES["case"])
    assert int(deck.get_attribute("data-band")) < compressed


def test_the_table_sorts_and_filters(page, report):
    page.select_option("#criterion", "thermal-stress")
    page.fill("#filter", "deck PORT")
    expected = select(report[1], criterion="thermal-stress", panel="Deck", side="port")
    assert sorted(column(page, 1)) == sorted(result.element for result in expected)
    page.fill("#filter", "")
    for descending in (True, False):
        page.click('th[data-key="utilisation"]')
        shown = [float(text) for text in column(page, 6)]
        assert shown == sorted(shown, reverse=descending) and shown[0] != shown[-1]
    page.select_option("#criterion", "")
    page.select_option("#status", "fail")
    assert column(page, 8) == ["FAIL"] * 3


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C is sent as a signal")
def test_watch_follows_the_file_through_an_error(browser, tmp_path):
    ship, output = save(plates(), tmp_path / "ship.yaml"), tmp_path / "r.html"
    # A test run in the background would hand on an ignored Ctrl-C.
    code = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    code += "; from hullcheck.engine.cli import main; main()"
    watcher = subprocess.Popen(
        [sys.executable, "-c", code, "check", ship, "-o", output, "--watch"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )

    def printed():
        return "".join(
            iter(lambda: "" if "Watching" in (s := watcher.stdout.readline()) else s, "")
        )

    try:
        assert "PASS" in printed()
        page = browser.new_page()
        page.goto(output.as_uri())
        page.fill("#filter", "P0")
        save(plates(colour="red"), ship)
        expect(page.locator("#out-of-date")).to_contain_text("colour", timeout=30_000)
        assert "ship.yaml:1" in printed()
        save(plates(sigma_x=-230), ship)
        expect(page.locator(".verdict .word")).to_have_text("FAIL", timeout=30_000)
        assert "FAIL" in printed()
        expect(page.locator("#filter")).to_have_value("P0")
        assert page.locator("#out-of-date").count() == 0
        page.close()
        watcher.send_signal(signal.SIGINT)
        assert watcher.wait(20) == 1
    finally:
        watcher.kill()
        watcher.communicate()
    assert "data-stamp" not in output.read_text(encoding="utf-8")
