import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default { title: "Feedback/Skeleton display text", ...component("skeleton_display_text") };

export const Default: Story<"skeleton_display_text"> = {
  use: "Show it in place of a heading that is loading.",
  args: {},
  tested: { within: above(part("skeleton_display_text", { size: "extraLarge", max_width: "75%" })) },
};
