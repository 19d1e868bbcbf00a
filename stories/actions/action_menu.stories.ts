import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Actions/Action menu",
  ...component("action_menu", {
    notes:
      "A page's header uses it for `secondary_actions` and `action_groups`. Each action is rendered in the row and " +
      "again in the menu, with the same `attributes`, so a `data-action` works from both. Its `id` stays in the row. " +
      "Without JavaScript the row wraps. The menus have the keys of a popover and an action list.",
    events: {
      "polaris-action-menu:rollup": "The “More actions” menu has appeared or gone. `detail.rolledUp` says which.",
    },
    differences: [
      "The menus have the `menu` role, arrow keys and type-ahead.",
      "It measures again when its container, a label or the font changes, not only the window.",
      "When the focused action rolls up, focus moves to “More actions”.",
      "A loading action cannot be used from the menu either.",
    ],
  }),
};

const actions: Story<"action_menu">["args"]["actions"] = [
  { content: "Duplicate", icon: "DuplicateIcon", id: "duplicate" },
  { content: "View on your store", url: "#store", help_text: "Opens the product's page" },
  { content: "Archive", disabled: true },
  { content: "Delete", destructive: true },
];
const promote = { title: "Promote", actions: [{ content: "Share on Facebook" }, { content: "Create a discount" }] };

export const Default: Story<"action_menu"> = {
  use: "Use it for a row of actions outside a page's header. A group becomes a menu.",
  args: { actions: [{ content: "Duplicate" }, { content: "Archive" }], groups: [promote] },
  tested: { instead: { actions, groups: [{ ...promote, icon: "MegaphoneIcon", details: "Reach more customers." }] } },
};

export const RollingUp: Story<"action_menu"> = {
  name: "With little room",
  use: "Give it every action. Those that do not fit move into “More actions” by themselves.",
  args: {
    actions: [
      { content: "Duplicate" },
      { content: "View on your store" },
      { content: "Archive" },
      { content: "Print labels" },
    ],
  },
  tested: {
    instead: { actions, groups: [promote, { title: "Print", disabled: true, actions: [{ content: "Labels" }] }] },
  },
  parameters: {
    within: (menu) => element("div", { style: "max-width: 340px" }, menu),
    steps: [{ click: "role=button[name='More actions']" }],
  },
};

export const GroupOpen: Story<"action_menu"> = {
  name: "A long menu with a search field",
  use: "Add `filter_actions` when a menu has eight actions or more.",
  args: {
    filter_actions: true,
    groups: [
      {
        title: "Export",
        details: "Files are sent by email.",
        actions: ["CSV", "Excel", "JSON", "Numbers", "PDF", "Text", "TSV", "XML"].map((content) => ({ content })),
      },
    ],
  },
  parameters: { steps: [{ click: "role=button[name='Export']" }] },
};

export const RolledUp: Story<"action_menu"> = {
  name: "Everything in one menu",
  use: "Use `rollup` where there is room for one button only.",
  args: {
    rollup: true,
    rollup_actions_label: "Actions for this product",
    actions: [{ content: "Duplicate" }, { content: "Archive" }],
  },
  tested: { args: { actions, groups: [promote] } },
  parameters: { steps: [{ click: "role=button[name='Actions for this product']" }] },
};
