import { closest } from "../core/dom.ts";

export type Confirm = (message: string, form: HTMLFormElement, submitter?: HTMLElement) => Promise<boolean>;

/** The page's `confirm_dialog`, while it has one. */
export const confirmation: { ask?: Confirm | undefined } = {};

const ASKS = "[data-polaris-confirm][data-turbo-confirm]";

/** The link or button whose question has just been answered with yes. */
let accepted: HTMLElement | undefined;

/** Asks an action's `confirm` question wherever Turbo would not: for a link, or a form that Turbo leaves alone. */
export function askWithoutTurbo(): void {
  addEventListener("click", onClick, true);
  // By the time it reaches the window, Turbo has taken over any submit that it wants.
  addEventListener("submit", onSubmit);
}

function onClick(event: MouseEvent): void {
  const control = closest(event, ASKS);
  if (!control || control === accepted || control.ariaDisabled === "true") return;
  if (control.matches("[type=submit], [data-turbo-method], a[data-turbo-stream]")) return;
  event.preventDefault();
  // A plain button's data-action must wait for the answer too.
  if (control.matches("button")) event.stopImmediatePropagation();
  void askThen(control, document.createElement("form"));
}

function onSubmit(event: SubmitEvent): void {
  const [form, button] = [event.target as HTMLFormElement, event.submitter];
  if (!button?.matches(ASKS) || button === accepted || event.defaultPrevented) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  void askThen(button, form);
}

async function askThen(control: HTMLElement, form: HTMLFormElement): Promise<void> {
  const message = control.dataset.turboConfirm!;
  // A form cannot be submitted again while its submit event is under way.
  await new Promise((resolve) => setTimeout(resolve));
  if (!(await (confirmation.ask?.(message, form, control) ?? confirm(message)))) return;
  accepted = control;
  control.click();
  accepted = undefined;
}
