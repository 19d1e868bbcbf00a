"""What Python's and Django's own values stand for: text, fields, data or an address. Django is never imported."""

from __future__ import annotations

import dataclasses
import datetime
import json
import math
import sys
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum, Flag
from types import SimpleNamespace
from typing import Any, NoReturn

from .errors import fail
from .limits import CHARACTERS, DIGITS, deeper, items_of, over
from .markup import plain_text
from .values import fields_of, is_list, kind, string


def text_of(value: object, path: str) -> str | None:
    """What Jinja would print, unless that is only a description of the object."""
    if type(value) is str:
        return over(CHARACTERS, "characters", path) if len(value) > CHARACTERS else value
    if is_bare_enum(value):
        return member_text(value)
    if isinstance(value, Decimal) and value.is_finite():
        return over(DIGITS, "digits", path) if abs(value.adjusted()) > DIGITS else format(value, "f")
    if isinstance(value, (float, Decimal)):
        return string(value) if isinstance(value, float) and math.isfinite(value) else None

    given = kind(value)
    if given == "markup":
        return plain_text(value)
    has_text = given == "string" and value.__class__.__str__ is not object.__str__
    is_text = given == "number" or (has_text and not callable(value) and not isinstance(value, (bytes, bytearray)))
    return string(on_the_clock(value)) if is_text else None


def is_bare_enum(value: object) -> bool:
    """Whether it is a member that would print as `Status.DRAFT`."""
    return isinstance(value, Enum) and type(value).__str__ in (Enum.__str__, Flag.__str__)


def member_text(member: Any) -> str:
    return string(member.value if isinstance(member.value, str) else member.name)


def is_model(value: object) -> bool:
    return hasattr(value, "_meta") and hasattr(value, "pk")


def on_the_clock(value: Any) -> Any:
    """Django keeps times in UTC, and both shows and reads them in the current zone."""
    zones = sys.modules.get("django.utils.timezone")
    in_django = isinstance(value, datetime.datetime) and zones and zones.settings.configured
    return zones.template_localtime(value) if zones and in_django else value


def members_of(value: Any) -> Mapping[str, object] | None:
    """The fields of a data class, a named tuple or a namespace."""
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return dict(zip(value._fields, value))
    return vars(value) if isinstance(value, SimpleNamespace) else None


def rows_of(value: Any) -> Any:
    """A manager, such as `product.tags`, stands for all of its rows."""
    return value.all() if hasattr(value.__class__, "get_queryset") and hasattr(value, "all") else value


def address_of(value: Any, path: str) -> object:
    if hasattr(value, "get_absolute_url"):
        return value.get_absolute_url()
    if is_model(value):
        fail(path, f"is {describe(value)}, which has no get_absolute_url")
    if hasattr(value, "storage") and hasattr(value.__class__, "url"):
        return value.url if value else None
    return value


def data_of(value: object, path: str, depth: int = 0) -> object:
    """A value as JSON can hold it."""
    value = rows_of(value.value if is_bare_enum(value) and isinstance(value, Enum) else value)
    if kind(value) in ("nil", "boolean") or isinstance(value, (int, float)):
        return None if kind(value) == "nil" or (isinstance(value, float) and not math.isfinite(value)) else value
    if is_list(value):
        return [data_of(item, path, deeper(depth, path)) for item in items_of(value, path)]
    fields = fields_of(value) if kind(value) == "object" else None if text_of(value, path) else members_of(value)
    if fields is not None:
        return {string(name): data_of(entry, path, deeper(depth, path)) for name, entry in fields.items()}
    return string(value) if kind(value) == "markup" else required_text(value, path)


def to_json(value: object, path: str = "") -> str:
    return json.dumps(data_of(value, path), separators=(",", ":"), ensure_ascii=False)


def required_text(value: object, path: str) -> str:
    text = text_of(value, path)
    return wrong("text", value, path) if text is None else text


def wrong(expected: str, value: object, path: str) -> NoReturn:
    fail(path, f"must be {expected}, not {describe(value)}")


def describe(value: object) -> str:
    is_simple = value is None or isinstance(value, (str, bytes, int, float, Decimal))
    return f"{value!r:.60}" if is_simple else f"an object of the class {value.__class__.__name__}"
