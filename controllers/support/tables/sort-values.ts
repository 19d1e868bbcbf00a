// A column is read as a whole, because "5 m" is a length among kilometres and a duration among hours.
import { today } from "../locale/dates.ts";
import { plain } from "../locale/plain.ts";
import { readAmount } from "../locale/read-amount.ts";
import { readDate } from "../locale/read-date.ts";
import { measure, scalesOf, unitName } from "../locale/units.ts";

export interface SortKey {
  text: string;
  /** Given by the cell for sorting, so written as a program writes numbers and times. */
  exact?: boolean;
}

/** A number for each cell that has one. */
type Values = (number | undefined)[];

interface Quantity {
  number: number;
  unit: string;
  /** What follows, such as the "(20%)" of "$5.00 (20%)" or the "30 min" of "1 h 30 min". */
  more: string;
}

const FIRST_AMOUNT = /^(\D*\d(?:[\d.,' ]*\d)?[^\d(/]*?)(?: ?- ?\D*|[(/]\D*)?(\d.*)?$/;
/** More different words than this around the numbers are names, not units. */
const MOST_UNITS = 30;
/** A quarter or a week: a word, its number and the year. */
const PERIOD = /^(\p{L}\D*)(\d\d?)[.,]?[ /-]+(20\d\d)$/u;
const DURATION = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** What a column's cells stand for: dates, amounts, or nothing if it is text. `numeric` says that it holds amounts. */
export function valuesOf(keys: SortKey[], numeric: boolean, locale: string | undefined): Values {
  const texts = keys.map(({ text }) => plain(text));
  const given = keys.map(({ text, exact }) => (exact ? exactValue(text) : undefined));
  const shown = texts.map((text, index) => (given[index] === undefined ? text : ""));
  const isNumeric = numeric || given.some(Number.isFinite);
  const values = datesOf(shown, locale) ?? periodsOf(shown) ?? amountsOf(shown, isNumeric, locale);
  return given.map((value, index) => value ?? values[index]);
}

function exactValue(text: string): number | undefined {
  const span = DURATION.exec(text);
  if (span)
    return [86_400, 3600, 60, 1].reduce((sum, seconds, index) => sum + seconds * Number(span[index + 1] ?? 0), 0);
  return text.trim() && !Number.isNaN(Number(text)) ? Number(text) : undefined;
}

/** A page in one English may print the other's dates, which shows once a day is above 12. */
function datesOf(texts: string[], locale: string | undefined): Values | undefined {
  const dated = texts.filter((text) => /\d/.test(text));
  const units = new Set(dated.map((text) => (/\.\d+\.$/.test(text) ? undefined : readAmount(text, locale)?.unit)));
  if (units.size === 1 && !units.has(undefined)) return undefined;

  const thisYear = parseInt(today());
  for (const language of [locale, "en-GB", "en-US"]) {
    const moment = (text: string): number | undefined => {
      for (const attempt of [text, ...completionsOf(text)]) {
        const reading = readDate(attempt, language, thisYear);
        if (reading.date) return Date.parse(reading.date) / 1000 + reading.seconds;
      }
      return undefined;
    };
    // Without a digit in the column, April and May are names unless every cell is a month.
    const needed = new Set(dated.length ? dated : texts.filter(Boolean));
    const moments = new Map<string, number | undefined>();
    if ([...needed].every((text) => moments.set(text, moment(text)).get(text) !== undefined))
      return texts.map((text) => moments.get(text));
  }
  return undefined;
}

/** Makes whole dates of a time of day, or of a month. */
function completionsOf(text: string): string[] {
  if (/^\D*\d\d?:/.test(text)) return [`2000-01-01 ${text}`];
  return /\p{L}|\d{4}\D\d|\d\D\d{4}/u.test(text) ? [`1 ${text}`, `${text} 1`] : [];
}

function periodsOf(texts: string[]): Values | undefined {
  const periods = texts.map((text) => PERIOD.exec(text));
  const words = new Set(periods.filter((_, index) => /\d/.test(texts[index]!)).map((period) => period?.[1]));
  if (words.size > 1 || words.has(undefined)) return undefined;
  return periods.map((period) => (period ? Number(period[3]) * 100 + Number(period[2]) : undefined));
}

function amountsOf(texts: string[], numeric: boolean, locale: string | undefined): Values {
  const quantities = texts.map((text) => quantityOf(text, locale));
  const units = [...new Set(quantities.flatMap((quantity) => quantity?.unit ?? []))];
  const compound = quantities.some((quantity) => quantity?.more && quantity.unit);
  const scaled = (units.length > 1 || compound) && units.length <= MOST_UNITS;
  // The best scale leaves the fewest different words unexplained.
  const fits = [[], ...(scaled ? scalesOf(locale) : [])].map((scale) => {
    const rests = units.map((unit) => measure(unit, scale).rest);
    return { scale, kinds: new Set(rests).size, unknown: rests.filter(Boolean).length };
  });
  const { scale, kinds } = fits.sort((a, b) => a.kinds - b.kinds || a.unknown - b.unknown)[0]!;
  if (!numeric && !isAmounts(texts, quantities, kinds === 1)) return [];

  const total = ({ number, unit, more }: Quantity): number => {
    const { factor, rest } = measure(unit, scale);
    const next = unit && !rest ? quantityOf(more, locale) : undefined;
    const continues = next?.unit && !measure(next.unit, scale).rest && measure(next.unit, scale).factor < factor;
    return number * factor + (continues ? total(next) : 0);
  };
  return quantities.map((quantity) => quantity && total(quantity));
}

function quantityOf(text: string, locale: string | undefined): Quantity | undefined {
  const [, first = "", more = ""] = FIRST_AMOUNT.exec(text) ?? [];
  const amount = (more ? undefined : readAmount(text, locale)) ?? readAmount(first, locale);
  if (!amount) return undefined;
  // A trend's arrow is its sign.
  const number = /[↓↘▼▾⬇]/.test(amount.unit) ? -Math.abs(Number(amount.value)) : Number(amount.value);
  return { number, unit: unitName(amount.unit), more };
}

/** In a text column, "box 2" and "item 1" are names, but "$2", "CHF 1.50" and "2 items" are amounts, also beside "Free". */
function isAmounts(texts: string[], quantities: (Quantity | undefined)[], oneUnit: boolean): boolean {
  const counted = texts.filter((text) => /\d/.test(text));
  if (counted.length > quantities.filter(Boolean).length) return false;
  if (!counted.some((text) => /^\D*\p{L}/u.test(text))) return true;
  // A hyphen that every cell has, as in "SKU-12", is not a minus sign.
  if (!oneUnit || counted.every((text) => /\p{L}-\d/u.test(text))) return false;
  return (
    !texts.some((text) => /^\P{N}*\p{L}\P{N}*$/u.test(text)) || counted.some((text) => /\d[.,']\d|\p{Sc}/u.test(text))
  );
}
