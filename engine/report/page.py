"""The frame that every report shares, and the step from a template to HTML."""

import base64
import os
import traceback
from dataclasses import dataclass
from datetime import UTC, date, datetime
from importlib.resources import files
from pathlib import Path
from typing import Literal

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from ..output.json_file import program_version
from ..problems import InputError, Problem
from ..reading.logo import media_type
from ..ship.model import Ship
from ..units import System
from . import text

Medium = Literal["pdf", "html"]


@dataclass(frozen=True, kw_only=True)
class Frame:
    """What the title block, the header and the footer show."""

    title: str
    medium: Medium
    ship: str
    revision: str
    office: str
    logo: str
    """A data URL, or empty."""
    document: str
    client: str
    paper: str
    units: str
    date: str
    version: str


def today() -> date:
    """SOURCE_DATE_EPOCH, where it is set, makes a report repeatable on another day."""
    if (epoch := os.environ.get("SOURCE_DATE_EPOCH", "")).isdecimal() and len(epoch) < 12:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    return date.today()


def frame(ship: Ship, title: str, system: System, medium: Medium) -> Frame:
    office = ship.report
    return Frame(
        title=title,
        medium=medium,
        ship=ship.particulars.name,
        revision=ship.particulars.revision or "",
        office=office.office or "",
        logo=_logo(ship),
        document=office.document or "",
        client=office.client or "",
        paper=office.paper or ("letter" if system == "us" else "a4"),
        units=system.upper(),
        date=today().isoformat(),
        version=program_version(),
    )


def _logo(ship: Ship) -> str:
    for file in ship.inputs if ship.report.logo else ():
        named = file.path.name == Path(ship.report.logo or "").name
        if named and (kind := media_type(file.content)):
            return f"data:{kind};base64,{base64.b64encode(file.content).decode()}"
    return ""


def render(template: str, frame: Frame, overrides: Path | None = None, **content: object) -> str:
    """A template in `overrides` replaces ours of that name, and can extend it as hullcheck/NAME.

    The sandbox lets a template call any public method of what it is given, so `content` must be
    plain data: never a path, a ship or an assessment.
    """
    ours = jinja2.FunctionLoader(_our_template)
    theirs = [jinja2.FileSystemLoader(overrides)] if overrides else []
    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({"hullcheck": ours}), *theirs, ours]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["shortened"] = text.shortened
    environment.filters["prose"] = text.prose
    try:
        return environment.get_template(template).render(frame=frame, **content)
    except Exception as error:
        if overrides is None:
            raise
        raise InputError([_template_problem(error, overrides)]) from None


def _our_template(name: str) -> str | None:
    found = (file for file in files("hullcheck.templates").iterdir() if file.name == name)
    return next((file.read_text("utf-8") for file in found), None)


def _template_problem(error: Exception, overrides: Path) -> Problem:
    message = f"the template cannot be used: {type(error).__name__}: {error}"
    for step in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(step.filename).resolve().is_relative_to(overrides.resolve()):
            return Problem(message, step.filename, step.lineno)
    return Problem(message, str(overrides))
