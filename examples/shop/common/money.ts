/** Money is a whole number of cents, so that sums and products are exact. */
export type Cents = number;

const dollars = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });

export function formatMoney(cents: Cents): string {
  return dollars.format(cents / 100);
}

/** Reads an amount such as 12, 12.5 or 1,200.50. */
export function readMoney(text: string): Cents | undefined {
  const [, whole, fraction = ""] = /^(\d{1,6}|\d{1,3},\d{3})(?:\.(\d{0,2}))?$/.exec(text.trim()) ?? [];
  return whole === undefined ? undefined : Number(whole.replace(",", "") + fraction.padEnd(2, "0"));
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
