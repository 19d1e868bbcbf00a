import { openOrders, statusFilter } from "../support/filter-samples.ts";
import { each, part, pattern, when, withLoops, type Story } from "../support/index.ts";
import { orderAt } from "../support/order-data.ts";
import { ordersOptions } from "../support/orders.ts";

export default {
  title: "Patterns/Index page",
  ...pattern(
    "A list of one kind of resource, to search, filter and act on. The filters are a GET form and the table stands in a " +
      "form of its own, which the bulk actions send. Put the card in a Turbo Frame, as in " +
      "[Filtering a list](?path=/docs/filtering--docs).",
  ),
};

const header = {
  title: "Orders",
  full_width: true,
  primary_action: { content: "Create order", url: "/orders/new" },
};

const filters = part("index_filters", {
  id: "order-filters",
  tabs: [
    { content: "All", url: "/orders" },
    { content: "Unpaid", url: "/orders?view=unpaid" },
  ],
  can_create_new_view: false,
  query_placeholder: "Search orders",
  filters: [statusFilter("status", ["open"])],
  applied_filters: openOrders,
  sort_options: [
    { label: "Date", value: "date asc", direction_label: "Oldest first" },
    { label: "Date", value: "date desc", direction_label: "Newest first" },
  ],
  sort_selected: ["date desc"],
  cancel_action: {},
});

const orders = [0, 1].map(orderAt).map((order) => ({ ...order, name: `#${order.id}`, url: `/orders/${order.id}` }));

const rows = each("order", orders, ({ id, name, url, date, customer, total, paid }) => {
  const cells = [
    part("link", { url, data_primary_link: true, monochrome: true, remove_underline: true, content: name }),
    date,
    customer,
    part("text", { as: "span", alignment: "end", numeric: true, content: total }),
    when(
      paid,
      part("badge", { progress: "complete", content: "Paid" }),
      part("badge", { progress: "incomplete", tone: "warning", content: "Unpaid" }),
    ),
  ];
  return part("index_table_row", { id, content: cells.map((content) => part("index_table_cell", { content })) });
});

const table = part(
  "index_table",
  ordersOptions(0, { content: rows, pagination: { has_next: true, next_url: "/orders?page=2" } }),
);

export const Default: Story<"page"> = withLoops({
  use: "Copy it for a list of records that merchants search and act on.",
  args: {
    ...header,
    secondary_actions: [{ content: "Export", url: "/orders/export" }],
    content: part("card", {
      padding: "0",
      content: [filters, part("form", { action: "/orders", implicit_submit: false, content: table })],
    }),
  },
});

export const Empty: Story<"page"> = {
  name: "Before the first record",
  use: "Show this in its place until there is something to list.",
  args: {
    ...header,
    content: part("card", {
      content: part("empty_search_result", {
        title: "No orders yet",
        description: "Orders show here as soon as a customer checks out.",
        with_illustration: true,
      }),
    }),
  },
};
