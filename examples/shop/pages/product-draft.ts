import { randomUUID } from "node:crypto";
import { COLLECTIONS, VENDORS, type Product } from "../data/products.ts";
import type { Store } from "../data/store.ts";
import { readMoney } from "../common/money.ts";

export const PICTURE_TYPES = ["image/png", "image/jpeg", "image/webp"];
export const LARGEST_PICTURE = 5_000_000;
const LONGEST_TITLE = 70;

/** A product as its form holds it, right or wrong. */
export type Draft = Omit<Product, "id" | "price"> & { price: string };
export type Errors = Partial<Record<keyof Draft, string>>;

export function draftOf(product: Product): Draft {
  return { ...product, price: (product.price / 100).toFixed(2) };
}

export async function readDraft(
  store: Store,
  product: Product,
  form: FormData,
): Promise<{ draft: Draft; errors: Errors }> {
  const texts = (name: string): string[] =>
    form.getAll(name).flatMap((value) => (typeof value === "string" && value.trim() ? [value.trim()] : []));
  const text = (name: string): string => texts(name)[0] ?? "";
  const errors: Errors = {};
  const draft: Draft = {
    title: text("title"),
    description: text("description"),
    status: text("status") === "draft" ? "draft" : "active",
    price: text("price"),
    taxable: form.has("taxable"),
    vendor: text("vendor"),
    collections: texts("collections[]").filter((name) => COLLECTIONS.includes(name)),
    tags: texts("tags[]"),
    pictures: texts("pictures[]").filter((id) => store.pictures.has(id)),
  };

  // Pictures are stored before the rest is checked, so that a refused form can list them and nobody picks them twice.
  for (const file of form.getAll("pictures[]")) {
    if (typeof file === "string" || !file.name) continue;
    if (!PICTURE_TYPES.includes(file.type) || file.size > LARGEST_PICTURE) {
      errors.pictures = `${file.name} is not a PNG, JPEG or WebP image of up to 5 MB`;
      continue;
    }
    const id = randomUUID();
    store.pictures.set(id, { name: file.name, type: file.type, bytes: new Uint8Array(await file.arrayBuffer()) });
    draft.pictures.push(id);
  }

  const isTaken = store.products.some((other) => other !== product && other.title === draft.title);
  if (!draft.title) errors.title = "Enter a title";
  else if (draft.title.length > LONGEST_TITLE) errors.title = `Shorten the title to ${LONGEST_TITLE} characters`;
  else if (isTaken) errors.title = "Another product has this title";
  if (readMoney(draft.price) === undefined) errors.price = "Enter a price such as 12.50";
  if (!VENDORS.includes(draft.vendor)) errors.vendor = "Choose a vendor";
  return { draft, errors };
}
