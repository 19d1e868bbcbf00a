"""Adds the partials to a Jinja environment."""

from __future__ import annotations

import inspect
from collections.abc import Awaitable, Callable
from functools import partial

from jinja2 import Environment
from markupsafe import Markup

from .data import DATA
from .declared import Types
from .errors import OptionError
from .filters import Helpers
from .forms import Forms
from .markup import SPACE
from .values import fields_of, kind, present, printable

# The folder of the partials, relative to the templates.
FOLDER = "polaris"


def install(environment: Environment, locale: Callable[[], object] = lambda: "", forms: Forms | None = None) -> None:
    """Adds `polaris_card` and the other partials to an environment.

    `locale` gives the current language tag, and `forms` the CSRF field.
    """
    # The partials get settings of their own, so that the app's escaping and whitespace options cannot change them.
    own = environment.overlay(autoescape=True, trim_blocks=False, lstrip_blocks=False, finalize=printable)
    own.is_async = False
    own.tests = {**environment.tests, "present": present}
    helpers = Helpers(locale, forms)
    types = Types(own, FOLDER)

    def call(name: str, /, *given: object, caller: Callable[[], object] | None = None, **named: object) -> object:
        options: dict[str, object] = {}
        for argument in given:
            is_options = kind(argument) in ("object", "nil")
            if not is_options and (caller or "content" in options or "content" in named):
                raise OptionError(f"Polaris {name}: its content is given twice.")
            options.update((fields_of(argument) or {}) if is_options else {"content": argument})
        options.update(named)
        if not caller:
            return render(name, options)
        block = caller()
        return once_awaited(name, options, block) if inspect.isawaitable(block) else with_block(name, options, block)

    async def once_awaited(name: str, options: dict[str, object], block: Awaitable[object]) -> Markup:
        return with_block(name, options, await block)

    def with_block(name: str, options: dict[str, object], block: object) -> Markup:
        if not isinstance(block, Markup):
            raise OptionError(f"Polaris {name}: this template has autoescaping off, so its block is not safe. Turn it on.")
        return render(name, {**options, "content": helpers.trim(block)})

    def render(name: str, options: dict[str, object]) -> Markup:
        template = own.get_template(f"{FOLDER}/{name}.html.jinja")
        try:
            checked = types.checked(name, template, options)
        except OptionError as error:
            raise OptionError(f"Polaris {name}: {error}") from None
        # `Template.render` would copy the globals one by one, which takes longer than most partials do.
        context = template.new_context({**own.globals, **checked, "polaris": helpers}, shared=True)
        try:
            output = "".join(template.root_render_func(context))
        except Exception:
            own.handle_exception()
        return helpers.with_attributes(Markup(output.strip(SPACE)), checked.get("attributes"))

    environment.globals.update({f"polaris_{name}": partial(call, name) for name in DATA["partials"]})
