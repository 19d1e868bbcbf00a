"""Reads a template's `types:` comment into the form that the data has."""

from __future__ import annotations

import json
import re
from typing import Any, NoReturn

from .errors import OptionError

Type = dict[str, Any]
SCALAR_KINDS = ("string", "number", "integer", "boolean", "node", "markup", "icon", "date", "attributes", "any")


class TypeReader:
    def __init__(self, template: str, owner: str) -> None:
        comment = re.search(r"\{#\s*types:[^\n]*\n(.*?)#\}", template, re.S)
        self._tokens: list[str] = re.findall(r'"(?:\\.|[^"\\])*"|-?[\w.]+|\[\]|\S', comment[1] if comment else "")
        self._owner = owner

    def declarations(self) -> dict[str, Type]:
        types = {}
        while self._tokens:
            name = self._word()
            self._expect("=")
            types[self._owner if name == "options" else name] = self._union()
        return types

    def _union(self) -> Type:
        members = [self._list()]
        while self._take("|"):
            members.append(self._list())
        values = [value for member in members for value in member.get("values", ())]
        others = [member for member in members if member["kind"] != "enum"]
        # Text that suits no member is reported against the first, and a mistyped icon needs the nearest icon.
        if values:
            others.insert(1 if others and others[0]["kind"] == "icon" else 0, {"kind": "enum", "values": values})
        return others[0] if len(others) == 1 else {"kind": "union", "members": others}

    def _list(self) -> Type:
        type_ = self._single()
        while self._take("[]"):
            type_ = {"kind": "list", "item": type_}
        return type_

    def _single(self) -> Type:
        if self._take("{"):
            return self._object()
        if self._take("("):
            return self._closed(self._union(), ")")
        if self._sees('".+'):
            return {"kind": "enum", "values": [self._literal()]}
        if self._sees("|".join(SCALAR_KINDS)):
            return {"kind": self._word()}
        if not self._sees(r"[A-Z]\w*"):
            self._refuse("a type, or a value in double quotes,")

        name = self._word()
        if not self._take("<"):
            return {"kind": "ref", "name": name}
        if name == "Options":
            return self._closed({"kind": "ref", "name": self._word()}, ">")
        type_ = self._closed(self._union(), ">")
        sizes = {size: {"type": type_} for size in ("xs", "sm", "md", "lg", "xl")}
        return {"kind": "union", "members": [type_, {"kind": "object", "fields": sizes}]}

    def _object(self) -> Type:
        fields: dict[str, dict[str, object]] = {}
        while not self._take("}"):
            field = fields.setdefault(self._word(), {})
            if not self._take("?"):
                field["required"] = True
            self._expect(":")
            field["type"] = self._union()
            if self._take("="):
                field["default"] = self._literal()
            self._take(",")
        shorthand = {"shorthand": self._word()} if self._take("shorthand") else {}
        return {"kind": "object", "fields": fields, **shorthand}

    def _literal(self) -> object:
        if not self._sees(r'".*"|-?\d+(\.\d+)?|true|false'):
            self._refuse("a value")
        return json.loads(self._tokens.pop(0))

    def _word(self) -> str:
        return self._tokens.pop(0) if self._sees(r"\w+") else self._refuse("a name")

    def _closed(self, type_: Type, closer: str) -> Type:
        self._expect(closer)
        return type_

    def _sees(self, pattern: str) -> bool:
        return bool(self._tokens and re.fullmatch(pattern, self._tokens[0]))

    def _take(self, token: str) -> bool:
        return self._tokens[:1] == [token] and bool(self._tokens.pop(0))

    def _expect(self, token: str) -> None:
        if not self._take(token):
            self._refuse(token)

    def _refuse(self, wanted: str) -> NoReturn:
        place = " ".join(self._tokens[:4]) or "its end"
        raise OptionError(f"the types comment of {self._owner} needs {wanted} at {place}.")
