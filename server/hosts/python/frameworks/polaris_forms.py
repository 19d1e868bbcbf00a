"""Draws a form's fields as Polaris partials, from a description that knows no framework."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

Options = dict[str, object]
Partial = Callable[..., Markup]

INPUT_TYPES = ("text", "email", "password", "search", "tel", "url", "datetime-local", "month", "time", "week")
# The attributes that an option says better, for the partials that have that option.
ATTRIBUTE_OPTIONS = {
    "text_field": {"placeholder": "placeholder", "readonly": "read_only", "maxlength": "max_length"},
    "number_field": {"placeholder": "placeholder", "readonly": "read_only", "min": "min", "max": "max", "step": "step"},
    "date_field": {"readonly": "read_only", "min": "disable_dates_before", "max": "disable_dates_after"},
    "range_slider": {"min": "min", "max": "max", "step": "step"},
    "drop_zone": {"accept": "accept"},
}
ATTRIBUTE_OPTIONS["money_field"] = ATTRIBUTE_OPTIONS["number_field"]
# A multiple select with more choices than this is an autocomplete.
MOST_CHECKBOXES = 10


@dataclass
class Control:
    """One field. `choices` are dicts of `label` and `value`, or of `title` and `options`."""

    partial: str
    name: str
    id: str | None
    label: object
    help_text: object = None
    errors: list[object] = field(default_factory=list)
    required: bool = False
    # Whether the browser is to enforce `required`. A blank row of a formset must not stop its form.
    enforced: bool = True
    disabled: bool = False
    value: object = None
    choices: list[Options] = field(default_factory=list)
    selected: list[str] = field(default_factory=list)
    multiple: bool = False
    attributes: Options = field(default_factory=dict)
    options: Options = field(default_factory=dict)

    @property
    def flat_choices(self) -> list[Options]:
        return [option for choice in self.choices for option in members_of(choice)]

    def offer(self, group: object, options: list[Options]) -> None:
        self.choices += [{"title": group, "options": options}] if group else options

    def suit_choices(self, is_select: bool) -> None:
        if not is_select or (self.multiple and len(self.flat_choices) <= MOST_CHECKBOXES):
            self.partial = "choice_list"
        else:
            self.partial = "autocomplete" if self.multiple else "select"


class Painter:
    def __init__(self, functions: Mapping[str, Partial]) -> None:
        self._functions = functions

    def __call__(self, partial: str, /, **options: object) -> Markup:
        return self._functions[f"polaris_{partial}"](options)

    def paragraph(self, content: object, tone: str | None = None) -> Markup:
        return self("text", **{"as": "p"}, tone=tone, content=content)

    def control(self, control: Control, overrides: Mapping[str, object]) -> Markup:
        """`overrides` are the partial's options, and `control` names another partial."""
        given = dict(overrides)
        partial = str(given.pop("control", None) or control.partial)
        if f"polaris_{partial}" not in self._functions:
            raise ValueError(f'Polaris field {control.name}: control is "{partial}", which is no partial.')

        attributes = {name: value for name, value in control.attributes.items() if value is not None}
        options: Options = {"name": control.name, "id": control.id, "disabled": control.disabled}
        for attribute, option in ATTRIBUTE_OPTIONS.get(partial, {}).items():
            value = attributes.pop(attribute, None)
            options[option] = bool(value) if option == "read_only" else None if is_no_limit(partial, value) else value
        options |= {"error": control.errors or None, "input_attributes": [attributes, given.pop("input_attributes", None)]}
        options |= self._meaning(partial, control) | (control.options if partial == control.partial else {})
        if partial != "choice_list":
            return self(partial, **(options | given))
        help_text = given.pop("help_text", control.help_text)
        note = self.paragraph(help_text, "subdued") if help_text else None
        title = given.pop("label", control.label)
        return self("block_stack", gap="100", content=[self(partial, title=title, **(options | given)), note])

    def fields(self, drawn: Iterable[Markup], hidden: Iterable[Markup] = (), errors: Iterable[object] = ()) -> Markup:
        """Errors of the whole form come first, in a banner."""
        messages = [self.paragraph(error) for error in errors]
        banner = [self("banner", tone="critical", content=messages)] if messages else []
        return Markup("").join([*hidden, self("form_layout", content=[*banner, *drawn])])

    def form(self, fields: Markup, multipart: bool, submit: object, options: Mapping[str, object]) -> Markup:
        button = self("inline_stack", align="end", content=self("button", submit=True, variant="primary", content=submit))
        content = self("block_stack", gap="400", content=[Markup("<div>%s</div>") % fields, button if submit else None])
        return self("form", **{"enc_type": "multipart/form-data" if multipart else None, "content": content, **options})

    def toasts(self, messages: Iterable[tuple[object, bool]]) -> Markup:
        """Each message comes with whether it is an error."""
        return self("toast_manager", content=[self("toast", content=text, error=error) for text, error in messages])

    def _meaning(self, partial: str, control: Control) -> Options:
        required = control.required and control.enforced
        if partial == "choice_list":
            several = {"allow_multiple": control.multiple, "exact_name": True}
            return {"choices": control.flat_choices, "selected": control.selected, "required": required, **several}

        labelled: Options = {"label": control.label, "help_text": control.help_text}
        if partial == "range_slider":
            return {**labelled, "value": control.value}
        labelled["required"] = required
        if partial in ("checkbox", "switch"):
            return {**labelled, "checked": bool(control.selected), "value": control.value}
        if partial == "drop_zone":
            return {**labelled, "allow_multiple": control.multiple}
        labelled["required_indicator"] = control.required
        if partial == "select":
            return {**labelled, "options": control.choices, "value": next(iter(control.selected), None)}
        if partial == "autocomplete":
            offered = [option for option in control.flat_choices if option["value"] != ""]
            several = {"allow_multiple": control.multiple, "exact_name": True}
            return {**labelled, "options": offered, "selected": list(filter(None, control.selected)), **several}
        return {**labelled, "value": control.value}


def is_no_limit(partial: str, value: object) -> bool:
    """A slider has steps unless it is told otherwise. The other fields have none."""
    return value in (math.inf, -math.inf) or (value == "any" and partial != "range_slider")


def members_of(choice: Options) -> list[Options]:
    members = choice.get("options")
    return members if isinstance(members, list) else [choice]
