import { openOrders, orderFilters, statusFilter } from "../support/filter-samples.ts";
import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Forms/Legacy filters",
  ...component("legacy_filters", {
    frameHeight: 320,
    notes:
      "The form works as that of filters does. Shortcut buttons that do not fit are left out, and their filters stay in " +
      "the sheet. The popovers and the sheet have their usual keys.",
    differences: [
      "The filters in the sheet are `details` elements, and opening one leaves focus on its heading.",
      "Focus moves to the search field when a tag is removed.",
    ],
  }),
};

export const Default: Story<"legacy_filters"> = {
  use: "Use it when you port a page that has it. In a new page, use filters.",
  args: { filters: [{ ...statusFilter("status"), shortcut: true }] },
  tested: {
    instead: { filters: orderFilters("default", { shortcut: true }), applied_filters: openOrders, query_value: "hat" },
  },
  parameters: {
    steps: [{ click: "role=button[name='More filters']" }, { click: "[class*=FilterTriggerTitle] >> text=Payment" }],
  },
};

export const Sheet: Story<"legacy_filters"> = {
  name: "With a filter in use",
  use: "Describe it in `applied_filters`, and it shows as a tag.",
  args: { applied_filters: openOrders, filters: [statusFilter("status", ["open"])] },
  tested: { args: { id: "sheet", filters: orderFilters("sheet", { shortcut: true }) } },
  parameters: { steps: [{ click: "role=button[name='More filters']" }, { hover: "role=heading" }], lifecycle: true },
};

export const WithoutTags: Story<"legacy_filters"> = {
  args: {
    id: "without-tags",
    url: "/orders",
    fields: [{ name: "view", value: "all" }],
    delay: 500,
    query_name: "q",
    query_placeholder: "Search orders",
    focused: false,
    filters: orderFilters("without-tags"),
    applied_filters: openOrders,
    hide_tags: true,
    help_text: "Archived orders are left out.",
    content: part("button", { content: "Save", size: "large" }),
  },
};

export const Disabled: Story<"legacy_filters"> = {
  args: { id: "disabled", filters: orderFilters("disabled"), disabled: true, disable_query_field: true },
};

export const WithoutQuery: Story<"legacy_filters"> = {
  args: { id: "without-query", filters: orderFilters("without-query"), hide_query_field: true },
};
