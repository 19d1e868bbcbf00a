import type { Lifetime } from "../core/lifetime.ts";
import type { Control } from "./field.ts";
import { keepRecordsApart } from "./records.ts";
import type { Submission } from "./submission.ts";
import { followSubmissions, type SubmissionObserver } from "./submissions.ts";

const FIELD = ":is(input, select, textarea):not([type=file], [type=hidden])";
/** The kit's own fields, and any other that asks for the same treatment. */
const KEPT = "[class*=Polaris-], [data-polaris-field]";

/** Forms whose plain fields are kept too. */
const wholeForms = new WeakSet<HTMLFormElement>();
/** What the server has of a field, where that is not the field's default. It counts until the next morph. */
const known = new WeakMap<Element, string>();
/** What the server had of each field before a save, and what the save sends. */
const saves = new WeakMap<Submission, { field: Control; before: string; sent: string }[]>();

const observer: SubmissionObserver = {
  read(submission) {
    if (!submission.isSave) return;
    const fields = fieldsOf(submission.form);
    saves.set(
      submission,
      fields.map((field) => ({ field, before: knownOf(field), sent: stateOf(field) })),
    );
  },
  answer(submission) {
    // A script keeps its answer to itself.
    if (!submission.response && submission.by !== "script") return;
    for (const { field, sent } of saves.get(submission) ?? []) known.set(field, sent);
  },
  end(submission) {
    if (submission.outcome === "saved" || !submission.response) return;
    // What was refused is still a draft, even where the answer has made it the field's default.
    for (const { field, before, sent } of saves.get(submission) ?? []) if (sent !== before) known.set(field, before);
  },
};

/**
 * Makes morphs keep what a person has changed and the server has not saved. Everything else, and so all of a
 * form whose save is being answered, takes the server's values. Calling it again does nothing.
 */
export function keepEditsOnMorph(): void {
  followSubmissions(null, observer);
  document.addEventListener("reset", forget);
  document.addEventListener("turbo:before-morph-element", merge);
  keepRecordsApart((form) => fieldsOf(form).some((field) => isKept(field) && isEdited(field)));
}

/** Extends that to the fields of a form that are not the kit's. */
export function keepAllEdits(lifetime: Lifetime, form: HTMLFormElement): void {
  wholeForms.add(form);
  lifetime.onEnd(() => wholeForms.delete(form));
}

/** Whether a field holds something that the server does not have. */
export function isEdited(field: Control): boolean {
  return stateOf(field) !== knownOf(field);
}

export function hasEdits(form: HTMLFormElement): boolean {
  return fieldsOf(form).some(isEdited);
}

function isKept(field: Control): boolean {
  return field.matches(KEPT) || wholeForms.has(field.form!);
}

function knownOf(field: Control): string {
  return known.get(field) ?? stateOf(field, true);
}

/** A field named "elements" hides the form's own list, so the fields are asked for their form. */
function fieldsOf(form: EventTarget | null): Control[] {
  return [...document.querySelectorAll<Control>(FIELD)].filter((field) => field.form === form);
}

function forget({ target, defaultPrevented }: Event): void {
  if (!defaultPrevented) for (const field of fieldsOf(target)) known.delete(field);
}

function merge({ target, detail }: CustomEventInit<{ newElement?: Control }> & Event): void {
  const [field, incoming] = [target as Control, detail?.newElement];
  if (!incoming || !("form" in field) || !field.matches(FIELD)) return;
  // A morph may pair a field that has no id with another one.
  if (!field.matches(KEPT) && !(wholeForms.has(field.form!) && field.name === incoming.name)) return;
  const edited = isEdited(field) && field.type === incoming.type;
  known.delete(field);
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
