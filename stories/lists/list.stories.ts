import { component, part, type Story } from "../support/index.ts";

export default { title: "Lists/List", ...component("list", { parts: ["list_item"] }) };

const content = ["Linen shirt", "Wool scarf", "Canvas bag"].map((content) => part("list_item", { content }));

export const Default: Story<"list"> = {
  use: "Use it for a few short items in no special order.",
  args: { content },
};

export const Numbered: Story<"list"> = {
  name: "Numbered",
  use: "Number the items when their order matters.",
  args: { type: "number", content },
  tested: { args: { gap: "extraTight" } },
};
