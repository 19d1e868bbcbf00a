import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Text field",
  ...component("text_field", {
    parts: ["connected"],
    notes:
      "A plain field needs no controller. `required` is the browser's own check, while `required_indicator` only " +
      "marks the field. A `suggestion` is part of the value until it is typed over or deleted.\n\n" +
      "A `currency` field submits its text as it was typed, and most servers read `1,234.50` as 1: for prices, use `money_field`. " +
      "A `number` is the browser's own field, which drops characters that it does not know. The controller reads what was typed, such as `12,50`, and puts that number in or stops the form. " +
      "`number_field` shows the locale's form, and is also safe with JavaScript off.",
    actions: { "polaris-text-field#clear": "Empties the field and focuses it." },
    events: {
      "input, change": "The native events. The clear button and the stepper fire one of each.",
      "polaris-text-field:cleared": "The clear button was used.",
    },
    keys: {
      "Up arrow, Down arrow": "In a number field, adds or takes away one step.",
      "Page Up, Page Down": "Adds or takes away `large_step`.",
      "Home, End": "Goes to `min` or `max`, if there is one.",
    },
    differences: [
      "The clear button empties the field itself, and leaves focus in it. In a multiline field it sits in the top corner.",
      "An `integer` is a native number field, so a screen reader hears its limits and the browser checks them.",
      "A `currency` field asks for a decimal keypad.",
      "A multiline field fits its text exactly. React's is too short, above all on a small screen, and scrolls as one types.",
      "Vertical content is not part of the field's name, and the field around it can show an error.",
      "With `auto_size` it is as wide as its `suggestion`, which React cuts off.",
      "In a row that is too narrow, the field gives way and then its prefix, suffix and connected controls. React's sticks out.",
    ],
  }),
};

const field = (options: Story<"text_field">["args"]): Tree => part("text_field", options);

export const Default: Story<"text_field"> = {
  use: "Use it for any short text.",
  args: { label: "Store name", name: "shop[name]", value: "Harbour Goods" },
  tested: { args: { auto_complete: "off" } },
  parameters: { steps: [{ fill: "role=textbox", with: "Snowdevil" }] },
};

export const WithHelp: Story<"text_field"> = {
  name: "With help",
  use: "Add `help_text` when the label cannot say all that people need.",
  args: {
    label: "Account email",
    name: "shop[email]",
    type: "email",
    help_text: "We use it to reach you about your account.",
  },
};

export const HelpAndErrors: Story<"text_field"> = {
  name: "With an error",
  use: "Give it the server's message when the form comes back. Say how to put it right.",
  args: { label: "Email", type: "email", error: "Enter an email address", name: "email" },
  tested: {
    args: {
      name: undefined,
      id: "email",
      help_text: "We use it to reach you about your account.",
      label_action: { content: "Why we ask", url: "#why" },
      required: true,
      required_indicator: true,
    },
    within: stacked(
      field({ label: "Code", error: true, value: "AB", min_length: 4, pattern: "[A-Z]+", spell_check: false }),
    ),
  },
};

export const Multiline: Story<"text_field"> = {
  name: "Several lines",
  use: "Give the number of lines to start with. It grows as people type.",
  args: { label: "Address", name: "address", multiline: 3, value: "12 Quay Road" },
  tested: { args: { max_height: 160 } },
  parameters: { steps: [{ fill: "role=textbox", with: "Harbour Goods\n12 Quay Road\nFalmouth\nCornwall" }] },
};

export const ClearButtonAndCount: Story<"text_field"> = {
  name: "With a limit on its length",
  use: "Show the count when there is a `max_length`.",
  args: { label: "Title", name: "title", show_character_count: true, max_length: 20 },
  tested: { args: { clear_button: true } },
  parameters: { steps: [{ fill: "role=textbox", with: "Blue shirt" }] },
};

export const Currency: Story<"text_field"> = {
  name: "With a prefix or a suffix",
  use: "Use them for a unit or a fixed part of the value, which is not submitted.",
  args: { label: "Store address", name: "subdomain", value: "harbour-goods", suffix: ".myshopify.com" },
  tested: {
    instead: {
      label: "Price",
      name: "price",
      type: "currency",
      prefix: "$",
      suffix: "USD",
      align: "right",
      value: "2.00",
    },
  },
};

