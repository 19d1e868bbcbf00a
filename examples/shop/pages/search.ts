import { Hono } from "hono";
import { html, render } from "stimulus-polaris/partials";
import { matches } from "../data/orders.ts";
import { page, type Shop } from "./layout.ts";

/** The top bar's search: a frame's content while someone types, and a whole page without JavaScript. */
export const search = new Hono<Shop>().get("/", (c) => {
  const query = c.req.query("query")?.trim() ?? "";
  const { orders, products } = c.var.store;
  const items = [
    ...products
      .filter(({ title }) => title.toLowerCase().includes(query.toLowerCase()))
      .map(({ id, title }) => ({ content: title, url: `/products/${id}`, icon: "ProductIcon" as const })),
    ...orders
      .filter((order) => matches(order, query))
      .map(({ id, customer }) => ({ content: `#${id} ${customer}`, url: `/orders/${id}`, icon: "OrderIcon" as const })),
  ].slice(0, 7);

  const results = render("card", {
    padding: items.length > 0 ? "0" : "400",
    content: items.length > 0 ? render("action_list", { items }) : `Nothing matches “${query}”.`,
  });
  if (c.req.header("Turbo-Frame")) return c.html(String(html`<turbo-frame id="results">${results}</turbo-frame>`));
  return page(c, "Search", render("page", { title: "Search", content: results }));
});
