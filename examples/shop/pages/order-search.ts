import { FULFILLMENTS, matches, PAYMENTS, type Order } from "../data/orders.ts";

export const VIEWS: { id: string; label: string; shows: (order: Order) => boolean }[] = [
  { id: "", label: "All", shows: () => true },
  { id: "unfulfilled", label: "Unfulfilled", shows: ({ fulfillment }) => fulfillment === "Unfulfilled" },
  { id: "unpaid", label: "Unpaid", shows: ({ payment }) => payment === "Pending" },
  { id: "local", label: "Point of Sale", shows: ({ channel }) => channel === "Point of Sale" },
];

export const FILTERS = [
  { key: "payment", label: "Payment status", values: PAYMENTS },
  { key: "fulfillment", label: "Fulfillment status", values: FULFILLMENTS },
] as const;

export const SORTS: { key: string; label: string; asc: string; desc: string; by: (a: Order, b: Order) => number }[] = [
  { key: "order", label: "Order", asc: "Oldest first", desc: "Newest first", by: (a, b) => +a.id - +b.id },
  { key: "customer", label: "Customer", asc: "A–Z", desc: "Z–A", by: (a, b) => a.customer.localeCompare(b.customer) },
  { key: "total", label: "Total", asc: "Lowest first", desc: "Highest first", by: (a, b) => a.total - b.total },
];

/** What the orders page's address asks for. Anything that it does not know is ignored. */
export class OrderSearch {
  readonly #params: URLSearchParams;

  constructor(url: string) {
    this.#params = new URL(url).searchParams;
  }

  get view(): (typeof VIEWS)[number] {
    return VIEWS.find(({ id }) => id === this.#params.get("view")) ?? VIEWS[0]!;
  }

  get query(): string {
    return this.#params.get("query") ?? "";
  }

  get sort(): { column: (typeof SORTS)[number]; direction: "asc" | "desc" } {
    const [key, direction] = this.#params.getAll("sort").at(-1)?.split(" ") ?? [];
    const column = SORTS.find((sort) => sort.key === key) ?? SORTS[0]!;
    return { column, direction: direction === "asc" ? "asc" : "desc" };
  }

  get page(): number {
    return Math.max(1, parseInt(this.#params.get("page") ?? "") || 1);
  }

  chosen({ key, values }: (typeof FILTERS)[number]): string[] {
    return values.filter((value) => this.#params.getAll(`${key}[]`).includes(value));
  }

  run(orders: Order[]): Order[] {
    const { column, direction } = this.sort;
    const passes = (order: Order): boolean =>
      FILTERS.every((filter) => this.chosen(filter).length === 0 || this.chosen(filter).includes(order[filter.key]));
    return orders
      .filter((order) => this.view.shows(order) && matches(order, this.query) && passes(order))
      .sort((a, b) => column.by(a, b) * (direction === "asc" ? 1 : -1));
  }

  /** The same search at another path or on another page. */
  url(path: string, page?: number): string {
    const params = new URLSearchParams(this.#params);
    if (page) params.set("page", String(page));
    return params.size > 0 ? `${path}?${params}` : path;
  }
}
