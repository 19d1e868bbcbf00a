import { PolarisController } from "./support/core/controller.ts";
import { closest, setAttribute } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { afterReset, changeValue, followField } from "./support/forms/field.ts";
import { addStepper } from "./support/forms/stepper.ts";
import { holdUnread } from "./support/forms/typed-field.ts";
import { NumberTyping } from "./support/locale/number-typing.ts";
import { fill } from "./support/core/text.ts";

export class TextFieldController extends PolarisController {
  static override targets = ["input", "clear", "count"];
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const input = (): HTMLInputElement | undefined => this.optionalPart("input");
    connection.on("mousedown", (event) => this.#keepFocus(event));
    connection.on("click", (event) => this.#onClick(event));
    connection.on("focusin", (event) => this.#onFocus(event));
    connection.on("focusout", () => this.#sync());
    // Capturing completes the text before anyone else hears of it.
    connection.on("input", (event) => this.#complete(event), { capture: true });
    if (input()?.type === "number") this.#guardNumber();
    connection.beforeMorph(() => this.#selectNewSuggestion());
    addStepper(connection, () => (this.#frame.querySelector("[data-steps]") ? input() : undefined));
    followField(connection, input, () => this.#sync());
    if (this.#focused) this.#selectRemainder();
  }

  /** Empties the field and focuses it. */
  clear(): void {
    this.#input.focus();
    changeValue(this.#input, "");
    this.report("cleared");
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #frame(): Element {
    return this.#input.closest(".Polaris-TextField") ?? this.element;
  }

  get #focused(): boolean {
    return document.activeElement === this.#input;
  }

  /** Whether an event is on the frame, and not on a control that has its own use for it. */
  #onFrame(event: Event): boolean {
    const control = closest(event, ".Polaris-TextField, input, textarea, select, a, button, [popover]");
    return control === this.#frame || control === this.optionalPart("clear");
  }

  #guardNumber(): void {
    const { connection } = this;
    const input = (): HTMLInputElement | undefined => this.optionalPart("input");
    const typing = new NumberTyping(() => this.#input);
    connection.on("beforeinput", (event) => event.target === input() && typing.beforeInput(event));
    connection.on("input", ({ target }) => target === input() && typing.afterInput(), { capture: true });
    connection.afterMorph(() => typing.follow());
    afterReset(connection, input, () => typing.restart());
    holdUnread(connection, () => (typing.isRefused ? input() : undefined));
    connection.on("wheel", (event) => this.#letWheelScroll(event), { passive: true });
  }

  /** The browser would step a focused number, unless it is read-only. It is that only until the next paint. */
  #letWheelScroll({ target }: Event): void {
    const input = this.#input;
    if (target !== input || !this.#focused || input.readOnly) return;
    input.readOnly = true;
    requestAnimationFrame(() => (input.readOnly = false));
  }

  #keepFocus(event: Event): void {
    if (this.#onFrame(event)) event.preventDefault();
  }

  #onClick(event: Event): void {
    if (!this.#onFrame(event)) return;
    if (this.optionalPart("clear")?.contains(event.target as Node)) this.clear();
    else this.#input.focus();
  }

  #onFocus({ target }: Event): void {
    const input = this.#input;
    if (target !== input) return;
    if ("selectOnFocus" in input.dataset) input.select();
    this.#selectRemainder();
    this.#sync();
  }

  /** A field with a suggestion has it as its default value, and what was typed of it in `data-typed`. */
  #complete(event: InputEvent): void {
    const input = this.#input;
    const { value, defaultValue: suggestion, dataset } = input;
    if (event.target !== input || dataset.typed === undefined) return;
    dataset.typed = value;
    const typedAtEnd = event.inputType === "insertText" && input.selectionEnd === value.length;
    if (!typedAtEnd || !suggestion.toLowerCase().startsWith(value.toLowerCase())) return;
    input.value = suggestion;
    this.#selectRemainder();
  }

  #selectRemainder(): void {
    const input = this.#input;
    const { value, defaultValue, selectionStart, dataset } = input;
    if (dataset.typed !== undefined && value === defaultValue && selectionStart !== null)
      input.setSelectionRange(dataset.typed.length, value.length);
  }

  #selectNewSuggestion(): void {
    const before = this.#input.value;
    this.connection.batched(() => this.#focused && this.#input.value !== before && this.#selectRemainder())();
  }

  #sync(): void {
    const input = this.#input;
    const { value, maxLength, style } = input;
    this.optionalPart("clear")?.toggleAttribute("hidden", !value);

    const sizer = input.closest("[data-auto-size-value]");
    if (sizer) setAttribute(sizer, "data-auto-size-value", value || input.placeholder);

    const [count, spoken] = (this.optionalPart("count")?.children ?? []) as HTMLElement[];
    if (count && spoken) {
      const message = fill(spoken.dataset.message, { count: value.length });
      count.textContent = value.length + (maxLength < 0 ? "" : `/${maxLength}`);
      setAttribute(spoken, "aria-live", this.#focused ? "polite" : "off");
      if (spoken.textContent !== message) spoken.textContent = message;
    }

    if (input.type === "textarea" && !CSS.supports("field-sizing", "content")) {
      style.height = "";
      if (input.scrollHeight) style.height = `${input.scrollHeight}px`;
    }
  }
}
