"""Adds the partials to a Jinja environment."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from jinja2 import Environment
from markupsafe import Markup

from .data import DATA
from .errors import OptionError
from .filters import SPACE, Helpers
from .declared import Types
from .values import fields_of, present, printable

# The folder of the partials, relative to the templates.
FOLDER = "polaris"


def install(environment: Environment, locale: Callable[[], object] = lambda: "en") -> None:
    """Adds `polaris_card` and the other partials to an environment. `locale` gives the current language tag."""
    # The partials get settings of their own, so that the app's escaping and whitespace options cannot change them.
    own = environment.overlay(autoescape=True, trim_blocks=False, lstrip_blocks=False, finalize=printable)
    own.tests = {**environment.tests, "present": present}
    helpers = Helpers(locale)
    types = Types(own, FOLDER)

    def render(name: str, given: object = None, /, caller: Callable[[], str] | None = None, **options: object) -> Markup:
        options = {**(fields_of(given) or {}), **options}
        if caller:
            block = caller()
            if not isinstance(block, Markup):
                raise OptionError(f"Polaris {name}: this template has autoescaping off, so its block is not safe. Turn it on.")
            options["content"] = helpers.trim(block)
        template = own.get_template(f"{FOLDER}/{name}.html.jinja")
        try:
            checked = types.checked(name, template, options)
        except OptionError as error:
            raise OptionError(f"Polaris {name}: {error}") from None
        output = template.render({**checked, "polaris": helpers})
        return helpers.with_attributes(Markup(output.strip(SPACE)), checked.get("attributes"))

    environment.globals.update({f"polaris_{name}": partial(render, name) for name in DATA["partials"]})
