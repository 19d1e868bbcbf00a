import type { Connection } from "../core/connection.ts";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Fires what a native field fires when a person changes it: one bubbling `input`, then one `change`. */
export function announceChange(control: Element): void {
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

/** Sets a value on a person's behalf. An equal value fires nothing. */
export function changeValue(control: Control, value: string): void {
  if (control.value === value) return;
  control.value = value;
  announceChange(control);
}

/** Calls back once the form of `control` has been reset. The event itself comes before the values change. */
export function afterReset(
  connection: Connection,
  control: () => Pick<Control, "form"> | undefined,
  callback: () => void,
): void {
  connection.listen(document, "reset", (event) => {
    if (event.target !== control()?.form) return;
    let done = false;
    const run = (): void => {
      if (done || event.eventPhase || event.defaultPrevented) return;
      done = true;
      callback();
    };
    // After `form.reset()` the values are back by the next microtask, but after a reset button only by the next task.
    connection.batched(run)();
    connection.after(0, run);
  });
}

/** Runs `sync` now and whenever the value may have changed: by input, a reset, a morph or the browser's restoring it. */
export function followField(connection: Connection, control: () => Control | undefined, sync: () => void): void {
  connection.on("input", sync);
  connection.on("change", sync);
  connection.listen(window, "pageshow", sync);
  connection.afterMorph(sync);
  afterReset(connection, control, sync);
  sync();
}

/** Makes checkboxes required until one of them is checked, which HTML can only say of radio buttons. */
export function requireOne(inputs: HTMLInputElement[]): void {
  const missing = !inputs.some(({ checked }) => checked);
  for (const input of inputs) input.required = missing;
}
