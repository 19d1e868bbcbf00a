import { component, element, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Color picker",
  ...component("color_picker", {
    notes:
      "Give back what it submitted as `value`. Until a colour is picked, it submits that value unchanged, even an " +
      "empty one. Without JavaScript it is a text field.",
    events: { "input, change": "From the named field: `input` while a dragger moves, and `change` when it is let go." },
    keys: {
      Tab: "Moves between the square, the hue and the opacity.",
      "Arrow keys": "Move a dragger by one percent or degree, or by ten with Shift.",
      "Page Up, Page Down": "Change the focused channel by ten.",
      "Home, End": "Set it to its lowest or highest value.",
    },
    differences: ["It is a form field, and works by keyboard and with a screen reader.", "It can be disabled."],
  }),
};

export const Default: Story<"color_picker"> = {
  use: "Use it where a merchant chooses any colour. It submits a hex value.",
  args: { name: "brand", accessibility_label: "Brand colour", value: "#208020" },
  tested: {
    instead: {
      name: "brand",
      accessibility_label: "Brand colour",
      color: { hue: 120, saturation: 0.75, brightness: 0.5 },
    },
  },
  parameters: { steps: [{ click: ".Polaris-ColorPicker__HuePicker" }, { click: ".Polaris-ColorPicker__MainColor" }] },
};

export const Alpha: Story<"color_picker"> = {
  name: "With opacity",
  use: "Add `allow_alpha` for a colour that is laid over something.",
  args: { value: "#cc33cc99", allow_alpha: true, name: "overlay" },
  tested: {
    args: { name: undefined, id: "overlay", full_width: true, form: "theme" },
    within: stacked(element("form", { id: "theme" })),
  },
};

export const Disabled: Story<"color_picker"> = { args: { value: "#0000ff", disabled: true } };
