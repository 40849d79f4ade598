"""hullcheck criteria, explain and schema"""

import json
from typing import Annotated, Any

import typer

from ..output import terminal
from ..output.explain import explain as as_markdown
from ..plugin import registry
from ..problems import InputError, Problem, unknown
from ..ship.fields import Model
from ..ship.model import Ship
from .status import INCOMPLETE


def criteria() -> None:
    """List the installed criteria."""
    table = terminal.grid("Criterion", "Set", "Version", "Title")
    table.columns[0].no_wrap = True
    for id in registry.criterion_ids():
        found = registry.find(id)
        member = next((name for name, ids in registry.SETS.items() if id in ids), "-")
        if isinstance(found, registry.Broken):
            table.add_row(id, member, "-", terminal.styled("error", f"broken: {found.reason}"))
        else:
            table.add_row(id, member, str(found.version), found.title)
    terminal.plain_console().print(table)


def explain(id: Annotated[str, typer.Argument(help="As listed by hullcheck criteria.")]) -> None:
    """Show a criterion's method, source, checks, settings and formulas."""
    from rich.markdown import Markdown

    if id in registry.SETS:
        raise InputError([Problem(f"'{id}' is a set; name one of {', '.join(registry.SETS[id])}")])
    if id not in registry.criterion_ids():
        raise InputError([Problem(unknown("criterion", id, registry.criterion_ids()))])
    found = registry.find(id)
    if isinstance(found, registry.Broken):
        typer.echo(f"{id} {found.reason}", err=True)
        raise typer.Exit(INCOMPLETE)
    console = terminal.plain_console()
    if console.is_terminal:
        console.print(Markdown(as_markdown(found)))
    else:
        print(as_markdown(found), end="")


def schema() -> None:
    """Print the ship file's JSON Schema, for completion in editors."""
    from pydantic.json_schema import models_json_schema

    loaded = [registry.find(id) for id in registry.criterion_ids()]
    settings = {c.id: c.settings for c in loaded if not isinstance(c, registry.Broken)}
    models: list[type[Model]] = [Ship, *settings.values()]
    references, shared = models_json_schema([(model, "validation") for model in models])
    definitions = _for_editors(shared["$defs"])
    top = definitions.pop("Ship")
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
