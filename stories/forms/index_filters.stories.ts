import { openOrders, orderFilters, statusFilter } from "../support/filter-samples.ts";
import { component, element, part, type Story } from "../support/index.ts";

export default {
  title: "Forms/Index filters",
  ...component("index_filters", {
    within: (filters) =>
      element("div", { style: "padding-top: 60px" }, part("card", { padding: "0", content: filters })),
    notes:
      "The form works as that of filters does, and the views are tabs. Send the `mode` `FILTERING` when the URL differs " +
      "from the selected view, so that a reload shows the filters. `primary_action` posts the same parameters that the " +
      "URL holds, and with `save-as` the view's name. Give the surrounding frame " +
      '`data-turbo-action="advance"`, so that the URL follows the redirect after saving.',
    actions: {
      "polaris-index-filters#filter": "Shows the search field and the filters.",
      "polaris-index-filters#cancel": "Returns to the views, as Cancel does.",
    },
    events: {
      "polaris-index-filters:mode": "The user is about to change the mode to `detail.mode`. Cancel the event to stay.",
    },
    keys: {
      F: "Outside a text field, shows the filters and focuses the search field.",
      Escape: "Closes a popover or dialog if one is open, and otherwise cancels.",
    },
    differences: [
      "Ctrl or Cmd + F stays the browser's, and F is ignored in editable content and behind a modal.",
      "Escape in a filter's popover closes only that popover.",
      "Cancelling returns focus to the search button, and the direction buttons say which is pressed.",
      "On small screens it sticks by CSS, within its card and without a shadow.",
    ],
  }),
};

const orders = (id: string): Story<"index_filters">["args"] => ({
  id,
  tabs: [
    { content: "All", url: "#all" },
    { content: "Unpaid", url: "#unpaid" },
  ],
  query_placeholder: "Search orders",
  filters: orderFilters(id),
  applied_filters: openOrders,
  sort_options: [
    { label: "Date", value: "date asc", direction_label: "Oldest first" },
    { label: "Date", value: "date desc", direction_label: "Newest first" },
    { label: "Total", value: "total asc", direction_label: "Lowest first" },
    { label: "Total", value: "total desc", direction_label: "Highest first" },
  ],
  sort_selected: ["date desc"],
  new_view: { url: "/views" },
  primary_action: { type: "save-as", url: "/views" },
  cancel_action: {},
});

const tabs = [
  { content: "All", url: "#orders" },
  { content: "Unpaid", url: "#orders/unpaid" },
];
const views = { tabs, can_create_new_view: false, cancel_action: {} };

export const Default: Story<"index_filters"> = {
  use: "Put it above an index table, for its views, its search and its filters.",
  args: { ...views, filters: [statusFilter("status")] },
  tested: { instead: orders("orders") },
  parameters: { steps: [{ click: "role=button[name='Search and filter results']" }] },
};

export const Sorting: Story<"index_filters"> = {
  name: "Sorting",
  use: "List each order in both directions, and say which is chosen.",
  args: {
    id: "sorting",
    ...views,
    filters: [],
    sort_options: [
      { label: "Date", value: "date asc", direction_label: "Oldest first" },
      { label: "Date", value: "date desc", direction_label: "Newest first" },
    ],
    sort_selected: ["date desc"],
  },
  tested: {
    instead: {
      ...orders("sorting"),
      selected: 1,
      sort_name: "order",
      can_create_new_view: false,
      show_edit_columns_button: true,
      is_flush_when_sticky: true,
      hide_filters: true,
      filtering_accessibility_label: "Search orders",
      filtering_accessibility_tooltip: "Search",
    },
  },
  parameters: { steps: [{ click: "role=button[name='Sort the results']" }, { hover: "text=Oldest first" }] },
};

export const Filtering: Story<"index_filters"> = {
  name: "A search that can be saved",
  use: "Send the `FILTERING` mode while a search is on, and offer to save it as a view.",
  args: {
    id: "searching",
    ...views,
    filters: [],
    mode: "FILTERING",
    query_value: "hat",
    auto_focus_search_field: false,
    primary_action: { type: "save-as", url: "/views" },
  },
  tested: {
    instead: {
      ...orders("filtering"),
      mode: "FILTERING",
      url: "/orders",
      fields: [{ name: "view", value: "all" }],
      delay: 500,
      query_name: "q",
      query_value: "hat",
      auto_focus_search_field: false,
      disable_keyboard_shortcuts: true,
      disable_sticky_mode: true,
      primary_action: { type: "save", url: "/views/1" },
    },
  },
};

export const WithoutQuery: Story<"index_filters"> = {
  args: { ...orders("without-query"), mode: "FILTERING", hide_query_field: true, applied_filters: [] },
};

export const EditingColumns: Story<"index_filters"> = { args: { ...orders("columns"), mode: "EDITING_COLUMNS" } };

export const DisabledAndLoading: Story<"index_filters"> = {
  args: { ...orders("loading"), disabled: true, disable_query_field: true, loading: true },
};
