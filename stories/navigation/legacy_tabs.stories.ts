import { component, element, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Navigation/Legacy tabs",
  ...component("legacy_tabs", {
    notes: "They share their controller with tabs, whose page has the actions, events and keys.",
    differences: [
      "Selecting a tab leaves focus on it, and the panel is the next tab stop.",
      "The tab list holds only tabs and can be named. The tabs that do not fit are a real menu.",
      "The menu's button is named by its `disclosure_text`.",
    ],
  }),
};

const panel = (text: string): Tree => element("p", { style: "padding: 16px" }, text);
const narrow = (tabs: Tree): Tree => element("div", { style: "max-width: 420px" }, tabs);
const views = ["All", "Unpaid", "Open", "Closed", "Local delivery", "Local pickup", "Returns", "Archived"];

export const Default: Story<"legacy_tabs"> = {
  use: "Use them when you port a page that has them. In a new page, use tabs.",
  args: {
    accessibility_label: "Customers",
    tabs: [
      { id: "all", content: "All", panel: panel("Every customer.") },
      { id: "prospects", content: "Prospects", panel: panel("Those who have not ordered.") },
    ],
  },
  parameters: { steps: [{ click: "role=tab[name='Prospects']" }, { hover: "role=tabpanel" }] },
};

export const FittedLinks: Story<"legacy_tabs"> = {
  name: "Links that fill the row",
  use: "Give each tab a `url` to load a page, and `fitted` to share the width.",
  args: {
    fitted: true,
    selected: 1,
    content: panel("The unpaid orders."),
    tabs: [
      { content: "All", url: "#all" },
      { content: "Unpaid", url: "#unpaid" },
    ],
  },
  tested: { args: { id: "orders" } },
};

export const Overflowing: Story<"legacy_tabs"> = {
  name: "More than fit",
  use: "List them all. Those that do not fit move into a menu.",
  args: { tabs: views },
  tested: { args: { selected: 5 } },
  parameters: { within: narrow, steps: [{ click: "role=button[name='More views']" }] },
};

export const WithDisclosureText: Story<"legacy_tabs"> = {
  args: { tabs: views, disclosure_text: "Others" },
  parameters: { within: narrow },
};
