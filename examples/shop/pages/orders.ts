import { Hono, type Context } from "hono";
import { render, type Markup } from "stimulus-polaris/partials";
import { formatDate } from "../data/dates.ts";
import type { Order } from "../data/orders.ts";
import { formatMoney, sum } from "../common/money.ts";
import { page, redirect, type Shop } from "./layout.ts";
import { FILTERS, OrderSearch, SORTS, VIEWS } from "./order-search.ts";
import { statusBadge } from "./order.ts";

const PAGE_SIZE = 15;

export const orders = new Hono<Shop>()
  .get("/", (c) => {
    const search = new OrderSearch(c.req.url);
    const card = render("card", { padding: "0", content: [filters(search), table(search, c.var.store.orders)] });
    const content = render("page", {
      title: "Orders",
      full_width: true,
      secondary_actions: [{ content: "Export", url: search.url("/orders/export"), attributes: { download: true } }],
      primary_action: { content: "Create order", url: "/cart" },
      content: card,
    });
    return page(c, "Orders", content);
  })
  .get("/export", (c) => {
    const found = new OrderSearch(c.req.url).run(c.var.store.orders);
    const rows = found.map(({ id, date, customer, total }) => [id, date, customer, (total / 100).toFixed(2)].join());
    return c.body(["Order,Date,Customer,Total", ...rows, ""].join("\r\n"), 200, {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": 'attachment; filename="orders.csv"',
    });
  })
  .post("/fulfill", (c) => inBulk(c, "fulfilled", (order) => (order.fulfillment = "Fulfilled")))
  .post("/pay", (c) => inBulk(c, "marked as paid", (order) => (order.payment = "Paid")))
  .delete("/", (c) => inBulk(c, "deleted", (order) => c.var.store.orders.splice(c.var.store.orders.indexOf(order), 1)));

/** A bulk action's address carries the search, which says what "all orders" means and where to return to. */
async function inBulk(c: Context<Shop>, done: string, change: (order: Order) => void): Promise<Response> {
  const [search, form] = [new OrderSearch(c.req.url), await c.req.formData()];
  const ids = form.getAll("ids[]");
  const chosen = search.run(c.var.store.orders).filter(({ id }) => form.has("select_all") || ids.includes(id));
  chosen.forEach(change);
  return redirect(c, search.url("/orders"), `${chosen.length} ${chosen.length === 1 ? "order" : "orders"} ${done}`);
}

function filters(search: OrderSearch): Markup {
  const { view, query, sort } = search;
  const applied = FILTERS.filter((filter) => search.chosen(filter).length > 0);
  const urlOf = (id: string): string => (id ? `/orders?view=${id}` : "/orders");

  return render("index_filters", {
    tabs: VIEWS.map(({ id, label }) => ({ content: label, url: urlOf(id) })),
    selected: VIEWS.indexOf(view),
    can_create_new_view: false,
    fields: [{ name: "view", value: view.id }],
    mode: query || applied.length > 0 ? "FILTERING" : "DEFAULT",
    cancel_action: { url: urlOf(view.id) },
    query_value: query,
    query_placeholder: "Search orders",
    filters: FILTERS.map((filter) => ({
      key: filter.key,
      label: filter.label,
      pinned: filter.key === "payment",
      filter: render("choice_list", {
        name: filter.key,
        title: filter.label,
        title_hidden: true,
        allow_multiple: true,
        choices: filter.values.map((value) => ({ value, label: value })),
        selected: search.chosen(filter),
      }),
    })),
    applied_filters: applied.map((filter) => ({
      key: filter.key,
      label: `${filter.label}: ${search.chosen(filter).join(", ")}`,
    })),
    sort_options: SORTS.flatMap(({ key, label, asc, desc }) => [
      { label, value: `${key} asc`, direction_label: asc },
      { label, value: `${key} desc`, direction_label: desc },
    ]),
    sort_selected: [`${sort.column.key} ${sort.direction}`],
  });
}

function table(search: OrderSearch, all: Order[]): Markup {
  const found = search.run(all);
  const number = Math.max(1, Math.min(search.page, Math.ceil(found.length / PAGE_SIZE)));
  const start = (number - 1) * PAGE_SIZE;
  const shown = found.slice(start, start + PAGE_SIZE);

  const content = render("index_table", {
    id: "orders",
    resource_name: { singular: "order", plural: "orders" },
    headings: [
      ...["Order", "Date", "Customer", "Channel"],
      { title: "Total", alignment: "end" },
      ...["Payment status", "Fulfillment status", "Items"],
    ],
    content: shown.map(row),
    has_more_items: found.length > shown.length,
    paginated_select_all_action_text: `Select all ${found.length} orders`,
    paginated_select_all_text: `All ${found.length} orders are selected`,
    promoted_bulk_actions: [
      { content: "Mark as fulfilled", url: search.url("/orders/fulfill") },
      { content: "Mark as paid", url: search.url("/orders/pay") },
    ],
    bulk_actions: [
      {
        content: "Delete orders",
        icon: "DeleteIcon",
        destructive: true,
        url: search.url("/orders"),
        method: "delete",
        attributes: {
          "data-turbo-confirm": "This can’t be undone.",
          "data-polaris-confirm-title": "Delete the selected orders?",
          "data-polaris-confirm-label": "Delete",
        },
      },
    ],
    pagination:
      found.length === 0
        ? undefined
        : {
            label: `${start + 1}–${start + shown.length} of ${found.length}`,
            has_previous: number > 1,
            has_next: start + shown.length < found.length,
            previous_url: search.url("/orders", number - 1),
            next_url: search.url("/orders", number + 1),
          },
  });
  // The table could supply a form itself, but only with JavaScript.
  return render("form", { implicit_submit: false, content });
}

function row({ id, date, customer, channel, total, payment, fulfillment, items }: Order): Markup {
  const number = render("text", { as: "span", font_weight: "semibold", content: `#${id}` });
  const count = sum(items.map(({ quantity }) => quantity));
  const cells = [
    render("link", {
      url: `/orders/${id}`,
      content: number,
      data_primary_link: true,
      monochrome: true,
      remove_underline: true,
    }),
    formatDate(date),
    customer,
    channel,
    render("text", { as: "span", alignment: "end", numeric: true, content: formatMoney(total) }),
    statusBadge(payment),
    statusBadge(fulfillment),
    count === 1 ? "1 item" : `${count} items`,
  ];
  return render("index_table_row", {
    id,
    attributes: { id: `order-${id}` },
    content: cells.map((content) => render("index_table_cell", { content })),
  });
}
