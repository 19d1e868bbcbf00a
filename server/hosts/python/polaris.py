"""What the copied Polaris partials need from Jinja. Call `install(environment)` once."""

from __future__ import annotations

import datetime
import difflib
import html
import json
import math
import re
import secrets
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import partial, reduce
from pathlib import Path
from typing import NoReturn

from jinja2 import Environment, Undefined
from markupsafe import Markup, escape

# The folder of the partials, relative to the templates.
FOLDER = "polaris"
DATA = json.loads(Path(__file__).with_name("polaris_data.json").read_text(encoding="utf-8-sig"))
TYPES, ICONS = DATA["types"], DATA["icons"]
LOCALES = {name.lower(): messages for name, messages in DATA["locales"].items()}
LOCALES |= {tag: LOCALES[name.lower()] for tag, name in DATA["localeAliases"].items()}

TOKEN_LISTS = re.compile(r"class|aria-describedby|data-(controller|action|.+-target)")
ATTRIBUTE = re.compile(r"""([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?""")
TAG = re.compile(r"""<!--.*?-->|<(/?)([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*?)(/?)>""", re.I | re.S)
VOID = re.compile("area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr", re.I)
SPACE = " \t\r\n\f"

Attributes = dict[str, "str | bool"]


def install(environment: Environment, locale: Callable[[], object] = lambda: "en") -> None:
    """Adds `polaris_card` and the other partials to an environment. `locale` gives the current language tag."""
    # The partials get settings of their own, so that the app's escaping and whitespace options cannot change them.
    own = environment.overlay(autoescape=True, trim_blocks=False, lstrip_blocks=False, finalize=printable)
    own.tests = {**environment.tests, "present": present}
    helpers = Helpers(locale)

    def render(name: str, given: object = None, /, caller: Callable[[], str] | None = None, **options: object) -> Markup:
        options = {**(fields_of(given) or {}), **options}
        if caller:
            block = caller()
            if not isinstance(block, Markup):
                raise OptionError(f"Polaris {name}: this template has autoescaping off, so its block is not safe. Turn it on.")
            options["content"] = helpers.trim(block)
        try:
            checked = vars(check(TYPES[name], options, ""))
        except OptionError as error:
            raise OptionError(f"Polaris {name}: {error}") from None
        template = own.get_template(f"{FOLDER}/{name}.html.jinja")
        output = template.render({**dict.fromkeys(TYPES[name]["fields"]), **checked, "polaris": helpers})
        return helpers.with_attributes(Markup(output.strip(SPACE)), checked.get("attributes"))

    environment.globals.update({f"polaris_{name}": partial(render, name) for name in DATA["partials"]})


class OptionError(ValueError):
    """A partial was given something that it does not take."""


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


def fail(path: str, problem: str, wrong: str | None = None, allowed: Iterable[str] = ()) -> NoReturn:
    names = {re.sub("[-_ ]|icon$", "", name.lower()): name for name in allowed}
    near = difflib.get_close_matches(re.sub("[-_ ]|icon$", "", (wrong or "").lower()), names, 1)
    hint = f' Did you mean "{names[near[0]]}"?' if near else ""
    listing = f" Allowed: {', '.join(names.values())}." if 0 < len(names) <= 200 else ""
    raise OptionError(f"{path.lstrip('.') or 'the call'} {problem}.{hint}{listing}")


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
            add_attribute(into, name, Helpers.json(value))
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


def html_of(value: object) -> str:
    return string(escape(printable(value)))


