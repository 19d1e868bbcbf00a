import { all, closest, setAttribute } from "../core/dom.ts";
import { CSRF_FIELD, staysHere } from "./request-fields.ts";
import { refocusWhenSent, type SubmitDetail } from "./submitter-focus.ts";

/** The id that the partials name in the `form` of an action with a method. One to another host has a longer one. */
const ID = "polaris-action-form";
/** The last child of each of the kit's forms. It is still there when the browser has dropped a nested form's tags. */
const FORM_END = "template[data-polaris-form-target=spinner]";

/** Gives each action with a method a form of its own as it is pressed, whatever form it stands in. */
export function sendActionsAlone(): void {
  addEventListener("click", onClick, true);
  addEventListener("submit", onSubmit, true);
}

function onClick(event: MouseEvent): void {
  const button = closest<HTMLButtonElement>(event, "button[type=submit][formaction]");
  if (!button) return;
  const orphans = droppedFields(button);
  if (orphans) button.setAttribute("form", ID);
  if (!button.getAttribute("form")?.startsWith(ID)) return;
  // After a fast answer, the second press of a double click would land on the next row's button.
  if (event.detail > 1) return event.preventDefault();

  for (const old of all(document, "html > form[data-polaris-borrowed]")) {
    if (old.ariaBusy) old.removeAttribute("id");
    else old.remove();
  }
  // Ahead of the body it is the first with its id, and neither a morph nor Turbo's cache sees it.
  document.body.before(formFor(button, orphans ?? sharedFields(button)));
}

function formFor(button: HTMLButtonElement, fields: HTMLInputElement[]): HTMLFormElement {
  const form = Object.assign(document.createElement("form"), { id: button.getAttribute("form"), hidden: true });
  const frame = button.closest("turbo-frame");
  const { polarisName, polarisValue = "" } = button.dataset;
  setAttribute(form, "method", "post");
  setAttribute(form, "action", button.getAttribute("formaction"));
  setAttribute(form, "data-polaris-borrowed", "");
  setAttribute(form, "data-turbo-frame", frame?.getAttribute("target") ?? frame?.id);
  setAttribute(form, "data-turbo", button.closest<HTMLElement>("[data-turbo]")?.dataset.turbo ?? (frame && "true"));

  for (const { name, value } of [...fields, ...(polarisName ? [{ name: polarisName, value: polarisValue }] : [])])
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  form.addEventListener("turbo:submit-start", (event) => refocusWhenSent((event as CustomEvent<SubmitDetail>).detail));
  form.addEventListener("turbo:submit-end", () => queueMicrotask(() => form.remove()));
  return form;
}

/** The fields of the page's `action_form`, or failing that any token on the page. */
export function sharedFields(button: HTMLButtonElement): HTMLInputElement[] {
  if (!staysHere(button.formAction)) return [];
  const fields = all<HTMLInputElement>(document.body, `#${ID} input`);
  const token = button.closest("form")?.querySelector(CSRF_FIELD) ?? document.body.querySelector(CSRF_FIELD);
  const named = new Map([...(token ? [token as HTMLInputElement] : []), ...fields].map((one) => [one.name, one]));
  return [...named.values()];
}

/** A button's form that the browser dropped must not lend its method to the form around it, nor use that form. */
function onSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  for (const button of all(form, `button:has(+ ${FORM_END})`)) {
    const fields = droppedFields(button);
    for (const field of fields ?? []) field.disabled ||= field.name === "_method";
    if (!fields || button !== event.submitter) continue;
    event.preventDefault();
    event.stopImmediatePropagation();
    throw new Error("This button's form is inside another, so the browser dropped it. Use row_actions in its place.");
  }
}

/** The hidden fields of a button whose own form the browser dropped. Undefined for any other button. */
function droppedFields(button: Element): HTMLInputElement[] | undefined {
  const outer = button.closest("form");
  if (!outer || button.parentElement === outer || !button.nextElementSibling?.matches(FORM_END)) return;
  const isOwnEnd = outer.matches("[data-controller~=polaris-form]") && !document.querySelector(`form ~ ${FORM_END}`);
  if (isOwnEnd && all(outer, FORM_END).length === 1) return;

  const fields: HTMLInputElement[] = [];
  for (let field = button.previousElementSibling; field?.matches("[type=hidden]"); field = field.previousElementSibling)
    fields.unshift(field as HTMLInputElement);
  return fields;
}
