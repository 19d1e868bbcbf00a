import type { Control } from "./field.ts";

/** The kit's own fields, and any other that asks for the same treatment. */
const FIELD =
  ":is(input, select, textarea):is([class*=Polaris-], [data-polaris-field]):not([type=file], [type=hidden])";

/** What each field held when its form was submitted, until the answer is morphed in. */
const sent = new WeakMap<Element, string>();

/**
 * Makes morphs keep what a person has changed and the server has not seen yet. Everything else, and so all of a
 * form that was just submitted, takes the server's values. Calling it again does nothing.
 */
export function keepEditsOnMorph(): void {
  for (const type of ["submit", "reset", "turbo:fetch-request-error"]) document.addEventListener(type, track, true);
  document.addEventListener("turbo:before-morph-element", merge);
}

/** Whether a field holds something that the server has not seen. */
export function isEdited(field: Control): boolean {
  return stateOf(field) !== (sent.get(field) ?? stateOf(field, true));
}

function track({ type, target }: Event): void {
  if (!(target instanceof HTMLFormElement)) return;
  // A field named "elements" hides the form's own list, so the fields are asked for their form.
  for (const field of document.querySelectorAll<Control>(FIELD)) {
    if (field.form !== target) continue;
    if (type === "submit") sent.set(field, stateOf(field));
    else sent.delete(field);
  }
}

function merge({ target, detail }: CustomEventInit<{ newElement?: Control }> & Event): void {
  const [field, incoming] = [target as Control, detail?.newElement];
  if (!incoming || !("form" in field) || !field.matches(FIELD)) return;
  const edited = isEdited(field) && field.type === incoming.type;
  sent.delete(field);
  if (!edited) return;

  if (field instanceof HTMLSelectElement) return keepSelection(field);
  // The morph now finds equal values and leaves the caret alone, while the default still follows the server.
  const [ours, theirs] = [field, incoming] as [HTMLInputElement, HTMLInputElement];
  if (isCheckable(ours)) {
    // Writing `checked` also stops it from following the attribute.
    theirs.checked = ours.checked = !!ours.checked;
  } else {
    theirs.defaultValue += "";
    theirs.value = ours.value;
  }
}

/** Options are morphed by position, so the choice is made again by value once they are done. */
function keepSelection(select: HTMLSelectElement): void {
  const values = new Set([...select.selectedOptions].map(({ value }) => value));
  select.addEventListener("turbo:morph-element", function restore({ target }) {
    if (target !== select) return;
    select.removeEventListener("turbo:morph-element", restore);
    const options = [...select.options];
    if (!select.multiple && !options.some(({ value }) => values.has(value))) return;
    for (const option of options) option.selected = values.has(option.value);
  });
}

function isCheckable({ type }: Control): boolean {
  return type === "checkbox" || type === "radio";
}

/** A field's value now, or the one that a reset would give it. */
function stateOf(field: Control, initial = false): string {
  if (field instanceof HTMLSelectElement) {
    const options = [...field.options];
    const chosen = options.filter((option) => (initial ? option.defaultSelected : option.selected));
    return JSON.stringify((chosen[0] || field.multiple ? chosen : options.slice(0, 1)).map(({ value }) => value));
  }
  const input = field as HTMLInputElement;
  if (isCheckable(input)) return String(initial ? input.defaultChecked : input.checked);
  if (!initial) return input.value;
  // The browser tidies a default, as it rounds a slider's to a step. A copy shows what comes of it.
  return Object.assign(input.cloneNode() as HTMLInputElement, { value: input.defaultValue }).value;
}
