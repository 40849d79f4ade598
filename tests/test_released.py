"""What a release promised: its names stay, and its files open. Samples are added, never edited."""

import json

import pytest

from hullcheck import engine
from hullcheck.engine import assess, compare, load, plugin, to_dict
from hullcheck.engine.plugin import registry
from tests.helpers import ROOT

RELEASED = ROOT / "tests" / "released"
RESULTS = sorted(RELEASED.glob("*.result.json"))


def test_the_public_names_are_those_listed():
    listed = json.loads((RELEASED / "names.json").read_text())
    assert set(listed["hullcheck.engine"]) == set(engine.__all__)
    assert set(listed["hullcheck.engine.plugin"]) == set(plugin.__all__)
    assert all(getattr(module, name) for module in (engine, plugin) for name in module.__all__)
    for name, ids in listed["sets"].items():
        assert list(registry.SETS[name]) == ids
    for id, kept in listed["criteria"].items():
        criterion = registry.find(id)
        assert set(kept["checks"]) <= {check.id for check in criterion.checks}
        assert set(kept["values"]) <= {v.name for v in criterion.values if not v.working}
        assert set(kept["settings"]) <= set(criterion.settings.model_fields)


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_saved_ship_opens(path):
    ship = load(path)
    assert ship.sections or ship.plates or ship.cylinders


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_a_saved_result_opens_and_its_keys_are_still_written(path):
    saved = json.loads(path.read_text(encoding="utf-8"))
    ship = load(path.with_name(path.name.replace(".result.json", ".yaml")))
    now = to_dict(assess(ship))
    assert saved.keys() <= now.keys()
    assert saved["checks"][0].keys() <= now["checks"][0].keys()
    checks = compare(saved, ship).to_dict()["checks"]
    assert len(checks) >= len(saved["checks"])
    assert "removed" not in {check["change"] for check in checks}
