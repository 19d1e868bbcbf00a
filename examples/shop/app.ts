import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { methodOverride } from "hono/method-override";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { getMimeType } from "hono/utils/mime";
import { render } from "stimulus-polaris/partials";
import type { Assets } from "./assets.ts";
import { createStore } from "./data/store.ts";
import { cart } from "./pages/cart.ts";
import { foods } from "./pages/foods.ts";
import { page, type Shop } from "./pages/layout.ts";
import { order } from "./pages/order.ts";
import { orders } from "./pages/orders.ts";
import { products } from "./pages/products.ts";
import { sales } from "./pages/sales.ts";
import { search } from "./pages/search.ts";

/** docs/content-security-policy.md gives the reason for each line. */
const contentSecurityPolicy = {
  defaultSrc: ["'none'"],
  scriptSrc: ["'self'"],
  styleSrc: ["'self'", NONCE],
  styleSrcAttr: ["'unsafe-inline'"],
  imgSrc: ["'self'", "data:", "blob:"],
  fontSrc: ["'self'"],
  connectSrc: ["'self'"],
  formAction: ["'self'"],
  baseUri: ["'none'"],
};

/** A shop with its own made-up data, which lasts as long as the process. */
export function createShop(assets: Assets): Hono<Shop> {
  const app = new Hono<Shop>();
  const store = createStore();

  app.use(secureHeaders({ contentSecurityPolicy }), csrf(), bodyLimit({ maxSize: 50_000_000 }));
  app.use("/orders/*", methodOverride({ app }));
  app.use((c, next) => {
    c.set("store", store);
    return next();
  });

  app.get("/", (c) => c.redirect("/orders"));
  app.route("/orders", orders).route("/orders", order).route("/sales", sales).route("/products", products);
  app.route("/foods", foods).route("/cart", cart).route("/search", search);

  app.get("/assets/:name", (c) => {
    const name = c.req.param("name");
    const body = assets.get(name);
    return body ? c.body(body, 200, { "Content-Type": getMimeType(name) ?? "" }) : c.notFound();
  });

  app.notFound((c) => {
    const title = "There is no page at this address";
    const content = render("card", { content: render("link", { url: "/orders", content: "Go to your orders" }) });
    return page(c, title, render("page", { title, content }), 404);
  });
  return app;
}
