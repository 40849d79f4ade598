"""The old revision with any choice of the changes made to it."""

from collections.abc import Callable, Iterable, Mapping, Set
from typing import Any, NamedTuple

from pydantic import BaseModel

ABSENT: Any = object()
"""An entry that one of the revisions lacks."""


class Blend(NamedTuple):
    """A part of the ship file."""

    old: Any
    numbers: frozenset[int] = frozenset()
    """Of the changes inside it."""
    make: Callable[[Set[int]], Any] | None = None

    def given(self, chosen: Set[int]) -> Any:
        """Raises `ValueError` where those changes are not valid without some of the others."""
        untouched = self.make is None or self.numbers.isdisjoint(chosen)
        return self.old if untouched or self.make is None else self.make(chosen)


def either(old: Any, new: Any, number: int) -> Blend:
    return Blend(old, frozenset([number]), lambda _: new)


def _numbers(parts: Iterable[Blend]) -> frozenset[int]:
    return frozenset().union(*(part.numbers for part in parts))


def of_parts(parts: list[Blend], join: Callable[[list[Any]], Any] = tuple) -> Blend:
    def make(chosen: Set[int]) -> Any:
        return join([value for part in parts if (value := part.given(chosen)) is not ABSENT])

    return Blend(make(frozenset()), _numbers(parts), make)


def of_mapping(parts: Mapping[str, Blend]) -> Blend:
    def make(chosen: Set[int]) -> dict[str, Any]:
        return {
            k: value for k, part in parts.items() if (value := part.given(chosen)) is not ABSENT
        }

    return Blend(make(frozenset()), _numbers(parts.values()), make)


def of_model(old: BaseModel, parts: Mapping[str, Blend]) -> Blend:
    fields = of_mapping(parts)

    def make(chosen: Set[int]) -> BaseModel:
        # Each value was valid where it came from, which leaves the checks between values.
        model = old.model_copy(update=fields.given(chosen))
        for validator in type(old).__pydantic_decorators__.model_validators.values():
            if validator.info.mode == "after":
                getattr(model, validator.cls_var_name)()
        return model

    return Blend(old.model_copy(update=fields.old), fields.numbers, make)
