import { component, part, type Story } from "../support/index.ts";
import { above, inCard } from "../support/samples.ts";

export default { title: "Layout/Divider", ...component("divider") };

export const Default: Story<"divider"> = {
  use: "Use it between groups that space alone does not set apart.",
  args: {},
  tested: {
    within: (first) => inCard(above(part("divider", { border_color: "border-inverse", border_width: "100" }))(first)),
  },
  parameters: {
    within: (divider) =>
      part("card", {
        content: part("block_stack", {
          gap: "300",
          content: [
            part("text", { as: "p", content: "Shipping" }),
            divider,
            part("text", { as: "p", content: "Billing" }),
          ],
        }),
      }),
  },
};
