import { component, part, type Story } from "../support/index.ts";
import { inCard, placeholder } from "../support/samples.ts";

export default {
  title: "Forms/Form layout",
  ...component("form_layout", {
    parts: ["form_layout_group"],
    notes: "Pass the fields one after another. Each top-level element is wrapped for you.",
    differences: ["A hidden field leaves no gap."],
    within: inCard,
  }),
};

const fields = (...labels: string[]) => labels.map((label) => placeholder(label));

export const Default: Story<"form_layout"> = { args: { content: fields("Store name", "Account email") } };

export const Groups: Story<"form_layout"> = {
  args: {
    content: [
      ...fields("Product"),
      part("form_layout_group", { content: fields("Price", "Compare at") }),
      part("form_layout_group", {
        id: "parcel",
        title: "Parcel",
        help_text: "In centimetres.",
        condensed: true,
        content: fields("Length", "Width", "Height"),
      }),
    ],
  },
};
