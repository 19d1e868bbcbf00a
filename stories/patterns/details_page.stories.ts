import { part, pattern, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Patterns/Details page",
  ...pattern(
    "One resource in one form: what defines it on the left, and its status and organisation on the right. When it " +
      "is invalid, answer with status 422 and the same page, with each field's `error` set.",
  ),
};

const section = (heading: string, ...fields: Tree[]): Tree =>
  part("section", { heading, content: part("block_stack", { gap: "300", content: fields }) });

const money = (label: string, name: string, value: string): Tree =>
  part("money_field", { label, name, value, currency: "USD" });

const main = [
  section(
    "Product",
    part("text_field", { label: "Title", name: "product[title]", value: "Linen shirt" }),
    part("text_field", { label: "Description", name: "product[description]", multiline: 4 }),
  ),
  section(
    "Pricing",
    part("inline_grid", {
      columns: { xs: 1, sm: 2 },
      gap: "300",
      content: [money("Price", "product[price]", "75.00"), money("Cost per item", "product[cost]", "32.50")],
    }),
    part("checkbox", {
      label: "Charge tax",
      name: "product[taxable]",
      value: "1",
      unchecked_value: "0",
      checked: true,
    }),
  ),
];

const side = section(
  "Organisation",
  part("select", {
    label: "Status",
    name: "product[status]",
    value: "active",
    options: [
      { label: "Active", value: "active" },
      { label: "Draft", value: "draft" },
    ],
  }),
  part("text_field", { label: "Vendor", name: "product[vendor]", value: "Harbour Goods" }),
);

const form = (...bar: Tree[]): Tree =>
  part("form", {
    action: "/products/1",
    method: "patch",
    content: [
      ...bar,
      part("layout", {
        content: [
          part("layout_section", { content: part("block_stack", { gap: "400", content: main }) }),
          part("layout_section", { variant: "oneThird", content: side }),
        ],
      }),
      part("page_actions", { primary_action: { content: "Save", submit: true } }),
    ],
  });

export const Default: Story<"page"> = {
  use: "Copy it for the page that creates or edits one record. The save bar shows once something has changed.",
  parameters: { frameHeight: 720 },
  args: {
    title: "Linen shirt",
    title_metadata: part("badge", { tone: "success", content: "Active" }),
    back_action: { content: "Products", url: "/products" },
    content: form(part("contextual_save_bar")),
  },
  // Polaris React's save bar needs a frame.
  tested: { args: { content: form() } },
};
