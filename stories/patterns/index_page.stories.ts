import { openOrders, statusFilter } from "../support/filter-samples.ts";
import { part, pattern, type Story } from "../support/index.ts";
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

const table = part("index_table", ordersOptions(2, { pagination: { has_next: true, next_url: "/orders?page=2" } }));

export const Default: Story<"page"> = {
  use: "Copy it for a list of records that merchants search and act on.",
  args: {
    ...header,
    secondary_actions: [{ content: "Export", url: "/orders/export" }],
    content: part("card", {
      padding: "0",
      content: [filters, part("form", { action: "/orders", implicit_submit: false, content: table })],
    }),
  },
};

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
