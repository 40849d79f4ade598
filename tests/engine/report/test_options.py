import json

from tests.engine.report.ships import plates, save


def test_remedies_are_worked_out_on_request(run, tmp_path):
    ship = save(plates(sigma_x=-205), tmp_path / "ship.yaml")
    for flags in ([], ["--remedies"]):
        status, printed = run("check", ship, "-o", "r.json", *flags)
        (result,) = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))["checks"]
        assert (status, "clears it" in printed, "remedy" in result) == (1, bool(flags), bool(flags))


def test_a_missing_folder_of_templates_is_refused(run, tmp_path):
    ship = save(plates(), tmp_path / "ship.yaml")
    status, printed = run("check", ship, "-o", "r.html", "--templates", "absent")
    assert status == 2 and "absent: is not a folder" in printed
    assert not (tmp_path / "r.html").exists()
