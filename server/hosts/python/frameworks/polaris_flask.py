"""Polaris for Flask. Call `install(app)` once."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from flask import Flask, current_app, get_flashed_messages, has_request_context, request
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

if TYPE_CHECKING or not __package__:
    import polaris
    from polaris_forms import Painter
else:
    from . import polaris
    from .polaris_forms import Painter

FORM_TYPES = ("application/x-www-form-urlencoded", "multipart/form-data")


def install(app: Flask, locale: Callable[[], object] = lambda: "") -> None:
    """Adds the partials to the app's templates, and lets a POST name another method in its `_method` field."""
    polaris.install(app.jinja_env, locale=locale, forms=RequestForms())
    functions: dict[str, Any] = app.jinja_env.globals
    paint = Painter(functions)
    functions["polaris_flash_toasts"] = lambda: paint.toasts(
        (text, category in ("error", "danger")) for category, text in flashes()
    )
    if find_spec("wtforms"):
        forms = import_module(__name__.removesuffix("flask") + "wtforms").WTForms(paint)
        functions.update(polaris_field=forms.field, polaris_fields=forms.fields, polaris_form_for=forms.form_for)

    # A `before_request` function would be too late: Flask has by then chosen which blueprints' checks to run.
    preprocess = app.preprocess_request

    def route_and_preprocess(*given: Any) -> Any:
        route_by_method_field(app)
        return preprocess(*given)

    vars(app)["preprocess_request"] = route_and_preprocess


class RequestForms(polaris.Forms):
    def csrf_field(self) -> Markup:
        """Flask has no CSRF protection of its own, so this is Flask-WTF's token."""
        if not (has_request_context() and current_app.secret_key and find_spec("flask_wtf")):
            return Markup()
        from flask_wtf.csrf import generate_csrf

        name = current_app.config.get("WTF_CSRF_FIELD_NAME", "csrf_token")
        return Markup('<input type="hidden" name="%s" value="%s">') % (name, generate_csrf())

    def host(self) -> str | None:
        return request.host if has_request_context() else None


def flashes() -> Any:
    return get_flashed_messages(with_categories=True)


def route_by_method_field(app: Flask) -> None:
    if request.method != "POST" or request.mimetype not in FORM_TYPES:
        return
    if request.mimetype == FORM_TYPES[0] and (request.content_length or 0) <= (request.max_content_length or 2**20):
        # A view that checks a signature still gets the body.
        request.get_data()
    method = request.form.get("_method", "").upper()
    if method not in ("PUT", "PATCH", "DELETE"):
        return

    request.method = request.environ["REQUEST_METHOD"] = method
    request.url_rule = request.view_args = request.routing_exception = None
    adapter = app.create_url_adapter(request)
    try:
        if adapter is not None:
            request.url_rule, arguments = adapter.match(return_rule=True)
            request.view_args = dict(arguments)
    except HTTPException as error:
        request.routing_exception = error
