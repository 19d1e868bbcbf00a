import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default {
  title: "Actions/Button group",
  ...component("button_group", {
    notes: "Pass the buttons one after another. Each top-level element is wrapped for you.",
  }),
};

const styles = ["Bold", "Italic", "Underline"].map((content) => part("button", { content }));

export const Default: Story<"button_group"> = {
  args: {
    content: [
      part("button", { content: "Cancel" }),
      part("button", { content: "Save", variant: "primary" }),
      part("button", { content: "Learn more", variant: "plain" }),
    ],
  },
};

export const Segmented: Story<"button_group"> = { args: { variant: "segmented", content: styles } };

export const FullWidth: Story<"button_group"> = {
  args: { variant: "segmented", full_width: true, connected_top: true, content: styles },
};

export const Gaps: Story<"button_group"> = {
  args: { gap: "loose", no_wrap: true, content: styles },
  parameters: {
    within: above(
      part("button_group", { gap: "tight", content: styles }),
      part("button_group", { gap: "extraTight", content: styles }),
    ),
  },
};
