import type { AdminOptions } from "stimulus-polaris/admin";

const products = ["Wool jumper", "Oak chopping board", "Cast iron pan", "Linen apron"].map((title, index) => ({
  id: `gid://shopify/Product/${index + 1}`,
  title,
}));

/** The example's store: what the picker offers, and the answer to the one query that the app sends. */
export const catalogue: AdminOptions = {
  resources: { products },
  graphql({ query, variables }) {
    if (!query.includes("nodes(ids:")) return undefined;
    const nodes = (variables.ids as string[]).map((id) => products.find((product) => product.id === id) ?? null);
    return { data: { nodes } };
  },
};
