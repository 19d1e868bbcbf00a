import { component, part, type Story } from "../support/index.ts";
import { beside } from "../support/samples.ts";

export default { title: "Images and icons/Keyboard key", ...component("keyboard_key") };

export const Default: Story<"keyboard_key"> = {
  use: "Use one for each key of a shortcut.",
  args: { content: "Ctrl" },
  tested: {
    within: beside(part("keyboard_key", { content: "k" }), part("keyboard_key", { content: "esc", size: "small" })),
  },
  parameters: { within: beside(part("keyboard_key", { content: "K" })) },
};
