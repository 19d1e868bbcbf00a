import { component, element, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default { title: "Layout/Block stack", ...component("block_stack") };

const content = ["One", "Two", "Three"].map((label) => placeholder(label));

export const Default: Story<"block_stack"> = {
  use: "Use it to put things below each other with an even gap.",
  args: { gap: "400", content },
};

export const Aligned: Story<"block_stack"> = {
  name: "Aligned to one side",
  use: "Use `inline_align` when the children should not fill the width.",
  args: { inline_align: "end", content, gap: "200" },
  tested: {
    args: { gap: { xs: "100", md: "400" }, align: "space-between", reverse_order: true },
    within: (stack) => element("div", { style: "display: grid; grid-template-columns: 100%; height: 200px" }, stack),
  },
};

export const List: Story<"block_stack"> = {
  name: "As a list",
  use: "Set `as` when the children are a list for screen readers too.",
  args: { as: "ul", gap: "100", content: [element("li", {}, "Shirts"), element("li", {}, "Shoes")] },
};

export const Group: Story<"block_stack"> = {
  args: { as: "fieldset", id: "sizes", role: "group", gap: "200", content },
};
