import { component, element, type Story } from "../support/index.ts";

export default {
  title: "React/Select",
  ...component("react_select", {
    within: (select) => element("form", { style: "max-width: 400px; min-height: 300px" }, select),
    notes: `Register the default export of \`stimulus-polaris/react/select\` as \`react-select\`.
\`data-controller="react-select"\` also works around any native select of your own.`,
    events: { change: "Bubbles from the native select after each pick, following one `input`." },
    keys: {
      "Down, Up": "Opens the menu, and moves through the options.",
      Enter: "Picks the highlighted option.",
      Escape: "Closes the menu. When it is closed already, the key goes to a modal or popover around it.",
      Backspace: "Removes the last choice.",
      "Left, Right": "Moves between several choices, for Backspace to remove one.",
    },
    differences: [
      "Polaris React has no such component. It looks like Select while closed, and like Combobox while open.",
    ],
  }),
};

const vendors = {
  name: "product[vendor]",
  label: "Vendor",
  options: ["Acme", "Globex", "Initech"],
  selected: "Globex",
};

export const Default: Story<"react_select"> = {
  use: "Use it when your app already relies on react-select. The autocomplete does the same without React.",
  args: vendors,
  parameters: { steps: [{ press: "Tab" }, { press: "ArrowDown" }] },
};

export const Multiple: Story<"react_select"> = {
  name: "Choosing several",
  use: "With `multiple`, each choice becomes a tag.",
  args: { name: "tags", label: "Tags", multiple: true, options: ["Wool", "Linen", "Silk"], selected: ["Wool"] },
  tested: {
    args: {
      exact_name: true,
      close_menu_on_select: false,
      placeholder: "Add tags",
      selected: ["wool", "winter"],
      options: [
        { title: "Material", options: [{ label: "Wool", value: "wool" }, "Linen", { label: "Silk", disabled: true }] },
        { title: "Season", options: [{ label: "Winter", value: "winter" }, "Summer"] },
      ],
    },
  },
  parameters: { steps: [{ press: "Tab" }, { press: "ArrowDown" }] },
};

export const WithError: Story<"react_select"> = {
  name: "With an error",
  use: "Give it the server's message when the form comes back.",
  args: { ...vendors, error: "Globex no longer ships to you", name: "order[vendor]" },
  tested: {
    args: {
      name: vendors.name,
      id: "vendor",
      form: "product",
      searchable: false,
      required: true,
      required_indicator: true,
      help_text: "Shown on the product's page.",
    },
    within: (select) => element("div", { style: "max-width: 400px" }, element("form", { id: "product" }), select),
  },
};

export const Disabled: Story<"react_select"> = {
  args: { ...vendors, id: "locked-vendor", label_hidden: true, disabled: true },
};
