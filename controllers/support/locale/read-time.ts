import { fold } from "../core/text.ts";
import { dateFormat } from "./dates.ts";

/** French writes 10 h 30, and Nordic languages 10.30, which is a time only after a year or the word for "at". */
const TIME =
  /(?:(?<=\d)t)?(?<!\d)(\d\d?)(?::| ?h ?|(?<=(?:\d{4},?|klo|kl\.?) \d\d?)\.)(\d\d)(?:(?:[:.]| min )(\d\d(?:\.\d+)?)(?: s\b)?)?(?!\d)/;
const ZONE = /^ ?(?:z\b|(?:utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?(?!\d))|utc|gmt)/;

const periods = new Map<string | undefined, string[]>();

/** Takes a time of day out of folded text. `seconds` counts from midnight, in UTC where the text names its zone. */
export function takeTime(text: string, locale: string | undefined): { rest: string; seconds: number } {
  const found = TIME.exec(text);
  if (!found) return { rest: text, seconds: 0 };
  let hour = Number(found[1]);
  let before = text.slice(0, found.index).trimEnd();
  let after = text.slice(found.index + found[0].length).trimStart();
  const follows = (name: string): boolean => after.startsWith(name) && !/^[a-z]/.test(after.slice(name.length));
  const precedes = (name: string): boolean => before.endsWith(name) && !/[a-z]$/.test(before.slice(0, -name.length));

  for (const names of hour > 12 ? [] : [periodsOf(locale), periodsOf("en")]) {
    const index = names.findIndex((name, at) => at % 12 === hour % 12 && (follows(name) || precedes(name)));
    const name = names[index];
    if (!name) continue;
    hour = index;
    if (follows(name)) after = after.slice(name.length);
    else before = before.slice(0, -name.length);
    break;
  }
  const [zone = "", sign = "+", hours = 0, minutes = 0] = ZONE.exec(after) ?? [];
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  const seconds = (hour * 60 + Number(found[2]) - offset) * 60 + Number(found[3] ?? 0);
  return { rest: `${before} ${after.slice(zone.length)}`.trim(), seconds };
}

/** What a 12-hour clock calls each hour of the day: "am" and "pm", or more names in Chinese. */
function periodsOf(locale: string | undefined): string[] {
  if (!periods.has(locale)) {
    const format = dateFormat(locale, { timeStyle: "short", hour12: true });
    const nameAt = (_: unknown, hour: number): string =>
      fold(format.formatToParts(hour * 36e5).find(({ type }) => type === "dayPeriod")?.value ?? "?");
    periods.set(locale, Array.from({ length: 24 }, nameAt));
  }
  return periods.get(locale)!;
}
