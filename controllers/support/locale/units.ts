import { fold } from "../core/text.ts";
import { readAmount } from "./read-amount.ts";

/** What each name of one kind of unit multiplies by, longest name first. */
export type Scale = [name: string, factor: number][];

/** `Intl`'s units, and after a slash what people write that it does not. 1024 orders sizes counted either way. */
const KINDS: Record<string, number>[] = [
  { byte: 1, "kilobyte/kib": 2 ** 10, "megabyte/mib": 2 ** 20, "gigabyte/gib": 2 ** 30, "terabyte/tib": 2 ** 40 },
  { "/mg": 0.001, gram: 1, ounce: 28.3495, "pound/lbs": 453.592, kilogram: 1000, "/t": 1e6 },
  { millimeter: 0.1, centimeter: 1, inch: 2.54, foot: 30.48, yard: 91.44, meter: 100, kilometer: 1e5, mile: 160_934 },
  { milliliter: 1, "/cl": 10, "fluid-ounce": 29.5735, liter: 1000, gallon: 3785.41 },
  {
    year: 31_557_600,
    month: 2_629_800,
    week: 604_800,
    day: 86_400,
    "hour/hrs": 3600,
    "minute/mins": 60,
    second: 1,
    millisecond: 0.001,
  },
];
/** Enough counts to bring in a name's plural forms. */
const COUNTS = [1, 1.5, 2, 5];

const scales = new Map<string | undefined, Scale[]>();

/** The locale's and English names for thousands and millions, then for sizes, weights, lengths, volumes and durations. */
export function scalesOf(locale: string | undefined): Scale[] {
  if (!scales.has(locale))
    scales.set(locale, [shortenings(locale), ...KINDS.map((kind) => units(kind, locale))].map(tidy));
  return scales.get(locale)!;
}

/** A unit as the scales spell it: folded, and without dots or currency signs. */
export function unitName(unit: string): string {
  return fold(unit.replace(/[.\p{Sc}]/gu, " "));
}

/** The factor of the scale's name in a unit, and what is left of the unit without it. */
export function measure(unit: string, scale: Scale): { factor: number; rest: string } {
  for (const [name, factor] of scale) {
    const at = unit.indexOf(name);
    if (at < 0) continue;
    const [before, after] = [unit.slice(0, at), unit.slice(at + name.length)];
    // Chinese, Japanese, Korean and Thai leave no space between a scale and a currency.
    const apart = !/\p{LC}$/u.test(before) && !/^\p{LC}/u.test(after);
    if (apart || !/\p{LC}/u.test(name)) return { factor, rest: fold(before + after) };
  }
  return { factor: 1, rest: unit };
}

function shortenings(locale: string | undefined): Scale {
  const scale: Scale = [
    ["mn", 1e6],
    ["bn", 1e9],
  ];
  for (const language of ["en", locale])
    for (const compactDisplay of ["short", "long"] as const) {
      const format = new Intl.NumberFormat(language, { notation: "compact", compactDisplay });
      for (let power = 3; power < 15; power++)
        for (const count of COUNTS) {
          const amount = readAmount(format.format(count * 10 ** power), language);
          if (amount) scale.push([amount.unit, Math.round((count * 10 ** power) / Number(amount.value))]);
        }
    }
  return scale;
}

function units(kind: Record<string, number>, locale: string | undefined): Scale {
  const scale: Scale = [];
  for (const language of ["en", locale])
    for (const [names, factor] of Object.entries(kind)) {
      const [unit, everyday = ""] = names.split("/");
      scale.push([everyday, factor]);
      for (const unitDisplay of unit ? (["narrow", "short", "long"] as const) : []) {
        const format = new Intl.NumberFormat(language, { style: "unit", unit, unitDisplay });
        for (const count of COUNTS) scale.push([readAmount(format.format(count), language)?.unit ?? "", factor]);
      }
    }
  return scale;
}

/** Of two meanings of one name, the later and so the locale's own counts. */
function tidy(scale: Scale): Scale {
  const names = new Map(scale.map(([name, factor]) => [unitName(name), factor]));
  return [...names].filter(([name]) => name).sort(([a], [b]) => b.length - a.length);
}
