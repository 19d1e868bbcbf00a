// A date is `YYYY-MM-DD` throughout, so that dates compare as text and no time zone can shift one.

const utc = (date: string): Date => new Date(`${date}T00:00Z`);

/** The date of a day, where months count from 0 and overflow carries, as with `Date`. */
export function dateOf(year: number, month: number, day: number): string {
  return new Date(new Date(0).setUTCFullYear(year, month, day)).toISOString().slice(0, 10);
}

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !!utc(text).toJSON()?.startsWith(text);
}

export function today(): string {
  const now = new Date();
  return dateOf(now.getFullYear(), now.getMonth(), now.getDate());
}

export function addDays(date: string, days: number): string {
  return new Date(+utc(date) + days * 864e5).toISOString().slice(0, 10);
}

/** The same day some months on, or that month's last. */
export function addMonths(date: string, months: number): string {
  const [year, month, day] = date.split("-").map(Number) as [number, number, number];
  return [dateOf(year, month - 1 + months, day), dateOf(year, month + months, 0)].sort()[0]!;
}

export function firstOfMonth(date: string): string {
  return `${date.slice(0, 8)}01`;
}

/** How many days of its week come before a date. */
export function daysIntoWeek(date: string, weekStart: number): number {
  return (utc(date).getUTCDay() + 7 - weekStart) % 7;
}

export function dateFormat(locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: "UTC", calendar: "gregory", ...options });
}

export function dateWriter(locale: string | undefined, options: Intl.DateTimeFormatOptions): (date: string) => string {
  const format = dateFormat(locale, options);
  return (date) => format.format(utc(date));
}

/** Why a date cannot be chosen, going by a date input's `min`, `max` and `data-blocked`. */
export function refusal(
  date: string,
  { min, max, dataset }: HTMLInputElement,
): "early" | "late" | "blocked" | undefined {
  if (date < min) return "early";
  if (max && date > max) return "late";
  return dataset.blocked?.includes(date) ? "blocked" : undefined;
}
