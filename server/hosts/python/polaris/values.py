"""What kind a value is, and how a checked one prints."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal
from enum import Enum
from typing import TYPE_CHECKING

from jinja2 import Undefined
from markupsafe import escape

if TYPE_CHECKING:
    from typing_extensions import TypeGuard


class Record:
    """Checked options. A missing field is None, and `items` is a field like any other."""

    def __init__(self, fields: Mapping[str, object]) -> None:
        vars(self).update({name: value for name, value in fields.items() if value is not None})

    def __getattr__(self, name: str) -> None:
        if name.startswith("_"):
            raise AttributeError(name)


def fields_of(value: object) -> Mapping[str, object] | None:
    return vars(value) if isinstance(value, Record) else value if isinstance(value, Mapping) else None


def kind(value: object) -> str:
    if type(value) is str:
        return "string"
    if value is None or isinstance(value, Undefined):
        return "nil"
    if isinstance(value, (bool, int, float, Decimal)):
        return "boolean" if isinstance(value, bool) else "number"
    if hasattr(value, "__html__"):
        return "markup"
    if fields_of(value) is not None:
        return "object"
    # A lazy object answers for the class that it wraps. A lazy translation, a file and a flag can be iterated, but are text.
    own = value.__class__
    is_one = hasattr(own, "upper") or hasattr(own, "read") or isinstance(value, Enum)
    return "list" if issubclass(own, Iterable) and not is_one else "string"


def is_list(value: object) -> TypeGuard[Iterable[object]]:
    return kind(value) == "list"


def present(value: object) -> bool:
    if isinstance(value, str):
        return bool(value.strip())
    return bool(vars(value) if isinstance(value, Record) else value) or kind(value) == "number"


def string(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    # Joining gives a plain str, even from a subclass that is marked as safe.
    return "" if value is None else "".join([str(value), ""])


def printable(value: object) -> object:
    return value if hasattr(value, "__html__") else string(value)


def html_of(value: object) -> str:
    return string(escape(printable(value)))
