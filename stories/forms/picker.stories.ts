import { component, element, type Story } from "../support/index.ts";
import { popupActions, popupEvents } from "../support/lists.ts";

export default {
  title: "Forms/Picker",
  ...component("picker", {
    within: (picker) => element("div", { style: "max-width: 320px; padding: 16px" }, picker),
    notes:
      "Its values are in a native `select`, which takes `input_attributes`, fires `input` and `change`, and shows in " +
      "its place without JavaScript. For `url`, see the guide to remote options.",
    actions: popupActions("polaris-picker"),
    events: {
      ...popupEvents("polaris-picker"),
      "polaris-picker:error": "A request for options failed. `detail.error` says why.",
    },
    keys: {
      "Enter, Space": "On the button, opens the list. In the list, chooses the active option.",
      "Down arrow, Up arrow": "Opens the list, and moves through its enabled options.",
      "Home, End, A to Z": "Without a search field, moves to the first, the last or a matching option.",
      Escape: "Closes the list and returns focus to the button.",
      Tab: "Closes the list and moves on.",
    },
    differences: [
      "It can start with a selection, submits it, and shows every chosen label, not only the first.",
      "The search is plain text that ignores accents, so `(` is no error.",
      "It takes `help_text` and `error`, as other fields do.",
      "The button announces its list, and the keyboard works without a search field.",
    ],
  }),
};

const options = [
  { value: "1", content: "Acme" },
  { value: "2", content: "Bramble & Co" },
  { value: "3", content: "Café Olé", disabled: true },
  { value: "4", content: "Dune Supply" },
];
const vendor = {
  name: "product[vendor]",
  activator: { label: "Vendor", placeholder: "None selected" },
  search_field: { label: "Search vendors", placeholder: "Search or add a vendor" },
  options,
};
const open = { click: ".Polaris-Picker-Activator" };

export const Default: Story<"picker"> = {
  use: "Use it for a choice that takes one line until it is opened.",
  args: { name: "vendor", activator: vendor.activator, options: options.slice(0, 2) },
  tested: { instead: vendor },
  parameters: { steps: [open] },
};

export const Chosen: Story<"picker"> = {
  args: { ...vendor, id: "vendor", form: "product", required: true, custom_list_id: "vendors", selected: [] },
  parameters: { steps: [open, { click: "role=option[name='Dune Supply']" }, { hover: ".Polaris-Picker-Activator" }] },
};

export const Multiple: Story<"picker"> = {
  name: "Choosing several",
  use: "With `allow_multiple` the list stays open while people choose.",
  args: {
    name: "vendors",
    activator: { label: "Vendors", placeholder: "None selected" },
    options: options.slice(0, 2),
    allow_multiple: true,
  },
  tested: {
    instead: {
      ...vendor,
      allow_multiple: true,
      exact_name: true,
      auto_selection: "FIRST",
      height: "240px",
      will_load_more_options: true,
    },
  },
  parameters: { steps: [open, { click: "role=option[name='Acme']" }] },
};

export const AddingAValue: Story<"picker"> = {
  name: "Searching, and adding a value",
  use: "Add a search field to a long list, and `add_action` where people may make up a value.",
  args: { ...vendor, options: options.slice(0, 2), add_action: { content: "Add {value}" } },
  tested: {
    instead: {
      ...vendor,
      add_action: { content: "Add {value}", icon: "PlusCircleIcon" },
      empty_state: "No vendors yet",
    },
  },
  parameters: { steps: [open, { fill: "role=combobox", with: "Bram" }] },
};

export const Remote: Story<"picker"> = {
  name: "Options from the server",
  use: "Give a `url` when there are too many to send.",
  args: {
    name: "supplier",
    activator: { label: "Supplier", placeholder: "None selected" },
    search_field: { label: "Search suppliers" },
    url: "/suppliers/options",
  },
  tested: {
    instead: {
      name: "product[vendor]",
      activator: { placeholder: "Choose a vendor" },
      accessibility_label: "Vendor",
      url: "/vendors/options",
      query_param: "q",
      debounce: 300,
      disabled: true,
      help_text: "Vendors are managed by an app.",
      error: "Choose a vendor",
    },
  },
};
