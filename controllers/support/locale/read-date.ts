import { dateFormat, dateOf, dateWriter } from "./dates.ts";
import { fold } from "../core/text.ts";

export type Reading = { date: string; problem?: never } | { date?: never; problem: "unreadable" | "impossible" };

/** A set of months, one bit for each. */
const ANY_MONTH = 0xfff;
const SHORTEST_ABBREVIATION = 3;
/** A year of two digits is taken to be at most this far ahead. */
const YEARS_AHEAD = 20;
const BUDDHIST_ERA = 543;

/** Words that people put in dates and `Intl` does not: English, Vietnamese, and the Thai era. */
const FILLER = /^(the|of|ngay|nam|พศ)$/;
/** Many languages inflect a month's name once it has a day. */
const STYLES = [
  { dateStyle: "full" },
  { dateStyle: "long" },
  { month: "short", day: "numeric" },
  { month: "long" },
  { month: "short" },
] as const;

const vocabularies = new Map<string | undefined, Map<string, number>>();

/** Reads a date as people type it in a language. English month names and year-first dates work in all of them. */
export function readDate(typed: string, locale: string | undefined, thisYear: number): Reading {
  const text = plain(typed)
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th|er|o)\b/, "");
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const months = wordsOf(text).reduce(
    (left, word) => left & (monthsOf(word, locale) || monthsOf(word, "en")),
    ANY_MONTH,
  );
  const named = months === ANY_MONTH ? undefined : Math.log2(months) + 1;

  // A year in full is first or last. Anywhere else, it fails as a day or month.
  const long = [0, numbers.length - 1].find((index) => numbers[index]?.[2]) ?? -1;
  const order = orderOf(locale, named || long > 0 ? "long" : "numeric");
  const hasYear = numbers.length > (named ? 1 : 2);
  const yearAt = long < 0 ? (order[0] === "year" ? 0 : -1) : long;
  const yearText = hasYear ? numbers.splice(yearAt, 1)[0]! : String(thisYear);
  if (long !== 0 && order.indexOf("day") < order.indexOf("month")) numbers.reverse();
  const [month, day, extra] = [...(named ? [named] : []), ...numbers].map(Number);
  const wellFormed = /^(\d\d|[1-9]\d{3})$/.test(yearText) && numbers.every((number) => number.length < 3);
  if (!wellFormed || !Number.isInteger(month) || day === undefined || extra !== undefined)
    return { problem: "unreadable" };

  let year = Number(yearText);
  if (year < 100) year += Math.floor((thisYear + YEARS_AHEAD - year) / 100) * 100;
  if (year > thisYear + BUDDHIST_ERA / 2 && locale?.split("-")[0] === "th") year -= BUDDHIST_ERA;
  const date = dateOf(year, month! - 1, day);
  return Number(date.slice(5, 7)) === month ? { date } : { problem: "impossible" };
}

/** Lower case, with no accents and with Latin digits. The Indic scripts' zeros end in 6. */
function plain(text: string): string {
  return fold(text.normalize("NFKC"))
    .replaceAll("ı", "i")
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.codePointAt(0)!;
      return String((code - (code > 0x900 && code < 0xe00 ? 6 : 0)) % 16);
    });
}

function wordsOf(text: string): string[] {
  // Thai abbreviations have dots inside.
  const words = text.replace(/(?<=\p{sc=Thai})\./gu, "").match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => !FILLER.test(word));
}

/** The months whose dates have this word, or one that it abbreviates. "de" and "Monday" go with all of them. */
function monthsOf(word: string, locale: string | undefined): number {
  const vocabulary = vocabularyOf(locale);
  const longer = [...vocabulary].filter(([known]) => word.length >= SHORTEST_ABBREVIATION && known.startsWith(word));
  const named = longer.reduce((all, [, months]) => (months === ANY_MONTH ? all : all | months), 0);
  return vocabulary.get(word) ?? (named || (longer[0]?.[1] ?? 0));
}

function vocabularyOf(locale: string | undefined): Map<string, number> {
  const vocabulary = vocabularies.get(locale) ?? new Map<string, number>();
  if (vocabulary.size > 0) return vocabulary;
  vocabularies.set(locale, vocabulary);

  for (const style of STYLES) {
    const write = dateWriter(locale, style);
    // Seven days of each month bring in every weekday's name.
    for (let index = 0; index < 12 * 7; index++) {
      for (const word of wordsOf(plain(write(dateOf(2000, index % 12, 1 + Math.floor(index / 12))))))
        vocabulary.set(word, (vocabulary.get(word) ?? 0) | (1 << (index % 12)));
    }
  }
  return vocabulary;
}

function orderOf(locale: string | undefined, month: "long" | "numeric"): string[] {
  const parts = dateFormat(locale, { year: "numeric", month, day: "numeric" }).formatToParts(0);
  return parts.map(({ type }) => type).filter((type) => /^(year|month|day)$/.test(type));
}
