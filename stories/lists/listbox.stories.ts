import { component, element, part, scaffold, type Story } from "../support/index.ts";

export default {
  title: "Lists/Listbox",
  ...component("listbox", {
    within: (listbox) => scaffold(part("card", { padding: "200", content: listbox })),
    parts: [
      "listbox_option",
      "listbox_text_option",
      "listbox_section",
      "listbox_header",
      "listbox_action",
      "listbox_loading",
      "listbox_options",
    ],
    notes:
      "Its values are in a native `select`, which fires `input` and `change` and shows in its place without " +
      "JavaScript. That select lists `options` and `selected`, so give a form field its options as data, not as `content`.",
    events: {
      "polaris-listbox:select":
        "An option or action was picked. `detail` has its `value` and `label`. Cancel the event to leave the values as they are.",
      "polaris-listbox:activate": "A key made an option active, with the same `detail`.",
    },
    keys: {
      "Down arrow, Up arrow": "Moves to the next or previous enabled option, and wraps at the ends.",
      "Home, End": "Moves to the first or last option.",
      "A to Z": "Moves to the next option that starts with the typed text.",
      "Enter, Space": "Chooses the active option. Where several are allowed, adds or removes it.",
    },
    differences: [
      "It keeps its own selection and submits it, and takes `options` as data.",
      "It has Home, End, Space and type-ahead, rings the active option, and says when it allows several choices.",
      "It takes keys only while it has focus, so there is no `enableKeyboardControl`.",
    ],
  }),
};

const statuses = [
  { value: "active", label: "Active" },
  { value: "draft", label: "Draft" },
  { value: "scheduled", label: "Scheduled", disabled: true },
  { value: "archived", label: "Archived" },
];

export const Default: Story<"listbox"> = {
  use: "Use it for a list of options that stays open, or as the content of a combobox.",
  args: { accessibility_label: "Status", name: "status", options: statuses, selected: "draft" },
  tested: { args: { required: true } },
  parameters: { steps: [{ click: "role=option[name='Archived']" }, { hover: "role=option[name='Active']" }] },
};

export const Multiple: Story<"listbox"> = {
  name: "Choosing several",
  use: "Add `allow_multiple` when more than one can apply.",
  args: {
    accessibility_label: "Statuses",
    name: "statuses",
    exact_name: true,
    allow_multiple: true,
    options: statuses,
    selected: ["draft", "archived"],
  },
  tested: { args: { id: "statuses", form: "filters", auto_selection: "FIRST", disabled: false } },
  parameters: { steps: [{ click: "role=option[name='Draft']" }] },
};

export const Composed: Story<"listbox"> = {
  name: "Built from parts",
  use: "Write the content yourself for sections, or for an action among the options.",
  args: {
    accessibility_label: "Locations",
    content: [
      part("listbox_section", {
        title: part("listbox_header", { content: "Shops" }),
        content: ["Ottawa", "Berlin"].map((city) =>
          part("listbox_option", { value: city.toLowerCase(), content: city }),
        ),
      }),
      part("listbox_action", { value: "add", icon: "PlusCircleIcon", content: "Add a location" }),
    ],
  },
  tested: {
    args: {
      custom_list_id: "locations",
      auto_selection: "NONE",
      content: [
        part("listbox_section", {
          title: part("listbox_header", { content: "Shops" }),
          content: [
            part("listbox_option", { value: "ottawa", content: "Ottawa", selected: true, divider: true }),
            part("listbox_option", { value: "berlin", content: "Berlin", disabled: true }),
            part("listbox_option", {
              value: "paris",
              accessibility_label: "Paris, France",
              content: part("listbox_text_option", {
                media: part("icon", { source: "StoreIcon" }),
                content: "Paris",
                selected: false,
                disabled: false,
              }),
            }),
          ],
        }),
        part("listbox_section", {
          title: part("listbox_header", { content: element("strong", {}, "Warehouses") }),
          divider: false,
          content: part("listbox_options", {
            options: ["Leeds", "Turin"],
            selected: [],
            next_url: "/locations?page=2",
          }),
        }),
        part("listbox_action", { value: "add", icon: "PlusCircleIcon", content: "Add a location", divider: true }),
        part("listbox_action", {
          value: "import",
          content: "Import",
          accessibility_label: "Import locations",
          disabled: true,
          selected: false,
        }),
        part("listbox_loading", { accessibility_label: "Loading more locations" }),
        part("listbox_loading", { accessibility_label: "Loading stock", content: "One moment" }),
      ],
    },
  },
};
