import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default { title: "Feedback/Skeleton tabs", ...component("skeleton_tabs") };

export const Default: Story<"skeleton_tabs"> = {
  use: "Show it in place of tabs that are loading.",
  args: {},
  tested: { within: above(part("skeleton_tabs", { count: 3, fitted: true })) },
};
