"""Draws Django's bound fields, forms and formsets. A field's widget chooses its control."""

from __future__ import annotations

import datetime
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from django import forms
from django.utils.functional import Promise
from django.utils.text import capfirst
from django.utils.translation import gettext
from markupsafe import Markup

if TYPE_CHECKING or not __package__:
    from polaris_forms import INPUT_TYPES, Control, Options, Painter
else:
    from .polaris_forms import INPUT_TYPES, Control, Options, Painter

OWN_ATTRIBUTES = ("id", "rows", "cols", "multiple", "disabled")
CLOCKS = ((forms.DateTimeInput, "datetime-local", "%Y-%m-%d %H:%M"), (forms.TimeInput, "time", "%H:%M"))


class DjangoForms:
    def __init__(self, paint: Painter) -> None:
        self._paint = paint

    def field(self, bound: Any, **options: object) -> Markup:
        if not isinstance(bound, forms.BoundField):
            raise TypeError(f"polaris_field needs a form's field, such as form.title, not {bound!r:.60}.")
        if bound.is_hidden:
            return Markup(bound)
        # A field whose default is computed, such as today's date, sends that default along to be compared with.
        initial = Markup(bound.as_hidden(only_initial=True)) if bound.field.show_hidden_initial else None
        control = control_of(bound)
        if control is None:
            drawn = self._own_widget(bound, options)
        else:
            drawn = self._paint.control(control, options)
        extras = [part for part in (self._current_file(bound), initial) if part]
        return self._paint("block_stack", gap="100", content=[drawn, *extras]) if extras else drawn

    def fields(self, form: Any) -> Markup:
        if isinstance(form, forms.BaseFormSet):
            return self.formset(form)
        if not isinstance(form, forms.BaseForm):
            raise TypeError(f"polaris_fields needs a form or a formset, not {form!r:.60}.")
        return self._paint.fields(map(self.field, form.visible_fields()), form.hidden_fields(), errors_of(form))

    def form_for(self, *parts: Any, submit: object = None, **options: object) -> Markup:
        """A whole form, of one or more forms and formsets. `submit` is its button's label, or False for no button."""
        drawn = [Markup("<div>%s</div>") % self.fields(part) for part in parts]
        fields = self._paint("block_stack", gap="400", content=drawn)
        label = gettext("Save") if submit is None else submit
        return self._paint.form(fields, any(part.is_multipart() for part in parts), label, options)

    def formset(self, formset: Any, row_label: object = None, **options: object) -> Markup:
        model = getattr(formset, "model", None)
        row_label = row_label or (model._meta.verbose_name if model else gettext("Row"))
        saved = formset.initial_form_count()
        management = formset.management_form
        defaults: Options = {
            "label": capfirst(model._meta.verbose_name_plural) if model else None,
            "content": [self._row(form, row_label, index < saved) for index, form in enumerate(formset.forms)],
            "blank_row": self._row(formset.empty_form, row_label, False),
            "placeholder": "__prefix__",
            "error": list(formset.non_form_errors()) or None,
            "min": formset.min_num,
            "max": formset.max_num,
            "count_name": management["TOTAL_FORMS"].html_name,
            "name_prefix": f"{formset.prefix}-",
        }
        others = [field for field in management if field.name != "TOTAL_FORMS"]
        return Markup("").join([*others, self._paint("field_rows", **(defaults | options))])

    def _row(self, form: Any, label: object, is_saved: bool) -> Markup:
        flag = form["DELETE"] if "DELETE" in form.fields else None
        removed = flag is not None and bool(flag.data if form.is_bound else flag.value())
        visible = [self.field(bound) for bound in form.visible_fields() if bound.name != "DELETE"]
        return self._paint(
            "field_row",
            id=f"row-{form.prefix}",
            label=label,
            content=self._paint.fields(visible, errors=errors_of(form)),
            hidden_fields=[Markup(bound) for bound in form.hidden_fields() if bound.name != "DELETE"],
            removable=flag is not None or not is_saved,
            remove_name=None if flag is None else flag.html_name,
            removed=removed,
        )

    def _own_widget(self, bound: Any, options: Options) -> Markup:
        """A widget that has no counterpart draws itself, under Polaris' label."""
        labelled = {"id": bound.id_for_label or bound.html_name, "label": bound.label, "help_text": help_of(bound)}
        widget = Markup(bound.as_widget())
        return self._paint("labelled", **{**labelled, "error": list(bound.errors) or None, "content": widget, **options})

    def _current_file(self, bound: Any) -> Markup | None:
        widget, file = bound.field.widget, bound.initial
        if not isinstance(widget, forms.ClearableFileInput) or not widget.is_initial(file):
            return None
        link = self._paint.paragraph([widget.initial_text, ": ", self._paint("link", url=file.url, content=str(file))])
        if widget.is_required:
            return link
        name = widget.clear_checkbox_name(bound.html_name)
        checked = name in bound.form.data
        return link + self._paint("checkbox", name=name, label=widget.clear_checkbox_label, checked=checked)


