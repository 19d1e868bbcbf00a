import { openOrders, orderFilters, statusFilter } from "../support/filter-samples.ts";
import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Forms/Filters",
  ...component("filters", {
    within: (filters) => part("card", { padding: "0", content: filters }),
    notes:
      "Every change submits the form, so the URL holds the state and Back works. Render the filters again from that URL: " +
      "each field with its value, and `applied_filters` for those in use. Empty values stay out of the URL.\n\n" +
      "Put the filters and their list together in one Turbo Frame. The answer is morphed into the frame, or into the " +
      "page if there is none, so focus, an open popover and what is typed meanwhile all stay. Without Turbo, text is " +
      "submitted on Enter or on leaving its field. Being a form, it cannot stand inside another.",
    actions: { "polaris-filters#clear": "Removes every filter and the query." },
    keys: {
      Enter: "In a text field, submits at once.",
      Escape: "Closes a filter's popover. A pill that is neither applied nor pinned goes with it.",
    },
    differences: [
      "Each remove button is named after its filter, and focus moves to “Add filter” when a pill goes.",
      "The row of pills is not a live region, and each popover is a named dialog.",
      "Pills keep the order of `filters`, and “Clear all” empties the query too.",
      "A pill has a focus ring after the keyboard, not after a click.",
    ],
  }),
};

export const Default: Story<"filters"> = {
  use: "Put it above a list, with a field for each way to narrow it.",
  args: { query_placeholder: "Search orders", filters: [statusFilter("status")] },
  tested: { args: { filters: orderFilters("default", { pinned: true }), applied_filters: openOrders } },
  parameters: { steps: [{ click: "role=button[name='Add filter']" }] },
};

export const AddingAFilter: Story<"filters"> = {
  name: "With a filter in use",
  use: "Render each field with its value from the URL, and describe it in `applied_filters`.",
  args: {
    id: "adding",
    query_placeholder: "Search orders",
    filters: [statusFilter("state", ["open"])],
    applied_filters: [{ key: "state", label: "Status: Open" }],
  },
  tested: { args: { applied_filters: undefined, filters: orderFilters("adding"), focused: false } },
  parameters: { steps: [{ click: "role=button[name='Add filter']" }, { click: "role=menuitem[name='Payment']" }] },
};

export const SearchingAView: Story<"filters"> = {
  args: {
    id: "searching",
    url: "/orders",
    fields: [{ name: "view", value: "unpaid" }],
    delay: 500,
    query_name: "q",
    query_value: "hat",
    query_placeholder: "Search orders",
    selected_view_name: "Unpaid",
    borderless_query_field: true,
    loading: true,
    filters: orderFilters("searching"),
    applied_filters: [{ key: "status", label: "Status: Open", unsaved_changes: true }],
    content: part("button", { content: "Save" }),
  },
};

export const WithoutQuery: Story<"filters"> = {
  name: "Without a search field",
  use: "Hide it when there is no text to search. A pinned filter always shows its pill.",
  args: { id: "without-query", hide_query_field: true, filters: [{ ...statusFilter("stage"), pinned: true }] },
  tested: {
    args: { filters: orderFilters("without-query", { pinned: true }), content: part("button", { content: "Save" }) },
  },
};

export const QueryOnly: Story<"filters"> = {
  name: "Only a search field",
  use: "Hide the filters when a search is enough.",
  args: { id: "query-only", query_placeholder: "Search orders", hide_filters: true, filters: [] },
  tested: { args: { disable_query_field: true, filters: orderFilters("query-only") } },
};

export const Disabled: Story<"filters"> = {
  args: {
    id: "disabled",
    query_placeholder: "Search orders",
    disabled: true,
    disable_filters: true,
    filters: orderFilters("disabled"),
  },
};
