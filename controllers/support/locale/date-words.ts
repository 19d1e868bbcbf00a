import { fold } from "../core/text.ts";
import { dateFormat } from "./dates.ts";
import { plain } from "./plain.ts";

/** A set of months, one bit for each. */
const ANY_MONTH = 0xfff;
const SHORTEST_ABBREVIATION = 3;

/** Words that people put in dates and `Intl` may not: articles, Vietnamese, and the Thai eras. */
const FILLER = /^(the|of|on|le|el|il|am|den|dia|ngay|nam|พศ|คศ)$/;
/** Many languages inflect a month's name once it has a day. */
const STYLES = [
  { dateStyle: "full" },
  { dateStyle: "long", timeStyle: "short", hour12: false },
  { dateStyle: "medium" },
  { month: "short", day: "numeric", weekday: "short" },
  { month: "short", day: "numeric" },
  { month: "long" },
  { month: "short" },
] as const;

interface Vocabulary {
  /** The months whose dates have a word. "de" goes with all of them. */
  months: Map<string, number>;
  weekdays: Set<string>;
}

const vocabularies = new Map<string | undefined, Vocabulary>();

/** The month that folded text names, from 1. It is undefined for none, and no whole number if a word is unknown or two disagree. */
export function monthIn(text: string, locale: string | undefined): number | undefined {
  const words = wordsOf(text);
  // The Spanish "mar" is a Tuesday before a whole date, and otherwise March.
  const first = words[0] ?? "";
  const whole =
    /\d+[/.-]\d+[/.-]\d|^\D+, \d+[/.-]\d/.test(text) ||
    words.slice(1).some((word) => monthsOf(word, locale) % ANY_MONTH);
  if (whole && text.startsWith(first) && vocabularyOf(locale).weekdays.has(first)) words.shift();
  const months = words.reduce((left, word) => left & (monthsOf(word, locale) || monthsOf(word, "en")), ANY_MONTH);
  return months === ANY_MONTH ? undefined : Math.log2(months) + 1;
}

function wordsOf(text: string): string[] {
  // Thai abbreviations have dots inside.
  const words = text.replace(/(?<=\p{sc=Thai})\./gu, "").match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => !FILLER.test(word));
}

/** The months whose dates have this word, or one that it abbreviates. */
function monthsOf(word: string, locale: string | undefined): number {
  const { months, weekdays } = vocabularyOf(locale);
  const exact = months.get(word);
  if (exact) return exact;
  const abbreviates = (known: string): boolean => word.length >= SHORTEST_ABBREVIATION && known.startsWith(word);
  const named = [...months].reduce((all, [known, set]) => (abbreviates(known) ? all | (set % ANY_MONTH) : all), 0);
  return named || (weekdays.has(word) || [...weekdays].some(abbreviates) ? ANY_MONTH : 0);
}

function vocabularyOf(locale: string | undefined): Vocabulary {
  if (vocabularies.has(locale)) return vocabularies.get(locale)!;
  const [months, weekdays] = [new Map<string, number>(), new Set<string>()];
  vocabularies.set(locale, { months, weekdays });
  const words = (text: string): string[] => wordsOf(fold(plain(text)));

  for (const style of STYLES) {
    const format = dateFormat(locale, style);
    // Seven days of each month bring in every weekday's name.
    for (let index = 0; index < 12 * 7; index++) {
      const parts = format.formatToParts(Date.UTC(2000, index % 12, 1 + Math.floor(index / 12)));
      const weekday = words(parts.find(({ type }) => type === "weekday")?.value ?? "");
      for (const word of weekday) weekdays.add(word);
      for (const word of words(parts.map(({ value }) => value).join("")))
        if (!weekday.includes(word)) months.set(word, (months.get(word) ?? 0) | (1 << (index % 12)));
    }
  }
  return { months, weekdays };
}
