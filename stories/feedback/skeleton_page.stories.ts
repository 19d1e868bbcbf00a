import { component, part, type Story } from "../support/index.ts";
import { above, inCard } from "../support/samples.ts";

export default { title: "Feedback/Skeleton page", ...component("skeleton_page") };

const content = inCard(part("skeleton_body_text"));

export const Default: Story<"skeleton_page"> = { args: { primary_action: true, back_action: true, content } };

export const Widths: Story<"skeleton_page"> = {
  args: { title: "Products", full_width: true, content },
  parameters: { within: above(part("skeleton_page", { title: "Settings", narrow_width: true, content })) },
};
