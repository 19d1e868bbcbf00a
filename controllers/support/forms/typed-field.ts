import type { Connection } from "../core/connection.ts";
import { setAttribute } from "../core/dom.ts";
import { afterReset } from "./field.ts";

/** How one kind of value is typed and written. */
export interface Notation {
  /** Turns the server's input into one for this notation, unless it is one. It also gets the markup of a morph. */
  upgrade(input: HTMLInputElement, value: HTMLTextAreaElement, root: HTMLElement): void;
  /** The value that text stands for, and what is wrong with it. `sent` is the server's, if the text is still its own. */
  read(text: string, sent: string): { value: string; message: string };
  write(value: string): string;
  /** What screen readers hear once a value is entered. */
  speak(value: string): string;
}

/** A field whose text is for people. A hidden field takes its name, and holds the value that the text stands for. */
export class TypedField {
  readonly #part: (name: string) => HTMLElement;
  readonly #notation: Notation;
  /** The value that the last `change` event told of. */
  #committed = "";

  /** `part` finds the controller's targets: input, value, error and status. */
  constructor(part: (name: string) => HTMLElement, notation: Notation) {
    this.#part = part;
    this.#notation = notation;
  }

  start(connection: Connection, element: HTMLElement, identifier: string): void {
    const upgrade = (root: HTMLElement): void => {
      const input = root.querySelector<HTMLInputElement>(`[data-${identifier}-target=input]`);
      const value = root.querySelector<HTMLTextAreaElement>(`[data-${identifier}-target=value]`);
      if (!input || !value) return;
      this.#notation.upgrade(input, value, root);
      if (input.name) value.name = input.name;
      input.removeAttribute("name");
    };
    const refresh = (): void => this.#refresh();
    upgrade(element);
    refresh();

    for (const name of ["input", "change"]) connection.on(name, (event) => this.#onEdit(event), { capture: true });
    // Chromium fires no `input` once an input method has finished.
    connection.on("compositionend", () => this.#take());
    connection.on("invalid", () => this.#showProblem(true), { capture: true });
    connection.beforeMorph(upgrade);
    connection.afterMorph(refresh);
    connection.listen(window, "pageshow", refresh);
    afterReset(connection, () => this.input, refresh);
  }

  get input(): HTMLInputElement {
    return this.#part("input") as HTMLInputElement;
  }

  get value(): string {
    return this.#hidden.value;
  }

  /** Writes a value out, which shows how the text was understood. Without one, the text stays. */
  enter(entered: string): void {
    if (entered) this.input.value = this.#notation.write(entered);
    else if (!this.input.value.trim()) this.input.value = "";
    this.#take();
    this.#showProblem(true);
    const { value, message } = this.#read();
    this.#part("status").textContent = message || (value && this.#notation.speak(value));
    if (value === this.#committed) return;
    this.#committed = value;
    this.#hidden.dispatchEvent(new Event("change", { bubbles: true }));
  }

  get #hidden(): HTMLTextAreaElement {
    return this.#part("value") as HTMLTextAreaElement;
  }

  #refresh(): void {
    const { input } = this;
    this.#committed = this.#hidden.value = this.#read().value;
    const rejected = !this.value && !("server" in this.#part("error").dataset);
    this.#showProblem(input !== document.activeElement && (input.value !== input.defaultValue || rejected));
  }

  /** What the server sent is not read again, so that it survives whatever it is. */
  #read(): { value: string; message: string } {
    const { value, defaultValue } = this.input;
    if (!value) return { value, message: "" };
    return this.#notation.read(value, value.trim() === defaultValue ? this.#hidden.defaultValue : "");
  }

  /** Only the named field's events get out, and only when the value changes. */
  #onEdit(event: Event): void {
    if (event.target === this.#hidden) {
      if (this.value === this.#read().value) return;
      this.input.value = this.value && this.#notation.write(this.value);
      this.#committed = this.#hidden.value = this.#read().value;
      return this.#showProblem(true);
    }
    if (event.target !== this.input) return;
    keepAtTarget(event);
    if ((event as InputEvent).isComposing) return;
    if (event.type === "change") this.enter(this.#read().value);
    else this.#take();
  }

  /** Follows the text while it is typed. A problem is not shown yet, since the text may be unfinished. */
  #take(): void {
    const { value } = this.#read();
    this.#showProblem(false);
    if (value === this.value) return;
    this.#hidden.value = value;
    this.#hidden.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #showProblem(visible: boolean): void {
    const [input, error] = [this.input, this.#part("error")];
    const { message } = this.#read();
    const shown = visible && !!message;
    const invalid = shown || "server" in error.dataset;
    input.setCustomValidity(message);
    error.hidden = !shown;
    error.querySelector("[data-message]")!.textContent = shown ? message : "";
    setAttribute(input, "aria-invalid", invalid || null);
    input.closest(".Polaris-TextField")!.classList.toggle("Polaris-TextField--error", invalid);
  }
}

/** Stops an event that is still on its way down, once its target's own actions have heard it. */
export function keepAtTarget(event: Event): void {
  event.target!.addEventListener(event.type, () => event.stopPropagation(), { once: true });
}

/**
 * Holds back even a form with `novalidate` while `unread` gives an input, because its server would never see what was
 * typed. A button with `formnovalidate`, such as Cancel, still goes through.
 */
export function holdUnread(connection: Connection, unread: () => HTMLInputElement | undefined): void {
  const hold = (event: SubmitEvent): void => {
    const input = unread();
    if (event.target !== input?.form || event.submitter?.hasAttribute("formnovalidate") || input.reportValidity())
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  connection.listen(window, "submit", hold, { capture: true });
}
