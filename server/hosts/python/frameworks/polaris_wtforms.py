"""Draws WTForms' fields, forms and field lists. A field's widget chooses its control."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import wtforms
from markupsafe import Markup
from wtforms import widgets

if TYPE_CHECKING or not __package__:
    from polaris_forms import INPUT_TYPES, Control, Options, Painter
else:
    from .polaris_forms import INPUT_TYPES, Control, Options, Painter

FLAGS = ("minlength", "maxlength", "min", "max", "step", "pattern", "readonly")
CLOCK_FORMATS = {"datetime-local": "%Y-%m-%dT%H:%M", "time": "%H:%M", "month": "%Y-%m"}


class WTForms:
    def __init__(self, paint: Painter) -> None:
        self._paint = paint

    def field(self, field: Any, **options: Any) -> Markup:
        if not isinstance(field, wtforms.Field):
            raise TypeError(f"polaris_field needs a form's field, such as form.title, not {field!r:.60}.")
        if isinstance(field, wtforms.FieldList):
            return self._rows(field, **options)
        if isinstance(field, wtforms.FormField):
            group = {"title": field.label.text, "help_text": field.description, "content": self._boxed(field.form)}
            return self._paint("form_layout_group", **(group | options))
        if is_hidden(field):
            return Markup(field())
        if is_submit(field):
            button = {"content": field.label.text, "submit": True, "name": field.name, "value": "y", "id": field.id}
            return self._paint("inline_stack", content=self._paint("button", **(button | options)))

        control = control_of(field)
        if control:
            return self._paint.control(control, options)
        labelled = {"id": field.id, "label": field.label.text, "help_text": field.description, "content": Markup(field())}
        return self._paint("labelled", **{**labelled, "error": list(field.errors) or None, **options})

    def fields(self, form: Any) -> Markup:
        if not isinstance(form, wtforms.form.BaseForm):
            raise TypeError(f"polaris_fields needs a form, not {form!r:.60}.")
        hidden = [field for field in form if is_hidden(field)]
        errors = [*form.form_errors, *(f"{field.label.text}: {error}" for field in hidden for error in field.errors)]
        first = next(filter(is_submit, form), None)
        shown = [field for field in form if not is_hidden(field)]
        drawn = [self.field(field, variant="primary") if field is first else self.field(field) for field in shown]
        return self._paint.fields(drawn, map(self.field, hidden), errors)

    def form_for(self, form: Any, submit: object = None, **options: object) -> Markup:
        """A whole form. `submit` is its button's label, or False for none. A form with a SubmitField needs none."""
        fields = self.fields(form)
        if any(map(is_submit, form)):
            # Enter presses the first of them, as a view that asks which was pressed expects.
            options.setdefault("implicit_submit", False)
        elif submit is None:
            submit = "Save"
        return self._paint.form(fields, 'type="file"' in fields, submit, options)

    def _boxed(self, form: Any) -> Markup:
        return Markup("<div>%s</div>") % self.fields(form)

    def _rows(self, field: Any, row_label: object = None, **options: object) -> Markup:
        def row(entry: Any) -> Markup:
            label = row_label or field.label.text
            content = self.fields(entry.form) if isinstance(entry, wtforms.FormField) else self.field(entry, label=label)
            return self._paint("field_row", id=f"row-{entry.id}", label=label, content=content)

        defaults: Options = {
            "id": field.id,
            "label": field.label.text,
            "help_text": field.description,
            # The entries' own errors are among these too, as lists and dicts.
            "error": [error for error in field.errors if isinstance(error, str)] or None,
            "content": [row(entry) for entry in field.entries],
            "blank_row": row(blank_entry(field)),
            "placeholder": placeholder_of(field),
            "next_index": field.last_index + 1,
            "min": field.min_entries,
            "max": field.max_entries,
        }
        return self._paint("field_rows", **(defaults | options))


def is_hidden(field: Any) -> bool:
    return isinstance(field.widget, widgets.HiddenInput)


def is_submit(field: Any) -> bool:
    return isinstance(field.widget, widgets.SubmitInput)


