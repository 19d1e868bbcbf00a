"""Polaris for Django: the tag library, the middleware, and `install` for its Jinja backend."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from django import template
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ImproperlyConfigured
from django.middleware.csrf import get_token
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

if TYPE_CHECKING or not __package__:
    import polaris
    from polaris_django_forms import DjangoForms
    from polaris_forms import Painter, Partial
else:
    from . import polaris
    from .polaris_django_forms import DjangoForms
    from .polaris_forms import Painter, Partial

FORM_TAGS = ("field", "fields", "formset", "form_for")
CSRF_MIDDLEWARE = "django.middleware.csrf.CsrfViewMiddleware"
ARGUMENT = re.compile(r"(?:([\w.-]+)=)?(.+)", re.S)

register = template.Library()
current_request: ContextVar[Any] = ContextVar("polaris_request", default=None)


class RequestForms(polaris.Forms):
    def csrf_field(self) -> Markup:
        request = current_request.get()
        field = Markup('<input type="hidden" name="csrfmiddlewaretoken" value="%s">')
        return Markup() if request is None else field % str(get_token(request))

    def host(self) -> str | None:
        request = current_request.get()
        return None if request is None else str(request.get_host())


class PolarisMiddleware:
    """Gives a POST the method that its `_method` field names. List it after CsrfViewMiddleware."""

    def __init__(self, get_response: Callable[[Any], Any]) -> None:
        listed, own = list(settings.MIDDLEWARE), f"{__name__}.PolarisMiddleware"
        if own in listed and CSRF_MIDDLEWARE in listed[listed.index(own) :]:
            raise ImproperlyConfigured(f"List {own} after CsrfViewMiddleware, which reads a form's token only from a POST.")
        self._get_response = get_response

    def __call__(self, request: Any) -> Any:
        token = current_request.set(request)
        try:
            return self._get_response(request)
        finally:
            current_request.reset(token)

    def process_view(self, request: Any, view: Any, *_: object) -> None:
        # A view that is exempt, such as a webhook's, may want its body unread.
        if request.method != "POST" or getattr(view, "csrf_exempt", False):
            return
        method = request.POST.get("_method", "").upper()
        if method in ("PUT", "PATCH", "DELETE"):
            request.method = request.META["REQUEST_METHOD"] = method


def install(environment: Environment) -> Environment:
    """Adds the partials and the form functions to a Jinja environment, with Django's language and CSRF token."""
    polaris.install(environment, locale=lambda: get_language() or "", forms=RequestForms())
    functions: dict[str, Any] = environment.globals
    paint = Painter(functions)
    forms = DjangoForms(paint)
    functions.update({f"polaris_{name}": getattr(forms, name) for name in FORM_TAGS})
    functions["polaris_flash_toasts"] = lambda: paint.toasts(
        (message.message, message.level >= messages.ERROR) for message in messages.get_messages(current_request.get())
    )
    return environment


@cache
def functions() -> dict[str, Partial]:
    """The tags render the copied Jinja partials, from wherever Django finds templates or from beside this file."""
    here = Path(__file__).resolve().parent
    folders = [folder for engine in template.engines.all() for folder in engine.template_dirs]
    loader = FileSystemLoader([*folders, here / "templates", here.parent])
    found: dict[str, Any] = install(Environment(loader=loader, autoescape=True, auto_reload=settings.DEBUG)).globals
    return found


class PartialNode(template.Node):  # type: ignore[misc]
    def __init__(self, parser: Any, token: Any) -> None:
        self._name, *bits = token.split_contents()
        self._target = bits[-1] if bits[-2:-1] == ["as"] else None
        bits = bits[:-2] if self._target else bits
        found = [ARGUMENT.fullmatch(bit) for bit in bits if bit != "/"]
        self._arguments = [(match[1], parser.compile_filter(match[2])) for match in found if match]
        self.nodelist = template.NodeList()
        self._has_block = has_block(token, parser)
        if self._has_block:
            self.nodelist = parser.parse([f"end{self._name}"])
            parser.delete_first_token()

    def render(self, context: Any) -> str:
        token = current_request.set(getattr(context, "request", None) or current_request.get())
        try:
            output: str = mark_safe(self._call(context))
        finally:
            current_request.reset(token)
        if self._target is None:
            return output
        context[self._target] = output
        return ""

    def _call(self, context: Any) -> str:
        given = [value_of(expression, context) for name, expression in self._arguments if not name]
        options = nested({name: value_of(expression, context) for name, expression in self._arguments if name})
        if self._has_block:
            if not context.autoescape:
                raise polaris.OptionError(f"{self._name}: autoescaping is off here, so its block is not safe.")
            options["content"] = Markup(self.nodelist.render(context).strip())
        return str(functions()[self._name](*given, **options))


def has_block(tag: Any, parser: Any) -> bool:
    """Whether an end tag lies ahead that no other tag of this name needs."""
    name = tag.contents.split()[0]
    if not may_open(tag):
        return False
    # A variable may be the content or a dict of options, so such a tag leaves the blocks around it their ends.
    is_doubtful = has_argument(tag)
    depth = sum(outer == name for outer, _ in parser.command_stack[:-1]) if is_doubtful else 0
    for token in reversed(parser.tokens):
        word = token.contents.partition(" ")[0] if token.token_type == template.base.TokenType.BLOCK else None
        if word == name and may_open(token) and (is_doubtful or not has_argument(token)):
            depth += 1
        elif word == f"end{name}":
            depth -= 1
        if depth < 0:
            return True
    return False


def may_open(tag: Any) -> bool:
    """A tag has no block if it is given its content, or ends with a slash."""
    return not any(re.match(r"""content=|["'/\d]|_\(""", bit) for bit in tag.split_contents())


def has_argument(tag: Any) -> bool:
    """Whether its first argument has no name."""
    return re.match(r"\S+\s+(?![\w.-]+=|as \w+$)", tag.contents) is not None


def value_of(expression: Any, context: Any) -> object:
    """Django marks a quoted literal as safe. As an option it is text."""
    value = expression.resolve(context, ignore_failures=True)
    is_literal = not expression.filters and not isinstance(expression.var, template.Variable)
    return "".join([str(value), ""]) if is_literal else value


def nested(flat: dict[str, object]) -> dict[str, Any]:
    """Django's templates cannot write a dict or a list, so `actions.0.url` stands for one inside the other."""
    groups: dict[str, dict[str, object]] = {}
    options: dict[str, Any] = {}
    for path, value in flat.items():
        name, _, rest = path.partition(".")
        (groups.setdefault(name, {}) if rest else options)[rest or name] = value
    for name, members in groups.items():
        inner = nested(members)
        is_list = all(key.isdigit() for key in inner)
        options[name] = [inner[key] for key in sorted(inner, key=int)] if is_list else inner
    return options


for partial_name in (*polaris.DATA["partials"], *FORM_TAGS, "flash_toasts"):
    register.tag(f"polaris_{partial_name}", PartialNode)
