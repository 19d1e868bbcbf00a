"""What kind a value is, and how it prints."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from jinja2 import Undefined
from markupsafe import escape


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
    if value is None or isinstance(value, Undefined):
        return "nil"
    if isinstance(value, (bool, int, float, Decimal)):
        return "boolean" if isinstance(value, bool) else "number"
    if hasattr(value, "__html__"):
        return "markup"
    if fields_of(value) is not None:
        return "object"
    # A lazy translation can be iterated too, but it is text.
    return "list" if isinstance(value, Iterable) and not hasattr(value, "upper") else "string"


def present(value: object) -> bool:
    if isinstance(value, str):
        return bool(value.strip())
    return bool(vars(value) if isinstance(value, Record) else value) or kind(value) == "number"


def string(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (float, Decimal)):
        return str(int(value) if value == int(value) else float(value))
    # Joining gives a plain str, even from a subclass that is marked as safe.
    return "" if value is None else "".join([str(value), ""])


def printable(value: object) -> object:
    return value if hasattr(value, "__html__") else string(value)


def url(value: object) -> str:
    """Browsers skip control characters in a scheme."""
    return "about:invalid" if re.match("(java|vb)script:", re.sub("[\0- ]", "", string(value)), re.I) else string(value)


def html_of(value: object) -> str:
    return string(escape(printable(value)))


def to_json(value: object) -> str:
    def plain(other: object) -> object:
        fields = fields_of(other)
        if fields is not None:
            return dict(fields)
        return list(other) if isinstance(other, Iterable) and kind(other) == "list" else string(other)

    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, default=plain)