export const Number: Story<"text_field"> = {
  name: "With a stepper",
  use: "Use the `number` type for a small value that people step through.",
  args: { label: "Weight", name: "weight", type: "number", value: "0.2", step: 0.1, min: "0", max: "5" },
  tested: { args: { large_step: 1 } },
  parameters: { steps: [{ focus: "role=spinbutton" }, { click: ".Polaris-TextField__Segment" }] },
};

export const LeftFilled: Story<"text_field"> = {
  name: "With a clear button",
  use: "Add it to a field that people often empty, such as a search.",
  args: { label: "Handle", clear_button: true, name: "handle", value: "blue-shirt" },
  tested: { args: { name: undefined, value: undefined, show_character_count: true } },
  parameters: { lifecycle: true, steps: [{ fill: "role=textbox", with: "blue-shirt" }, { press: "Shift+Tab" }] },
};

export const Connected: Story<"text_field"> = {
  name: "Joined to another control",
  use: "Connect a select or a button that belongs to the value.",
  args: {
    label: "Weight",
    value: "10.6",
    name: "parcel[weight]",
    connected_right: part("select", { label: "Unit", label_hidden: true, name: "parcel[unit]", options: ["kg", "lb"] }),
  },
  tested: {
    args: {
      name: undefined,
      input_mode: "decimal",
      connected_left: part("select", { label: "Unit", label_hidden: true, options: ["kg", "lb"] }),
      connected_right: part("button", { content: "Convert" }),
    },
    within: stacked(
      part("connected", {
        left: part("button", { content: "Back" }),
        content: field({ label: "Page", label_hidden: true, value: "4" }),
        right: part("button", { content: "Next" }),
      }),
    ),
  },
};

export const Looks: Story<"text_field"> = {
  name: "To read or copy",
  use: "Use `read_only` for a value that people may select and copy, and may not change.",
  args: { label: "API key", value: "shpat-1234", read_only: true, monospaced: true, select_text_on_focus: true },
  tested: {
    instead: {
      label: "Description",
      tone: "magic",
      value: "Soft cotton",
      prefix: part("icon", { source: "MagicIcon" }),
    },
    within: stacked(
      field({ label: "Disabled", disabled: true, value: "Harbour Goods", help_text: "Ask the owner to change it." }),
      field({ label: "Read only", read_only: true, value: "shpat-1234", monospaced: true, select_text_on_focus: true }),
      field({ label: "Slim", size: "slim", variant: "borderless", placeholder: "Search", form: "search" }),
      // An example that took focus would scroll the page that lists them all.
      field({ label: "Note", multiline: true, show_character_count: true, auto_focus: false, focused: false }),
      element("form", { id: "search" }),
    ),
  },
  parameters: { steps: [{ focus: "role=textbox" }] },
};

export const AutoSize: Story<"text_field"> = {
  args: { label: "Search", auto_size: true, suffix: "in:Orders", placeholder: "Search orders", loading: true },
  parameters: { steps: [{ fill: "role=textbox", with: "Harbo" }] },
};

export const Suggestion: Story<"text_field"> = {
  args: { label: "State", name: "state", value: "Min", suggestion: "Minnesota", aria_autocomplete: "inline" },
  parameters: { steps: [{ focus: "role=textbox" }] },
};

export const VerticalContent: Story<"text_field"> = {
  args: {
    label: "Tags",
    placeholder: "Search tags",
    vertical_content: part("tag", { content: "Rustic" }),
    role: "combobox",
    aria_expanded: false,
    aria_controls: "tags",
    aria_owns: "tags",
    aria_active_descendant: "antique",
  },
  parameters: {
    steps: [{ focus: "role=combobox" }],
    within: stacked(
      element(
        "ul",
        { id: "tags", role: "listbox", "aria-label": "Tags", style: "display: none" },
        element("li", { id: "antique", role: "option" }, "Antique"),
      ),
    ),
  },
};
