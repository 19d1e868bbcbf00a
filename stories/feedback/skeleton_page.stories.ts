import { component, part, type Story } from "../support/index.ts";
import { above, inCard } from "../support/samples.ts";

export default { title: "Feedback/Skeleton page", ...component("skeleton_page") };

const content = inCard(part("skeleton_body_text"));

export const Default: Story<"skeleton_page"> = {
  use: "Show it while a whole page loads, with the same actions and cards that the page will have.",
  args: { primary_action: true, back_action: true, content },
};

export const Widths: Story<"skeleton_page"> = {
  name: "With a known title",
  use: "Give the real title and width when you know them, so that nothing jumps.",
  args: { title: "Products", full_width: true, content },
  tested: { within: above(part("skeleton_page", { title: "Settings", narrow_width: true, content })) },
};
