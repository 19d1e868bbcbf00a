import { component, element, part, type Story } from "../support/index.ts";

export default {
  title: "Actions/Setting toggle",
  ...component("setting_toggle", {
    differences: ["The text describes the button to screen readers. React's label points at nothing."],
  }),
};

export const Default: Story<"setting_toggle"> = {
  use: "Use it for one setting that is saved as soon as it is switched.",
  args: {
    enabled: true,
    content: "Test mode is on.",
    action: { content: "Turn off", submit: true, name: "test_mode", value: "0" },
  },
  tested: { within: (toggle) => element("form", {}, toggle) },
  parameters: { within: (toggle) => part("form", { action: "/settings", method: "patch", content: toggle }) },
};
