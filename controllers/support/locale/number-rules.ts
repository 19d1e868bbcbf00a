import { calculate, isBelow, marksOf, padDecimal, placesOf, toDecimal, writeDecimal } from "./decimals.ts";
import { plain } from "./plain.ts";
import { readAmount } from "./read-amount.ts";

export interface NumberSettings {
  locale?: string | undefined;
  currency?: string;
  min?: string;
  max?: string;
  step?: string;
  /** The text beside the field, such as a unit, which may be typed too. */
  beside?: string;
}

export interface NumberReading {
  /** What to submit. It is empty unless the text stands for one number. */
  value: string;
  problem?: "unreadable" | "ambiguous" | "currency" | "decimals" | "low" | "high" | "step";
  /** The placeholders of the problem's message. */
  details?: Record<string, string | number>;
}

/** How people write their own currency, where `Intl` has another sign. */
const EVERYDAY_SIGNS: Record<string, string> = {
  CNY: "元 rmb",
  TWD: "元",
  VND: "đ",
  THB: "บาท",
  CHF: "fr",
  TRY: "tl",
  INR: "rs",
};

/** What a number or money field takes, and how it writes it. */
export class NumberRules {
  readonly #settings: NumberSettings;
  readonly #min: string | undefined;
  readonly #max: string | undefined;
  readonly #step: string | undefined;
  /** The decimal places that it always writes. */
  readonly #places: number;
  #words?: string[];

  constructor(settings: NumberSettings) {
    this.#settings = settings;
    [this.#min, this.#max, this.#step] = (["min", "max", "step"] as const).map((name) => {
      const text = settings[name];
      if (!text || (name === "step" && /^(any|0)$/.test(text))) return undefined;
      const decimal = toDecimal(text);
      if (decimal && (name !== "step" || isBelow("0", decimal))) return decimal;
      throw new RangeError(`Polaris: a field's ${name} must be a number such as 1234.5, not "${text}".`);
    });
    this.#places = settings.currency ? this.#money().resolvedOptions().maximumFractionDigits! : 0;
  }

  /** The currency's sign, and whether the locale puts it after the number. */
  get sign(): { text: string; follows: boolean } {
    const parts = this.#money().formatToParts(1);
    const index = parts.findIndex(({ type }) => type === "currency");
    return { text: parts[index]!.value, follows: index > parts.findIndex(({ type }) => type === "integer") };
  }

  write(decimal: string, useGrouping = true): string {
    return writeDecimal(padDecimal(decimal, this.#places), this.#settings.locale, useGrouping);
  }

  /** With `ownGroups`, the marks between thousands are left from what the field wrote, and digits have moved since. */
  read(text: string, ownGroups = false): NumberReading {
    const { locale, currency } = this.#settings;
    const { group } = marksOf(locale);
    const amount = readAmount(ownGroups ? text.replaceAll(group, "") : text, locale);
    const unreadable = { number: this.write(currency ? "1234" : this.#step ? this.stepped("1234", 0) : "1234.5") };
    if (!amount) return { value: "", problem: "unreadable", details: unreadable };

    const { value, unit } = amount;
    if (!this.#knows(unit)) {
      const problem = currency && /\p{Sc}|^[A-Z]{3}$/u.test(unit) ? "currency" : "unreadable";
      return { value: "", problem, details: { ...unreadable, currency: currency ?? "" } };
    }
    // What is left of 1,234 after a Backspace looks like a decimal from another locale's keypad.
    const other = ownGroups && /^\D*\d*[.,]\d\d?\D*$/.test(text) ? readAmount(text, locale)?.value : amount.other;
    if (other && other !== value) {
      const details = { number: this.write(value, false), other: this.write(other, false) };
      return { value: "", problem: "ambiguous", details };
    }
    const places = Math.max(this.#places, placesOf(this.#step ?? ""));
    // The zeros of 1.000 count, because they may have been meant as a thousand.
    const typed = /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(plain(text)) && Math.abs(Number(value)) < 1000 ? 3 : 0;
    if (currency && Math.max(placesOf(value), ownGroups ? 0 : typed) > places)
      return { value: "", problem: "decimals", details: { number: places } };
    return this.check(value);
  }

  /** Holds a plain decimal against the limits. */
  check(decimal: string): NumberReading {
    const [min, max, step] = [this.#min, this.#max, this.#step];
    const value = padDecimal(decimal, this.#places);
    if (min && isBelow(decimal, min)) return { value, problem: "low", details: { number: this.write(min) } };
    if (max && isBelow(max, decimal)) return { value, problem: "high", details: { number: this.write(max) } };
    const near = step ? this.stepped(decimal, 0) : decimal;
    if (near === decimal) return { value };
    return { value, problem: "step", details: { step: this.write(step!), number: this.write(near) } };
  }

  /** The allowed number one step up or down, or with 0 the nearest one that is not higher. */
  stepped(decimal: string, direction: -1 | 0 | 1): string {
    const [min, max, step] = [this.#min, this.#max, this.#step];
    const offset = calculate(decimal, min ?? "0", (a, b) => a - b);
    const excess = step ? calculate(offset, step, (a, b) => ((a % b) + b) % b) : "0";
    const steps = BigInt(direction < 0 && excess !== "0" ? 0 : direction);
    const next = calculate(
      calculate(decimal, excess, (a, b) => a - b),
      step ?? "1",
      (a, b) => a + b * steps,
    );
    if (min && isBelow(next, min)) return min;
    return max && isBelow(max, next) ? this.stepped(max, 0) : next;
  }

  #money(locale = this.#settings.locale, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
    return new Intl.NumberFormat(locale, { style: "currency", currency: this.#settings.currency, ...options });
  }

  /** Whether what stood around a number leaves it as it is. The K of 5K does not, nor does another currency. */
  #knows(unit: string): boolean {
    if (!unit || (!this.#settings.currency && /^(?!¢)\p{Sc}$/u.test(unit))) return true;
    const known = (this.#words ??= wordsOf(this.#names().join(" ")));
    const words = wordsOf(unit);
    return words.length > 0 && words.every((word) => known.includes(word));
  }

  #names(): string[] {
    const { locale, currency, beside = "" } = this.#settings;
    if (!currency) return [beside];
    const names = [beside, EVERYDAY_SIGNS[currency.toUpperCase()] ?? ""];
    for (const language of [locale, "en", "en-001"])
      for (const currencyDisplay of ["symbol", "narrowSymbol", "code", "name"] as const) {
        const format = this.#money(language, { currencyDisplay, minimumFractionDigits: 0 });
        names.push(...[1, 2, 5].map((count) => format.format(count)));
      }
    return names;
  }
}

function wordsOf(text: string): string[] {
  return (
    plain(text)
      .toLowerCase()
      .match(/[^\d .]+/g) ?? []
  );
}