def placeholder_of(field: Any) -> str:
    """A list inside another's row needs one of its own."""
    return f"__index{field.name.count('-')}__"


def blank_entry(field: Any) -> Any:
    ending = getattr(field, "_separator", "-") + placeholder_of(field)
    entry = field.unbound_field.bind(
        form=None,
        name=field.short_name + ending,
        prefix=field._prefix,
        id=field.id + ending,
        _meta=field.meta,
        translations=field._translations,
    )
    entry.process(None)
    return entry


def control_of(field: Any) -> Control | None:
    widget = field.widget
    attributes = {flag: getattr(field.flags, flag) for flag in FLAGS}
    attributes |= {name.rstrip("_").replace("_", "-"): value for name, value in (field.render_kw or {}).items()}
    control = Control(
        partial="text_field",
        name=field.name,
        id=field.id,
        label=field.label.text,
        help_text=field.description,
        errors=list(field.errors),
        required=bool(attributes.pop("required", None) or field.flags.required),
        disabled=bool(attributes.pop("disabled", None) or field.flags.disabled),
        attributes=attributes,
    )
    if hasattr(field, "iter_choices") and isinstance(widget, (widgets.Select, widgets.ListWidget)):
        describe_choices(control, field)
    elif isinstance(widget, widgets.CheckboxInput):
        control.partial, control.value, control.selected = "checkbox", "y", ["y"] if field.data else []
    elif isinstance(widget, widgets.FileInput):
        control.partial, control.multiple = "drop_zone", widget.multiple
    elif isinstance(widget, widgets.TextArea):
        control.value, control.options = field._value(), {"multiline": int(attributes.pop("rows", 4))}
    elif not isinstance(widget, widgets.Input) or not describe_input(control, field):
        return None
    return control


def describe_choices(control: Control, field: Any) -> None:
    control.multiple = isinstance(field, wtforms.SelectMultipleField) or bool(getattr(field.widget, "multiple", False))
    for title, members in field.iter_groups() if field.has_groups() else [(None, field.iter_choices())]:
        choices = list(members)
        control.offer(title, [option_of(*choice) for choice in choices])
        control.selected += [str(value) for value, _label, selected, *_ in choices if selected]
    control.suit_choices(isinstance(field.widget, widgets.Select))


def option_of(value: object, label: object, _selected: bool, attributes: Options | None = None) -> Options:
    return {"value": str(value), "label": label, "disabled": bool((attributes or {}).get("disabled"))}


def describe_input(control: Control, field: Any) -> bool:
    """A field that reads its own format, or the locale's, stays plain text, so that only WTForms reads it."""
    input_type, formats = field.widget.input_type, getattr(field, "format", [])
    control.value = None if getattr(field.widget, "hide_value", False) else field._value()
    if isinstance(field, wtforms.FloatField) and input_type == "text":
        control.partial = "number_field"
    elif input_type in ("number", "range") and not getattr(field, "use_locale", False):
        control.partial = "number_field" if input_type == "number" else "range_slider"
        control.attributes["step"] = control.attributes["step"] or getattr(field.widget, "step", None) or 1
    elif input_type == "date" and "%Y-%m-%d" in formats:
        control.partial, control.value = "date_field", control.value if field.raw_data else field.data
    elif input_type in CLOCK_FORMATS and CLOCK_FORMATS[input_type] in formats:
        describe_clock(control, field, CLOCK_FORMATS[input_type])
    elif input_type in INPUT_TYPES and input_type not in CLOCK_FORMATS:
        control.options = {"type": input_type}
    return input_type in (*INPUT_TYPES, "number", "range", "date", "datetime")


def describe_clock(control: Control, field: Any, pattern: str) -> None:
    control.options = {"type": field.widget.input_type}
    if getattr(field.data, "second", 0) and f"{pattern}:%S" in field.format:
        # Without a step, a browser refuses a time that has seconds.
        pattern, control.attributes["step"] = f"{pattern}:%S", 1
    if field.data and not field.raw_data:
        control.value = field.data.strftime(pattern)
