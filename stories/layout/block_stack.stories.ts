import { component, element, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default { title: "Layout/Block stack", ...component("block_stack") };

const content = ["One", "Two", "Three"].map((label) => placeholder(label));

export const Default: Story<"block_stack"> = { args: { gap: "400", content } };

export const Aligned: Story<"block_stack"> = {
  args: { gap: { xs: "100", md: "400" }, align: "space-between", inline_align: "end", reverse_order: true, content },
  parameters: { within: (stack) => element("div", { style: "display: grid; height: 200px" }, stack) },
};

export const List: Story<"block_stack"> = {
  args: { as: "ul", gap: "100", content: [element("li", {}, "Shirts"), element("li", {}, "Shoes")] },
};

export const Group: Story<"block_stack"> = {
  args: { as: "fieldset", id: "sizes", role: "group", gap: "200", content },
};
