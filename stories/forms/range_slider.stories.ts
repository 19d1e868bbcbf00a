import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Range slider",
  ...component("range_slider", {
    notes:
      "With two numbers as its `value` it has two thumbs, which stay at least one step apart. They submit as " +
      "`name[]` twice, or under `name` and `upper_name`.",
    events: { "input, change": "The native events: `input` while a thumb moves, and `change` when it is let go." },
    keys: {
      "Arrow keys": "Move a thumb by one step.",
      "Page Up, Page Down": "Move it by a tenth of the way that is open to it.",
      "Home, End": "Move it as far as it can go.",
    },
    differences: [
      "Both thumbs are native sliders, so they submit, reset and have all the keys.",
      "Each thumb has a name of its own, and announces the other as its limit.",
      "Of two thumbs that lie on each other, a drag takes the one that can go its way.",
    ],
  }),
};

const steps = [{ focus: "role=slider" }, { press: "ArrowRight" }];

export const Default: Story<"range_slider"> = {
  use: "Use it when a rough value will do. `output` shows the number while it moves.",
  args: { label: "Opacity", name: "opacity", value: 30, output: true },
  tested: { args: { step: 10, prefix: "Clear", suffix: "Solid" } },
  parameters: { steps, lifecycle: true },
};

export const Dual: Story<"range_slider"> = {
  name: "From one value to another",
  use: "Give two numbers for a range, with a name for each end.",
  args: {
    label: "Money spent",
    name: "from",
    upper_name: "to",
    value: [500, 1500],
    min: 0,
    max: 2000,
    step: 250,
    output: true,
  },
  tested: { args: { prefix: "$" } },
  parameters: { steps, lifecycle: true },
};

export const States: Story<"range_slider"> = {
  name: "With help and an error",
  use: "Say what it changes, and what to do when the value is refused.",
  args: {
    label: "Offset",
    value: -10,
    min: -20,
    max: 20,
    error: "It must not be negative",
    help_text: "How far the logo is moved.",
    name: "offset",
  },
  tested: {
    args: { name: undefined, id: "offset", label_action: { content: "Preview", url: "#preview" }, form: "theme" },
    within: stacked(
      part("range_slider", { label: "Disabled", label_hidden: true, value: 50, disabled: true }),
      part("range_slider", {
        label: "Wrong range",
        name: "range",
        exact_name: true,
        value: [25, 75],
        error: "It is too wide",
      }),
      part("range_slider", { label: "Disabled range", value: [25, 50], disabled: true }),
      element("form", { id: "theme" }),
    ),
  },
};
