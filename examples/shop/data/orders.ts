import { sum, type Cents } from "../common/money.ts";
import { daysAgo } from "./dates.ts";
import type { Product } from "./products.ts";

export const PAYMENTS = ["Paid", "Pending", "Refunded"] as const;
export const FULFILLMENTS = ["Fulfilled", "Unfulfilled"] as const;

export interface Order {
  id: string;
  date: string;
  customer: string;
  channel: string;
  items: { title: string; price: Cents; quantity: number }[];
  total: Cents;
  payment: (typeof PAYMENTS)[number];
  fulfillment: (typeof FULFILLMENTS)[number];
  note: string;
}

const FIRST_NAMES = ["Amara", "Jonas", "Mei", "Tomás", "Priya", "Noor", "Elias", "Zoë", "Kofi", "Ingrid", "Hugo"];
const LAST_NAMES = ["Okafor", "Lindqvist", "Tanaka", "O’Brien", "Raman", "Haddad", "Moreau"];

/** 120 orders, the newest first. */
export function createOrders(products: Product[]): Order[] {
  return Array.from({ length: 120 }, (_, index) => {
    const items = Array.from({ length: 1 + ((index * 5) % 3) }, (_, line) => {
      const { title, price } = products[(index + line * 2) % products.length]!;
      return { title, price, quantity: 1 + ((index * 7 + line) % 5) };
    });
    return {
      id: String(1120 - index),
      date: daysAgo(Math.floor(index / 3)),
      customer: `${FIRST_NAMES[index % FIRST_NAMES.length]} ${LAST_NAMES[index % LAST_NAMES.length]}`,
      channel: index % 4 === 2 ? "Point of Sale" : "Online Store",
      items,
      total: sum(items.map(({ price, quantity }) => price * quantity)),
      payment: index % 13 === 8 ? "Refunded" : index % 5 === 1 ? "Pending" : "Paid",
      fulfillment: index < 4 || index % 10 === 6 ? "Unfulfilled" : "Fulfilled",
      note: "",
    };
  });
}

export function matches({ id, customer }: Order, query: string): boolean {
  return `#${id} ${customer}`.toLowerCase().includes(query.trim().toLowerCase());
}
