"""Names that refer to something else in the file.

The reader collects the names before validating, so that a misspelt reference is reported in the
same run as the file's other faults.
"""

from collections.abc import Callable
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from ..problems import unknown
from .fields import Name


def _loose(name: str) -> str:
    return "".join(name.casefold().split())


def refers_to(what: str) -> Callable[[str, ValidationInfo], str]:
    """A validator that returns the name as it was defined, whatever its case and spaces."""

    def resolve(name: str, info: ValidationInfo) -> str:
        known = (info.context or {}).get(what)
        if known is None or name in known:
            return name
        matches: list[str] = [other for other in known if _loose(other) == _loose(name)]
        if not matches and what == "material":
            matches = [other for other in known if f"grade{_loose(other)}" == _loose(name)]
        if len(matches) != 1:
            raise ValueError(unknown(what, name, known))
        return matches[0]

    return resolve


MaterialName = Annotated[Name, AfterValidator(refers_to("material"))]
SectionName = Annotated[Name, AfterValidator(refers_to("section"))]
PanelName = Annotated[Name, AfterValidator(refers_to("panel"))]
CriterionName = Annotated[Name, AfterValidator(refers_to("criterion"))]
