import { component, part, type Story } from "../support/index.ts";
import { popupActions, popupEvents } from "../support/lists.ts";

export default {
  title: "Forms/Combobox",
  ...component("combobox", {
    notes:
      "Use it for text that may be anything, with suggestions. The text field submits its text, and a listbox with a " +
      "name submits the chosen values too. For a choice among known values, use the autocomplete. To suggest from " +
      "the server, turn `allow_filtering` off and replace the listbox with a Turbo Frame or Stream on the search event. " +
      "A listbox with a name needs `allow_multiple` of its own to submit several values.",
    actions: popupActions("polaris-combobox"),
    events: popupEvents("polaris-combobox"),
    keys: {
      "Down arrow, Up arrow": "Opens the list, and moves through it while focus stays in the text field.",
      Enter: "Fills in the active option. With no list showing, submits the form.",
      Escape: "Closes the list and keeps the text.",
    },
    differences: [
      "It filters its options and fills in the chosen one by itself.",
      "The arrows open it again after Escape, and the number of results is announced.",
    ],
  }),
};

const tags = ["Rustic", "Antique", "Vinyl", "Vintage", "Refurbished"];
const activator = part("text_field", {
  label: "Style",
  name: "style",
  placeholder: "Search styles",
  prefix: part("icon", { source: "SearchIcon" }),
});

export const Default: Story<"combobox"> = {
  use: "Use it to suggest values for a field that takes any text.",
  args: {
    content: part("listbox", { options: tags }),
    activator: part("text_field", { label: "Style", name: "style" }),
  },
  tested: { args: { activator } },
  parameters: { steps: [{ click: "role=combobox" }] },
};

export const Filtered: Story<"combobox"> = {
  args: { activator, content: part("listbox", { options: tags }) },
  parameters: { steps: [{ click: "role=combobox" }, { fill: "role=combobox", with: "vin" }] },
};

export const Multiple: Story<"combobox"> = {
  name: "Choosing several",
  use: "Give the listbox a name, and it submits the chosen values.",
  args: {
    content: part("listbox", { name: "styles", allow_multiple: true, options: tags, selected: ["Antique"] }),
    allow_multiple: true,
    activator: part("text_field", { label: "Styles" }),
  },
  tested: {
    args: {
      id: "styles",
      activator,
      allow_filtering: false,
      preferred_position: "mostSpace",
      will_load_more_options: true,
      height: "260px",
      min_height: "100px",
      max_height: "240px",
    },
  },
  parameters: { steps: [{ click: "role=combobox" }, { click: "role=option[name='Vinyl']" }] },
};
