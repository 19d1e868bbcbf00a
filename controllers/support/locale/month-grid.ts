import { addDays, dateWriter, daysIntoWeek, firstOfMonth, refusal, today } from "./dates.ts";
import { all, setAttribute } from "../core/dom.ts";

/** The selection's start, which also carries the limits, and for a range its end. */
export type DateInputs = [HTMLInputElement, HTMLInputElement | undefined];

/** Draws the month that starts on `first` from the picker's template. Each day's button has its date as `value`. */
export function drawMonth(template: HTMLTemplateElement, first: string, weekStart: number, locale?: string): Element {
  const month = template.content.firstElementChild!.cloneNode(true) as Element;
  const now = today();
  const isCurrent = first === firstOfMonth(now);
  const start = addDays(first, -daysIntoWeek(first, weekStart));
  const week = [0, 1, 2, 3, 4, 5, 6].map((index) => addDays(start, index));
  const write = (holder: Element, text: string, current: boolean): void => {
    holder.firstElementChild!.textContent = text;
    holder.toggleAttribute("data-current", current);
  };

  write(month.querySelector("caption")!, dateWriter(locale, { month: "long", year: "numeric" })(first), isCurrent);
  const names = week.map(dateWriter(locale, { weekday: "long" }));
  const abbreviations = abbreviate(week, locale);
  all(month, "th").forEach((heading, index) => {
    write(heading, abbreviations[index]!, isCurrent && index === daysIntoWeek(now, weekStart));
    heading.ariaLabel = names[index]!;
  });

  const body = month.querySelector("tbody")!;
  const [dayCell, emptyCell] = body.rows[0]!.cells;
  const fullDate = dateWriter(locale, { dateStyle: "full" });
  const isInMonth = (date: string): boolean => firstOfMonth(date) === first;
  body.replaceChildren();
  for (let date = start; date === start || isInMonth(date);) {
    for (const row = body.insertRow(); row.cells.length < 7; date = addDays(date, 1)) {
      const day = row
        .appendChild((isInMonth(date) ? dayCell : emptyCell)!.cloneNode(true) as Element)
        .querySelector("button");
      if (!day) continue;
      write(day, String(Number(date.slice(8))), date === now);
      day.value = date;
      day.dataset.label = fullDate(date);
      day.ariaCurrent = date === now ? "date" : null;
    }
  }
  return month;
}

/** Two letters where that tells the days apart, as in Polaris. Otherwise the shortest names that fit. */
function abbreviate(week: string[], locale?: string): string[] {
  const short = week.map(dateWriter(locale, { weekday: "short" }));
  const letters = short.map((name) => name.slice(0, 2));
  if (new Set(letters).size === 7 && /^[\p{sc=Latn}\p{sc=Cyrl}]+$/u.test(letters.join(""))) return letters;
  return short.some((name) => name.length > 5) ? week.map(dateWriter(locale, { weekday: "narrow" })) : short;
}

/** Shows the selection on the days, with the range that `hovered` would complete, and leaves one tab stop near `cursor`. */
export function paintDays(days: HTMLButtonElement[], [first, last]: DateInputs, cursor: string, hovered: string): void {
  const start = first.value;
  const end = last?.value || start;
  const previews = last && start && start === end && hovered > start;
  const open = days.filter(({ value }) => !refusal(value, first));
  const stop = open.find(({ value }) => value >= cursor) ?? open[0];

  for (const day of days) {
    const date = day.value;
    const disabled = !open.includes(day);
    const selected = date === start || date === end;
    const inRange = !!start && !disabled && date > start && (previews ? date <= hovered : date < end);
    const states = {
      selected,
      disabled,
      inRange,
      firstInRange: last && date === start,
      lastInRange: date !== start && date === (previews ? hovered : end),
      hasRange: start !== end || previews,
    };
    for (const [name, on] of Object.entries(states)) day.classList.toggle(`Polaris-DatePicker__Day--${name}`, !!on);

    const prefix = selected && (date === start ? first : last)?.dataset.prefix;
    setAttribute(day, "aria-label", prefix ? `${prefix} ${day.dataset.label}` : day.dataset.label);
    setAttribute(day, "aria-pressed", selected);
    setAttribute(day, "aria-disabled", disabled || null);
    setAttribute(day, "tabindex", day === stop ? 0 : -1);
    setAttribute(day.parentElement!, "aria-selected", selected || (inRange && !previews));
  }
}
