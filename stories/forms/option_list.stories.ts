import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { picture } from "../support/samples.ts";

const inCard = (list: Tree): Tree =>
  element("div", { style: "max-width: 320px" }, part("card", { padding: "0", content: list }));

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
  args: { title: "Inventory location", name: "location", options, selected: ["harbour"], required: true },
  parameters: { steps: [{ click: "role=heading" }, { click: ".Polaris-OptionList-Option >> nth=1" }] },
};

export const Multiple: Story<"option_list"> = {
  args: {
    accessibility_label: "Locations",
    name: "locations",
    exact_name: true,
    allow_multiple: true,
    include_hidden: true,
    selected: ["old-town", "glebe"],
    vertical_align: "center",
    sections: [{ options }, { title: "South", options: [{ value: "glebe", label: "The Glebe", media, id: "glebe" }] }],
  },
};

export const Media: Story<"option_list"> = {
  args: {
    title: "Product",
    id: "product",
    form: "order",
    disabled: false,
    vertical_align: "bottom",
    options: [
      { value: "shirt", label: "Blue shirt", media, active: true },
      { value: "gift", label: "Gift card", media: part("icon", { source: "GiftCardIcon" }) },
    ],
  },
  parameters: { within: (list) => element("form", { id: "order" }, inCard(list)) },
};
