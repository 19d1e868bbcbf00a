"""What the options of a form's fields mean beyond their types: errors, choices and values."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from enum import Enum
from typing import Any

from markupsafe import Markup

from .limits import deeper, items_of
from .markup import plain_text
from .native import is_bare_enum, is_model, members_of, on_the_clock, required_text, rows_of
from .values import Record, html_of, is_list, kind, present, string

TIME_FORMATS = {
    "date": "%Y-%m-%d",
    "datetime-local": "%Y-%m-%dT%H:%M:%S",
    "time": "%H:%M:%S",
    "month": "%Y-%m",
    "week": "%G-W%V",
}
DECIMAL = re.compile(r"-?\d+(\.\d+)?", re.A)


def messages(value: object, path: str, depth: int = 0) -> object:
    """One message a line. Django's list of errors is markup too, but a field shows its own."""
    value = rows_of(value)
    if not (isinstance(value, list) or is_list(value)):
        return value
    lines = [messages(item, path, deeper(depth, path)) for item in items_of(value, path) if item is not False]
    shown = [line if kind(line) == "markup" else required_text(line, path) for line in lines if kind(line) != "nil"]
    return Markup("<br>".join(html_of(line) for line in shown if present(line)))


def choices(value: object, path: str) -> object:
    """Pairs and dicts give the value first, as Django's and WTForms' choices do."""
    if isinstance(value, Mapping) and not ("label" in value and "value" in value):
        value = value.items()
    value = rows_of(value)
    return [as_choice(item) for item in items_of(value, path)] if is_list(value) else value


def as_choice(item: Any) -> object:
    if isinstance(item, Enum):
        return {"value": item, "label": getattr(item, "label", item)}
    if is_model(item):
        return {"value": item.pk, "label": item}
    if not isinstance(item, (list, tuple)) or len(item) != 2 or "label" in (members_of(item) or ()):
        return item
    key, label = item
    if kind(label) in ("list", "object"):
        return {"title": key, "options": label}
    return {"value": "" if key is None else key.pk if is_model(key) else key, "label": label}


def field_value(value: Any, input_type: object) -> object:
    """A time takes the one form that an input of this type keeps. A browser empties the input for any other."""
    if isinstance(value, (datetime.date, datetime.time)) and isinstance(input_type, str) and input_type in TIME_FORMATS:
        pattern = TIME_FORMATS[input_type]
        # The C library writes the year 999 with three digits.
        return on_the_clock(value).strftime(pattern).zfill(len(datetime.datetime.max.strftime(pattern)))
    if isinstance(value, bool) or is_bare_enum(value):
        return str(value) if isinstance(value, bool) else value.value
    return plain_text(value, keep_elements=True) if kind(value) == "markup" else value


def as_offered(chosen: Any, given: Any, offered: list[Any]) -> object:
    """Spells what is chosen as the choices do, so that 7.5 chooses "7.50", and a model its key, and not the first of them."""
    values = set(values_of(offered))
    decimals = {Decimal(value): value for value in values if DECIMAL.fullmatch(value)}

    def spell(text: Any, original: Any) -> object:
        if isinstance(text, Record):
            return Record({**vars(text), "value": spell(text.value, original)})
        spellings = [original.pk if is_model(original) else text, text]
        if isinstance(original, (Enum, bool)):
            spellings += [original.value, original.name] if isinstance(original, Enum) else [original]
        exact = next((spelling for spelling in map(string, spellings) if spelling in values), None)
        return exact if exact is not None else decimals.get(Decimal(text), text) if DECIMAL.fullmatch(text) else text

    return list(map(spell, chosen, given)) if isinstance(chosen, list) else spell(chosen, given)


def values_of(offered: list[Any]) -> Iterator[str]:
    for choice in offered:
        own = choice.label if choice.value is None else choice.value
        yield from values_of(choice.options) if choice.options else [string(own)]
