import { component, part, type Story } from "../support/index.ts";
import { above, placeholder } from "../support/samples.ts";

export default { title: "Layout/Inline grid", ...component("inline_grid") };

const content = [placeholder("One", "height: 64px"), placeholder("Two"), placeholder("Three")];

export const Default: Story<"inline_grid"> = {
  use: "Use it for columns of equal width.",
  args: { columns: 3, gap: "400", content },
};

export const Columns: Story<"inline_grid"> = {
  name: "Columns that stack on a phone",
  use: "Give the columns for each breakpoint, as a number or as fractions.",
  args: { content, columns: { xs: 1, md: ["twoThirds", "oneThird", "oneThird"] }, gap: "400" },
  tested: {
    args: {
      columns: { xs: "2", md: ["twoThirds", "oneThird", "oneThird"] },
      gap: { xs: "100", md: "400" },
      align_items: "center",
    },
    within: above(part("inline_grid", { columns: "1fr auto 6rem", gap: "200", content })),
  },
};
