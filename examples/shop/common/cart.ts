import { formatMoney, sum, type Cents } from "./money.ts";

export const MOST = 999;

export interface Line {
  id: string;
  title: string;
  image: string;
  price: Cents;
  /** The text of its field, which may be anything while someone types. */
  quantity: string;
  error?: string;
}

/** What has been typed and not yet saved, by the line's id. */
export type Drafts = Record<string, string>;

type Priced = Pick<Line, "price" | "quantity">;

/** A whole number from 0 to `MOST`. Empty, negative and fractional quantities are none. */
export function readQuantity(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) <= MOST ? Number(text) : undefined;
}

export function lineTotal({ price, quantity }: Priced): string {
  const count = readQuantity(quantity);
  return count === undefined ? "—" : formatMoney(price * count);
}

export function subtotal(lines: Priced[]): string {
  return formatMoney(sum(lines.map(({ price, quantity }) => price * (readQuantity(quantity) ?? 0))));
}

export function itemCount(lines: Priced[]): number {
  return sum(lines.map(({ quantity }) => readQuantity(quantity) ?? 0));
}

export function withDrafts(lines: Line[], drafts: Drafts): Line[] {
  return lines.map((line) => ({ ...line, quantity: drafts[line.id] ?? line.quantity }));
}
