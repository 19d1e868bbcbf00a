import { component, element, type Story } from "../support/index.ts";
import { popupActions, popupEvents } from "../support/lists.ts";

export default {
  title: "Forms/Picker",
  ...component("picker", {
    frameHeight: 320,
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

export const Default: Story<"picker"> = { args: vendor, parameters: { steps: [open] } };

export const Chosen: Story<"picker"> = {
  args: { ...vendor, id: "vendor", form: "product", required: true, custom_list_id: "vendors", selected: [] },
  parameters: { steps: [open, { click: "role=option[name='Dune Supply']" }, { hover: ".Polaris-Picker-Activator" }] },
};

export const Multiple: Story<"picker"> = {
  args: {
    ...vendor,
    allow_multiple: true,
    exact_name: true,
    auto_selection: "FIRST",
    height: "240px",
    will_load_more_options: true,
  },
  parameters: { steps: [open, { click: "role=option[name='Acme']" }] },
};

export const AddingAValue: Story<"picker"> = {
  args: {
    ...vendor,
    add_action: { content: "Add {value}", icon: "PlusCircleIcon" },
    empty_state: "No vendors yet",
  },
  parameters: { steps: [open, { fill: "role=combobox", with: "Bram" }] },
};

export const Remote: Story<"picker"> = {
  args: {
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
};
