import { component, type Story } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default { title: "Feedback/Skeleton body text", ...component("skeleton_body_text", { within: inCard }) };

export const Default: Story<"skeleton_body_text"> = {
  use: "Show it in place of a paragraph that is loading, as in a lazy Turbo Frame.",
  args: { lines: 4 },
};
