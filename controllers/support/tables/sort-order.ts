/** A number with whatever stands around it: a sign, brackets, a currency or a unit. */
const AMOUNT = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?)(\D*)$/;
const NOTHING = /^[^\p{L}\p{N}]*$/u;

/** Reads an amount such as `$1,200.00`, `1.200,00 €` or `(5)`. `decimal` settles `1,200`, which could be either. */
export function readAmount(text: string, decimal: string): number | undefined {
  const [, before = "", digits, after = ""] = AMOUNT.exec(text) ?? [];
  if (!digits) return undefined;

  const [, head = "", mark, tail = ""] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  const groups =
    mark && (head.includes(mark) || (tail.length === 3 && /^[1-9]\d{0,2}$/.test(head) && mark !== decimal));
  const [whole, fraction] = mark && !groups ? [head, tail] : [digits, ""];
  if (!/^(\d*|\d{1,3}(\D\d{2,3})*\D\d{3})$/.test(whole)) return undefined;

  const negative = /[-−–]/.test(before) || /^\s*[-−]$/.test(after) || (before.includes("(") && after.includes(")"));
  return Number(`${negative ? "-" : ""}0${whole.replace(/\D/g, "")}.${fraction}`);
}

export interface SortKey {
  text: string;
  /** Given by the cell for sorting, so written as a program writes numbers. */
  exact?: boolean;
}

/**
 * The indexes of a column's cells in sorted order. Amounts sort by value, and text as the language does, with
 * "item 9" before "item 10". Empty cells come last in both directions, and equal ones keep their order.
 */
export function sortOrder(keys: SortKey[], descending: boolean, numeric: boolean, locale?: string): number[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  const decimal = (0.5).toLocaleString(locale, { numberingSystem: "latn" })[1]!;
  const cells = keys.map(({ text, exact }, index) => {
    const empty = NOTHING.test(text);
    const amount = empty ? undefined : exact ? Number(text) : readAmount(text, decimal);
    return { index, text, empty, amount: Number.isNaN(amount) ? undefined : amount };
  });

  // In a text column, "box 2" and "item 1" are names, but "$2" and "$1.50" are still amounts.
  const filled = cells.filter(({ empty }) => !empty);
  const units = new Set(filled.map(({ text }) => text.replace(/\P{L}/gu, "")));
  // A hyphen that every cell has, as in "SKU-12", is not a minus sign.
  const codes = filled.every(({ text }) => /\p{L}-\d/u.test(text));
  const byAmount = numeric || (units.size === 1 && !codes && filled.every(({ amount }) => amount !== undefined));
  const amounts = filled.filter(({ amount }) => byAmount && amount !== undefined);
  const words = filled.filter(({ amount }) => !byAmount || amount === undefined);
  const sign = descending ? -1 : 1;

  return [
    ...amounts.sort((a, b) => sign * (a.amount! - b.amount!)),
    ...words.sort((a, b) => sign * collator.compare(a.text, b.text)),
    ...cells.filter(({ empty }) => empty),
  ].map(({ index }) => index);
}
