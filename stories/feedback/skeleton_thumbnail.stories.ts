import { component, part, type Story } from "../support/index.ts";
import { beside } from "../support/samples.ts";

export default { title: "Feedback/Skeleton thumbnail", ...component("skeleton_thumbnail") };

export const Default: Story<"skeleton_thumbnail"> = {
  use: "Show it in place of a thumbnail that is loading, with the same `size`.",
  args: {},
  tested: {
    within: beside(...(["extraSmall", "small", "large"] as const).map((size) => part("skeleton_thumbnail", { size }))),
  },
};