class Helpers:
    """The `polaris` object of the partials. Each method is a filter of the partial language."""

    kind, string, url = map(staticmethod, (kind, string, url))

    def __init__(self, locale: Callable[[], object]) -> None:
        self._locale = locale

    def default(self, value: object, fallback: object) -> object:
        return value if present(value) else fallback

    def field(self, value: object, name: str) -> object:
        return (fields_of(value) or {}).get(name)

    def merge(self, value: object, more: Mapping[str, object]) -> Record:
        return Record({**(fields_of(value) or {}), **more})

    def at(self, items: list, index: int) -> object:
        return items[int(index)] if -len(items) <= index < len(items) else None

    def range(self, first: int, last: int) -> list[int]:
        return list(range(int(first), int(last) + 1))

    def join(self, items: list, separator: str) -> str:
        return separator.join(map(string, items))

    def compact(self, items: list) -> list:
        return list(filter(present, items))

    def map(self, items: list, name: str) -> list:
        return [self.field(item, name) for item in items]

    def where(self, items: list, name: str, *wanted: object) -> list:
        return [item for item in items if (self.field(item, name) in wanted if wanted else present(self.field(item, name)))]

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

    @staticmethod
    def json(value: object) -> str:
        def plain(other: object) -> object:
            return {"object": lambda: dict(fields_of(other)), "list": lambda: list(other)}.get(kind(other), lambda: string(other))()

        return json.dumps(value, separators=(",", ":"), ensure_ascii=False, default=plain)

    def t(self, key: str, values: Mapping[str, object] | None = None) -> str:
        """A placeholder without a value stays, so that a controller can fill it in later."""
        parts = re.split("[-_]", str(self._locale()).lower())
        message = (LOCALES.get("-".join(parts[:2])) or LOCALES.get(parts[0], {})).get(key) or LOCALES["en"][key]
        return re.sub(r"\{(\w+)\}", lambda found: self.text(values[found[1]]) if found[1] in (values or {}) else found[0], message)

    def is_icon(self, name: str) -> bool:
        return name in ICONS

    def icon_svg(self, name: str) -> Markup:
        return Markup(ICONS[name])

    def unique_id(self, given: object, prefix: str, name: object = None, value: object = None) -> str:
        """The given id, or one that follows from a field's name and value, or a random one."""

        def slug(part: object) -> str:
            return re.sub(r"[^\w\]]", lambda found: "-" if found[0] == "[" else f"--{ord(found[0]):x}-", string(part), flags=re.A).replace("]", "")

        if present(given) or not present(name):
            return string(given) if present(given) else f"polaris-auto-{secrets.token_hex(5)}"
        return f"polaris-{prefix}-{slug(name)}" + ("" if value is None else f"__{slug(value)}")

    def responsive(self, value: object, name: str, token_group: str | None = None) -> str:
        """Custom properties for a value that may differ by breakpoint."""
        values = {screen: string(entry) for screen, entry in (fields_of(value) or {"xs": value}).items() if present(entry)}
        return "".join(f"{name}-{screen}:{f'var(--p-{token_group}-{entry})' if token_group else entry};" for screen, entry in values.items())

    def trim(self, markup: object) -> Markup:
        return Markup(html_of(markup).strip(SPACE))

    def text(self, value: object) -> str:
        if kind(value) != "markup":
            return string(value)
        return html.unescape(re.sub(f"[{SPACE}]+", " ", TAG.sub("", html_of(value))).strip())

    def has_class(self, markup: object, name: str) -> bool:
        found = re.match(r'\s*<[^>]*?\sclass="([^"]*)"', html_of(markup))
        return bool(found) and name in found[1].split()

    def with_attributes(self, markup: object, given: object, tag: str | None = None) -> Markup:
        """Merges attributes into the first start tag of some markup, or into the first one called `tag`."""
        source, added = html_of(markup), read_attributes(given, {})
        starts = (found for found in TAG.finditer(source) if found[2] and not found[1] and tag in (None, found[2].lower()))
        start = added and next(starts, None)
        if not start:
            return Markup(source)

        merged: Attributes = {}
        for found in ATTRIBUTE.finditer(start[3]):
            merged[found[1]] = True if found.lastindex == 1 else found[found.lastindex].replace('"', "&quot;")
        for name, value in added.items():
            add_attribute(merged, name, value is True or html_of(value))
        pairs = "".join(f" {name}" if value is True else f' {name}="{value}"' for name, value in merged.items())
        return Markup(f"{source[: start.start()]}<{start[2]}{pairs}{start[4]}>{source[start.end() :]}")

    def children(self, markup: object) -> list[Markup]:
        """Cuts markup into its top-level elements and runs of text, for components that wrap each child."""
        source, parts, depth, start = html_of(markup), [], 0, 0
        for found in TAG.finditer(source):
            if depth == 0:
                parts.append(source[start : (start := found.start())])
            if found[2] and not found[4] and not VOID.fullmatch(found[2]):
                depth = max(0, depth + (-1 if found[1] else 1))
            if depth == 0:
                parts.append(source[start : found.end()] if found[2] else "")
                start = found.end()
        return [Markup(part.strip()) for part in [*parts, source[start:]] if part.strip()]
