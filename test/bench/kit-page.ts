/** The page of react-page.tsx, as a Node app would render it with the kit. */
import { html, render } from "stimulus-polaris/partials";
import { orderAt } from "../../stories/support/order-data.ts";

const HEADINGS = ["Order", "Date", "Customer", { title: "Total", alignment: "end" }, "Payment"];

/** `menus` is "deferred" or "eager", or absent for plain rows. */
export function kitPage(count, menus) {
  const table = render("index_table", {
    id: "orders",
    name: "order_ids[]",
    resource_name: { singular: "order", plural: "orders" },
    headings: menus ? [...HEADINGS, "Actions"] : HEADINGS,
    promoted_bulk_actions: [{ content: "Mark as fulfilled", url: "/orders/fulfil" }],
    bulk_actions: [
      { content: "Export", url: "/orders/export", method: "get" },
      { content: "Delete orders", url: "/orders", method: "delete", destructive: true },
    ],
    has_more_items: true,
    pagination: { has_next: true, next_url: "?page=2" },
    content: Array.from({ length: count }, (_, index) => row(index, menus)),
  });
  return html`<form method="post">${render("card", { padding: "0", content: table })}</form>`;
}

function row(position, menus) {
  const { id, date, customer, total, paid } = orderAt(position);
  const url = `/orders/${id}`;
  const deferred = menus === "deferred";
  const badge = paid
    ? render("badge", { progress: "complete", content: "Paid" })
    : render("badge", { progress: "incomplete", tone: "warning", content: "Unpaid" });
  const cells = [
    render("link", { url, data_primary_link: true, monochrome: true, remove_underline: true, content: `#${id}` }),
    date,
    customer,
    render("text", { as: "span", alignment: "end", numeric: true, content: total }),
    menus ? render("tooltip", { text: `Due ${date}`, content: badge, deferred }) : badge,
  ];
  if (menus) cells.push(menu(url, deferred));
  const content = cells.map((cell) => render("index_table_cell", { content: cell }));
  return render("index_table_row", { id, position, content });
}

function menu(url, deferred) {
  const items = ["Edit", "Duplicate", "Archive"].map((content) => ({ content, url: `${url}/${content}` }));
  return render("popover", {
    deferred,
    activator: render("button", { icon: "MenuHorizontalIcon", variant: "tertiary", accessibility_label: "Actions" }),
    content: render("action_list", { action_role: "menuitem", items }),
  });
}
