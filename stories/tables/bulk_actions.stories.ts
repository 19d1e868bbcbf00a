import { component, type Story } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default {
  title: "Tables/Bulk actions",
  ...component("bulk_actions", {
    within: inCard,
    notes:
      "`index_table` and `resource_list` render it, and keep its checkbox and count up to date. Alone, it shows what " +
      "it is given. An action with a `url` submits its form there with its `method`, whatever the form's is, and " +
      "`confirm` asks first. Promoted actions that do not fit move to the top of the menu.",
    differences: [
      "An action's `url` takes the selection as a form submission, and is not a link.",
      "Promoted actions that do not fit get a menu even when there are no other actions.",
      "The menus have menu roles and arrow keys, and the count is announced.",
    ],
  }),
};

export const Default: Story<"bulk_actions"> = {
  use: "Use it above a list of your own. Promoted actions are buttons, and the others are in a menu.",
  args: {
    select_mode: true,
    selected: "indeterminate",
    label: "2 selected",
    accessibility_label: "Select all orders",
    promoted_actions: [{ content: "Capture", url: "/orders/capture" }],
    actions: [{ content: "Export", url: "/orders/export", method: "get" }],
  },
  tested: {
    args: {
      promoted_actions: [
        { content: "Capture", url: "/orders/capture" },
        { content: "Create shipping labels", url: "/orders/labels", external: true },
        { title: "Mark as", actions: [{ content: "Fulfilled", url: "/orders/fulfil", method: "patch" }] },
      ],
      actions: [
        { content: "Export", url: "/orders/export", method: "get" },
        { title: "Clean up", items: [{ content: "Delete", url: "/orders", method: "delete", destructive: true }] },
      ],
    },
  },
  parameters: { steps: [{ click: "role=button[name='More actions']" }, { hover: "text=2 selected" }] },
};

export const EveryPage: Story<"bulk_actions"> = {
  name: "When every page is selected",
  use: "Say how much is selected, and offer a way back.",
  args: {
    select_mode: true,
    selected: true,
    paginated_select_all_text: "All 50+ selected",
    paginated_select_all_action: { content: "Undo" },
    actions: [{ content: "Export", url: "/orders/export" }],
  },
  tested: { args: { width: 300, button_size: "micro" } },
};

export const Disabled: Story<"bulk_actions"> = {
  args: {
    select_mode: true,
    disabled: true,
    selected: true,
    label: "2 selected",
    promoted_actions: [{ content: "Delete", url: "/orders", method: "delete", destructive: true }],
  },
};
