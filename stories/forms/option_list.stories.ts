import { component, element, part, scaffold, type Story, type Tree } from "../support/index.ts";
import { picture } from "../support/samples.ts";

const inCard = (list: Tree): Tree =>
  element("div", { style: "max-width: 320px" }, scaffold(part("card", { padding: "0", content: list })));

export default {
  title: "Forms/Option list",
  ...component("option_list", {
    within: inCard,
    notes: "Its options are native radio buttons, or checkboxes with `allow_multiple`.",
    events: { "input, change": "The native events, from the option that changed." },
    keys: {
      "Arrow keys": "Choose the next or previous option of a single list, which is one tab stop.",
      Space: "Chooses the focused option, or toggles it in a multiple list.",
    },
    differences: [
      "It is a form field: a radio group instead of toggle buttons. So it takes no `role`.",
      "Each checkbox has its own label, and the values submit in the list's order.",
    ],
  }),
};

const options = [
  { value: "harbour", label: "Harbour front" },
  { value: "old-town", label: "Old town" },
  { value: "mill-lane", label: "Mill lane", disabled: true },
];
const media = part("thumbnail", { source: picture(), alt: "", size: "small" });

export const Default: Story<"option_list"> = {
  use: "Use it for a choice within a popover or a sheet. In a form, a choice list is plainer.",
  args: { title: "Inventory location", name: "location", selected: ["harbour"], options: options.slice(0, 2) },
  tested: { args: { options, required: true } },
  parameters: { steps: [{ click: "role=heading" }, { click: ".Polaris-OptionList-Option >> nth=1" }] },
};

export const Multiple: Story<"option_list"> = {
  name: "Choosing several",
  use: "With `allow_multiple` the options are checkboxes.",
  args: { accessibility_label: "Locations", name: "locations", allow_multiple: true, options: options.slice(0, 2) },
  tested: {
    args: {
      options: undefined,
      exact_name: true,
      include_hidden: true,
      selected: ["old-town", "glebe"],
      vertical_align: "center",
      sections: [
        { options },
        { title: "South", options: [{ value: "glebe", label: "The Glebe", media, id: "glebe" }] },
      ],
    },
  },
};

export const Media: Story<"option_list"> = {
  name: "With pictures",
  use: "Give each option `media` when a picture tells them apart.",
  args: { title: "Product", name: "product", options: [{ value: "shirt", label: "Blue shirt", media }] },
  tested: {
    args: {
      name: undefined,
      id: "product",
      form: "order",
      disabled: false,
      vertical_align: "bottom",
      options: [
        { value: "shirt", label: "Blue shirt", media, active: true },
        { value: "gift", label: "Gift card", media: part("icon", { source: "GiftCardIcon" }) },
      ],
    },
    within: (list) => element("form", { id: "order" }, inCard(list)),
  },
};
