import { Hono, type Context } from "hono";
import { render, type Markup } from "stimulus-polaris/partials";
import { formatDate } from "../data/dates.ts";
import type { Order } from "../data/orders.ts";
import { formatMoney } from "../common/money.ts";
import { page, redirect, section, stack, type Shop } from "./layout.ts";

const LONGEST_NOTE = 200;

export const order = new Hono<Shop>()
  .get("/:id", (c) => {
    const order = find(c);
    return order ? page(c, `#${order.id}`, details(order)) : c.notFound();
  })
  .post("/:id", async (c) => {
    const order = find(c);
    if (!order) return c.notFound();
    const { note } = await c.req.parseBody<{ note?: string }>();
    if (note && note.length > LONGEST_NOTE) return page(c, `#${order.id}`, details(order, note), 422);
    order.note = note?.trim() ?? "";
    return redirect(c, `/orders/${order.id}`, "Note saved");
  });

export function statusBadge(status: Order["payment"] | Order["fulfillment"]): Markup {
  const tone = status === "Pending" ? "warning" : status === "Unfulfilled" ? "attention" : undefined;
  return render("badge", { content: status, tone, progress: tone ? "incomplete" : "complete" });
}

function find(c: Context<Shop>): Order | undefined {
  return c.var.store.orders.find(({ id }) => id === c.req.param("id"));
}

function details(order: Order, refusedNote?: string): Markup {
  const items = render("data_table", {
    accessibility_label: "Items",
    column_content_types: ["text", "numeric", "numeric", "numeric"],
    headings: ["Product", "Price", "Quantity", "Total"],
    rows: order.items.map(({ title, price, quantity }) => [
      title,
      formatMoney(price),
      quantity,
      formatMoney(price * quantity),
    ]),
    totals: ["", "", "", formatMoney(order.total)],
    show_totals_in_footer: true,
  });
  const note = render("text", {
    content: order.note || "No notes",
    tone: order.note ? "base" : "subdued",
    break_word: true,
  });

  return render("page", {
    title: `#${order.id}`,
    subtitle: `${formatDate(order.date)} from ${order.channel}`,
    title_metadata: render("inline_stack", {
      gap: "100",
      content: [order.payment, order.fulfillment].map(statusBadge),
    }),
    back_action: { content: "Orders", url: "/orders" },
    content: render("layout", {
      content: [
        render("layout_section", { content: render("card", { padding: "0", content: items }) }),
        render("layout_section", {
          variant: "oneThird",
          content: stack(section("Notes", note, noteModal(order, refusedNote)), section("Customer", order.customer)),
        }),
      ],
    }),
  });
}

function noteModal({ id, note }: Order, refused?: string): Markup {
  const field = render("text_field", {
    label: "Note",
    name: "note",
    value: refused ?? note,
    multiline: 3,
    show_character_count: true,
    error: refused && `Shorten the note to ${LONGEST_NOTE} characters`,
  });
  return render("modal", {
    id: "note-modal",
    title: "Edit note",
    sectioned: true,
    open: Boolean(refused),
    activator: render("button", { content: "Edit note" }),
    content: render("form", { id: "note-form", action: `/orders/${id}`, content: field }),
    primary_action: { content: "Save", submit: true, form: "note-form" },
    secondary_actions: [{ content: "Cancel", attributes: { command: "close", commandfor: "note-modal" } }],
  });
}
