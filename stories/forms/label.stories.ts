import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Forms/Label",
  ...component("label", { within: (label) => element("div", {}, label, element("input", { id: "store" })) }),
};

export const Default: Story<"label"> = { args: { id: "store", content: "Store name", required_indicator: true } };

export const Hidden: Story<"label"> = { args: { id: "store", content: "Store name", hidden: true } };
