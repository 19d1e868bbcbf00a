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
  use: "Use it to choose one of four or more options.",
  args: {
    label: "Date range",
    name: "range",
    value: "today",
    options: options.map(({ label, value }) => ({ label, value })),
  },
  tested: { args: { options } },
  parameters: { steps: [{ focus: "role=combobox" }, { press: "ArrowDown" }] },
};

export const States: Story<"select"> = {
  name: "With groups and no first choice",
  use: "Give a `placeholder` when no option is a safe default, and titles to a long list.",
  args: {
    label: "Province",
    placeholder: "Choose a province",
    options: [
      { title: "West", options: ["Alberta", "British Columbia"] },
      { title: "East", options: ["Ontario", "Quebec"] },
    ],
    name: "province",
  },
  tested: {
    args: {
      name: undefined,
      id: "province",
      error: "Choose a province",
      help_text: "It sets the tax rate.",
      label_action: { content: "Tax rates", url: "#rates" },
      required: true,
      required_indicator: true,
      form: "address",
    },
    within: stacked(
      part("select", { label: "Disabled", options, disabled: true, value: "yesterday" }),
      part("select", { label: "Suggested", options, tone: "magic", label_inline: true }),
      part("select", { label: "Hidden label", options, label_hidden: true }),
      element("form", { id: "address" }),
    ),
  },
};

export const InlineLabelAndPrefix: Story<"select"> = {
  name: "With the label inside",
  use: "Use `label_inline` in a toolbar, as for sorting.",
  args: { label: "Sort", label_inline: true, name: "sort", options: ["Newest", "Oldest"] },
  tested: {
    args: {
      name: undefined,
      value: "up",
      options: [
        { label: "Rising", value: "up", prefix: part("icon", { source: "CaretUpIcon" }) },
        { label: "Falling", value: "down", prefix: part("icon", { source: "CaretDownIcon" }) },
      ],
    },
  },
  parameters: { steps: [{ focus: "role=combobox" }, { press: "ArrowDown" }] },
};
