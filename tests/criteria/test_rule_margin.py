import pytest
import yaml

from hullcheck.engine import InputError, assess, from_dict
from hullcheck.engine.plugin.registry import SETS
from tests.helpers import ROOT, assert_worked


def with_share(example, name, share):
    data = yaml.safe_load((ROOT / "examples" / f"{example}.yaml").read_text(encoding="utf-8"))
    settings = {id: {"permissible": share} for id in SETS[name]}
    return from_dict(data | {"criteria": [name], "settings": settings})


@pytest.mark.parametrize(
    ("example", "name"), [("starter", "iacs"), ("pressure-hull", "pressure-hull")]
)
def test_a_margin_scales_every_capacity_and_is_shown(example, name):
    whole, reduced = (assess(with_share(example, name, share)) for share in (1, 0.8))
    assert {result.criterion for result in whole.checks} == set(SETS[name])
    expected = [result.utilisation / 0.8 for result in whole.checks]
    assert [result.utilisation for result in reduced.checks] == pytest.approx(expected)
    assert_worked(reduced, most=2000)


def test_a_rule_cannot_be_loosened_by_it():
    with pytest.raises(InputError, match="less than or equal to 1"):
        with_share("starter", "iacs", 1.1)
