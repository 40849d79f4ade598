import pytest

from hullcheck.engine.plugin import Check, Criterion, Outcome, Quantity, Settings, registry


@pytest.fixture
def third_party(monkeypatch):
    """Installs the criterion "trial", whose outcome's keywords are a function of the plates."""

    def install(outcome):
        criterion = Criterion(
            id="trial",
            title="Trial",
            version=1,
            source="None",
            description="",
            validity="",
            settings=Settings,
            checks=(Check(id="c", title="C", quantity=Quantity.NUMBER, clause=""),),
            on_plates=lambda context: [Outcome("c", context.plates, **outcome(context.plates))],
        )
        known, find = registry._entry_points() | {"trial": []}, registry.find
        monkeypatch.setattr(registry, "_entry_points", lambda: known)
        monkeypatch.setattr(registry, "find", lambda id: criterion if id == "trial" else find(id))

    return install
