"""Reads and merges HTML attributes."""

from __future__ import annotations

import re
from functools import reduce

from .errors import fail
from .values import fields_of, kind, string, to_json, url

TOKEN_LISTS = re.compile(r"class|aria-describedby|data-(controller|action|.+-target)")

Attributes = dict[str, "str | bool"]


def read_attributes(given: object, into: Attributes, path: str = "attributes") -> Attributes:
    """Flattens and checks attributes: a list of them merges in order, and `data` and `aria` may be nested."""
    if kind(given) == "list":
        return reduce(lambda merged, item: read_attributes(item, merged, path), given, into)
    if kind(given) not in ("object", "nil"):
        fail(path, "must be a dict of HTML attributes")

    for key, value in (fields_of(given) or {}).items():
        name = key.lower()
        if not re.fullmatch(r"[a-z_:@][\w:.@-]*", name, re.A):
            fail(path, f'has "{name}", which is not an attribute name')
        if re.match("on|srcdoc$", name):
            fail(path, f'has "{name}", which would run inline script: use data-action')

        if name in ("data", "aria") and kind(value) == "object":
            read_attributes({f"{name}-{inner.replace('_', '-')}": entry for inner, entry in fields_of(value).items()}, into, path)
        elif kind(value) == "list" and TOKEN_LISTS.fullmatch(name):
            add_attribute(into, name, " ".join(string(token) for token in value if token))
        elif kind(value) in ("list", "object"):
            add_attribute(into, name, to_json(value))
        elif kind(value) == "boolean" and not re.match("(data|aria)-|(contenteditable|draggable|spellcheck)$", name):
            into.update({name: True} if value else {})
        elif kind(value) != "nil":
            add_attribute(into, name, url(value) if re.fullmatch("href|src|action|formaction|poster|xlink:href", name) else string(value))
    return into


def add_attribute(attributes: Attributes, name: str, value: str | bool) -> None:
    own = attributes.get(name)
    if isinstance(own, str) and own.strip() and value is not True:
        if name == "style":
            value = f"{own.strip().removesuffix(';')};{value}"
        elif TOKEN_LISTS.fullmatch(name):
            value = f"{own.strip()} {value}"
    attributes[name] = value
