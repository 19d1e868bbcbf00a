import { component, element, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Navigation/Tabs",
  ...component("tabs", {
    notes:
      "Give each tab a `panel` to switch in the browser, or a `url` to load a page. With " +
      '`attributes: { "data-turbo-frame": "orders" }` a link loads that frame, and is selected when the frame has loaded. ' +
      "A morph keeps the user's tab until the server selects another. A tab is selected for an invalid field in " +
      "its panel, for an address that points into it, and for a match of the browser's search.\n\n" +
      "The dialogs for a new, renamed, duplicated or deleted view each hold a form that is sent to the action's `url`, " +
      "so tabs that have them cannot stand inside another form.",
    actions: { "polaris-tabs#select": "Selects the tab whose id or position is in `data-polaris-tabs-tab-param`." },
    events: {
      "polaris-tabs:select": "A tab is about to be selected. Cancel the event to stay. `detail` has `id` and `index`.",
      "polaris-tabs:selected": "It is selected, with the same `detail`.",
    },
    keys: {
      "Left arrow, Right arrow": "Moves to the previous or next tab, and around at the ends.",
      "Home, End": "Moves to the first or last tab.",
      "Enter, Space": "Selects the tab, or opens the selected tab's actions.",
      "Down arrow": "Opens the selected tab's actions, or the menu of tabs that do not fit.",
      Tab: "Leaves the tabs, for the menu's button or the panel.",
      Escape: "Closes a menu and returns to what opened it.",
    },
    differences: [
      "Selecting a tab leaves focus on it, and the panel is the next tab stop.",
      "Badges count when the row is measured, so it stays on one line, and it is measured again when a label changes.",
      "The tab list holds only tabs and can be named. The tabs that do not fit are a real menu.",
      "The selected tab's badge has darker text, for contrast, and a small screen starts scrolled to that tab.",
      "Screen readers do not hear “New” before the badge of every unselected tab.",
      "`is_locked` takes effect, and a tab with an icon keeps its name and its place in the row.",
    ],
  }),
};

const panel = (text: string): Tree => element("p", { style: "padding: 16px" }, text);
const views = ["All", "Unpaid", "Open", "Closed", "Local delivery", "Local pickup", "Returns", "Archived"];

export const Default: Story<"tabs"> = {
  use: "Use them to switch between related views without loading a page.",
  args: {
    accessibility_label: "Customers",
    tabs: [
      { content: "All", panel: panel("Every customer.") },
      { content: "Repeat", panel: panel("Those who came back.") },
    ],
  },
  tested: {
    args: {
      tabs: [
        { id: "all", content: "All", accessibility_label: "All customers", panel: panel("Every customer.") },
        { id: "repeat", content: "Repeat", badge: "12", panel: panel("Those who came back."), panel_id: "returning" },
        { id: "prospects", content: "Prospects", badge: "4", panel: panel("Those who have not ordered.") },
      ],
    },
  },
  parameters: { steps: [{ click: "role=tab[name=/Repeat/]" }], lifecycle: true },
};

export const FittedLinks: Story<"tabs"> = {
  name: "A page for each tab",
  use: "Give each tab a `url` when the server draws the view, and say which is `selected`.",
  args: {
    selected: 1,
    tabs: [
      { content: "All", url: "#orders" },
      { content: "Unpaid", url: "#orders/unpaid", badge: "4" },
    ],
  },
  tested: {
    args: {
      id: "orders",
      fitted: true,
      content: panel("The unpaid orders."),
      tabs: [
        { content: "All", url: "#all" },
        { content: "Unpaid", url: "#unpaid" },
        { content: "Archived", url: "#archived", disabled: true },
      ],
    },
  },
};

export const Overflowing: Story<"tabs"> = {
  name: "More than fit",
  use: "List them all. Those that do not fit move into a menu.",
  args: { tabs: views },
  tested: { args: { selected: 5, disclosure_text: "Other views" } },
  parameters: { within: (tabs) => element("div", { style: "max-width: 460px" }, tabs) },
};

const savedViews: Story<"tabs">["args"] = {
  selected: 1,
  can_create_new_view: true,
  new_view: { url: "/views" },
  new_view_accessibility_label: "Add a view",
  tabs: [
    { content: "All", is_locked: true },
    {
      content: "Unpaid",
      actions: [
        { type: "rename", url: "/views/2" },
        { type: "duplicate", url: "/views/2/copies" },
        { type: "edit", active: true },
        { type: "edit-columns", badge: { tone: "new", content: "New" } },
        { type: "delete", url: "/views/2" },
      ],
    },
  ],
};
const openActions = { click: "role=tab[name='Unpaid']" };

export const WithActions: Story<"tabs"> = {
  name: "Views that merchants save",
  use: "Let people add, rename and delete views. A click on the selected tab opens its actions.",
  args: {
    selected: 1,
    can_create_new_view: true,
    new_view: { url: "/views" },
    tabs: [
      { content: "All" },
      {
        content: "Unpaid",
        actions: [
          { type: "rename", url: "/views/2" },
          { type: "delete", url: "/views/2" },
        ],
      },
    ],
  },
  tested: { instead: savedViews },
  parameters: { steps: [openActions], lifecycle: true },
};

export const DeletingAView: Story<"tabs"> = {
  args: savedViews,
  parameters: { steps: [openActions, { click: "role=menuitem[name='Delete view']" }] },
};

export const NamingAView: Story<"tabs"> = {
  args: savedViews,
  parameters: {
    steps: [
      { click: "role=button[name='Add a view']" },
      { fill: "role=textbox", with: "unpaid" },
      { click: "role=heading" },
    ],
  },
};

export const Disabled: Story<"tabs"> = { args: { tabs: views.slice(0, 3), disabled: true, can_create_new_view: true } };
