"""Reads and merges HTML attributes."""

from __future__ import annotations

import re
from typing import Union

from .errors import fail
from .fields import field_value
from .limits import deeper, items_of
from .native import address_of, required_text, to_json
from .places import url
from .values import fields_of, is_list, kind, string

TOKEN_LISTS = re.compile(r"class|aria-describedby|data-(controller|action|.+-target)")

Attributes = dict[str, Union[str, bool]]


def read_attributes(given: object, into: Attributes, path: str = "attributes", depth: int = 0) -> Attributes:
    """Flattens and checks attributes: a list of them merges in order, and `data` and `aria` may be nested."""
    if is_list(given):
        for item in items_of(given, path):
            read_attributes(item, into, path, deeper(depth, path))
    elif kind(given) in ("object", "nil"):
        for name, value in (fields_of(given) or {}).items():
            read_attribute(str(name).lower(), value, into, path)
    else:
        fail(path, "must be a dict of HTML attributes")
    return into


def read_attribute(name: str, value: object, into: Attributes, path: str) -> None:
    if not re.fullmatch(r"[a-z_:@][\w:.@-]*", name, re.A):
        fail(path, f'has "{name}", which is not an attribute name')
    if re.match("on|srcdoc$", name):
        fail(path, f'has "{name}", which would run inline script: use data-action')

    is_address = re.fullmatch("href|src|action|formaction|poster|xlink:href", name)
    value = address_of(value, path) if is_address and kind(value) == "string" else value
    if name in ("data", "aria") and kind(value) == "object":
        for inner, entry in (fields_of(value) or {}).items():
            read_attribute(f"{name}-{str(inner).replace('_', '-').lower()}", entry, into, path)
    elif is_list(value) and TOKEN_LISTS.fullmatch(name):
        add_attribute(into, name, " ".join(required_text(token, path) for token in items_of(value, path) if token))
    elif kind(value) in ("list", "object"):
        add_attribute(into, name, to_json(value, path))
    elif isinstance(value, bool):
        if re.match("(data|aria)-|(contenteditable|draggable|spellcheck)$", name):
            add_attribute(into, name, string(value))
        elif value:
            into[name] = True
    elif kind(value) != "nil":
        text = required_text(field_value(value, None), path)
        add_attribute(into, name, url(text) if is_address else text)


def add_attribute(attributes: Attributes, name: str, value: str | bool) -> None:
    own = attributes.get(name)
    if isinstance(own, str) and own.strip() and value is not True:
        if name == "style":
            value = f"{own.strip().removesuffix(';')};{value}"
        elif TOKEN_LISTS.fullmatch(name):
            value = f"{own.strip()} {value}"
    attributes[name] = value
