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
  use: "Use it to space related buttons evenly.",
  args: { content: [part("button", { content: "Cancel" }), part("button", { content: "Save", variant: "primary" })] },
  tested: {
    instead: {
      content: [
        part("button", { content: "Cancel" }),
        part("button", { content: "Save", variant: "primary" }),
        part("button", { content: "Learn more", variant: "plain" }),
      ],
    },
  },
};

export const Segmented: Story<"button_group"> = {
  name: "Joined together",
  use: "Join buttons that are variations of one tool.",
  args: { variant: "segmented", content: styles },
};

export const FullWidth: Story<"button_group"> = {
  name: "Filling the width",
  use: "Use it when the buttons should share a narrow column equally.",
  args: { variant: "segmented", full_width: true, content: styles },
  tested: { args: { connected_top: true } },
};

export const Gaps: Story<"button_group"> = {
  name: "With more room",
  use: "Change the `gap` where the buttons would look crowded.",
  args: { gap: "loose", content: styles },
  tested: {
    args: { no_wrap: true },
    within: above(
      part("button_group", { gap: "tight", content: styles }),
      part("button_group", { gap: "extraTight", content: styles }),
    ),
  },
};
