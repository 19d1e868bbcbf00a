import { component, element, part, type Story } from "../support/index.ts";
import { popupActions, popupEvents } from "../support/lists.ts";

export default {
  title: "Forms/Autocomplete",
  ...component("autocomplete", {
    notes:
      "It submits values, never labels. They are in a native `select`, which takes `input_attributes`, fires `input` " +
      "and `change`, and shows in its place without JavaScript. Filtering ignores case and accents, but leaving " +
      "the field chooses only the one option that the text spells, accents included. With " +
      "`allow_multiple` it submits a blank before the values, so that removing the last tag clears the saved ones. " +
      "For `url`, see the guide to remote options. To load more yourself, stream `listbox_options` before the element " +
      "whose id is the field's followed by `-ListEnd`.",
    actions: popupActions("polaris-autocomplete"),
    events: {
      ...popupEvents("polaris-autocomplete"),
      "polaris-autocomplete:error": "A request for options failed. `detail.error` says why.",
    },
    keys: {
      "Down arrow, Up arrow":
        "Opens the list, and moves through its enabled options. The first Down arrow goes to the suggested one.",
      "Alt + Down arrow, Alt + Up arrow": "Opens or closes the list.",
      Enter: "Chooses the active option. With the list closed, submits the form.",
      Escape: "Closes the list.",
      Tab: "Leaves the field. Text that is an option's label chooses it, and other text is dropped.",
      Backspace: "In an empty field, removes the last tag.",
    },
    differences: [
      "It takes the text field's options directly, in place of `textField`.",
      "It filters, fetches, shows tags and creates values by itself, and says when nothing matches.",
      "The arrows open it again after Escape, the keyboard rings the active option, and the number of results is announced.",
      "An `action_before` with a `url` looks like one without, where React shows an unstyled link.",
      "A long list is laid out fifty options at a time, as it is scrolled.",
      "A field with tags and an error looks wrong as any other does, and a disabled one disables its tags.",
    ],
  }),
};

const options = [
  { value: "1", label: "Rustic" },
  { value: "2", label: "Antique" },
  { value: "3", label: "Vinyl", disabled: true },
  { value: "4", label: "Vintage" },
  { value: "5", label: "Refurbished" },
];
const open = { click: "role=combobox" };
const field = { label: "Style", name: "product[style_id]", options };

export const Default: Story<"autocomplete"> = {
  use: "Use it to choose from a list that is too long for a select.",
  args: { label: "Style", name: "product[style_id]", options: options.slice(0, 2) },
  tested: { instead: { ...field, placeholder: "Search", prefix: part("icon", { source: "SearchIcon" }) } },
  parameters: { steps: [open, { fill: "role=combobox", with: "ti" }], lifecycle: true },
};

export const Multiple: Story<"autocomplete"> = {
  name: "Choosing several",
  use: "With `allow_multiple`, each choice becomes a tag.",
  args: {
    label: "Styles",
    name: "product[style_ids]",
    selected: ["2", "1"],
    allow_multiple: true,
    options: options.slice(0, 2),
  },
  tested: { args: { options } },
  parameters: { steps: [open, { click: "role=option[name='Refurbished']" }, { press: "Escape" }], lifecycle: true },
};

export const CreatingValues: Story<"autocomplete"> = {
  name: "Adding new values",
  use: "Add `allow_create` where people may make up a value, as with tags.",
  args: {
    label: "Tags",
    name: "product[tags][]",
    options: ["Sale", "Summer", "Winter"],
    allow_multiple: true,
    allow_create: true,
  },
  tested: {
    args: {
      exact_name: true,
      placeholder: "Find or create tags",
      label_action: { content: "Manage tags", url: "/tags" },
      action_before: { content: "Import tags", url: "/tags/import" },
    },
  },
};

export const Remote: Story<"autocomplete"> = {
  name: "Options from the server",
  use: "Give a `url` when there are too many to send. Pass the chosen one with its label.",
  args: {
    label: "Customer",
    name: "order[customer_id]",
    selected: [{ value: "42", label: "Acme" }],
    url: "/customers/options",
  },
  tested: { args: { query_param: "q", debounce: 300, disabled: true, auto_focus: false } },
};

export const Sections: Story<"autocomplete"> = {
  name: "In sections",
  use: "Group the options to put the likeliest first.",
  args: {
    label: "Carrier",
    name: "carrier",
    options: [
      { title: "Often used", options: ["UPS"] },
      { title: "All carriers", options: ["DHL", "Canada Post"] },
    ],
  },
  tested: {
    args: {
      label_hidden: true,
      options: [
        { title: "Often used", options: [{ value: "ups", label: "UPS", media: part("icon", { source: "StarIcon" }) }] },
        { title: "All carriers", options: ["DHL", "Canada Post"] },
      ],
      action_before: {
        content: "Add a carrier",
        icon: "PlusCircleIcon",
        help_text: "Connect your own account",
        badge: { tone: "new", content: "New" },
        ellipsis: true,
      },
    },
  },
  parameters: { steps: [open] },
};

export const Selected: Story<"autocomplete"> = {
  args: {
    ...field,
    selected: "4",
    id: "style",
    form: "product",
    list_title: "Suggested styles",
    help_text: "Customers can filter by style.",
    required: true,
    required_indicator: true,
    clear_button: true,
    preferred_position: "mostSpace",
  },
  parameters: { steps: [open] },
};

export const Empty: Story<"autocomplete"> = {
  args: {
    ...field,
    error: "Choose a style",
    empty_state: element("p", { style: "text-align: center" }, "No style has that name"),
  },
  parameters: { steps: [open, { fill: "role=combobox", with: "(" }] },
};

export const LoadingMore: Story<"autocomplete"> = {
  args: { ...field, loading: true, will_load_more_results: true },
  parameters: { steps: [open] },
};
