import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default {
  title: "Forms/Number field",
  ...component("number_field", {
    notes: [
      "It reads and writes in the locale that it was rendered in: `1.234,5` in `de` submits `1234.5`. Grouping, pasted spaces, a currency sign, its own suffix and other scripts' digits are understood, and so is another locale's decimal mark where it can mean one thing only. No digit is ever rounded away. For prices, use the money field.",
      "Text that is no number, or could be two, stays with a message that says why. It stops the form from being submitted, even one with `novalidate`; a button with `formnovalidate` submits it as empty. With JavaScript off it shows and takes only a plain decimal, and leaves `min`, `max` and `step` to the server.",
    ].join("\n\n"),
    events: {
      input: "From the named input, whenever the text comes to stand for another number.",
      change: "From the named input, when another number has been entered.",
    },
    keys: {
      Enter: "Writes the number out, or says what is wrong with it.",
      "Up and Down arrows": "Add or take away one step.",
    },
    differences: ["Polaris React has no such component. It looks like a text field."],
  }),
};

export const Default: Story<"number_field"> = {
  use: "Use it for a measure or a count that people type as they would write it.",
  args: { label: "Weight", name: "weight", value: "1234.5", suffix: "kg" },
};

export const WholeNumbers: Story<"number_field"> = {
  name: "Whole numbers within limits",
  use: "Set `step` to 1 for a count, and `min` and `max` to its limits.",
  args: { label: "Quantity", name: "quantity", value: "1200", min: "1", max: "5000", step: "1" },
  tested: {
    args: {
      id: "quantity",
      form: "order",
      input_mode: "numeric",
      help_text: "We have 5,000 in stock.",
      label_action: { content: "View inventory" },
      required: true,
      required_indicator: true,
      select_text_on_focus: true,
      auto_complete: "off",
    },
  },
};

export const AnotherLocale: Story<"number_field"> = {
  name: "In another locale",
  use: "It follows the page's locale. Give `locale` where one field differs.",
  args: { label: "Länge", name: "length", value: "1234.5", locale: "de" },
  tested: { args: { prefix: "ca.", align: "right" } },
};

export const States: Story<"number_field"> = {
  name: "With an error",
  use: "Give it the server's message when the form comes back.",
  args: { label: "Height", error: "Enter a height", name: "height" },
  tested: {
    args: { name: undefined, label_hidden: true, placeholder: "Height" },
    within: above(
      part("number_field", { label: "Sold", value: "12000", read_only: true }),
      part("number_field", { label: "Reserved", value: "3", disabled: true, size: "slim" }),
      part("number_field", {
        label: "On its way",
        value: "40",
        clear_button: true,
        variant: "borderless",
        auto_focus: false,
      }),
      part("number_field", {
        label: "Boxes",
        value: "4",
        connected_left: part("button", { content: "Fewer" }),
        connected_right: part("button", { content: "More" }),
      }),
    ),
  },
};
