import { padDecimal } from "./decimals.ts";
import type { NumberRules } from "./number-rules.ts";
import { plain } from "./plain.ts";

const NATIVE = /^[+-]?\d*\.?\d*(e[+-]?\d*)?$/i;
const digitsOf = (text: string): string => text.replace(/\D/g, "");

/**
 * Follows what is typed into a native number input, which silently drops what it does not know: 12,50 becomes 1250.
 * Such an input tells neither its text nor its caret, so the text is pieced together from the keys.
 */
export class NumberTyping {
  /** Whether the input holds another number than was typed, or may do so. */
  isRefused = false;
  #typed = "";
  /** The input's value when `#typed` was last right. */
  #value = "";
  /** What was held back from the input since its last digit. */
  #held = "";
  /** What is being inserted. */
  #data: string | undefined;

  beforeInput(event: InputEvent, input: HTMLInputElement, rules: NumberRules): void {
    this.follow(input);
    const text = event.data ?? event.dataTransfer?.getData("text/plain");
    this.#data = undefined;
    if (!text || event.isComposing || !event.cancelable) return;
    const data = (this.#data = plain(text) || " ");
    if (data === text && NATIVE.test(data) && !(data === "." && /[.,]/.test(this.#typed) && /\./.test(input.value)))
      return;

    event.preventDefault();
    const known = data === "-" ? data : digitsOf(data);
    // This keeps the caret and Undo, and fires `input`.
    if (known) return void document.execCommand("insertText", false, known);
    this.#data = undefined;
    this.#held += data;
    this.#settle(input, rules, this.#typed + data);
  }

  afterInput(input: HTMLInputElement, rules: NumberRules): void {
    const [data, held, before, { value }] = [this.#data, this.#held, this.#value, input];
    this.#data = undefined;
    this.#held = "";
    if (data === undefined) return this.#restart(input);

    const appended = value.startsWith(before) && digitsOf(value) === digitsOf(before || this.#typed) + digitsOf(data);
    if (appended || (!value && data === ".")) this.#settle(input, rules, this.#typed + data);
    else if (digitsOf(value) === digitsOf(data)) this.#settle(input, rules, held + data);
    // Somewhere in the middle, only what the input itself understood can be trusted.
    else this.#settle(input, rules, held || !NATIVE.test(data) ? "?" : value);
  }

  /** Starts again if something else has changed the value, such as a reset, a morph or a script. */
  follow(input: HTMLInputElement): void {
    if (input.value !== this.#value) this.#restart(input);
  }

  #restart({ value }: HTMLInputElement): void {
    this.#typed = this.#value = value;
    this.#held = "";
    this.isRefused = false;
  }

  #settle(input: HTMLInputElement, rules: NumberRules, typed: string): void {
    this.#typed = typed = typed.replace(/^(?![eE])[\p{L}\p{Sc} ]+/u, "");
    const { value } = rules.read(typed);
    if (NATIVE.test(typed)) {
      // In a German page, 1.234 may mean either.
      this.isRefused = /^-?[1-9]\d{0,2}\.\d{3}$/.test(typed) && Number(value) !== Number(typed);
    } else {
      // A comma at the end may as well have been typed in the middle.
      this.isRefused = !value || (typed.endsWith(",") && !!input.value);
      const padded = padDecimal(value, /[.,](\d+)\D*$/.exec(typed)?.[1]!.length ?? 0);
      const keepsDigits = Number(digitsOf(padded)) === Number(digitsOf(typed));
      if (value && Number(value) !== input.valueAsNumber) input.value = keepsDigits ? padded : value;
    }
    this.#value = input.value;
  }
}
