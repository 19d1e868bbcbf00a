"""The filters that compiled partials call."""

from __future__ import annotations

import math
import re
import secrets
from collections.abc import Callable, Mapping, Sequence
from functools import reduce

from markupsafe import Markup

from .attributes import Attributes, add_attribute, read_attributes
from .data import ICONS, LOCALES
from .errors import OptionError
from .forms import Forms
from .limits import REPEATS
from .markup import SPACE, TAG, element_end, visible_text
from .native import to_json
from .places import css, srcset, url
from .values import Record, fields_of, html_of, kind, present, string

ATTRIBUTE = re.compile(r"""([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?""")
VOID = re.compile("area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr", re.I)


class Helpers:
    """The `polaris` object of the partials. Each method is a filter of the partial language."""

    kind, string = staticmethod(kind), staticmethod(string)
    url, css, srcset = staticmethod(url), staticmethod(css), staticmethod(srcset)

    def __init__(self, locale: Callable[[], object], forms: Forms | None = None) -> None:
        forms = forms or Forms()
        self.forgery_field, self.is_elsewhere, self.method_param = forms.forgery_field, forms.is_elsewhere, forms.method_param
        self._locale = locale

    def default(self, value: object, fallback: object) -> object:
        return value if present(value) else fallback

    def field(self, value: object, name: str) -> object:
        return (fields_of(value) or {}).get(name)

    def merge(self, value: object, more: Mapping[str, object]) -> Record:
        return Record({**(fields_of(value) or {}), **more})

    def at(self, items: Sequence[object], index: int) -> object:
        return items[int(index)] if -len(items) <= index < len(items) else None

    def range(self, first: int, last: int) -> list[int]:
        if last - first >= REPEATS:
            raise OptionError(f"Polaris: a count of {last} is over the limit of {REPEATS:,} repeats.")
        return list(range(int(first), int(last) + 1))

    def join(self, items: Sequence[object], separator: str) -> str:
        return separator.join(map(string, items))

    def compact(self, items: Sequence[object]) -> list[object]:
        return list(filter(present, items))

    def map(self, items: Sequence[object], name: str) -> list[object]:
        return [self.field(item, name) for item in items]

    def where(self, items: Sequence[object], name: str, *wanted: object) -> list[object]:
        keeps = (lambda field: field in wanted) if wanted else present
        return [item for item in items if keeps(self.field(item, name))]

    def flatten(self, items: Sequence[object], name: str) -> list[object]:
        """Puts the members of each group in its place."""
        groups = ((item, self.field(item, name)) for item in items)
        return [member for item, members in groups for member in (members if isinstance(members, list) else [item])]

    def positions(self, items: Sequence[object]) -> dict[str, int]:
        """Where each text first stands in a list, so that a loop need not search the list."""
        return {string(item): index for index, item in reversed(list(enumerate(items))) if kind(item) != "nil"}

    def position_of(self, positions: Mapping[str, int], text: str) -> int | None:
        return positions.get(text)

    def floor(self, number: float) -> int:
        return math.floor(number)

    def round(self, number: float) -> int:
        return math.floor(number + 0.5)

    def upcase_first(self, text: str) -> str:
        return text[:1].upper() + text[1:]

    def split(self, text: str, separator: str) -> list[str]:
        return text.split(separator) if separator else list(text)

    def xor_hash(self, text: str) -> int:
        return reduce(lambda total, letter: total ^ int.from_bytes(letter.encode("utf-16-be")[:2], "big"), text, 0)

    def json(self, value: object) -> str:
        return to_json(value)

    def t(self, key: str, values: Mapping[str, object] | None = None) -> str:
        """A placeholder without a value stays, so that a controller can fill it in later."""
        parts = re.split("[-_]", str(self._locale()).lower())
        message = (LOCALES.get("-".join(parts[:2])) or LOCALES.get(parts[0], {})).get(key) or LOCALES["en"][key]
        given = values or {}
        return re.sub(r"\{(\w+)\}", lambda found: self.text(given[found[1]]) if found[1] in given else found[0], message)

    def or_current_locale(self, given: str) -> str:
        return given or str(self._locale() or "")

    def is_icon(self, name: str) -> bool:
        return name in ICONS

    def icon_svg(self, name: str) -> Markup:
        return Markup(ICONS[name])

    def unique_id(self, given: object, prefix: str, name: object = None, value: object = None) -> str:
        """The given id, or one that follows from a field's name and value, or a random one."""

        def spell(found: re.Match[str]) -> str:
            return "-" if found[0] == "[" else f"--{ord(found[0]):x}-"

        def slug(part: object) -> str:
            return re.sub(r"[^\w\]]", spell, string(part), flags=re.A).replace("]", "")

        if present(given) or not present(name):
            return string(given) if present(given) else f"polaris-auto-{secrets.token_hex(5)}"
        return f"polaris-{prefix}-{slug(name)}" + ("" if value is None else f"__{slug(value)}")

    def responsive(self, value: object, name: str, token_group: str | None = None) -> str:
        """Custom properties for a value that may differ by breakpoint."""
        return "".join(
            f"{name}-{screen}:{f'var(--p-{token_group}-{entry})' if token_group else css(entry)};"
            for screen, entry in (fields_of(value) or {"xs": value}).items()
            if present(entry)
        )

    def trim(self, markup: object) -> Markup:
        return Markup(html_of(markup).strip(SPACE))

    def text(self, value: object) -> str:
        return visible_text(value) if kind(value) == "markup" else string(value)

    def replace_markup(self, markup: object, old: str, new: object) -> Markup:
        return Markup(html_of(markup).replace(old, html_of(new)))

    def has_class(self, markup: object, name: str) -> bool:
        found = re.match(r'\s*<[^>]*?\sclass="([^"]*)"', html_of(markup))
        return found is not None and name in found[1].split()

    def with_attributes(self, markup: object, given: object, tag: str | None = None) -> Markup:
        """Merges attributes into the first start tag of some markup, or into the first one called `tag`."""
        source, added = html_of(markup), read_attributes(given, {})
        starts = (found for found in TAG.finditer(source) if found[2] and not found[1] and tag in (None, found[2].lower()))
        start = next(starts, None) if added else None
        if not start:
            return Markup(source)

        merged: Attributes = {}
        for found in ATTRIBUTE.finditer(start[3]):
            merged[found[1]] = True if found.lastindex == 1 else found[found.lastindex or 0].replace('"', "&quot;")
        for name, value in added.items():
            add_attribute(merged, name, value is True or html_of(value))
        pairs = "".join(f" {name}" if value is True else f' {name}="{value}"' for name, value in merged.items())
        return Markup(f"{source[: start.start()]}<{start[2]}{pairs}{start[4]}>{source[start.end() :]}")

    def children(self, markup: object) -> list[Markup]:
        """Cuts markup into its top-level elements and runs of text, for components that wrap each child."""
        source, parts, start = html_of(markup), [], 0
        while found := TAG.search(source, start):
            opens = found[2] and not found[1] and not found[4] and not VOID.fullmatch(found[2])
            end = element_end(source, found[2].lower(), found.end()) if opens else found.end()
            parts += [source[start : found.start()], source[found.start() : end] if found[2] else ""]
            start = end
        return [Markup(part.strip()) for part in [*parts, source[start:]] if part.strip()]
