import { fold } from "../core/text.ts";
import { monthIn } from "./date-words.ts";
import { dateFormat, dateOf } from "./dates.ts";
import { plain } from "./plain.ts";
import { takeTime } from "./read-time.ts";

export type Reading =
  | { date: string; /** The time of day that came with it. */ seconds: number; problem?: never }
  | { date?: never; problem: "unreadable" | "impossible" };

/** A year of two digits is taken to be at most this far ahead. */
const YEARS_AHEAD = 20;
const BUDDHIST_ERA = 543;
/** The Persian and Islamic calendars' years are below this. */
const FIRST_GREGORIAN_YEAR = 1583;

const ORDINAL = /(?<=\d)(?:(?:st|nd|rd|th|er|o|:?[ae]|de|ste|\.o)\b|°)/;
/** Vietnamese numbers its weekdays. */
const NUMBERED_WEEKDAY = /^(thu|th|t) ?[2-7],/;

interface Layout {
  /** Such as "dmy". */
  order: string;
  separator: string;
}

const layouts = new Map<string, Layout>();

/** Reads a date as people type it in a language. English month names and year-first dates work in all of them. */
export function readDate(typed: string, locale: string | undefined, thisYear: number): Reading {
  const { rest, seconds } = takeTime(fold(plain(typed)), locale);
  const numeric = layoutOf(locale, "numeric");
  const text = separate(rest.replace(NUMBERED_WEEKDAY, "").replace(ORDINAL, ""), numeric.separator);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const named = monthIn(text, locale);

  // A year in full is first or last. Anywhere else, it fails as a day or month.
  const long = [0, numbers.length - 1].find((index) => numbers[index]?.[2]) ?? -1;
  // Sweden writes 27-03-04, but also 4/3 2027, 4/3/27 and 4/3, in the order that it speaks.
  const spoken = named || (numeric.order === "ymd" && (long > 0 || !text.includes(numeric.separator)));
  // A spreadsheet's 04-Mar-27 has the day first everywhere.
  const order =
    named && /^\d\d?([ /-])[a-z]+\1\d\d$/.test(text) ? "dmy" : spoken ? layoutOf(locale, "long").order : numeric.order;
  const hasYear = numbers.length > (named ? 1 : 2);
  const yearAt = long < 0 ? (order.startsWith("y") ? 0 : -1) : long;
  const yearText = hasYear ? numbers.splice(yearAt, 1)[0]! : "";
  if (long !== 0 && order.includes("dm")) numbers.reverse();
  const [month, day, extra] = [...(named === undefined ? [] : [named]), ...numbers].map(Number);

  const year = yearOf(yearText, text, locale, thisYear);
  const wellFormed = numbers.every((number) => number.length < 3) && !/[\p{S}%]/u.test(text);
  if (!year || !wellFormed || !Number.isInteger(month) || day === undefined || extra !== undefined)
    return { problem: "unreadable" };
  const date = dateOf(year, month! - 1, day);
  return Number(date.slice(5, 7)) === month ? { date, seconds } : { problem: "impossible" };
}

/** Cuts up 20270304, 04032027 and 040327. No year that is in use has a month's number as its first two digits. */
function separate(text: string, separator: string): string {
  return text
    .replace(/^(\d{4})(0\d|1[0-2])(\d\d)$/, "$1-$2-$3")
    .replace(/^(\d\d)(\d\d)(\d\d|\d{4})$/, ["$1", "$2", "$3"].join(separator));
}

/** The Gregorian year, unless the digits are no year or may count in another calendar. */
function yearOf(digits: string, text: string, locale: string | undefined, thisYear: number): number | undefined {
  if (!/^(|\d\d|[1-9]\d{3})$/.test(digits)) return undefined;
  const typed = Number(digits);
  const near = (now: number): number => typed + Math.floor((now + YEARS_AHEAD - typed) / 100) * 100;
  const language = locale?.split("-")[0] ?? "";

  if (/^(fa|ps)$/.test(language) || (language === "ar" && digits[2]))
    return typed < FIRST_GREGORIAN_YEAR ? undefined : typed;
  if (!digits) return thisYear;
  if (language !== "th" || text.includes("ค.ศ")) return digits[2] ? typed : near(thisYear);
  if (digits[2]) return typed > thisYear + BUDDHIST_ERA / 2 ? typed - BUDDHIST_ERA : typed;
  // In Thailand 70 is 2027, while 27 could be 1984 or 2027.
  const year = near(thisYear + BUDDHIST_ERA) - BUDDHIST_ERA;
  return year >= thisYear - YEARS_AHEAD ? year : undefined;
}

function layoutOf(locale: string | undefined, month: "long" | "numeric"): Layout {
  const key = `${locale} ${month}`;
  if (!layouts.has(key)) {
    const parts = dateFormat(locale, { year: "numeric", month, day: "numeric" }).formatToParts(0);
    const order = parts.map(({ type }) => /^(y(?=ear)|m(?=onth)|d(?=ay))/.exec(type)?.[0]).join("");
    const separator = parts.map(({ value }) => /[/.-]/.exec(value)?.[0]).find(Boolean) ?? "/";
    layouts.set(key, { order, separator });
  }
  return layouts.get(key)!;
}
