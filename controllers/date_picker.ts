import { PolarisController } from "./support/core/controller.ts";
import {
  addDays,
  addMonths,
  dateOf,
  dateWriter,
  daysIntoWeek,
  firstOfMonth,
  refusal,
  today,
} from "./support/locale/dates.ts";
import { all, closest, localeOf, setAttribute } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { announceChange, followField } from "./support/forms/field.ts";
import { drawMonth, paintDays, type DateInputs } from "./support/locale/month-grid.ts";
import { fill } from "./support/core/text.ts";
import { readingKey } from "./support/core/geometry.ts";

const DAY = ".Polaris-DatePicker__Day";
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

/** One or two native date inputs hold the selection. The grid shows it and changes it. */
export class DatePickerController extends PolarisController {
  static override targets = ["input", "months", "template", "turn", "status"];
  static override values = { month: Number, year: Number, count: { type: Number, default: 1 }, weekStart: Number };
  static override afterLoad = keepEditsOnMorph;

  declare monthValue: number;
  declare hasMonthValue: boolean;
  declare yearValue: number;
  declare countValue: number;
  declare weekStartValue: number;

  /** The first day that shows. */
  #first = "";
  /** The day that Tab reaches, and the one where a range would end. */
  #cursor = "";
  #hovered = "";
  /** What the last sync saw and drew, to tell what has changed since. */
  #seen: { start?: string; month?: string; drawn?: string } = {};

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#seen = {};
    this.#hovered = "";
    connection.on("click", (event) => this.#choose(closest<HTMLButtonElement>(event, DAY)?.value));
    connection.on("keydown", (event) => this.#onKeydown(event));
    for (const name of ["pointerover", "pointerleave"]) {
      connection.on(name, (event) => {
        this.#hovered = closest<HTMLButtonElement>(event, DAY)?.value ?? "";
        this.#paint();
      });
    }
    // The server sends the months empty, and a morph would take focus with the days.
    connection.on(
      "turbo:before-morph-element",
      (event) => event.target === this.part("months") && event.preventDefault(),
    );
    followField(
      connection,
      () => this.optionalPart("input"),
      () => this.#sync(),
    );
  }

  previous(): void {
    this.#turnTo(addMonths(this.#first, -1));
  }

  next(): void {
    this.#turnTo(addMonths(this.#first, 1));
  }

  /** Shows the selected day, or else today, and gives it focus. */
  focus(): void {
    this.#seen.start = undefined;
    this.#sync();
    this.#focusCursor();
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #inputs(): DateInputs {
    return [this.#input, this.parts<HTMLInputElement>("input")[1]];
  }

  get #days(): HTMLButtonElement[] {
    return all(this.element, DAY);
  }

  #choose(date?: string): void {
    if (!date || refusal(date, this.#input)) return;
    const [start, end] = this.#inputs;
    const completes = end && start.value && end.value <= start.value && date > start.value;
    const changed = (completes ? [end] : end ? [start, end] : [start]).filter(({ value }) => value !== date);
    for (const input of changed) input.value = date;
    this.#cursor = date;
    this.#seen.start = start.value;
    if (changed[0]) announceChange(changed[0]);
    this.report("selected", { start: start.value, end: (end ?? start).value });
  }

  #onKeydown(event: KeyboardEvent): void {
    const key = readingKey(event);
    const from = closest<HTMLButtonElement>(event, DAY)?.value;
    if (!from || event.altKey || event.ctrlKey || event.metaKey) return;
    const intoWeek = daysIntoWeek(from, this.weekStartValue);
    const days = { ...ARROWS, Home: -intoWeek, End: 6 - intoWeek }[key];
    const months = { PageUp: -1, PageDown: 1 }[key];
    if (days === undefined && !months) return;

    event.preventDefault();
    let to = this.#withinLimits(months ? addMonths(from, event.shiftKey ? months * 12 : months) : addDays(from, days!));
    // Arrows go on past a blocked day. The other keys stop short of it.
    const step = ARROWS[key] ?? (to > from ? -1 : 1);
    while (to !== from && refusal(to, this.#input) === "blocked") to = addDays(to, step);
    if (refusal(to, this.#input)) return;
    this.#cursor = this.#hovered = to;
    this.#turnTo(this.#viewOf(to));
    this.#focusCursor();
  }

  #withinLimits(date: string): string {
    const { min, max } = this.#input;
    return date < min ? min : max && date > max ? max : date;
  }

  /** The nearest first month from which a date shows. */
  #viewOf(date: string): string {
    const latest = firstOfMonth(date);
    return this.#first ? [latest, this.#first, addMonths(latest, 1 - this.countValue)].sort()[1]! : latest;
  }

  #focusCursor(): void {
    this.#days.find(({ tabIndex }) => tabIndex === 0)?.focus();
  }

  #turnTo(first: string): void {
    if (first === this.#first) return this.#paint();
    this.#first = first;
    this.#sync();
    this.part("status").textContent = all(this.element, "caption")
      .map((caption) => caption.textContent)
      .join(" – ");
    this.report("month-changed", { month: Number(first.slice(5, 7)) - 1, year: parseInt(first) });
  }

  #sync(): void {
    const start = this.#input.value;
    const seen = this.#seen;
    const month = [this.hasMonthValue && this.monthValue, this.yearValue].join();
    if (start !== seen.start || month !== seen.month) {
      const cursor = (this.#cursor = start || this.#withinLimits(today()));
      this.#first =
        month === seen.month
          ? this.#viewOf(cursor)
          : dateOf(
              this.yearValue || parseInt(cursor),
              this.hasMonthValue ? this.monthValue : Number(cursor.slice(5, 7)) - 1,
              1,
            );
    }
    const drawn = [this.#first, this.countValue, this.weekStartValue, localeOf(this.element)].join();
    if (drawn !== seen.drawn) this.#draw();
    this.#seen = { start, month, drawn };

    const monthName = dateWriter(localeOf(this.element), { month: "long" });
    this.parts("turn").forEach((button, isNext) => {
      const date = addMonths(this.#first, isNext ? this.countValue : -1);
      button.ariaLabel = fill(button.dataset.message, { month: monthName(date), year: parseInt(date) });
    });
    for (const input of this.parts<HTMLInputElement>("input")) {
      const blocked = input.value && refusal(input.value, this.#input) === "blocked";
      input.setCustomValidity(blocked ? this.#input.dataset.blockedMessage! : "");
      setAttribute(input, "tabindex", -1);
    }
    this.#paint();
  }

  #draw(): void {
    const draw = (_: unknown, index: number): Element =>
      drawMonth(this.part("template"), addMonths(this.#first, index), this.weekStartValue, localeOf(this.element));
    this.part("months").replaceChildren(...Array.from({ length: this.countValue }, draw));
  }

  #paint(): void {
    paintDays(this.#days, this.#inputs, this.#cursor, this.#hovered);
  }
}
