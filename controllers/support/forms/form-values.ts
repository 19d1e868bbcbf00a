import { CSRF_FIELD } from "./request-fields.ts";

/** Frameworks send a new forgery token with every page, and a button may have a method of its own. */
const UNTRACKED = `[data-polaris-untracked], input[type=hidden][name=_method], ${CSRF_FIELD}`;

/**
 * A fingerprint of what a form would submit now, or after a reset. It is a hash because it is kept in an attribute,
 * where a password must not end up.
 */
export function fingerprint(form: HTMLFormElement, afterReset = false): string {
  const copy = document.createElement("form");
  const [native, untracked] = [new Set<string>(), new Set<string>()];
  // A field named "elements" hides the form's own list, so the fields are asked for their form.
  for (const field of document.querySelectorAll<HTMLInputElement>(":is(input, select, textarea):enabled")) {
    if (field.form !== form) continue;
    native.add(field.name);
    if (field.closest(UNTRACKED)) untracked.add(field.name);
    if (afterReset) copy.appendChild(field.cloneNode(true) as Element).removeAttribute("form");
  }
  resetForm(copy);
  for (const field of form.querySelectorAll("[data-polaris-untracked][name], [data-polaris-untracked] [name]"))
    untracked.add(field.getAttribute("name")!);

  // A custom element or a `formdata` listener does not say what a reset would give, so its present value stands in.
  const present = [...new FormData(form)];
  const entries = [...(afterReset ? new FormData(copy) : present)]
    .filter(([name]) => native.has(name))
    .concat(present.filter(([name]) => !native.has(name)))
    .filter(([name]) => !untracked.has(name))
    .map(([name, value]) => [name, typeof value === "string" ? value : value.name && value.name + value.lastModified]);
  let hash = 0;
  for (const character of JSON.stringify(entries))
    hash = Math.imul(hash ^ character.codePointAt(0)!, 16777619) ^ (hash >>> 15);
  return String(hash);
}

/** Works on a form with a field named "reset" too. */
export function resetForm(form: HTMLFormElement): void {
  HTMLFormElement.prototype.reset.call(form);
}
