/** The orders page that the index table's stories and tests share. */
import type { PartialOptions } from "stimulus-polaris/partials";
import { orderAt } from "./order-data.ts";
import { element, part, type Part, type Tree } from "./tree.ts";

type TableOptions = Partial<PartialOptions<"index_table", Tree>>;
type RowOptions = Partial<PartialOptions<"index_table_row", Tree>>;

export function orderRow(index: number, options: RowOptions = {}): Part {
  const { id, date, customer, total, paid } = orderAt(index);
  const cells = [
    part("link", {
      url: `/orders/${id}`,
      data_primary_link: true,
      monochrome: true,
      remove_underline: true,
      content: `#${id}`,
    }),
    date,
    customer,
    part("text", { as: "span", alignment: "end", numeric: true, content: total }),
    part(
      "badge",
      paid ? { progress: "complete", content: "Paid" } : { progress: "incomplete", tone: "warning", content: "Unpaid" },
    ),
  ];
  const content = cells.map((cell) => part("index_table_cell", { content: cell }));
  return part("index_table_row", { id, position: index, content, ...options });
}

export function ordersOptions(count: number, options: TableOptions = {}): PartialOptions<"index_table", Tree> {
  return {
    id: "orders",
    name: "order_ids[]",
    resource_name: { singular: "order", plural: "orders" },
    headings: ["Order", "Date", "Customer", { title: "Total", alignment: "end" }, "Payment"],
    promoted_bulk_actions: [{ content: "Mark as fulfilled", url: "/orders/fulfil" }],
    bulk_actions: [
      { content: "Export", url: "/orders/export", method: "get" },
      { content: "Delete orders", url: "/orders", method: "delete", destructive: true },
    ],
    content: Array.from({ length: count }, (_, index) => orderRow(index)),
    ...options,
  };
}

/** A five-column table of orders in its card and form, with bulk actions and pagination. */
export function ordersPage(count: number, options: TableOptions = {}): Tree {
  const table = ordersOptions(count, {
    has_more_items: true,
    pagination: { has_next: true, next_url: "?page=2" },
    ...options,
  });
  return element("form", { method: "post" }, part("card", { padding: "0", content: part("index_table", table) }));
}
