import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Choice list",
  ...component("choice_list", {
    notes:
      "A browser submits nothing for checkboxes when none is checked. Where that must clear a saved list, add " +
      "`include_hidden`. A choice's `content` takes the place of React's `renderChildren`.",
    events: { "input, change": "The native events, from the choice that changed." },
    differences: [
      "The error describes the whole group, and radio buttons are a `radiogroup` rather than a list.",
      "Dependent content keeps what was typed in it while it is hidden.",
    ],
  }),
};

const choices = [
  { label: "Hidden", value: "hidden" },
  { label: "Optional", value: "optional", help_text: "Customers may leave it empty." },
  { label: "Required", value: "required" },
];

export const Default: Story<"choice_list"> = {
  use: "Use it to choose one of a few options that should all be in view.",
  args: { title: "Company name", name: "company", choices, selected: ["hidden"] },
  parameters: { steps: [{ click: "text=Required" }] },
};

export const Multiple: Story<"choice_list"> = {
  name: "Choosing several",
  use: "With `allow_multiple` they are checkboxes. `include_hidden` tells the server when none is checked.",
  args: {
    title: "At checkout",
    name: "checkout",
    allow_multiple: true,
    include_hidden: true,
    choices: [
      { label: "Ask for a phone number", value: "phone" },
      { label: "Ask for a tip", value: "tip" },
    ],
  },
  tested: {
    args: {
      exact_name: true,
      required: true,
      error: "Choose at least one",
      choices: [
        { label: "Ask for a phone number", value: "phone", described_by_error: true, id: "phone" },
        { label: "Ask for a tip", value: "tip", help_text: "Customers choose the amount." },
        { label: "Ask for a birthday", value: "birthday", disabled: true },
      ],
    },
  },
};

export const DependentContent: Story<"choice_list"> = {
  name: "A field for one choice",
  use: "Give a choice `content` to ask for more only while it is chosen.",
  args: {
    title: "Minimum requirement",
    name: "minimum",
    selected: ["none"],
    choices: [
      { label: "None", value: "none" },
      {
        label: "Minimum purchase",
        value: "purchase",
        content: part("text_field", { label: "Amount", name: "amount" }),
      },
    ],
  },
  tested: {
    args: {
      choices: [
        { label: "None", value: "none", content: "Every order qualifies.", always_show_content: true },
        {
          label: "Minimum purchase",
          value: "purchase",
          content: part("text_field", { label: "Amount", label_hidden: true, name: "amount", prefix: "$" }),
        },
      ],
    },
  },
  parameters: { lifecycle: true, steps: [{ click: "text=Minimum purchase" }] },
};

export const States: Story<"choice_list"> = {
  args: { title: "Suggested", title_hidden: true, choices, selected: ["optional"], tone: "magic", id: "suggested" },
  parameters: {
    within: stacked(
      part("choice_list", { title: "Disabled", choices, selected: ["hidden"], disabled: true, form: "settings" }),
      element("form", { id: "settings" }),
    ),
  },
};
