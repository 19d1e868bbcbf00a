import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Select",
  ...component("select", {
    notes:
      "It is a native select, with the browser's own keys and list. An option is a string, or has a `label` and a " +
      "`value`. The placeholder cannot be chosen and submits nothing: for an answer of none, add an option with an empty value.",
    events: { "input, change": "The native events." },
    differences: ["A value that no option has selects the first option, both on screen and in the form."],
  }),
};

const options = [
  { label: "Today", value: "today" },
  { label: "Yesterday", value: "yesterday" },
  { label: "Last 7 days", value: "week", disabled: true },
];

export const Default: Story<"select"> = {
  args: { label: "Date range", name: "range", options, value: "today" },
  parameters: { steps: [{ focus: "role=combobox" }, { press: "ArrowDown" }] },
};

export const InlineLabelAndPrefix: Story<"select"> = {
  args: {
    label: "Sort",
    label_inline: true,
    value: "up",
    options: [
      { label: "Rising", value: "up", prefix: part("icon", { source: "CaretUpIcon" }) },
      { label: "Falling", value: "down", prefix: part("icon", { source: "CaretDownIcon" }) },
    ],
  },
  parameters: { steps: [{ focus: "role=combobox" }, { press: "ArrowDown" }] },
};

export const States: Story<"select"> = {
  args: {
    label: "Province",
    id: "province",
    placeholder: "Choose a province",
    options: [
      { title: "West", options: ["Alberta", "British Columbia"] },
      { title: "East", options: ["Ontario", "Quebec"] },
    ],
    error: "Choose a province",
    help_text: "It sets the tax rate.",
    label_action: { content: "Tax rates", url: "#rates" },
    required: true,
    required_indicator: true,
    form: "address",
  },
  parameters: {
    within: stacked(
      part("select", { label: "Disabled", options, disabled: true, value: "yesterday" }),
      part("select", { label: "Suggested", options, tone: "magic", label_inline: true }),
      part("select", { label: "Hidden label", options, label_hidden: true }),
      element("form", { id: "address" }),
    ),
  },
};
