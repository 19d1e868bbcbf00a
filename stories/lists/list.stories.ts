import { component, part, type Story } from "../support/index.ts";

export default { title: "Lists/List", ...component("list", { parts: ["list_item"] }) };

const content = ["Linen shirt", "Wool scarf", "Canvas bag"].map((content) => part("list_item", { content }));

export const Default: Story<"list"> = { args: { content } };

export const Numbered: Story<"list"> = { args: { type: "number", gap: "extraTight", content } };
