import type { Cents } from "../common/money.ts";

export interface Product {
  id: string;
  title: string;
  description: string;
  status: "active" | "draft";
  price: Cents;
  taxable: boolean;
  vendor: string;
  collections: string[];
  tags: string[];
  pictures: string[];
}

export interface Picture {
  name: string;
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export const COLLECTIONS = ["Breakfast", "Gifts", "New in", "Pantry staples", "Summer picnic"];
export const TAGS = ["Gluten free", "Local", "Organic", "Small batch", "Vegan"];
export const VENDORS = ["Alder", "Bramble", "Copper Kettle", "Harbour", "Meadow", "Old Mill", "Quince"].flatMap(
  (name) => ["Farm", "Kitchen", "Orchards", "Provisions"].map((kind) => `${name} ${kind}`),
);

const JARS: [title: string, price: Cents, color: string][] = [
  ["Wildflower honey", 1999, "#e9a820"],
  ["Blackberry jam", 835, "#5b2a5e"],
  ["Smoked sea salt", 110, "#b9b2a6"],
  ["Basil pesto", 1150, "#5c8a3a"],
  ["Chilli relish", 725, "#c8402a"],
  ["Almond butter", 1420, "#b07a48"],
];

export function createProducts(): { products: Product[]; pictures: Map<string, Picture> } {
  const pictures = new Map<string, Picture>();
  const products = JARS.map(([title, price, color], index): Product => {
    const id = String(index + 1);
    pictures.set(id, { name: `${title}.svg`, type: "image/svg+xml", bytes: new TextEncoder().encode(jar(color)) });
    return {
      id,
      title,
      price,
      description: `${title}, made in small batches and packed in a jar that you can use again.`,
      status: index === 5 ? "draft" : "active",
      taxable: true,
      vendor: VENDORS[index * 5]!,
      collections: [COLLECTIONS[index % COLLECTIONS.length]!],
      tags: ["Local", "Small batch"],
      pictures: [id],
    };
  });
  return { products, pictures };
}

export function pictureUrl(id: string | undefined): string {
  return id ? `/products/pictures/${id}` : "/assets/icon.svg";
}

function jar(color: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" width="80" height="80">
    <path d="M0 0h40v40H0z" fill="#f7f3ec"/><rect x="10" y="11" width="20" height="23" rx="4" fill="${color}"/>
    <rect x="12" y="6" width="16" height="5" rx="1.5" fill="#454545"/><path d="M10 19h20v8H10z" fill="#fff" opacity=".85"/>
  </svg>`;
}
