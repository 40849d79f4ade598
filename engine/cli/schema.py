"""hullcheck schema"""

import ast
import inspect
import itertools
import json
import textwrap
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from ..plugin import registry
from ..reading.links import describe_links
from ..ship.fields import Model
from ..ship.model import Ship
from ..tables.references import CurveFile


def schema() -> None:
    """Print the ship file's JSON Schema, for completion in editors."""
    loaded = [registry.find(id) for id in registry.criterion_ids()]
    settings = {c.id: c.settings for c in loaded if not isinstance(c, registry.Broken)}
    models: list[type[Model]] = [Ship, CurveFile, *settings.values()]
    references, shared = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_Described
    )
    definitions = _for_editors(shared["$defs"])
    top = definitions.pop("Ship")
    describe_links(top, definitions)
    top["properties"]["criteria"]["items"] = {"enum": [*registry.SETS, *registry.criterion_ids()]}
    top["properties"]["settings"] |= {
        "properties": {id: references[model, "validation"] for id, model in settings.items()},
        "additionalProperties": False,
    }
    dialect = "https://json-schema.org/draft/2020-12/schema"
    print(json.dumps({"$schema": dialect, **top, "$defs": definitions}, indent=1))


def _for_editors(node: Any) -> Any:
    """Without defaults, which are held in internal units, and with forms that may overlap."""
    if isinstance(node, dict):
        return {
            "anyOf" if key == "oneOf" else key: _for_editors(part)
            for key, part in node.items()
            if key not in ("default", "ours")
        }
    if isinstance(node, list):
        return [_for_editors(part) for part in node]
    return node


class _Described(GenerateJsonSchema):
    """Describes each key by its field's docstring. pydantic would read them at every start."""

    def model_schema(self, schema: Any) -> dict[str, Any]:
        described, model = super().model_schema(schema), schema["cls"]
        for base in model.__mro__[: model.__mro__.index(Model)]:
            for name, text in _docstrings(base).items():
                key = model.model_fields[name].alias or name
                described.get("properties", {}).get(key, {}).setdefault("description", text)
        return described


def _docstrings(model: type) -> dict[str, str]:
    try:
        (definition,) = ast.parse(textwrap.dedent(inspect.getsource(model))).body
    except (OSError, TypeError):
        return {}
    found = {}
    for pair in itertools.pairwise(getattr(definition, "body", [])):
        match pair:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                found[name] = inspect.cleandoc(text)
    return {name: text for name, text in found.items() if not name.startswith("_")}
