import { valuesOf, type SortKey } from "./sort-values.ts";

export type { SortKey };

const NOTHING = /^[^\p{L}\p{N}]*$/u;

/**
 * The indexes of a column's cells in sorted order. Dates and amounts sort by value, and text after them as the language
 * does, with "item 9" before "item 10". Empty cells come last in both directions, and equal ones keep their order.
 */
export function sortOrder(keys: SortKey[], descending: boolean, numeric: boolean, locale?: string): number[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  const values = valuesOf(keys, numeric, locale);
  const cells = keys.map(({ text }, index) => ({ index, text, empty: NOTHING.test(text), value: values[index] }));
  const filled = cells.filter(({ empty }) => !empty);
  const sign = descending ? -1 : 1;
  const compare = (a: (typeof cells)[0], b: (typeof cells)[0]): number =>
    sign * ((a.value ?? 0) - (b.value ?? 0) || collator.compare(a.text, b.text));

  return [
    ...filled.filter(({ value }) => value !== undefined).sort(compare),
    ...filled.filter(({ value }) => value === undefined).sort(compare),
    ...cells.filter(({ empty }) => empty),
  ].map(({ index }) => index);
}
