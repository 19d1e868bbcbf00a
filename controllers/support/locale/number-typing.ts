import { localeOf } from "../core/dom.ts";
import { padDecimal } from "./decimals.ts";
import { NumberRules } from "./number-rules.ts";
import { plain } from "./plain.ts";

const NATIVE = /^[+-]?\d*\.?\d*((?<=\d\.?)e[+-]?\d*)?$/i;
/** A currency before the number. */
const LEAD = /^[\p{L}\p{Sc} ]+/u;
const digitsOf = (text: string): string => text.replace(/\D/g, "");

/**
 * Follows what is typed into a native number input, which silently drops what it does not know: 12,50 becomes 1250.
 * Such an input tells neither its text nor its caret, so the text is pieced together from the keys.
 */
export class NumberTyping {
  readonly #input: () => HTMLInputElement;
  #refused = false;
  #typed = "";
  /** The input's value when `#typed` was last right. */
  #value = "";
  /** What was held back from the input since its last digit. */
  #held = "";
  /** What is being inserted. */
  #data: string | undefined;

  constructor(input: () => HTMLInputElement) {
    this.#input = input;
  }

  /** Whether the input holds another number than was typed, or may do so. */
  get isRefused(): boolean {
    this.follow();
    return this.#refused;
  }

  beforeInput(event: InputEvent): void {
    this.follow();
    this.#data = undefined;
    const text = event.data ?? event.dataTransfer?.getData("text/plain");
    if (!text || event.isComposing || !event.cancelable) return;
    const data = (this.#data = plain(text) || " ");
    const native = data === "." ? !this.#value.includes(".") : NATIVE.test(data) || NATIVE.test(this.#typed + data);
    if (native && data === text) return;

    event.preventDefault();
    const bare = data.replace(LEAD, "");
    const point = /^[.,]$/.test(data) && !this.#value.includes(".");
    const known = point ? "." : bare !== "." && NATIVE.test(bare) ? bare : digitsOf(data);
    // This keeps the caret and Undo, and fires `input`.
    if (known) return void document.execCommand("insertText", false, known);
    this.#data = undefined;
    this.#held += data;
    this.#settle(this.#typed + data);
  }

  afterInput(): void {
    const [data, held, before, { value }] = [this.#data, this.#held, this.#value, this.#input()];
    this.#data = undefined;
    this.#held = "";
    if (data === undefined) return this.restart();

    const appended = value.startsWith(before) && digitsOf(value) === digitsOf(before || this.#typed) + digitsOf(data);
    if (appended || (!value && /^[.,]$/.test(data))) this.#settle(this.#typed + data);
    else if (digitsOf(value) === digitsOf(data)) this.#settle(held + data);
    // Somewhere in the middle, only what the input itself understood can be trusted.
    else if (held || !(data === "," || NATIVE.test(data))) this.#settle("?");
    else
      this.#settle(
        data === "," || (before.includes(".") && /^[^.]*,\d*$/.test(this.#typed)) ? value.replace(".", ",") : value,
      );
  }

  /** Starts again if something else has changed the value, such as a morph or a script. */
  follow(): void {
    if (this.#input().value !== this.#value) this.restart();
  }

  restart(): void {
    this.#typed = this.#value = this.#input().value;
    this.#held = "";
    this.#refuse(false);
  }

  #settle(text: string): void {
    const input = this.#input();
    const typed = (this.#typed = text.replace(LEAD, ""));
    const beside = input.closest(".Polaris-TextField")?.querySelector(".Polaris-TextField__Suffix")?.textContent ?? "";
    const { value } = new NumberRules({ locale: localeOf(input), beside }).read(typed);
    if (NATIVE.test(typed)) {
      // In German, 1.234 may mean either.
      const doubtful = /^-?[1-9]\d{0,2}\.\d{3}$/.test(typed) && Number(value) !== Number(typed);
      this.#refuse(doubtful || Math.abs(Math.abs(Number(typed)) - Math.abs(input.valueAsNumber)) > 0);
    } else {
      // A mark that was held back may as well have been typed in the middle.
      this.#refuse(!value || /[.,]$/.test(this.#held));
      const padded = padDecimal(value, /[.,](\d+)\D*$/.exec(typed)?.[1]!.length ?? 0);
      const keepsDigits = Number(digitsOf(padded)) === Number(digitsOf(typed));
      if (value && Number(value) !== input.valueAsNumber) input.value = keepsDigits ? padded : value;
    }
    this.#value = input.value;
  }

  /** An app's own validity message is left alone. A partial that was copied earlier brings no message. */
  #refuse(refused: boolean): void {
    const input = this.#input();
    const message = input.dataset.unreadable ?? "Enter a number such as 1234";
    if (refused || this.#refused) input.setCustomValidity(refused ? message : "");
    this.#refused = refused;
  }
}