def errors_of(form: Any) -> list[object]:
    """The errors that no visible field shows."""
    hidden = [f"{bound.label}: {error}" for bound in form.hidden_fields() for error in bound.errors]
    return [*form.non_field_errors(), *hidden]


def help_of(bound: Any) -> object:
    """A lazy text shows that it is safe, as the rules for a password are, only once it has been evaluated."""
    return str(bound.help_text) if isinstance(bound.help_text, Promise) else bound.help_text


def control_of(bound: Any) -> Control | None:
    field, widget, value = bound.field, bound.field.widget, bound.value()
    if not getattr(widget, "template_name", "").startswith("django/forms/widgets/"):
        return None
    control = Control(
        partial="text_field",
        name=bound.html_name,
        id=widget.attrs.get("id") or bound.auto_id or None,
        label=bound.label,
        help_text=help_of(bound),
        errors=list(bound.errors),
        required=field.required,
        enforced=bound.form.use_required_attribute,
        disabled=bool(field.disabled or widget.attrs.get("disabled")),
        attributes={name: entry for name, entry in widget.attrs.items() if name not in OWN_ATTRIBUTES},
    )
    if isinstance(widget, forms.CheckboxInput):
        control.partial, control.selected = "checkbox", ["on"] if widget.check_test(value) else []
    elif isinstance(widget, forms.widgets.ChoiceWidget):
        describe_choices(control, widget, value)
    elif isinstance(widget, forms.FileInput):
        control.partial, control.multiple = "drop_zone", bool(widget.attrs.get("multiple"))
        control.required &= not bound.initial
    elif isinstance(widget, forms.Textarea):
        rows = widget.attrs.get("rows", "10")
        control.value, control.options = widget.format_value(value), {"multiline": 4 if rows == "10" else int(rows)}
    elif isinstance(widget, forms.widgets.Input):
        return control if describe_input(control, field, value) else None
    else:
        return None
    return control


def describe_choices(control: Control, widget: Any, value: object) -> None:
    control.multiple = widget.allow_multiple_selected
    for title, members, _ in widget.optgroups(control.name, widget.format_value(value)):
        control.offer(title, [option_of(member) for member in members])
        control.selected += [str(member["value"]) for member in members if member["selected"]]
    control.suit_choices(isinstance(widget, forms.Select))


def option_of(member: Any) -> Options:
    return {"value": str(member["value"]), "label": member["label"], "disabled": bool(member["attrs"].get("disabled"))}


def describe_input(control: Control, field: Any, value: Any) -> bool:
    """A field that reads its own format, or the locale's, stays plain text, so that only Django reads it."""
    widget = field.widget
    control.value = None if getattr(widget, "render_value", True) is False else widget.format_value(value)
    formats = list(getattr(field, "input_formats", ()))
    if widget.input_type == "date" or (isinstance(widget, forms.DateInput) and "%Y-%m-%d" in formats):
        control.partial, control.value = "date_field", value.date() if isinstance(value, datetime.datetime) else value
        return True
    for widget_class, input_type, pattern in CLOCKS:
        if isinstance(widget, widget_class) and pattern in formats:
            # A browser empties the input for a text such as "9:05", which Django reads.
            with suppress(forms.ValidationError):
                value = field.to_python(value) if isinstance(value, str) else value
            # Without a step, a browser refuses a time that has seconds.
            control.value, control.options = value, {"type": input_type}
            control.attributes.setdefault("step", 1 if has_seconds(value) else None)
            return True

    if widget.input_type == "range" or (widget.input_type == "number" and not field.localize):
        control.partial, control.value = "number_field" if widget.input_type == "number" else "range_slider", value
        control.attributes.setdefault("step", 1)
    elif widget.input_type in INPUT_TYPES:
        control.options = {"type": widget.input_type}
    return widget.input_type in (*INPUT_TYPES, "number", "range")


def has_seconds(value: object) -> bool:
    return value.count(":") > 1 if isinstance(value, str) else bool(getattr(value, "second", 0))
