import { component, element, type Story, type Tree } from "../support/index.ts";

export default { title: "Forms/Label", ...component("label") };

const beforeInput = (id: string) => ({ within: (label: Tree) => element("div", {}, label, element("input", { id })) });

export const Default: Story<"label"> = {
  use: "Use it for a control of your own, whose id is its `id`.",
  args: { id: "store", content: "Store name" },
  tested: { args: { required_indicator: true } },
  parameters: beforeInput("store"),
};

export const Hidden: Story<"label"> = {
  name: "For screen readers only",
  use: "Hide it where the control's purpose is plain to see.",
  args: { id: "search", content: "Search", hidden: true },
  parameters: beforeInput("search"),
};
