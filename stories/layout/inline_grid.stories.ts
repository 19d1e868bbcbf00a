import { component, part, type Story } from "../support/index.ts";
import { above, placeholder } from "../support/samples.ts";

export default { title: "Layout/Inline grid", ...component("inline_grid") };

const content = [placeholder("One", "height: 64px"), placeholder("Two"), placeholder("Three")];

export const Default: Story<"inline_grid"> = { args: { columns: 3, gap: "400", content } };

export const Columns: Story<"inline_grid"> = {
  args: {
    columns: { xs: "2", md: ["twoThirds", "oneThird", "oneThird"] },
    gap: { xs: "100", md: "400" },
    align_items: "center",
    content,
  },
  parameters: { within: above(part("inline_grid", { columns: "1fr auto 6rem", gap: "200", content })) },
};
