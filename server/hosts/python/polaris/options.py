"""Checks options against a partial's types."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Mapping

from markupsafe import Markup

from .attributes import read_attributes
from .data import ICONS, TYPES
from .errors import fail
from .fields import as_offered, choices, field_value, messages
from .limits import deeper, items_of
from .native import address_of, data_of, is_bare_enum, members_of, on_the_clock, rows_of, text_of, wrong
from .type_reader import Type
from .values import Record, fields_of, html_of, is_list, kind

ADDRESS = re.compile(r"(\w+_)?(url|href|src|source|image)|action")
NUMBER = re.compile(r"-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?", re.A | re.I)
SUITED = {"number": "number integer node", "string": "string node", "markup": "markup node", "list": "list node"}


def alternatives(type_: Type) -> list[Type]:
    if type_["kind"] == "ref":
        return alternatives(TYPES[type_["name"]])
    return [one for member in type_["members"] for one in alternatives(member)] if type_["kind"] == "union" else [type_]


def member_for(members: list[Type], value: object, path: str) -> Type:
    """The member of a union that a value is meant for."""
    given = kind(value)
    text = text_of(value, path) if given != "markup" else ""

    def suits(member: Type) -> bool:
        wanted = member["kind"]
        if wanted == "object":
            return whole(member, value) is not None
        if wanted == "date":
            return day_of(value, text) is not None
        if given == "string" and wanted in ("enum", "icon"):
            return text in member.get("values", ICONS)
        return wanted in SUITED.get(given, given).split()

    dates = [member for member in members if member["kind"] == "date" and isinstance(value, datetime.date)]
    for_text = [member for member in members if text is not None and member["kind"] not in ("boolean", "list")]
    return next(iter(dates or list(filter(suits, members)) or for_text), {"kind": ""})


def check(type_: Type, value: object, path: str, depth: int = -1) -> object:
    """Returns a value in the one form that the partials expect, or says what is wrong with it."""
    members, value = alternatives(type_), rows_of(value)
    type_ = members[0] if len(members) == 1 else member_for(members, value, path)
    wanted, given = type_["kind"], kind(value)

    if wanted == given == "boolean":
        return value
    if wanted == "any":
        return data_of(value, path)
    if wanted == "attributes":
        return read_attributes(value, {}, path)
    if wanted == "object":
        fields = whole(type_, value)
        if fields is not None or "shorthand" in type_:
            return check_object(type_["fields"], {type_["shorthand"]: value} if fields is None else fields, path, depth)
    if wanted == "list" and is_list(value):
        blank = any(member["kind"] == "node" or "shorthand" in member for member in alternatives(type_["item"]))
        items = ["" if kind(item) == "nil" and blank else item for item in items_of(value, path)]
        return [check(type_["item"], item, f"{path}[{index}]", deeper(depth, path)) for index, item in enumerate(items)]
    if wanted in ("node", "markup"):
        if value is False or given == "nil":
            return None
        if given == "markup" or (isinstance(value, Exception) and given == "list"):
            return Markup(html_of(value if given == "markup" else messages(value, path)))
        if is_list(value):
            return Markup("".join([html_of(check(type_, item, path, deeper(depth, path))) for item in items_of(value, path)]))

    checked = check_text(type_, value, path)
    return wrong(" or ".join(member["kind"] for member in members), value, path) if checked is None else checked


def check_text(type_: Type, value: object, path: str) -> object:
    wanted = type_["kind"]
    text = text_of(field_value(value, None) if wanted in ("number", "integer") and is_bare_enum(value) else value, path)
    if text is None or wanted in ("string", "node", "markup"):
        return text
    if wanted in ("enum", "icon"):
        allowed = type_.get("values", ICONS)
        what = "allowed" if wanted == "enum" else "a Polaris icon"
        return text if text in allowed else fail(path, f'is "{text:.60}", which is not {what}', text[:60], allowed)
    if wanted in ("number", "integer") and NUMBER.fullmatch(text) and math.isfinite(number := float(text)):
        return int(number) if number.is_integer() else number if wanted == "number" else None
    return day_of(value, text) if wanted == "date" else None


def day_of(value: object, text: str | None) -> str | None:
    if isinstance(value, datetime.date):
        return str(on_the_clock(value).isoformat()[:10])
    try:
        return text if datetime.date.fromisoformat(text or "").isoformat() == text else None
    except ValueError:
        return None


def whole(type_: Type, value: object) -> Mapping[str, object] | None:
    """A dict, or a data class or the like whose members are all among an object's fields."""
    members = members_of(value)
    return members if members and members.keys() <= type_["fields"].keys() else fields_of(value)


def check_object(fields: Mapping[str, Type], given: Mapping[str, object], path: str, depth: int) -> Record:
    checked, read = {}, {}
    for name, value in given.items():
        if name not in fields:
            fail(path, f'has the unknown option "{name}"', str(name), fields)
        if value is None or is_ready(name, fields[name]["type"], value):
            checked[name] = value
            continue
        type_, inner = fields[name]["type"], f"{path}.{name}"
        if kind(value) != "nil" and not (type(value) is str and value):
            value = read[name] = read_by_name(name, type_, value, given.get("type"), inner)
        if kind(value) != "nil":
            checked[name] = check(type_, value, inner, deeper(depth, inner))
    for name, field in fields.items():
        if checked.get(name) is None:
            checked[name] = fail(path, f'needs the option "{name}"') if field.get("required") else field.get("default")

    offered, name = checked.get("options") or checked.get("choices"), "selected" if checked.get("selected") else "value"
    if isinstance(offered, list) and isinstance(checked.get(name), (str, list, Record)):
        checked[name] = as_offered(checked[name], read.get(name) if name == "selected" else given.get(name), offered)
    return Record(checked)


def is_ready(name: str, type_: Type, value: object) -> bool:
    """Whether a value is one of the usual ones that its check would give back."""
    wanted = type_["kind"]
    if wanted == "enum":
        return type(value) is str and value in type_["values"]
    return type(value) is bool if wanted == "boolean" else name == "content" and wanted == "node" and type(value) is Markup


def read_by_name(name: str, type_: Type, value: object, input_type: object, path: str) -> object:
    """What an option's name says about its value, before its type is checked."""

    def takes(*kinds: str) -> bool:
        return any(member["kind"] in kinds for member in alternatives(type_))

    if type(value) is str:
        # An empty field submits "", which is no date and no number.
        return None if takes("date", "number", "integer") and not takes("string", "node") else value
    if name in ("error", "message") and takes("node"):
        return messages(value, path)
    if name in ("options", "choices") and takes("list"):
        return choices(value, path)
    if name in ("value", "min", "max") and takes("string"):
        return field_value(value, input_type)
    if name == "selected" and is_list(rows := rows_of(value)):
        return items_of(rows, path)
    return address_of(value, path) if ADDRESS.fullmatch(name) and takes("string") else value
