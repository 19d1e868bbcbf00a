"""Checks options against a partial's types."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping

from markupsafe import Markup

from .attributes import read_attributes
from .data import ICONS, TYPES
from .errors import fail
from .values import Record, fields_of, kind, string


def alternatives(type_: dict) -> list[dict]:
    if type_["kind"] == "ref":
        return alternatives(TYPES[type_["name"]])
    return [one for member in type_["members"] for one in alternatives(member)] if type_["kind"] == "union" else [type_]


def suits(type_: dict, value: object) -> bool:
    """Whether a member of a union is the one that a value is meant for."""
    if kind(value) == "string" and type_["kind"] in ("enum", "icon"):
        return string(value) in type_.get("values", ICONS)
    kinds = {"number": "number integer node", "string": "string node date", "markup": "markup node", "list": "list node"}
    return type_["kind"] in kinds.get(kind(value), kind(value)).split()


def check(type_: dict, value: object, path: str) -> object:
    """Returns a value in the one form that the partials expect, or says what is wrong with it."""
    members, given = alternatives(type_), kind(value)
    is_text = given in ("string", "number", "markup") and not callable(value)
    fallbacks = [member for member in members if len(members) == 1 or (is_text and member["kind"] not in ("boolean", "list"))]
    type_ = next((member for member in members if suits(member, value)), fallbacks[0] if fallbacks else {"kind": ""})
    wanted = type_["kind"]

    if wanted == "any" or (wanted == given == "boolean"):
        return value
    if wanted == "attributes":
        return read_attributes(value, {}, path)
    if wanted == "object" and (given == "object" or "shorthand" in type_):
        return check_object(type_["fields"], fields_of(value) if given == "object" else {type_["shorthand"]: value}, path)
    if wanted == given == "list":
        blank = any(member["kind"] == "node" or "shorthand" in member for member in alternatives(type_["item"]))
        return [check(type_["item"], "" if item is None and blank else item, f"{path}[{index}]") for index, item in enumerate(value)]
    if wanted in ("node", "markup") and (value is False or given in ("nil", "markup", "list")):
        parts = [check(type_, item, path) or "" for item in value] if given == "list" else [value]
        return None if value is False or given == "nil" else Markup("").join(parts)

    text = value.isoformat()[:10] if wanted == "date" and isinstance(value, datetime.date) else string(value)
    if is_text and wanted in ("string", "node", "markup"):
        return text
    if is_text and wanted in ("enum", "icon"):
        allowed = type_.get("values", ICONS)
        what = "allowed" if wanted == "enum" else "a Polaris icon"
        return text if text in allowed else fail(path, f'is "{text}", which is not {what}', text, allowed)
    if is_text and re.fullmatch({"integer": r"-?\d+", "number": r"-?\d+(\.\d+)?(e-?\d+)?"}.get(wanted, "(?!)"), text):
        return int(float(text)) if float(text).is_integer() else float(text)
    if wanted == "date" and is_date(text):
        return text
    fail(path, f"must be {' or '.join(member['kind'] for member in members)}, not {value!r:.60}")


def is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def check_object(fields: dict, given: Mapping[str, object], path: str) -> Record:
    checked = {}
    for name, value in given.items():
        if name not in fields:
            fail(path, f'has the unknown option "{name}"', name, fields)
        if kind(value) != "nil":
            checked[name] = check(fields[name]["type"], value, f"{path}.{name}")
    for name, field in fields.items():
        if checked.get(name) is None:
            checked[name] = fail(path, f'needs the option "{name}"') if field.get("required") else field.get("default")
    return Record(checked)
