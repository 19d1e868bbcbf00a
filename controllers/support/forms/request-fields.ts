import { all } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";

/** The names that Rails, Django, Flask-WTF, Symfony, Laravel and Node's middleware give a CSRF token. */
const CSRF_NAMES = ["authenticity_token", "csrfmiddlewaretoken", "csrf_token", "_csrf_token", "_token", "_csrf"];
export const CSRF_FIELD = `input:is(${CSRF_NAMES.map((name) => `[name=${name}]`).join()})`;

const KIT_BUTTON = ".Polaris-Button, .Polaris-ActionList__Item, [form^=polaris-action-form]";

let moment: Lifetime | undefined;

export function staysHere(address: string): boolean {
  return originOf(address) === location.origin;
}

/**
 * A form's token and method are meant for its own address. This fits them to a button of the kit that has another,
 * and keeps the token out of addresses and from other hosts. Calling it again does nothing.
 */
export function correctRequests(): void {
  addEventListener("submit", onSubmit, true);
}

function onSubmit({ target, submitter }: SubmitEvent): void {
  const form = target as HTMLFormElement;
  moment?.end();
  if (!submitter?.matches(KIT_BUTTON) || !submitter.matches("[formaction], [formmethod]")) return;

  const now = (moment = new Lifetime());
  now.listen(form, "formdata", ({ formData }) => {
    fitToken(formData, form, submitter);
    if (submitter.matches(".Polaris-BulkActions [formaction]")) dropFormsMethod(formData, form, submitter);
  });
  now.after(0, () => now.end());
}

/** Rails gives a form a token for its one action. That of the meta tag suits any. */
function fitToken(data: FormData, form: HTMLFormElement, button: HTMLElement): void {
  const setting = (name: string): string => button.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
  const [name, token] = ["param", "token"].map(
    (part) => document.querySelector<HTMLMetaElement>(`meta[name=csrf-${part}]`)?.content,
  );
  const isGet = /^(get)?$/i.test(setting("method"));
  const changesHost = originOf(setting("action")) !== originOf(form.getAttribute("action") ?? "");

  if (isGet || changesHost) for (const field of [name ?? "", ...CSRF_NAMES]) data.delete(field);
  if (name && token && !isGet && staysHere(setting("action"))) data.set(name, token);
}

function originOf(address: string): string {
  return new URL(address, document.baseURI).origin;
}

/** Turbo adds the button's value after this, and the browser before. */
function dropFormsMethod(data: FormData, form: HTMLFormElement, button: HTMLElement): void {
  const own = all<HTMLInputElement>(document, "input[name=_method]:enabled").filter((field) => field.form === form);
  if (data.getAll("_method").length > own.length) data.set("_method", button.getAttribute("value") ?? "");
  else data.delete("_method");
}
