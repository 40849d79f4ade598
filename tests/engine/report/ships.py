"""Ships for the report's tests."""

import io

import pytest
import yaml
from PIL import Image

from hullcheck.engine import InputError
from hullcheck.engine.report.pdf import require_pango
from tests.helpers import CASES

NAMES = {
    "ship": "<b>海洋</b> {{ 7*7 }} Ωμέγα",
    "panel": "=1+1 </text></script>Борт",
    "case": "</script><img src=x onerror=alert(1)>",
}


def barge(**changes):
    """Its centre bulkhead fails three checks."""
    return yaml.safe_load((CASES / "barge.yaml").read_text(encoding="utf-8")) | changes


def oddly_named():
    ship = barge()
    ship["ship"]["name"] = NAMES["ship"]
    ship["sections"][0]["panels"][4]["name"] = NAMES["panel"]
    ship["load_cases"][0]["name"] = NAMES["case"]
    return ship


def plates(count=1, sigma_x=-50, **changes):
    entry = {"length": 2400, "breadth": 600, "thickness": 12, "material": "A"}
    entries = [
        entry | {"name": f"P{n}", "loads": [{"name": "Load", "sigma_x": sigma_x - n / count}]}
        for n in range(count)
    ]
    return {"format": 1, "criteria": ["biaxial-plate-strength"], "plates": entries} | changes


def save(ship, path):
    path.write_text(yaml.safe_dump(ship, allow_unicode=True), encoding="utf-8")
    return path


def picture():
    content = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(content, "PNG")
    return content.getvalue()


def skip_without_pango():
    try:
        require_pango()
    except InputError:
        pytest.skip("Pango is not installed")
