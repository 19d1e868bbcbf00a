import type { Connection } from "../core/connection.ts";
import { closest } from "../core/dom.ts";
import { changeValue } from "./field.ts";
import { Lifetime } from "../core/lifetime.ts";

const [FIRST_REPEAT, SPEED_UP, FASTEST_REPEAT] = [400, 0.7, 50];

/** Steps a number field by its keys and by the two segments beside it. `input` gives it while it has a stepper. */
export function addStepper(connection: Connection, input: () => HTMLInputElement | undefined): void {
  let press: Lifetime | undefined;
  const release = (): void => press?.end();
  connection.onEnd(release);

  connection.on("keydown", (event) => {
    const field = input();
    if (event.target !== field || event.isComposing || event.shiftKey || event.ctrlKey || event.metaKey) return;
    const large = Number(field.dataset.largeStep);
    const value = {
      ArrowUp: stepped(field, 1),
      ArrowDown: stepped(field, -1),
      PageUp: large && stepped(field, 1, large),
      PageDown: large && stepped(field, -1, large),
      Home: field.min,
      End: field.max,
    }[event.key];
    if (!value) return;
    event.preventDefault();
    changeValue(field, value);
  });

  connection.on("pointerdown", (event) => {
    const steps = Number(closest(event, "[data-steps]")?.dataset.steps);
    const field = input();
    if (!steps || event.button || !field) return;
    release();
    const held = (press = new Lifetime());
    const first = field.value;
    let hasStepped = false;
    const repeat = (delay: number): void => {
      if (field.matches(":read-only")) return release();
      hasStepped = true;
      changeValue(field, stepped(field, steps));
      held.after(delay, () => repeat(Math.max(FASTEST_REPEAT, delay * SPEED_UP)));
    };
    // A finger may be about to scroll, so it steps when it lifts or has rested. Scrolling cancels the pointer.
    if (event.pointerType === "mouse") repeat(FIRST_REPEAT);
    else held.after(FIRST_REPEAT, () => repeat(FIRST_REPEAT * SPEED_UP));
    held.listen(document, "pointerup", () => hasStepped || repeat(FIRST_REPEAT));
    held.listen(document, "pointercancel", () => changeValue(field, first));
    for (const name of ["pointerup", "pointercancel", "contextmenu"]) held.listen(document, name, release);
  });
}

/** The value after some steps, within the limits, and with as many decimals as the value or the step has. */
function stepped({ value, step, min, max }: HTMLInputElement, steps: number, size = Number(step) || 1): string {
  const next = Number(value) + steps * size;
  const limited = Math.min(Number(max || Infinity), Math.max(Number(min || -Infinity), next));
  const places = Math.max(decimals(value), decimals(size), limited === next ? 0 : decimals(limited));
  return value && limited === Number(value) ? value : limited.toFixed(places).replace(/^-(?=[0.]*$)/, "");
}

function decimals(number: string | number): number {
  const [digits = "", exponent = 0] = String(number).split(/e/i);
  return Math.min(100, Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent)));
}
