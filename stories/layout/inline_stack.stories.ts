import { component, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default { title: "Layout/Inline stack", ...component("inline_stack") };

const content = [placeholder("One"), placeholder("Two", "height: 72px"), placeholder("Three")];

export const Default: Story<"inline_stack"> = {
  use: "Use it to put things side by side. They wrap when there is no room.",
  args: { gap: "400", content },
};

export const Aligned: Story<"inline_stack"> = {
  name: "Spread across the row",
  use: "Use `space-between` for a heading on one side and its action on the other.",
  args: { align: "space-between", block_align: "center", content },
  tested: { args: { wrap: false } },
};

export const Responsive: Story<"inline_stack"> = {
  args: { as: "span", direction: { xs: "row-reverse", md: "row" }, gap: { xs: "100", md: "800" }, content },
};
