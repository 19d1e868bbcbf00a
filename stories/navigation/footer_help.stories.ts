import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default { title: "Navigation/Footer help", ...component("footer_help") };

const content = ["Learn more about ", part("link", { url: "#help", content: "fulfilling orders" })];

export const Default: Story<"footer_help"> = {
  use: "End a page with a link to help on its subject.",
  args: { content },
  tested: { within: above(part("footer_help", { align: "start", content })) },
};
