import type { Connection } from "../core/connection.ts";

/** On a form whose values were sent, but whose page does not show their results. */
const AHEAD = "data-polaris-sent";

/** Back shows the results from before a GET form was sent. This gives the form the values that go with them. */
export function rewindOnBack(connection: Connection, form: HTMLFormElement): void {
  const rewind = (): void => {
    if (!form.hasAttribute(AHEAD)) return;
    form.removeAttribute(AHEAD);
    HTMLFormElement.prototype.reset.call(form);
    // A form outside the frame that it loads still has the defaults of the first page.
    const query = new URLSearchParams(location.search);
    const fields = [...document.querySelectorAll<HTMLInputElement>("[name]")].filter((field) => field.form === form);
    if (fields.some(({ name }) => query.has(name))) fillFrom(query, fields);
  };

  connection.on("submit", () => form.toggleAttribute(AHEAD, /^(get)?$/i.test(form.getAttribute("method") ?? "")));
  for (const name of ["turbo:frame-render", "turbo:before-stream-render"])
    connection.listen(document, name, () => form.removeAttribute(AHEAD));
  connection.listen(window, "pageshow", rewind);
  rewind();
}

/** Turbo may copy the page for Back while a form is being sent, and never ends the busy state of that copy. */
export function endCopiedBusyState(form: HTMLFormElement): void {
  const frame = form.closest("turbo-frame:is([complete], :not([src]))");
  for (const element of [form, frame]) for (const name of ["busy", "aria-busy"]) element?.removeAttribute(name);
}

function fillFrom(query: URLSearchParams, fields: HTMLInputElement[]): void {
  for (const field of fields) {
    const values = query.getAll(field.name);
    const value = values[fields.filter(({ name }) => name === field.name).indexOf(field)];
    if (field.matches("[type=checkbox], [type=radio]")) field.checked = values.includes(field.value);
    else if (field instanceof HTMLSelectElement && values[0] !== undefined)
      for (const option of field.options) option.selected = values.includes(option.value);
    else if (value !== undefined && !field.matches("button, [type=hidden], [type=file]")) field.value = value;
  }
}
