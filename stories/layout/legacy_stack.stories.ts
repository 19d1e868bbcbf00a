import { component, part, type Story } from "../support/index.ts";
import { above, placeholder } from "../support/samples.ts";

export default {
  title: "Layout/Legacy stack",
  ...component("legacy_stack", {
    parts: ["legacy_stack_item"],
    differences: ["Bare text becomes an item. React drops it."],
  }),
};

const content = ["Paid", "Processing", "Fulfilled"].map((content) => part("badge", { content }));

export const Default: Story<"legacy_stack"> = {
  use: "Use it when you port a page that has it. In a new page, use an inline or a block stack.",
  args: { content },
};

export const Arrangements: Story<"legacy_stack"> = {
  name: "One item fills the row",
  use: "Wrap an item yourself to let it take the room that is left.",
  args: {
    alignment: "center",
    content: [
      part("legacy_stack_item", { fill: true, content: placeholder("Order #1136") }),
      part("spinner", { size: "small" }),
      part("badge", { content: "Paid" }),
    ],
  },
  tested: {
    args: { wrap: false },
    within: above(
      part("legacy_stack", { distribution: "equalSpacing", content }),
      part("legacy_stack", { vertical: true, spacing: "extraTight", content }),
    ),
  },
};
