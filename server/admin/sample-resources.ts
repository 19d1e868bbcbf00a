import type { Product, Resources } from "./protocol.ts";

const PRODUCTS: [title: string, status: Product["status"], ...variants: string[]][] = [
  ["Canvas tote", "ACTIVE", "Natural", "Black"],
  ["Enamel mug", "ACTIVE", "Default Title"],
  ["Linen apron", "ACTIVE", "Small", "Large"],
  ["Oak serving board", "ACTIVE", "Default Title"],
  ["Wool blanket", "DRAFT", "Default Title"],
  ["Brass bottle opener", "ARCHIVED", "Default Title"],
];
const COLLECTIONS = ["Kitchen", "Gifts", "New this season"];

/** A few products and collections, with the picker's most used fields. */
export function sampleResources(): Resources {
  const handleOf = (title: string): string => title.toLowerCase().replaceAll(" ", "-");
  return {
    products: PRODUCTS.map(([title, status, ...variants], index) => ({
      id: `gid://shopify/Product/${index + 1}`,
      title,
      handle: handleOf(title),
      status,
      images: [],
      hasOnlyDefaultVariant: variants.length === 1,
      totalVariants: variants.length,
      variants: variants.map((variant, position) => ({
        id: `gid://shopify/ProductVariant/${index + 1}${position + 1}`,
        title: variant,
        displayName: `${title} - ${variant}`,
        price: `${12 + 6 * index}.00`,
      })),
    })),
    collections: COLLECTIONS.map((title, index) => ({
      id: `gid://shopify/Collection/${index + 1}`,
      title,
      handle: handleOf(title),
    })),
  };
}
