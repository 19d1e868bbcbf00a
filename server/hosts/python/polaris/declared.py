"""What each partial takes: what its `types:` comment says, or the data for a copy that has no such comment."""

from __future__ import annotations

from collections.abc import Mapping

from jinja2 import Environment, Template, TemplateNotFound

from .data import DATA, TYPES
from .errors import OptionError
from .options import check
from .type_reader import Type, TypeReader


class Types:
    def __init__(self, environment: Environment, folder: str) -> None:
        self._environment, self._folder = environment, folder
        self._known: dict[str, tuple[Template, Type]] = {}

    def checked(self, name: str, template: Template, options: Mapping[str, object]) -> dict[str, object]:
        """Every option of a partial, with None for those that were not given."""
        known = self._known.get(name)
        try:
            if known and known[0] is template:
                return self._fill(known[1], options)
        except OptionError:
            # Jinja says when this template changes, but the edit may be in one whose types it names.
            if not self._environment.auto_reload:
                raise
        type_ = self._named(name, {}, {})
        self._known[name] = template, type_
        return self._fill(type_, options)

    def _fill(self, type_: Type, options: Mapping[str, object]) -> dict[str, object]:
        return {**dict.fromkeys(type_["fields"]), **vars(check(type_, options, ""))}

    def _named(self, name: str, declared: dict[str, Type], linked: dict[str, Type]) -> Type:
        """A type with the types that it names put in. It is noted before it is filled, as it may name itself."""

        def link(type_: Type) -> Type:
            if type_["kind"] == "ref":
                return self._named(type_["name"], declared, linked)
            if type_["kind"] == "list":
                return {**type_, "item": link(type_["item"])}
            if type_["kind"] == "union":
                return {**type_, "members": [link(member) for member in type_["members"]]}
            fields = {key: {**field, "type": link(field["type"])} for key, field in type_.get("fields", {}).items()}
            return {**type_, "fields": fields} if type_["kind"] == "object" else type_

        if name not in linked:
            if name not in declared:
                declared.update(self._declarations(DATA.get("owners", {}).get(name, name)))
            if name not in declared and name not in TYPES:
                raise OptionError(f"no types comment declares {name}.")
            linked[name] = {}
            linked[name].update(link(declared.get(name) or TYPES[name]))
        return linked[name]

    def _declarations(self, owner: str) -> dict[str, Type]:
        loader = self._environment.loader
        if loader is None or not loader.has_source_access:
            return {}
        try:
            source = loader.get_source(self._environment, f"{self._folder}/{owner}.html.jinja")[0]
        except TemplateNotFound:
            return {}
        return TypeReader(source, owner).declarations()
