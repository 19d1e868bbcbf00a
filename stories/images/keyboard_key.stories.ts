import { component, part, type Story } from "../support/index.ts";
import { beside } from "../support/samples.ts";

export default { title: "Images and icons/Keyboard key", ...component("keyboard_key") };

export const Default: Story<"keyboard_key"> = {
  args: { content: "Ctrl" },
  parameters: {
    within: beside(part("keyboard_key", { content: "k" }), part("keyboard_key", { content: "esc", size: "small" })),
  },
};
