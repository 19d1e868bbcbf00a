import type { PartialOptions } from "stimulus-polaris/partials";
import { withOwnIds } from "../support/samples.ts";
import { component, element, part, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Lists/Resource list",
  ...component("resource_list", {
    within: (list) => part("card", { padding: "0", content: list }),
    parts: ["resource_item"],
    notes:
      "Selection and bulk actions work as in the index table. Stream items to `ID-items`. As in Polaris React, " +
      "there is no selection in a window narrower than 490 px. Choosing a sort order visits the same address with `sort_name` set.",
    actions: { "polaris-resource-list#clearSelection": "Clears the selection." },
    events: {
      "polaris-resource-list:change":
        "The selection has changed. `detail.ids` are this page's, and `detail.all` is true for every page.",
      "polaris-resource-list:sort": "A sort order, `detail.value`, was chosen. Cancel the event to stay on the page.",
    },
    keys: {
      Tab: "Moves to an item, then its checkbox, then its shortcut actions, which show while it has focus.",
      Enter: "Opens the item.",
      "Space, Shift + Space": "On a checkbox, selects the item, or the items from the last one chosen.",
    },
    differences: [
      "The items are the `content`, in place of `items` and `renderItem`, and Shift ranges need no `sortOrder`.",
      "The count is announced, and the whole list is not a live region. The spinner's label is translated.",
      "An item's focus ring shows for the keyboard only.",
    ],
  }),
};

function customer(id: string, name: string, options: Partial<PartialOptions<"resource_item", Tree>> = {}): Tree {
  const content = [
    part("text", { as: "h3", variant: "bodyMd", font_weight: "bold", content: name }),
    element("div", {}, "Ottawa, Canada"),
  ];
  const media = part("avatar", { customer: true, size: "md", name });
  return part("resource_item", { id, name, url: `/customers/${id}`, media, content, ...options });
}

const resource_name = { singular: "customer", plural: "customers" };
const content = [
  customer("101", "Marta Lindqvist"),
  customer("102", "Tobias Achterberg"),
  customer("103", "Ana Duarte"),
];
const shortcut_actions = [{ content: "View latest order", url: "/orders/1001" }];
const filter_control = part("text_field", { label: "Search", label_hidden: true, placeholder: "Search customers" });

export const Default: Story<"resource_list"> = {
  args: { resource_name, content, show_header: true, total_items_count: 50, pagination: { has_next: true } },
};

export const Selectable: Story<"resource_list"> = {
  args: withOwnIds("customers", {
    resource_name,
    content,
    name: "customer_ids[]",
    selectable: true,
    header_content: "Regulars",
  }),
};

export const BulkActions: Story<"resource_list"> = {
  args: {
    resource_name,
    ...withOwnIds("tagged", { content }),
    form: "bulk",
    selected_items: ["tagged-102"],
    has_more_items: true,
    is_filtered: true,
    select_all_name: "everyone",
    promoted_bulk_actions: [{ content: "Add tags", url: "/customers/tags" }],
    bulk_actions: [{ content: "Delete customers", url: "/customers", method: "delete", destructive: true }],
  },
  parameters: { lifecycle: true },
};

export const SortedAndFiltered: Story<"resource_list"> = {
  args: {
    resource_name,
    ...withOwnIds("sorted", { content }),
    filter_control,
    sort_name: "order",
    sort_url: "?page=1",
    sort_value: "oldest",
    sort_options: [
      { label: "Newest update", value: "newest" },
      { label: "Oldest update", value: "oldest" },
    ],
  },
};

export const Items: Story<"resource_list"> = {
  args: {
    resource_name,
    alternate_tool: part("button", { content: "Email customers" }),
    content: [
      customer("201", "Marta Lindqvist", { shortcut_actions, external: true, data_href: "/customers/201" }),
      customer("202", "Tobias Achterberg", { shortcut_actions, persist_actions: true, vertical_alignment: "center" }),
      customer("203", "Ana Duarte", { disabled: true, selected: false, vertical_alignment: "trailing" }),
      part("resource_item", {
        id: "more",
        accessibility_label: "Show former customers",
        aria_controls: "201",
        aria_expanded: false,
        content: "Former customers",
      }),
    ],
  },
  parameters: { steps: [{ hover: "text=Marta Lindqvist" }] },
};

export const Loading: Story<"resource_list"> = {
  args: withOwnIds("loading", { resource_name, content, selectable: true, loading: true }),
};

export const NoMatches: Story<"resource_list"> = { args: { resource_name, filter_control } };

export const OwnEmptySearchState: Story<"resource_list"> = {
  args: { filter_control, flush_filters: true, empty_search_state: "No customer has that name." },
};

export const Empty: Story<"resource_list"> = {
  args: { empty_state: "Customers appear here after their first order." },
};
