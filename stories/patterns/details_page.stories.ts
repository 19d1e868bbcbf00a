import { each, part, pattern, withLoops, type Story, type Tree } from "../support/index.ts";
import { unroll } from "../support/records.ts";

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
      content: [money("Price", "product[price]", "74.95"), money("Cost per item", "product[cost]", "32.45")],
    }),
    part("checkbox", {
      label: "Charge tax",
      name: "product[taxable]",
      value: "1",
      unchecked_value: "0",
      checked: true,
    }),
  ),
  section(
    "Recent orders",
    part("list", {
      content: each(
        "order",
        [1002, 1001].map((id) => ({ name: `#${id}`, url: `/orders/${id}` })),
        ({ name, url }) => part("list_item", { content: part("link", { url, content: name }) }),
      ),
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

const rails = `<%# The controller sets @product, whose status is an enum, and @orders %>
<%= polaris_page(
  title: @product.title,
  title_metadata: polaris_badge(@product.status.humanize, tone: (:success if @product.active?)),
  back_action: { content: "Products", url: products_path }
) do %>
  <%= polaris_form_with model: @product do |f| %>
    <%= f.polaris_save_bar %>
    <%= polaris_layout do %>
      <%= polaris_layout_section do %>
        <%= polaris_block_stack gap: "400" do %>
          <%= f.polaris_error_summary %>
          <%= polaris_section heading: "Product" do %>
            <%= polaris_block_stack gap: "300" do %>
              <%= f.polaris_text_field :title %>
              <%= f.polaris_text_field :description, multiline: 4 %>
            <% end %>
          <% end %>
          <%= polaris_section heading: "Pricing" do %>
            <%= polaris_block_stack gap: "300" do %>
              <%= polaris_inline_grid columns: { xs: 1, sm: 2 }, gap: "300" do %>
                <%= f.polaris_money_field :price, currency: "USD" %>
                <%= f.polaris_money_field :cost, currency: "USD", label: "Cost per item" %>
              <% end %>
              <%= f.polaris_checkbox :taxable, label: "Charge tax" %>
            <% end %>
          <% end %>
          <%= polaris_section heading: "Recent orders" do %>
            <%= polaris_list do %>
              <% @orders.each do |order| %>
                <%= polaris_list_item polaris_link(order.name, order) %>
              <% end %>
            <% end %>
          <% end %>
        <% end %>
      <% end %>
      <%= polaris_layout_section variant: "oneThird" do %>
        <%= polaris_section heading: "Organisation" do %>
          <%= polaris_block_stack gap: "300" do %>
            <%= f.polaris_select :status %>
            <%= f.polaris_text_field :vendor %>
          <% end %>
        <% end %>
      <% end %>
    <% end %>
    <%= polaris_page_actions primary_action: { content: "Save", submit: true } %>
  <% end %>
<% end %>`;

export const Default: Story<"page"> = withLoops({
  use: "Copy it for the page that creates or edits one record. The save bar shows once something has changed.",
  parameters: { frameHeight: 760, rails },
  args: {
    title: "Linen shirt",
    title_metadata: part("badge", { tone: "success", content: "Active" }),
    back_action: { content: "Products", url: "/products" },
    content: form(part("contextual_save_bar", { message: "Unsaved changes" })),
  },
  // Polaris React's save bar needs a frame.
  tested: { args: { content: unroll(form()) } },
});
