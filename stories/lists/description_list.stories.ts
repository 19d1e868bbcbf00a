import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default { title: "Lists/Description list", ...component("description_list") };

const items = [
  { term: "SKU", description: "The code by which you track a product's stock." },
  { term: "Vendor", description: "Who makes or supplies it." },
];

export const Default: Story<"description_list"> = {
  use: "Use it for terms and what they mean, or for a record's facts.",
  args: { items },
  tested: { within: above(part("description_list", { items, gap: "tight" })) },
};
