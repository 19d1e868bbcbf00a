import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Checkbox",
  ...component("checkbox", {
    notes:
      "It needs no controller unless it starts as `indeterminate`. A script may set the input's `checked` or " +
      '`indeterminate`, and the look follows. For Rails, give `value: "1"` and `unchecked_value: "0"`.',
    events: { "input, change": "The native events." },
    differences: ["The mixed state is the input's own `indeterminate`, and an input has no `aria-checked`."],
  }),
};

export const Default: Story<"checkbox"> = {
  use: "Use it for a yes or a no that is saved with the form. `unchecked_value` is what it submits for no.",
  args: { label: "Charge tax", name: "product[taxable]", value: "1", unchecked_value: "0" },
  parameters: { steps: [{ click: "text=Charge tax" }] },
};

export const States: Story<"checkbox"> = {
  name: "With help and an error",
  use: "Say below the label what it means, and what to do when it is wrong.",
  args: {
    label: "I accept the terms",
    error: "Accept the terms to go on",
    help_text: "You can read them at any time.",
    name: "terms",
  },
  tested: {
    args: {
      name: undefined,
      id: "terms",
      required: true,
      aria_controls: "signup",
      aria_described_by: "signup",
      form: "signup",
    },
    within: stacked(
      part("checkbox", { label: "Disabled", checked: true, disabled: true, help_text: "Your plan includes it." }),
      part("checkbox", { label: "Suggested", checked: true, tone: "magic", label_class_name: "suggested" }),
      part("checkbox", { label: "Hidden label", label_hidden: true }),
      part("checkbox", { label: "Larger target", bleed: "200", fill: true }),
      part("checkbox", {
        label: "Larger on each side",
        bleed_block_start: "100",
        bleed_block_end: "200",
        bleed_inline_start: { xs: "100", md: "300" },
        bleed_inline_end: "400",
      }),
      element("form", { id: "signup" }),
    ),
  },
};

export const Indeterminate: Story<"checkbox"> = {
  name: "Partly checked",
  use: "Use it for a checkbox that stands for a group in which only some are checked.",
  args: { label: "All products", name: "all", checked: "indeterminate" },
  tested: {
    within: stacked(
      part("checkbox", { label: "Suggested", checked: "indeterminate", tone: "magic" }),
      part("checkbox", { label: "Wrong", checked: "indeterminate", error: true }),
      part("checkbox", { label: "Disabled", checked: "indeterminate", disabled: true }),
    ),
  },
  parameters: { steps: [{ click: "text=All products" }] },
};
