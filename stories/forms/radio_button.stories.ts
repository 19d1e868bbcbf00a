import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Radio button",
  ...component("radio_button", {
    notes: "It is a native radio button, and needs no controller. `choice_list` makes a whole group with its title.",
    events: { "input, change": "The native events." },
  }),
};

const name = "accounts";

export const Default: Story<"radio_button"> = {
  use: "Use them when the options need a layout of your own. Give all of a group the same `name`.",
  args: { label: "Accounts are off", help_text: "Customers check out as guests.", name, value: "off", checked: true },
  parameters: {
    steps: [{ click: "text=Accounts are optional" }],
    within: stacked(part("radio_button", { label: "Accounts are optional", name, value: "optional" })),
  },
};

export const States: Story<"radio_button"> = {
  args: {
    label: "Suggested",
    id: "suggested",
    tone: "magic",
    checked: true,
    required: true,
    form: "plan",
    aria_described_by: "plan",
  },
  parameters: {
    within: stacked(
      part("radio_button", { label: "Disabled", disabled: true, checked: true }),
      part("radio_button", { label: "Hidden label", label_hidden: true }),
      part("radio_button", { label: "Larger target", bleed: "200", fill: { xs: true, md: false } }),
      part("radio_button", {
        label: "Larger on each side",
        bleed_block_start: "100",
        bleed_block_end: "200",
        bleed_inline_start: "300",
        bleed_inline_end: "400",
      }),
      element("form", { id: "plan" }),
    ),
  },
};
