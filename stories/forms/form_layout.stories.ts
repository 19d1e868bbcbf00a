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

const textFields = (...labels: string[]) =>
  labels.map((label) => part("text_field", { label, name: label.toLowerCase() }));

export const Default: Story<"form_layout"> = {
  use: "Use it to space a form's fields evenly.",
  args: { content: textFields("Name", "Email") },
  tested: { instead: { content: fields("Store name", "Account email") } },
};

export const Groups: Story<"form_layout"> = {
  name: "Fields side by side",
  use: "Group related fields. `condensed` fits short ones on one line.",
  args: {
    content: [
      part("form_layout_group", { content: textFields("City", "Postcode") }),
      part("form_layout_group", { condensed: true, content: textFields("Length", "Width", "Height") }),
    ],
  },
  tested: {
    instead: {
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
  },
};
