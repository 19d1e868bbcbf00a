import { Hono, type Context } from "hono";
import { html, render, type Markup } from "stimulus-polaris/partials";
import { pictureUrl } from "../data/products.ts";
import { sampleCart, type Store } from "../data/store.ts";
import { lineTotal, MOST, readQuantity, subtotal, type Line } from "../common/cart.ts";
import { formatMoney } from "../common/money.ts";
import { cartCount, page, redirect, stack, type Shop } from "./layout.ts";

/** Every way gets the same HTML. Only the attributes of the element around it say which script takes it. */
const WAYS: { id: string; label: string; about: string; attributes: (lines: Line[]) => Record<string, string> }[] = [
  { id: "form", label: "No script", about: "The server adds up when the form is sent.", attributes: () => ({}) },
  {
    id: "sprinkle",
    label: "Sprinkle",
    about: "Listeners on the document add up as you type.",
    attributes: () => ({ "data-behavior": "cart" }),
  },
  {
    id: "controller",
    label: "Controller",
    about: "A Stimulus controller adds up as you type.",
    attributes: () => ({
      "data-controller": "cart",
      "data-action": "input->cart#update turbo:morph@document->cart#update",
    }),
  },
  {
    id: "react",
    label: "React island",
    about: "A React component draws the cart from its data.",
    attributes: (lines) => ({ "data-controller": "react-cart", "data-react-cart-lines-value": JSON.stringify(lines) }),
  },
  {
    id: "vue",
    label: "Vue island",
    about: "A Vue component draws the cart from its data.",
    attributes: (lines) => ({ "data-controller": "vue-cart", "data-vue-cart-lines-value": JSON.stringify(lines) }),
  },
];
type Way = (typeof WAYS)[number];

export const cart = new Hono<Shop>()
  .get("/", (c) => c.redirect("/cart/controller"))
  .get("/:way", (c) => {
    const way = wayOf(c);
    return way ? page(c, "Cart", cartPage(way, linesOf(c.var.store))) : c.notFound();
  })
  .post("/:way", async (c) => {
    const [way, store, form] = [wayOf(c), c.var.store, await c.req.formData()];
    if (!way) return c.notFound();
    if (form.has("refill")) store.cart = sampleCart();

    const lines = linesOf(store).map((line) => {
      const sent = form.get("remove") === line.id ? "0" : form.get(`quantity[${line.id}]`);
      const quantity = typeof sent === "string" ? sent : line.quantity;
      return { ...line, quantity, error: readQuantity(quantity) === undefined ? `Enter 0 to ${MOST}` : undefined };
    });
    if (lines.some(({ error }) => error)) return page(c, "Cart", cartPage(way, lines), 422);
    store.cart = new Map(lines.flatMap(({ id, quantity }) => (+quantity > 0 ? [[id, +quantity]] : [])));

    const takesStream = form.has("remove") && c.req.header("Accept")?.includes("turbo-stream");
    if (!takesStream) return redirect(c, c.req.path, "Cart updated");
    const streams = [
      stream("replace", "cart", cartForm(way, linesOf(store))),
      stream("replace", "cart-count", cartCount(store)),
      stream("append", "toasts", render("toast", { content: "Item removed" })),
    ];
    return c.body(streams.join(""), 200, { "Content-Type": "text/vnd.turbo-stream.html; charset=utf-8" });
  });

function wayOf(c: Context<Shop>): Way | undefined {
  return WAYS.find(({ id }) => id === c.req.param("way"));
}

function linesOf({ products, cart }: Store): Line[] {
  return products.flatMap(({ id, title, price, pictures }) =>
    cart.has(id) ? [{ id, title, price, image: pictureUrl(pictures[0]), quantity: String(cart.get(id)) }] : [],
  );
}

function stream(action: string, target: string, content: Markup): Markup {
  return html`<turbo-stream action="${action}" target="${target}"><template>${content}</template></turbo-stream>`;
}

function cartPage(way: Way, lines: Line[]): Markup {
  const tabs = render("tabs", {
    id: "ways",
    accessibility_label: "Ways to build the cart",
    tabs: WAYS.map(({ id, label }) => ({ content: label, url: `/cart/${id}` })),
    selected: WAYS.indexOf(way),
  });
  const content = [tabs, render("card", { content: cartForm(way, lines) })];
  return render("page", { title: "Cart", subtitle: way.about, narrow_width: true, content });
}

function cartForm(way: Way, lines: Line[]): Markup {
  const button = (content: string, name?: string): Markup =>
    render("inline_stack", {
      align: "end",
      content: render("button", { id: "cart-submit", content, name, variant: "primary", submit: true }),
    });
  const content =
    lines.length > 0
      ? stack(
          render("box", { id: "cart-lines", attributes: way.attributes(lines), content: cartLines(lines) }),
          button("Update cart"),
        )
      : stack(render("text", { content: "Your cart is empty." }), button("Add sample items", "refill"));
  return render("form", { id: "cart", action: `/cart/${way.id}`, content });
}

function cartLines(lines: Line[]): Markup {
  return html`<ul class="cart-lines">
      ${lines.map(cartLine)}
    </ul>
    <p class="cart-subtotal">
      Subtotal <output data-behavior="cart-subtotal" data-cart-target="subtotal">${subtotal(lines)}</output>
    </p>`;
}

function cartLine(line: Line): Markup {
  const { id, title, image, price, quantity, error } = line;
  const field = render("text_field", {
    label: `Quantity of ${title}`,
    label_hidden: true,
    name: `quantity[${id}]`,
    type: "integer",
    min: "0",
    max: String(MOST),
    required: true,
    value: quantity,
    error,
    input_attributes: { "data-behavior": "cart-quantity", "data-cart-target": "quantity", "data-price": price },
  });
  const remove = render("button", {
    content: "Remove",
    variant: "plain",
    accessibility_label: `Remove ${title}`,
    submit: true,
    name: "remove",
    value: id,
    attributes: { formnovalidate: true },
  });
  return html`<li class="cart-line" id="line-${id}">
    <img src="${image}" alt="" />
    <p><strong>${title}</strong> ${formatMoney(price)}</p>
    ${field}
    <span class="cart-total" data-behavior="cart-total" data-cart-target="total">${lineTotal(line)}</span>
    ${remove}
  </li>`;
}
