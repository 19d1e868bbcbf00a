import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { SecureHeadersVariables } from "hono/secure-headers";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { html, render, type Content, type Markup } from "stimulus-polaris/partials";
import type { Store } from "../data/store.ts";
import { sum } from "../common/money.ts";

export interface Shop {
  Variables: SecureHeadersVariables & { store: Store };
}

export function page(c: Context<Shop>, title: string, content: Content, status: ContentfulStatusCode = 200): Response {
  const flash = getCookie(c, "flash") && deleteCookie(c, "flash");
  const logo = { top_bar_source: "/assets/logo.svg", contextual_save_bar_source: "/assets/logo.svg", width: 112 };
  const frame = render("frame", {
    logo: { ...logo, url: "/orders", accessibility_label: "Fernhill" },
    top_bar: topBar(c.var.store),
    navigation: navigation(c),
    content,
  });

  const document = html`<!doctype html>
    <html lang="en" class="${getCookie(c, "look") === "next" ? "p-theme-next" : "p-theme-light"}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="csp-nonce" content="${c.var.secureHeadersNonce}" />
        <meta name="turbo-refresh-method" content="morph" />
        <meta name="turbo-refresh-scroll" content="preserve" />
        <title>${title} · Fernhill</title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/styles.css" />
        <script type="module" src="/assets/application.js"></script>
      </head>
      <body>
        ${frame} ${render("loading")} ${render("confirm_dialog")}
        ${render("toast_manager", { content: flash && render("toast", { content: flash }) })}
      </body>
    </html>`;
  return c.html(String(document), status);
}

/** Ends a successful form. The next page shows the message as a toast. */
export function redirect(c: Context<Shop>, url: string, message: string): Response {
  setCookie(c, "flash", message, { httpOnly: true, sameSite: "Lax" });
  return c.redirect(url, 303);
}

/** A card with a heading. */
export function section(title: string, ...content: Content[]): Markup {
  return render("section", { heading: title, content: stack(...content) });
}

export function stack(...content: Content[]): Markup {
  return render("block_stack", { gap: "400", content });
}

export function cartCount({ cart }: Store): Markup {
  return html`<span id="cart-count" data-behavior="cart-count">${sum([...cart.values()])}</span>`;
}

function topBar(store: Store): Markup {
  return render("top_bar", {
    show_navigation_toggle: true,
    search_field: render("top_bar_search_field", { placeholder: "Search", url: "/search", turbo_frame: "results" }),
    search_results: html`<turbo-frame id="results" target="_top"></turbo-frame>`,
    secondary_menu: html`<a class="cart-link" href="/cart">
      ${render("icon", { source: "CartIcon", accessibility_label: "Items in the cart:" })} ${cartCount(store)}
    </a>`,
    user_menu: render("top_bar_user_menu", {
      name: "Fernhill Grocer",
      initials: "FG",
      actions: [
        {
          items: [
            { content: "Pending payments", icon: "PaymentIcon", url: "/orders?view=unpaid" },
            {
              content: "Switch the look",
              icon: "PaintBrushFlatIcon",
              attributes: { data: { controller: "look", action: "look#toggle" } },
            },
          ],
        },
      ],
    }),
  });
}

function navigation(c: Context<Shop>): Markup {
  const open = c.var.store.orders.filter(({ fulfillment }) => fulfillment === "Unfulfilled").length;
  return render("navigation", {
    location: c.req.path,
    sections: [
      {
        items: [
          { label: "Orders", url: "/orders", icon: "OrderIcon", badge: open > 0 ? String(open) : undefined },
          { label: "Products", url: "/products", icon: "ProductIcon" },
          { label: "Foods", url: "/foods", icon: "FoodIcon" },
          { label: "Sales", url: "/sales", icon: "ChartVerticalIcon" },
        ],
      },
      { title: "Sales channels", items: [{ label: "Cart", url: "/cart", icon: "CartIcon" }] },
    ],
  });
}
