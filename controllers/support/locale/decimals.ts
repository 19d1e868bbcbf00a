// A number is text such as `-1234.5` throughout, so that no float can round one.

/** A number as a program writes it, with or without an exponent, in its shortest plain form. */
export function toDecimal(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = 0] =
    /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const at = Math.max(0, point);
  const size = `${BigInt(digits.slice(0, at))}.${digits.slice(at)}`.replace(/\.?0*$/, "");
  return sign === "-" && size !== "0" ? `-${size}` : size;
}

export function placesOf(decimal: string): number {
  return decimal.split(".")[1]?.length ?? 0;
}

/** Adds zeros up to a number of decimal places. It never rounds. */
export function padDecimal(decimal: string, places: number): string {
  const missing = places - placesOf(decimal);
  return missing > 0 ? decimal + (decimal.includes(".") ? "" : ".") + "0".repeat(missing) : decimal;
}

/** Exact arithmetic. `operation` gets the numbers as whole numbers of their smallest decimal place. */
export function calculate(a: string, b: string, operation: (a: bigint, b: bigint) => bigint): string {
  const places = Math.max(placesOf(a), placesOf(b));
  const units = (decimal: string): bigint => BigInt(padDecimal(decimal, places).replace(".", ""));
  return toDecimal(`${operation(units(a), units(b))}e-${places}`)!;
}

export function isBelow(a: string, b: string): boolean {
  return calculate(a, b, (a, b) => a - b).startsWith("-");
}

const marks = new Map<string | undefined, { group: string; point: string }>();

/** What a locale puts between thousands, and before decimals. */
export function marksOf(locale: string | undefined): { group: string; point: string } {
  if (!marks.has(locale)) {
    const [group = "", point = "."] = (12345.6).toLocaleString(locale, { numberingSystem: "latn" }).match(/\D/g)!;
    marks.set(locale, { group, point });
  }
  return marks.get(locale)!;
}

export function writeDecimal(decimal: string, locale: string | undefined, useGrouping = true): string {
  const [, sign = "", whole = "", fraction] = /^(-?)(\d+)\.?(\d*)$/.exec(decimal)!;
  const grouped = BigInt(whole).toLocaleString(locale, { numberingSystem: "latn", useGrouping });
  return sign + grouped + (fraction ? marksOf(locale).point + fraction : "");
}
