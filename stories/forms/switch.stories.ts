import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Switch",
  ...component("switch", {
    notes:
      "It takes a checkbox's options, submits as a checkbox does, and needs no controller. Name the setting in the " +
      "label, and not its state: screen readers add “on” or “off”.",
    events: { "input, change": "The native events." },
    keys: { Space: "Turns it on or off." },
    differences: ["Polaris React has no switch."],
  }),
};

export const Default: Story<"switch"> = {
  use: "Use it for a setting that is on or off.",
  args: { label: "Send restock alerts", name: "shop[alerts]", value: "1", unchecked_value: "0" },
  parameters: { steps: [{ click: "text=Send restock alerts" }] },
};

export const States: Story<"switch"> = {
  name: "On, with help",
  use: "Say below the label what turning it on does.",
  args: { label: "Track inventory", checked: true, help_text: "Counts go down with each order.", name: "tracked" },
  tested: {
    args: {
      name: undefined,
      id: "tracked",
      form: "stock",
      aria_controls: "stock",
      aria_described_by: "stock",
      label_class_name: "tracked",
    },
    within: stacked(
      part("switch", { label: "Share data with couriers", required: true, error: "Turn this on to print labels" }),
      part("switch", { label: "Suggested", checked: true, tone: "magic" }),
      part("switch", { label: "Part of your plan", checked: true, disabled: true }),
      part("switch", { label: "Not in your plan", disabled: true }),
      part("switch", { label: "Hidden label", label_hidden: true }),
      part("switch", { label: "Larger target", bleed: "200", fill: true }),
      part("switch", {
        label: "Larger on each side",
        bleed_block_start: "100",
        bleed_block_end: "200",
        bleed_inline_start: "100",
        bleed_inline_end: "400",
      }),
      element("form", { id: "stock" }),
    ),
  },
};
