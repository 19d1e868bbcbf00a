import { component, element, type Story, type Tree } from "../support/index.ts";

export default { title: "Forms/Label", ...component("label") };

const beforeInput = (id: string) => ({ within: (label: Tree) => element("div", {}, label, element("input", { id })) });

export const Default: Story<"label"> = {
  args: { id: "store", content: "Store name", required_indicator: true },
  parameters: beforeInput("store"),
};

export const Hidden: Story<"label"> = {
  args: { id: "search", content: "Search", hidden: true },
  parameters: beforeInput("search"),
};
