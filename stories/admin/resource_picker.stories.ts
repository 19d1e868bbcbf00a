import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/Resource picker",
  ...component("resource_picker", {
    notes:
      "Its value is in a native `select`, so it resets, validates and shows the save bar like any field. Cancelling " +
      "the picker keeps it. With `multiple`, a blank value comes first, so that the server learns of an empty choice. " +
      "The ids come from the browser: check that they are the shop's. Outside the admin, as here, choices can only be removed.",
    actions: { "polaris-resource-picker#open": "Opens the admin's picker." },
    events: {
      "input, change": "From its `select`, when the choice changes.",
      "polaris-resource-picker:picked":
        "The merchant has chosen. `detail.resources` has all that the admin says of each.",
    },
    differences: ["Polaris React has no such component. It calls App Bridge's `shopify.resourcePicker`."],
  }),
};

const products = [
  { id: "gid://shopify/Product/1", title: "Canvas tote" },
  { id: "gid://shopify/Product/2", title: "Enamel mug" },
];

export const Default: Story<"resource_picker"> = {
  use: "Use it to let a merchant choose products from their store.",
  args: { label: "Products", name: "product_ids", multiple: true, selected: products },
  parameters: { steps: [{ click: "role=button[name='Remove Canvas tote']" }, { click: "text=Enamel mug" }] },
};

export const OneCollection: Story<"resource_picker"> = {
  name: "One collection",
  use: "Set `type` to pick collections or variants. Without `multiple`, it holds one.",
  args: {
    label: "Collection",
    name: "collection_id",
    type: "collection",
    help_text: "The discount applies to every product in it.",
  },
  tested: { args: { button_label: "Browse", required: true, error: "Choose a collection" } },
};

export const Filtered: Story<"resource_picker"> = {
  name: "Narrowing the choice",
  use: "A number as `multiple` is a limit, and `filter` keeps drafts or archived products out.",
  args: { label: "Gifts", name: "gift_ids", type: "variant", multiple: 3, filter: { draft: false, archived: false } },
  tested: { args: { query: "mug", label_action: { content: "Manage products", url: "#products" } } },
};

export const Disabled: Story<"resource_picker"> = {
  args: { label: "Product", label_hidden: true, id: "product", form: "offer", disabled: true, selected: products[0] },
  parameters: { within: (picker) => element("div", {}, element("form", { id: "offer" }), picker) },
};
