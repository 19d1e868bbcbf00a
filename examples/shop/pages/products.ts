import { Hono, type Context } from "hono";
import { render, type Markup } from "stimulus-polaris/partials";
import { pictureUrl, VENDORS, type Product } from "../data/products.ts";
import { formatMoney, readMoney } from "../common/money.ts";
import { page, redirect, type Shop } from "./layout.ts";
import { draftOf, readDraft } from "./product-draft.ts";
import { productBadge, productForm } from "./product-form.ts";

const VENDORS_A_PAGE = 10;

export const products = new Hono<Shop>()
  .get("/", (c) => {
    const list = render("resource_list", {
      resource_name: { singular: "product", plural: "products" },
      show_header: true,
      content: c.var.store.products.map(item),
    });
    const content = render("page", { title: "Products", content: render("card", { padding: "0", content: list }) });
    return page(c, "Products", content);
  })
  .get("/vendors", (c) => {
    const [query, start] = [c.req.query("query") ?? "", Number(c.req.query("start")) || 0];
    const found = VENDORS.filter((vendor) => vendor.toLowerCase().includes(query.toLowerCase()));
    const end = start + VENDORS_A_PAGE;
    const next = `/products/vendors?${new URLSearchParams({ query, start: String(end) })}`;
    const options = render("listbox_options", {
      options: found.slice(start, end),
      next_url: end < found.length ? next : undefined,
    });
    return c.html(String(options));
  })
  .get("/pictures/:id", (c) => {
    const picture = c.var.store.pictures.get(c.req.param("id"));
    return picture ? c.body(picture.bytes, 200, { "Content-Type": picture.type }) : c.notFound();
  })
  .get("/:id", (c) => {
    const product = find(c);
    return product ? page(c, product.title, productForm(c.var.store, product, draftOf(product))) : c.notFound();
  })
  .post("/:id", async (c) => {
    const [store, product] = [c.var.store, find(c)];
    if (!product) return c.notFound();
    const { draft, errors } = await readDraft(store, product, await c.req.formData());
    if (Object.keys(errors).length > 0) return page(c, product.title, productForm(store, product, draft, errors), 422);
    Object.assign(product, draft, { price: readMoney(draft.price) });
    return redirect(c, `/products/${product.id}`, "Product saved");
  });

function find(c: Context<Shop>): Product | undefined {
  return c.var.store.products.find(({ id }) => id === c.req.param("id"));
}

function item({ id, title, vendor, price, status, pictures }: Product): Markup {
  const name = render("block_stack", {
    content: [
      render("text", { as: "h2", font_weight: "semibold", content: title, break_word: true }),
      render("text", { tone: "subdued", content: `${formatMoney(price)} · ${vendor}` }),
    ],
  });
  return render("resource_item", {
    id: `product-${id}`,
    name: title,
    url: `/products/${id}`,
    media: render("thumbnail", { source: pictureUrl(pictures[0]), alt: "", size: "small" }),
    content: render("inline_stack", {
      align: "space-between",
      block_align: "center",
      content: [name, productBadge(status)],
    }),
  });
}
